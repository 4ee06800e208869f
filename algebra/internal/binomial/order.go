package binomial

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// An Order compares monomials by each row of weights in turn, and breaks ties
// lexicographically, first variable largest. With Reverse, the monomial with
// less of the last variable that differs wins the tie. The zero Order is lex.
// Every variable must come out larger than 1.
type Order struct {
	Weights []lattice.Vector
	Reverse bool
}

// Grevlex is the graded reverse lexicographic order on n variables.
func Grevlex(n int) Order {
	return Order{[]lattice.Vector{lattice.NewVector(slices.Repeat([]int64{1}, n)...)}, true}
}

// Eliminating compares the degree in the given variables, then by [Grevlex].
func Eliminating(n int, variables ...int) Order {
	first, o := lattice.Zero(n), Grevlex(n)
	for _, j := range variables {
		first[j].SetInt64(1)
	}
	return Order{append([]lattice.Vector{first}, o.Weights...), true}
}

// MatrixOrder is the monomial order of a matrix of full column rank, such as
// the Matrix method of a polynomial ring's order returns.
func MatrixOrder(rows [][]int64) Order {
	if len(rows) == 0 {
		return Order{}
	}
	// Last rows that only spell out a tie-break would be carried through every step.
	n, lex, reverse := len(rows[0]), 0, 0
	isUnit := func(fromEnd, j int, sign int64) bool {
		unit := make([]int64, n)
		unit[j] = sign
		return fromEnd < len(rows) && slices.Equal(rows[len(rows)-1-fromEnd], unit)
	}
	for lex < n && isUnit(lex, n-1-lex, 1) {
		lex++
	}
	for reverse < n-1 && isUnit(reverse, reverse+1, -1) {
		reverse++
	}
	switch {
	case lex == n:
		rows = rows[:len(rows)-n]
	case reverse == n-1:
		return Order{lattice.NewMatrix(rows[:len(rows)-reverse]), true}
	}
	return Order{Weights: lattice.NewMatrix(rows)}
}

package binomial

import (
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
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

// EliminatingBy compares the degree in the given variables, then by ties, which must suit n variables.
func EliminatingBy(ties poly.Order, n int, variables ...int) (Order, error) {
	o, err := orderOn(n, ties)
	if len(variables) > 0 {
		o.Weights = append(Eliminating(n, variables...).Weights[:1], o.Weights...)
	}
	return o, err
}

func orderOn(n int, order poly.Order) (Order, error) {
	if order.Equal(poly.Grevlex()) {
		return Grevlex(n), nil
	}
	names := make([]string, n)
	for j := range names {
		names[j] = "x" + strconv.Itoa(j+1)
	}
	if _, err := poly.NewRing(field.QQ(), names, order); err != nil {
		return Order{}, err
	}
	return MatrixOrder(order.Matrix(n)), nil
}

// Matrix writes o out in full for n variables, or reports that a weight passes a word.
func (o Order) Matrix(n int) (rows [][]int64, ok bool) {
	for _, w := range o.Weights {
		row, fits := w.Int64s()
		if !fits {
			return nil, false
		}
		rows = append(rows, row)
	}
	if o.Reverse {
		return append(rows, poly.Grevlex().Matrix(n)[1:]...), true
	}
	return append(rows, poly.Lex().Matrix(n)...), true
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

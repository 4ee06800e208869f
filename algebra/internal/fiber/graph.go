package fiber

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A Graph is the ideal of the map that sends the variable of each column to the monomial
// with that column as its exponent. Its variables are a helper for each row, the inverse
// of their product if some exponent is negative, and those of the columns.
type Graph struct {
	Helpers    int
	Generators []binomial.Binomial

	mod     lattice.Vector
	columns int
}

// NewGraph returns the graph of a, which can also write the monomial of b.
func NewGraph(a lattice.Matrix, b, mod lattice.Vector) Graph {
	g := Graph{Helpers: len(a), mod: mod, columns: a.Width()}
	for i, row := range a {
		if mod[i].Sign() == 0 && (b[i].Sign() < 0 || !row.IsNonNegative()) {
			g.Helpers = len(a) + 1
		}
	}
	n := g.Helpers + g.columns
	add := func(head, tail lattice.Vector) {
		g.Generators = append(g.Generators, binomial.Binomial{Head: head, Tail: tail})
	}
	if g.Helpers > len(a) {
		add(append(slices.Repeat(lattice.NewVector(1), g.Helpers), lattice.Zero(g.columns)...), lattice.Zero(n))
	}
	for i, m := range mod {
		if m.Sign() != 0 {
			add(lattice.Unit(n, i).Scale(m), lattice.Zero(n))
		}
	}
	for j := range g.columns {
		plus, minus := g.exponent(a.Column(j)).Parts()
		add(plus, minus.Add(lattice.Unit(n, g.Helpers+j)))
	}
	return g
}

func (g Graph) exponent(b lattice.Vector) lattice.Vector {
	e := lattice.Zero(g.Helpers + g.columns)
	for i, m := range g.mod {
		if e[i].Set(b[i]); m.Sign() != 0 {
			e[i].Mod(e[i], m)
		}
	}
	return e
}

// Monomial returns the monomial in the helpers that stands for b.
func (g Graph) Monomial(b lattice.Vector) lattice.Vector {
	e := g.exponent(b)
	lowest := new(big.Int).Set(slices.MinFunc(e, (*big.Int).Cmp))
	for _, c := range e[:g.Helpers] {
		c.Sub(c, lowest)
	}
	return e
}

// Variables names the variables, with a letter for the rows and one for the columns.
func (g Graph) Variables(row, column string) []string {
	names := Names(row, len(g.mod))
	if g.Helpers > len(g.mod) {
		names = append(names, "t")
	}
	return append(names, Names(column, g.columns)...)
}

// Names numbers n variables from 1.
func Names(letter string, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = letter + strconv.Itoa(i+1)
	}
	return names
}

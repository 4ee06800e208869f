// Package binomial computes with ideals of differences of monomials, and with
// the lattices behind them, on exponent vectors alone: Gröbner bases, normal
// forms, Markov bases and Graver bases. The results hold over every field.
//
// Each computation runs on machine words, and starts again on big integers if
// a word would overflow. Callers check the shapes of what they pass.
package binomial

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Binomial is x^Head − x^Tail. In a [Basis] the head leads.
type Binomial struct{ Head, Tail lattice.Vector }

// FromVectors returns x^(u⁺) − x^(u⁻) for each vector u.
func FromVectors(vectors []lattice.Vector) []Binomial {
	binomials := make([]Binomial, len(vectors))
	for i, u := range vectors {
		binomials[i].Head, binomials[i].Tail = u.Parts()
	}
	return binomials
}

// Vector returns Head − Tail.
func (b Binomial) Vector() lattice.Vector { return b.Head.Sub(b.Tail) }

// Options describe the ideal and the order of a Gröbner basis.
type Options struct {
	Order Order
	// Saturated promises that the binomials generate a lattice ideal: one that
	// holds f whenever it holds x·f. That saves most of the work.
	Saturated bool
}

// A Basis is a reduced Gröbner basis. It is safe for concurrent use.
type Basis struct {
	shape
	rows  []exact.Vector
	words *wordStore // nil if an entry is wide
}

// Groebner returns the reduced Gröbner basis of the ideal of the generators.
func Groebner(ctx context.Context, generators []Binomial, o Options) (*Basis, error) {
	heads, tails := make([]exact.Vector, len(generators)), make([]exact.Vector, len(generators))
	for i, g := range generators {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		heads[i], tails[i] = exact.FromBig(g.Head), exact.FromBig(g.Tail)
	}
	return groebner(ctx, heads, tails, o)
}

// LatticeGroebner returns the reduced Gröbner basis of the ideal of the lattice
// that the vectors generate.
func LatticeGroebner(ctx context.Context, generators []lattice.Vector, order Order) (*Basis, error) {
	d, err := decompose(ctx, generators)
	if err != nil {
		return nil, err
	}
	moves, err := projectAndLift(ctx, d.lifts, d.bounded)
	if err != nil {
		return nil, err
	}
	if moves, err = d.withUnits(ctx, moves); err != nil {
		return nil, err
	}
	heads, tails := make([]exact.Vector, len(moves)), make([]exact.Vector, len(moves))
	for i, u := range moves {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		heads[i] = exact.Tabulate(u.Len(), func(j int) exact.Int { return positivePart(u.At(j)) })
		tails[i] = difference(heads[i], u)
	}
	return groebner(ctx, heads, tails, Options{order, true})
}

func groebner(ctx context.Context, heads, tails []exact.Vector, o Options) (*Basis, error) {
	if len(heads) == 0 {
		return &Basis{}, nil
	}
	weights, err := toExact(ctx, o.Order.Weights)
	if err != nil {
		return nil, err
	}
	n := heads[0].Len()
	p := &problem{shape: shape{n: n, weights: len(weights), reverse: o.Order.Reverse, saturated: o.Saturated}}
	differences := make([]exact.Vector, len(heads))
	for i, head := range heads {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		differences[i] = difference(head, tails[i])
		p.rows = append(p.rows, concat(head, tails[i], apply(weights, differences[i])))
	}
	grading, err := gradeSpan(ctx, n, differences)
	if err != nil {
		return nil, err
	}
	hint := exact.Zero(n)
	if len(weights) > 0 && len(support(weights[0])) == n {
		hint = weights[0]
	}
	p.setGrading(grading, hint)
	rows, err := p.solve(ctx)
	if err != nil {
		return nil, err
	}
	return newBasis(ctx, p.shape, weights, rows)
}

func newBasis(ctx context.Context, s shape, weights, rows []exact.Vector) (*Basis, error) {
	// Sorted by the order, and without the weights, which normal forms do not need.
	type ranked struct{ rank, row exact.Vector }
	list := make([]ranked, len(rows))
	for i, row := range rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		head := slice(row, 0, s.n)
		list[i] = ranked{concat(apply(weights, head), s.tieBreak(head)), slice(row, 0, 2*s.n)}
	}
	if err := work.Sort(ctx, list, func(a, b ranked) int { return exact.Compare(a.rank, b.rank) }); err != nil {
		return nil, err
	}
	b := &Basis{shape: shape{n: s.n}}
	for _, r := range list {
		b.rows = append(b.rows, r.row)
	}
	if slices.ContainsFunc(b.rows, isWide) {
		return b, nil
	}
	b.words = newWordStore(b.shape)
	for _, row := range b.rows {
		if err := b.words.insert(ctx, row); err != nil {
			return nil, err
		}
	}
	return b, nil
}

// Len is the number of binomials.
func (b *Basis) Len() int { return len(b.rows) }

// Binomials lists the basis, ascending by head.
func (b *Basis) Binomials() []Binomial {
	var c converter
	binomials := make([]Binomial, len(b.rows))
	for i, row := range b.rows {
		v := c.vector(row)
		binomials[i] = Binomial{v[:b.n:b.n], v[b.n:]}
	}
	return binomials
}

// NormalForm returns the least monomial that is congruent to x^m.
func (b *Basis) NormalForm(ctx context.Context, m lattice.Vector) (lattice.Vector, error) {
	if len(b.rows) == 0 {
		return m, nil
	}
	if words := exact.FromBig(m).Int64s(); words != nil && b.words != nil {
		words = slices.Clone(words)
		if err := b.words.normalForm(ctx, words); err == nil {
			return lattice.NewVector(words...), nil
		} else if !errors.Is(err, errOverflow) {
			return nil, err
		}
	}
	wide := &wideStore{shape: b.shape}
	for _, row := range b.rows {
		if err := wide.insert(ctx, row); err != nil {
			return nil, err
		}
	}
	return wide.normalForm(ctx, m)
}

// IsStandard reports whether no head divides x^m.
func (b *Basis) IsStandard(m []int64) bool {
	if b.words != nil {
		return b.words.find(m) < 0
	}
	v := lattice.NewVector(m...)
	return !slices.ContainsFunc(b.rows, func(row exact.Vector) bool { return divides(row.Big()[:b.n], v) })
}

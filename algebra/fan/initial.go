// Package fan is what weights do to an ideal: initial ideals, Gröbner degenerations,
// the Gröbner fan and the tropical variety.
//
// An ideal is called graded here if it is homogeneous for some positive degrees of
// the variables. Every weight then gives it an order, and its Gröbner fan fills the
// whole space. Other ideals have orders only in the positive orthant.
package fan

import (
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Convention says which terms an initial form keeps.
type Convention bool

// The conventions. Each is the other with all weights negated.
const (
	Max Convention = false // the terms of largest weight
	Min Convention = true  // the terms of least weight
)

func (c Convention) String() string {
	if c == Min {
		return "min"
	}
	return "max"
}

// orient passes between weights of c and weights of Max.
func (c Convention) orient(w exact.Vector) exact.Vector {
	if c == Min {
		return w.Neg()
	}
	return w
}

// weight checks w against a ring, and returns it as a weight of Max.
func (c Convention) weight(r *poly.Ring, w lattice.Vector) (exact.Vector, error) {
	if len(w) != r.NumVars() {
		return exact.Vector{}, fmt.Errorf("the weight has length %d, but needs one entry for each of the %d variables of %s", len(w), r.NumVars(), r)
	}
	if err := lattice.CheckVectors([]lattice.Vector{w}); err != nil {
		return exact.Vector{}, err
	}
	return c.orient(exact.FromBig(w)), nil
}

func exponent(m poly.Monomial) exact.Vector {
	words := make([]int64, len(m))
	for i, e := range m {
		words[i] = int64(e)
	}
	return exact.Words(words)
}

// InitialForm returns the sum of the terms of f of extreme weight.
func InitialForm(ctx context.Context, f *poly.Poly, w lattice.Vector, c Convention) (*poly.Poly, error) {
	weight, err := c.weight(f.Ring(), w)
	if err != nil {
		return nil, err
	}
	return initialForm(ctx, f, weight)
}

// initialForm takes the initial form by each weight in turn.
func initialForm(ctx context.Context, f *poly.Poly, weights ...exact.Vector) (*poly.Poly, error) {
	for _, w := range weights {
		if f.Len() <= 1 {
			break
		}
		var top exact.Int
		var heaviest []int
		for i := range f.Len() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			_, m := f.Term(i)
			switch weight := w.Dot(exponent(m)); {
			case i == 0 || weight.Cmp(top) > 0:
				top, heaviest = weight, append(heaviest[:0], i)
			case weight.Cmp(top) == 0:
				heaviest = append(heaviest, i)
			}
		}
		b := f.Ring().NewBuilder(len(heaviest))
		for _, i := range heaviest {
			b.Add(f.Term(i))
		}
		form, err := b.Poly(ctx)
		if err != nil {
			return nil, err
		}
		f = form.RestingOn(f)
	}
	return f, nil
}

func initialForms(ctx context.Context, fs []*poly.Poly, weights ...exact.Vector) ([]*poly.Poly, error) {
	return mapPolys(fs, func(f *poly.Poly) (*poly.Poly, error) { return initialForm(ctx, f, weights...) })
}

// InitialIdeal returns the ideal of the initial forms of all elements of i. Unless i
// is graded, w must not be negative anywhere under [Max], nor positive under [Min].
func InitialIdeal(ctx context.Context, i *groebner.Ideal, w lattice.Vector, c Convention) (*groebner.Ideal, error) {
	ctx, certainty := work.Track(ctx)
	weight, basis, err := weightedBasis(ctx, i, w, c)
	if err != nil {
		return nil, err
	}
	forms, err := initialForms(ctx, basis, weight)
	if err != nil {
		return nil, err
	}
	initial, err := tidyIdeal(ctx, i.Ring(), forms)
	return initial.RestingOn(certainty), err
}

// weightedBasis returns w as a weight of Max, and a reduced basis in an order that
// refines it.
func weightedBasis(ctx context.Context, i *groebner.Ideal, w lattice.Vector, c Convention) (exact.Vector, []*poly.Poly, error) {
	weight, err := c.weight(i.Ring(), w)
	if err != nil {
		return weight, nil, err
	}
	rows := []exact.Vector{weight}
	if v := slices.IndexFunc(weight.Big(), isNegative); v >= 0 {
		g, err := findGrading(ctx, i)
		if err != nil {
			return weight, nil, err
		}
		if !g.positive {
			sign := map[Convention]string{Max: "negative", Min: "positive"}[c]
			return weight, nil, fmt.Errorf("the weight %s gives no monomial order for this ideal: under the %s convention a %s entry, as for %s, needs a homogeneous ideal; homogenize it, or change the weight",
				w, c, sign, i.Ring().Name(v))
		}
		rows = []exact.Vector{g.degrees, weight}
	}
	basis, err := basisBy(ctx, i, rows...)
	return weight, basis, err
}

// basisBy returns the reduced basis in the order that compares the weights in turn,
// and then grevlex. The first weight is not negative.
func basisBy(ctx context.Context, i *groebner.Ideal, weights ...exact.Vector) ([]*poly.Poly, error) {
	rows := make([][]int64, len(weights))
	for k, w := range weights {
		if rows[k] = w.Primitive().Int64s(); rows[k] == nil {
			return nil, work.Limit("an entry of a weight, without common factors,", "2^62")
		}
	}
	order := poly.Weights(rows[0])
	if len(rows) > 1 {
		order = poly.MatrixOrder(append(rows, poly.Grevlex().Matrix(i.Ring().NumVars())...))
	}
	return basisIn(ctx, i, order)
}

func basisIn(ctx context.Context, i *groebner.Ideal, order poly.Order) ([]*poly.Poly, error) {
	j, err := i.WithOrder(ctx, order)
	if err != nil {
		return nil, err
	}
	return j.Basis(ctx)
}

func mapPolys[T any](items []T, image func(T) (*poly.Poly, error)) ([]*poly.Poly, error) {
	out := make([]*poly.Poly, len(items))
	for k, item := range items {
		var err error
		if out[k], err = image(item); err != nil {
			return nil, err
		}
	}
	return out, nil
}

// tidy brings non-zero polynomials into r, monic and ascending.
func tidy(ctx context.Context, r *poly.Ring, fs []*poly.Poly) ([]*poly.Poly, error) {
	fs, err := mapPolys(fs, func(f *poly.Poly) (*poly.Poly, error) {
		f, err := f.Convert(ctx, r)
		if err != nil {
			return nil, err
		}
		return f.Monic(ctx)
	})
	if err != nil {
		return nil, err
	}
	return fs, work.Sort(ctx, fs, comparePolys)
}

func tidyIdeal(ctx context.Context, r *poly.Ring, generators []*poly.Poly) (*groebner.Ideal, error) {
	generators, err := tidy(ctx, r, generators)
	if err != nil {
		return nil, err
	}
	return groebner.NewIdeal(r, generators...)
}

// compareCoefficients orders numbers by size, and other elements by their text.
func compareCoefficients(a, b field.Element) int {
	if a.Value() == nil && b.Value() == nil {
		return a.Cmp(b)
	}
	return strings.Compare(a.String(), b.String())
}

// comparePolys compares term by term, the monomial before the coefficient.
func comparePolys(f, g *poly.Poly) int {
	for k := range min(f.Len(), g.Len()) {
		a, m := f.Term(k)
		b, n := g.Term(k)
		if c := f.Ring().Compare(m, n); c != 0 {
			return c
		}
		if c := compareCoefficients(a, b); c != 0 {
			return c
		}
	}
	return f.Len() - g.Len()
}

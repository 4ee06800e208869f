package poly

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"maps"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Convert returns f in the ring r, matching variables by name. Rational
// coefficients are reduced into GF(p), and residues are lifted to the integers
// nearest zero; there is no map between two finite fields. A coefficient outside
// the prime field needs its own field.
func (f *Poly) Convert(ctx context.Context, r *Ring) (*Poly, error) {
	if f.ring.Equal(r) {
		return f, nil
	}
	if p, q := f.ring.field.Characteristic(), r.field.Characteristic(); p != q && p != 0 && q != 0 {
		return nil, fmt.Errorf("there is no map from %s to %s; convert to a ring over QQ first", f.ring.field, r.field)
	}
	target := make([]int, len(f.ring.names))
	for i, d := range f.Degrees() {
		if target[i] = -1; d == 0 {
			continue
		}
		if target[i] = r.Index(f.ring.names[i]); target[i] < 0 {
			return nil, fmt.Errorf("the variable %s is not in the ring %s", f.ring.names[i], r)
		}
	}
	b, image := r.NewBuilder(f.Len()), make(Monomial, len(r.names))
	for c, m := range f.Terms() {
		c, err := r.field.Reduce(f.ring.field.Lift(c))
		if err = errors.Join(err, ctx.Err()); err != nil {
			return nil, err
		}
		for i, j := range target {
			if j >= 0 {
				image[j] = m[i]
			}
		}
		b.Add(c, image)
	}
	g, err := b.Poly(ctx)
	return g.doubt(f.unproved), err
}

// ConvertAll applies [Poly.Convert] to each of fs.
func ConvertAll(ctx context.Context, fs []*Poly, r *Ring) ([]*Poly, error) {
	images := make([]*Poly, len(fs))
	for i, f := range fs {
		var err error
		if images[i], err = f.Convert(ctx, r); err != nil {
			return nil, err
		}
	}
	return images, nil
}

// Diff returns the partial derivative of f in variable i.
func (f *Poly) Diff(i int) *Poly {
	k, derivative := f.ring.field, f.ring.withRoom(f.Len())
	lower := make(Monomial, len(f.ring.names))
	for c, m := range f.Terms() {
		if m[i] > 0 {
			copy(lower, m)
			lower[i]--
			derivative.push(k.Mul(c, k.Int(int64(m[i]))), lower)
		}
	}
	return derivative.doubt(f.unproved)
}

// Homogenize multiplies each term by the power of variable i that brings it to
// the degree of f. The variable must not occur in f.
func (f *Poly) Homogenize(ctx context.Context, i int) (*Poly, error) {
	if f.Degrees()[i] != 0 {
		return nil, fmt.Errorf("cannot homogenize with %s, which occurs in the polynomial", f.ring.names[i])
	}
	degree, b := f.Degree(), f.ring.NewBuilder(f.Len())
	padded := make(Monomial, len(f.ring.names))
	for c, m := range f.Terms() {
		if degree-m.Degree() > MaxExponent {
			return nil, exponentError()
		}
		copy(padded, m)
		padded[i] = uint32(degree - m.Degree())
		b.Add(c, padded)
	}
	g, err := b.Poly(ctx)
	return g.doubt(f.unproved), err
}

// Substitute replaces, all at once, each variable i that values lists by
// values[i], a polynomial of the same ring.
func (f *Poly) Substitute(ctx context.Context, values map[int]*Poly) (*Poly, error) {
	for i, value := range values {
		if i < 0 || i >= len(f.ring.names) {
			return nil, fmt.Errorf("the ring %s has no variable number %d", f.ring, i)
		}
		if err := f.ring.Check(value); err != nil {
			return nil, err
		}
	}
	s := substitution{f, values, map[[2]uint32]*Poly{}}
	variables, terms := slices.Sorted(maps.Keys(values)), make([]int, f.Len())
	for i := range terms {
		terms[i] = i
	}
	err := work.Sort(ctx, terms, func(i, j int) int {
		for _, v := range variables {
			if order := cmp.Compare(f.monomial(i)[v], f.monomial(j)[v]); order != 0 {
				return order
			}
		}
		return i - j
	})
	if err != nil {
		return nil, err
	}
	image, err := s.image(ctx, terms, variables)
	return image.doubt(f.unproved), err
}

// A substitution multiplies by each power of a value once for all the terms that share it.
type substitution struct {
	f      *Poly
	values map[int]*Poly
	powers map[[2]uint32]*Poly // by variable and exponent
}

// image is that of some terms, sorted by their exponents in the variables that are still to be replaced.
func (s substitution) image(ctx context.Context, terms, variables []int) (*Poly, error) {
	for len(variables) > 0 && len(terms) > 0 && s.f.monomial(terms[len(terms)-1])[variables[0]] == 0 {
		variables = variables[1:]
	}
	if len(variables) == 0 {
		kept := s.f.ring.withRoom(len(terms))
		for n, i := range terms {
			kept.push(s.f.Term(i))
			for v := range s.values {
				kept.monomial(n)[v] = 0
			}
		}
		return kept, ctx.Err()
	}
	v, sum := variables[0], s.f.ring.NewAccumulator()
	for len(terms) > 0 {
		e, n := s.f.monomial(terms[0])[v], 1
		for n < len(terms) && s.f.monomial(terms[n])[v] == e {
			n++
		}
		part, err := s.image(ctx, terms[:n], variables[1:])
		if err == nil && e > 0 {
			part, err = s.times(ctx, part, v, e)
		}
		if err == nil {
			err = sum.Add(ctx, part)
		}
		if terms = terms[n:]; err != nil {
			return nil, err
		}
	}
	return sum.Poly(ctx)
}

func (s substitution) times(ctx context.Context, f *Poly, v int, e uint32) (_ *Poly, err error) {
	key := [2]uint32{uint32(v), e}
	if s.powers[key] == nil {
		if s.powers[key], err = s.values[v].Pow(ctx, uint64(e)); err != nil {
			return nil, err
		}
	}
	return f.Mul(ctx, s.powers[key])
}

// Filter returns the sum of the terms of f that keep accepts.
func (f *Poly) Filter(keep func(field.Element, Monomial) bool) *Poly {
	g := f.ring.Zero()
	for c, m := range f.Terms() {
		if keep(c, m) {
			g.push(c, m)
		}
	}
	return g.doubt(f.unproved)
}

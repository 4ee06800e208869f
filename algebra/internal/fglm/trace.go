package fglm

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Trace repeats a conversion modulo another prime, without looking at a monomial.
type Trace struct {
	shape *shape // if not nil, it stands for all the rest

	dimension int
	tails     [][]int    // the coordinates of the terms in the tails of the old basis
	products  [][]source // as in a quotient
	steps     []step
}

// A source tells how a variable times a standard monomial is found.
type source struct {
	standard int // the coordinate that it is, or -1
	element  int // of the old basis, which it leads, or -1
}

// A step is one candidate of the walk after the monomial 1.
type step struct {
	variable, parent int
	standard         bool
	support          []int // else the entries in the tail of its relation, descending
}

// Learn is [Convert] for a prime below [lanes.NarrowBelow], with a trace. That
// is nil if a dense conversion needed normal forms beyond the basis itself.
func Learn(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) ([]*poly.Poly, *Trace, error) {
	p, ok := ring.Field().Prime()
	if !ok || p >= lanes.NarrowBelow {
		return nil, nil, fmt.Errorf("a trace of FGLM needs GF(p) with p below 2^31, not %s", ring.Field())
	}
	if converted, shape, err := inShape[uint32](ctx, ring, basis, modular.New(p)); converted != nil || err != nil {
		return converted, &Trace{shape: shape}, err
	}
	s, err := newStaircase(ctx, ring.NumVars(), basis)
	if err != nil {
		return nil, nil, err
	}
	if len(s.monomials) == 0 {
		return []*poly.Poly{ring.One()}, nil, nil
	}
	w := newWalk[uint32](ring, basis, s, modular.New(p))
	converted, err := w.run(ctx)
	if err != nil || w.reduces {
		return converted, nil, err
	}
	t := &Trace{dimension: len(s.monomials), products: make([][]source, ring.NumVars()), steps: w.steps[1:]}
	elements := map[string]int{}
	for i, g := range basis {
		var tail []int
		for _, m := range g.Tail().Terms() {
			tail = append(tail, s.index[key(m)])
		}
		if t.tails, elements[key(g.LeadingMonomial())] = append(t.tails, tail), i; ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
	}
	for v, products := range w.products {
		for i, product := range products {
			from := source{-1, -1}
			if product != nil {
				k := key(times(s.monomials[i], v))
				if j, standard := s.index[k]; standard {
					from.standard = j
				} else {
					from.element = elements[k]
				}
			}
			t.products[v] = append(t.products[v], from)
		}
	}
	return converted, t, ctx.Err()
}

// Replay returns the coefficients of the new basis, given those of the old, term
// for term as at the first prime. It fails with [f4.ErrDiverged] if the walk differs.
func (t *Trace) Replay(ctx context.Context, m modular.Modulus, basis [][]uint32) (converted [][]uint32, err error) {
	if t.shape != nil {
		return t.shape.replay(ctx, m, basis)
	}
	w := &walk[uint32]{pivots: slices.Repeat([]int{-1}, t.dimension), standard: make([]entry[uint32], 0, t.dimension)}
	w.Field, w.sums = lanes.New[uint32](m), make([]uint64, t.dimension)
	one := vector[uint32]{0, []uint32{1}}
	w.addPivot(nil, one, nil, one)
	forms := make([]vector[uint32], len(basis))
	for i, tail := range t.tails {
		for j, coordinate := range tail {
			w.sums[coordinate] = m.Neg(uint64(basis[i][1+j]))
		}
		if forms[i] = w.take(); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	for _, s := range t.steps {
		x, err := t.multiply(ctx, w, forms, s)
		if err != nil {
			return nil, err
		}
		multiples, rest, err := w.eliminate(ctx, x)
		switch {
		case err != nil:
			return nil, err
		case s.standard != (len(rest.values) > 0):
			return nil, f4.ErrDiverged
		case s.standard:
			w.addPivot(nil, x, multiples, rest)
			continue
		}
		support, values, err := w.solve(ctx, multiples)
		if err != nil {
			return nil, err
		}
		g := append(make([]uint32, 0, 1+len(s.support)), 1)[:1+len(s.support)]
		for j, entry := range s.support {
			if len(support) > 0 && support[0] == entry {
				g[1+j], support, values = values[0], support[1:], values[1:]
			}
		}
		if converted = append(converted, g); len(support) > 0 {
			return nil, f4.ErrDiverged
		}
	}
	return converted, nil
}

// multiply returns the vector of the candidate of a step.
func (t *Trace) multiply(ctx context.Context, w *walk[uint32], forms []vector[uint32], s step) (vector[uint32], error) {
	x := w.standard[s.parent].vector
	for i, c := range x.values {
		switch from := t.products[s.variable][x.start+i]; {
		case c == 0:
		case from.standard >= 0:
			w.sums[from.standard] = lanes.AddProduct(w.sums[from.standard], w.Factor(1), c, w.P)
		case from.element >= 0:
			w.add(uint64(c), &forms[from.element])
		default:
			return x, f4.ErrDiverged
		}
		if i%pollRows == 0 && ctx.Err() != nil {
			return x, ctx.Err()
		}
	}
	return w.take(), nil
}

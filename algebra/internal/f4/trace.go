package f4

import (
	"context"
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Trace is the part of a run that led to its basis: matrices without their
// coefficients, and without the rows that reduced to zero.
type Trace struct {
	steps []step
	basis []int32
	terms [][]int32 // for each element of the basis, its non-zero positions
}

type step struct {
	matrix    matrix
	results   []row
	tailsOnly bool
}

// ErrDiverged says that a computation goes differently modulo two primes, so
// that one of them is unlucky.
var ErrDiverged = errors.New("the computation differs between two primes")

// Learn is [Basis] over GF(p), p < 2^31, with a trace and with nothing random.
func Learn(ctx context.Context, ring *poly.Ring, generators []*poly.Poly, options Options) ([]*poly.Poly, *Trace, error) {
	p, ok := ring.Field().Prime()
	if !ok || p >= lanes.NarrowBelow {
		return nil, nil, fmt.Errorf("a trace of F4 needs GF(p) with p below 2^31, not %s", ring.Field())
	}
	var trace *Trace
	basis, err := widening(ring, generators, func(bits uint) ([]*poly.Poly, error) {
		r := newResidues[uint32](ctx, ring, modular.New(p))
		r.learning, r.exact = true, true
		e, err := newEngine[uint32](ctx, ring, r, bits, options.homogenizes(generators))
		if err != nil {
			return nil, err
		}
		trace = new(Trace)
		e.trace = trace
		return e.reducedBasis(ctx, generators, options)
	})
	return basis, trace, err
}

func (t *Trace) conclude(basis []int32, values [][]uint32) {
	t.basis, t.terms = basis, make([][]int32, len(basis))
	for i, element := range basis {
		for j, c := range values[element] {
			if c != 0 {
				t.terms[i] = append(t.terms[i], int32(j))
			}
		}
	}
}

// Replay repeats the run modulo another prime below 2^31, on one core. It takes
// the coefficients of the generators and returns those of the basis, term for
// term as [Learn] had them, or fails with [ErrDiverged].
func (t *Trace) Replay(ctx context.Context, m modular.Modulus, generators [][]uint32) ([][]uint32, error) {
	r := newResidues[uint32](ctx, nil, m)
	r.exact, r.cores = true, 1
	var values [][]uint32
	for _, g := range generators {
		values = append(values, append([]uint32{0}, g...))
	}
	for _, s := range t.steps {
		if len(s.matrix.lower) == 0 { // it was pruned
			values = append(values, make([][]uint32, len(s.results))...)
			continue
		}
		reduce := r.echelon
		if s.tailsOnly {
			reduce = r.remainders
		}
		vectors, err := reduce(ctx, &s.matrix, values)
		if err != nil {
			return nil, err
		}
		if len(vectors) != len(s.results) {
			return nil, ErrDiverged
		}
		for i, v := range vectors {
			padded, ok := v.pad(s.results[i].tail)
			if !ok || v.lead != s.results[i].lead {
				return nil, ErrDiverged
			}
			values = append(values, padded)
		}
	}
	return t.collect(values)
}

func (t *Trace) collect(values [][]uint32) ([][]uint32, error) {
	basis := make([][]uint32, len(t.basis))
	for i, element := range t.basis {
		terms, n := t.terms[i], 0
		basis[i] = values[element][:len(terms)]
		for j, c := range values[element] {
			if n < len(terms) && int(terms[n]) == j {
				basis[i][n] = c
				n++
			} else if c != 0 {
				return nil, ErrDiverged
			}
		}
	}
	return basis, nil
}

package f4

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// ErrNotMember says that a polynomial has no cofactors.
var ErrNotMember = errors.New("the polynomial is not in the ideal, so it has no cofactors")

// Cofactors writes the last of fs as a combination of the others, in a ring over GF(p)
// with the order grevlex. The derivation repeats that modulo other primes.
//
// F4 runs on the homogenised generators, degree by degree, until the last polynomial times
// a power of the new variable reduces to zero. That keeps the degrees of the cofactors low.
// Nothing is tracked on the way: the matrices are kept, and read backwards.
func Cofactors(ctx context.Context, ring *poly.Ring, fs []*poly.Poly) (cofactors []*poly.Poly, d *Derivation, err error) {
	p, prime := ring.Field().Prime()
	if !prime || !ring.Order().Equal(poly.Grevlex()) {
		return nil, nil, errors.New("cofactors by F4 need GF(p) and the order grevlex")
	}
	cofactors, err = widening(ring, fs, func(bits uint) (found []*poly.Poly, err error) {
		if d = new(Derivation); p < lanes.NarrowBelow {
			return derive[uint32](ctx, d, ring, modular.New(p), fs, bits)
		}
		return derive[uint64](ctx, d, ring, modular.New(p), fs, bits)
	})
	return cofactors, d, err
}

func derive[C lanes.Residue](ctx context.Context, d *Derivation, ring *poly.Ring, m modular.Modulus, fs []*poly.Poly, bits uint) ([]*poly.Poly, error) {
	r := newResidues[C](ctx, ring, m)
	r.learning, r.exact = true, true
	e, err := newEngine[C](ctx, ring, r, bits, true)
	if err != nil {
		return nil, err
	}
	e.trace = new(Trace)
	if err := e.loadGenerators(ctx, fs); err != nil {
		return nil, err
	}
	target := e.generators[len(fs)-1]
	e.generators = e.generators[:len(fs)-1]
	rounds, err := e.runUntil(ctx, target)
	if err != nil {
		return nil, err
	}
	r.learning = false
	monomials, err := e.plan(ctx, d, rounds, len(fs))
	if err != nil {
		return nil, err
	}
	values, err := evaluate(ctx, d, r, e.values[:len(fs)])
	if err != nil {
		return nil, err
	}
	cofactors := make([]*poly.Poly, len(values))
	d.terms = make([][]int32, len(values))
	for i, dense := range values {
		for id, c := range dense {
			if c != 0 {
				d.terms[i] = append(d.terms[i], int32(id))
			}
		}
		slices.SortFunc(d.terms[i], func(a, b int32) int { return e.Compare(monomials[i].at(uint32(b)), monomials[i].at(uint32(a))) })
		b, term := ring.NewBuilder(len(d.terms[i])), make(poly.Monomial, ring.NumVars())
		for _, id := range d.terms[i] {
			packed.Unpack(e.Layout, term, monomials[i].at(uint32(id)))
			b.Add(ring.Field().Int(int64(dense[id])), term)
		}
		if cofactors[i], err = b.Poly(ctx); err != nil {
			return nil, err
		}
	}
	return cofactors, nil
}

// A round is a matrix that gave new elements, or reduced the target to zero.
type round struct {
	step
	factors []uint64 // by row, upper ones first: the monomial that multiplies its element
}

func (s *skeleton) record(st step) round {
	r := round{step: st}
	for _, row := range slices.Concat(st.matrix.upper, st.matrix.lower) {
		packed.Divide(s.scratch, s.columns.at(s.sorted[row.lead]), s.lead(row.element))
		r.factors = append(r.factors, s.scratch...)
	}
	return r
}

// runUntil is run, which ends as soon as the target reduces to zero. That is the last round.
func (e *engine[C]) runUntil(ctx context.Context, target pair) (rounds []round, _ error) {
	for {
		degree, complete := target.degree, e.waiting() == 0
		if complete {
			// For grevlex, dividing the basis by the last variable saturates it.
			for _, element := range e.basis {
				packed.Unpack(e.Layout, e.exponents, e.lead(element))
				degree = max(degree, target.degree+int64(e.exponents[len(e.exponents)-1]))
			}
		} else {
			steps := len(e.trace.steps)
			var err error
			if degree, err = e.advance(ctx); err != nil {
				return nil, err
			}
			if len(e.trace.steps) > steps {
				rounds = append(rounds, e.record(e.trace.steps[steps]))
			}
		}
		if degree < target.degree {
			continue
		}
		switch last, err := e.reduceTarget(ctx, target.first, degree-target.degree); {
		case err != nil:
			return nil, err
		case last != nil:
			return append(rounds, *last), nil
		case complete:
			return nil, ErrNotMember
		}
	}
}

// reduceTarget returns the round in which an element times a power of the last variable reduces to zero, or nil.
func (e *engine[C]) reduceTarget(ctx context.Context, target int32, power int64) (*round, error) {
	packed.Unpack(e.Layout, e.exponents, e.lead(target))
	last := len(e.exponents) - 1
	power += int64(e.exponents[last])
	if e.exponents[last] = uint32(power); power > poly.MaxExponent || !packed.Pack(e.Layout, e.scratch, e.exponents) {
		return nil, errNarrow
	}
	e.beginMatrix()
	e.matrix.lower = append(e.matrix.lower, e.multiple(target, e.columns.insert(e.scratch)))
	m, err := e.complete(ctx)
	if err != nil {
		return nil, err
	}
	rest, err := e.arithmetic.remainders(ctx, m, e.values)
	if err != nil || len(rest[0].tail) > 0 {
		return nil, err
	}
	r := e.record(step{matrix: *m, results: []row{{element: target}}, tailsOnly: true})
	return &r, nil
}

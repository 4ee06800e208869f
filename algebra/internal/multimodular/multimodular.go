// Package multimodular computes a basis over QQ from its images modulo primes.
//
// A run modulo a first prime fixes the monomials of the basis, and is replayed
// modulo others until every coefficient can be reconstructed as a fraction. A
// prime is unlucky when the run goes differently there than over QQ. A later
// unlucky prime shows as a replay that diverges, and is dropped. An unlucky
// first prime shows as replays that keep diverging, or as a result that fails
// its test, and everything starts again.
package multimodular

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Problem is a basis to be computed.
type Problem struct {
	Ring       *poly.Ring
	Generators []*poly.Poly // non-zero, of one ring, whose order may differ

	// Solve computes the monic basis modulo a prime.
	Solve func(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, error)
	// Learn, if set, is Solve with a replay, which may be nil.
	Learn func(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, Replay, error)
	// Test, if set, replaces the comparison with Solve modulo a fresh prime. It
	// may rely on this: for some prime that divides no denominator of the
	// generators or the candidate, the candidate reduces to the basis there.
	Test func(ctx context.Context, candidate []*poly.Poly) (bool, error)
}

// A Replay repeats a run modulo another prime. It maps the coefficients of the
// generators to those of the basis, or fails with [f4.ErrDiverged].
type Replay func(ctx context.Context, m modular.Modulus, generators [][]uint32) ([][]uint32, error)

// attempts is far more than unlucky primes can account for.
const attempts = 20

// Lift solves the problem over QQ.
func Lift(ctx context.Context, problem Problem) ([]*poly.Poly, error) {
	in, err := newInput(ctx, problem.Generators)
	if err != nil {
		return nil, err
	}
	return (&lifter{problem, in, in.randomPrimes()}).lift(ctx)
}

type lifter struct {
	Problem
	input     *input
	nextPrime func() uint64
}

func (l *lifter) lift(ctx context.Context) ([]*poly.Poly, error) {
	test := l.Test
	if test == nil {
		test = l.agreesAtFreshPrime
	}
	for range attempts {
		candidate, err := l.attempt(ctx)
		if errors.Is(err, f4.ErrDiverged) {
			continue
		}
		if err != nil {
			return nil, err
		}
		if ok, err := test(ctx, candidate); err != nil {
			return nil, err
		} else if ok {
			return candidate, nil
		}
	}
	return nil, errors.New(`the computations modulo primes do not agree with one another; try method="buchberger"`)
}

// reduceInput returns the next prime at which no term of the input is lost,
// with the generators there.
func (l *lifter) reduceInput(ctx context.Context) (modular.Modulus, *poly.Ring, []*poly.Poly, error) {
	for {
		m := modular.New(l.nextPrime())
		residues, err := l.input.residues(ctx, m)
		if errors.Is(err, errLostTerm) {
			continue
		}
		if err != nil {
			return m, nil, nil, err
		}
		ring, generators, err := l.input.polynomials(ctx, l.Ring, m, residues)
		return m, ring, generators, err
	}
}

// attempt returns a candidate, from a new first prime.
func (l *lifter) attempt(ctx context.Context) ([]*poly.Poly, error) {
	m, ring, generators, err := l.reduceInput(ctx)
	if err != nil {
		return nil, err
	}
	var cost int64
	var shape []*poly.Poly
	var trace Replay
	if counted := effort.Count(ctx, &cost); l.Learn != nil {
		shape, trace, err = l.Learn(counted, ring, generators)
		if trace != nil {
			cost /= 4
		}
	} else {
		shape, err = l.Solve(counted, ring, generators)
	}
	if err != nil {
		return nil, err
	}
	first, err := align(ctx, shape, shape)
	if err != nil {
		return nil, err
	}
	r := newReconstruction(l.Ring, shape)
	r.add(m, first)
	for diverged := 0; ; {
		images, err := l.replayBatch(ctx, shape, trace, len(r.primes), cost+l.input.cost)
		if err != nil {
			return nil, err
		}
		for _, image := range images {
			if image.residues != nil {
				r.add(image.Modulus, image.residues)
			} else if image.diverged {
				diverged++
			}
		}
		if diverged > len(r.primes) {
			return nil, f4.ErrDiverged
		}
		if err := r.advance(ctx); err != nil || r.pending == len(shape) {
			return r.basis, err
		}
		work.Progress(ctx, "lifting to QQ: %d primes, %d of %d polynomials", len(r.primes), r.pending, len(shape))
		if err := work.Reserve(ctx, "the images of the basis modulo primes", float64(len(r.primes)*r.terms)); err != nil {
			return nil, err
		}
	}
}

// An image is the basis modulo a prime, term for term as at the first prime.
type image struct {
	modular.Modulus
	residues [][]uint32 // nil if the prime is of no use
	diverged bool
}

// parallelFrom is the effort from which a job is worth a goroutine.
const parallelFrom = 30_000

// replayBatch computes more images, about an eighth of those at hand.
func (l *lifter) replayBatch(ctx context.Context, shape []*poly.Poly, trace Replay, have int, cost int64) ([]image, error) {
	cores := work.Cores()
	if cost < parallelFrom {
		cores = 1
	}
	images := make([]image, cores*(1+have/(8*cores)))
	for i := range images {
		images[i].Modulus = modular.New(l.nextPrime())
	}
	if err := effort.Of(ctx)(cost * int64(len(images))); err != nil {
		return nil, err
	}
	quiet := work.WithProgress(effort.Unmetered(ctx), nil)
	return images, effort.For(quiet, len(images), cores > 1, func(ctx context.Context, _, i int) error {
		residues, err := l.replay(ctx, images[i].Modulus, shape, trace)
		images[i].residues, images[i].diverged = residues, errors.Is(err, f4.ErrDiverged)
		if images[i].diverged || errors.Is(err, errLostTerm) {
			return nil
		}
		return err
	})
}

func (l *lifter) replay(ctx context.Context, m modular.Modulus, shape []*poly.Poly, trace Replay) ([][]uint32, error) {
	residues, err := l.input.residues(ctx, m)
	if err != nil {
		return nil, err
	}
	if trace != nil {
		return trace(ctx, m, residues)
	}
	ring, generators, err := l.input.polynomials(ctx, l.Ring, m, residues)
	if err != nil {
		return nil, err
	}
	basis, err := l.Solve(ctx, ring, generators)
	if err != nil {
		return nil, err
	}
	return align(ctx, basis, shape)
}

// align returns the coefficients in basis of the terms of shape, which must
// have the same leading monomials and lack none of the others.
func align(ctx context.Context, basis, shape []*poly.Poly) ([][]uint32, error) {
	if !slices.EqualFunc(poly.LeadingMonomials(basis), poly.LeadingMonomials(shape), poly.Monomial.Equal) {
		return nil, f4.ErrDiverged
	}
	residues := make([][]uint32, len(shape))
	for i, g := range basis {
		residues[i] = make([]uint32, shape[i].Len())
		matched := 0
		for j := 0; j < shape[i].Len() && matched < g.Len(); j++ {
			_, want := shape[i].Term(j)
			if c, m := g.Term(matched); m.Equal(want) {
				residue, _ := c.Int64()
				residues[i][j] = uint32(residue)
				matched++
			}
		}
		if matched < g.Len() {
			return nil, f4.ErrDiverged
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return residues, nil
}

// agreesAtFreshPrime solves the problem anew, without the trace, which cannot
// see a row that vanished only modulo the first prime.
func (l *lifter) agreesAtFreshPrime(ctx context.Context, candidate []*poly.Poly) (bool, error) {
	m, ring, generators, err := l.reduceInput(ctx)
	if err != nil {
		return false, err
	}
	basis, err := l.Solve(ctx, ring, generators)
	if err != nil {
		return false, err
	}
	residues, err := align(ctx, basis, candidate)
	if err == nil {
		err = effort.For(ctx, len(candidate), len(candidate) > 20, func(ctx context.Context, _, i int) error {
			for j, residue := range residues[i] {
				c, _ := candidate[i].Term(j)
				if m.Int(c.Num()) != m.Mul(uint64(residue), m.Int(c.Denom())) {
					return f4.ErrDiverged
				}
				if err := ctx.Err(); err != nil {
					return err
				}
			}
			return nil
		})
	}
	if errors.Is(err, f4.ErrDiverged) {
		return false, nil
	}
	return err == nil, err
}

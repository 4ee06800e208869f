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
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/memory"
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
	// It may fail with [ErrUndecided].
	Test func(ctx context.Context, candidate []*poly.Poly) (bool, error)
}

// ErrUndecided is how a test leaves a candidate to the comparison modulo a fresh prime.
var ErrUndecided = errors.New("the test was given up")

// A Replay repeats a run modulo another prime. It maps the coefficients of the
// generators to those of the basis, or fails with [f4.ErrDiverged].
type Replay func(ctx context.Context, m modular.Modulus, generators [][]uint32) ([][]uint32, error)

const (
	// largeResidues is the number of residues, in all images, from which memory matters more than the time of collections.
	largeResidues = 4 << 20
	// attempts is far more than unlucky primes can account for.
	attempts = 20
	// replaySpeedup is about how much less a replay costs than the run it repeats.
	replaySpeedup = 4
	// batchDivisor makes a batch an eighth of the images at hand: few primes are
	// wasted, and reconstruction is tried only a logarithmic number of times.
	batchDivisor = 8
)

// Lift solves the problem over QQ.
func Lift(ctx context.Context, problem Problem) ([]*poly.Poly, error) {
	if k := problem.Ring.Field(); !k.IsRational() {
		return nil, fmt.Errorf("a basis is lifted from primes over QQ only, not over %s", k)
	}
	s, err := seed.Of(ctx, problem.Ring, problem.Generators)
	if err != nil {
		return nil, err
	}
	in, err := newInput(ctx, problem.Generators)
	if err != nil {
		return nil, err
	}
	return (&lifter{Problem: problem, input: in, primes: lifting.NewPrimes(ctx, s)}).lift(ctx)
}

type lifter struct {
	Problem
	input  *input
	primes *lifting.Primes
	relax  func() // ends the frugality of a large lift
}

func (l *lifter) lift(ctx context.Context) ([]*poly.Poly, error) {
	defer func() {
		if l.relax != nil {
			l.relax()
		}
	}()
	test := l.Test
	if test == nil {
		test = l.agreesAtFreshPrime
	}
	for range attempts {
		candidate, err := l.attempt(ctx)
		if errors.Is(err, f4.ErrDiverged) || errors.Is(err, lifting.ErrFirstImage) {
			continue
		}
		if err != nil {
			return nil, err
		}
		ok, err := test(ctx, candidate)
		if errors.Is(err, ErrUndecided) {
			ok, err = l.agreesAtFreshPrime(ctx, candidate)
		}
		if err != nil {
			return nil, err
		} else if ok {
			return candidate, nil
		}
	}
	return nil, errors.New(`the computations modulo primes do not agree with one another; try method="buchberger"`)
}

// reduceInput draws primes until no term of the input is lost at one, and
// returns that with the generators there.
func (l *lifter) reduceInput(ctx context.Context, draw func() modular.Modulus) (modular.Modulus, *poly.Ring, []*poly.Poly, error) {
	for {
		m := draw()
		residues, err := reduce[uint64](ctx, l.input, m)
		if errors.Is(err, errLostTerm) {
			continue
		}
		if err != nil {
			return m, nil, nil, err
		}
		ring, generators, err := polynomials(ctx, l.input, l.Ring, m, residues)
		return m, ring, generators, err
	}
}

// attempt returns a candidate, from a new first prime.
func (l *lifter) attempt(ctx context.Context) ([]*poly.Poly, error) {
	m, ring, generators, err := l.reduceInput(ctx, l.primes.Narrow)
	if err != nil {
		return nil, err
	}
	var cost int64
	var shape []*poly.Poly
	var trace Replay
	if counted := effort.Count(ctx, &cost); l.Learn != nil {
		shape, trace, err = l.Learn(counted, ring, generators)
		if trace != nil {
			cost /= replaySpeedup
		}
	} else {
		shape, err = l.Solve(counted, ring, generators)
	}
	if err != nil {
		return nil, err
	}
	first, err := align[uint32](ctx, shape, shape)
	if err != nil {
		return nil, err
	}
	var vectors lifting.Vectors[uint32]
	vectors.Add(m, tails(first))
	terms := 0
	for _, g := range shape {
		terms += g.Len()
	}
	for diverged := 0; ; {
		images, err := l.replayBatch(ctx, shape, trace, vectors.Primes(), cost+l.input.cost)
		if err != nil {
			return nil, err
		}
		for _, image := range images {
			if image.residues != nil {
				vectors.Add(image.Modulus, tails(image.residues))
			} else if image.diverged {
				diverged++
			}
		}
		if l.relax == nil && vectors.Primes()*terms > largeResidues {
			l.relax = memory.BeFrugal()
		}
		if diverged > vectors.Primes() {
			return nil, f4.ErrDiverged
		}
		if coefficients, done, err := vectors.Rationals(ctx); err != nil {
			return nil, err
		} else if done {
			return assemble(ctx, l.Ring, shape, coefficients)
		}
		work.Progress(ctx, "lifting to QQ: %d primes, %d of %d polynomials", vectors.Primes(), vectors.Finished(), len(shape))
		if err := work.Reserve(ctx, "the images of the basis modulo primes", float64(vectors.Primes())*float64(terms)); err != nil {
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

// replayBatch computes more images.
func (l *lifter) replayBatch(ctx context.Context, shape []*poly.Poly, trace Replay, have int, cost int64) ([]image, error) {
	cores := work.Cores()
	if cost < parallelFrom {
		cores = 1
	}
	images := make([]image, cores*(1+have/(batchDivisor*cores)))
	for i := range images {
		images[i].Modulus = l.primes.Narrow()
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
	residues, err := reduce[uint32](ctx, l.input, m)
	if err != nil {
		return nil, err
	}
	if trace != nil {
		return trace(ctx, m, residues)
	}
	ring, generators, err := polynomials(ctx, l.input, l.Ring, m, residues)
	if err != nil {
		return nil, err
	}
	basis, err := l.Solve(ctx, ring, generators)
	if err != nil {
		return nil, err
	}
	return align[uint32](ctx, basis, shape)
}

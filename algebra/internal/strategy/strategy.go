// Package strategy chooses the way to a Gröbner basis among the fast engines.
//
// For a degree order, or homogeneous generators, that is F4. For other orders
// no way is always best, so two are raced: F4 with sugar, and a basis for grevlex
// that is then converted. Over QQ each stage is lifted from primes, unless
// exact arithmetic is done at once; proof.go tells what is then proved.
package strategy

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Choice demands or forbids something, or leaves it open.
type Choice int

// The choices.
const (
	Open Choice = iota
	Always
	Never
)

// Options restrict the way to a basis.
type Options struct {
	FGLM      Choice
	Binomials Choice // the engine for differences of monomials; Open or Never
}

// Basis returns the reduced Gröbner basis of generators in ring, ascending. It is
// proved as far as [work.ProofOf] asks, and reports a caveat if it was lifted
// from primes without a proof.
func Basis(ctx context.Context, ring *poly.Ring, generators []*poly.Poly, options Options) ([]*poly.Poly, error) {
	if err := f4.CheckField(ring); err != nil {
		return nil, err
	}
	p := plan{ring: ring, generators: slices.DeleteFunc(slices.Clone(generators), (*poly.Poly).IsZero), fglm: options.FGLM}
	if options.Binomials == Open && areDifferences(p.generators) {
		if basis, err := p.exact(effort.Within(ctx, tinyBudget)); !gaveUp(err) {
			return basis, err
		}
		return p.binomials(ctx)
	}
	if !ring.Field().IsRational() {
		return p.basis(ctx)
	}
	if p.fglm != Always {
		if basis, err := p.exact(effort.Within(ctx, exactBudget(p.generators))); !gaveUp(err) {
			return basis, err
		}
	}
	if work.ProofOf(ctx) == work.AlwaysProve {
		return p.proved(ctx)
	}
	var cost int64
	basis, err := p.basis(effort.Count(ctx, &cost))
	if err != nil {
		return nil, err
	}
	if budget := proofBudget(p.generators, cost); work.ProofOf(ctx) == work.ProveIfSmall && budget > 0 {
		if proved, err := p.proved(effort.Within(ctx, budget)); !gaveUp(err) {
			return proved, err
		}
	}
	work.Caveat(ctx, work.Unproved)
	return basis, nil
}

func gaveUp(err error) bool { return errors.Is(err, effort.ErrSpent) || isLimit(err) }

func isLimit(err error) bool {
	_, is := errors.AsType[*work.LimitError](err)
	return is
}

// A plan is a basis to be computed.
type plan struct {
	ring       *poly.Ring
	generators []*poly.Poly // their ring may have another order
	fglm       Choice
	verify     bool // what is lifted from primes, in exact arithmetic
	// converted, if not nil, is set once FGLM has got through modulo a prime. A
	// plan that yields then gives up a first prime that has become costly.
	converted *bool
	yields    bool
}

// exact uses no primes over QQ.
func (p plan) exact(ctx context.Context) ([]*poly.Poly, error) {
	return f4.Basis(ctx, p.ring, p.generators, f4.Options{})
}

func (p plan) basis(ctx context.Context) ([]*poly.Poly, error) {
	switch order := p.ring.Order(); {
	case p.fglm == Always:
		return p.viaGrevlex(ctx)
	case order.Equal(poly.Grevlex()) || order.Equal(poly.Grlex()) || f4.Homogeneous(p.generators):
		return p.direct(ctx)
	case HugeDegree(p.generators):
		return p.direct(ctx)
	}
	p.converted = new(bool)
	risky := p
	risky.yields = true
	return race(ctx, risky.direct, p.viaGrevlex)
}

// HugeDegree reports whether any of fs has a degree that makes a change of order
// hopeless: both kinds climb one degree at a time.
func HugeDegree(fs []*poly.Poly) bool {
	return slices.ContainsFunc(fs, func(f *poly.Poly) bool { return f.Degree() > hugeDegree })
}

func (p plan) direct(ctx context.Context) ([]*poly.Poly, error) { return p.runF4(ctx, f4.Options{}) }

func (p plan) runF4(ctx context.Context, options f4.Options) ([]*poly.Poly, error) {
	return p.solve(ctx, multimodular.Problem{
		Solve: func(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, error) {
			return f4.Basis(ctx, ring, generators, options)
		},
		Learn: func(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, multimodular.Replay, error) {
			basis, trace, err := f4.Learn(p.patience(ctx), ring, generators, options)
			return basis, trace.Replay, err
		},
	})
}

// patience ends a way that is stuck at its first prime while its rival lifts.
// Both need the same number of primes, so it could only hold on to memory.
func (p plan) patience(ctx context.Context) context.Context {
	if !p.yields {
		return ctx
	}
	var spent int64
	return effort.Watch(ctx, func(units int64) error {
		if spent += units; spent > yieldBudget && *p.converted {
			return work.Limit("the effort of F4 beside FGLM", "%d steps", int64(yieldBudget))
		}
		return nil
	})
}

func (p plan) learnFGLM(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) ([]*poly.Poly, multimodular.Replay, error) {
	converted, trace, err := fglm.Learn(ctx, ring, basis)
	if err == nil && p.converted != nil {
		*p.converted = true
	}
	if trace == nil {
		return converted, nil, err
	}
	return converted, trace.Replay, err
}

// solve runs an algorithm for GF(p), over QQ by lifting.
func (p plan) solve(ctx context.Context, problem multimodular.Problem) ([]*poly.Poly, error) {
	if !p.ring.Field().IsRational() {
		return problem.Solve(ctx, p.ring, p.generators)
	}
	problem.Ring, problem.Generators = p.ring, p.generators
	if p.verify {
		ctx = work.WithProof(ctx, work.AlwaysProve) // no random rows modulo the primes
		problem.Test = func(ctx context.Context, candidate []*poly.Poly) (bool, error) {
			return f4.Verify(ctx, p.ring, candidate, p.generators)
		}
	}
	return multimodular.Lift(ctx, problem)
}

// viaGrevlex computes the basis for grevlex, and converts it.
func (p plan) viaGrevlex(ctx context.Context) (_ []*poly.Poly, err error) {
	first := p
	if first.ring, err = p.ring.WithOrder(poly.Grevlex()); err != nil {
		return nil, err
	}
	stage := first.direct
	if p.verify {
		stage = first.provedGrevlex
	}
	if p.generators, err = stage(ctx); err != nil || p.fglm != Always && p.ring.Equal(first.ring) {
		return p.generators, err
	}
	return p.convert(ctx)
}

// convert changes the order of generators that are a reduced basis for grevlex.
// Homogenised, they generate an ideal with nothing spurious at infinity, and F4
// then goes degree by degree in any order.
func (p plan) convert(ctx context.Context) ([]*poly.Poly, error) {
	finite := fglm.ZeroDimensional(p.ring, p.generators)
	if p.fglm == Always && !finite {
		return nil, errors.New(`the FGLM algorithm needs a zero-dimensional ideal, and this one has infinitely many zeros; use method="f4"`)
	}
	if finite && p.fglm != Never {
		basis, err := p.solve(ctx, multimodular.Problem{Solve: fglm.Convert, Learn: p.learnFGLM})
		if p.fglm == Always || !isLimit(err) {
			return basis, err
		}
	}
	return p.runF4(ctx, f4.Options{Homogenize: true})
}

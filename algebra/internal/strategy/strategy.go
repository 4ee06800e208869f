// Package strategy chooses the way to a Gröbner basis among the fast engines.
//
// For a degree order that is F4. For other orders no way is always best, so two are
// raced: F4 with sugar, and a basis for a graded order (weights.go) that is then
// converted (convert.go). Over QQ each stage is lifted from primes, unless
// exact arithmetic is done at once; proof.go tells what is then proved.
package strategy

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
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
	p := plan{ring: ring, generators: nonZero(generators), fglm: options.FGLM}
	if options == (Options{}) && !slices.ContainsFunc(p.generators, func(f *poly.Poly) bool { return f.Len() > 1 }) {
		return p.monomials(ctx)
	}
	if options.Binomials == Open && areDifferences(p.generators) {
		return p.differences(ctx)
	}
	if w := firstWeights(ring); w != nil && f4.Graded(p.generators, w) {
		p.weights = w
	}
	return p.run(ctx)
}

// Truncated is [Basis] up to a degree, for homogeneous generators that do not pass it, and an order other than lex.
func Truncated(ctx context.Context, ring *poly.Ring, generators []*poly.Poly, degree int64) ([]*poly.Poly, error) {
	return plan{ring: ring, generators: nonZero(generators), upTo: degree}.run(ctx)
}

func nonZero(fs []*poly.Poly) []*poly.Poly {
	return slices.DeleteFunc(slices.Clone(fs), (*poly.Poly).IsZero)
}

// A plan is a basis to be computed.
type plan struct {
	ring       *poly.Ring
	generators []*poly.Poly // their ring may have another order
	eliminate  int          // elements with any of so many first variables are not wanted
	principal  bool         // what the elimination leaves is, and is prime
	weights    []int64      // of the variables, nil for 1; set from the start only if the order compares them first
	known      bool         // the generators are a basis for their own order, which compares the weights first
	upTo       int64        // see [f4.Options]
	fglm       Choice
	verify     bool // what is lifted from primes, in exact arithmetic
	// converted, if not nil, is set once a change of order has got through modulo a
	// prime. A plan that yields then gives up a first prime that has become costly.
	converted *bool
	yields    bool
}

// An outcome is a basis, and how far a proof over QQ has come on the way.
type outcome struct {
	basis             []*poly.Poly
	proved, abandoned bool
}

// A way leads to an outcome.
type way = func(context.Context) (outcome, error)

// plainly is a way that tries no proof of its own.
func plainly(basis func(context.Context) ([]*poly.Poly, error)) way {
	return func(ctx context.Context) (o outcome, err error) {
		o.basis, err = basis(ctx)
		return o, err
	}
}

func (p plan) run(ctx context.Context) ([]*poly.Poly, error) {
	if err := f4.CheckField(p.ring); err != nil {
		return nil, err
	}
	if !p.ring.Field().IsRational() {
		found, err := p.basis(ctx)
		return found.basis, err
	}
	if p.fglm != Always {
		if basis, err := p.tryExact(ctx); !gaveUp(err) {
			return basis, err
		}
	}
	if work.ProofOf(ctx) == work.AlwaysProve {
		return p.proved(ctx)
	}
	var cost int64
	found, err := p.basis(effort.Count(ctx, &cost))
	if err != nil || found.proved {
		return found.basis, err
	}
	if budget := proofBudget(p.generators, cost); work.ProofOf(ctx) == work.ProveIfSmall && budget > 0 && !found.abandoned {
		if proved, err := p.proved(effort.Within(ctx, budget)); !gaveUp(err) {
			return proved, err
		}
	}
	if err := effort.Of(ctx)(0); err != nil { // it may be the caller's budget that ended the proof
		return nil, err
	}
	work.Caveat(ctx, work.Unproved)
	return found.basis, nil
}

func gaveUp(err error) bool { return errors.Is(err, effort.ErrSpent) || isLimit(err) }

func isLimit(err error) bool {
	_, is := errors.AsType[*work.LimitError](err)
	return is
}

func (p plan) options() f4.Options {
	return f4.Options{Weights: p.weights, Driven: p.known, Eliminate: p.eliminate, UpTo: p.upTo}
}

// exact uses no primes over QQ.
func (p plan) exact(ctx context.Context) ([]*poly.Poly, error) {
	return f4.Basis(ctx, p.ring, p.generators, p.options())
}

// isDirect reports whether F4 by itself is the steady way.
func (p plan) isDirect() bool {
	order := p.ring.Order()
	return order.Equal(poly.Grevlex()) || order.Equal(poly.Grlex()) || HugeDegree(p.generators) || p.weights != nil ||
		p.eliminate == 0 && !order.Equal(poly.Lex()) && f4.Homogeneous(p.generators)
}

func (p plan) basis(ctx context.Context) (outcome, error) {
	switch {
	case p.known:
		return p.convert(ctx, p.generators)
	case p.fglm == Always:
		return p.viaGraded(ctx)
	case p.isDirect() || len(p.generators) == 0:
		return plainly(p.direct)(ctx)
	}
	p.converted = new(bool)
	risky := p
	risky.yields = true
	return race(ctx, plainly(risky.direct), p.viaGraded)
}

// HugeDegree reports whether any of fs has a degree that makes a change of order
// hopeless: both kinds climb one degree at a time.
func HugeDegree(fs []*poly.Poly) bool {
	return slices.ContainsFunc(fs, func(f *poly.Poly) bool { return f.Degree() > hugeDegree })
}

func (p plan) direct(ctx context.Context) ([]*poly.Poly, error) {
	options := p.options()
	problem := multimodular.Problem{
		Solve: func(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, error) {
			return f4.Basis(ctx, ring, generators, options)
		},
		Learn: func(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) ([]*poly.Poly, multimodular.Replay, error) {
			basis, trace, err := f4.Learn(p.patience(ctx), ring, generators, options)
			return basis, trace.Replay, err
		},
	}
	if p.verify {
		ctx = work.WithProof(ctx, work.AlwaysProve) // no random rows modulo the primes
		problem.Test = func(ctx context.Context, candidate []*poly.Poly) (bool, error) {
			return f4.VerifyUpTo(ctx, p.ring, candidate, p.generators, p.upTo)
		}
	}
	return p.solve(ctx, problem)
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
			return work.Limit("the effort of F4 beside a change of order", "%d steps", int64(yieldBudget))
		}
		return nil
	})
}

// solve runs an algorithm for GF(p), over QQ by lifting.
func (p plan) solve(ctx context.Context, problem multimodular.Problem) ([]*poly.Poly, error) {
	if !p.ring.Field().IsRational() {
		return problem.Solve(ctx, p.ring, p.generators)
	}
	problem.Ring, problem.Generators = p.ring, p.generators
	return multimodular.Lift(ctx, problem)
}

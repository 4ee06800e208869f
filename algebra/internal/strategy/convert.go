package strategy

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// viaGraded computes the basis for an order that compares degrees first, and converts it.
func (p plan) viaGraded(ctx context.Context) (_ outcome, err error) {
	// With finitely many zeros to be expected, FGLM does best from grevlex.
	if n := p.ring.NumVars(); p.fglm == Always {
		p.weights = nil
	} else if !p.isDirect() && (p.eliminate > 0 || len(p.generators) < n) {
		if p.weights, err = chooseWeights(ctx, n, p.generators); err != nil {
			return outcome{}, err
		}
	}
	first := plan{generators: p.generators, weights: p.weights}
	if first.ring, err = p.ring.WithOrder(gradedOrder(p.weights)); err != nil {
		return outcome{}, err
	}
	graded, err := first.graded(ctx, p.verify, p.fglm != Always)
	if err != nil || p.fglm != Always && p.ring.Equal(first.ring) {
		return graded, err
	}
	if !graded.proved && !p.verify {
		// The proof of a conversion would rest on a basis that has none.
		found, err := p.convert(work.WithProof(ctx, work.NeverProve), graded.basis)
		return outcome{basis: found.basis, abandoned: true}, err
	}
	return p.convert(ctx, graded.basis)
}

// graded is the basis for an order that compares the weights first.
func (p plan) graded(ctx context.Context, verify, tryExact bool) (outcome, error) {
	if !p.ring.Field().IsRational() {
		basis, err := p.direct(ctx)
		return outcome{basis: basis, proved: true}, err
	}
	if tryExact {
		if basis, err := p.exact(effort.Within(ctx, exactBudget(p.generators, exactEffort))); !gaveUp(err) {
			return outcome{basis: basis, proved: true}, err
		}
	}
	if verify {
		basis, err := p.provedGraded(ctx)
		return outcome{basis: basis, proved: true}, err
	}
	var cost int64
	basis, err := p.direct(effort.Count(ctx, &cost))
	if budget := proofBudget(p.generators, cost); err == nil && work.ProofOf(ctx) == work.ProveIfSmall && budget > 0 {
		if proved, err := p.proved(effort.Within(ctx, budget)); !gaveUp(err) {
			return outcome{basis: proved, proved: true}, err
		}
	}
	return outcome{basis: basis, abandoned: true}, err
}

// convert changes the order of a basis that is graded by the weights.
func (p plan) convert(ctx context.Context, basis []*poly.Poly) (outcome, error) {
	finite := !p.known && fglm.ZeroDimensional(p.ring, basis)
	if p.fglm == Always && !finite {
		return outcome{}, errors.New(`the FGLM algorithm needs a zero-dimensional ideal, and this one has infinitely many zeros; use method="f4"`)
	}
	if len(basis) == 0 {
		return outcome{proved: true}, nil
	}
	if p.fglm == Always || finite && p.fglm != Never && !f4.Graded(basis, p.weights) {
		if p.eliminate > 0 && p.eliminate == p.ring.NumVars()-1 {
			p.ring, _ = p.ring.WithOrder(poly.Lex()) // which suits FGLM best, and every ring
		}
		if found, err := p.change(ctx, basis, p.byFGLM); p.fglm == Always || !isLimit(err) {
			return found, err
		}
	}
	if w := p.weights; p.eliminate > 0 && !p.known && !weighted.Weights(w).AreOnes() {
		// Of the orders that eliminate, this is the nearest to the graded one.
		var err error
		if p.ring, err = p.ring.WithOrder(poly.MatrixOrder(append([][]int64{p.eliminated(w), w}, reversal(w)...))); err != nil {
			return outcome{}, err
		}
	}
	if p.eliminate > 0 && !p.known {
		var err error
		if p.principal, err = p.isPrincipal(ctx); err != nil {
			return outcome{}, err
		}
	}
	return p.change(ctx, basis, p.bySeries)
}

// A conversion changes the order of a basis over GF(p). If it is to learn, it may return a replay.
type conversion func(ctx context.Context, ring *poly.Ring, basis []*poly.Poly, learn bool) ([]*poly.Poly, multimodular.Replay, error)

// change runs a conversion over the field of the plan.
func (p plan) change(ctx context.Context, basis []*poly.Poly, by conversion) (found outcome, err error) {
	var cost int64
	problem := multimodular.Problem{
		Solve: func(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) ([]*poly.Poly, error) {
			converted, _, err := by(ctx, ring, basis, false)
			return converted, err
		},
		Learn: func(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) ([]*poly.Poly, multimodular.Replay, error) {
			converted, replay, err := by(ctx, ring, basis, true)
			if err == nil && p.converted != nil {
				*p.converted = true
			}
			return converted, replay, err
		},
	}
	if input := p.generators; p.verify || work.ProofOf(ctx) != work.NeverProve {
		problem.Test = func(ctx context.Context, candidate []*poly.Poly) (_ bool, err error) {
			if !p.verify {
				budget := max(proofBudget(input, cost), cost/membershipShare)
				if found.abandoned = leastMembershipEffort(basis, candidate) > float64(budget); found.abandoned {
					return false, multimodular.ErrUndecided
				}
				ctx = effort.Within(ctx, budget)
			}
			found.proved, err = f4.Contains(ctx, basis[0].Ring(), basis, candidate)
			if found.abandoned = gaveUp(err) && !p.verify; found.abandoned {
				err = multimodular.ErrUndecided
			}
			return found.proved, err
		}
	}
	p.generators = basis
	found.basis, err = p.solve(effort.Count(ctx, &cost), problem)
	return found, err
}

// wanted returns the elements of an ascending basis that are free of the eliminated variables.
func (p plan) wanted(basis []*poly.Poly) []*poly.Poly {
	return slices.DeleteFunc(basis, func(g *poly.Poly) bool { return g.LeadingMonomial()[:p.eliminate].Degree() > 0 })
}

// eliminated is w on the eliminated variables, and 0 on the others.
func (p plan) eliminated(w []int64) []int64 {
	return append(slices.Clone(w[:p.eliminate]), make([]int64, len(w)-p.eliminate)...)
}

func (p plan) byFGLM(ctx context.Context, ring *poly.Ring, basis []*poly.Poly, learn bool) ([]*poly.Poly, multimodular.Replay, error) {
	if !learn {
		converted, err := fglm.Convert(ctx, ring, basis)
		return p.wanted(converted), nil, err
	}
	converted, trace, err := fglm.Learn(ctx, ring, basis)
	if converted = p.wanted(converted); trace == nil {
		return converted, nil, err
	}
	count := len(converted)
	return converted, func(ctx context.Context, m modular.Modulus, basis [][]uint32) ([][]uint32, error) {
		residues, err := trace.Replay(ctx, m, basis)
		return residues[:min(count, len(residues))], err
	}, err
}

// bySeries converts by F4. Homogenised, a graded basis generates an ideal with nothing spurious at
// infinity and with a known Hilbert series, and F4 then goes degree by degree in any order.
func (p plan) bySeries(ctx context.Context, ring *poly.Ring, basis []*poly.Poly, learn bool) ([]*poly.Poly, multimodular.Replay, error) {
	options := f4.Options{Weights: p.weights, Driven: true, Eliminate: p.eliminate, Principal: p.principal}
	if !learn {
		converted, err := f4.Basis(ctx, ring, basis, options)
		return converted, nil, err
	}
	converted, trace, err := f4.Learn(ctx, ring, basis, options)
	return converted, trace.Replay, err
}

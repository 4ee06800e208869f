package decomposition

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// minimalPolynomial returns that of a over k(u), in a new last variable and without
// denominators. The ideal must be contracted from its fibre.
func (e *engine) minimalPolynomial(i *ideal, p projection, a *poly.Poly) *poly.Poly {
	graph := e.graph(i.basis, a)
	if len(p.free) > 0 || !e.ring.Field().IsRational() {
		return halt.Must(relation(e.ctx, graph, p.bound))
	}
	// The rest of the basis that eliminates has far longer coefficients, and is not lifted.
	return halt.Must(multimodular.Lift(e.ctx, multimodular.Problem{
		Ring: graph[0].Ring(), Generators: graph,
		Solve: func(ctx context.Context, _ *poly.Ring, graph []*poly.Poly) ([]*poly.Poly, error) {
			m, err := relation(ctx, graph, p.bound)
			return []*poly.Poly{m}, err
		},
		// The degree cannot be larger modulo a prime, so a candidate that vanishes is minimal.
		Test: func(_ context.Context, m []*poly.Poly) (_ bool, err error) {
			defer halt.Catch(&err)
			return e.evaluate(m[0], a, i).IsZero(), nil
		},
	}))[0]
}

// graph adds to the generators that a new last variable equals a.
func (e *engine) graph(generators []*poly.Poly, a *poly.Poly) []*poly.Poly {
	r := withVariable(a.Ring())
	fs := e.convert(with(generators, a), r)
	fs[len(generators)] = e.sub(fs[len(generators)], r.Var(r.NumVars()-1))
	return fs
}

// relation returns the equation of a projection that is known to be a hypersurface.
func relation(ctx context.Context, generators []*poly.Poly, eliminated []int) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	relations := halt.Must(halt.Must(groebner.NewIdeal(generators[0].Ring(), generators...)).Eliminate(ctx, eliminated)).Generators()
	if len(relations) != 1 {
		return nil, errors.New("internal fault: a minimal polynomial is not unique")
	}
	return relations[0], nil
}

func degreeInLast(f *poly.Poly) int64 { return int64(f.Degrees()[f.Ring().NumVars()-1]) }

// evaluate puts a for the last variable of g, modulo i, by Horner's rule.
func (e *engine) evaluate(g, a *poly.Poly, i *ideal) *poly.Poly {
	value, coefficients := e.ring.Zero(), multivariate.Coefficients(e.ctx, g, g.Ring().NumVars()-1)
	for n := degreeInLast(g); n >= 0; n-- {
		if value = e.mul(value, a); coefficients[n] != nil {
			value = e.add(value, halt.Must(coefficients[n].Convert(e.ctx, e.ring)))
		}
		value = e.reduce(value, i)
	}
	return value
}

// randomElement is at first a linear form in the bound variables. A small field has
// too few of those, so later attempts add terms of growing degree in all variables.
func (e *engine) randomElement(r *poly.Ring, p projection, attempt int) *poly.Poly {
	const linearAttempts = 2
	n := r.NumVars()
	b := r.NewBuilder(n)
	for _, v := range p.bound {
		b.Add(e.randomNumber(r.Field(), attempt), r.Var(v).LeadingMonomial())
	}
	for range attempt - linearAttempts + 1 {
		m := slices.Clone(r.Var(p.bound[e.random.IntN(len(p.bound))]).LeadingMonomial())
		for range e.random.IntN(2 + attempt/2) {
			m[e.random.IntN(n)]++
		}
		b.Add(e.randomNumber(r.Field(), attempt), m)
	}
	return halt.Must(b.Poly(e.ctx))
}

// randomNumber lies in the prime field. In characteristic zero it starts small, as do the coefficients that it causes.
func (e *engine) randomNumber(k field.Field, attempt int) field.Element {
	if p := k.Characteristic(); p > 0 {
		return k.Int(int64(e.random.Uint64N(p)))
	}
	return k.Int(1 + e.random.Int64N(8<<min(2*attempt, 40)))
}

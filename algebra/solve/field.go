package solve

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An OutsideError refuses a system over an infinite field with solutions outside that field.
type OutsideError struct {
	Factor *poly.Poly // irreducible; its roots are coordinates of such solutions
}

func (e *OutsideError) Error() string {
	return fmt.Sprintf("some solutions lie outside %s: they need a root of %.200s", e.Factor.Ring().Field(), e.Factor)
}

// maxTried bounds the values that are tried for the free variables over a finite field.
const maxTried = 2_000_000

// InField returns the distinct solutions with coordinates in the ideal's own field,
// ascending as they are written. Over a finite field the ideal may have any dimension,
// if the field is small enough. Over another, it is an error if any solution lies outside.
func InField(ctx context.Context, i *groebner.Ideal) ([][]field.Element, error) {
	return InFieldWith(ctx, i, Options[field.Element]{})
}

// InFieldWith is [InField] with options.
func InFieldWith(ctx context.Context, i *groebner.Ideal, options Options[field.Element]) (_ [][]field.Element, err error) {
	defer halt.Catch(&err)
	k := i.Ring().Field()
	e := &extender{ctx: ctx, trace: options.Trace, line: univariate.Over[field.Element](ctx, univariate.Elements{Field: k})}
	first := halt.Must(i.WithOrder(ctx, poly.Grevlex()))
	if basis := halt.Must(first.Basis(ctx)); !fglm.ZeroDimensional(first.Ring(), basis) {
		dimension, generators := halt.Must(first.KrullDimension(ctx)), spanning(k)
		if generators == nil || math.Pow(float64(k.Characteristic()), float64(len(generators)*dimension)) > maxTried {
			return nil, &InfiniteError{dimension}
		}
		e.elements = span(k, generators)
	} else {
		i = halt.Must(first.Reduced(ctx))
	}
	if e.triangle = newTriangle(ctx, i); e.isUnit() {
		return nil, nil
	}
	e.extend(make([]field.Element, i.Ring().NumVars()), i.Ring().NumVars()-1)
	return e.found, work.Sort(ctx, e.found, func(p, q []field.Element) int { return slices.CompareFunc(p, q, e.compare) })
}

// spanning returns a basis of a finite field over its prime field, and nil for any other.
func spanning(k field.Field) []field.Element {
	basis := []field.Element{field.One()}
	base := k
	for level, ok := tower.Of(base); ok; level, ok = tower.Of(base) {
		if level.Modulus == nil {
			return nil
		}
		generator, n := k.Generators()[slices.Index(k.Names(), level.Ring.Name(0))], len(basis)
		for j := range n * int(level.Modulus.Degree()-1) {
			basis = append(basis, k.Mul(basis[j], generator))
		}
		base = level.Base()
	}
	if _, finite := base.Prime(); !finite {
		return nil
	}
	return basis
}

func span(k field.Field, basis []field.Element) []field.Element {
	all := []field.Element{{}}
	for _, b := range basis {
		for j := range len(all) * int(k.Characteristic()-1) {
			all = append(all, k.Add(all[j], b))
		}
	}
	return all
}

// An extender finds the solutions of a lex basis one coordinate at a time, from the last.
type extender struct {
	triangle
	ctx      context.Context
	line     univariate.Ring[field.Element]
	elements []field.Element // all of the field, if a variable may be free
	trace    func(Step[field.Element])
	found    [][]field.Element
}

func (e *extender) compare(a, b field.Element) int {
	k := e.ring.Field()
	if a.Value() == nil && b.Value() == nil {
		return k.Lift(a).Cmp(k.Lift(b))
	}
	rank := func(a field.Element) int {
		if a.Value() == nil {
			return 0
		}
		return len(a.String())
	}
	return cmp.Or(cmp.Compare(rank(a), rank(b)), strings.Compare(a.String(), b.String()))
}

// extend finds the solutions with the given coordinates after variable v.
func (e *extender) extend(point []field.Element, v int) {
	if v < 0 {
		if len(e.found)%(1<<12) == 0 {
			halt.On(work.ReserveList(e.ctx, "the list of solutions", float64(len(e.found)), 64*float64(len(point))))
		}
		e.found = append(e.found, slices.Clone(point))
		return
	}
	step := Step[field.Element]{Variable: v, Known: point[v+1:], Values: e.elements}
	for _, j := range e.levels[v] {
		if g := e.specialise(e.basis[j], point, v); len(g) > 0 {
			step.Elements, step.Polynomial = append(step.Elements, j), e.line.GCD(step.Polynomial, g)
		}
	}
	if halt.Poll(e.ctx); len(step.Polynomial) > 0 {
		step.Values = e.roots(step.Polynomial, v)
	}
	if e.trace != nil {
		e.trace(step.clone())
	}
	for _, point[v] = range step.Values {
		e.extend(point, v-1)
	}
}

// specialise puts the coordinates after variable v into f.
func (e *extender) specialise(f *poly.Poly, point []field.Element, v int) []field.Element {
	k, g := e.line.K, univariate.Zeros[field.Element](e.ctx, int64(f.LeadingMonomial()[v])+1)
	for c, m := range f.Terms() {
		for w := v + 1; w < len(m); w++ {
			if m[w] > 0 {
				c = k.Mul(c, univariate.Power(k, point[w], uint64(m[w])))
			}
		}
		g[m[v]] = k.Add(g[m[v]], c)
	}
	return e.line.Trim(g)
}

// roots returns those in the field of a monic polynomial in variable v, ascending.
func (e *extender) roots(g []field.Element, v int) (roots []field.Element) {
	k := e.ring.Field()
	if len(g) == 2 {
		return []field.Element{k.Neg(g[0])}
	}
	b := e.ring.NewBuilder(len(g))
	for exponent, c := range slices.Backward(g) {
		b.Add(c, powerOf(e.ring, v, exponent))
	}
	f := halt.Must(b.Poly(e.ctx))
	if p, prime := k.Prime(); prime {
		residues := make([]uint64, len(g))
		for j, c := range g {
			residue, _ := c.Int64()
			residues[j] = uint64(residue)
		}
		random := halt.Must(seed.Of(e.ctx, e.ring, []*poly.Poly{f})).Stream(0, 0)
		for _, root := range univariate.Modulo(e.ctx, modular.New(p)).Roots(residues, random) {
			roots = append(roots, k.Int(int64(root)))
		}
	} else {
		for _, part := range halt.Must(factor.Polynomial(e.ctx, f)).Factors() {
			if part.Base.Degree() == 1 {
				roots = append(roots, k.Neg(halt.Must(k.Div(part.Base.Tail().LeadingCoefficient(), part.Base.LeadingCoefficient()))))
			} else if spanning(k) == nil {
				halt.On(&OutsideError{part.Base})
			}
		}
	}
	slices.SortFunc(roots, e.compare)
	return roots
}

package tower

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func divide(ctx context.Context, f, g *poly.Poly) *poly.Poly { return multivariate.Divide(ctx, f, g) }

// Factor is [multivariate.Factor], over the fields of this package too.
func Factor(ctx context.Context, f *poly.Poly) (factors []multivariate.Part) {
	k := f.Ring().Field()
	l, ok := Of(k)
	switch {
	case multivariate.CanFactor(k):
		return multivariate.Factor(ctx, f)
	case !ok:
		halt.On(fmt.Errorf("factoring over %s is not supported", k))
	case l.Modulus == nil:
		return byGauss(ctx, f, Factor)
	case hasParameters(k):
		return underNorms(ctx, f)
	}
	for _, part := range multivariate.Squarefree(ctx, f) {
		for _, piece := range overBase(ctx, part.Factor) {
			for _, g := range split(ctx, piece) {
				factors = append(factors, multivariate.Part{Factor: g, Exponent: part.Exponent})
			}
		}
	}
	return factors
}

// overBase returns the factors over the base that divide a monic square-free f, and the rest of it.
// In a norm they would be raised to the degree of the field.
func overBase(ctx context.Context, f *poly.Poly) (pieces []*poly.Poly) {
	d := Descend(f.Ring(), false)
	lower, _ := d.Down(ctx, f)
	for _, part := range Factor(ctx, multivariate.Content(ctx, lower, d.Upper.NumVars())) {
		g := halt.Must(d.Up(ctx, part.Factor).Monic(ctx))
		pieces, f = append(pieces, g), divide(ctx, f, g)
	}
	if f.IsConstant() {
		return pieces
	}
	return append(pieces, f)
}

// Squarefree is [multivariate.Squarefree], also over GF(p)(a), where x^p - a has no derivative.
func Squarefree(ctx context.Context, f *poly.Poly) []multivariate.Part {
	k := f.Ring().Field()
	if l, _ := Of(k); !hasParameters(k) {
		return multivariate.Squarefree(ctx, f)
	} else if l.Modulus == nil {
		return byGauss(ctx, f, Squarefree)
	}
	return multivariate.ByExponent(ctx, underNorms(ctx, f))
}

// byGauss takes f apart with the parameters as variables. Parts in those alone are units.
func byGauss(ctx context.Context, f *poly.Poly, decompose func(context.Context, *poly.Poly) []multivariate.Part) (parts []multivariate.Part) {
	d := Descend(f.Ring(), false)
	f, _ = d.Down(ctx, f)
	for _, part := range decompose(ctx, f) {
		if part.Factor = halt.Must(d.Up(ctx, part.Factor).Monic(ctx)); !part.Factor.IsConstant() {
			parts = append(parts, part)
		}
	}
	return parts
}

// Resultant is [multivariate.Resultant], which it applies over the lowest field.
func Resultant(ctx context.Context, f, g *poly.Poly, v int) *poly.Poly {
	if _, ok := Of(f.Ring().Field()); !ok {
		return multivariate.Resultant(ctx, f, g, v)
	}
	d := Descend(f.Ring(), false)
	f, a := d.Down(ctx, f)
	g, b := d.Down(ctx, g)
	below := mul(ctx, halt.Must(a.Pow(ctx, uint64(g.Degrees()[v]))), halt.Must(b.Pow(ctx, uint64(f.Degrees()[v]))))
	return halt.Must(d.Up(ctx, Resultant(ctx, f, g, v)).Scale(ctx, d.Quotient(ctx, d.Ring.One(), below)))
}

// split factors a monic square-free polynomial over an algebraic level.
func split(ctx context.Context, f *poly.Poly) (factors []*poly.Poly) {
	r, degrees := f.Ring(), f.Degrees()
	source := halt.Must(seed.Of(ctx, r, []*poly.Poly{f})).Stream(0, 0)
	v := slices.Index(degrees, slices.Max(degrees))
	if hasParameters(r.Field()) || r.Field().Characteristic() == 0 || int64(degrees[v]) < degrees.Degree() {
		return byNorms(ctx, f, source)
	}
	for _, part := range univariate.Over[field.Element](ctx, finite{univariate.Elements{Field: r.Field()}}).Factor(dense(ctx, f, v), source) {
		factors = append(factors, sparse(ctx, r, part.Factor, v))
	}
	return factors
}

// underNorms factors any f by way of its gcds with the factors of its norm. Those are
// square-free, since the modulus is separable, and Euclid's algorithm has few steps to swell in.
func underNorms(ctx context.Context, f *poly.Poly) (factors []multivariate.Part) {
	d := Descend(f.Ring(), false)
	for _, part := range Factor(ctx, d.norm(ctx, f)) {
		for _, g := range split(ctx, multivariate.GCD(ctx, f, d.Up(ctx, part.Factor))) {
			found := multivariate.Part{Factor: g}
			for rest := divide(ctx, f, g); rest != nil; rest = divide(ctx, f, g) {
				f, found.Exponent = rest, found.Exponent+1
			}
			factors = append(factors, found)
		}
	}
	return factors
}

// byNorms is Trager's algorithm. A simple factor of the norm of f is the norm of one
// factor of f. Those in which a variable occurs are simple once that is shifted by a
// multiple of the root, with finitely many exceptions.
func byNorms(ctx context.Context, f *poly.Poly, source *rand.Rand) (factors []*poly.Poly) {
	r, d := f.Ring(), Descend(f.Ring(), false)
	root, v := r.Constant(d.Element(ctx, d.Ring.Var(0))), 0
	for attempt := 0; !f.IsConstant(); attempt++ {
		if f.Degree() == 1 {
			return append(factors, f)
		} else if attempt == 0 && d.inBase(f) {
			continue
		}
		for v = (v + 1) % r.NumVars(); f.Degrees()[v] == 0; {
			v = (v + 1) % r.NumVars()
		}
		shift := mul(ctx, root, multiplier(ctx, d, f, v, attempt, source))
		moved := func(g, by *poly.Poly) *poly.Poly {
			return halt.Must(g.Substitute(ctx, map[int]*poly.Poly{v: halt.Must(r.Var(v).Add(ctx, by))}))
		}
		shifted := moved(f, shift)
		parts := Factor(ctx, d.norm(ctx, shifted))
		for i, part := range parts {
			if part.Exponent > 1 {
				continue
			}
			g := f
			if i < len(parts)-1 || slices.ContainsFunc(parts, func(p multivariate.Part) bool { return p.Exponent > 1 }) {
				g = halt.Must(moved(multivariate.GCD(ctx, shifted, d.Up(ctx, part.Factor)), shift.Neg()).Monic(ctx))
			}
			factors, f = append(factors, g), divide(ctx, f, g)
		}
	}
	return factors
}

// multiplier is free of v and of the root, and takes infinitely many values as the
// attempts go on. Where GF(p) has too few, it is a polynomial in something else.
func multiplier(ctx context.Context, d Descent, f *poly.Poly, v, attempt int, source *rand.Rand) *poly.Poly {
	r, k := d.Upper, d.Field
	p := k.Characteristic()
	if p == 0 || uint64(attempt) < p {
		return r.Constant(k.Int(int64(attempt)))
	}
	var free *poly.Poly
	if l, ok := Parameters(k); ok {
		free = r.Constant(k.Generators()[len(l.Base().Names())])
	}
	for w, degree := range f.Degrees() {
		if free == nil && w != v && degree > 0 {
			free = r.Var(w)
		}
	}
	if free == nil {
		free = r.Var((v + 1) % r.NumVars())
	}
	sum := r.Zero()
	for n := uint64(attempt); n > 0; n /= p {
		sum = halt.Must(mul(ctx, sum, free).Add(ctx, r.Constant(k.Int(source.Int64N(int64(p))))))
	}
	return sum
}

// finite is a tower of algebraic levels over GF(p), as a [univariate.Finite] field.
type finite struct{ univariate.Elements }

func (k finite) Degree() int {
	degree := 1
	for l, ok := Of(k.Field); ok; l, ok = Of(l.Base()) {
		degree *= int(l.Modulus.Degree())
	}
	return degree
}

func (k finite) Random(source *rand.Rand) field.Element {
	l, ok := Of(k.Field)
	if !ok {
		return k.Int(source.Int64N(int64(k.Characteristic())))
	}
	coefficients := make([]field.Element, l.Modulus.Degree())
	for i := range coefficients {
		coefficients[i] = finite{univariate.Elements{Field: l.Base()}}.Random(source)
	}
	return l.Element(unstoppable, sparse(unstoppable, l.Ring, coefficients, 0))
}

package multivariate

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Factor returns the normal irreducible factors of f ≠ 0, in no order; see [CanFactor].
func Factor(ctx context.Context, f *poly.Poly) (factors []Part) {
	e := engineOf(ctx, f)
	low, f := e.strip(f)
	factors = e.variableParts(low)
	for _, part := range e.squarefree(f) {
		for _, g := range e.split(part.Factor) {
			factors = append(factors, Part{g, part.Exponent})
		}
	}
	return factors
}

// split factors a normal square-free polynomial that no variable divides.
func (e engine) split(f *poly.Poly) (factors []*poly.Poly) {
	if f.Degree() == 1 {
		return []*poly.Poly{f}
	}
	s := halt.Must(seed.Of(e.ctx, e.ring, []*poly.Poly{f}))
	p, variables := e.field.Characteristic(), occurring(f)
	if l, ok := e.lineOf(f); ok {
		return l.split(f, s.Stream(1, 0))
	}
	if f.IsHomogeneous() {
		degrees := f.Degrees()
		v := slices.Index(degrees, slices.Max(degrees))
		for _, g := range e.split(e.normal(e.rewrite(f, func(m poly.Monomial) { m[v] = 0 }))) {
			factors = append(factors, e.normal(halt.Must(g.Homogenize(e.ctx, v))))
		}
		return factors
	}
	fr := e.chooseFrame(variables, func(fr frame) int64 {
		degree := regularDegree(fr, f)
		if p > 0 && degree > 0 && uint64(degree)%p == 0 && e.derivativeInT(fr, f).IsZero() {
			return -1
		}
		return degree
	})
	degree := regularDegree(fr, f)
	if degree == 1 {
		return []*poly.Poly{f}
	}
	if p == 0 {
		return e.splitOverIntegers(fr, f, s)
	}
	if p <= uint64(degree) { // factors that are inseparable in t get another frame
		if g := e.gcd(f, e.derivativeInT(fr, f)); !g.IsConstant() {
			return append(e.split(g), e.split(e.divide(f, g))...)
		}
	}
	return e.splitOverFinite(fr, f, s.Stream(1, 0))
}

func (l line) split(f *poly.Poly, source *rand.Rand) (factors []*poly.Poly) {
	if !l.field.IsRational() {
		in := l.embed(l.domainOf(0, source), source)
		for _, part := range in.Factor(l.residues(in, f), source) {
			factors = append(factors, onLine(l, part.Factor, in.element))
		}
		return factors
	}
	for _, part := range univariate.OverIntegers(l.ctx).Factor(l.integers(f)) {
		factors = append(factors, onLine(l, part.Factor, l.field.BigInt))
	}
	return factors
}

// derivativeInT returns t times the derivative of f in t.
func (e engine) derivativeInT(fr frame, f *poly.Poly) *poly.Poly {
	low, _, _ := fr.span(f)
	b := e.ring.NewBuilder(f.Len())
	for c, m := range f.Terms() {
		b.Add(e.field.Mul(c, e.field.Int(fr.weight(m)-low)), m)
	}
	return halt.Must(b.Poly(e.ctx))
}

// splitOverFinite factors in a field with enough points, and joins conjugate factors.
func (e engine) splitOverFinite(fr frame, f *poly.Poly, source *rand.Rand) []*poly.Poly {
	inputs := []sparse[field.Element]{e.enter(fr, f)}
	for attempt := 0; ; attempt++ {
		d := e.finiteDomain(inputs, attempt, source)
		found := d.factor(d.images(inputs)[0], source)
		if len(found) == 1 {
			return []*poly.Poly{f}
		}
		var factors []*poly.Poly
		for len(found) > 0 {
			var orbit []sparse[uint64]
			for g := found[0]; len(orbit) == 0 || !equal(g, orbit[0]); {
				orbit, found = append(orbit, g), slices.DeleteFunc(found, func(h sparse[uint64]) bool { return equal(g, h) })
				g = mapped(g, d.conjugate)
			}
			factors = append(factors, e.descend(d, fr, d.product(orbit)))
		}
		if factors != nil && e.product(factors).Equal(f) {
			return factors
		}
	}
}

// factor returns what must be the irreducible factors of f if they multiply to f,
// or nil after bad luck. A single one only says that f is irreducible.
func (d domain[E]) factor(f sparse[E], source *rand.Rand) []sparse[E] {
	in := d.interpolation([]sparse[E]{f}, d.randomCoordinates(len(f.lead())))
	var images [][]E
	for _, part := range d.Factor(d.inT(f, in.anchor), source) {
		if images = append(images, part.Factor); part.Exponent > 1 {
			return nil
		}
	}
	if len(images) == 1 {
		return []sparse[E]{f}
	}
	return in.run(images, d.factorSolver)
}

// anchorBits is the size of the first integer anchor. A small one keeps the image
// small, and a large one keeps its factors and terms those of the polynomial.
const anchorBits = 10

// splitOverIntegers factors an image over Z, and lifts its factors modulo primes.
func (e engine) splitOverIntegers(fr frame, f *poly.Poly, s seed.Seed) (factors []*poly.Poly) {
	inputs, z := []sparse[field.Element]{e.enter(fr, f)}, univariate.OverIntegers(e.ctx)
	primes, source := lifting.NewPrimes(e.ctx, s), s.Stream(1, 0)
	anchor := make([]int64, len(fr.variables)+1)
	for attempt := 0; ; attempt++ {
		for j := range anchor {
			anchor[j] = 2 + source.Int64N(1<<min(anchorBits+4*attempt, 60))
		}
		parts := z.Factor(e.integerImage(inputs[0], anchor))
		if slices.ContainsFunc(parts, func(part univariate.Part[*big.Int]) bool { return part.Exponent > 1 }) {
			continue
		}
		irreducible := len(parts) == 1
		modulo := func(d domain[uint64], images []sparse[uint64]) []sparse[uint64] {
			m := modular.New(d.K.Characteristic())
			var coordinates []uint64
			for _, a := range anchor {
				coordinates = append(coordinates, m.Int64(a))
			}
			if slices.Contains(coordinates, 0) {
				return nil
			}
			var known [][]uint64
			for _, part := range parts {
				known = append(known, d.Monic(z.Image(part.Factor, m)))
			}
			found := d.interpolation(images, coordinates).run(known, d.factorSolver)
			if irreducible = len(found) == 1; irreducible {
				return nil
			}
			return found
		}
		accept := func(found []*poly.Poly) bool {
			factors = found
			return e.product(found).Equal(f)
		}
		if !irreducible && e.overPrimes(fr, inputs, primes, source, modulo, accept) {
			return factors
		}
		if irreducible {
			return []*poly.Poly{f}
		}
	}
}

package multivariate

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// GCD returns the normal greatest common divisor.
func GCD(ctx context.Context, f, g *poly.Poly) *poly.Poly { return engineOf(ctx, f).gcd(f, g) }

func (e engine) gcd(f, g *poly.Poly) *poly.Poly {
	if f.IsZero() || g.IsZero() {
		return e.normal(e.sub(f, g))
	}
	a, f := e.strip(f)
	b, g := e.strip(g)
	common := e.ring.Monomial(a.Colon(a.Colon(b)))
	if f.Degrees().Coprime(g.Degrees()) || e.evidentlyCoprime(f, g) {
		return common
	}
	// Polynomials in x^k have their gcd in x^k too.
	strides := make([]int64, len(a))
	for _, h := range []*poly.Poly{f, g} {
		for _, m := range h.Terms() {
			for v, x := range m {
				if strides[v] != 1 {
					strides[v] = gcd(int64(x), strides[v])
				}
			}
		}
	}
	rescale := func(h *poly.Poly, op func(x, stride uint32) uint32) *poly.Poly {
		if slices.Max(strides) == 1 {
			return e.normal(h)
		}
		return e.normal(e.rewrite(h, func(m poly.Monomial) {
			for v, s := range strides {
				m[v] = op(m[v], uint32(max(s, 1)))
			}
		}))
	}
	deflate := func(x, stride uint32) uint32 { return x / stride }
	h := e.strippedGCD(rescale(f, deflate), rescale(g, deflate))
	return e.mul(common, rescale(h, func(x, stride uint32) uint32 { return x * stride }))
}

// A degree above lacunaryFrom, and lacunaryRatio times the number of terms, is too
// high for dense images.
const lacunaryFrom, lacunaryRatio = 1 << 12, 64

// A divider is an extension with its own way to a gcd, which returns nil where it has none.
type divider interface {
	GCD(ctx context.Context, f, g *poly.Poly) *poly.Poly
}

// extendedGCD serves the fields that have no images in machine words here.
func (e engine) extendedGCD(f, g *poly.Poly) (h *poly.Poly) {
	if x, ok := e.field.Extension().(divider); ok {
		h = x.GCD(e.ctx, f, g)
	}
	if h == nil && len(occurring(f, g)) > 1 {
		h = e.evaluatedGCD(f, g)
	}
	if h == nil {
		return e.remainderGCD(f, g)
	}
	return e.normal(h)
}

// strippedGCD takes normal polynomials that no variable divides.
func (e engine) strippedGCD(f, g *poly.Poly) *poly.Poly {
	if f.Equal(g) {
		return f
	}
	if int64(slices.Max(f.Degrees().LCM(g.Degrees()))) > max(lacunaryFrom, lacunaryRatio*int64(f.Len()+g.Len())) {
		return e.remainderGCD(f, g)
	}
	if !CanFactor(e.field) {
		return e.extendedGCD(f, g)
	}
	if l, ok := e.lineOf(f, g); ok && !e.field.IsRational() {
		source := rand.New(rand.NewPCG(0, 0)) // it only picks a root
		in := e.embed(e.domainOf(0, source), source)
		return onLine(l, in.GCD(l.residues(in, f), l.residues(in, g)), in.element)
	} else if ok {
		return onLine(l, univariate.OverIntegers(e.ctx).GCD(l.integers(f), l.integers(g)), e.field.BigInt)
	}
	if f.Len() > g.Len() {
		f, g = g, f
	}
	fr := e.chooseFrame(occurring(f, g), func(fr frame) int64 {
		low, high, regular := fr.span(g)
		if from, to, first := fr.span(f); regular || first {
			return high - low + to - from
		}
		return -1
	})
	if regularDegree(fr, f) < 0 {
		f, g = g, f
	}
	return e.interpolatedGCD(fr, f, g)
}

// interpolatedGCD needs that one term of f leads. Then no image has a gcd of lower
// degree than the true one, so a common divisor of that degree is the greatest.
func (e engine) interpolatedGCD(fr frame, f, g *poly.Poly) (h *poly.Poly) {
	inputs := []sparse[field.Element]{e.enter(fr, f), e.enter(fr, g)}
	var degree int64
	var complement bool // it is the cofactor that is found, since its degree is lower
	modulo := func(d domain[uint64], images []sparse[uint64]) []sparse[uint64] {
		in := d.interpolation(images, d.randomCoordinates(len(fr.variables)+1))
		a := d.Monic(d.inT(images[0], in.anchor))
		image := d.GCD(a, d.inT(images[1], in.anchor))
		if degree, complement = int64(len(image)-1), 2*len(image) > len(a)+1; complement {
			image = d.Quo(a, image)
		}
		if len(image) == 1 {
			return []sparse[uint64]{{[][]int32{make([]int32, len(in.reach))}, image}}
		}
		return in.run([][]uint64{image}, func(y axis[uint64]) solver[uint64] { return d.gcdSolver(y, complement) })
	}
	accept := func(found []*poly.Poly) bool {
		if h = found[0]; h == nil {
			return false
		}
		if !complement && h.IsConstant() {
			return true
		}
		cofactor := e.divide(f, h)
		if complement {
			h = cofactor
		}
		return cofactor != nil && regularDegree(fr, h) == degree && e.divide(g, h) != nil
	}
	s := halt.Must(seed.Of(e.ctx, e.ring, []*poly.Poly{f, g}))
	primes, source := lifting.NewPrimes(e.ctx, s), s.Stream(1, 0)
	for attempt := 0; ; attempt++ {
		if !e.field.IsRational() {
			in := e.finiteDomain(inputs, attempt, source)
			found := modulo(in.domain, in.images(inputs))
			if found != nil && accept([]*poly.Poly{e.descend(in, fr, found[0])}) {
				return e.normal(h)
			}
		} else if e.overPrimes(fr, inputs, primes, source, modulo, accept) {
			return e.normal(h)
		}
	}
}

// gcdSolver interpolates the gcd, or its cofactor in the first input, from lines.
// The first plane shows which powers of y occur, and the others take fewer lines.
func (d domain[E]) gcdSolver(y axis[E], complement bool) solver[E] {
	nodes, seen := []E{y.anchor}, map[E]bool{y.anchor: true}
	for len(nodes) <= y.degree {
		if a := d.random(); !seen[a] {
			nodes, seen[a] = append(nodes, a), true
		}
	}
	var powers, weights grid[E]
	low, high, first := 0, y.degree, true
	prepare := func(width int) {
		nodes, powers, weights = nodes[:high-low+1], nil, d.grid(high-low+1, high-low+1)
		d.Lagrange(nodes, func(i int, basis []E) {
			powers = append(powers, d.Powers(nodes[i], width))
			addColumn(d.K, weights, i, d.Scale(basis, d.K.Mul(powers[i][y.lead], d.K.Inv(powers[i][low]))))
		})
	}
	return func(images []grid[E], known [][]E) ([]grid[E], [][]int) {
		width := max(len(images[0][0]), len(images[1][0]))
		if first {
			prepare(width)
		}
		values := d.grid(len(known[0]), len(nodes))
		for i := range nodes {
			image := known[0]
			if i > 0 || first {
				a, b := d.apply(images[0], powers[i][:len(images[0][0])]), d.apply(images[1], powers[i][:len(images[1][0])])
				if image = d.GCD(a, d.Trim(b)); complement {
					image = d.Monic(d.Quo(a, image))
				}
			}
			if len(image) != len(known[0]) || i == 0 && !slices.Equal(image, known[0]) {
				return nil, nil
			}
			addColumn(d.K, values, i, image)
		}
		divisor := d.grid(len(values), y.degree+1)
		for i, row := range values {
			copy(divisor[i][low:], d.apply(weights, row))
		}
		if first {
			low, high = extent(divisor)
			first = false
			prepare(width)
		}
		return []grid[E]{divisor}, nil
	}
}

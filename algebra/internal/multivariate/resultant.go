package multivariate

import (
	"context"
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// Below evaluatedFrom a remainder sequence has too few steps to swell.
	evaluatedFrom = 3
	// Evaluation pays while the result may have at most pointsPerPair monomials for
	// each pair of terms of the operands; beyond that it is likely to be sparse.
	pointsPerPair = 16
	// In the plane a result fills its box, so evaluation pays for up to so many steps: a second for each prime.
	planeSteps = 1e9
)

// Resultant returns the determinant of Sylvester's matrix in variable v, and 0 if f or g is 0.
func Resultant(ctx context.Context, f, g *poly.Poly, v int) *poly.Poly {
	e := engineOf(ctx, f)
	m, n := degreeIn(f, v), degreeIn(g, v)
	switch {
	case m < 0 || n < 0:
		return e.ring.Zero()
	case m == 0:
		return e.pow(f, n)
	case n == 0:
		return e.pow(g, m)
	}
	b, p := e.resultantBox(f, g, v), e.field.Characteristic()
	if !IsDenseResultant(f, g, v) {
		return e.remainderResultant(f, g, v)
	}
	if p == 0 {
		return b.overRationals(f, g)
	}
	return b.overFinite(f, g)
}

// IsDenseResultant reports whether [Resultant] interpolates, which bounds its time.
func IsDenseResultant(f, g *poly.Poly, v int) bool {
	m, n := float64(degreeIn(f, v)), float64(degreeIn(g, v))
	if f.Ring().Field().Extension() != nil || min(m, n) < evaluatedFrom {
		return false
	}
	b := engine{}.resultantBox(f, g, v)
	return max(b.volume, m, n) <= pointsPerPair*float64(f.Len())*float64(g.Len()) || len(b.variables) <= 2 && b.volume*m*n <= planeSteps
}

// A box bounds the exponents in the resultant in variable v.
type box struct {
	engine
	v         int
	variables []int
	sides     []float64
	volume    float64
}

func (e engine) resultantBox(f, g *poly.Poly, v int) box {
	b := box{engine: e, v: v, volume: 1}
	s, t := f.Degrees(), g.Degrees()
	m, n := float64(s[v]), float64(t[v])
	bezout := n*float64(f.Degree()) + m*float64(g.Degree()) - m*n
	for _, w := range occurring(f, g) {
		if w != v {
			b.variables, b.sides = append(b.variables, w), append(b.sides, min(n*float64(s[w])+m*float64(t[w]), bezout)+1)
			b.volume *= b.sides[len(b.sides)-1]
		}
	}
	return b
}

// image returns the coefficients of the resultant in a finite field. It evaluates
// the variables one by one, at points where both degrees are kept.
func (b box) image(d domain[uint64], f, g *poly.Poly) []uint64 {
	m := modular.New(d.K.Characteristic())
	var inputs [2]sparse[uint64]
	for i, h := range []*poly.Poly{f, g} {
		for c, monomial := range h.Terms() {
			row := []int32{int32(monomial[b.v])}
			for _, w := range b.variables {
				row = append(row, int32(monomial[w]))
			}
			inputs[i].add(row, residue(m, c))
		}
		inputs[i] = sorted(b.ctx, inputs[i])
	}
	return d.resultant(inputs, b.sides)
}

// resultant returns the coefficients in a box, the last variable varying slowest,
// or nil if a leading coefficient is 0.
func (d domain[E]) resultant(inputs [2]sparse[E], sides []float64) []E {
	var zero E
	j := len(sides)
	for _, f := range inputs {
		i := len(f.exponents) - 1
		for i > 0 && f.coefficients[i] == zero {
			i--
		}
		if f.coefficients[i] == zero || f.exponents[i][0] != f.lead()[0] {
			return nil
		}
	}
	if j == 0 {
		return []E{d.Resultant(d.dense(inputs[0]), d.dense(inputs[1]))}
	}
	var nodes []E
	var values [][]E
	seen, reach := map[E]bool{}, max(inputs[0].degree(j), inputs[1].degree(j))
	for len(nodes) < int(sides[j-1]) {
		a := d.random()
		if seen[a] {
			continue
		}
		seen[a] = true
		powers := d.Powers(a, reach+1)
		if value := d.resultant([2]sparse[E]{d.substitute(inputs[0], j, powers), d.substitute(inputs[1], j, powers)}, sides[:j-1]); value != nil {
			nodes, values = append(nodes, a), append(values, value)
		}
	}
	sums := d.grid(len(values[0]), len(nodes))
	d.Lagrange(nodes, func(i int, basis []E) {
		for at, c := range values[i] {
			d.K.AddMultiple(sums[at], c, basis)
		}
	})
	var coefficients []E
	for power := range nodes {
		coefficients = append(coefficients, column(sums, power)...)
	}
	return coefficients
}

// substitute puts a value, given by its powers, for the last variable that counts.
func (d domain[E]) substitute(f sparse[E], j int, powers []E) sparse[E] {
	return d.collect(f, j-1, func(c E, row []int32) E { return d.K.Mul(c, powers[row[j]]) })
}

func (b box) polynomial(coefficient func(i int) field.Element) *poly.Poly {
	builder, m := b.ring.NewBuilder(0), b.monomial()
	for i := range int(b.volume) {
		rest := i
		for j, w := range b.variables {
			m[w], rest = uint32(rest%int(b.sides[j])), rest/int(b.sides[j])
		}
		if c := coefficient(i); !c.IsZero() {
			builder.Add(c, m)
		}
	}
	return halt.Must(builder.Poly(b.ctx))
}

func (b box) overFinite(f, g *poly.Poly) *poly.Poly {
	// The leading coefficients vanish at no more points than their degrees allow.
	need := 2 * (slices.Max(append([]float64{0}, b.sides...)) + float64(f.Degree()+g.Degree()))
	image := b.image(b.domainOf(math.Log2(need), seed.Seed{}.Stream(0, 0)), f, g)
	return b.polynomial(func(i int) field.Element { return b.field.Int(int64(image[i])) })
}

// overRationals takes enough primes for the product of the 1-norms of the rows.
func (b box) overRationals(f, g *poly.Poly) *poly.Poly {
	var need float64
	unit, normal := b.ring.One(), []*poly.Poly{b.normal(f), b.normal(g)}
	for i, h := range []*poly.Poly{f, g} {
		rows, height := degreeIn(normal[1-i], b.v), 0
		for c := range normal[i].Terms() {
			height = max(height, c.BitLen())
		}
		need += float64(rows) * (float64(height) + math.Log2(float64(h.Len())))
		ratio := halt.Must(b.field.Div(h.LeadingCoefficient(), normal[i].LeadingCoefficient()))
		unit = b.mul(unit, b.pow(b.ring.Constant(ratio), rows))
	}
	halt.On(bignum.CheckBits(b.ctx, need))
	halt.On(work.Reserve(b.ctx, "this resultant", b.volume*need/2))
	s := halt.Must(seed.Of(b.ctx, b.ring, normal))
	primes, source := lifting.NewPrimes(b.ctx, s), s.Stream(1, 0)
	var moduli []modular.Modulus
	var images [][]uint64
	for bits := 0.0; bits < need+2; {
		work.Progress(b.ctx, "resultant: %.0f of %.0f bits", bits, need+2)
		m := primes.Wide()
		if image := b.image(b.domain(&univariate.Prime{Modulus: m}, source), normal[0], normal[1]); image != nil {
			moduli, images, bits = append(moduli, m), append(images, image), bits+math.Log2(float64(m.P))
		}
	}
	integers := halt.Must(lifting.Integers(b.ctx, moduli, images))
	return b.mul(unit, b.polynomial(func(i int) field.Element { return b.field.BigInt(integers[i]) }))
}

package univariate

import (
	"math"
	"math/bits"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Factor returns the monic irreducible factors of f ≠ 0 over a [Finite] field.
// Chance decides only their order and the time taken.
func (r Ring[E]) Factor(f []E, source *rand.Rand) (factors []Part[E]) {
	for _, part := range r.Squarefree(f) {
		for _, g := range r.splitAll(r.distinctDegrees(part.Factor), source) {
			factors = append(factors, Part[E]{g, part.Exponent})
		}
	}
	return factors
}

// Roots returns the distinct roots of f ≠ 0 in a [Finite] field, in no order.
func (r Ring[E]) Roots(f []E, source *rand.Rand) (roots []E) {
	var zero E
	linear := r.GCD(f, r.Sub(r.frobenius(r.Divisor(f), r.x()), r.x()))
	for _, g := range r.equalDegree(nil, linear, 1, nil, source) {
		roots = append(roots, r.K.Sub(zero, g[0]))
	}
	return roots
}

func (r Ring[E]) x() []E { return []E{r.K.Int(0), r.K.Int(1)} }

// frobenius returns f^q modulo m, where q is the size of the field.
func (r Ring[E]) frobenius(m *Divisor[E], f []E) []E {
	for range r.K.(Finite[E]).Degree() {
		f = m.Pow(f, r.K.Characteristic())
	}
	return f
}

// composer returns the map f ↦ f(h) modulo m, tuned for so many uses (Brent and Kung).
func (r Ring[E]) composer(m *Divisor[E], h []E, uses int) func([]E) []E {
	n := len(m.g) - 1
	width := min(n, int(math.Sqrt(float64(n)*float64(uses)))+1)
	table, power := Zeros[E](r.ctx, int64(n)*int64(width)), r.One()
	for j := range width {
		for i, c := range power {
			table[i*width+j] = c
		}
		power = m.Mul(power, h)
	}
	return func(f []E) (sum []E) {
		for low := (len(f) - 1) / width * width; low >= 0; low -= width {
			halt.Poll(r.ctx)
			block := make([]E, n)
			for i := range block {
				block[i] = r.K.Dot(f[low:min(len(f), low+width)], table[i*width:])
			}
			sum = r.Add(m.Mul(sum, power), block)
		}
		return sum
	}
}

// frobeniusMap returns f ↦ f^q modulo m by the cheaper way, given xq = x^q.
func (r Ring[E]) frobeniusMap(m *Divisor[E], xq []E, uses int) func([]E) []E {
	squarings := r.K.(Finite[E]).Degree() * (bits.Len64(r.K.Characteristic()) - 1)
	if squarings*squarings*uses < 2*len(m.g) {
		return func(f []E) []E { return r.frobenius(m, f) }
	}
	return r.composer(m, xq, uses)
}

// A layer is the product of the irreducible factors of one degree.
type layer[E any] struct {
	product []E
	degree  int
	xq      []E // x^q modulo a multiple of the product
}

// distinctDegrees splits a monic square-free f by the baby steps and giant steps
// of Kaltofen and Shoup: factors of degree dividing j - i divide x^(q^j) - x^(q^i).
func (r Ring[E]) distinctDegrees(f []E) (layers []layer[E]) {
	m := r.Divisor(f)
	stride := int(math.Sqrt(float64(len(f)/2))) + 1
	xq := r.frobenius(m, r.x())
	babies, step := [][]E{r.x(), xq}, r.frobeniusMap(m, xq, stride)
	for len(babies) <= stride {
		babies = append(babies, step(babies[len(babies)-1]))
	}
	giant := babies[stride]
	var leap func([]E) []E
	for done := 0; 2*(done+1) < len(f); done += stride {
		if len(f) > reportFrom {
			work.Progress(r.ctx, "factoring: degree %d is left, with no factor up to degree %d", len(f)-1, done)
		}
		if done == stride {
			leap = r.composer(m, giant, stride)
		}
		if done > 0 {
			giant = leap(giant)
		}
		left, interval := r.Divisor(f), r.One()
		for _, baby := range babies[:stride] {
			interval = left.Mul(interval, left.Rem(r.Sub(giant, baby)))
		}
		found := r.GCD(f, interval)
		f = r.Quo(f, found)
		for i := stride - 1; i >= 0 && len(found) > 1; i-- {
			if g := r.GCD(r.Sub(giant, babies[i]), found); len(g) > 1 {
				layers = append(layers, layer[E]{g, done + stride - i, xq})
				found = r.Quo(found, g)
			}
		}
	}
	if len(f) > 1 {
		layers = append(layers, layer[E]{f, len(f) - 1, xq})
	}
	return layers
}

// reportFrom is the degree from which factoring takes long enough to report on.
const reportFrom = 200

func (r Ring[E]) splitAll(layers []layer[E], source *rand.Rand) (factors [][]E) {
	for _, l := range layers {
		factors = r.equalDegree(factors, l.product, l.degree, l.xq, source)
	}
	return factors
}

// equalDegree appends the factors of f, which all have the given degree (Cantor
// and Zassenhaus). The trace of a random element to the prime field is a random
// residue modulo each factor, and its quadratic character tells them apart.
func (r Ring[E]) equalDegree(factors [][]E, f []E, degree int, xq []E, source *rand.Rand) [][]E {
	if len(f) == 1 {
		return factors
	}
	if len(f) == degree+1 {
		return append(factors, f)
	}
	k, m := r.K.(Finite[E]), r.Divisor(f)
	p := k.Characteristic()
	var step func([]E) []E
	if degree > 1 {
		xq = m.Rem(xq)
		step = r.frobeniusMap(m, xq, degree)
	}
	trace := func(a []E, terms int, conjugate func([]E) []E) []E {
		sum := a
		for range terms - 1 {
			sum = r.Add(conjugate(sum), a)
		}
		return sum
	}
	for {
		a := make([]E, len(f)-1)
		for i := range a {
			a[i] = k.Random(source)
		}
		a = trace(trace(r.Trim(a), degree, step), k.Degree(), func(a []E) []E { return m.Pow(a, p) })
		if g := r.GCD(f, r.Sub(m.Pow(a, p/2), r.One())); len(g) > 1 && len(g) < len(f) {
			return r.equalDegree(r.equalDegree(factors, g, degree, xq, source), r.Quo(f, g), degree, xq, source)
		}
	}
}

package multivariate

import (
	"math"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

func (e engine) domain(k univariate.Finite[uint64], source *rand.Rand) domain[uint64] {
	return domain[uint64]{univariate.Over[uint64](e.ctx, k), e.ctx, func() (a uint64) {
		for a == 0 {
			a = k.Random(source)
		}
		return a
	}}
}

const (
	// A field is first given pointsPerDegree elements for each degree, and in three
	// or more variables at least leastPoints.
	pointsPerDegree, leastPoints = 16, 2000
	// bitsPerFailure is how fast it grows once two attempts have failed.
	bitsPerFailure = 5
	mostFieldBits  = 62
)

// finiteDomain returns the field, or an extension if that has too few points for the inputs.
func (e engine) finiteDomain(inputs []sparse[field.Element], attempt int, source *rand.Rand) embedding {
	need := 1
	for _, f := range inputs {
		for j := range f.lead() {
			need = max(need, pointsPerDegree*f.degree(j))
		}
		if len(f.lead()) > 3 {
			need = max(need, leastPoints, len(f.exponents)/4)
		}
	}
	return e.embed(e.domainOf(math.Log2(float64(need))+bitsPerFailure*float64(max(0, attempt-1)), source), source)
}

// domainOf returns the least extension of the field with 2^bits elements, or the largest there is.
func (e engine) domainOf(bits float64, source *rand.Rand) domain[uint64] {
	m := modular.New(e.field.Characteristic())
	n := degreeOf(e.field)
	each := float64(n) * math.Log2(float64(m.P))
	if degree := n * max(1, int(min(math.Ceil(bits/each), (mostFieldBits-0.01)/each))); degree > 1 {
		return e.domain(univariate.NewGalois(e.ctx, m, degree), source)
	}
	return e.domain(&univariate.Prime{Modulus: m}, source)
}

// residue reduces an integer, or an element of GF(p).
func residue(m modular.Modulus, c field.Element) uint64 {
	if n, small := c.Int64(); small {
		return m.Int64(n)
	}
	return m.Int(c.Num())
}

func reduceAll(inputs []sparse[field.Element], p uint64) (images []sparse[uint64]) {
	m := modular.New(p)
	for _, f := range inputs {
		images = append(images, mapped(f, func(c field.Element) uint64 { return residue(m, c) }))
	}
	return images
}

// descend returns f as a polynomial over the field, or nil if it is none.
func (e engine) descend(in embedding, fr frame, f sparse[uint64]) *poly.Poly {
	if slices.ContainsFunc(f.coefficients, func(c uint64) bool { return !in.holds(c) }) {
		return nil
	}
	return e.leave(fr, f.exponents, func(i int) field.Element { return in.element(f.coefficients[i]) })
}

// marginBits is how far below the modulus all coefficients must be for a lift to be worth a check.
const marginBits = 6

// overPrimes lifts divisors of the first input from primes until accept takes them.
// It reports false if modulo returns nil, or supports that differ.
// Times the leading coefficient of that input, they have integer coefficients.
func (e engine) overPrimes(fr frame, inputs []sparse[field.Element], primes *lifting.Primes, source *rand.Rand,
	modulo func(domain[uint64], []sparse[uint64]) []sparse[uint64], accept func([]*poly.Poly) bool,
) bool {
	var first []sparse[uint64]
	var moduli []modular.Modulus
	var images [][]uint64
	bits := 0.0
	for next := 1; ; {
		m := primes.Wide()
		reduced := reduceAll(inputs, m.P)
		lead := reduced[0].coefficients[len(reduced[0].coefficients)-1]
		if lead == 0 {
			continue
		}
		d := e.domain(&univariate.Prime{Modulus: m}, source)
		divisors := modulo(d, reduced)
		if first == nil {
			first = divisors
		}
		if divisors == nil || !slices.EqualFunc(first, divisors, sameSupport) {
			return false
		}
		var image []uint64
		for _, g := range divisors {
			image = append(image, d.Scale(g.coefficients, lead)...)
		}
		moduli, images, bits = append(moduli, m), append(images, image), bits+math.Log2(float64(m.P))
		if len(moduli) < next {
			continue
		}
		next += next/4 + 1
		work.Progress(e.ctx, "lifting coefficients from %d primes", len(moduli))
		integers := halt.Must(lifting.Integers(e.ctx, moduli, images))
		if float64(univariate.Height(integers)+marginBits) > bits {
			continue
		}
		var lifted []*poly.Poly
		for _, g := range divisors {
			lifted = append(lifted, e.leave(fr, g.exponents, func(i int) field.Element { return e.field.BigInt(integers[i]) }))
			integers = integers[len(g.exponents):]
		}
		if accept(lifted) {
			return true
		}
	}
}

// integerImage returns f over Z at the coordinates, as a polynomial in t.
func (e engine) integerImage(f sparse[field.Element], coordinates []int64) []*big.Int {
	// By Horner's rule in one variable after another, since the terms are sorted.
	var sum func(from, to, j int) *big.Int
	sum = func(from, to, j int) *big.Int {
		if j == len(coordinates) {
			return f.coefficients[from].Num()
		}
		total, base := new(big.Int), big.NewInt(coordinates[j])
		for to > from {
			start, power := to-1, f.exponents[to-1][j]
			for start > from && f.exponents[start-1][j] == power {
				start--
			}
			if start > from {
				power -= f.exponents[start-1][j]
			}
			total.Add(total, sum(start, to, j+1))
			if to = start; power == 1 {
				total.Mul(total, base)
			} else if power > 1 {
				total = halt.Must(bignum.Mul(e.ctx, total, halt.Must(bignum.Pow(e.ctx, base, uint64(power)))))
			}
		}
		return total
	}
	image := slices.Repeat([]*big.Int{new(big.Int)}, int(f.lead()[0])+1)
	for from, to := 0, 0; from < len(f.exponents); from = to {
		halt.Poll(e.ctx)
		for to < len(f.exponents) && f.exponents[to][0] == f.exponents[from][0] {
			to++
		}
		image[f.exponents[from][0]] = sum(from, to, 1)
	}
	return image
}

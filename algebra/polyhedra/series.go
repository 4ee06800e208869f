package polyhedra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/cyclotomic"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Series is a polynomial in t over a product of binomials 1 − t^d. Its form depends only on its
// value: lowest terms, but for the factors that complete the binomials. The zero Series is 0.
type Series struct{ f cyclotomic.Fraction }

// NewSeries takes the coefficients of the numerator from the constant up, and the d of each binomial.
func NewSeries(ctx context.Context, numerator []*big.Int, denominator []int) (Series, error) {
	if slices.Contains(numerator, nil) {
		return Series{}, errors.New("the numerator has a missing coefficient")
	}
	for _, d := range denominator {
		if d < 1 || d > work.MaxList {
			return Series{}, fmt.Errorf("a factor 1 - t^d of the denominator needs d from 1 to %d, not %d", work.MaxList, d)
		}
	}
	f := cyclotomic.Fraction{Degrees: denominator}
	for _, c := range copies.Ints(numerator) {
		f.Numerator = append(f.Numerator, exact.Wide(c))
	}
	f, err := f.Reduced(ctx)
	return Series{f}, err
}

// Numerator returns the coefficients from the constant up.
func (s Series) Numerator() []*big.Int {
	return own(exact.Tabulate(len(s.f.Numerator), func(i int) exact.Int { return s.f.Numerator[i] }))
}

// Denominator returns the d of each factor 1 − t^d, in ascending order.
func (s Series) Denominator() []int { return append([]int{}, s.f.Degrees...) }

// Equal reports whether two series are the same.
func (s Series) Equal(r Series) bool {
	return slices.Equal(s.f.Degrees, r.f.Degrees) &&
		slices.EqualFunc(s.f.Numerator, r.f.Numerator, func(a, b exact.Int) bool { return a.Cmp(b) == 0 })
}

// Coefficient returns that of t^n. Its time grows with the length of n.
func (s Series) Coefficient(ctx context.Context, n *big.Int) (*big.Int, error) {
	if n.Sign() < 0 {
		return new(big.Int), nil
	}
	c, err := s.f.Coefficient(ctx, n)
	return copies.Int(c.Big()), err
}

// QuasiPolynomial returns the one that gives the coefficients: all of them if the numerator has
// a lower degree than the denominator, as for a cone, and otherwise all but the first few.
func (s Series) QuasiPolynomial(ctx context.Context) (QuasiPolynomial, error) {
	const bytesPerCoefficient = 200
	period, length := cyclotomic.Period(s.f.Degrees...), len(s.f.Degrees)
	if err := work.ReserveList(ctx, "the quasi-polynomial, whose period is long,", float64(period)*float64(length), bytesPerCoefficient); err != nil {
		return QuasiPolynomial{}, err
	}
	first := len(s.f.Numerator)
	series, err := s.f.Expand(ctx, first+period*length)
	constituents := make([][]*big.Rat, period)
	for n := first; n < first+period && err == nil; n++ {
		values := make([]exact.Int, length)
		for j := range values {
			values[j] = series[n+j*period]
		}
		constituents[n%period], err = interpolate(values, n, period), ctx.Err()
	}
	if err != nil {
		return QuasiPolynomial{}, err
	}
	return shortest(constituents), nil
}

// interpolate returns the polynomial with the given values at first, first + step, …, by Newton's differences.
func interpolate(values []exact.Int, first, step int) []*big.Rat {
	for j := 1; j < len(values); j++ {
		for i := len(values) - 1; i >= j; i-- {
			values[i] = values[i].Add(values[i-1].Neg())
		}
	}
	var f []exact.Int
	denominator := exact.Word(1)
	for j, difference := range slices.Backward(values) {
		// f becomes the difference plus f·(t − node)/((j + 1)·step).
		if len(f) > 0 {
			denominator = denominator.Mul(exact.Word(int64((j + 1) * step)))
		}
		f = slices.Insert(f, 0, difference.Mul(denominator))
		for i := 1; i < len(f); i++ {
			f[i-1] = f[i-1].Add(f[i].Mul(exact.Word(int64(-first - j*step))))
		}
	}
	coefficients := make([]*big.Rat, len(f))
	for i, c := range f {
		coefficients[i] = c.Over(denominator)
	}
	return coefficients
}

// A QuasiPolynomial is a function on the integers that is a polynomial, its constituent, on each
// class modulo a period. The zero QuasiPolynomial is 0.
type QuasiPolynomial struct{ constituents [][]*big.Rat }

// NewQuasiPolynomial takes the constituents for the residues 0, 1, …, each as its coefficients
// from the constant up.
func NewQuasiPolynomial(constituents [][]*big.Rat) (QuasiPolynomial, error) {
	if len(constituents) == 0 || slices.Contains(slices.Concat(constituents...), nil) {
		return QuasiPolynomial{}, errors.New("a quasi-polynomial needs a polynomial for each residue, and at least one")
	}
	return shortest(QuasiPolynomial{constituents}.Constituents()), nil
}

// shortest trims the constituents, and finds their least period.
func shortest(constituents [][]*big.Rat) QuasiPolynomial {
	for r, f := range constituents {
		for len(f) > 0 && f[len(f)-1].Sign() == 0 {
			f = f[:len(f)-1]
		}
		constituents[r] = f
	}
	n, period := len(constituents), 1
	for n%period != 0 || !slices.EqualFunc(constituents[period:], constituents[:n-period], sameFractions) {
		period++
	}
	return QuasiPolynomial{constituents[:period]}
}

func sameFractions(f, g []*big.Rat) bool {
	return slices.EqualFunc(f, g, func(a, b *big.Rat) bool { return a.Cmp(b) == 0 })
}

// Period is the least one.
func (q QuasiPolynomial) Period() int { return max(1, len(q.constituents)) }

// Constituents returns the coefficients, from the constant up, for the residues 0, 1, ….
func (q QuasiPolynomial) Constituents() [][]*big.Rat {
	all := make([][]*big.Rat, q.Period())
	for r, f := range q.constituents {
		for _, c := range f {
			all[r] = append(all[r], new(big.Rat).Set(c))
		}
	}
	return all
}

// At returns the value at n.
func (q QuasiPolynomial) At(n *big.Int) *big.Rat {
	value, t := new(big.Rat), new(big.Rat).SetInt(n)
	if len(q.constituents) > 0 {
		for _, c := range slices.Backward(q.constituents[new(big.Int).Mod(n, big.NewInt(int64(q.Period()))).Int64()]) {
			value.Add(value.Mul(value, t), c)
		}
	}
	return value
}

// Equal reports whether two quasi-polynomials are the same function.
func (q QuasiPolynomial) Equal(r QuasiPolynomial) bool {
	return slices.EqualFunc(q.Constituents(), r.Constituents(), sameFractions)
}

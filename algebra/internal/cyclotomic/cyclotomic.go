// Package cyclotomic has fractions in t whose denominators are products of binomials 1 − t^d.
// Multiplying or dividing a power series by such a binomial is one pass of additions, and every
// cyclotomic polynomial is a quotient of them.
package cyclotomic

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Fraction is Σ Numerator[k]·t^k over the product of 1 − t^d for the d in Degrees.
type Fraction struct {
	Numerator []exact.Int
	Degrees   []int
}

// terms returns so many zeros, the first of which are replaced by f.
func terms(ctx context.Context, f []exact.Int, count int) ([]exact.Int, error) {
	const bytesPerTerm = 64
	if err := work.ReserveList(ctx, "the numerator of the series", float64(count), bytesPerTerm); err != nil {
		return nil, err
	}
	g := make([]exact.Int, count)
	copy(g, f)
	return g, ctx.Err()
}

// scale multiplies a truncated series by (1 − t^d)^power.
func scale(f []exact.Int, d, power int) {
	for range power {
		for i := len(f) - 1; i >= d; i-- {
			f[i] = f[i].Add(f[i-d].Neg())
		}
	}
	for range -power {
		for i := d; i < len(f); i++ {
			f[i] = f[i].Add(f[i-d])
		}
	}
}

func trim(f []exact.Int) []exact.Int {
	for len(f) > 0 && f[len(f)-1].Sign() == 0 {
		f = f[:len(f)-1]
	}
	return f
}

func total(degrees []int) (sum int) {
	for _, d := range degrees {
		sum += d
	}
	return sum
}

// Expand returns the first terms of the power series.
func (f Fraction) Expand(ctx context.Context, count int) ([]exact.Int, error) {
	series, err := terms(ctx, f.Numerator, count)
	for i := 0; i < len(f.Degrees) && err == nil; i++ {
		scale(series, f.Degrees[i], -1)
		err = ctx.Err()
	}
	return series, err
}

// Over returns the fraction of negative degree with the given denominator and first terms. It
// overwrites those, which must be as many as the degree of the denominator.
func Over(ctx context.Context, series []exact.Int, degrees []int) (Fraction, error) {
	for _, d := range degrees {
		if scale(series, d, 1); ctx.Err() != nil {
			break
		}
	}
	return Fraction{trim(series), degrees}, ctx.Err()
}

// Sum adds fractions of negative degree, and others that together bring no further pole.
func Sum(ctx context.Context, fractions []Fraction, others ...Fraction) (Fraction, error) {
	common := poles{}
	for _, f := range fractions {
		for order, multiplicity := range polesOf(f.Degrees) {
			common[order] = max(common[order], multiplicity)
		}
	}
	degrees, fractions := common.cover(), slices.Concat(fractions, others)
	sum, err := terms(ctx, nil, total(degrees))
	for k := 0; k < len(fractions) && err == nil; k++ {
		var series []exact.Int
		series, err = fractions[k].Expand(ctx, len(sum))
		for i, c := range series {
			sum[i] = sum[i].Add(c)
		}
	}
	if err != nil {
		return Fraction{}, err
	}
	return Over(ctx, sum, degrees)
}

// Stretch puts t^k for t.
func (f Fraction) Stretch(ctx context.Context, k exact.Int) (Fraction, error) {
	step := int(min(k.Clamp(), work.MaxList+1))
	numerator, err := terms(ctx, nil, step*max(len(f.Numerator), total(f.Degrees)))
	if err != nil {
		return Fraction{}, err
	}
	for i, c := range f.Numerator {
		numerator[i*step] = c
	}
	degrees := slices.Clone(f.Degrees)
	for i := range degrees {
		degrees[i] *= step
	}
	return Fraction{trim(numerator), degrees}, nil
}

// Coefficient returns that of t^n, for n ≥ 0. Multiplying by 1 + t^d for each odd d makes the
// denominator even, so that half of the numerator can be dropped and n halved (Bostan and Mori).
func (f Fraction) Coefficient(ctx context.Context, n *big.Int) (exact.Int, error) {
	numerator, degrees := f.Numerator, slices.Clone(f.Degrees)
	for bit := range n.BitLen() {
		g, err := terms(ctx, numerator, len(numerator)+total(degrees))
		if err != nil {
			return exact.Int{}, err
		}
		for j, d := range degrees {
			if d%2 == 0 {
				degrees[j] /= 2
				continue
			}
			for i := len(g) - 1; i >= d; i-- {
				g[i] = g[i].Add(g[i-d])
			}
		}
		numerator = g[:0]
		for i := int(n.Bit(bit)); i < len(g); i += 2 {
			numerator = append(numerator, g[i])
		}
		numerator = trim(numerator)
	}
	if len(numerator) == 0 {
		return exact.Int{}, nil
	}
	return numerator[0], nil
}

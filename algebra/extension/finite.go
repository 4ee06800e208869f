package extension

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// conwayUpTo is the largest field whose Conway polynomial is searched for: that takes a moment at most.
	conwayUpTo = 1 << 20
	// maxFiniteBits bounds the size of a field, since the search for a modulus grows with its fourth power.
	maxFiniteBits = 1 << 10
)

// Finite returns the field of q = p^n elements, with a generator of the given name. Up to
// 2^20 elements its modulus is Conway's polynomial, so the generator is that of other systems
// and generates the units. Beyond, it is the first irreducible one in a fixed sequence.
func Finite(ctx context.Context, q *big.Int, name string) (_ field.Field, err error) {
	defer halt.Catch(&err)
	if q.BitLen() > maxFiniteBits+1 {
		return field.QQ(), work.Limit("a finite field without a given modulus", "2^%d elements", maxFiniteBits)
	}
	p, n := primePower(q)
	if n == 0 {
		return field.QQ(), fmt.Errorf("GF(q, %s) needs a power of a prime below 2^63, and %.40s is none", name, q.String())
	}
	r, over := halt.Must(NewRing(halt.Must(field.GF(p)), name)), univariate.Modulo(ctx, modular.New(p))
	search := irreducible
	if q.Cmp(big.NewInt(conwayUpTo)) <= 0 {
		search = conway
	}
	b := r.NewBuilder(n + 1)
	for power, c := range search(ctx, over, n) {
		b.Add(r.Field().Int(int64(c)), poly.Monomial{uint32(power)})
	}
	return tower.Algebraic(ctx, halt.Must(b.Poly(ctx))), nil
}

// primePower returns p and n with q = p^n, or n = 0.
func primePower(q *big.Int) (p uint64, n int) {
	for n = q.BitLen() - 1; n > 0 && q.Sign() > 0; n-- {
		power := func(base uint64) *big.Int {
			return new(big.Int).Exp(new(big.Int).SetUint64(base), big.NewInt(int64(n)), nil)
		}
		p = 0
		for bit := min(q.BitLen()/n, 62); bit >= 0; bit-- {
			if power(p|1<<bit).Cmp(q) <= 0 {
				p |= 1 << bit
			}
		}
		if power(p).Cmp(q) == 0 && bignum.IsPrimeWord(p) {
			return p, n
		}
	}
	return 0, 0
}

// irreducible tries x^n plus ever longer tails, which keep reduction cheap and the modulus readable.
func irreducible(ctx context.Context, r univariate.Ring[uint64], n int) []uint64 {
	const smallDigits = 8
	base, x := min(r.K.Characteristic(), smallDigits), []uint64{0, 1}
	source, tails := seed.Seed{}.Stream(0, 0), math.Pow(float64(base), float64(n))
search:
	for count := uint64(1); ; count++ {
		f := make([]uint64, n+1)
		for i, rest := 0, count; i < n; i, rest = i+1, rest/base {
			if f[i] = rest % base; float64(count) >= tails {
				f[i] = source.Uint64N(r.K.Characteristic())
			}
		}
		f[n] = 1
		modulus, power := r.Divisor(f), x
		for range n / 2 { // Ben-Or's test
			halt.Poll(ctx)
			if power = modulus.Pow(power, r.K.Characteristic()); len(r.GCD(f, r.Sub(power, x))) > 1 {
				continue search
			}
		}
		return f
	}
}

// conway returns the least polynomial x^n - c1·x^(n-1) + c2·x^(n-2) - …, by (c1, c2, …), whose
// root generates the units and has roots of Conway's polynomials as its norms to all subfields.
func conway(ctx context.Context, r univariate.Ring[uint64], n int) []uint64 {
	p, x := r.K.Characteristic(), []uint64{0, 1}
	units := func(degree int) uint64 { return uint64(math.Round(math.Pow(float64(p), float64(degree)))) - 1 }
	primes := halt.Must(factor.Integer(ctx, new(big.Int).SetUint64(units(n))))
	below := map[int][]uint64{}
	for _, d := range halt.Must(factor.Integer(ctx, big.NewInt(int64(n)))) {
		degree := n / int(d.Prime.Int64())
		below[degree] = conway(ctx, r, degree)
	}
search:
	for count := uint64(1); ; count++ {
		halt.Poll(ctx)
		f := make([]uint64, n+1)
		for i, rest := 0, count; i < n; i, rest = i+1, rest/p {
			if f[i] = rest % p; (n-i)%2 == 1 {
				f[i] = r.K.Sub(0, f[i])
			}
		}
		f[n] = 1
		modulus := r.Divisor(f)
		isOne := func(e uint64) bool { return slices.Equal(modulus.Pow(x, e), r.One()) }
		if !isOne(units(n)) || slices.ContainsFunc(primes, func(d factor.PrimePower) bool { return isOne(units(n) / d.Prime.Uint64()) }) {
			continue
		}
		for degree, g := range below {
			var value []uint64
			norm := modulus.Pow(x, units(n)/units(degree))
			for _, c := range slices.Backward(g) {
				value = r.Add(modulus.Mul(value, norm), []uint64{c})
			}
			if len(value) > 0 {
				continue search
			}
		}
		return f
	}
}

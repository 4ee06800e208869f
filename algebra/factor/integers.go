package factor

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/ecm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// A PrimePower is a factor of a number.
type PrimePower struct {
	Prime    *big.Int
	Exponent int64
}

// Trial division goes up to trialPerBit times the bits of a number, which takes
// factorials and binomials apart, and at most to mostTrial.
const trialPerBit, mostTrial = 64, 1 << 24

// Integer returns the prime factors of |n|, ascending. The time depends on the
// second largest: seconds for 20 digits, and minutes for 30. A prime above
// 3.3·10^24 is only probable, and is reported through algebra.WithCaveats.
func Integer(ctx context.Context, n *big.Int) (factors []PrimePower, err error) {
	defer halt.Catch(&err)
	if n.Sign() == 0 {
		return nil, ErrZero
	}
	rest := new(big.Int).Abs(n)
	take := func(p *big.Int) {
		var e int64
		if rest, e = remove(ctx, rest, p); e > 0 {
			factors = append(factors, PrimePower{p, e})
		}
	}
	trial := uint64(min(trialPerBit*n.BitLen(), mostTrial))
	for _, p := range ecm.Primes(trial) {
		if halt.Poll(ctx); modular.New(p).Int(rest) == 0 {
			take(new(big.Int).SetUint64(p))
		}
		if rest.IsUint64() && p*p > rest.Uint64() {
			break
		}
	}
	// Each prime that is found leaves the rest at once, so no split is done twice.
	for pending := []*big.Int{rest}; len(pending) > 0; {
		d := halt.Must(bignum.GCD(ctx, pending[len(pending)-1], rest))
		if d.BitLen() == 1 {
			pending = pending[:len(pending)-1]
		} else if root := perfectRoot(ctx, d, trial); root != nil {
			pending = append(pending, root)
		} else if halt.Must(bignum.IsPrime(ctx, d)) {
			take(d)
		} else {
			pending = append(pending, ecm.Split(ctx, d))
		}
	}
	slices.SortFunc(factors, func(a, b PrimePower) int { return a.Prime.Cmp(b.Prime) })
	return factors, nil
}

// Rational is [Integer] for a fraction: the primes of its denominator have negative exponents.
func Rational(ctx context.Context, q *big.Rat) ([]PrimePower, error) {
	factors, err := Integer(ctx, q.Num())
	if err != nil {
		return nil, err
	}
	below, err := Integer(ctx, q.Denom())
	if err != nil {
		return nil, err
	}
	for _, p := range below {
		factors = append(factors, PrimePower{p.Prime, -p.Exponent})
	}
	slices.SortFunc(factors, func(a, b PrimePower) int { return a.Prime.Cmp(b.Prime) })
	return factors, nil
}

func divMod(ctx context.Context, a, b *big.Int) (q, r *big.Int) {
	q, r, err := bignum.DivMod(ctx, a, b)
	halt.On(err)
	return q, r
}

// remove divides n by p as often as it can, by way of p², and counts.
func remove(ctx context.Context, n, p *big.Int) (*big.Int, int64) {
	q, r := divMod(ctx, n, p)
	if r.Sign() != 0 {
		return n, 0
	}
	n, e := remove(ctx, q, halt.Must(bignum.Mul(ctx, p, p)))
	if q, r = divMod(ctx, n, p); r.Sign() == 0 {
		return q, 2*e + 2
	}
	return n, 2*e + 1
}

// perfectRoot returns a root of n above least, or nil if there is none.
func perfectRoot(ctx context.Context, n *big.Int, least uint64) *big.Int {
	size := bignum.Log2(n)
	for _, k := range ecm.Primes(uint64(size/math.Log2(float64(least))) + 1) {
		// Newton's iteration descends to the root from a guess just above it.
		shift := max(0, int(size/float64(k))-guessBits)
		x := big.NewInt(int64(math.Exp2(size/float64(k)-float64(shift))*(1+guessError)) + 1)
		for x.Lsh(x, uint(shift)); ; {
			q, r := divMod(ctx, n, halt.Must(bignum.Pow(ctx, x, k-1)))
			if side := q.Cmp(x); side == 0 && r.Sign() == 0 {
				return x
			} else if side >= 0 {
				break
			}
			step, _ := divMod(ctx, new(big.Int).Sub(q, x), new(big.Int).SetUint64(k))
			x = step.Add(step, x)
		}
	}
	return nil
}

// A float gives guessBits of a root, off by less than guessError for numbers of any allowed size.
const guessBits, guessError = 40, 1e-6

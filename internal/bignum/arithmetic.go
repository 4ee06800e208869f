package bignum

import (
	"context"
	"crypto/sha256"
	"math"
	"math/big"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/internal/work"
)

// LCM returns the non-negative least common multiple.
func LCM(ctx context.Context, x, y *big.Int) (*big.Int, error) {
	common, err := GCD(ctx, x, y)
	if err != nil || common.Sign() == 0 {
		return common, err
	}
	part, _, err := DivMod(ctx, new(big.Int).Abs(y), common)
	if err != nil {
		return nil, err
	}
	return Mul(ctx, new(big.Int).Abs(x), part)
}

// Factorial returns n!.
func Factorial(ctx context.Context, n uint64) (*big.Int, error) {
	logarithm, _ := math.Lgamma(float64(n) + 1)
	if err := CheckBits(ctx, logarithm/math.Ln2); err != nil {
		return nil, err
	}
	return RangeProduct(ctx, big.NewInt(1), int64(n))
}

// Binomial returns the coefficient of x^k in (1 + x)^n.
func Binomial(ctx context.Context, n, k *big.Int) (*big.Int, error) {
	if n.Sign() < 0 && k.Sign() >= 0 {
		top := new(big.Int).Sub(k, n)
		c, err := Binomial(ctx, top.Sub(top, big.NewInt(1)), k)
		if err == nil && k.Bit(0) == 1 {
			c.Neg(c)
		}
		return c, err
	}
	rest := new(big.Int).Sub(n, k)
	if k.Sign() < 0 || rest.Sign() < 0 {
		return new(big.Int), nil
	}
	if rest.Cmp(k) < 0 {
		k, rest = rest, k
	}
	count, _ := k.Float64()
	if err := CheckBits(ctx, count*max(Log2(n), 1)); err != nil {
		return nil, err
	}
	falling, err := RangeProduct(ctx, new(big.Int).Add(rest, big.NewInt(1)), k.Int64())
	if err != nil {
		return nil, err
	}
	orders, err := Factorial(ctx, k.Uint64())
	if err != nil {
		return nil, err
	}
	c, _, err := DivMod(ctx, falling, orders)
	return c, err
}

// Random returns an integer from 0 to most, uniformly.
func Random(source rand.Source, most *big.Int) *big.Int {
	bytes := make([]byte, (most.BitLen()+7)/8)
	for {
		for i := range bytes {
			bytes[i] = byte(source.Uint64())
		}
		n := new(big.Int).SetBytes(bytes)
		if n.Rsh(n, uint(8*len(bytes)-most.BitLen())).Cmp(most) <= 0 {
			return n
		}
	}
}

// IsPrime is the Miller–Rabin test. The primes to 41 as bases decide every n
// below 3.3·10^24 (Sorenson and Webster); above, 32 random bases follow, and a
// pass comes with a caveat.
func IsPrime(ctx context.Context, n *big.Int) (bool, error) {
	if n.Sign() <= 0 || n.IsUint64() {
		return n.Sign() > 0 && IsPrimeWord(n.Uint64()), nil
	}
	var bases []*big.Int
	for _, p := range [...]int64{2, 3, 5, 7, 11, 13, 17, 19, 23, 29, 31, 37, 41} {
		if bases = append(bases, big.NewInt(p)); new(big.Int).Mod(n, big.NewInt(p)).Sign() == 0 {
			return false, nil
		}
	}
	size, _ := n.Float64()
	proved := size < 3.3e24
	// The bases follow from all of n, so that no composite can be built for them.
	for source := rand.NewChaCha8(sha256.Sum256(n.Bytes())); !proved && len(bases) < 13+32; {
		base := Random(source, new(big.Int).Sub(n, big.NewInt(4)))
		bases = append(bases, base.Add(base, big.NewInt(2)))
	}
	for _, base := range bases {
		if passes, err := strongProbablePrime(ctx, n, base); !passes {
			return false, err
		}
	}
	if !proved {
		work.Caveat(ctx, "This number passed 45 Miller–Rabin tests: it is prime beyond reasonable doubt, but that is not proved.")
	}
	return true, nil
}

// strongProbablePrime raises base to n - 1 from the top bit down, and so meets
// base^d, base^2d, … for the odd part d of n - 1.
func strongProbablePrime(ctx context.Context, n, base *big.Int) (bool, error) {
	minusOne := new(big.Int).Sub(n, big.NewInt(1))
	twos, x := int(minusOne.TrailingZeroBits()), big.NewInt(1)
	for bit := minusOne.BitLen() - 1; bit >= 1; bit-- {
		var err error
		if x, err = Mul(ctx, x, x); err == nil && minusOne.Bit(bit) == 1 {
			x, err = Mul(ctx, x, base)
		}
		if err == nil {
			_, x, err = DivMod(ctx, x, n)
		}
		if err != nil {
			return false, err
		}
		if bit <= twos && x.Cmp(minusOne) == 0 || bit == twos && x.BitLen() == 1 {
			return true, nil
		}
	}
	return false, nil
}

// Package bignum is math/big arithmetic that can be interrupted. One call of
// math/big cannot be, so huge operands are split into pieces that each take a
// few milliseconds, with the context polled between them.
package bignum

import (
	"context"
	"math"
	"math/big"
	"math/bits"

	"github.com/gbkernel/gbkernel/internal/work"
)

// MaxBits is the size of the largest integer: about 323 million digits.
const MaxBits = 1 << 30

// pieceWords is the size of the operands that are left to math/big.
const pieceWords = 4096

// CheckBits refuses an integer that would have the given size.
func CheckBits(ctx context.Context, size float64) error {
	if size > MaxBits {
		return work.Limit("the number", "2^30 bits")
	}
	return work.Reserve(ctx, "the number", size)
}

// split returns |x| = high·B^n + low in the word base B, sharing x's words.
func split(x *big.Int, n int) (high, low *big.Int) {
	words := x.Bits()
	n = min(n, len(words))
	return new(big.Int).SetBits(words[n:len(words):len(words)]), new(big.Int).SetBits(words[:n:n])
}

// join returns high·B^n + low.
func join(high *big.Int, n int, low *big.Int) *big.Int {
	z := new(big.Int).Lsh(high, uint(n)*bits.UintSize)
	return z.Add(z, low)
}

// Mul returns x·y.
func Mul(ctx context.Context, x, y *big.Int) (*big.Int, error) {
	if len(x.Bits())*len(y.Bits()) <= pieceWords*pieceWords && !suitsTransform(x, y) && x.BitLen()+y.BitLen() <= MaxBits {
		return new(big.Int).Mul(x, y), ctx.Err()
	}
	if err := CheckBits(ctx, float64(x.BitLen()+y.BitLen())); err != nil {
		return nil, err
	}
	z, err := karatsuba(ctx, x, y)
	if err == nil && x.Sign() != y.Sign() {
		z.Neg(z)
	}
	return z, err
}

// karatsuba returns |x·y|.
func karatsuba(ctx context.Context, x, y *big.Int) (*big.Int, error) {
	if suitsTransform(x, y) {
		return byTransform(ctx, x, y)
	}
	if len(x.Bits())*len(y.Bits()) <= pieceWords*pieceWords {
		z := new(big.Int).Mul(x, y)
		return z.Abs(z), ctx.Err()
	}
	n := max(len(x.Bits()), len(y.Bits())) / 2
	x1, x0 := split(x, n)
	y1, y0 := split(y, n)
	low, err := karatsuba(ctx, x0, y0)
	if err != nil {
		return nil, err
	}
	if x1.Sign() == 0 || y1.Sign() == 0 {
		if x1.Sign() == 0 {
			x1 = x0
		} else {
			y1 = y0
		}
		high, err := karatsuba(ctx, x1, y1)
		if err != nil {
			return nil, err
		}
		return join(high, n, low), nil
	}
	high, err := karatsuba(ctx, x1, y1)
	if err != nil {
		return nil, err
	}
	middle, err := karatsuba(ctx, new(big.Int).Add(x0, x1), new(big.Int).Add(y0, y1))
	if err != nil {
		return nil, err
	}
	return join(join(high, n, middle.Sub(middle.Sub(middle, high), low)), n, low), nil
}

// Log2 is the logarithm of |x|, and 0 for 0.
func Log2(x *big.Int) float64 {
	drop := max(x.BitLen()-60, 0)
	top, _ := new(big.Int).Rsh(x, uint(drop)).Float64()
	return math.Log2(max(math.Abs(top), 1)) + float64(drop)
}

// Pow returns x^e.
func Pow(ctx context.Context, x *big.Int, e uint64) (*big.Int, error) {
	if err := CheckBits(ctx, Log2(x)*float64(e)); err != nil {
		return nil, err
	}
	twos := x.TrailingZeroBits()
	odd, z := new(big.Int).Rsh(x, twos), big.NewInt(1)
	for bit := bits.Len64(e) - 1; bit >= 0; bit-- {
		var err error
		if z, err = Mul(ctx, z, z); err == nil && e>>bit&1 == 1 {
			z, err = Mul(ctx, z, odd)
		}
		if err != nil {
			return nil, err
		}
	}
	return z.Lsh(z, twos*uint(e)), nil
}

// RangeProduct returns from·(from + 1)⋯ with count factors.
func RangeProduct(ctx context.Context, from *big.Int, count int64) (*big.Int, error) {
	switch count {
	case 0:
		return big.NewInt(1), nil
	case 1:
		return from, nil
	}
	low, err := RangeProduct(ctx, from, count/2)
	if err != nil {
		return nil, err
	}
	high, err := RangeProduct(ctx, new(big.Int).Add(from, big.NewInt(count/2)), count-count/2)
	if err != nil {
		return nil, err
	}
	return Mul(ctx, low, high)
}

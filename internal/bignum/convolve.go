package bignum

import (
	"context"
	"math/big"
	"math/bits"
	"slices"
)

// SlotWords is the room that [Convolve] gives a coefficient, if those of the factors have so many bits
// together, and the shorter has so many terms.
func SlotWords(size, terms int) int { return (size+bits.Len(uint(terms)))/bits.UintSize + 1 }

// Convolve returns the coefficients of the product of two polynomials, by Kronecker's substitution.
// They are dense and not empty, and nil stands for 0. width is from [SlotWords].
func Convolve(ctx context.Context, f, g []*big.Int, width int) ([]big.Int, error) {
	n := len(f) + len(g) - 1
	if err := CheckBits(ctx, float64(width)*bits.UintSize*float64(n)); err != nil {
		return nil, err
	}
	packed, err := Mul(ctx, pack(f, width), pack(g, width))
	if err != nil {
		return nil, err
	}
	one, product := big.NewInt(1), make([]big.Int, n)
	words, radix, borrow := packed.Bits(), new(big.Int).Lsh(one, uint(width*bits.UintSize)), false
	var slot big.Int
	for i := range product {
		slot.SetBits(append(slot.Bits()[:0], words[min(i*width, len(words)):min((i+1)*width, len(words))]...))
		if borrow {
			slot.Add(&slot, one)
		}
		if borrow = slot.BitLen() >= width*bits.UintSize; borrow {
			slot.Sub(&slot, radix)
		}
		if c := product[i].SetBits(slices.Clone(slot.Bits())); slot.Sign()*packed.Sign() < 0 {
			c.Neg(c)
		}
		if i%pieceWords == 0 && ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	return product, nil
}

// pack evaluates f at the number whose lowest width words are zero.
func pack(f []*big.Int, width int) *big.Int {
	positive, negative := make([]big.Word, len(f)*width), make([]big.Word, len(f)*width)
	for i, c := range f {
		switch {
		case c == nil:
		case c.Sign() > 0:
			copy(positive[i*width:], c.Bits())
		default:
			copy(negative[i*width:], c.Bits())
		}
	}
	x := new(big.Int).SetBits(positive)
	return x.Sub(x, new(big.Int).SetBits(negative))
}

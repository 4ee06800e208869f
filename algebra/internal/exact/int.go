// Package exact has integers and integer vectors that live in machine words
// while they fit, and in big integers when they do not. All are immutable.
package exact

import (
	"cmp"
	"math/big"
	"math/bits"
)

// wordBits bounds the size of a word, so that two words add without overflow.
const wordBits = 62

// An Int is an integer of any size. The zero Int is 0.
type Int struct {
	word int64
	wide *big.Int // nil exactly when the value has at most wordBits bits
}

// Word returns x as an Int.
func Word(x int64) Int {
	if abs(x)>>wordBits != 0 {
		return Int{wide: big.NewInt(x)}
	}
	return Int{word: x}
}

// Wide returns x as an Int. The caller must not change x afterwards.
func Wide(x *big.Int) Int {
	if x.BitLen() <= wordBits {
		return Int{word: x.Int64()}
	}
	return Int{wide: x}
}

// Big returns a as a big integer, which must not be changed.
func (a Int) Big() *big.Int {
	if a.wide != nil {
		return a.wide
	}
	return big.NewInt(a.word)
}

// Int64 returns a as a word, if it is held in one.
func (a Int) Int64() (word int64, ok bool) { return a.word, a.wide == nil }

// Clamp returns a if it is held in a word, and otherwise a word of its sign beyond
// all of those. Integers compare as their clamps do, unless these are equal.
func (a Int) Clamp() int64 {
	if a.wide != nil {
		return int64(a.wide.Sign()) << wordBits
	}
	return a.word
}

// Sign returns -1, 0 or 1.
func (a Int) Sign() int {
	if a.wide != nil {
		return a.wide.Sign()
	}
	return cmp.Compare(a.word, 0)
}

// Neg returns -a.
func (a Int) Neg() Int {
	if a.wide != nil {
		return Int{wide: new(big.Int).Neg(a.wide)}
	}
	return Int{word: -a.word}
}

// Add returns a + b.
func (a Int) Add(b Int) Int {
	if a.wide == nil && b.wide == nil {
		return Word(a.word + b.word)
	}
	return Wide(new(big.Int).Add(a.Big(), b.Big()))
}

// Mul returns a·b.
func (a Int) Mul(b Int) Int {
	if a.size()+b.size() <= wordBits {
		return Int{word: a.word * b.word}
	}
	return Wide(new(big.Int).Mul(a.Big(), b.Big()))
}

// Cmp returns the sign of a - b.
func (a Int) Cmp(b Int) int {
	if a.wide == nil && b.wide == nil {
		return cmp.Compare(a.word, b.word)
	}
	return a.Big().Cmp(b.Big())
}

// Over returns the fraction a/b.
func (a Int) Over(b Int) *big.Rat { return new(big.Rat).SetFrac(a.Big(), b.Big()) }

// size is the bit length of a word, and more than wordBits otherwise.
func (a Int) size() int {
	if a.wide != nil {
		return wordBits + 1
	}
	return bits.Len64(abs(a.word))
}

func abs(x int64) uint64 {
	sign := x >> 63
	return uint64((x ^ sign) - sign)
}

// Package ball is arithmetic on discs of the complex plane. The result of an
// operation holds its value at all points of the operands, so whatever is true of
// a whole ball is proved.
//
// On cancellation the operations stop through package halt.
package ball

import (
	"math"
	"math/big"
)

// A Ball is the closed disc of radius Rad·2^Exp about (Re + Im·i)·2^Exp. Its
// integers are never changed.
type Ball struct {
	Re, Im, Rad *big.Int
	Exp         int
}

var zero, one = big.NewInt(0), big.NewInt(1)

// Point returns the real number n·2^exp.
func Point(n *big.Int, exp int) Ball { return Ball{n, zero, zero, exp} }

// Centre returns the centre of b.
func (b Ball) Centre() Ball { return Ball{b.Re, b.Im, zero, b.Exp} }

// Neg returns -b.
func (b Ball) Neg() Ball { return Ball{new(big.Int).Neg(b.Re), new(big.Int).Neg(b.Im), b.Rad, b.Exp} }

// Conjugate returns the mirror image of b in the real line.
func (b Ball) Conjugate() Ball { return Ball{b.Re, new(big.Int).Neg(b.Im), b.Rad, b.Exp} }

// Real returns a ball that holds the real parts of the points of b.
func (b Ball) Real() Ball { return Ball{b.Re, zero, b.Rad, b.Exp} }

// Imaginary returns a ball that holds the imaginary parts of the points of b.
func (b Ball) Imaginary() Ball { return Ball{b.Im, zero, b.Rad, b.Exp} }

// Sign is that of the real parts of all points of b, or 0 if they have none in common.
func (b Ball) Sign() int {
	if b.Re.CmpAbs(b.Rad) > 0 {
		return b.Re.Sign()
	}
	return 0
}

// ExcludesZero is true only if b does not hold 0.
func (b Ball) ExcludesZero() bool { return b.Re.CmpAbs(b.Rad) > 0 || b.Im.CmpAbs(b.Rad) > 0 }

func (b Ball) centreBits() int { return max(b.Re.BitLen(), b.Im.BitLen()) }

// Accuracy is a number n such that the radius is at most 2^-n of the centre.
func (b Ball) Accuracy() int {
	if b.Rad.Sign() == 0 {
		return math.MaxInt32
	}
	return b.centreBits() - 1 - b.Rad.BitLen()
}

// Magnitude is a number n such that all points of b are below 2^n in size.
func (b Ball) Magnitude() int { return max(b.centreBits(), b.Rad.BitLen()) + 2 + b.Exp }

// Ends returns the least and the greatest real part in b.
func (b Ball) Ends() (low, high *big.Rat) {
	end := func(n *big.Int) *big.Rat {
		return new(big.Rat).SetFrac(Shift(n, n, max(b.Exp, 0)), new(big.Int).Lsh(one, uint(max(-b.Exp, 0))))
	}
	return end(new(big.Int).Sub(b.Re, b.Rad)), end(new(big.Int).Add(b.Re, b.Rad))
}

// Shift sets z to the floor of x·2^n, and returns it.
func Shift(z, x *big.Int, n int) *big.Int {
	if n >= 0 {
		return z.Lsh(x, uint(n))
	}
	return z.Rsh(x, uint(-n))
}

// InUnits returns a ball with the given exponent that holds b.
func (b Ball) InUnits(exp int) Ball {
	n := b.Exp - exp
	if n == 0 {
		return b
	}
	c := Ball{Shift(new(big.Int), b.Re, n), Shift(new(big.Int), b.Im, n), Shift(new(big.Int), b.Rad, n), exp}
	if n < 0 {
		c.Rad.Add(c.Rad, big.NewInt(3)) // 1 for its own floor, and √2 for the centre's
	}
	return c
}

// Sum returns a + b, without rounding.
func Sum(a, b Ball) Ball {
	exp := min(a.Exp, b.Exp)
	a, b = a.InUnits(exp), b.InUnits(exp)
	return Ball{new(big.Int).Add(a.Re, b.Re), new(big.Int).Add(a.Im, b.Im), new(big.Int).Add(a.Rad, b.Rad), exp}
}

// Difference returns a - b, without rounding.
func Difference(a, b Ball) Ball { return Sum(a, b.Neg()) }

// Apart is true only if a and b have no point in common.
func Apart(a, b Ball) bool { return Difference(a, b).ExcludesZero() }

// Holds is true only if b holds all of c.
func (b Ball) Holds(c Ball) bool {
	d := Difference(c, b.Centre())
	reach := d.upper()
	return reach.Add(reach, d.Rad).Cmp(b.InUnits(d.Exp).Rad) <= 0
}

// upper bounds the size of the centre, in units.
func (b Ball) upper() *big.Int {
	size := new(big.Int).Abs(b.Re)
	return size.Add(size, new(big.Int).Abs(b.Im))
}

// logUpper bounds log₂ of the size of the points of b ≠ 0, and is close to it.
func (b Ball) logUpper() float64 {
	const kept, slack = 50, 1e-12
	c := b.InUnits(b.Magnitude() - kept)
	size := math.Hypot(float64(c.Re.Int64()), float64(c.Im.Int64())) + float64(c.Rad.Int64())
	log := math.Log2(size) + float64(c.Exp)
	return log + slack*(1+math.Abs(log))
}

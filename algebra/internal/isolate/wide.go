package isolate

import (
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
)

// A wide is m·2^(levelBits·level): a complex floating-point number that cannot
// overflow. Most have level 0, and then cost little more than m.
type wide struct {
	m     complex128
	level int
}

const (
	levelBits = 300
	levelUp   = 0x1p300
	levelDown = 0x1p-300
	// The size of m stays between these, so numbers two levels apart are 100 bits apart.
	largest, smallest = 0x1p250, 0x1p-250
	zeroLevel         = math.MinInt32 / 4
)

func size(m complex128) float64 { return math.Abs(real(m)) + math.Abs(imag(m)) }

func scaled(m complex128, by float64) complex128 { return complex(real(m)*by, imag(m)*by) }

func newWide(m complex128, level int) wide {
	if s := size(m); s < largest && s > smallest {
		return wide{m, level}
	}
	return relevelled(m, level)
}

func relevelled(m complex128, level int) wide {
	switch s := size(m); {
	case s == 0:
		return wide{0, zeroLevel}
	case s >= largest:
		return newWide(scaled(m, levelDown), level+1)
	}
	return newWide(scaled(m, levelUp), level-1)
}

// timesPower returns m·2^exp.
func timesPower(m complex128, exp int) wide {
	level := int(math.Round(float64(exp) / levelBits))
	return newWide(scaled(m, math.Ldexp(1, exp-level*levelBits)), level)
}

func (a wide) add(b wide) wide {
	switch a.level - b.level {
	case 0:
		return newWide(a.m+b.m, a.level)
	case 1:
		return newWide(a.m+scaled(b.m, levelDown), a.level)
	case -1:
		return newWide(scaled(a.m, levelDown)+b.m, b.level)
	}
	if a.level > b.level {
		return a
	}
	return b
}

func (a wide) sub(b wide) wide { return a.add(wide{-b.m, b.level}) }

func (a wide) mul(b wide) wide { return newWide(a.m*b.m, a.level+b.level) }

func (a wide) times(x float64) wide { return newWide(scaled(a.m, x), a.level) }

// inv returns 1/a, and 0 for 0.
func (a wide) inv() wide {
	if a.m == 0 {
		return a
	}
	x, y := real(a.m), imag(a.m)
	return wide{scaled(complex(x, -y), 1/(x*x+y*y)), -a.level}
}

// abs is between |a| and √2·|a|.
func (a wide) abs() wide { return wide{complex(size(a.m), 0), a.level} }

// below reports whether a.abs() is less than b.abs().
func (a wide) below(b wide) bool {
	if a.level == b.level {
		return size(a.m) < size(b.m)
	}
	return real(a.abs().sub(b.abs()).m) < 0
}

// mantissaBits of a point fit an int64, and are more than a float64 keeps.
const mantissaBits = 60

// wideOf returns the centre of b.
func wideOf(b ball.Ball) wide {
	b = b.Centre()
	b = b.InUnits(b.Magnitude() - mantissaBits)
	return timesPower(complex(float64(b.Re.Int64()), float64(b.Im.Int64())), b.Exp)
}

// point returns a, but for its last bits.
func (a wide) point() ball.Ball {
	if a.m == 0 {
		return ball.Point(new(big.Int), 0)
	}
	_, exp := math.Frexp(size(a.m))
	m := scaled(a.m, math.Ldexp(1, mantissaBits-exp))
	return ball.Ball{Re: big.NewInt(int64(real(m))), Im: big.NewInt(int64(imag(m))), Rad: new(big.Int), Exp: a.level*levelBits + exp - mantissaBits}
}

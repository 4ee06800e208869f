package census

import "math/bits"

// A narrow is a set of numbers below 128. Unlike an array, it is kept in registers.
type narrow struct{ lo, hi uint64 }

func single(i int) narrow { return narrow{lo: 1}.shifted(i) }

// below returns the numbers below n.
func below(n int) narrow {
	rest := narrow{^uint64(0), ^uint64(0)}.shifted(n)
	return narrow{^rest.lo, ^rest.hi}
}

func (a narrow) and(b narrow) narrow     { return narrow{a.lo & b.lo, a.hi & b.hi} }
func (a narrow) or(b narrow) narrow      { return narrow{a.lo | b.lo, a.hi | b.hi} }
func (a narrow) without(b narrow) narrow { return narrow{a.lo &^ b.lo, a.hi &^ b.hi} }
func (a narrow) isEmpty() bool           { return a.lo|a.hi == 0 }
func (a narrow) size() int               { return bits.OnesCount64(a.lo) + bits.OnesCount64(a.hi) }

func (a narrow) least() int {
	if a.lo != 0 {
		return bits.TrailingZeros64(a.lo)
	}
	return 64 + bits.TrailingZeros64(a.hi)
}

func (a narrow) withoutLeast() narrow {
	if a.lo != 0 {
		return narrow{a.lo & (a.lo - 1), a.hi}
	}
	return narrow{0, a.hi & (a.hi - 1)}
}

// shifted adds i to every number.
func (a narrow) shifted(i int) narrow {
	if i >= 64 {
		return narrow{0, a.lo << (i & 63)}
	}
	return narrow{a.lo << (i & 63), a.hi<<(i&63) | a.lo>>1>>(^i&63)}
}

// A wide is a set of numbers below 256.
type wide [4]uint64

func (a wide) has(n int) bool { return a[n>>6]>>(n&63)&1 != 0 }
func (a wide) or(b wide) wide { return wide{a[0] | b[0], a[1] | b[1], a[2] | b[2], a[3] | b[3]} }

// shifted adds i to every number.
func (a wide) shifted(i int) wide {
	for ; i >= 64; i -= 64 {
		a = wide{0, a[0], a[1], a[2]}
	}
	up, down := uint(i), uint(64-i)
	return wide{a[0] << up, a[1]<<up | a[0]>>down, a[2]<<up | a[1]>>down, a[3]<<up | a[2]>>down}
}

// from returns the numbers from n on, less n, for n below 128.
func (a wide) from(n int) narrow {
	k, down := n>>6, uint(n&63)
	return narrow{a[k]>>down | a[k+1]<<(64-down), a[k+1]>>down | a[k+2]<<(64-down)}
}

// closedUnder adds the multiples of x to every number. The result is complete up to last.
func (a wide) closedUnder(x, last int) wide {
	for ; x <= last; x *= 2 {
		a = a.or(a.shifted(x))
	}
	return a
}

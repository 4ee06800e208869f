package univariate

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// A hensel holds the monic factors of f modulo p^exponent, and lifts them further.
type hensel struct {
	z          Integers
	f          []*big.Int
	p, modulus *big.Int
	exponent   int
	previous   *big.Int // the modulus of the inverses, which are lifted only when needed
	root       *branch
	leaves     []*branch
}

// A branch is a product of factors. The inverses of its two halves satisfy
// left·right.inverse + right·left.inverse = 1.
type branch struct {
	product, inverse []*big.Int
	left, right      *branch
}

func (z Integers) newHensel(f []*big.Int, m modular.Modulus, factors [][]uint64) *hensel {
	p := new(big.Int).SetUint64(m.P)
	h := &hensel{z: z, f: f, p: p, modulus: p, exponent: 1, previous: p}
	h.root, _ = h.grow(Modulo(z.ctx, m), factors)
	return h
}

func widen(f []uint64) []*big.Int {
	g := fresh(len(f))
	for i, c := range f {
		g[i].SetUint64(c)
	}
	return g
}

func (h *hensel) grow(r Ring[uint64], factors [][]uint64) (*branch, []uint64) {
	if len(factors) == 1 {
		h.leaves = append(h.leaves, &branch{product: widen(factors[0])})
		return h.leaves[len(h.leaves)-1], factors[0]
	}
	left, f := h.grow(r, factors[:len(factors)/2])
	right, g := h.grow(r, factors[len(factors)/2:])
	s, _ := r.Inverse(g, f)
	t, _ := r.Inverse(f, g)
	left.inverse, right.inverse = widen(s), widen(t)
	product := r.Mul(f, g)
	return &branch{product: widen(product), left: left, right: right}, product
}

// liftTo raises the exponent, by steps that at most double it.
func (h *hensel) liftTo(exponent int) {
	if exponent > 2*h.exponent {
		h.liftTo((exponent + 1) / 2)
	}
	z := h.z
	modulus := halt.Must(bignum.Pow(z.ctx, h.p, uint64(exponent)))
	unit := new(big.Int).ModInverse(h.f[len(h.f)-1], modulus)
	h.root.product = z.reduce(z.Scale(h.f, unit), modulus)
	h.lift(h.root, new(big.Int).Quo(modulus, h.modulus), new(big.Int).Quo(h.modulus, h.previous))
	h.previous, h.modulus, h.exponent = h.modulus, modulus, exponent
}

// lift brings the halves of b up to its product. The modulus grows by the factor
// step, and that of the inverses by catchUp.
func (h *hensel) lift(b *branch, step, catchUp *big.Int) {
	if b.left == nil {
		return
	}
	z, halves := h.z, []*branch{b.left, b.right}
	if catchUp.Cmp(one) != 0 {
		sum := z.Add(z.Mul(b.left.product, b.right.inverse), z.Mul(b.right.product, b.left.inverse))
		defect := z.digit(z.Sub([]*big.Int{one}, sum), h.previous, catchUp)
		for _, half := range halves {
			half.inverse = z.Add(half.inverse, z.Scale(h.share(half, defect, catchUp), h.previous))
		}
	}
	defect := z.digit(z.Sub(b.product, z.Mul(b.left.product, b.right.product)), h.modulus, step)
	for _, half := range halves {
		half.product = z.Add(half.product, z.Scale(h.share(half, defect, step), h.modulus))
		h.lift(half, step, catchUp)
	}
}

// share is the numerator over one half in the partial fractions of a defect, modulo m.
func (h *hensel) share(half *branch, defect []*big.Int, m *big.Int) []*big.Int {
	_, remainder := h.z.divModulo(h.z.Mul(defect, half.inverse), h.z.reduce(half.product, m), m)
	return h.z.reduce(remainder, m)
}

// digit returns f/unit modulo m.
func (z Integers) digit(f []*big.Int, unit, m *big.Int) []*big.Int {
	return z.termwise(f, nil, func(to, a, _ *big.Int) *big.Int {
		q, _ := z.divMod(a, unit)
		return z.residue(to, q, m)
	})
}

func (z Integers) residue(to, a, m *big.Int) *big.Int {
	if a.BitLen() < quickBits {
		return to.Mod(a, m)
	}
	_, r := z.divMod(a, m)
	return r
}

func (z Integers) reduce(f []*big.Int, m *big.Int) []*big.Int {
	return z.termwise(f, nil, func(to, a, _ *big.Int) *big.Int { return z.residue(to, a, m) })
}

// divModulo divides by a monic g modulo m. The remainder is not reduced.
func (z Integers) divModulo(f, g []*big.Int, m *big.Int) (quotient, remainder []*big.Int) {
	quotient, remainder, _ = z.longDivision(f, g, func(c *big.Int) *big.Int { return z.residue(c, c, m) })
	return quotient, remainder
}

// candidate returns the factor over Z that the chosen leaves make, if they make one
// and the modulus is large enough.
func (h *hensel) candidate(chosen []int) []*big.Int {
	z := h.z
	var product func([]int) []*big.Int
	product = func(chosen []int) []*big.Int {
		if n := len(chosen); n > 1 {
			return z.reduce(z.Mul(product(chosen[:n/2]), product(chosen[n/2:])), h.modulus)
		}
		return h.leaves[chosen[0]].product
	}
	g, half := z.reduce(z.Scale(product(chosen), h.f[len(h.f)-1]), h.modulus), new(big.Int).Rsh(h.modulus, 1)
	for _, c := range g {
		if c.Cmp(half) > 0 {
			c.Sub(c, h.modulus)
		}
	}
	return z.Primitive(g)
}

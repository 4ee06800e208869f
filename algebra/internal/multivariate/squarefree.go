package multivariate

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Squarefree returns normal, coprime, square-free parts with distinct exponents,
// whose product is f ≠ 0 up to a constant.
func Squarefree(ctx context.Context, f *poly.Poly) []Part {
	e := engineOf(ctx, f)
	low, f := e.strip(f)
	return ByExponent(ctx, append(e.variableParts(low), e.squarefree(f)...))
}

// ByExponent multiplies the factors that have one exponent.
func ByExponent(ctx context.Context, factors []Part) (parts []Part) {
	for _, part := range factors {
		if i := slices.IndexFunc(parts, func(p Part) bool { return p.Exponent == part.Exponent }); i >= 0 {
			parts[i].Factor = halt.Must(parts[i].Factor.Mul(ctx, part.Factor))
		} else {
			parts = append(parts, part)
		}
	}
	return parts
}

func (e engine) variableParts(m poly.Monomial) (parts []Part) {
	for v, x := range m {
		if x > 0 {
			parts = append(parts, Part{e.ring.Var(v), int64(x)})
		}
	}
	return parts
}

// squarefree takes off, for one variable after another, the factors whose powers
// have a derivative in it. Then a p-th power is left.
func (e engine) squarefree(f *poly.Poly) (parts []Part) {
	f = e.normal(f)
	p := e.field.Characteristic()
	for scale := int64(1); !f.IsConstant(); scale *= int64(p) {
		for _, v := range occurring(f) {
			if f.Degrees()[v] == 0 {
				continue
			}
			var found []Part
			if p == 0 || p > uint64(f.Degrees()[v]) {
				found, f = e.yun(f, v)
			} else {
				found, f = e.musser(f, v)
			}
			for _, part := range found {
				parts = append(parts, Part{part.Factor, part.Exponent * scale})
			}
		}
		f = e.frobeniusRoot(f)
	}
	return parts
}

// yun returns the parts of f in which variable v occurs, and the rest. No exponent
// may reach the characteristic.
func (e engine) yun(f *poly.Poly, v int) (parts []Part, rest *poly.Poly) {
	d := f.Diff(v)
	common := e.gcd(f, d)
	left := e.divide(f, common)
	if common.Degrees()[v] == 0 {
		return []Part{{left, 1}}, common
	}
	d, rest = e.divide(d, common), e.content(common, v)
	for n := int64(1); !left.IsConstant(); n++ {
		d = e.sub(d, left.Diff(v))
		if g := e.gcd(left, d); !g.IsConstant() {
			parts, left, d = append(parts, Part{g, n}), e.divide(left, g), e.divide(d, g)
		}
	}
	return parts, rest
}

// musser returns the parts of f whose powers have a derivative in variable v, and the rest.
func (e engine) musser(f *poly.Poly, v int) (parts []Part, rest *poly.Poly) {
	rest = e.gcd(f, f.Diff(v))
	for left, n := e.divide(f, rest), int64(1); !left.IsConstant(); n++ {
		higher := e.gcd(rest, left)
		if !higher.Equal(left) {
			parts = append(parts, Part{e.divide(left, higher), n})
		}
		left, rest = higher, e.divide(rest, higher)
	}
	return parts, rest
}

// frobeniusRoot takes the p-th root of a polynomial with no derivative.
func (e engine) frobeniusRoot(f *poly.Poly) *poly.Poly {
	if f.IsConstant() {
		return f
	}
	b, root := e.ring.NewBuilder(f.Len()), e.monomial()
	for c, m := range f.Terms() {
		for v, x := range m {
			root[v] = uint32(uint64(x) / e.field.Characteristic())
		}
		b.Add(e.elementRoot(c), root)
	}
	return halt.Must(b.Poly(e.ctx))
}

// An element of a finite field comes back under Frobenius's map, and keeps its size.
// One that grows past algebraicBits is taken to be transcendental.
const algebraicBits = 1 << 14

func (e engine) elementRoot(c field.Element) field.Element {
	for root := c; root.BitLen() < algebraicBits; halt.Poll(e.ctx) {
		power := univariate.Power[field.Element](univariate.Elements{Field: e.field}, root, e.field.Characteristic())
		if power.Equal(c) {
			return root
		}
		root = power
	}
	halt.On(fmt.Errorf("the polynomial is inseparable, and taking its root over %s is not supported", e.field))
	return c
}

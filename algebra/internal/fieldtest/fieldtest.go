// Package fieldtest is the simplest extension field, for tests of code that must
// work over any field.
package fieldtest

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// Gaussian adjoins i with i² = -1 to a prime field that has none, and returns the field and i.
func Gaussian(prime field.Field) (field.Field, field.Element) {
	k := field.Extend(gaussian{prime})
	return k, k.Wrap(pair{im: field.One()})
}

type gaussian struct{ field.Field }

type pair struct{ re, im field.Element }

func (z pair) BitLen() int    { return z.re.BitLen() + z.im.BitLen() }
func (z pair) String() string { return fmt.Sprintf("%s*i + %s", z.im, z.re) }

func (z pair) Equal(v field.Value) bool {
	w, ok := v.(pair)
	return ok && z.re.Equal(w.re) && z.im.Equal(w.im)
}

func split(a field.Element) pair {
	if z, ok := a.Value().(pair); ok {
		return z
	}
	return pair{re: a}
}

func join(k field.Field, re, im field.Element) field.Element {
	if im.IsZero() {
		return re
	}
	return k.Wrap(pair{re, im})
}

func (g gaussian) String() string { return g.Field.String() + "(i)" }

func (gaussian) Add(k field.Field, a, b field.Element) field.Element {
	z, w := split(a), split(b)
	return join(k, k.Add(z.re, w.re), k.Add(z.im, w.im))
}

func (gaussian) Mul(k field.Field, a, b field.Element) field.Element {
	z, w := split(a), split(b)
	return join(k, k.Sub(k.Mul(z.re, w.re), k.Mul(z.im, w.im)), k.Add(k.Mul(z.re, w.im), k.Mul(z.im, w.re)))
}

func (gaussian) Inv(k field.Field, a field.Element) field.Element {
	z := split(a)
	scale, _ := k.Inv(k.Add(k.Mul(z.re, z.re), k.Mul(z.im, z.im))) // -1 is no square, so the norm is not 0
	return join(k, k.Mul(scale, z.re), k.Neg(k.Mul(scale, z.im)))
}

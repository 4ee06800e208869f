package univariate

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
)

// A Part is a factor with its exponent.
type Part[E any] struct {
	Factor   []E
	Exponent int
}

// inPlaceUpTo is the degree of a quotient up to which subtracting multiples beats a division.
const inPlaceUpTo = 16

// GCD returns the monic greatest common divisor.
func (r Ring[E]) GCD(f, g []E) []E {
	var zero E
	f, g = slices.Clone(f), slices.Clone(g)
	for ; len(g) > 0; f, g = g, f {
		if len(f) > len(g)+inPlaceUpTo {
			f = r.Rem(f, g)
			continue
		}
		for unit := r.K.Sub(zero, r.K.Inv(g[len(g)-1])); len(f) >= len(g); f = r.Trim(f[:len(f)-1]) {
			r.K.AddMultiple(f[len(f)-len(g):], r.K.Mul(f[len(f)-1], unit), g[:len(g)-1])
			halt.Poll(r.ctx)
		}
	}
	return r.Monic(f)
}

// Inverse returns 1/f modulo m, and false if they have a common factor.
func (r Ring[E]) Inverse(f, m []E) ([]E, bool) {
	// Modulo the given m, s·f is m and t·f is f. All four change in place.
	var zero E
	k, s, t := r.K, make([]E, 0, len(m)+1), append(make([]E, 0, len(m)+1), r.One()...)
	for f, m = slices.Clone(r.Rem(f, m)), slices.Clone(m); len(f) > 0; m, f, s, t = f, m, t, s {
		for unit := k.Sub(zero, k.Inv(f[len(f)-1])); len(m) >= len(f); {
			c, shift := k.Mul(m[len(m)-1], unit), len(m)-len(f)
			k.AddMultiple(m[shift:], c, f)
			m, s = r.Trim(m), s[:max(len(s), shift+len(t))]
			k.AddMultiple(s[shift:], c, t)
			halt.Poll(r.ctx)
		}
	}
	if len(m) != 1 {
		return nil, false
	}
	return r.Scale(s, k.Inv(m[0])), true
}

// Resultant returns the determinant of Sylvester's matrix, and 0 if f or g is 0.
func (r Ring[E]) Resultant(f, g []E) (zero E) {
	k, result := r.K, r.K.Int(1)
	for len(f) > 0 && len(g) > 0 {
		if len(g) == 1 {
			return k.Mul(result, Power(k, g[0], uint64(len(f)-1)))
		}
		remainder := r.Rem(f, g)
		result = k.Mul(result, Power(k, g[len(g)-1], uint64(len(f)-len(remainder))))
		if len(f)%2 == 0 && len(g)%2 == 0 {
			result = k.Sub(zero, result)
		}
		f, g = g, remainder
	}
	return zero
}

// IsSeparable reports whether f has no repeated root.
func (r Ring[E]) IsSeparable(f []E) bool { return len(r.GCD(f, r.Derivative(f))) == 1 }

// Squarefree returns monic, coprime, square-free parts whose product is f up to
// a constant. The field is [Finite] or has characteristic 0, and f is not 0.
func (r Ring[E]) Squarefree(f []E) (parts []Part[E]) {
	f = r.Monic(f)
	for scale := 1; len(f) > 1; scale *= int(r.K.Characteristic()) {
		rest := r.GCD(f, r.Derivative(f))
		for left, e := r.Quo(f, rest), 1; len(left) > 1; e++ {
			higher := r.GCD(rest, left)
			if len(higher) < len(left) {
				parts = append(parts, Part[E]{r.Quo(left, higher), e * scale})
			}
			left, rest = higher, r.Quo(rest, higher)
		}
		if len(rest) == 1 {
			break
		}
		f = r.frobeniusRoot(rest)
	}
	return parts
}

// frobeniusRoot returns the polynomial whose p-th power is f.
func (r Ring[E]) frobeniusRoot(f []E) []E {
	p := r.K.Characteristic()
	root := make([]E, (len(f)-1)/int(p)+1)
	for i := range root {
		root[i] = f[i*int(p)]
		for range r.K.(Finite[E]).Degree() - 1 {
			root[i] = Power(r.K, root[i], p)
		}
	}
	return root
}

// Lagrange calls use with each polynomial that is 1 at one of the distinct nodes
// and 0 at the others. The slice is reused.
func (r Ring[E]) Lagrange(nodes []E, use func(i int, basis []E)) {
	var zero E
	k, n := r.K, len(nodes)
	linear := make([][]E, n)
	for i, a := range nodes {
		linear[i] = []E{k.Sub(zero, a), k.Int(1)}
	}
	master, quotient, basis := r.Product(linear), make([]E, n), make([]E, n)
	for i, a := range nodes {
		halt.Poll(r.ctx)
		var carry, value E
		for j := n - 1; j >= 0; j-- {
			carry = k.Add(k.Mul(carry, a), master[j+1])
			quotient[j], value = carry, k.Add(k.Mul(value, a), carry)
		}
		clear(basis)
		k.AddMultiple(basis, k.Inv(value), quotient)
		use(i, basis)
	}
}

// Restrict returns a basis of the vectors of a space that satisfy an equation. It changes the old basis.
func (r Ring[E]) Restrict(basis [][]E, equation []E) [][]E {
	var zero E
	halt.Poll(r.ctx)
	values := make([]E, len(basis))
	for i, v := range basis {
		values[i] = r.K.Dot(equation, v)
	}
	values = r.Monic(r.Trim(values))
	pivot := len(values) - 1
	if pivot < 0 {
		return basis
	}
	for i, c := range values[:pivot] {
		r.K.AddMultiple(basis[i], r.K.Sub(zero, c), basis[pivot])
	}
	return slices.Delete(basis, pivot, pivot+1)
}

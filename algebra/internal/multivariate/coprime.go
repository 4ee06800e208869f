package multivariate

import (
	"cmp"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const (
	// glancePrime serves QQ. An input built against it only loses the shortcut.
	glancePrime = 1<<31 - 19
	// Up to glanceDegree, a gcd in each variable costs less than the set-up of one interpolation.
	glanceDegree = 256
)

// evidentlyCoprime looks at f and g along each axis through one point, in one pass over
// their terms. A common factor shows on every axis of its variables that keeps the degree of f.
func (e engine) evidentlyCoprime(f, g *poly.Poly) bool {
	a, b := f.Degrees(), g.Degrees()
	reach := a.LCM(b)
	if e.field.Extension() != nil || slices.Max(reach) > glanceDegree {
		return false
	}
	m := modular.New(cmp.Or(e.field.Characteristic(), glancePrime))
	r, source := univariate.Modulo(e.ctx, m), rand.NewPCG(uint64(f.Len()), uint64(g.Len()))
	variables, powers := occurring(f, g), make([][]uint64, len(reach))
	for _, v := range variables {
		powers[v] = r.Powers(1+source.Uint64()%(m.P-1), int(reach[v])+1)
	}
	var axes [2][][]uint64
	for i, h := range []*poly.Poly{f, g} {
		for _, v := range variables {
			axes[i] = append(axes[i], make([]uint64, len(powers[v])))
		}
		for n := range h.Len() {
			if n%pollEvery == 0 {
				halt.Poll(e.ctx)
			}
			c, monomial := h.Term(n)
			if !c.IsInt() {
				return false
			}
			value := residue(m, c)
			for _, v := range variables {
				value = m.Mul(value, powers[v][monomial[v]])
			}
			for j, v := range variables {
				axes[i][j][monomial[v]] = m.Add(axes[i][j][monomial[v]], value)
			}
		}
	}
	for j, v := range variables {
		if a[v] > 0 && b[v] > 0 && (axes[0][j][a[v]] == 0 || len(r.GCD(r.Trim(axes[0][j]), r.Trim(axes[1][j]))) > 1) {
			return false
		}
	}
	return true
}

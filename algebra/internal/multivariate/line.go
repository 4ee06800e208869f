package multivariate

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// dense lists the coefficients of f by the place that each monomial is given.
func dense[E any](e engine, f *poly.Poly, degree int64, place func(poly.Monomial) int64, zero E, image func(field.Element) E) []E {
	coefficients := univariate.Zeros[E](e.ctx, degree+1)
	for i := range coefficients {
		coefficients[i] = zero
	}
	for c, m := range f.Terms() {
		coefficients[place(m)] = image(c)
	}
	return coefficients
}

// A line holds the exponents base + i·step. A polynomial whose terms lie on one
// is, but for a monomial, a polynomial in one variable.
type line struct {
	engine
	step  []int64 // without a common divisor
	pivot int     // where it is positive
}

// lineOf returns the line of the fs, which no variable divides, if they share one.
func (e engine) lineOf(fs ...*poly.Poly) (l line, ok bool) {
	_, a := fs[0].Term(0)
	_, b := fs[0].Term(1)
	l = line{e, make([]int64, len(a)), 0}
	var common int64
	for v := range a {
		l.step[v] = int64(a[v]) - int64(b[v])
		common = gcd(common, l.step[v])
	}
	for v := range a {
		if l.step[v] /= common; l.step[v] > 0 {
			l.pivot = v
		}
	}
	for _, f := range fs {
		base := f.LeadingMonomial()
		for _, m := range f.Terms() {
			i := (int64(m[l.pivot]) - int64(base[l.pivot])) / l.step[l.pivot]
			for v, s := range l.step {
				if d := int64(m[v]) - int64(base[v]); s == 0 && d != 0 || s != 0 && (d%s != 0 || d/s != i) {
					return l, false
				}
			}
		}
	}
	return l, true
}

func (l line) place(m poly.Monomial) int64 { return int64(m[l.pivot]) / l.step[l.pivot] }

func (l line) integers(f *poly.Poly) []*big.Int {
	return dense(l.engine, f, l.place(f.Degrees()), l.place, new(big.Int), field.Element.Num)
}

func (l line) residues(in embedding, f *poly.Poly) []uint64 {
	return dense(l.engine, f, l.place(f.Degrees()), l.place, 0, in.image)
}

// A polynomial in one variable is dense if it has a term for so many of its powers.
const densePowers = 16

// DivMod divides dense polynomials in one variable over GF(p), with a remainder. For all others it returns nil.
func DivMod(ctx context.Context, f, g *poly.Poly) (quotient, remainder *poly.Poly) {
	e := engineOf(ctx, f)
	p, prime := e.field.Prime()
	if !prime || f.IsZero() || f.Degree()+g.Degree() > densePowers*int64(f.Len()) || g.Degree() > densePowers*int64(g.Len()) {
		return nil, nil
	}
	variables := occurring(f, g)
	if len(variables) != 1 {
		return nil, nil
	}
	m := modular.New(p)
	enter := func(f *poly.Poly) []uint64 {
		return dense(e, f, f.Degree(), poly.Monomial.Degree, 0, func(c field.Element) uint64 { return m.Int(c.Num()) })
	}
	leave := func(coefficients []uint64) *poly.Poly {
		b, power := e.ring.NewBuilder(len(coefficients)), e.monomial()
		for i, c := range slices.Backward(coefficients) {
			power[variables[0]] = uint32(i)
			b.Add(e.field.Int(int64(c)), power)
		}
		return halt.Must(b.Poly(ctx))
	}
	q, r := univariate.Modulo(ctx, m).DivMod(enter(f), enter(g))
	return leave(q), leave(r)
}

// onLine returns the normal polynomial with the given coefficients along l.
func onLine[E any](l line, coefficients []E, element func(E) field.Element) *poly.Poly {
	b, m := l.ring.NewBuilder(0), l.monomial()
	for i, c := range slices.Backward(coefficients) {
		for v, s := range l.step {
			m[v] = uint32(int64(i)*s - min(s, 0)*int64(len(coefficients)-1))
		}
		if a := element(c); !a.IsZero() {
			b.Add(a, m)
		}
	}
	return l.normal(halt.Must(b.Poly(l.ctx)))
}

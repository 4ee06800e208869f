package multivariate

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Remainder sequences serve every field, and degrees of any size.

func degreeIn(f *poly.Poly, v int) int64 {
	if f.IsZero() {
		return -1
	}
	return int64(f.Degrees()[v])
}

// Coefficients returns the non-zero coefficients of f, by the power of variable v.
func Coefficients(ctx context.Context, f *poly.Poly, v int) map[int64]*poly.Poly {
	return engineOf(ctx, f).coefficients(f, v)
}

func (e engine) coefficients(f *poly.Poly, v int) map[int64]*poly.Poly {
	parts := e.slice(f, func(m poly.Monomial) int64 { return int64(m[v]) })
	for power, c := range parts {
		parts[power] = e.rewrite(c, func(m poly.Monomial) { m[v] = 0 })
	}
	return parts
}

// head returns the terms of f with the highest power of variable v, divided by its n-th power.
func (e engine) head(f *poly.Poly, v int, n int64) *poly.Poly {
	degree := f.Degrees()[v]
	top := f.Filter(func(_ field.Element, m poly.Monomial) bool { return m[v] == degree })
	return e.rewrite(top, func(m poly.Monomial) { m[v] -= uint32(n) })
}

func (e engine) leadIn(f *poly.Poly, v int) *poly.Poly { return e.head(f, v, degreeIn(f, v)) }

// content is the gcd of the coefficients of f in variable v.
func (e engine) content(f *poly.Poly, v int) *poly.Poly {
	parts, content := e.coefficients(f, v), e.ring.Zero()
	powers := slices.Sorted(maps.Keys(parts))
	slices.SortStableFunc(powers, func(a, b int64) int { return parts[a].Len() - parts[b].Len() })
	for _, power := range powers {
		if content = e.gcd(content, parts[power]); content.IsConstant() {
			break
		}
	}
	return content
}

// pseudoRemainder returns the remainder of f by g in variable v, after multiplying
// f by the leading coefficient of g as many times as it reports.
func (e engine) pseudoRemainder(f, g *poly.Poly, v int) (_ *poly.Poly, times int64) {
	n, lead := degreeIn(g, v), e.leadIn(g, v)
	for degreeIn(f, v) >= n {
		if top := e.head(f, v, n); lead.IsConstant() {
			f = e.sub(f, e.mul(e.divide(top, lead), g))
		} else {
			f = e.sub(e.mul(f, lead), e.mul(top, g))
			times++
		}
	}
	return f, times
}

// remainderGCD is the primitive remainder sequence, in the variable of least degree.
func (e engine) remainderGCD(f, g *poly.Poly) *poly.Poly {
	a, b := f.Degrees(), g.Degrees()
	v := slices.MinFunc(occurring(f, g), func(v, w int) int { return cmp.Compare(min(a[v], b[v]), min(a[w], b[w])) })
	first, second := e.content(f, v), e.content(g, v)
	f, g = e.divide(f, first), e.divide(g, second)
	for degreeIn(g, v) > 0 {
		remainder, _ := e.pseudoRemainder(f, g, v)
		if remainder.IsZero() {
			break
		}
		f, g = g, e.normal(e.divide(remainder, e.content(remainder, v)))
	}
	return e.normal(e.mul(g, e.gcd(first, second)))
}

// remainderResultant is the subresultant sequence of Collins and Brown, for positive degrees.
func (e engine) remainderResultant(f, g *poly.Poly, v int) *poly.Poly {
	lead, scale, negative := e.ring.One(), e.ring.One(), false
	m, n := degreeIn(f, v), degreeIn(g, v)
	if m < n {
		f, g, m, n, negative = g, f, n, m, m&n&1 == 1
	}
	for ; n > 0; m, n = n, degreeIn(g, v) {
		work.Progress(e.ctx, "resultant: the remainder has degree %d and %d terms", n, g.Len())
		negative = negative != (m&n&1 == 1)
		remainder, times := e.pseudoRemainder(f, g, v)
		if remainder.IsZero() {
			return remainder
		}
		next := e.leadIn(g, v)
		f, g = g, e.divide(e.mul(remainder, e.pow(next, m-n+1-times)), e.mul(lead, e.pow(scale, m-n)))
		if lead = next; m > n {
			scale = e.divide(e.pow(lead, m-n), e.pow(scale, m-n-1))
		}
	}
	resultant := e.divide(e.pow(g, m), e.pow(scale, m-1))
	if negative {
		return resultant.Neg()
	}
	return resultant
}

// Content returns the normal gcd of the coefficients of f in variable v.
func Content(ctx context.Context, f *poly.Poly, v int) *poly.Poly {
	return engineOf(ctx, f).content(f, v)
}

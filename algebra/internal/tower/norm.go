package tower

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// norm is the product of the conjugates of f over the base, in the lower ring, up to its sign.
func (d Descent) norm(ctx context.Context, f *poly.Poly) *poly.Poly {
	lower, _ := d.Down(ctx, f)
	degrees, p := f.Degrees(), d.Field.Characteristic()
	modulus, root := d.Embed(ctx, d.Modulus), d.Upper.NumVars()
	if int64(slices.Max(degrees)) == degrees.Degree() || p != 0 && p <= uint64(d.Modulus.Degree()) || multivariate.IsDenseResultant(modulus, lower, root) {
		return Resultant(ctx, modulus, lower, root)
	}
	return d.byTraces(ctx, multivariate.Coefficients(ctx, lower, root))
}

// powerSums are the traces of the powers of a root below the degree, by Newton's identities.
func powerSums(k field.Field, relation []field.Element) []field.Element {
	n := len(relation) - 1
	traces := []field.Element{k.Int(int64(n))}
	for i := 1; i < n; i++ {
		sum := k.Mul(k.Int(int64(i)), relation[n-i])
		for j := 1; j < i; j++ {
			sum = k.Add(sum, k.Mul(relation[n-j], traces[i-j]))
		}
		traces = append(traces, k.Neg(sum))
	}
	return traces
}

// byTraces is the recurrence of Faddeev and LeVerrier for the characteristic polynomial of f,
// given by the powers of the root. Unlike a resultant, it divides by no polynomial.
func (d Descent) byTraces(ctx context.Context, f map[int64]*poly.Poly) (c *poly.Poly) {
	k, relation := d.Base(), dense(ctx, d.Modulus, 0)
	n, traces := len(relation)-1, powerSums(k, relation)
	addMultiple := func(sum *poly.Poly, scale field.Element, g *poly.Poly) *poly.Poly {
		return halt.Must(sum.Add(ctx, halt.Must(g.Scale(ctx, scale))))
	}
	b := []*poly.Poly{d.Lower.One()}
	for step := 1; step <= n; step++ {
		product := slices.Repeat([]*poly.Poly{d.Lower.Zero()}, 2*n-1)
		for i, g := range b {
			for j, h := range f {
				product[i+int(j)] = addMultiple(product[i+int(j)], field.One(), mul(ctx, g, h))
			}
		}
		for top := 2*n - 2; top >= n; top-- {
			for i, a := range relation[:n] {
				product[top-n+i] = addMultiple(product[top-n+i], k.Neg(a), product[top])
			}
		}
		b, c = product[:n], d.Lower.Zero()
		for i, g := range b {
			c = addMultiple(c, traces[i], g)
		}
		c = halt.Must(c.Scale(ctx, halt.Must(k.Inv(k.Int(int64(-step))))))
		b[0] = addMultiple(b[0], field.One(), c)
	}
	return c
}

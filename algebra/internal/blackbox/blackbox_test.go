package blackbox_test

import (
	"context"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/blackbox"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestInterpolateFindsCoprimePolynomials(t *testing.T) {
	m, random := modular.New(1<<31-1), rand.New(rand.NewPCG(1, 1))
	r := polytest.Ring(m.P, "a b c d", poly.Lex())
	var vectors [][]*poly.Poly
	box := blackbox.Box{Modulus: m, Variables: 4}
	for _, text := range []string{
		"1", "3, 5", "a*b^7, 1", "1, (a + b + c + 1)^4, d", "(a + 2*b + c*d)^3, a - 1, 2*a - 2, 3*a - 3, a^9*d", // entries that depend on each other
		"c^30 - d, c^2*a + 1, (b - c)^5, c^30 - d",
	} {
		vectors = append(vectors, polytest.Parse(r, text))
		box.Lengths = append(box.Lengths, len(vectors[len(vectors)-1]))
	}
	value := func(f *poly.Poly, point []uint64) (sum uint64) {
		for c, monomial := range f.Terms() {
			n, _ := c.Int64()
			term := uint64(n)
			for v, e := range monomial {
				term = m.Mul(term, m.Pow(point[v], uint64(e)))
			}
			sum = m.Add(sum, term)
		}
		return sum
	}
	box.At = func(_ context.Context, point []uint64) [][]uint32 {
		if (point[0]^point[1]^point[2]^point[3])%29 == 0 {
			return nil
		}
		values := make([][]uint32, len(vectors))
		for i, fs := range vectors {
			for _, f := range fs {
				values[i] = append(values[i], uint32(m.Mul(value(f, point), m.Inv(value(fs[0], point)))))
			}
		}
		return values
	}
	found := box.Interpolate(t.Context(), random)
	if len(found) != len(vectors) {
		t.Fatal("no vectors were found")
	}
	for i, v := range found {
		var scale *poly.Poly
		for entry, want := range vectors[i] {
			b := r.NewBuilder(0)
			for j, c := range v.Entries[entry] {
				b.Add(r.Field().Int(int64(c)), v.Monomials[j])
			}
			got := polytest.Must(b.Poly(t.Context()))
			if scale == nil {
				scale = r.Constant(polytest.Must(r.Field().Div(want.LeadingCoefficient(), got.LeadingCoefficient())))
			}
			if got = polytest.Must(got.Mul(t.Context(), scale)); !got.Equal(want) {
				t.Errorf("got %v, want %v", got, want)
			}
		}
	}
}

package matrix

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/gauss"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestPrimesAndBareissAgree(t *testing.T) {
	source, ctx := rand.New(rand.NewPCG(5, 6)), t.Context()
	rings := []string{"QQ[x]", "GF(2)[x]", "GF(2147483647)[x]", "QQ[[x]]", "GF(9223372036854775783)[x]"}
	for trial := range 40 {
		r, n := polytest.Must(poly.ParseRing(rings[trial%5])), gauss.SuitsFrom+source.IntN(3)
		draw := func(rows, columns int) [][]*poly.Poly {
			a := make([][]*poly.Poly, rows)
			for i := range rows * columns {
				entry := []string{"0", "0", "1", "-2", "5/3", "-1/7", "3^41"}[source.IntN(3+trial%4+trial%2)]
				a[i/columns] = append(a[i/columns], r.MustParse(entry))
			}
			return a
		}
		e, a := polytest.Must(entriesOf(ctx, draw(1, 1))), draw(n, n)
		if inner := n - source.IntN(4); trial%3 == 0 {
			a = polytest.Must(e.Product(ctx, draw(n, inner), draw(inner, n)))
		}
		if numbersOf(ctx, a) == nil {
			t.Fatalf("%v is left to Bareiss", a)
		}
		wide := append(a[1:len(a):len(a)], draw(3, n)...)
		got := fmt.Sprintln(Determinant(ctx, a)) + fmt.Sprintln(Rank(ctx, a)) + fmt.Sprintln(Rank(ctx, wide))
		want := fmt.Sprintln(e.Determinant(ctx, a)) + fmt.Sprintln(e.Rank(ctx, a)) + fmt.Sprintln(e.Rank(ctx, wide))
		if inverse, err := e.Inverse(ctx, a); err == nil {
			got, want = got+fmt.Sprint(Inverse(ctx, a)), want+fmt.Sprint(inverse, err)
		} else {
			got, want = got+fmt.Sprint(Inverse(ctx, a)), want+fmt.Sprint([][]*poly.Poly(nil), err)
		}
		if got != want {
			t.Fatalf("in %v, %v gives\n%s\nwant\n%s", r, a, got, want)
		}
	}
}

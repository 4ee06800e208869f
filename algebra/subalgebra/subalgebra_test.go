package subalgebra_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/algebra/subalgebra"
	"github.com/gbkernel/gbkernel/algebra/toric"
)

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func Example() {
	r, _ := poly.ParseRing("QQ[x, y]")
	generators := []*poly.Poly{r.MustParse("x + y"), r.MustParse("x*y"), r.MustParse("x*y^2")}
	b, _ := subalgebra.Complete(context.Background(), generators, subalgebra.Options{Degree: 5})
	fmt.Println(poly.LeadingMonomials(b.Elements), b.Complete)
	// Output: [[1 0] [1 1] [1 2] [1 3] [1 4]] false
}

// The relations hold, and their initial ideal is the toric one, which is Sturmfels's criterion for a basis.
func TestDegenerationsAreToric(t *testing.T) {
	ctx, random, complete := t.Context(), rand.New(rand.NewPCG(2, 20)), 0
	for n := range 60 {
		r := polytest.Numbered([]uint64{0, 2, 101}[n%3], 1+n%2, []poly.Order{poly.Grevlex(), poly.Lex()}[random.IntN(2)])
		generators := make([]*poly.Poly, 2+n%2)
		for j := range generators {
			generators[j] = polytest.Random(random, r, 3, 8-5*(n%2))
		}
		b := must(subalgebra.Complete(ctx, generators, subalgebra.Options{Degree: 8}))
		i, w, err := b.Degeneration(ctx)
		if (err == nil) != (b.Complete && len(b.Elements) > 0) {
			t.Fatalf("%v: complete is %t, and the error %v", generators, b.Complete, err)
		}
		if err != nil {
			continue
		}
		complete++
		both := must(poly.NewRing(r.Field(), append(i.Ring().Names(), r.Names()...), poly.Grevlex()))
		values, leads := map[int]*poly.Poly{}, make(lattice.Matrix, r.NumVars())
		for j, f := range b.Elements {
			values[j] = must(f.Convert(ctx, both))
			for v, e := range f.LeadingMonomial() {
				leads[v] = append(leads[v], lattice.NewVector(int64(e))...)
			}
		}
		for _, f := range i.Generators() {
			if !must(must(f.Convert(ctx, both)).Substitute(ctx, values)).IsZero() {
				t.Fatalf("%v is no relation of %v", f, b.Elements)
			}
		}
		initial := must(fan.InitialIdeal(ctx, i, w, fan.Max))
		if want := must(toric.Ideal(ctx, leads, nil, toric.Options{Ring: i.Ring()})); !must(initial.Equal(ctx, want)) {
			t.Fatalf("%v: the initial ideal for %v is %v, not %v", b.Elements, w, initial, want)
		}
	}
	if complete < 30 {
		t.Errorf("only %d bases were complete", complete)
	}
}

func TestValueSemigroups(t *testing.T) {
	for _, c := range []struct {
		ring, branch string
		precision    int64
		want         string
	}{
		{"QQ[[t]]", "t^4, t^6 + t^7", series.Exact, "semigroup(4, 6, 13)"},
		{"GF(2)[[t]]", "t^4, t^6 + t^7", series.Exact, "semigroup(4, 6, 15)"},
		{"QQ[[t]]", "t^8, t^12 + t^14 + t^15", series.Exact, "semigroup(8, 12, 26, 53)"},
		{"QQ[[t]]", "1 + t^6, t^8 + t^9, t^19", series.Exact, "semigroup(6, 8, 19, 29)"},
		{"QQ[[t]]", "t^2 + t^3, (t^2 + t^3)^3", series.Exact, "semigroup(2)"},
		{"QQ[[t]]", "t^8, t^12 + t^14", series.Exact, "semigroup(8, 12, 26)"},
		{"QQ[[t]]", "t^4, t^6 + t^7", 16, "semigroup(4, 6, 13)"},
		{"QQ[[t]]", "t^4, t^6", 100, ""},
		{"QQ[[t]]", "3", series.Exact, ""},
	} {
		var branch []series.Series
		for _, f := range polytest.Parse(must(poly.ParseRing(c.ring)), c.branch) {
			branch = append(branch, must(series.New(f, c.precision)))
		}
		if s, err := subalgebra.ValueSemigroup(t.Context(), branch); (err != nil) != (c.want == "") || err == nil && s.String() != c.want {
			t.Errorf("%s in %s: got %v and %v, want %q", c.branch, c.ring, s, err, c.want)
		}
	}
}

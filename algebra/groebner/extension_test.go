package groebner_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestMethodsAgreeOverEveryTower(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(5, 5))
	for _, name := range fieldtest.Towers {
		for _, order := range []poly.Order{poly.Grevlex(), poly.Lex(), poly.Weights([]int64{1, 3})} {
			r := polytest.Must(polytest.Must(extension.ParseRing(ctx, name+"[x, y]")).WithOrder(order))
			fs := []*poly.Poly{fieldtest.Random(random, r, 3, 2), fieldtest.Random(random, r, 3, 2)}
			basis := func(options groebner.Options) []*poly.Poly {
				return polytest.Must(polytest.Must(groebner.NewIdeal(r, fs...)).BasisWith(ctx, options))
			}
			want := basis(groebner.Options{Method: groebner.Buchberger})
			for _, options := range []groebner.Options{{}, {Method: groebner.F4, Proof: groebner.AlwaysProve}} {
				if got := basis(options); !slices.EqualFunc(got, want, (*poly.Poly).Equal) || len(got) > 0 && !got[0].Proved() {
					t.Fatalf("%v in %s by %q: got %v, want %v", fs, r, options.Method, got, want)
				}
			}
		}
	}
}

func TestABasisFromImagesIsMarked(t *testing.T) {
	var said []string
	ctx := algebra.WithCaveats(t.Context(), func(caveat string) { said = append(said, caveat) })
	basis := polytest.Must(groebner.BasisOf(ctx, "QQ(a, b, c)[x, y, z]", "a*x^2 + y^2 + y*z - b*x + 1", "b*y^2 + z^2 + x*z - c*y + a", "c*z^3 + x^2*y + x*y - a*z + b"))
	if len(basis) != 6 || basis[0].Proved() || len(said) == 0 {
		t.Errorf("%d polynomials, with the caveats %q", len(basis), said)
	}
}

func TestAssumptionsOfKnownIdeals(t *testing.T) {
	for _, c := range [][3]string{
		{"QQ(a)[x, y]", "x + a*y, x + y", "[a - 1]"},
		{"QQ(a)[x]", "(2*a^2 - 2)*x/(a^2 + 1)", "[a + 1 a - 1 a^2 + 1]"},
		{"QQ(a)[x]", "a*x, (a - 1)*x", "[]"},
		{"QQ(a)[x]", "x - a, x^2 - 2", "[a^2 - 2]"},
		{"QQ(a)[x]", "0", "[]"},
		{"QQ(a, b)[x]", "a*x, b*x", "[b]"},
		{"QQ(a, b)[x, y]", "a*x, b*x, a*y", "[a]"},
		{"QQ(a, b, c, d)[x, y]", "a*x + b*y - 1, c*x + d*y", "[b*c - a*d]"},
		{"QQ(r: r^2 - 2)(a)[x]", "(a^2 - 2)*x - 1", "[a + r a - r]"},
		{"QQ(a)(r: r^2 - a)[x]", "(r - 1)*x - 1", "[a - 1]"},
		{"QQ(r: r^2 - 2)[x]", "r*x - 1", "[]"},
	} {
		r := polytest.Must(extension.ParseRing(t.Context(), c[0]))
		i := polytest.Must(groebner.NewIdeal(r, polytest.Parse(r, c[1])...))
		if got := fmt.Sprint(polytest.Must(i.Assumptions(t.Context()))); got != c[2] {
			t.Errorf("%q: got %s", c, got)
		}
	}
}

// Over a small field every point can be tried, and many are special.
func TestABasisSpecialisesWhereItsAssumptionsHold(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(6, 6))
	const p = 5
	target, held, failed := polytest.Ring(p, "x y", poly.Lex()), 0, 0
	for round := range 40 {
		r := polytest.Must(extension.ParseRing(ctx, []string{"GF(5)(a)[x, y] order lex", "GF(5)(a, b)[x, y] order lex"}[round%2]))
		i := polytest.Must(groebner.NewIdeal(r, fieldtest.Random(random, r, 3, 2), fieldtest.Random(random, r, 3, 2)))
		basis, assumed := polytest.Must(i.Basis(ctx)), polytest.Must(i.Assumptions(ctx))
		lists := [][]*poly.Poly{assumed, polytest.Must(i.PivotAssumptions(ctx))}
		for point := range int64(p * p) {
			values := map[string]*poly.Poly{}
			for n, name := range r.Field().Names() {
				values[name] = r.Constant(r.Field().Int([]int64{point, point / p}[n]))
			}
			at := func(fs []*poly.Poly) (images []*poly.Poly) {
				for _, f := range fs {
					g, err := extension.Substitute(ctx, f, values)
					if err != nil {
						return nil
					}
					images = append(images, polytest.Must(extension.Convert(ctx, g, target)))
				}
				return images
			}
			generators := at(i.Generators())
			specialises := generators != nil && slices.EqualFunc(at(basis), polytest.Must(polytest.Must(groebner.NewIdeal(target, generators...)).Basis(ctx)), (*poly.Poly).Equal)
			for n, list := range lists {
				switch holds := !slices.ContainsFunc(at(list), (*poly.Poly).IsZero); {
				case holds && !specialises:
					t.Fatalf("the basis of %v fails at %v, against the assumptions %v", i, values, list)
				case holds:
					held++
				case specialises && n == 0 && len(values) == 1:
					t.Fatalf("with one parameter no assumption is needless, but of %v for %v one is, at %v", list, i, values)
				default:
					failed++
				}
			}
		}
	}
	if held == 0 || failed == 0 {
		t.Errorf("the assumptions held %d times, and failed %d times", held, failed)
	}
}

package extension_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

func ring(text string) *poly.Ring {
	return polytest.Must(extension.ParseRing(context.Background(), text))
}

func Example() {
	ctx := context.Background()
	r, _ := extension.ParseRing(ctx, "QQ(r: r^2 - 5)(t)[x]")
	f := r.MustParse("x/(2 + r) - 1/(t^2 - 5)*(t + r)")
	g, _ := extension.Substitute(ctx, f, map[string]*poly.Poly{"t": r.MustParse("2")})
	fmt.Println(f)
	fmt.Println(g)
	// Output:
	// (r - 2)*x - 1/(t - r)
	// (r - 2)*x + r + 2
}

func TestEveryTowerIsAField(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, name := range fieldtest.Towers {
		k := polytest.Must(extension.Parse(t.Context(), name))
		if again := polytest.Must(extension.Parse(t.Context(), k.String())); again != k {
			t.Errorf("%s is read back as %s", k, again)
		}
		draw := func() field.Element {
			return polytest.Must(k.Div(fieldtest.Element(random, k), fieldtest.Element(random, k)))
		}
		for range 12 {
			a, b, c := draw(), draw(), draw()
			if !k.Mul(a, k.Sub(b, c)).Equal(k.Sub(k.Mul(a, b), k.Mul(c, a))) || !k.Add(k.Add(a, b), c).Equal(k.Add(a, k.Add(c, b))) ||
				!k.Sub(k.Add(a, k.Int(2)), a).Equal(k.Int(2)) || !polytest.Must(k.Div(k.Mul(a, b), k.Mul(b, a))).IsOne() {
				t.Fatalf("%v, %v and %v in %v", a, b, c, k)
			}
		}
	}
}

func TestTextIsReadBack(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for _, name := range fieldtest.Towers {
		r := ring(name + "[x, y]")
		for range 6 {
			f := fieldtest.Random(random, r, 3, 2)
			square := polytest.Must(f.Pow(t.Context(), 2))
			if got := r.MustParse(square.String()); !got.Equal(polytest.Must(f.Mul(t.Context(), f))) {
				t.Fatalf("the square of %v over %s is not %v", f, name, square)
			}
		}
	}
}

// The polynomials are those of Lübeck's tables, as GAP prints them.
func TestFiniteFieldsHaveConwaysModulus(t *testing.T) {
	for q, want := range map[int64]string{
		7: "a - 3", 9: "a^2 - a - 1", 64: "a^6 + a^4 + a^3 + a + 1", 81: "a^4 - a^3 - 1", 256: "a^8 + a^4 + a^3 + a^2 + 1", 15625: "a^6 + a^4 - a^3 + a^2 + 2",
	} {
		if _, got := extension.Top(polytest.Must(extension.Finite(t.Context(), big.NewInt(q), "a"))); got.String() != want {
			t.Errorf("GF(%d) has the modulus %v, not %s", q, got, want)
		}
	}
	for _, power := range [][2]int64{{2, 64}, {3, 13}, {1000003, 2}, {1<<61 - 1, 3}, {1<<61 - 1, 1}} {
		q := new(big.Int).Exp(big.NewInt(power[0]), big.NewInt(power[1]), nil)
		k := polytest.Must(extension.Finite(t.Context(), q, "a"))
		_, modulus := extension.Top(k)
		if _, err := extension.Algebraic(t.Context(), modulus); err != nil || modulus.Degree() != power[1] || k.Characteristic() != uint64(power[0]) {
			t.Errorf("GF(%d) is %s: %v", q, k, err)
		}
	}
}

func TestWhatIsNoFieldIsRefused(t *testing.T) {
	for text, want := range map[string]string{
		"QQ(r: r^2 - 4)[x]": "r - 2", "GF(2)(r: r^2 + 1)[x]": "r + 1", "QQ(r: r^2 - 2)(s: s^2 - 8)[x]": "s - 2*r", "QQ(r: 3)[x]": "constant",
		"GF(2)(t)(r: r^2 + t)[x]": "inseparable", "QQ(a, a)[x]": "twice", "QQ(x)[x]": "already", "QQ(a)(r: r^2 - a)(b)[x]": "together",
		"GF(12, a)[x]": "power of a prime", "GF(1, a)[x]": "power of a prime", "QQ(a[x]": "expected", "QQ()[x]": "name", "QQ(a) b[x]": "expected",
		"ZZ[x]": "expected", "QQ(r: r^5000 - 2)[x]": "4096",
	} {
		if _, err := extension.ParseRing(t.Context(), text); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives the error %v, without %q", text, err, want)
		}
	}
}

func TestMapsGoByName(t *testing.T) {
	for _, c := range [][4]string{
		{"QQ[a, x]", "a^2*x - 1/2", "QQ(a)[x]", "a^2*x - 1/2"},
		{"QQ[a, x]", "a^3*x", "QQ(a: a^2 - 5)[x]", "5*a*x"},
		{"QQ(a, b)[x]", "x/b + a", "GF(7)(b)[a, x]", "a + 1/b*x"},
		{"QQ(a: a^2 - 5)[x]", "x/a", "QQ[x, a]", "1/5*x*a"},
		{"QQ(a: a^2 - 5)[x]", "x/a", "GF(11)(a: a - 4)[x]", "3*x"},
		{"QQ(a: a^2 - 5)[x]", "a*x", "QQ(a: a^2 - 2)[x]", "must stay one"},
		{"QQ(a)[x]", "x/a", "QQ[a, x]", "would hold a variable"},
		{"QQ(a)[x]", "a*x", "QQ[x]", "not in the ring"},
		{"QQ(a)[x]", "x/(a^2 - 5)", "QQ(a: a^2 - 5)[x]", "becomes 0"},
		{"GF(4, a)[x]", "x", "GF(3)[x]", "no map"},
	} {
		got, err := extension.Convert(t.Context(), ring(c[0]).MustParse(c[1]), ring(c[2]))
		if err == nil && got.String() != c[3] || err != nil && !strings.Contains(err.Error(), c[3]) {
			t.Errorf("%q: got %v, %v", c, got, err)
		}
	}
	r := ring("QQ(t)(s: s^2 - t)[x]")
	f := r.MustParse("s*x + 1/t")
	if got := polytest.Must(extension.Denominator(t.Context(), f)); got.String() != "t" {
		t.Errorf("%v has the denominator %v", f, got)
	}
	if got, err := extension.Substitute(t.Context(), f, map[string]*poly.Poly{"t": r.MustParse("4"), "s": r.MustParse("-2")}); err != nil || got.String() != "-2*x + 1/4" {
		t.Errorf("%v at t = 4 and s = -2 is %v, %v", f, got, err)
	}
	if got, err := extension.Substitute(t.Context(), f, map[string]*poly.Poly{"t": r.MustParse("4")}); err == nil {
		t.Errorf("%v at t = 4 is %v, where s is no root of t", f, got)
	}
}

func TestAHugePowerIsRefused(t *testing.T) {
	for _, name := range []string{"QQ(a)", "GF(3)(a)", "QQ(a: a^2 - 5)"} {
		if _, err := ring(name+"[x]").Parse(t.Context(), "(a + 1)^1000000000000"); !errors.As(err, new(*work.LimitError)) {
			t.Errorf("over %s the error is %v", name, err)
		}
	}
	if got := ring("QQ(a: a^2 + 1)[x]").MustParse("a^1000000000003"); got.String() != "-a" {
		t.Errorf("a power of a root of unity is %v", got)
	}
}

package figure

import (
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func fanTestIdeal(t *testing.T, variables, generators string) *groebner.Ideal {
	t.Helper()
	r, err := poly.NewRing(field.QQ(), strings.Fields(variables), poly.Grevlex())
	if err != nil {
		t.Fatal(err)
	}
	var fs []*poly.Poly
	for text := range strings.SplitSeq(generators, ",") {
		fs = append(fs, r.MustParse(text))
	}
	i, err := groebner.NewIdeal(r, fs...)
	if err != nil {
		t.Fatal(err)
	}
	return i
}

func TestFanFigures(t *testing.T) {
	const plucker = "a*h - b*f + c*e, a*i - b*g + d*e, a*j - c*g + d*f, b*j - c*i + d*h, e*j - f*i + g*h"
	for _, c := range []struct{ name, variables, generators, want string }{
		{"fan-plane", "x y", "x^3 - y^2 + x, x*y^2 - x - 1", "(1, 0)"},
		{"fan-min", "x y", "x^2 - y, y^2 - x", "⟨y2, x2⟩"},
		{"fan-graded", "x y", "x^2 - y", "⟨x2⟩"},
		{"fan-zero", "x y", "0", "⟨0⟩"},
		{"fan-thin", "x y", "x^4000000000 - y + 1", "⟨x4000000000⟩"},
		{"fan-crowded", "x y", "x^7 - y^2 - x*y, y^6 - x^3 + 1", "(1, 41)"},
		{"fan-triangle", "x y z", "x^2 - y*z, y^2 - x*z + z, x*y - 1", "z"},
		{"fan-many", "a b c", "a^5 + b^3 + c^2 - 1, a^2 + b^2 + c - 1, a^4 + b^3 + c^3 - 1", "a"},
		{"fan-cubic", "a b c d", "a*c - b^2, b*d - c^2, a*d - b*c", "⟨c2, bc, b2⟩"},
		{"tropical-curve", "x y", "x^3*y + x*y^3 + x^2 + y^2 + x*y + y", "(1, 1)"},
		{"tropical-projective", "x y z", "y^2*z - x^3 - x*z^2", "(2, 3)"},
		{"tropical-line", "x y", "x^2 - y^4", "(−2, −1)"},
		{"tropical-empty", "x y", "x", "the empty set"},
		{"tropical-space", "x y z", "x + y + z + 1", "(1, 1, 1)"},
		{"tropical-link", "a b c d e f g h i j", plucker, "9"},
		{"newton-polygon", "x y", "x^12*y + y^7 + x^3 + x^4*y^3 + 1", "x12y"},
		{"newton-solid", "x y z", "(1 + x)*(1 + y)*(1 + z) + z^2", "xyz"},
	} {
		i := fanTestIdeal(t, c.variables, c.generators)
		figure, err := fanTestFigure(t, c.name, i)
		if err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		if words := checkFigure(t, c.name, figure); !slices.Contains(words, c.want) {
			t.Errorf("%s: %q is missing from %q", c.name, c.want, words)
		}
	}
	for _, name := range []string{"fan", "tropical", "newton"} {
		if _, err := fanTestFigure(t, name, fanTestIdeal(t, "a b c d e", "a + b + c + d + e + 1")); err == nil || !strings.Contains(err.Error(), "picture") {
			t.Errorf("%s in five dimensions gave %v", name, err)
		}
	}
}

func fanTestFigure(t *testing.T, name string, i *groebner.Ideal) (*Figure, error) {
	switch kind, variant, _ := strings.Cut(name, "-"); kind {
	case "tropical":
		return TropicalVariety(t.Context(), fan.Tropical(i, fan.Max))
	case "newton":
		p, err := fan.NewtonPolytope(t.Context(), i.Generators()[0])
		if err != nil {
			return nil, err
		}
		return NewtonPolytope(t.Context(), p)
	default:
		f, err := fan.GroebnerFan(t.Context(), i, variant == "min")
		if err != nil {
			return nil, err
		}
		return GroebnerFan(t.Context(), f)
	}
}

func TestCrowdedWallsAreSpreadInTheirOrder(t *testing.T) {
	f, err := fanTestFigure(t, "fan", fanTestIdeal(t, "x y", "x^100 - x^99*y + y^2"))
	if err != nil {
		t.Fatal(err)
	}
	walls := slices.DeleteFunc(checkFigure(t, "fan-spread", f), func(word string) bool { return !strings.HasPrefix(word, "(") })
	if want := []string{"(1, 0)", "(1, 1)", "(1, 99)", "(0, 1)"}; !slices.Equal(walls, want) || !strings.Contains(f.Alt, "not to scale") {
		t.Errorf("the walls are %q, want %q, in: %s", walls, want, f.Alt)
	}
}

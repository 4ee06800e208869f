package curve

import (
	"fmt"
	"math"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const side = 120

func diagram(t *testing.T, equations ...string) *Diagram {
	r := polytest.Must(poly.ParseRing("QQ[x, y]"))
	var fs []*poly.Poly
	for _, text := range equations {
		fs = append(fs, r.MustParse(text))
	}
	return polytest.Must(New(t.Context(), fs...))
}

func TestLandmarks(t *testing.T) {
	for _, c := range []struct {
		equations                           []string
		singular, isolated, meeting, common int
	}{
		{[]string{"y^2 - x^3"}, 1, 0, 0, 0},
		{[]string{"y^2 - x^2*(x - 1)"}, 1, 1, 0, 0},
		{[]string{"y^2 - x^2*(10^50*x - 1)"}, 1, 1, 0, 0},
		{[]string{"y^2 - x^2*(10^50*x + 1)"}, 1, 0, 0, 0},
		{[]string{"(x^2 - 2)^2 + (y^2 - 3)^4"}, 4, 4, 0, 0},
		{[]string{"(y - x^2)^2 + x^6"}, 1, 1, 0, 0},
		{[]string{"(y - x^2)^2 - x^5"}, 1, 0, 0, 0},
		{[]string{"(x^2 + y^2)*y - x^4"}, 1, 0, 0, 0},
		{[]string{"(x^2 + y^2)*(1000*y - 1) + x^3"}, 1, 1, 0, 0},
		{[]string{"(x^2 + y^2)*x"}, 1, 0, 0, 0},
		{[]string{"(x^2 + y^2 - 1)^3"}, 0, 0, 0, 0},
		{[]string{"(x^2 - 2)*(y^2 - 3)"}, 4, 0, 0, 0},
		{[]string{"x", "y", "x + y - 1"}, 0, 0, 3, 0},
		{[]string{"x", "y", "x + y"}, 0, 0, 1, 1},
		{[]string{"x*(y - 1)", "x*(x + y - 3)"}, 2, 0, 1, 1},
		{[]string{"x^2 + y^2 - 1", "y - 1"}, 0, 0, 1, 1},
		{[]string{"x^2 + y^2", "y"}, 1, 1, 1, 1},
	} {
		got, d := map[Kind]int{}, diagram(t, c.equations...)
		w := polytest.Must(d.Window(t.Context(), false))
		for _, l := range d.Landmarks() {
			for _, kind := range []Kind{Singular, Isolated, Meeting, Common} {
				got[kind] += int(l.Kind & kind / kind)
			}
			if _, inside, _ := w.Place(t.Context(), l, side, side); !inside {
				t.Errorf("the window of %v misses a landmark", c.equations)
			}
		}
		if got[Singular] != c.singular || got[Isolated] != c.isolated || got[Meeting] != c.meeting || got[Common] != c.common {
			t.Errorf("%v: found %v, and want %v", c.equations, got, c)
		}
	}
}

func TestTheWindowShowsEveryPiece(t *testing.T) {
	for equation, pieces := range map[string]int{"x + y - 1000": 1, "(x - 500)*(y + 70) - 1": 2, "x^2 + y^2 + 1": 0, "y^2 - 2": 2, "x*y*(x - y) - 10^9": 3} {
		d := diagram(t, equation)
		arcs, ends := polytest.Must(d.Arcs(t.Context(), 0, polytest.Must(d.Window(t.Context(), false)), side, side)), 0
		for _, arc := range arcs {
			for _, p := range []Pixel{arc[0], arc[len(arc)-1]} {
				if min(p.X, p.Y, side-p.X, side-p.Y) < 0.3 {
					ends++
				}
			}
		}
		if ends != 2*pieces {
			t.Errorf("%s leaves its window %d times, and has %d pieces", equation, ends, pieces)
		}
	}
}

func distanceTo(arcs [][]Pixel, p Pixel) float64 {
	least := math.Inf(1)
	for _, arc := range arcs {
		for i, b := range arc[1:] {
			a := arc[i]
			dx, dy := b.X-a.X, b.Y-a.Y
			s := max(0, min(1, ((p.X-a.X)*dx+(p.Y-a.Y)*dy)/max(dx*dx+dy*dy, 1e-30)))
			least = min(least, math.Hypot(a.X+s*dx-p.X, a.Y+s*dy-p.Y))
		}
	}
	return least
}

// Each change of sign along a grid must lie by an arc. And the ends of arcs must pair off, except on the border.
func TestArcsFollowTheChangesOfSign(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 2))
	equations := []string{"x - y^9", "(x^2 + y^2)^3 - 16*x^2*y^2", "x^12 + y^12 - 1", "x^2 + y^2 - 4", "x*y - 1/1000", "y^2 - x^5"}
	for range 12 {
		text := "0"
		for range 6 {
			text += fmt.Sprintf(" + (%d)*x^%d*y^%d", source.IntN(9)-4, source.IntN(4), source.IntN(4))
		}
		equations = append(equations, text+" + x^4")
	}
	w := Window{{big.NewRat(-2, 1), big.NewRat(2, 1)}, {big.NewRat(-2, 1), big.NewRat(2, 1)}}
	for _, equation := range equations {
		d := diagram(t, equation)
		arcs := polytest.Must(d.Arcs(t.Context(), 0, w, side, side))
		positive := func(p Pixel) (sign bool) {
			for _, c := range d.components {
				sum := 0.0
				for a, m := range c.f.Terms() {
					sum += float(a.Rat()) * math.Pow(4*p.X/side-2, float64(m[0])) * math.Pow(4*p.Y/side-2, float64(m[1]))
				}
				sign = sign != (sum > 0)
			}
			return sign
		}
		for x := 0.3; x < side-1; x++ {
			for y := 0.4; y < side-1; y++ {
				if p := (Pixel{x, y}); (positive(p) != positive(Pixel{x + 1, y}) || positive(p) != positive(Pixel{x, y + 1})) && distanceTo(arcs, p) > 1.7 {
					t.Fatalf("%s passes by %v, and no arc does", equation, p)
				}
			}
		}
		for k, arc := range arcs {
			others := slices.Delete(slices.Clone(arcs), k, k+1)
			for _, p := range []Pixel{arc[0], arc[len(arc)-1]} {
				if min(p.X, p.Y, side-p.X, side-p.Y) > 0.3 && distanceTo(others, p) > 0.3 {
					t.Fatalf("an arc of %s ends loosely at %v", equation, p)
				}
			}
		}
	}
}

package figure

import (
	"math/big"
	"strings"
	"testing"
)

func TestStaircase(t *testing.T) {
	for _, c := range []struct {
		name     string
		corners  [][]uint32
		standard *big.Int
		mark     string // occurs in the drawing
		times    int    // so often, the legend included
	}{
		{"plane", [][]uint32{{0, 6}, {5, 2}, {10, 0}}, big.NewInt(40), "<circle", 41},
		{"plane-open", [][]uint32{{2, 4}, {3, 2}, {6, 1}}, nil, "infinitely many", 2},
		{"plane-unit", [][]uint32{{0, 0}}, big.NewInt(0), "<circle", 0},
		{"plane-dense", [][]uint32{{0, 30}, {1, 29}, {2, 28}, {3, 20}, {4, 19}, {50, 0}}, big.NewInt(981), "<circle", 982},
		{"plane-huge", [][]uint32{{0, 1000}, {2, 3}, {4294967295, 0}}, big.NewInt(12884903879), "to scale", 1},
		{"solid", [][]uint32{{4, 0, 0}, {0, 5, 0}, {0, 0, 3}, {2, 1, 1}, {1, 3, 0}, {0, 2, 2}}, big.NewInt(32), `"#ffffff" stroke="#0072b2"`, 0},
		{"solid-open", [][]uint32{{0, 1, 1}, {1, 0, 4}, {5, 1, 0}}, nil, `"#ffffff" stroke="#0072b2"`, 11},
		{"solid-huge", [][]uint32{{1000, 0, 0}, {0, 50, 0}, {0, 0, 70000}, {2, 1, 1}}, big.NewInt(76898802), "to scale", 1},
	} {
		m := MonomialIdeal{"Staircase", []string{"x", "y", "z"}[:len(c.corners[0])], c.corners, c.standard}
		f, err := Staircase(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		checkFigure(t, "staircase-"+c.name, f)
		if n := strings.Count(f.SVG, c.mark); n != c.times {
			t.Errorf("%s: %s occurs %d times, want %d", c.name, c.mark, n, c.times)
		}
		for _, corner := range c.corners {
			if label := Monomial(m.Variables, corner); !strings.Contains(f.SVG, label.spans(13)) {
				t.Errorf("%s: the corner %s has no label", c.name, label)
			}
		}
	}
	if _, err := Staircase(t.Context(), MonomialIdeal{Variables: make([]string, 4)}); err == nil {
		t.Error("four variables were accepted")
	}
}

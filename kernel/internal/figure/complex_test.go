package figure

import (
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

func TestComplexShowsItsCycles(t *testing.T) {
	for name, c := range map[string]struct {
		facets []simplicial.Face
		want   string
	}{
		"hole":    {[]simplicial.Face{{1, 2, 5}, {1, 3}, {2, 3, 4, 5}}, "{1,2} − {1,3} + {2,3}"},
		"pieces":  {[]simplicial.Face{{1, 4}, {2}, {3, 5, 6}}, "{1} − {3}"},
		"sphere":  {[]simplicial.Face{{1, 2, 3}, {1, 2, 4}, {1, 3, 4}, {2, 3, 4}, {4, 5}}, "{1,2,3} − {1,2,4} + {1,3,4} − {2,3,4}"},
		"disc":    {[]simplicial.Face{{1, 2, 3}, {2, 3, 4}, {3, 4, 5}}, "Every cycle bounds"},
		"annulus": {[]simplicial.Face{{1, 2, 5}, {2, 3, 6}, {3, 4, 7}, {1, 4, 8}}, "{1,2} − {1,4} + {2,3} + {3,4}"},
		"graph":   {[]simplicial.Face{{1, 2}, {1, 3}, {1, 4}, {1, 5}, {2, 3}, {2, 4}, {2, 5}, {3, 4}, {3, 5}, {4, 5}}, "4 of the 6 cycles"},
		"point":   {[]simplicial.Face{{7}}, "Every cycle bounds"},
		"empty":   {[]simplicial.Face{{}}, "only face"},
		"void":    {nil, "no faces"},
	} {
		complex, err := simplicial.New(t.Context(), c.facets)
		if err != nil {
			t.Fatal(err)
		}
		f, err := Complex(t.Context(), "A complex", complex, field.QQ())
		if err != nil {
			t.Fatal(err)
		}
		if words := checkFigure(t, "complex-"+name, f); !strings.Contains(strings.Join(words, " "), c.want) {
			t.Errorf("%s: %q is missing from %q", name, c.want, words)
		}
	}
}

func TestComplexLayoutLeavesHolesOpen(t *testing.T) {
	complex, err := simplicial.New(t.Context(), []simplicial.Face{{1, 2, 5}, {1, 3}, {2, 3, 4, 5}})
	if err != nil {
		t.Fatal(err)
	}
	l, err := layOutComplex(t.Context(), complex)
	if err != nil {
		t.Fatal(err)
	}
	if slices.ContainsFunc(l.facets, func(f []int) bool { return len(f) > 2 && l.covered(l.outline(f)) > 0 }) {
		t.Errorf("a facet covers a vertex in %v", l.places)
	}
}

package figure

import (
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func TestAffineSemigroup(t *testing.T) {
	for _, c := range []struct {
		name       string
		generators [][]int64
		torsion    []int64
		has, lacks string
	}{
		{"quartic", [][]int64{{4, 0}, {3, 1}, {1, 3}, {0, 4}}, nil, "hole", "outside"},
		{"normal", [][]int64{{2, 0}, {1, 1}, {0, 2}}, nil, "Apéry", "hole"},
		{"torsion", [][]int64{{3, 1}, {5, 0}}, []int64{3}, "modulo 3", "outside"},
		{"half-plane", [][]int64{{2, 1}, {-2, -1}, {0, 3}}, nil, "not pointed", "Apéry"},
		{"finite", [][]int64{{2}}, []int64{6}, "not pointed", "cone"},
		{"zero", [][]int64{{0, 0}}, nil, "generator", "hole"},
		{"far", [][]int64{{1 << 62, 1}, {1, 1 << 62}, {1, 1}}, nil, "too large", "not pointed"},
	} {
		s, err := affine.New(lattice.NewMatrix(c.generators), lattice.NewVector(c.torsion...))
		if err != nil {
			t.Fatal(err)
		}
		f, err := AffineSemigroup(t.Context(), s, nil, nil)
		if err != nil {
			t.Fatalf("%s: %v", c.name, err)
		}
		if words := strings.Join(checkFigure(t, "affine-"+c.name, f), " "); !strings.Contains(words, c.has) || strings.Contains(words, c.lacks) {
			t.Errorf("%s says %q; want %q and not %q", c.name, words, c.has, c.lacks)
		}
	}
}

func TestAffineHoles(t *testing.T) {
	s, _ := affine.New(lattice.NewMatrix([][]int64{{4, 0}, {3, 1}, {1, 3}, {0, 4}}), nil)
	p := affinePlot{s: s, moduli: s.Moduli(), window: NewLattice(-4, 12, -4, 12)}
	if points, err := p.classify(t.Context()); err != nil || !slices.Equal(points[affineHole], [][2]int64{{2, 2}}) {
		t.Errorf("holes %v, error %v", points[affineHole], err)
	}
}

package figure

import (
	"fmt"
	"slices"
	"strings"
	"testing"
)

// aperyPoset orders the Apéry set of m by brute force.
func aperyPoset(m int, generators ...int) Poset {
	p := Poset{Title: Textf("Ap(⟨%s⟩, %d)", List(generators), m)}
	in, index := map[int]bool{0: true}, map[int]int{}
	for n := 0; len(index) < m; n++ {
		in[n] = in[n] || slices.ContainsFunc(generators, func(g int) bool { return in[n-g] })
		if !in[n] || in[n-m] {
			continue
		}
		index[n], p.Labels = len(p.Labels), append(p.Labels, Number(n))
		for kind, g := range generators {
			if lower, ok := index[n-g]; ok {
				p.Covers = append(p.Covers, Cover{lower, index[n], kind})
			}
		}
	}
	for _, g := range generators {
		p.Kinds = append(p.Kinds, Textf("+ %d", g))
	}
	return p
}

func TestHasseKeepsEdgesOffNodes(t *testing.T) {
	for _, in := range [][]int{{1, 1}, {18, 7, 8, 10}, {35, 5, 7}, {30, 6, 9, 20}, {40, 11, 13, 17, 19, 23}, {101, 101, 107, 113, 127, 131, 149}, {9, 9, 10, 11, 12, 13, 14, 15, 16, 17}} {
		p := aperyPoset(in[0], in[1:]...)
		f, err := Hasse(t.Context(), p)
		if err != nil {
			t.Fatal(err)
		}
		words := checkFigure(t, fmt.Sprint("hasse-", in[0]), f)
		g, _ := layOutPoset(t.Context(), p)
		heights := g.heights()
		for v, label := range p.Labels {
			if !slices.Contains(words, string(label)) {
				t.Errorf("%v: node %s is missing", in, label)
			}
			size := NodeSize(Font{}, label)
			node := boxAround(Point{g.x[v], heights[g.row[v]]}, size.X, size.Y).grow(-0.01)
			for _, path := range g.paths {
				line := g.route(path, heights)
				for i := 1; i < len(line) && !slices.Contains(path, v); i++ {
					if node.cutBy(line[i-1], line[i]) {
						t.Errorf("%v: an edge runs through %s", in, label)
					}
				}
			}
		}
	}
}

func TestHasseOfAGridHasNoCrossings(t *testing.T) {
	g, err := layOutPoset(t.Context(), aperyPoset(100, 100, 101, 110))
	if err != nil || g.crossings() != 0 {
		t.Errorf("%d crossings, error %v", g.crossings(), err)
	}
}

func TestHasseRefusals(t *testing.T) {
	for want, p := range map[string]Poset{
		"400 nodes": aperyPoset(400, 20, 21),
		"cycle":     {Labels: []Text{"a", "b"}, Covers: []Cover{{0, 1, 0}, {1, 0, 0}}},
		"empty":     {},
	} {
		if _, err := Hasse(t.Context(), p); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

package builtin_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

type picture struct{ name, title, about, program string }

// gallery has one figure of each kind. A topic may append to it from a file of its own.
var gallery = []picture{
	{"curves", "Plane curves",
		"Their singular points and intersections are found exactly.",
		"ring QQ[x, y]\nplot([(x^2 + y^2)^2 + 3x^2 y - y^3, 3x^2 + 3y^2 - 2])"},
	{"tiny-oval", "A curve with a tiny oval",
		"What is too small to see is enlarged.",
		"ring QQ[x, y]\nplot(y^2 - x (x - 1/1000)(x - 1))"},
	{"chart", "A chart",
		"A dictionary becomes bars, and a list of pairs a plot.",
		`bar_chart(tally([type(S) for S in semigroups_of_genus(12)]), x_label="type", y_label="semigroups of genus 12")`},
	{"polytope", "A polytope",
		"With its lattice points, in two or three dimensions.",
		"plot(polytope([(0, 0), (5, 1), (4, 4), (1, 3)]))"},
	{"semigroup-ideal", "An ideal of a numerical semigroup",
		"Its elements and generators, among those of the semigroup.",
		"plot(ideal(<7, 8, 10>, [8, 14]))"},
	{"semigroup", "A numerical semigroup",
		"Each column is a class modulo the multiplicity, and turns from gaps to elements at the Apéry set.",
		"plot(<6, 9, 20>)"},
	{"hasse", "An Apéry set as a poset",
		"The maximal elements are the pseudo-Frobenius numbers plus m.",
		"hasse(<7, 8, 10>, 18)"},
	{"apery-staircase", "An Apéry set as a staircase",
		"Each standard monomial is labelled by its degree in the semigroup. A third variable gives slices.",
		"staircase(<7, 8, 9, 13>, 13)"},
	{"factorizations", "The factorizations of an element",
		"Factorizations that share a generator are joined. The graph falls apart at the Betti elements.",
		"factorization_graph(<6, 9, 20>, 60)"},
	{"tree", "The tree of numerical semigroups",
		"A child lacks one generator of its parent, beyond the Frobenius number.",
		"semigroup_tree(5)"},
	{"staircase", "The staircase of an ideal",
		"The monomials beneath it are a basis of the quotient ring. Ideals of power series have one too.",
		"ring QQ[x, y]\nstaircase(<x^3 y^2 - y, x^5 + y^5 - x y>)"},
	{"staircase-solid", "A staircase in three variables",
		"This one counts the Milnor number of a surface singularity.",
		"ring QQ[[x, y, z]]\nf = x y z + x^3 + y^4 + z^5\nstaircase([diff(f, v) for v in [x, y, z]])"},
	{"affine", "An affine semigroup",
		"Its cone, generators, holes and Apéry set.",
		"plot(<(4, 0), (3, 1), (1, 3), (0, 4)>)"},
	{"complex", "The simplicial complex of a degree",
		"A cycle that bounds nothing is a minimal syzygy of that degree.",
		"S = <(1, 0, 0), (0, 1, 0), (0, 0, 1), (4, 2, -5), (3, -3, 1)>\nplot(simplicial_complex(S, (7, 0, 1)))"},
	{"fan", "A Gröbner fan",
		"The twisted cubic has eight initial ideals.",
		"ring QQ[a, b, c, d]\nplot(groebner_fan(<a c - b^2, b d - c^2, a d - b c>))"},
	{"fan-triangle", "A Gröbner fan in three variables",
		"The positive orthant is cut by a triangle.",
		"ring QQ[x, y, z]\nplot(groebner_fan(<x^2 - y, y^2 - x z, z^2 - x>))"},
	{"newton", "A Newton polytope",
		"The convex hull of the exponents, in up to three dimensions.",
		"ring QQ[x, y]\nplot(newton_polytope(1 + x^3 + x y + x^2 y^3 + y^2 + x^4 y))"},
	{"tropical-curve", "A tropical curve",
		"Its rays are the outer normals of the Newton polygon.",
		"ring QQ[x, y, z]\nplot(tropical_variety(y^2 z - x^3 - x z^2))"},
	{"tropical-graph", "A tropical surface",
		"The tropical Grassmannian of lines in four-space is the cone over the Petersen graph.",
		`ring QQ[p12, p13, p14, p15, p23, p24, p25, p34, p35, p45]
G = <p12 p34 - p13 p24 + p14 p23, p12 p35 - p13 p25 + p15 p23, p12 p45 - p14 p25 + p15 p24,
     p13 p45 - p14 p35 + p15 p34, p23 p45 - p24 p35 + p25 p34>
plot(tropical_variety(G))`},
}

func TestGalleryIsCurrent(t *testing.T) {
	var page strings.Builder
	page.WriteString("<!-- Generated from kernel/internal/builtin/gallery_test.go. -->\n# Gallery\n\n" +
		"One figure of each kind, with the call that draws it. A notebook shows a figure as the value of a cell, " +
		"and `save(figure, \"name.svg\")` writes it to a file. The [course](../notebooks/README.md) puts them to work.\n")
	for _, entry := range gallery {
		f, ok := builtintest.Shown(t, entry.program)[0].(*figure.Figure)
		if !ok {
			t.Fatalf("%s draws no figure", entry.program)
		}
		checkGenerated(t, "images/"+entry.name+".svg", f.SVG)
		fmt.Fprintf(&page, "\n## %s\n\n%s\n\n```python\n%s\n```\n\n![%s](images/%s.svg)\n", entry.title, entry.about, entry.program, f.Alt, entry.name)
	}
	checkGenerated(t, "gallery.md", page.String())
}

package figure

import (
	"context"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

const (
	maxComplexVertices = 24
	maxComplexFacets   = 200
	maxComplexPanels   = 4
	maxCycleTerms      = 6 // written under a panel
)

// Complex draws a simplicial complex once for each cycle in a basis of its
// reduced homology over k, with that cycle standing out.
func Complex(ctx context.Context, title Text, complex *simplicial.Complex, k field.Field) (*Figure, error) {
	const advice = "use facets(K) and homology(K, i) instead"
	if n := len(complex.Vertices()); n > maxComplexVertices {
		return nil, TooLarge("the complex", n, "vertices", maxComplexVertices, advice)
	}
	if n := len(complex.Facets()); n > maxComplexFacets {
		return nil, TooLarge("the complex", n, "facets", maxComplexFacets, advice)
	}
	var cycles []simplicial.Chain
	var groups []string
	for i := 0; i <= complex.Dimension(); i++ {
		basis, err := complex.Cycles(ctx, i, k)
		if err != nil {
			return nil, err
		}
		if len(basis) > 0 {
			cycles, groups = append(cycles, basis...), append(groups, string(Textf("$\\d\\i\\m H_{%d} = %d$", i, len(basis))))
		}
	}
	layout, err := layOutComplex(ctx, complex)
	if err != nil {
		return nil, err
	}
	c := &Canvas{Title: title, Caption: complexCaption(complex, k, groups, len(cycles))}
	if len(cycles) == 0 {
		cycles = []simplicial.Chain{{}}
	}
	cycles = cycles[:min(len(cycles), maxComplexPanels)]
	step := layout.size().Add(Point{70, 90})
	for _, cycle := range cycles {
		step.X = max(step.X, cycleText(cycle).Width(Font{})+30)
	}
	for j, cycle := range cycles {
		origin := Point{float64(j%2) * step.X, -float64(j/2) * step.Y}
		if len(cycles) > 1 {
			centre, reach := origin.Add(layout.size().Scale(0.5)).Sub(Point{0, 12}), step.Scale(0.5).Sub(Point{5, 5})
			c.Rect(Style{Stroke: Faint}, centre.Sub(reach), centre.Add(reach))
		}
		layout.draw(c, origin, cycle)
	}
	complexLegend(c, complex, cycles)
	return c.Figure(""), nil
}

func complexCaption(complex *simplicial.Complex, k field.Field, groups []string, cycles int) Text {
	switch {
	case complex.Dimension() == -2:
		return "It has no faces."
	case complex.Dimension() == -1:
		return "Its only face is the empty set."
	case cycles == 0:
		return Textf("Every cycle bounds: the reduced homology over %v is zero.", k)
	case cycles > maxComplexPanels:
		return Textf("Reduced homology over %v: %s. Shown are %d of the %d cycles of a basis.", k, strings.Join(groups, ", "), maxComplexPanels, cycles)
	}
	return Textf("Reduced homology over %v: %s.", k, strings.Join(groups, ", "))
}

func facetStyle(vertices int) Style {
	if vertices == 3 {
		return Style{Fill: Sky, Opacity: 0.3}
	}
	return Style{Fill: Green, Opacity: 0.25}
}

func cyclePen() Style { return Style{Stroke: Red, Width: 3} }

func cycleNode() Style { return Style{Stroke: Red, Fill: Red.Tint(0.2), Width: 2.4} }

func complexLegend(c *Canvas, complex *simplicial.Complex, cycles []simplicial.Chain) {
	if slices.ContainsFunc(complex.Facets(), func(f simplicial.Face) bool { return len(f) == 3 }) {
		c.LegendArea(facetStyle(3), "triangle")
	}
	if complex.Dimension() > 2 {
		c.LegendArea(facetStyle(4), "solid simplex")
	}
	if first := cycles[0].Terms; len(first) > 0 && len(first[0].Face) == 1 {
		c.LegendNode(cycleNode(), "vertices that no path joins")
	}
	if last := cycles[len(cycles)-1].Terms; len(last) > 0 && len(last[0].Face) > 1 {
		c.LegendLine(cyclePen(), "cycle that does not bound")
	}
}

func cycleText(cycle simplicial.Chain) Text {
	if n := len(cycle.Terms); n > maxCycleTerms {
		return Textf("a %d-cycle of %d faces", len(cycle.Terms[0].Face)-1, n)
	}
	return Plain(strings.NewReplacer("-", "−", "*", "·", ", ", ",").Replace(cycle.String()))
}

// draw makes one panel, whose lower left corner is at the origin.
func (l *complexLayout) draw(c *Canvas, origin Point, cycle simplicial.Chain) {
	at := func(vertex int) Point { return origin.Add(l.places[slices.Index(l.vertices, vertex)]) }
	for _, facet := range l.facets {
		if len(facet) > 2 {
			outline := l.outline(facet)
			for i, p := range outline {
				outline[i] = origin.Add(p)
			}
			style := facetStyle(len(facet))
			style.Opacity /= max(1, float64(len(l.facets))/5)
			c.Polygon(style, outline...)
		}
	}
	for _, e := range l.edges {
		c.Line(Style{Stroke: Muted}, origin.Add(l.places[e[0]]), origin.Add(l.places[e[1]]))
	}
	marked := map[int]bool{}
	for _, term := range cycle.Terms {
		for i, v := range term.Face {
			marked[v] = true
			for _, w := range term.Face[:i] {
				c.Line(cyclePen(), at(v), at(w))
			}
		}
	}
	for _, v := range l.vertices {
		style := Style{Stroke: Ink, Fill: Paper}
		if marked[v] {
			style = cycleNode()
		}
		c.Node(style, Font{}, at(v), Number(v))
	}
	if len(cycle.Terms) > 0 {
		c.Text(Font{Color: Red}, origin.Add(Point{l.size().X / 2, -24}), Below, cycleText(cycle))
	}
}

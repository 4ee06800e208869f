package figure

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
)

// The largest Hasse diagram that is drawn.
const (
	MaxHasseNodes = 300
	maxHasseRow   = 100
	maxHasseLinks = 2500
	maxHasseKinds = 12 // with more, all edges look alike
)

// A Poset is a finite order, given by its covering relations.
type Poset struct {
	Title       Text
	Labels      []Text // one for each element
	Covers      []Cover
	Kinds       []Text // the legend of each kind of cover, such as "+ 7"
	MaximalNote Text   // the legend of the maximal elements; "" means "maximal"
	Caption     Text   // follows the count of elements
	Advice      string // how to get a smaller diagram
}

// A Cover says that Upper is directly above Lower. These index the poset's
// Labels, and Kind its Kinds, if it has any.
type Cover struct{ Lower, Upper, Kind int }

// Hasse draws a poset upwards in rows, each element as low as it can stand.
func Hasse(ctx context.Context, p Poset) (*Figure, error) {
	g, err := layOutPoset(ctx, p)
	if err != nil {
		return nil, err
	}
	c := &Canvas{Title: p.Title}
	plain, top := Style{Stroke: Ink, Fill: Paper, Width: 1}, Style{Stroke: Ink, Fill: Amber.Tint(0.35), Width: 2}
	pens := hassePens(c, p)
	heights := g.heights()
	for i, cover := range p.Covers {
		c.Line(pens[cover.Kind], g.route(g.paths[i], heights)...)
	}
	var maximal []Text
	for v, label := range p.Labels {
		if at := (Point{g.x[v], heights[g.row[v]]}); len(g.links[1][v]) > 0 {
			c.Node(plain, Font{}, at, label)
		} else {
			c.BoxNode(top, Font{}, at, label)
			maximal = append(maximal, Text(label.Words()))
		}
	}
	if p.MaximalNote == "" {
		p.MaximalNote = "maximal"
	}
	c.LegendArea(top, p.MaximalNote)
	c.Caption = Textf("%s, %d of them maximal. %s", Count(len(p.Labels), "element", "elements"), len(maximal), p.Caption)
	if len(p.Labels) == 1 {
		c.Caption = "1 element. " + p.Caption
	}
	return c.Figure(Textf("Hasse diagram. %s. %s Maximal: %s.", p.Title, strings.TrimSpace(string(c.Caption)), List(maximal)).Words()), nil
}

// hassePens gives a pen to each kind of cover that occurs, and explains them.
func hassePens(c *Canvas, p Poset) map[int]Style {
	var used []int
	for _, cover := range p.Covers {
		used = append(used, cover.Kind)
	}
	slices.Sort(used)
	used = slices.Compact(used)
	pens := map[int]Style{}
	for i, kind := range used {
		pens[kind] = Style{Stroke: Muted, Width: 1}
		if len(used) <= maxHasseKinds && kind < len(p.Kinds) {
			pens[kind] = Pen(i)
			c.LegendLine(Pen(i), p.Kinds[kind])
		}
	}
	return pens
}

func layOutPoset(ctx context.Context, p Poset) (*layering, error) {
	const what = "the Hasse diagram"
	if p.Advice == "" {
		p.Advice = "choose a smaller set"
	}
	switch {
	case len(p.Labels) == 0:
		return nil, errors.New("the empty set has no Hasse diagram")
	case len(p.Labels) > MaxHasseNodes:
		return nil, TooLarge(what, len(p.Labels), "nodes", MaxHasseNodes, p.Advice)
	}
	rank := make([]int, len(p.Labels))
	for changed, round := true, 0; changed; round++ {
		if round > len(rank) {
			return nil, errors.New("the relation has a cycle, so it is not an order")
		}
		changed = false
		for _, c := range p.Covers {
			if rank[c.Upper] <= rank[c.Lower] {
				rank[c.Upper], changed = rank[c.Lower]+1, true
			}
		}
	}
	links, kinds := 0, 1
	for _, c := range p.Covers {
		links, kinds = links+rank[c.Upper]-rank[c.Lower], max(kinds, c.Kind+1)
	}
	if links > maxHasseLinks {
		return nil, TooLarge(what, links, "lines between neighbouring rows", maxHasseLinks, p.Advice)
	}
	widths, inRow := make([]float64, len(rank)), make([]int, len(rank))
	for v, label := range p.Labels {
		widths[v] = NodeSize(Font{}, label).X
		inRow[rank[v]]++
	}
	if widest := slices.Max(inRow); widest > maxHasseRow {
		return nil, TooLarge(what, widest, "nodes in one row", maxHasseRow, p.Advice)
	}
	g := newLayering(rank, widths, p.Covers)
	if err := g.untangle(ctx, kinds); err != nil {
		return nil, err
	}
	g.spread(kinds)
	return g, nil
}

// heights sets the rows farther apart where the links between them are flat.
func (g *layering) heights() []float64 {
	heights := make([]float64, len(g.rows))
	for r := 1; r < len(g.rows); r++ {
		reach := 0.0
		for _, v := range g.rows[r] {
			for _, l := range g.links[0][v] {
				reach = max(reach, math.Abs(g.x[v]-g.x[l.to]))
			}
		}
		heights[r] = heights[r-1] + max(52, min(170, 40+0.3*reach))
	}
	return heights
}

// route returns the line of one edge. It aims at the centres of its vertices,
// except where that would graze another node: there it leaves the row upright,
// and the strip between two rows holds no nodes.
func (g *layering) route(path []int, heights []float64) []Point {
	half := NodeSize(Font{}, "").Y / 2
	centre := func(v int) Point { return Point{g.x[v], heights[g.row[v]]} }
	points := []Point{centre(path[0])}
	for i, v := range path[1:] {
		p, q := centre(path[i]), centre(v)
		if g.grazes(path[i], p, q, heights) || g.grazes(v, p, q, heights) {
			points = append(points, p.Add(Point{0, half}), q.Sub(Point{0, half}))
		}
		points = append(points, q)
	}
	return points
}

// grazes reports whether the segment pq comes near another node in the row of v.
func (g *layering) grazes(v int, p, q Point, heights []float64) bool {
	return slices.ContainsFunc(g.rows[g.row[v]], func(u int) bool {
		b := boxAround(Point{g.x[u], heights[g.row[u]]}, g.width[u], NodeSize(Font{}, "").Y)
		return u != v && g.width[u] > 0 && b.grow(2).cutBy(p, q)
	})
}

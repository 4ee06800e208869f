package figure

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

const (
	maxTreeNodes      = 100
	maxTreeLevels     = 12
	maxTreeGenerators = 16
	treeRow           = 30 // the pixels from one leaf to the next
	treeGap           = 62 // the pixels between two levels
)

// A treeNode is a semigroup with its place in the drawing.
type treeNode struct {
	label     Text
	removed   *big.Int // the Frobenius number
	childless bool     // in the whole tree, not only in the part drawn
	children  []*treeNode
	y         float64
}

// A treeLayout gives each leaf a row, and each level a column.
type treeLayout struct {
	levels int
	nodes  int
	rows   int
	widths []float64
	counts []int
}

// SemigroupTree draws the tree of numerical semigroups from root to the given genus.
func SemigroupTree(ctx context.Context, root *semigroup.Numerical, genus *big.Int) (*Figure, error) {
	first, err := root.Genus(ctx)
	if err != nil {
		return nil, err
	}
	levels := new(big.Int).Sub(genus, first)
	if levels.Sign() < 0 {
		return nil, fmt.Errorf("the tree starts at genus %s, so it cannot end at genus %s", first, genus)
	}
	if levels.Cmp(big.NewInt(maxTreeLevels)) > 0 {
		return nil, TooLarge("the tree", levels, "levels below its root", maxTreeLevels, treeAdvice)
	}
	if e := root.EmbeddingDimension(); e > maxTreeGenerators {
		return nil, TooLarge("the root", e, "generators", maxTreeGenerators, "choose a root with fewer")
	}
	t := &treeLayout{levels: int(levels.Int64())}
	top, err := t.grow(ctx, root, 0)
	if err != nil {
		return nil, err
	}
	c := &Canvas{Title: Textf("The tree of numerical semigroups, to genus %s", Number(genus))}
	c.Caption = "The number on an edge is the generator that is removed, and becomes the Frobenius number."
	x := 0.0
	for level, width := range t.widths {
		heading := Point{x, treeRow}
		c.Text(Font{Bold: true}, heading.Add(Point{0, 16}), Right, "genus "+Number(new(big.Int).Add(first, big.NewInt(int64(level)))))
		c.Text(Font{Size: 11, Color: Muted}, heading, Right, Text(Count(t.counts[level], "semigroup", "semigroups")))
		x += width + treeGap
	}
	t.draw(c, top, 0, 0)
	c.LegendArea(treeFertile, "has children")
	c.LegendArea(treeLeaf, "has none")
	return c.Figure(c.Title.Words() + ", with " + Count(t.nodes, "semigroup", "semigroups") + "."), nil
}

const treeAdvice = "stop at genus 7, or start lower with semigroup_tree(g, root=S)"

var (
	treeFertile = Style{Fill: Blue.Tint(0.14), Stroke: Blue, Width: 1}
	treeLeaf    = Style{Fill: Paper, Stroke: Muted, Width: 1, Dash: "3 2"}
)

func (t *treeLayout) grow(ctx context.Context, s *semigroup.Numerical, level int) (*treeNode, error) {
	if t.nodes++; t.nodes > maxTreeNodes {
		return nil, TooLarge("the tree", fmt.Sprint("more than ", maxTreeNodes), "semigroups", maxTreeNodes, treeAdvice)
	}
	children, err := s.Children(ctx)
	if err != nil {
		return nil, err
	}
	n := &treeNode{label: "⟨" + List(s.Generators()) + "⟩", childless: len(children) == 0}
	if n.removed, err = s.Frobenius(ctx); err != nil {
		return nil, err
	}
	if level == len(t.widths) {
		t.widths, t.counts = append(t.widths, 30), append(t.counts, 0)
	}
	t.widths[level] = max(t.widths[level], NodeSize(Font{}, n.label).X)
	t.counts[level]++
	if level == t.levels || n.childless {
		n.y = -float64(t.rows * treeRow)
		t.rows++
		return n, nil
	}
	for _, child := range children {
		below, err := t.grow(ctx, child, level+1)
		if err != nil {
			return nil, err
		}
		n.children = append(n.children, below)
	}
	n.y = (n.children[0].y + n.children[len(children)-1].y) / 2
	return n, nil
}

// draw puts the left side of n at x.
func (t *treeLayout) draw(c *Canvas, n *treeNode, level int, x float64) {
	width, next := NodeSize(Font{}, n.label).X, x+t.widths[level]+treeGap
	fork := next - treeGap + 16
	for _, child := range n.children {
		c.Line(Style{Stroke: Muted, Width: 1}, Point{x + width, n.y}, Point{fork, n.y}, Point{fork, child.y}, Point{next, child.y})
		c.Text(Font{Size: 11, Color: Red}, Point{(fork + next) / 2, child.y}, Above, Number(child.removed))
		t.draw(c, child, level+1, next)
	}
	style := treeFertile
	if n.childless {
		style = treeLeaf
	}
	c.BoxNode(style, Font{}, Point{x + width/2, n.y}, n.label)
}

package figure

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

const (
	maxAperyStairs = 500
	maxAperySlices = 30
	maxAperySide   = 40
	aperyPageWidth = 920
	widestOrder    = 6 // variables, up to which the matrix of the order fits the caption
)

// An aperyStaircase is the standard monomials whose degrees are an Apéry set.
type aperyStaircase struct {
	names    []string
	order    poly.Order
	weights  []*big.Int // the degree of each variable
	axes     []int      // the variables that vary: two across a slice, then the others
	standard []poly.Monomial
	leading  []poly.Monomial
	maximal  []*big.Int
	cell     Point
}

// AperyStaircase draws the standard monomials behind the Apéry set of m, each as its
// degree in s. The order is an Apéry order if m is a minimal generator, else lex.
// The ties are as in [semigroup.Options].
func AperyStaircase(ctx context.Context, s *semigroup.Numerical, m *big.Int, ties *poly.Order) (*Figure, error) {
	if err := aperySize(ctx, s, m, "the staircase", maxAperyStairs); err != nil {
		return nil, err
	}
	st, method, err := newAperyStaircase(ctx, s, m, ties)
	if err != nil {
		return nil, err
	}
	const advice = "choose a smaller m, or draw the same set with hasse(S, m)"
	layers := st.slices()
	if len(layers) > maxAperySlices {
		return nil, TooLarge("the staircase", len(layers), "slices", maxAperySlices, advice)
	}
	if side := max(st.extent(layers[0], 0), st.extent(layers[0], 1)); side > maxAperySide {
		return nil, TooLarge("the staircase", side, "cells on a side", maxAperySide, advice)
	}
	c := &Canvas{Title: aperyTitle(s, m) + " as a staircase", Caption: st.caption(method)}
	st.arrange(c, layers)
	c.LegendArea(stairInside, "standard monomial")
	c.LegendArea(stairMaximal, "maximal in the Apéry set")
	c.LegendArea(stairLeading, "leading monomial of the basis")
	return c.Figure(c.Title.Words() + " of standard monomials."), nil
}

var (
	stairInside  = Style{Fill: Blue.Tint(0.2), Stroke: Blue, Width: 1}
	stairMaximal = Style{Fill: Amber.Tint(0.35), Stroke: Ink, Width: 2}
	stairLeading = Style{Stroke: Red, Dash: "4 2.5"}
)

func newAperyStaircase(ctx context.Context, s *semigroup.Numerical, m *big.Int, ties *poly.Order) (*aperyStaircase, semigroup.Method, error) {
	st := &aperyStaircase{weights: append([]*big.Int{big.NewInt(1)}, s.Generators()...)}
	method := semigroup.Groebner
	if ties != nil || hasNumber(s.Generators(), m) {
		method = semigroup.AperyOrder
	}
	apery, err := s.AperyWith(ctx, m, semigroup.Options{Method: method, Order: ties, Trace: func(step semigroup.Step) {
		switch step.Kind {
		case semigroup.BasisFound, semigroup.MonomialAdded:
			st.order = step.Polys[0].Ring().Order()
			st.names, st.leading = step.Polys[0].Ring().Names(), poly.LeadingMonomials(step.Polys)
		case semigroup.Standard:
			st.standard = append(st.standard, step.Polys[0].LeadingMonomial())
		default:
		}
	}})
	if err != nil {
		return nil, "", err
	}
	for i := 1; i < len(st.weights); i++ {
		if st.weights[i].Cmp(m) != 0 || len(st.weights) == 2 {
			st.axes = append(st.axes, i)
		}
	}
	largest := new(big.Int).Lsh(st.weights[len(st.weights)-1], 1)
	st.cell = Point{max(30, Number(largest.Add(largest, apery[len(apery)-1])).Width(Font{Bold: true})+14), 28}
	st.maximal, err = s.TypeSet(ctx, m)
	return st, method, err
}

func (st *aperyStaircase) caption(method semigroup.Method) Text {
	caption := Text("A cell is a monomial, and shows its degree, with ")
	for k, i := range st.axes {
		if k > 0 {
			caption += ", "
		}
		caption += "deg\u00a0" + Variable(st.names[i]) + "\u00a0=\u00a0" + Number(st.weights[i])
	}
	if method == semigroup.Groebner {
		return caption + ". The order is lex."
	}
	if len(st.names) > widestOrder {
		return caption + ". The order is an Apéry order."
	}
	var rows []string
	for _, row := range st.order.Matrix(len(st.names)) {
		rows = append(rows, "("+strings.ReplaceAll(strings.Trim(fmt.Sprint(row), "[]"), " ", ",")+")")
	}
	return caption + Text(". The Apéry order compares the weights "+strings.Join(rows, ", ")+" in turn.")
}

// base returns m without the two variables that run across a slice.
func (st *aperyStaircase) base(m poly.Monomial) poly.Monomial {
	base := slices.Clone(m)
	for _, i := range st.axes[:min(2, len(st.axes))] {
		base[i] = 0
	}
	return base
}

// slices groups the standard monomials by their bases, in order of degree.
func (st *aperyStaircase) slices() [][]poly.Monomial {
	var layers [][]poly.Monomial
	for _, m := range st.standard {
		if k := slices.IndexFunc(layers, func(l []poly.Monomial) bool { return l[0].Equal(st.base(m)) }); k >= 0 {
			layers[k] = append(layers[k], m)
		} else {
			layers = append(layers, []poly.Monomial{m})
		}
	}
	return layers
}

// extent is the number of cells of a slice along an axis, with one past the stairs.
func (st *aperyStaircase) extent(layer []poly.Monomial, axis int) int {
	if axis >= len(st.axes) {
		return 1
	}
	var top uint32
	for _, m := range layer {
		top = max(top, m[st.axes[axis]])
	}
	return int(top) + 2
}

// arrange sets the slices in rows, standing on a common line.
func (st *aperyStaircase) arrange(c *Canvas, layers [][]poly.Monomial) {
	width := func(l []poly.Monomial) float64 { return float64(st.extent(l, 0))*st.cell.X + 66 }
	for y := 0.0; len(layers) > 0; y -= 84 {
		count, total, rows := 0, 0.0, 0
		for ; count < len(layers) && (count == 0 || total+width(layers[count]) <= aperyPageWidth); count++ {
			total, rows = total+width(layers[count]), max(rows, st.extent(layers[count], 1))
		}
		y -= float64(rows) * st.cell.Y
		x := 0.0
		for _, layer := range layers[:count] {
			st.draw(c, layer, Point{x, y})
			x += width(layer)
		}
		layers = layers[count:]
	}
}

// draw puts a slice with its lower left corner at origin.
func (st *aperyStaircase) draw(c *Canvas, layer []poly.Monomial, origin Point) {
	at := func(x, y float64) Point { return origin.Add(Point{x * st.cell.X, y * st.cell.Y}) }
	columns, rows, tick := st.extent(layer, 0), st.extent(layer, 1), Font{Size: 11, Color: Muted}
	for x := range columns {
		c.Text(tick, at(float64(x)+0.5, -0.1), Below, Number(x))
		for y := range rows {
			m := slices.Clone(layer[0])
			if m[st.axes[0]] = uint32(x); len(st.axes) > 1 {
				m[st.axes[1]] = uint32(y)
			}
			st.drawCell(c, m, slices.ContainsFunc(layer, m.Equal), at(float64(x)+0.5, float64(y)+0.5))
		}
	}
	c.Text(Font{}, at(float64(columns)+0.1, -0.05), Point{1, -1}, Variable(st.names[st.axes[0]]))
	if len(st.axes) > 1 {
		for y := range rows {
			c.Text(tick, at(0, float64(y)+0.5).Add(Point{-4, 0}), Left, Number(y))
		}
		c.Text(Font{}, at(0, float64(rows)).Add(Point{-10, 0}), Above, Variable(st.names[st.axes[1]]))
	}
	if len(st.axes) > 2 {
		c.Text(Font{}, at(float64(columns)/2, 0).Add(Point{0, -22}), Below, "times "+Monomial(st.names, layer[0]))
	}
}

func (st *aperyStaircase) drawCell(c *Canvas, m poly.Monomial, standard bool, centre Point) {
	degree := new(big.Int)
	for i, k := range m {
		degree.Add(degree, new(big.Int).Mul(st.weights[i], big.NewInt(int64(k))))
	}
	style, font := Style{Stroke: Faint}, Font{Color: Muted}
	switch {
	case standard && hasNumber(st.maximal, degree):
		style, font = stairMaximal, Font{Bold: true}
	case standard:
		style, font = stairInside, Font{}
	case slices.ContainsFunc(st.leading, m.Equal):
		style, font = stairLeading, Font{Color: Red}
	}
	half := st.cell.Scale(0.5).Sub(Point{1.5, 1.5})
	c.Rect(style, centre.Sub(half), centre.Add(half))
	c.Text(font, centre, Centre, Number(degree))
}

package figure

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
)

const (
	chartWidth, chartHeight = 480, 300
	mostBars                = 150
	// Marks that share a pixel are drawn once, and more than this many make too heavy a page.
	mostMarks  = 20000
	barHeight  = 22 // of a bar that lies on its side
	figureRoom = 60 // for its value, beyond its end
)

// A Chart says how data are shown.
type Chart struct {
	Title, XName, YName Text
	Log                 bool // heights go by their logarithms
}

// heights returns the values as the chart measures them.
func (o Chart) heights(values []*big.Rat) ([]*big.Rat, error) {
	if len(values) == 0 {
		return nil, errors.New("there is nothing to draw, since the data are empty")
	}
	if !o.Log {
		return values, nil
	}
	logarithms := make([]*big.Rat, len(values))
	for i, v := range values {
		if v.Sign() <= 0 {
			return nil, fmt.Errorf("log=True needs positive values, and one is %s", v.RatString())
		}
		logarithms[i] = new(big.Rat).SetFloat64(Log10(v))
	}
	return logarithms, nil
}

// axisOver holds the values, with a margin.
func axisOver(values []*big.Rat, pixels float64, name Text, log bool) Axis {
	lo, hi := slices.MinFunc(values, (*big.Rat).Cmp), slices.MaxFunc(values, (*big.Rat).Cmp)
	if log { // reach a power of ten at each end
		lo = new(big.Rat).SetInt(new(big.Int).Div(lo.Num(), lo.Denom()))
		hi = new(big.Rat).SetInt(new(big.Int).Neg(new(big.Int).Div(new(big.Int).Neg(hi.Num()), hi.Denom())))
	}
	margin := new(big.Rat).Sub(hi, lo)
	if margin.Mul(margin, big.NewRat(1, 13)).Sign() == 0 {
		margin.SetFrac64(6, 5)
	}
	whole := !slices.ContainsFunc(values, func(v *big.Rat) bool { return !v.IsInt() })
	return Axis{Lo: new(big.Rat).Sub(lo, margin), Hi: new(big.Rat).Add(hi, margin), Pixels: pixels, Name: name, Whole: whole, Log: log}
}

// Scatter draws points, and if they are joined, the line through them in turn.
func Scatter(ctx context.Context, xs, ys []*big.Rat, joined bool, o Chart) (*Figure, error) {
	ys, err := o.heights(ys)
	if err != nil {
		return nil, err
	}
	c := Canvas{Title: o.Title}
	f := Frame{X: axisOver(xs, chartWidth, o.XName, false), Y: axisOver(ys, chartHeight, o.YName, o.Log)}
	c.Frame(f)
	var path, marks []Point
	seen := map[[2]int]bool{}
	for i := range xs {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		p := f.At(xs[i], ys[i])
		if pixel := [2]int{int(p.X), int(p.Y)}; !seen[pixel] {
			seen[pixel], marks = true, append(marks, p)
		}
		if joined && (i == 0 || p.Sub(path[len(path)-1]).Len() > 0.5) {
			path = append(path, p)
		}
	}
	if n := max(len(marks), len(path)); n > mostMarks {
		return nil, TooLarge("the plot", n, "distinct points", mostMarks, "plot a sample of them")
	}
	if joined {
		c.Line(Style{Stroke: Blue, Width: 1.4}, path...)
	}
	for _, p := range marks {
		c.Marker(Marker{Color: Blue, Size: max(1.2, min(3.5, 4.2-float64(len(marks))/100))}, p)
	}
	return c.Figure(describeChart("A plot of "+Count(len(xs), "point", "points"), o)), nil
}

func describeChart(what string, o Chart) string {
	if o.Title != "" {
		what = o.Title.Words() + ". " + what
	}
	return what + "."
}

// Bars draws a bar for each value that is not nil: upright, or on its side if the labels are long.
// Where the labels are numbers in order, some may be left out.
func Bars(labels []Text, values []*big.Rat, numbered bool, o Chart) (*Figure, error) {
	if len(values) > mostBars {
		return nil, TooLarge("the chart", len(values), "bars", mostBars, "group the values, or use plot")
	}
	var places []int
	for i, v := range values {
		if v != nil {
			places = append(places, i)
		}
	}
	values = slices.DeleteFunc(slices.Clone(values), func(v *big.Rat) bool { return v == nil })
	heights, err := o.heights(values)
	if err != nil {
		return nil, err
	}
	n, widest := float64(len(labels)), 0.0
	for _, label := range labels {
		widest = max(widest, label.Width(tickFont)+6)
	}
	slot := min(56, (chartWidth+120)/n)
	upright := numbered || widest <= slot
	scale := axisOver(append([]*big.Rat{new(big.Rat)}, heights...), chartHeight, o.YName, o.Log)
	base := new(big.Rat)
	if o.Log {
		base = scale.Lo
	} else if slices.MinFunc(heights, (*big.Rat).Cmp).Sign() >= 0 {
		scale.Lo = base
	}
	row := Axis{Lo: new(big.Rat), Hi: big.NewRat(1, 1), Pixels: max(n*slot, 160), Name: o.XName, Bare: true}
	f, place, side := Frame{X: row, Y: scale}, func(along, up float64) Point { return Point{along, up} }, Below
	if !upright {
		row.Pixels, scale.Pixels = n*barHeight, chartWidth-100
		f, place, side = Frame{X: scale, Y: row}, func(along, up float64) Point { return Point{up, row.Pixels - along} }, Left
	}
	c := Canvas{Title: o.Title}
	c.Frame(f)
	slot = row.Pixels / n
	every, figures := 1, true
	for upright && float64(every)*slot < widest {
		every++
	}
	room := slot
	if !upright {
		room = figureRoom
	}
	for _, v := range values {
		figures = figures && v.IsInt() && Number(v.Num()).Width(tickFont) < room
	}
	for i := 0; i < len(labels); i += every {
		c.Text(tickFont, place((float64(i)+0.5)*slot, -7), side, labels[i])
	}
	for i, h := range heights {
		middle, top := (float64(places[i])+0.5)*slot, scale.At(h)
		c.Rect(Style{Fill: Blue.Tint(0.8)}, place(middle-0.38*slot, scale.At(base)), place(middle+0.38*slot, top))
		if figures {
			c.Text(Font{Size: tickFont.Size, Halo: true}, place(middle, max(top, scale.At(base))+2), side.Scale(-1), Number(values[i].Num()))
		}
	}
	return c.Figure(describeChart("A chart of "+Count(len(values), "bar", "bars"), o)), nil
}

package figure

import (
	"math"
	"math/big"
	"strings"
)

const (
	// A tick's label has at most this many digits; past that, an offset or a power of ten is taken out.
	tickDigits = 7
	tickLength = 4
	// The least room between the ticks of a vertical axis, and between the labels of a horizontal one.
	tickRise, tickGap = 42, 30
)

var tickFont = Font{Size: 11, Color: Muted}

// An Axis lays an interval of numbers along a side of a frame. The ends are exact,
// so that it may be of any size and anywhere.
type Axis struct {
	Lo, Hi *big.Rat
	Pixels float64
	Name   Text
	Whole  bool // ticks stand at integers only
	Log    bool // the numbers are exponents of 10
	Bare   bool // it has no ticks
}

// At is the distance of v from the low end.
func (a Axis) At(v *big.Rat) float64 {
	t := new(big.Rat).Sub(v, a.Lo)
	share, _ := t.Quo(t, new(big.Rat).Sub(a.Hi, a.Lo)).Float64()
	return share * a.Pixels
}

// Log10 is the decimal logarithm of a positive number of any size.
func Log10(q *big.Rat) float64 {
	mantissa := new(big.Float)
	exponent := new(big.Float).SetPrec(53).SetRat(q).MantExp(mantissa)
	m, _ := mantissa.Float64()
	return math.Log10(m) + float64(exponent)*math.Log10(2)
}

func powerOfTen(e int) *big.Rat {
	p := new(big.Rat).SetInt(new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(max(e, -e))), nil))
	if e < 0 {
		p.Inv(p)
	}
	return p
}

type tick struct {
	at    float64
	label Text
}

// ticks returns the multiples of the least round step for which the labels have room,
// and the name of the axis with whatever was taken out of them.
func (a Axis) ticks(room func(label Text) float64) ([]tick, Text) {
	if a.Bare {
		return nil, a.Name
	}
	e := int(math.Floor(Log10(new(big.Rat).Sub(a.Hi, a.Lo)) - math.Log10(a.Pixels/tickGap)))
	if a.Whole || a.Log {
		e = max(e, 0)
	}
	for ; ; e++ {
		for _, digit := range []int64{1, 2, 5} {
			ticks, name := a.multiples(digit, e)
			crowded := false
			for _, t := range ticks {
				crowded = crowded || len(ticks) > 1 && ticks[1].at-ticks[0].at < room(t.label)
			}
			if !crowded {
				return ticks, name
			}
		}
	}
}

// multiples labels those of digit·10^e.
func (a Axis) multiples(digit int64, e int) (ticks []tick, name Text) {
	unit, name := powerOfTen(e), a.Name
	step := new(big.Rat).Mul(unit, big.NewRat(digit, 1))
	first := new(big.Rat).Quo(a.Lo, step)
	k := new(big.Int).Neg(first.Num())
	k.Neg(k.Div(k, first.Denom())).Mul(k, big.NewInt(digit))
	offset := new(big.Int)
	if len(new(big.Int).Abs(k).String()) > tickDigits && !a.Log {
		offset.Div(offset.Add(k, big.NewInt(500)), big.NewInt(1000)).Mul(offset, big.NewInt(1000))
		name += map[int]Text{1: " − ", -1: " + "}[offset.Sign()] + decimal(new(big.Int).Abs(offset), e)
	}
	for ; ; k.Add(k, big.NewInt(digit)) {
		v := new(big.Rat).SetInt(k)
		if v.Mul(v, unit).Cmp(a.Hi) > 0 {
			return ticks, name
		}
		label := decimal(new(big.Int).Sub(k, offset), e)
		if a.Log {
			label = Textf("$10^{%s}$", v.RatString())
		}
		ticks = append(ticks, tick{a.At(v), label})
	}
}

// decimal writes k·10^e, with a power of ten in place of many zeros.
func decimal(k *big.Int, e int) Text {
	all := k.String()
	digits := strings.TrimRight(all, "0")
	if k.Sign() == 0 {
		return "0"
	}
	e += len(all) - len(digits)
	k, _ = new(big.Int).SetString(digits, 10)
	places := len(strings.TrimPrefix(digits, "-")) - 1
	if magnitude := e + places; e > 0 && magnitude >= tickDigits || magnitude < 2-tickDigits {
		mantissa := new(big.Rat).Mul(new(big.Rat).SetInt(k), powerOfTen(-places)).FloatString(places)
		return Text(strings.TrimPrefix(string(Number(mantissa))+"·", "1·")) + Textf("$10^{%d}$", magnitude)
	}
	return Number(new(big.Rat).Mul(new(big.Rat).SetInt(k), powerOfTen(e)).FloatString(max(0, -e)))
}

// A Frame is a rectangle of the plane, and the place of its lower left corner on a canvas.
type Frame struct {
	X, Y   Axis
	Corner Point
}

// At is the place of (x, y) on the canvas.
func (f Frame) At(x, y *big.Rat) Point { return f.Corner.Add(Point{f.X.At(x), f.Y.At(y)}) }

// Frame draws the grid, the lines through the origin and the border, with the numbers outside it.
func (c *Canvas) Frame(f Frame) {
	lo, hi := f.Corner, f.Corner.Add(Point{f.X.Pixels, f.Y.Pixels})
	grid, edge := Style{Stroke: Faint, Width: 0.8}, Style{Stroke: Muted, Width: 0.8}
	xs, xName := f.X.ticks(func(t Text) float64 { return t.Width(tickFont) + tickGap })
	ys, yName := f.Y.ticks(func(Text) float64 { return tickRise })
	for _, t := range xs {
		x := lo.X + t.at
		c.Line(grid, Point{x, lo.Y}, Point{x, hi.Y})
		c.Line(edge, Point{x, lo.Y}, Point{x, lo.Y - tickLength})
		c.Text(tickFont, Point{x, lo.Y - tickLength - 3}, Below, t.label)
	}
	for _, t := range ys {
		y := lo.Y + t.at
		c.Line(grid, Point{lo.X, y}, Point{hi.X, y})
		c.Line(edge, Point{lo.X, y}, Point{lo.X - tickLength, y})
		c.Text(tickFont, Point{lo.X - tickLength - 4, y}, Left, t.label)
	}
	origin, zero := f.At(new(big.Rat), new(big.Rat)), Style{Stroke: Muted.Tint(0.6), Width: 0.9}
	if lo.X < origin.X && origin.X < hi.X && !f.X.Bare {
		c.Line(zero, Point{origin.X, lo.Y}, Point{origin.X, hi.Y})
	}
	if lo.Y < origin.Y && origin.Y < hi.Y && !f.Y.Log {
		c.Line(zero, Point{lo.X, origin.Y}, Point{hi.X, origin.Y})
	}
	c.Rect(edge, lo, hi)
	c.Text(Font{Size: 14}, Point{(lo.X + hi.X) / 2, lo.Y - 24}, Below, xName)
	c.Text(Font{Size: 14}, Point{lo.X - 8, hi.Y + 17}, Right, yName)
}

package curve

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/isolate"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// The window is cut into strips, at the landmarks of a component and where it crosses the top or
// the bottom. Over a strip the component is a stack of graphs that never meet and never turn. So
// the k-th roots over two abscissae lie on one graph, which stays in the box between them. Near
// the side of a strip, a graph is trapped between two level lines that the curve is shown to miss.

// Lengths in pixels.
const (
	straying  = 0.7   // how far the curve can be from a short chord; a smooth arc is far nearer
	shortness = 6     // the length of such a chord
	flatness  = 0.1   // how far it can be from a longer one
	corridor  = 0.125 // half the distance between the level lines, at the least
	rootBits  = 24    // the accuracy of a root: far below a pixel, in any window that fits a page
)

// A Pixel is a place in a window, from its lower left corner.
type Pixel struct{ X, Y float64 }

// Arcs returns broken lines that pass within a pixel of every point of curve number k in a
// window of the given size, and within a pixel of which the curve always is. Its isolated points are among the [Diagram.Landmarks].
func (d *Diagram) Arcs(ctx context.Context, k int, w Window, width, height int) (arcs [][]Pixel, err error) {
	defer halt.Catch(&err)
	halt.On(w.check(width, height))
	for _, c := range d.components {
		if slices.Contains(c.curves, k) {
			arcs = append(arcs, newTracer(ctx, c.f, w, width, height).arcs(c)...)
		}
	}
	return arcs, nil
}

// A tracer follows an irreducible curve in the coordinates of pixels.
type tracer struct {
	ctx          context.Context
	window       Window
	size         [2]int
	coefficients [2][][]*big.Int // [v][i] is that of the i-th power of variable v, a polynomial in the other
}

func newTracer(ctx context.Context, f *poly.Poly, w Window, width, height int) tracer {
	t, r, images := tracer{ctx: ctx, window: w, size: [2]int{width, height}}, f.Ring(), map[int]*poly.Poly{}
	for v := range 2 {
		images[v] = halt.Must(halt.Must(r.Var(v).Mul(ctx, constant(r, t.pixel(v)))).Add(ctx, constant(r, w[v][0])))
	}
	g := halt.Must(f.Substitute(ctx, images))
	degrees, scale := g.Degrees(), big.NewInt(1)
	for c := range g.Terms() {
		scale.Mul(scale, new(big.Rat).SetFrac(scale, c.Denom()).Denom())
	}
	for v := range 2 {
		for range degrees[v] + 1 {
			t.coefficients[v] = append(t.coefficients[v], slices.Repeat([]*big.Int{new(big.Int)}, int(degrees[1-v])+1))
		}
	}
	for c, m := range g.Terms() {
		n := new(big.Int).Quo(scale, c.Denom())
		n.Mul(n, c.Num())
		t.coefficients[0][m[0]][m[1]], t.coefficients[1][m[1]][m[0]] = n, n
	}
	return t
}

// pixel is the length of one along variable v.
func (t tracer) pixel(v int) *big.Rat { return quo(t.window.side(v), whole(t.size[v])) }

// along returns a multiple of the curve's equation in variable v, with the other at a value.
func (t tracer) along(v int, value *big.Rat) []*big.Int {
	line := make([]*big.Int, len(t.coefficients[v]))
	for i, f := range t.coefficients[v] {
		sum, power := new(big.Int), big.NewInt(1)
		for _, c := range slices.Backward(f) {
			sum.Add(sum.Mul(sum, value.Num()), new(big.Int).Mul(c, power))
			power.Mul(power, value.Denom())
		}
		line[i] = sum
		halt.Poll(t.ctx)
	}
	return univariate.OverIntegers(t.ctx).Trim(line)
}

// A section is the heights of the graphs over one abscissa.
type section struct {
	x       *big.Rat
	heights []float64
}

// section needs an abscissa inside a strip, so that the roots are simple and none is on the border.
func (t tracer) section(x *big.Rat) section {
	s, top := section{x: x}, whole(t.size[1])
	for _, root := range isolate.Real(t.ctx, t.along(1, x)) {
		for bits := rootBits; ; bits *= 2 {
			lo, hi := root.Ball(t.ctx, bits).Ends()
			if lo.Sign() > 0 && hi.Cmp(top) < 0 {
				s.heights = append(s.heights, float(lo))
			} else if hi.Sign() > 0 && lo.Cmp(top) <= 0 {
				continue
			}
			break
		}
	}
	return s
}

// enclose returns an interval of pixels around a coordinate, shorter than 2^-bits.
func (t tracer) enclose(v int, a *algebraic.Number, bits int) (lo, hi *big.Rat) {
	grain := powerOfTwo(-bits - 2)
	lo, hi = enclose(t.ctx, a, mul(grain, t.pixel(v)))
	place := func(q *big.Rat) *big.Rat { return roundDown(quo(sub(q, t.window[v][0]), t.pixel(v)), grain) }
	return place(lo), add(place(hi), grain)
}

func (t tracer) arcs(c *component) (arcs [][]Pixel) {
	for v := range 2 {
		if c.f.Degrees()[1-v] == 0 {
			return t.lines(v, c.f)
		}
	}
	borders := slices.Concat(crossings(t.ctx, c.f, 1, t.window[1][0]), crossings(t.ctx, c.f, 1, t.window[1][1]))
	for _, p := range c.critical {
		borders = append(borders, p[0])
	}
	borders = slices.DeleteFunc(borders, func(a *algebraic.Number) bool { return !t.window.spans(t.ctx, 0, a) })
	borders = ascending(t.ctx, append(borders, algebraic.Rat(t.window[0][0]), algebraic.Rat(t.window[0][1])))
	for k, b := range borders[1:] {
		work.Progress(t.ctx, "tracing the curve: strip %d of %d", k+1, len(borders)-1)
		arcs = append(arcs, t.strip(borders[k], b)...)
	}
	return arcs
}

// lines draws a curve whose equation has variable v alone.
func (t tracer) lines(v int, f *poly.Poly) (arcs [][]Pixel) {
	for _, a := range realRoots(t.ctx, f) {
		if lo, _ := t.enclose(v, a, rootBits); t.window.spans(t.ctx, v, a) {
			at, end := float(lo), float64(t.size[1-v])
			arcs = append(arcs, [2][]Pixel{{{at, 0}, {at, end}}, {{0, at}, {end, at}}}[v])
		}
	}
	return arcs
}

func (t tracer) strip(a, b *algebraic.Number) [][]Pixel {
	var middle section
	for bits := 4; middle.x == nil; bits *= 2 {
		_, left := t.enclose(0, a, bits)
		if right, _ := t.enclose(0, b, bits); left.Cmp(right) < 0 {
			middle = t.section(mean(left, right))
		}
	}
	if len(middle.heights) == 0 {
		return nil
	}
	sections := t.fill(t.fill([]section{t.approach(a, middle.x, 1)}, middle), t.approach(b, middle.x, -1))
	arcs := make([][]Pixel, len(middle.heights))
	for _, s := range sections {
		for k := range arcs {
			arcs[k] = append(arcs[k], Pixel{float(s.x), s.heights[k]})
		}
	}
	return arcs
}

// approach returns a section on the given side of a border, nearer than the middle of
// the strip, from which no graph leaves its corridor before it reaches the border.
func (t tracer) approach(border *algebraic.Number, middle *big.Rat, side int) section {
	for bits := 8; ; bits += bits / 2 {
		lo, hi := t.enclose(0, border, bits)
		x := add(mean(lo, hi), mul(whole(side), powerOfTwo(-bits)))
		if middle.Cmp(x) != side {
			continue
		}
		// The lines move a little each time, in case one ends on the curve.
		s, half := t.section(x), corridor*(1+1/float64(bits))
		escapes := func(y float64) bool { return !t.misses(x, 1-bits, y-half) || !t.misses(x, 1-bits, y+half) }
		if !slices.ContainsFunc(s.heights, escapes) {
			return s
		}
	}
}

// misses is true only if the curve has no point at height y within 2^reach of x:
// the constant of Taylor's expansion there outweighs the other terms.
func (t tracer) misses(x *big.Rat, reach int, y float64) bool {
	line := t.along(0, new(big.Rat).SetFloat64(y))
	// In units of 2^-shift, both x and the reach are whole.
	shift := max(x.Denom().BitLen()-1, -reach)
	centre, rest := mul(x, powerOfTwo(shift)).Num(), new(big.Int)
	taylor := make([]big.Int, len(line))
	for i, c := range line {
		taylor[i].Lsh(c, uint(shift*(len(line)-1-i)))
	}
	isolate.Translate(t.ctx, taylor, centre)
	for i := 1; i < len(taylor); i++ {
		c := &taylor[i]
		rest.Add(rest, c.Lsh(c.Abs(c), uint(i*(shift+reach))))
	}
	return taylor[0].CmpAbs(rest) > 0
}

// fill appends sections up to the last one, until the chords between them are true.
func (t tracer) fill(sections []section, last section) []section {
	first := sections[len(sections)-1]
	run := float(sub(last.x, first.x))
	for k, y := range first.heights {
		rise := math.Abs(last.heights[k] - y)
		length := math.Hypot(run, rise)
		if run*rise > flatness*length && (length > shortness || run*rise > straying*length) {
			return t.fill(t.fill(sections, t.section(mean(first.x, last.x))), last)
		}
	}
	return append(sections, last)
}

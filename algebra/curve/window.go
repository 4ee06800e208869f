package curve

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// The proportions of a window, set by looking at classical curves.
var (
	closedMargin = big.NewRat(1, 6) // beside the landmarks, as a share of their span
	openMargin   = big.NewRat(1, 2) // the same if branches run off
	squat        = big.NewRat(3, 5) // the least ratio of its sides
	sliver       = big.NewRat(1, 9) // landmarks that are flatter than this get two scales
	bareSpan     = big.NewRat(3, 1) // taken around a sole landmark
)

// A Window is an interval for each of the two variables.
type Window [2][2]*big.Rat

func (w Window) side(v int) *big.Rat { return sub(w[v][1], w[v][0]) }

func (w Window) check(width, height int) error {
	if slices.Contains(append(w[0][:], w[1][:]...), nil) || w.side(0).Sign() <= 0 || w.side(1).Sign() <= 0 || min(width, height) < 1 {
		return errors.New("a window needs a width and a height: each interval runs from a smaller number to a larger")
	}
	return nil
}

func (w Window) spans(ctx context.Context, v int, a *algebraic.Number) bool {
	return compare(ctx, algebraic.Rat(w[v][0]), a) <= 0 && compare(ctx, a, algebraic.Rat(w[v][1])) <= 0
}

// Place returns where a landmark is in a window of the given size, and whether it is inside.
func (w Window) Place(ctx context.Context, l Landmark, width, height int) (p Pixel, inside bool, err error) {
	defer halt.Catch(&err)
	halt.On(w.check(width, height))
	t := tracer{ctx: ctx, window: w, size: [2]int{width, height}}
	x, _ := t.enclose(0, l.At[0], rootBits)
	y, _ := t.enclose(1, l.At[1], rootBits)
	return Pixel{float(x), float(y)}, w.spans(ctx, 0, l.At[0]) && w.spans(ctx, 1, l.At[1]), nil
}

// Window chooses one that holds every landmark, and a part of every connected piece of the curves.
// With stretch, it makes no attempt to give both variables one scale.
func (d *Diagram) Window(ctx context.Context, stretch bool) (_ Window, err error) {
	defer halt.Catch(&err)
	coordinates, margin := coordinatesOf(d.landmarks), closedMargin
	if len(d.landmarks) == 0 {
		coordinates = d.asymptotes(ctx)
	}
	// A piece without a landmark is unbounded, and has a point that is nearest to the middle.
	flat := sliver
	if stretch {
		flat = whole(2)
	}
	middle := around(ctx, coordinates, margin, flat)
	for _, c := range d.components {
		if !c.reachesInfinity(ctx) {
			continue
		}
		if margin = openMargin; !stretch && hasSpeck(ctx, d.landmarks) {
			flat = whole(0)
		}
		r := c.f.Ring()
		var turn [2]*poly.Poly
		for v := range 2 {
			radius := halt.Must(r.Var(v).Sub(ctx, constant(r, mean(middle[v][0], middle[v][1]))))
			turn[v] = halt.Must(radius.Mul(ctx, c.f.Diff(1-v)))
		}
		// Only circles about the middle have no such condition, and they do not reach infinity.
		for _, p := range realZeros(ctx, c.f, halt.Must(turn[0].Sub(ctx, turn[1]))) {
			if !middle.spans(ctx, 0, p[0]) || !middle.spans(ctx, 1, p[1]) {
				coordinates = [2][]*algebraic.Number{append(coordinates[0], p[0]), append(coordinates[1], p[1])}
			}
		}
	}
	return around(ctx, coordinates, margin, flat), nil
}

// hasSpeck reports whether the landmarks with the least and the greatest value of one
// variable are near each other in the other too. A second scale would then suit them alone.
func hasSpeck(ctx context.Context, landmarks []Landmark) bool {
	var ends [2][2]Landmark
	for v := 0; v < 2 && len(landmarks) > 0; v++ {
		along := func(a, b Landmark) int { return compare(ctx, a.At[v], b.At[v]) }
		ends[v] = [2]Landmark{slices.MinFunc(landmarks, along), slices.MaxFunc(landmarks, along)}
	}
	span := func(pair [2]Landmark, v int) *big.Rat {
		both := ascending(ctx, []*algebraic.Number{pair[0].At[v], pair[1].At[v]})
		return distance(ctx, both[0], both[len(both)-1])
	}
	isSpeck := func(v int) bool {
		small := mul(sliver, span(ends[1-v], 1-v))
		return span(ends[v], v).Cmp(small) < 0 && span(ends[v], 1-v).Cmp(small) < 0
	}
	return len(landmarks) > 0 && (isSpeck(0) || isSpeck(1))
}

// Around chooses a window for a close look at some landmarks.
func Around(ctx context.Context, landmarks []Landmark) (_ Window, err error) {
	defer halt.Catch(&err)
	return around(ctx, coordinatesOf(landmarks), openMargin, sliver), nil
}

func coordinatesOf(landmarks []Landmark) (coordinates [2][]*algebraic.Number) {
	for _, l := range landmarks {
		coordinates = [2][]*algebraic.Number{append(coordinates[0], l.At[0]), append(coordinates[1], l.At[1])}
	}
	return coordinates
}

// asymptotes returns the places of those that are parallel to an axis, or else 0.
func (d *Diagram) asymptotes(ctx context.Context) (places [2][]*algebraic.Number) {
	for v := range 2 {
		for _, c := range d.components {
			places[v] = append(places[v], realRoots(ctx, multivariate.Coefficients(ctx, c.f, 1-v)[int64(c.f.Degrees()[1-v])])...)
		}
		if len(places[v]) == 0 {
			places[v] = append(places[v], algebraic.Rat(new(big.Rat)))
		}
	}
	return places
}

// reachesInfinity reports whether the projective curve has a real point there.
func (c *component) reachesInfinity(ctx context.Context) bool {
	degree := c.f.Degree()
	top := c.f.Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() == degree })
	return int64(top.Degrees()[0]) < degree || len(crossings(ctx, top, 1, whole(1))) > 0
}

// around returns a window with simple ends that holds the coordinates. A variable whose span is
// less than the share flat of the longer one gets a scale of its own.
func around(ctx context.Context, coordinates [2][]*algebraic.Number, margin, flat *big.Rat) (w Window) {
	// A side is a whole number of grains, and so many that the rounding does not show.
	const grainBits = 7
	var ends [2][2]*algebraic.Number
	var spans [2]*big.Rat
	for v, all := range coordinates {
		if all = ascending(ctx, slices.Clone(all)); len(all) == 0 {
			all = append(all, algebraic.Rat(new(big.Rat)))
		}
		ends[v] = [2]*algebraic.Number{all[0], all[len(all)-1]}
		spans[v] = distance(ctx, all[0], all[len(all)-1])
	}
	longer := larger(spans[0], spans[1])
	if longer.Sign() == 0 {
		longer, spans = bareSpan, [2]*big.Rat{bareSpan, bareSpan}
	}
	for v, span := range spans {
		side := add(span, mul(whole(2), mul(margin, span)))
		if span.Sign() == 0 || span.Cmp(mul(flat, longer)) >= 0 {
			both := mul(whole(2), mul(margin, longer))
			side = larger(add(span, both), mul(squat, add(longer, both)))
		}
		grain := powerOfTwo(side.Num().BitLen() - side.Denom().BitLen() - grainBits)
		lo, _ := enclose(ctx, ends[v][0], grain)
		_, hi := enclose(ctx, ends[v][1], grain)
		centre := roundDown(add(mean(lo, hi), mean(grain, new(big.Rat))), grain)
		half := roundDown(mean(side, grain), grain)
		w[v] = [2]*big.Rat{sub(centre, half), add(centre, half)}
	}
	return w
}

// Over chooses a window of the given width for curves y = f(x), which holds all of each.
func Over(ctx context.Context, xs [2]*big.Rat, graphs []*poly.Poly) (w Window, err error) {
	defer halt.Catch(&err)
	halt.On(errors.Join(checkCurves(graphs), Window{xs, xs}.check(1, 1)))
	var heights []*algebraic.Number
	for _, f := range graphs {
		if f.Diff(1).IsZero() || !f.Diff(1).IsConstant() {
			return w, errors.New("the equation of a graph is y − f(x)")
		}
		heights = slices.Concat(heights, crossings(ctx, f, 0, xs[0]), crossings(ctx, f, 0, xs[1]))
		for _, p := range levelPoints(ctx, f) {
			if (Window{xs}).spans(ctx, 0, p[0]) {
				heights = append(heights, p[1])
			}
		}
	}
	w = around(ctx, [2][]*algebraic.Number{nil, heights}, closedMargin, whole(2))
	w[0] = [2]*big.Rat{new(big.Rat).Set(xs[0]), new(big.Rat).Set(xs[1])}
	return w, nil
}

// levelPoints returns the turning points of a graph; a level line has none.
func levelPoints(ctx context.Context, f *poly.Poly) []point {
	if f.Diff(0).IsZero() {
		return nil
	}
	return realZeros(ctx, f, f.Diff(0))
}

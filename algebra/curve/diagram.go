// Package curve finds the shape of real plane curves with rational coefficients, exactly:
// their singular and isolated points, where they meet and turn, and broken lines that follow them.
package curve

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Kind is a set of reasons for which a point matters.
type Kind uint

// The reasons. Repeated factors count once.
const (
	Singular Kind = 1 << iota // on some curve
	Isolated                  // among the real points of some curve
	Meeting                   // of two curves, apart from the components that they share
	Common                    // to all curves, apart from the components that all share
	Upright                   // a component has a vertical tangent, or is singular
	Level                     // a component has a horizontal tangent, or is singular
)

// A Landmark is a real point that matters to the shape.
type Landmark struct {
	At   [2]*algebraic.Number
	Kind Kind
}

type point = [2]*algebraic.Number

// A component is an irreducible factor.
type component struct {
	f        *poly.Poly
	curves   []int   // those that it belongs to
	critical []point // where it is upright or level, unless it is a set of such lines
}

// A Diagram holds some curves in one plane.
type Diagram struct {
	curves     int
	components []*component
	landmarks  []Landmark
	through    [][]*component // for each landmark, the components that hold it
	repeats    bool
}

// New studies the curves f = 0, for polynomials of one ring over QQ in two variables.
func New(ctx context.Context, fs ...*poly.Poly) (_ *Diagram, err error) {
	defer halt.Catch(&err)
	halt.On(checkCurves(fs))
	d := &Diagram{curves: len(fs)}
	plane := halt.Must(poly.NewRing(fs[0].Ring().Field(), fs[0].Ring().Names(), poly.Grevlex()))
	for k, f := range halt.Must(poly.ConvertAll(ctx, fs, plane)) {
		for _, p := range halt.Must(factor.Polynomial(ctx, f)).Factors() {
			at := slices.IndexFunc(d.components, func(c *component) bool { return c.f.Equal(p.Base) })
			if at < 0 {
				at, d.components = len(d.components), append(d.components, &component{f: p.Base})
			}
			d.components[at].curves, d.repeats = append(d.components[at].curves, k), d.repeats || p.Exponent > 1
		}
	}
	for k, c := range d.components {
		work.Progress(ctx, "finding the landmarks of component %d of %d", k+1, len(d.components))
		if degrees := c.f.Degrees(); degrees[0] > 0 && degrees[1] > 0 {
			d.mark(ctx, realZeros(ctx, c.f, c.f.Diff(1)), Upright, c)
			d.mark(ctx, realZeros(ctx, c.f, c.f.Diff(0)), Level, c)
		}
		for _, earlier := range d.components[:k] {
			d.mark(ctx, realZeros(ctx, c.f, earlier.f), 0, c, earlier)
		}
	}
	for k := range d.landmarks {
		d.classify(ctx, k)
	}
	return d, nil
}

func checkCurves(fs []*poly.Poly) error {
	if len(fs) == 0 {
		return errors.New("a diagram needs at least one curve")
	}
	switch r := fs[0].Ring(); {
	case !r.Field().IsRational():
		return fmt.Errorf("a real curve needs coefficients in QQ, not in %v", r.Field())
	case r.NumVars() != 2:
		return fmt.Errorf("a plane curve needs two variables, and %v has %d", r, r.NumVars())
	case slices.ContainsFunc(fs, (*poly.Poly).IsZero):
		return errors.New("the polynomial 0 vanishes on the whole plane, which is no curve")
	default:
		return r.Check(fs...)
	}
}

// Landmarks lists them in no particular order.
func (d *Diagram) Landmarks() []Landmark { return slices.Clone(d.landmarks) }

// HasRepeatedFactor reports whether some equation was not square-free.
func (d *Diagram) HasRepeatedFactor() bool { return d.repeats }

func (d *Diagram) mark(ctx context.Context, points []point, kind Kind, on ...*component) {
	for _, p := range points {
		k := slices.IndexFunc(d.landmarks, func(l Landmark) bool { return same(ctx, l.At, p) })
		if k < 0 {
			k, d.landmarks, d.through = len(d.landmarks), append(d.landmarks, Landmark{At: p}), append(d.through, nil)
		}
		d.landmarks[k].Kind |= kind
		for _, c := range on {
			if !slices.Contains(d.through[k], c) {
				d.through[k] = append(d.through[k], c)
			}
			if kind != 0 {
				c.critical = append(c.critical, p)
			}
		}
	}
}

func same(ctx context.Context, p, q point) bool {
	return compare(ctx, p[0], q[0]) == 0 && compare(ctx, p[1], q[1]) == 0
}

// isSingular holds of a point that was found both upright and level.
func (c *component) isSingular(ctx context.Context, p point) bool {
	return len(slices.DeleteFunc(slices.Clone(c.critical), func(q point) bool { return !same(ctx, p, q) })) > 1
}

func (d *Diagram) classify(ctx context.Context, k int) {
	l, through := &d.landmarks[k], d.through[k]
	of := func(curve int, apartFrom func(*component) bool) []*component {
		return slices.DeleteFunc(slices.Clone(through), func(c *component) bool { return !slices.Contains(c.curves, curve) || apartFrom(c) })
	}
	common := d.curves > 1
	for i := range d.curves {
		own := of(i, func(*component) bool { return false })
		if len(own) > 1 || len(own) == 1 && own[0].isSingular(ctx, l.At) {
			l.Kind |= Singular
			if !slices.ContainsFunc(own, func(c *component) bool { return !c.isSingular(ctx, l.At) || !c.isIsolated(ctx, l.At) }) {
				l.Kind |= Isolated
			}
		}
		common = common && len(of(i, func(c *component) bool { return len(c.curves) == d.curves })) > 0
		for j := range i {
			shared := func(c *component) bool { return slices.Contains(c.curves, i) && slices.Contains(c.curves, j) }
			if len(of(i, shared)) > 0 && len(of(j, shared)) > 0 {
				l.Kind |= Meeting
			}
		}
	}
	if common {
		l.Kind |= Common
	}
}

// isIsolated takes a box around p, in which the curve is upright only over p, has no other
// point over p, and misses the top and the bottom. Then each arc in the box runs from a side to p.
func (c *component) isIsolated(ctx context.Context, p point) bool {
	over := realRoots(ctx, halt.Must(factor.Resultant(ctx, c.f, minimalPolynomial(ctx, p[0], c.f.Ring()), 0)))
	bottom, top := separate(ctx, p[1], over)
	borders := slices.Concat(crossings(ctx, c.f, 1, bottom), crossings(ctx, c.f, 1, top))
	for _, q := range c.critical {
		borders = append(borders, q[0])
	}
	left, right := separate(ctx, p[0], borders)
	for _, x := range []*big.Rat{left, right} {
		for _, y := range crossings(ctx, c.f, 0, x) {
			if compare(ctx, algebraic.Rat(bottom), y) < 0 && compare(ctx, y, algebraic.Rat(top)) < 0 {
				return false
			}
		}
	}
	return true
}

// crossings returns the other coordinate of the points of a curve at which variable v has a value.
func crossings(ctx context.Context, f *poly.Poly, v int, value *big.Rat) []*algebraic.Number {
	return realRoots(ctx, halt.Must(f.Substitute(ctx, map[int]*poly.Poly{v: constant(f.Ring(), value)})))
}

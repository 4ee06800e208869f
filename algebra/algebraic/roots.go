package algebraic

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

var errZero = errors.New("every number is a root of 0")

// RealRoots returns the distinct real roots, ascending, of a polynomial over QQ in
// which at most one variable occurs.
func RealRoots(ctx context.Context, f *poly.Poly) ([]*Number, error) { return rootsOf(ctx, f, true) }

// Roots is [RealRoots] followed by the other roots, by their real and then their imaginary parts.
func Roots(ctx context.Context, f *poly.Poly) ([]*Number, error) { return rootsOf(ctx, f, false) }

func rootsOf(ctx context.Context, f *poly.Poly, onlyReal bool) (roots []*Number, err error) {
	defer halt.Catch(&err)
	work.Rely(ctx, f)
	var points []Point
	for _, k := range fieldsOf(ctx, coefficients(ctx, f)) {
		for _, root := range k.roots(ctx, onlyReal) {
			points = append(points, Point{root, []*Number{root}})
		}
	}
	for _, p := range sorted(ctx, points) {
		roots = append(roots, p.Parameter)
	}
	return roots, nil
}

func coefficients(ctx context.Context, f *poly.Poly) []*big.Int {
	degrees := f.Degrees()
	switch k := f.Ring().Field(); {
	case !k.IsRational():
		halt.On(fmt.Errorf("algebraic numbers are roots of polynomials over QQ, not over %s", k))
	case f.IsZero():
		halt.On(errZero)
	case degrees.Degree() > int64(slices.Max(append(degrees[:len(degrees):len(degrees)], 0))):
		halt.On(errors.New("the polynomial has more than one variable"))
	}
	dense := univariate.Zeros[field.Element](ctx, f.Degree()+1)
	for c, m := range f.Terms() {
		dense[m.Degree()] = c
	}
	return univariate.OverIntegers(ctx).FromRationals(dense)
}

// A Parametrization is finitely many points: the values of some rational functions
// at the roots of a polynomial. Arithmetic within one point stays in one field.
type Parametrization struct {
	fields      []*numberField
	coordinates [][]*element // by field
}

// A Point of a [Parametrization] is its coordinates at one root.
type Point struct {
	Parameter   *Number
	Coordinates []*Number
}

// Parametrize returns the points with the coordinates g(t)/denominator(t), for each g
// of the numerators, at the roots t of f. A polynomial is its coefficients, constant first.
func Parametrize(ctx context.Context, f []*big.Int, numerators [][]*big.Int, denominator []*big.Int) (*Parametrization, error) {
	return guarded(func() *Parametrization {
		z := univariate.OverIntegers(ctx)
		if f, denominator = z.Trim(copyOf(f)), z.Trim(copyOf(denominator)); len(f) == 0 {
			halt.On(errZero)
		}
		if len(z.GCD(f, denominator)) > 1 {
			halt.On(field.ErrDivisionByZero)
		}
		p := &Parametrization{fields: fieldsOf(ctx, f)}
		p.coordinates = make([][]*element, len(p.fields))
		all, longest := [][]*big.Int{denominator}, len(denominator)
		for _, g := range numerators {
			all, longest = append(all, z.Trim(copyOf(g))), max(longest, len(g))
		}
		each(ctx, len(p.fields), len(f), func(i int) {
			k, here := p.fields[i], slices.Clone(all)
			// In the field of a small factor, remainders are shorter though their coefficients grow.
			for j := 0; j < len(here) && 2*k.degree() <= longest; j++ {
				here[j] = z.PseudoRemainder(here[j], k.f, longest-k.degree())
			}
			for _, g := range here[1:] {
				p.coordinates[i] = append(p.coordinates[i], k.quotient(ctx, g, big.NewInt(1), here[0]))
			}
		})
		return p
	})
}

// parallelDegree repays goroutines.
const parallelDegree = 32

func each(ctx context.Context, n, degree int, do func(i int)) {
	halt.On(effort.For(ctx, n, degree >= parallelDegree, func(_ context.Context, _, i int) (err error) {
		defer halt.Catch(&err)
		do(i)
		return nil
	}))
}

// RealPoints returns the points at the real roots, ascending by their coordinates.
func (p *Parametrization) RealPoints(ctx context.Context) ([]Point, error) {
	return guarded(func() []Point { return p.points(ctx, true) })
}

// Points is [Parametrization.RealPoints] followed by the points at the other roots.
func (p *Parametrization) Points(ctx context.Context) ([]Point, error) {
	return guarded(func() []Point { return p.points(ctx, false) })
}

func (p *Parametrization) points(ctx context.Context, onlyReal bool) []Point {
	type site struct {
		field int
		place *place
	}
	var sites []site
	for i, k := range p.fields {
		if k.degree() == 1 {
			sites = append(sites, site{i, nil})
			continue
		}
		places := k.places(ctx, onlyReal)
		for _, at := range places {
			sites = append(sites, site{i, at})
		}
		if len(places) > 0 {
			each(ctx, len(p.coordinates[i]), k.degree(), func(j int) { p.coordinates[i][j].lowRoots(ctx) })
		}
	}
	points := make([]Point, len(sites))
	each(ctx, len(sites), 2*len(sites), func(i int) {
		s := sites[i]
		points[i].Parameter = p.fields[s.field].generator.at(ctx, s.place)
		for _, e := range p.coordinates[s.field] {
			x := e.at(ctx, s.place)
			x.ball(ctx, firstBits) // while all cores are at hand
			points[i].Coordinates = append(points[i].Coordinates, x)
		}
	})
	return sorted(ctx, points)
}

// sorted puts real points first, in order. The others have no order to be exact
// about, and parts of them that agree to 64 bits count as equal.
func sorted(ctx context.Context, points []Point) []Point {
	slices.SortStableFunc(points, func(p, q Point) int {
		switch {
		case p.Parameter.real && q.Parameter.real:
			return slices.CompareFunc(p.Coordinates, q.Coordinates, func(a, b *Number) int { return compare(ctx, a, b) })
		case p.Parameter.real:
			return -1
		case q.Parameter.real:
			return 1
		}
		return slices.CompareFunc(p.Coordinates, q.Coordinates, func(a, b *Number) int {
			k := ball.With(ctx, firstBits)
			d := ball.Difference(k.Round(a.accurate(ctx, firstBits)), k.Round(b.accurate(ctx, firstBits)))
			return cmp.Or(d.Sign(), d.Imaginary().Sign())
		})
	})
	return points
}

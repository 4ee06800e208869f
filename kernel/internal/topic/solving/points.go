package solving

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/solve"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func declarePoints() {
	topic.Declare(builtin.Form{
		Call: `subs(f, p)`,
		Help: `The value at the point p of a polynomial, or of each in a list, a matrix or an ideal. ` +
			`p has a coordinate for each variable of the ring, or is one number if only one variable occurs.`,
		Example: inXY + "subs(x^2 + y, (sqrt(2), 1))", Shows: "3",
		Run: func(c *builtin.Call, target, p interp.Value) (interp.Value, error) {
			return eachPolynomial(c, target, 0, func(f *poly.Poly) (interp.Value, error) { return valueAt(c, f, p) })
		},
	}, builtin.Form{
		Call:    `subs(f, **numbers)`,
		Help:    `With an irrational number among the values, every variable that occurs needs one.`,
		Example: inXY + "subs(x^2 + x, x=sqrt(2))", Shows: "2 + sqrt(2)",
		When: func(c *builtin.Call) bool {
			return slices.ContainsFunc(c.Args.Keywords, func(k interp.Keyword) bool { return isAlgebraic(k.Value) })
		},
		Run: func(c *builtin.Call, target interp.Value, named []interp.Keyword) (interp.Value, error) {
			return eachPolynomial(c, target, 0, func(f *poly.Poly) (interp.Value, error) { return valueAtNamed(c, f, named) })
		},
	}, builtin.Form{
		Call:    `multiplicity(f, p)`,
		Help:    `The order to which a polynomial vanishes at p: the multiplicity of a root, or of a point on a curve.`,
		Example: inXY + "multiplicity((x^2 - 2)^3, sqrt(2)), multiplicity(y^2 - x^3, (0, 0))", Shows: "(3, 2)",
		When: func(c *builtin.Call) bool {
			if len(c.Args.Positional) == 0 {
				return false
			}
			_, isPolynomial := c.Args.Positional[0].(*poly.Poly)
			return isPolynomial
		},
		Run: func(c *builtin.Call, f *poly.Poly, p interp.Value) (interp.Value, error) {
			return countAt(c, f, coordinatesFor(f, p), solve.Order, solve.OrderInField)
		},
	}, builtin.Form{
		Call: `multiplicity(I, p)`,
		Help: `How often the point p counts as a solution: the dimension of the local ring there. It is 0 if p is no solution, and infinity if p is not isolated. ` +
			`Over all complex solutions it adds up to the dimension of R/I.`,
		Example: inXY + "multiplicity(<y - x^2, y>, (0, 0))", Shows: "2",
		Run: func(c *builtin.Call, i *groebner.Ideal, p interp.Value) (interp.Value, error) {
			return countAt(c, i, p, solve.Multiplicity, solve.MultiplicityInField)
		},
	})
}

// eachPolynomial maps the polynomials within lists and tuples.
func eachPolynomial(c *builtin.Call, v interp.Value, depth int, image func(*poly.Poly) (interp.Value, error)) (interp.Value, error) {
	if ideal, ok := v.(polynomials.Generated); ok {
		v = interp.NewList(values(ideal.Generators(), func(f *poly.Poly) interp.Value { return f }))
	}
	entries, ok := v.(interp.Sequence)
	switch _, isNumber := v.(interp.Number); {
	case isNumber || isAlgebraic(v):
		return v, nil
	case !ok:
		f, err := builtin.As[*poly.Poly](c, v)
		if err != nil {
			return nil, interp.Errorf(interp.TypeError, "%s expects a polynomial or a list of them, found %s", c.Name, render.Describe(v))
		}
		return image(f)
	case depth > interp.MaxValueDepth:
		return nil, interp.ErrTooDeep()
	}
	images, err := interp.Generate(c, entries.Len(), func(i int) (interp.Value, error) { return eachPolynomial(c, entries.At(i), depth+1, image) })
	if _, isTuple := v.(interp.Tuple); isTuple {
		return interp.Tuple(images), err
	}
	return interp.NewList(images), err
}

// coordinatesFor lets one number stand for a point, if f has only one variable.
func coordinatesFor(f *poly.Poly, p interp.Value) interp.Value {
	if _, isPoint := p.(interp.Sequence); isPoint || len(variablesOf(f)) > 1 {
		return p
	}
	return interp.Tuple(slices.Repeat([]interp.Value{p}, f.Ring().NumVars()))
}

// pointIn converts the coordinates of a point of r.
func pointIn[T any](c *builtin.Call, r *poly.Ring, p interp.Value) ([]T, error) {
	entries, isPoint := p.(interp.Sequence)
	if !isPoint {
		entries = interp.Tuple{p}
	}
	if entries.Len() != r.NumVars() {
		return nil, interp.Errorf(interp.ValueError, "%s expects a point with %s, one for each variable of %s, found %d", c.Name, interp.Count(r.NumVars(), "coordinate"), r, entries.Len())
	}
	point, err := builtin.As[[]T](c, interp.Value(entries))
	if errors.As(err, new(*builtin.Mismatch)) {
		err = interp.Errorf(interp.TypeError, "%s needs a point over %s: %v", c.Name, r.Field(), err)
	}
	return point, err
}

func valueAt(c *builtin.Call, f *poly.Poly, p interp.Value) (interp.Value, error) {
	r := f.Ring()
	if p = coordinatesFor(f, p); r.Field().IsRational() {
		if point, err := pointIn[*algebraic.Number](c, r, p); err == nil {
			return result(algebraic.Evaluate(c, f, point))
		}
	}
	point, err := pointIn[*poly.Poly](c, r, p)
	if err != nil {
		return nil, err
	}
	images := map[int]*poly.Poly{}
	for v, g := range point {
		images[v] = g
	}
	return f.Substitute(c, images)
}

func valueAtNamed(c *builtin.Call, f *poly.Poly, named []interp.Keyword) (interp.Value, error) {
	r := f.Ring()
	point := make(interp.Tuple, r.NumVars())
	for _, keyword := range named {
		v := r.Index(keyword.Name)
		if v < 0 {
			return nil, fmt.Errorf("%s is not a variable of the ring %s", keyword.Name, r)
		}
		point[v] = keyword.Value
	}
	for v, degree := range f.Degrees() {
		if point[v] == nil && degree > 0 {
			return nil, fmt.Errorf("%s needs a value too: %w", r.Name(v), errCoefficient)
		} else if point[v] == nil {
			point[v] = interp.Int(0)
		}
	}
	return valueAt(c, f, point)
}

// countAt runs the form of a count that suits the field.
func countAt[T builtin.HasRing](c *builtin.Call, of T, p interp.Value,
	overQQ func(context.Context, T, []*algebraic.Number) (*big.Int, error), inField func(context.Context, T, []field.Element) (*big.Int, error),
) (interp.Value, error) {
	r := of.Ring()
	if r.Field().IsRational() {
		point, err := pointIn[*algebraic.Number](c, r, p)
		if err != nil {
			return nil, err
		}
		return builtin.OrInfinity(overQQ(c, of, point))
	}
	constants, err := pointIn[*poly.Poly](c, r, p)
	if err == nil {
		err = r.Check(constants...)
	}
	if err != nil {
		return nil, err
	}
	point := make([]field.Element, len(constants))
	for v, a := range constants {
		if point[v] = a.LeadingCoefficient(); !a.IsConstant() {
			return nil, interp.Errorf(interp.TypeError, "%s needs a point over %s, and found the coordinate %.40s", c.Name, r.Field(), a)
		}
	}
	return builtin.OrInfinity(inField(c, of, point))
}

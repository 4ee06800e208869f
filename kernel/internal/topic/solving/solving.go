// Package solving declares the built-ins for the solutions of systems, and for algebraic numbers.
package solving

import (
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/solve"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 34, Name: "solving", Title: "Solutions and algebraic numbers",
	Intro: "Solutions over QQ are exact algebraic numbers, with + - * / ^ and ==; real ones also have <, floor, round, min and max. " +
		"A rational one is a plain number, and a quadratic one prints with sqrt. Any other prints ten certain digits, cut and not rounded, and then ….",
}

const inXY = polynomials.InXY

// onlyReal is the second argument of solve, where other systems take the unknowns.
type onlyReal bool

func toOnlyReal(_ *builtin.Call, v interp.Value) (onlyReal, error) {
	if builtin.RingIn(v, 1) != nil {
		return false, interp.Errorf(interp.TypeError, "solve takes no unknowns, as it finds all variables of the ring; "+
			"write roots(f) for a polynomial in one variable, or solve(<f, g>) for a system")
	}
	real, ok := v.(bool)
	if !ok {
		return false, builtin.ErrKind
	}
	return onlyReal(real), nil
}

func init() {
	builtin.Accept("True or False", toOnlyReal)
	topic.Declare(builtin.Form{
		Call: `solve(I, real=False)`,
		Help: `The distinct solutions, as tuples in the order of the ring's variables: the real ones first, ascending. ` +
			`Over QQ they are complex, or only the real ones; over any other field they lie in it. Infinitely many is an error. ` +
			`The steps are elimination by a lex basis, and extension.`,
		Example: inXY + "solve(<x^2 + y^2 - 1, x - y>)", Shows: "[(-1/2*sqrt(2), -1/2*sqrt(2)), (1/2*sqrt(2), 1/2*sqrt(2))]",
		Run: func(c *builtin.Call, i *groebner.Ideal, real onlyReal) (interp.Value, error) {
			return solutionsOf(c, i, bool(real), nil)
		},
		Explain: explainSolve,
	}, builtin.Form{
		Call: `roots(f, real=False)`,
		Help: `The distinct roots of a polynomial in one variable: the real ones first, ascending. ` +
			`Over QQ they are complex, or only the real ones; over any other field they lie in it.`,
		Example: inXY + "roots((x^2 - x - 1)(x^3 - 2), real=True)", Shows: "[1/2 - 1/2*sqrt(5), 1.259921049…, 1/2 + 1/2*sqrt(5)]",
		Run: roots,
	})
	declarePoints()
	declareNumbers()
	topic.Synonyms([]builtin.Synonym{
		{Ours: "solve(I)", Singular: "lex_solve triang_solve", Macaulay2: "solveSystem zeroDimSolve", Sage: "variety"},
		{Ours: "solve(I, real=True)", Macaulay2: "msolveRealSolutions"},
		{Ours: "roots(f)", Singular: "laguerre_solve", Macaulay2: "roots", GAP: "RootsOfUPol", Sage: "roots complex_roots", Others: "polroots"},
		{Ours: "roots(f, real=True)", Sage: "real_roots", Others: "polrootsreal"},
		{Ours: "minimal_polynomial(a)", GAP: "MinimalPolynomial", Sage: "minpoly"},
		{Ours: "real_part(a)", Singular: "repart", Macaulay2: "realPart", GAP: "RealPart", Sage: "real_part", Others: "Re"},
		{Ours: "imaginary_part(a)", Singular: "impart", Macaulay2: "imaginaryPart", GAP: "ImaginaryPart", Sage: "imag_part", Others: "Im imag"},
	})
}

// solutionsOf solves i. If steps is not nil, it hears the extensions.
func solutionsOf(c *builtin.Call, i *groebner.Ideal, real bool, steps *lesson) (interp.Value, error) {
	rows, err := points(c, i, real, steps)
	if infinite, ok := errors.AsType[*solve.InfiniteError](err); ok {
		return nil, tooMany(i, infinite)
	}
	if err != nil || len(rows) == 0 {
		return interp.NewList(nil), err
	}
	return &solutions{i, real, rows}, nil
}

func tooMany(i *groebner.Ideal, infinite *solve.InfiniteError) error {
	k, advice := i.Ring().Field(), ""
	if generators := i.Generators(); len(generators) == 1 && len(variablesOf(generators[0])) == 1 {
		advice = ", and roots(f) solves a polynomial in one variable"
	}
	if k.Characteristic() > 0 {
		return interp.Errorf(interp.ValueError, "the solutions form a set of dimension %d, too large to list over %s; minimal_primes(I) gives its components%s", infinite.Dimension, k, advice)
	}
	return interp.Errorf(interp.ValueError, "%v; minimal_primes(I) gives its components%s", infinite, advice)
}

func points(c *builtin.Call, i *groebner.Ideal, real bool, steps *lesson) ([]interp.Tuple, error) {
	r := i.Ring()
	if r.Field().IsRational() {
		find := solve.ComplexWith
		if real {
			find = solve.RealWith
		}
		found, err := find(c, i, traced(steps, value))
		return tuples(found, value), err
	}
	if real {
		return nil, fmt.Errorf("real=True needs a ring over QQ; over %s, leave it out to get the solutions in that field", r.Field())
	}
	constant := func(a field.Element) interp.Value { return r.Constant(a) }
	found, err := solve.InFieldWith(c, i, traced(steps, constant))
	if _, outside := errors.AsType[*solve.OutsideError](err); outside {
		err = fmt.Errorf("%w; over this field only solutions within it can be written, and minimal_primes(I) describes them all", err)
	}
	return tuples(found, constant), err
}

func values[T any](entries []T, convert func(T) interp.Value) []interp.Value {
	converted := make([]interp.Value, len(entries))
	for i, entry := range entries {
		converted[i] = convert(entry)
	}
	return converted
}

func tuples[T any](points [][]T, convert func(T) interp.Value) []interp.Tuple {
	rows := make([]interp.Tuple, len(points))
	for i, p := range points {
		rows[i] = values(p, convert)
	}
	return rows
}

// variablesOf lists those that occur in f.
func variablesOf(f *poly.Poly) (variables []int) {
	for v, degree := range f.Degrees() {
		if degree > 0 {
			variables = append(variables, v)
		}
	}
	return variables
}

func roots(c *builtin.Call, f *poly.Poly, real bool) ([]interp.Value, error) {
	r, variables := f.Ring(), variablesOf(f)
	switch {
	case f.IsZero():
		return nil, errors.New("every number is a root of 0")
	case len(variables) > 1:
		return nil, errors.New("roots needs a polynomial in one variable; for a system in several, write solve(<f, g>)")
	case r.Field().IsRational() && real:
		found, err := algebraic.RealRoots(c, f)
		return values(found, value), err
	case r.Field().IsRational():
		found, err := algebraic.Roots(c, f)
		return values(found, value), err
	}
	line, err := poly.NewRing(r.Field(), []string{r.Name(append(variables, 0)[0])}, poly.Grevlex())
	if err == nil {
		f, err = f.Convert(c, line)
	}
	if err != nil {
		return nil, err
	}
	i, err := groebner.NewIdeal(line, f)
	if err != nil {
		return nil, err
	}
	found, err := points(c, i, real, nil)
	return values(found, func(p interp.Tuple) interp.Value { return r.Constant(p[0].(*poly.Poly).LeadingCoefficient()) }), err
}

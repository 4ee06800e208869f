// Package intent makes the notation of a blackboard mean what its author meant: it gives that
// meaning to what would else be an error, and warns where a program has another one.
package intent

import (
	"fmt"
	"math/big"
	"reflect"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// topic has no function, and so no page. Its operators come after those of every other topic.
var topic = &builtin.Topic{Rank: 1000, Name: "intent"}

func init() {
	topic.Operator("beside", numbersBeside)
	builtin.AcceptAlso(numbersAsIdeal[*groebner.Ideal])
	builtin.AcceptAlso(numbersAsIdeal[*series.Ideal])
	topic.Operator("()", evaluate)
	topic.Operator("%", func(c *builtin.Call, f *poly.Poly, i polynomials.Generated) (interp.Value, error) {
		return c.Apply("normal_form", f, i)
	})
	topic.OperatorWhen("&", func(c *builtin.Call) bool {
		a, b := c.Args.Positional[0], c.Args.Positional[1]
		return reflect.TypeOf(a) == reflect.TypeOf(b) || builtin.RingIn(a, 1) != nil && builtin.RingIn(b, 1) != nil
	}, func(c *builtin.Call, a, b interp.Value) (interp.Value, error) { return c.Apply("intersect", a, b) })
	refuse("|", "a union of ideals is no ideal; their sum is I + J")
	refuse("/", "the ideal quotient I : J is quotient(I, J)")
	refuse("-", "ideals have no difference; the ideal quotient I : J is quotient(I, J)")
	topic.Operator("/", func(c *builtin.Call, r *poly.Ring, i polynomials.Generated) error {
		return interp.Errorf(interp.TypeError, "there are no quotient rings; compute in R/I with the normal form f %% I, and standard_monomials(I) is a basis")
	})
}

func refuse(op, advice string) {
	topic.Operator(op, func(_, _ polynomials.Generated) error { return interp.Errorf(interp.TypeError, "%s", advice) })
}

// numbersBeside reads <1> as an ideal, where its neighbour is one or is a polynomial.
func numbersBeside(c *builtin.Call, numbers []interp.Number, neighbour interp.Value) (interp.Value, error) {
	r := builtin.RingIn(neighbour, 1)
	generators := make([]*poly.Poly, len(numbers))
	for i, n := range numbers {
		var err error
		if generators[i], err = polynomials.AsPolynomial(n, r); err != nil {
			return nil, err
		}
	}
	return polynomials.IdealOf(c, r, generators)
}

// numbersAsIdeal reads the <1> of intersect(I, <1>) as an ideal. An operator reads its own angle
// brackets, so beside one only the semigroup of all numbers stands for an ideal, as after U = <1>.
func numbersAsIdeal[Ideal any](c *builtin.Call, s *semigroup.Numerical) (none Ideal, _ error) {
	if !builtin.HasPolynomials(c) || c.IsOperator() && s.Multiplicity().Cmp(big.NewInt(1)) != 0 {
		return none, builtin.ErrKind
	}
	var numbers []interp.Number
	for _, n := range s.Generators() {
		numbers = append(numbers, interp.BigInt(n))
	}
	v, err := numbersBeside(c, numbers, c.Ring().Zero())
	ideal, ok := v.(Ideal)
	if err == nil && !ok {
		err = builtin.ErrKind
	}
	return ideal, err
}

// evaluate reads f(1, 2) and f(x=1) as substitutions.
func evaluate(c *builtin.Call, f builtin.HasRing, call interp.Tuple) (interp.Value, error) {
	point, named := call[0].(interp.Tuple), call[1].(*interp.Dict)
	r := f.Ring()
	if g, ok := f.(*poly.Poly); ok && g.Variable() >= 0 && len(point) > 1 && len(point) != r.NumVars() {
		return nil, interp.Errorf(interp.TypeError, "expected a function, found the variable %s; to scale a vector, write %[1]s*(…)", g)
	}
	if named.Len() == 0 && len(point) != r.NumVars() || named.Len() > 0 && len(point) > 0 {
		return nil, interp.Errorf(interp.TypeError, "%s of %s takes %s, or some of them by name, as in f(%s=1) or subs(f, %[4]s=1)",
			render.Describe(f), r, interp.Count(r.NumVars(), "value"), r.Name(0))
	}
	args := interp.Args{Positional: []interp.Value{f}}
	for name, v := range named.All() {
		args.Keywords = append(args.Keywords, interp.Keyword{Name: fmt.Sprint(name), Value: v})
	}
	for i, v := range point {
		if builtin.IsStructure(v) && builtin.RingIn(v, 0) == nil { // an algebraic number
			return c.Apply("subs", f, point)
		}
		args.Keywords = append(args.Keywords, interp.Keyword{Name: r.Name(i), Value: v})
	}
	subs, _ := c.Library.Lookup("subs")
	return subs.(interp.Callable).Call(c.Thread, args)
}

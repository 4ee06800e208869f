package polynomials

import (
	"errors"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var rings = &builtin.Topic{
	Rank: 20, Name: "rings", Title: "Rings and monomial orders",
	Intro: "The statement ring QQ[x, y] order lex makes a ring current and binds its variables. " +
		"The field is QQ, GF(p), GF(9, a), QQ(a, b) with parameters, or QQ(a: a^2 - 5) with a root; the order is lex, grlex, grevlex (the default) or one of the calls here.",
}

var namedOrders = map[string]poly.Order{
	"lex": poly.Lex(), "grlex": poly.Grlex(), "deglex": poly.Grlex(), "grevlex": poly.Grevlex(), "degrevlex": poly.Grevlex(),
}

func init() {
	builtin.Polynomials.DeclareRing, builtin.Polynomials.Operate = declareRing, polynomialOperator
	rings.Aliases = []string{"ring", "order"}
	rings.Constant("QQ", field.QQ())
	for name, order := range namedOrders {
		rings.Constant(name, order)
	}
	builtin.Accept("a monomial order", func(_ *builtin.Call, v interp.Value) (poly.Order, error) {
		name, ok := v.(string)
		if !ok {
			return poly.Order{}, builtin.ErrKind
		}
		order, ok := namedOrders[name]
		if !ok {
			return order, fmt.Errorf(`there is no order %.30q; expected "lex", "grlex", "grevlex", weights([…]), elimination(k) or matrix_order([[…], …])`, name)
		}
		return order, nil
	})
	builtin.Accept("a ring, or a value in one", func(_ *builtin.Call, v interp.Value) (*poly.Ring, error) {
		if r := builtin.RingIn(v, 1); r != nil {
			return r, nil
		}
		return nil, builtin.ErrKind
	})
	rings.Operator("==", func(a, b field.Field) bool { return a == b })
	rings.OperatorWhen("==", func(c *builtin.Call) bool {
		_, first := c.Args.Positional[0].(*poly.Ring)
		_, second := c.Args.Positional[1].(*poly.Ring)
		return first && second
	}, (*poly.Ring).Equal)
	rings.Operator("==", poly.Order.Equal)

	rings.Declare(builtin.Form{
		Call:    `GF(p)`,
		Help:    `The field of p elements, for a prime p below 2^63. Its elements print as the residues nearest zero.`,
		Example: "ring GF(7)[x]\n5x + 1/2", Shows: "-2*x - 3",
		Run: func(c *builtin.Call, p *big.Int) (field.Field, error) {
			if p.Sign() < 0 || !p.IsInt64() {
				return field.Field{}, errors.New("GF(p) needs a positive prime below 2^63")
			}
			k, err := field.GF(p.Uint64())
			if err != nil && isPrimePower(c, p) {
				err = fmt.Errorf("%w; the field of %d elements needs a name for its generator, as in ring GF(%[2]d, a)[x]", err, p)
			}
			return k, err
		},
	}, builtin.Form{
		Call:    `weights(w)`,
		Help:    `The order that compares non-negative weights, one for each variable, and breaks ties by grevlex.`,
		Example: "ring QQ[x, y] order weights([1, 5])\nx^4 + y", Shows: "y + x^4",
		Run: poly.Weights,
	}, builtin.Form{
		Call:    `elimination(k)`,
		Help:    `The block order that eliminates the first k variables: grevlex on those, and in a tie grevlex on the others.`,
		Example: "ring QQ[t, x, y] order elimination(1)\nx^5 + t", Shows: "t + x^5",
		Run: poly.Elimination,
	}, builtin.Form{
		Call:    `matrix_order(rows)`,
		Help:    `The order that compares the weights in each row in turn. The columns must be independent, and each must start with a positive entry after its zeros.`,
		Example: "ring QQ[x, y] order matrix_order([[0, 1], [1, 0]])\nx^9 + y", Shows: "y + x^9",
		Run: poly.MatrixOrder,
	}, builtin.Form{
		Call:    `use(R)`,
		Help:    `Makes a ring current again and binds its variables. Given a polynomial, an ideal or a basis, it takes that value's ring.`,
		Example: "ring R = QQ[x]\nring GF(2)[x]\nuse(R)\n2x", Shows: "2*x",
		Run: (*builtin.Call).Use,
	}, builtin.Form{
		Call:    `variables(R=None)`,
		Help:    `The variables of a ring, or of a value's ring, or else of the current ring.`,
		Example: "ring R = QQ[x1..x3]\nvariables(R)", Shows: "[x1, x2, x3]",
		Run: func(c *builtin.Call, r *poly.Ring) (_ []*poly.Poly, err error) {
			if r == nil {
				if r, err = c.CurrentRing(); err != nil {
					return nil, err
				}
			}
			return c.VariablesOf(r)
		},
	}, builtin.Form{
		Call:    `convert(f, R)`,
		Help:    `A polynomial, or each in a list, in the ring R, with variables, parameters and roots matched by name. Rationals are reduced modulo p, and residues are lifted to the integers nearest zero.`,
		Example: "ring QQ[x, y]\nf = x + y^2\nring R = QQ[x, y, z] order lex\nconvert(f, R)", Shows: "x + y^2",
		When: func(c *builtin.Call) bool {
			return len(c.Args.Positional) > 0 && !builtin.IsStructure(c.Args.Positional[0])
		},
		Run: func(c *builtin.Call, v interp.Value, r *poly.Ring) (interp.Value, error) {
			return mapPolynomials(c, v, r, func(f *poly.Poly) (interp.Value, error) { return extension.Convert(c, f, r) }, 0)
		},
	}, builtin.Form{
		Call:    `convert(I, R)`,
		Help:    `The ideal of R that the converted generators of I generate.`,
		Example: "ring QQ[x]\nI = <x^2 + 7>\nring R = GF(7)[x]\nconvert(I, R)", Shows: "ideal(x^2)",
		Run: func(c *builtin.Call, i Generated, r *poly.Ring) (interp.Value, error) {
			return mapIdeal(c, i, r, func(f *poly.Poly) (*poly.Poly, error) { return extension.Convert(c, f, r) })
		},
	})
	builtin.Accept("an ideal", func(*builtin.Call, interp.Value) (Generated, error) { return nil, builtin.ErrKind })
}

// Generated is an ideal of a polynomial or of a power series ring.
type Generated interface {
	builtin.HasRing
	Generators() []*poly.Poly
}

// IdealOf returns the ideal of either kind of ring, as the built-in ideal makes it.
func IdealOf(c *builtin.Call, r *poly.Ring, generators []*poly.Poly) (interp.Value, error) {
	if len(generators) == 0 {
		generators = []*poly.Poly{r.Zero()}
	}
	entries, err := interp.Generate(c, len(generators), func(i int) (interp.Value, error) { return generators[i], nil })
	if err != nil {
		return nil, err
	}
	return c.Apply("ideal", entries...)
}

// mapIdeal returns the ideal of r that the images of the generators of i generate.
func mapIdeal(c *builtin.Call, i Generated, r *poly.Ring, image func(*poly.Poly) (*poly.Poly, error)) (_ interp.Value, err error) {
	generators := i.Generators()
	for n, f := range generators {
		if generators[n], err = image(f); err != nil {
			return nil, err
		}
	}
	return IdealOf(c, r, generators)
}

// mapPolynomials applies image to a polynomial, or to those in nested lists and
// tuples. Numbers count as constants of r.
func mapPolynomials(c *builtin.Call, v interp.Value, r *poly.Ring, image func(*poly.Poly) (interp.Value, error), depth int) (interp.Value, error) {
	entries, ok := v.(interp.Sequence)
	if !ok {
		f, err := AsPolynomial(v, r)
		if errors.Is(err, builtin.ErrKind) {
			f, err = builtin.As[*poly.Poly](c, v) // what stands for one, as a factorization does
		}
		if _, wrong := errors.AsType[*builtin.Mismatch](err); wrong {
			err = interp.Errorf(interp.TypeError, "%s expects a polynomial or a list of them, found %s", c.Name, render.Describe(v))
		}
		if err != nil {
			return nil, err
		}
		return image(f)
	}
	if depth > interp.MaxValueDepth {
		return nil, interp.ErrTooDeep()
	}
	items, err := interp.Generate(c, entries.Len(), func(i int) (interp.Value, error) { return mapPolynomials(c, entries.At(i), r, image, depth+1) })
	if _, tuple := v.(interp.Tuple); tuple {
		return interp.Tuple(items), err
	}
	return interp.NewList(items), err
}

func declareRing(c *builtin.Call, coefficients, variables interp.Value, series bool, order interp.Value) (interp.Value, error) {
	k, err := extendedField(c, coefficients.(*interp.Extension))
	if err != nil {
		return nil, err
	}
	names, err := builtin.As[[]string](c, variables)
	if err == nil {
		_, err = extension.NewRing(k, names...)
	}
	if err != nil {
		return nil, err
	}
	newRing, o := poly.NewRing, poly.Grevlex()
	if series {
		newRing, o = poly.NewSeriesRing, poly.Grlex()
	}
	if _, none := order.(interp.None); !none {
		if o, err = builtin.As[poly.Order](c, order); err != nil {
			return nil, err
		}
	}
	r, err := newRing(k, names, o)
	if err != nil {
		return nil, err
	}
	return r, c.Use(r)
}

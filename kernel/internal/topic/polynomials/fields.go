package polynomials

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	rings.Declare(builtin.Form{
		Call: `GF(q, name)`,
		Help: `The field of q elements, for a power q of a prime. In a ring statement the name of its generator needs no quotes. ` +
			`Up to 2^20 elements the generator is a root of Conway's polynomial, as in other systems.`,
		Example: "ring GF(9, a)[x]\na^2, a^4", Shows: "(a + 1, -1)",
		Run: extension.Finite,
	}, builtin.Form{
		Call:    `coefficient_field(R=None)`,
		Help:    `The field of a ring, or of a value's ring, or else of the current ring.`,
		Example: "ring GF(8, a)[x]\ncoefficient_field()", Shows: "GF(2)(a: a^3 + a + 1)",
		Run: func(c *builtin.Call, r *poly.Ring) (_ field.Field, err error) {
			if r == nil {
				if r, err = c.CurrentRing(); err != nil {
					return field.QQ(), err
				}
			}
			return r.Field(), nil
		},
	}, builtin.Form{
		Call:    `denominator(f)`,
		Help:    `The least common denominator, in the parameters, of the coefficients of a polynomial.`,
		Example: "ring QQ(a)[x]\ndenominator(x/a + 1/(a^2 - a))", Shows: "a^2 - a",
		When: overExtension,
		Run:  extension.Denominator,
	}, builtin.Form{
		Call:    `numerator(f)`,
		Help:    `A polynomial with parameters, times its denominator.`,
		Example: "ring QQ(a)[x]\nnumerator(x/a + 1/(a^2 - a))", Shows: "(a - 1)*x + 1",
		When: overExtension,
		Run: func(c *builtin.Call, f *poly.Poly) (*poly.Poly, error) {
			denominator, err := extension.Denominator(c, f)
			if err != nil {
				return nil, err
			}
			return f.Mul(c, denominator)
		},
	})
}

func overExtension(c *builtin.Call) bool {
	return builtin.HasPolynomials(c) && c.Ring().Field().Extension() != nil
}

func isPrimePower(ctx context.Context, q *big.Int) bool {
	primes, _ := factor.Integer(ctx, q)
	return len(primes) == 1
}

// extendedField makes the field of a ring statement.
func extendedField(c *builtin.Call, e *interp.Extension) (_ field.Field, err error) {
	k, ok := e.Base.(field.Field)
	if !ok {
		return k, interp.Errorf(interp.TypeError, "expected %s, found %s", interp.Fields, render.Describe(e.Base))
	}
	for rest := e.Generators; len(rest) > 0 && err == nil; {
		if rest[0].Modulus != nil {
			k, err = adjoinRoot(c, k, rest[0])
			rest = rest[1:]
			continue
		}
		var names []string
		for ; len(rest) > 0 && rest[0].Modulus == nil; rest = rest[1:] {
			names = append(names, rest[0].Name)
		}
		if len(names) == 1 && strings.EqualFold(names[0], "i") {
			c.Warn(fmt.Sprintf("warning: %s is a free parameter here; for a square root of -1, write %s(%[1]s: %[1]s^2 + 1)", names[0], k))
		}
		k, err = extension.RationalFunctions(k, names...)
	}
	return k, err
}

func adjoinRoot(c *builtin.Call, k field.Field, root interp.Generator) (field.Field, error) {
	r, err := extension.NewRing(k, root.Name)
	if err != nil {
		return k, err
	}
	var arguments []interp.Value
	for _, name := range root.Arguments {
		generator, err := r.Parse(c, name)
		if err != nil {
			return k, err
		}
		arguments = append(arguments, generator)
	}
	// The generators of a field that was given by its name are no arguments.
	for i, name := range k.Names() {
		if old := c.Globals.Get(name); !slices.Contains(root.Arguments, name) {
			c.Globals.Set(name, r.Constant(k.Generators()[i]), nil)
			defer c.Globals.Set(name, old, nil)
		}
	}
	v, err := root.Modulus.Call(c.Thread, interp.Args{Positional: arguments})
	if err != nil {
		return k, err
	}
	modulus, err := AsPolynomial(v, r)
	if errors.Is(err, builtin.ErrKind) {
		err = interp.Errorf(interp.TypeError, "expected a polynomial in %s as the modulus, found %s", root.Name, render.Describe(v))
	}
	if err == nil {
		modulus, err = extension.Convert(c, modulus, r)
	}
	if err != nil {
		return k, err
	}
	return extension.Algebraic(c, modulus)
}

// compareElements orders an extension as it does polynomials in the generators, so that its elements can be sorted and form sets.
func compareElements(k field.Field, a, b field.Element) int {
	if a.Value() == nil && b.Value() == nil {
		return k.Lift(a).Cmp(k.Lift(b))
	}
	r, _ := extension.Top(k)
	if r == nil {
		return strings.Compare(a.String(), b.String())
	}
	parts := func(c field.Element) (num, den *poly.Poly) {
		if c.Value() == nil {
			return r.Constant(c), r.One()
		}
		return extension.Fraction(c)
	}
	f, u := parts(a)
	g, v := parts(b)
	if order := comparePolynomials(u, v); order != 0 {
		return order
	} else if f.IsConstant() != g.IsConstant() {
		return cmp.Compare(f.Degree(), g.Degree())
	}
	return comparePolynomials(f, g)
}

// adviseOnOrder warns of a < 3, where a is a root that could be any of the modulus.
func adviseOnOrder(ctx context.Context, f, g *poly.Poly, operands []interp.Value) {
	k := f.Ring().Field()
	t, ok := ctx.(*interp.Thread)
	if !ok || k.Extension() == nil || k.Characteristic() != 0 || extension.Parameters(k) != nil || !f.IsConstant() || !g.IsConstant() {
		return
	}
	_, first := operands[0].(interp.Number)
	_, second := operands[1].(interp.Number)
	if (first || second) && (f.LeadingCoefficient().Value() != nil || g.LeadingCoefficient().Value() != nil) {
		t.Advise("the elements of %s are ordered as polynomials, not by size; sqrt(n) and roots(f) give real numbers", k)
	}
}

// asGenerator refuses a generator of the field where a variable is needed, and is nil for any other f.
func asGenerator(f *poly.Poly) error {
	k := f.Ring().Field()
	if !f.IsConstant() || f.LeadingCoefficient().Value() == nil || !slices.ContainsFunc(k.Generators(), f.LeadingCoefficient().Equal) {
		return nil
	}
	return fmt.Errorf("%s belongs to the field %s, and is no variable; convert(numerator(f), R) moves f to a ring R in which it is one", f, k)
}

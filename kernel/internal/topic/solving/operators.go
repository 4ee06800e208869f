package solving

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var errCoefficient = errors.New("an irrational number is no coefficient of this ring; adjoin it, as in ring QQ(a: a^2 - 2)[x, y], " +
	"or give it a variable and an equation")

// hasAlgebraic keeps the forms here from values that are none of their business.
func hasAlgebraic(c *builtin.Call) bool { return slices.ContainsFunc(c.Args.Positional, isAlgebraic) }

func declareOperators() {
	for op, f := range map[string]func(*algebraic.Number, context.Context, *algebraic.Number) (*algebraic.Number, error){
		"+": (*algebraic.Number).Add, "-": (*algebraic.Number).Sub, "*": (*algebraic.Number).Mul, "/": (*algebraic.Number).Div,
		"//": floorQuotient, "%": remainder,
	} {
		topic.OperatorWhen(op, hasAlgebraic, func(c *builtin.Call, a, b *algebraic.Number) (interp.Value, error) {
			v, err := result(f(a, c, b))
			return v, needsReal("'"+op+"'", err)
		})
		topic.OperatorWhen(op, mixesWithPolynomial, func(_, _ interp.Value) error { return errCoefficient })
	}
	topic.OperatorWhen("^", func(c *builtin.Call) bool {
		_, isNumber := c.Args.Positional[0].(interp.Number)
		return isNumber || isAlgebraic(c.Args.Positional[0])
	}, func(c *builtin.Call, a, exponent *algebraic.Number) (interp.Value, error) {
		e, rational := exponent.Rat()
		if !rational {
			return nil, errors.New("the exponent must be rational, or the power would be no algebraic number")
		}
		return result(a.Pow(c, e))
	})
	topic.OperatorWhen("==", hasAlgebraic, (*algebraic.Number).Equal)
	topic.OperatorWhen("<=", hasAlgebraic, func(c *builtin.Call, a, b *algebraic.Number) (bool, error) {
		order, err := a.Cmp(c, b)
		return order <= 0, needsReal("an order", err)
	})
	belowInfinity := func(c *builtin.Call, a *algebraic.Number, b interp.Infinity) (bool, error) {
		_, err := a.Cmp(c, a)
		return !b.Negative, needsReal("an order", err)
	}
	topic.OperatorWhen("<=", hasAlgebraic, belowInfinity)
	topic.OperatorWhen("<=", hasAlgebraic, func(c *builtin.Call, a interp.Infinity, b *algebraic.Number) (bool, error) {
		below, err := belowInfinity(c, b, a)
		return !below, err
	})
}

func mixesWithPolynomial(c *builtin.Call) bool {
	return hasAlgebraic(c) && slices.ContainsFunc(c.Args.Positional, func(v interp.Value) bool {
		_, is := v.(*poly.Poly)
		return is
	})
}

func needsReal(what string, err error) error {
	if errors.Is(err, algebraic.ErrNotReal) {
		return interp.Errorf(interp.ValueError, "%s needs real numbers, and this one is not real; real=True keeps only real solutions, and real_part, imaginary_part and abs are real", what)
	}
	return err
}

func floorQuotient(a *algebraic.Number, ctx context.Context, b *algebraic.Number) (*algebraic.Number, error) { //nolint:revive // it stands beside methods
	q, err := a.Div(ctx, b)
	if err != nil {
		return nil, err
	}
	n, err := q.Floor(ctx)
	if err != nil {
		return nil, err
	}
	return algebraic.Rat(new(big.Rat).SetInt(n)), nil
}

func remainder(a *algebraic.Number, ctx context.Context, b *algebraic.Number) (*algebraic.Number, error) { //nolint:revive // it stands beside methods
	q, err := floorQuotient(a, ctx, b)
	if err == nil {
		q, err = q.Mul(ctx, b)
	}
	if err != nil {
		return nil, err
	}
	return a.Sub(ctx, q)
}

func declareRounding() {
	topic.Declare(builtin.Form{
		Call:    `floor(a)`,
		Help:    `For a real algebraic number it is exact, so it gives any number of digits.`,
		Example: "floor(10^20 * sqrt(2))", Shows: "141421356237309504880",
		When: hasAlgebraic,
		Run: func(c *builtin.Call, a *algebraic.Number) (*big.Int, error) {
			n, err := a.Floor(c)
			return n, needsReal("rounding", err)
		},
	}, builtin.Form{
		Call:    `ceil(a)`,
		Help:    `The smallest integer that is at least a real algebraic number.`,
		Example: "ceil(sqrt(2))", Shows: "2",
		When: hasAlgebraic,
		Run: func(c *builtin.Call, a *algebraic.Number) (interp.Value, error) {
			n, err := floorQuotient(a, c, algebraic.Int(-1))
			if err != nil {
				return nil, needsReal("rounding", err)
			}
			return c.Unary("-", value(n))
		},
	}, builtin.Form{
		Call:    `abs(a)`,
		Help:    `The distance from 0 of an algebraic number, real or not.`,
		Example: "abs(1 - sqrt(2)), abs(3 + sqrt(-16))", Shows: "(-1 + sqrt(2), 5)",
		When: hasAlgebraic,
		Run:  unary((*algebraic.Number).Abs),
	})
}

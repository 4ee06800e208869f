package algebraic

import (
	"context"
	"errors"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Numbers of one field are combined at once. So are those of two small fields, by
// way of a minimal polynomial. Anything else is left as a formula, since the degree
// of a sum is the product of the degrees, and balls answer most questions without it.

// eagerDegree bounds the degree of a minimal polynomial that is found unasked: it
// takes about a millisecond.
const eagerDegree = 16

func (a *Number) isSurd() bool { return a.form <= quadratic }

// isLeaf reports whether a is no formula.
func (a *Number) isLeaf() bool { return a.form <= member }

// fieldDegree bounds the degree of a leaf.
func (a *Number) fieldDegree() int {
	if a.form == member {
		return a.element.field.degree()
	}
	return int(a.form-rational) + 1
}

func add(ctx context.Context, a, b *Number) *Number { return apply(ctx, sum, a, b) }
func mul(ctx context.Context, a, b *Number) *Number { return apply(ctx, product, a, b) }
func neg(ctx context.Context, a *Number) *Number    { return scale(ctx, a, minusOne) }

func apply(ctx context.Context, op form, a, b *Number) *Number {
	if c := inOneField(ctx, op, a, b); c != nil {
		return c
	}
	switch {
	case op == product && a.form == rational:
		return scale(ctx, b, a)
	case op == product && b.form == rational:
		return scale(ctx, a, b)
	case a.isLeaf() && b.isLeaf() && a.fieldDegree()*b.fieldDegree() <= eagerDegree:
		return simplest(ctx, formula(op, 0, a, b))
	}
	return recognised(ctx, joined(ctx, op, a, b))
}

// inOneField returns the sum or the product of two numbers of one field, and else nil.
func inOneField(ctx context.Context, op form, a, b *Number) *Number {
	if a.form == rational {
		a, b = b, a
	}
	var q question
	var other *element
	switch {
	case a.isSurd() && b.isSurd():
		return fractions{ctx}.combine(op, a.surd, b.surd)
	case a.form == member && b.form == rational:
		other = a.element.field.constant(b.a)
		q = question{[2]*element{a.element}, [2]any{op, b.a.Num().Text(16) + "/" + b.a.Denom().Text(16)}}
	case a.place.is(b.place):
		other, q = b.element, question{[2]*element{a.element, b.element}, op}
	default:
		return nil
	}
	return a.element.field.remember(q, func() *element {
		combine := a.element.add
		if op == product {
			combine = a.element.mul
		}
		c := combine(ctx, other)
		if b.form == rational && !b.IsZero() {
			c.low.Set(nil)
		}
		return c
	}).at(ctx, a.place)
}

// scale returns a times the rational number c.
func scale(ctx context.Context, a, c *Number) *Number {
	switch {
	case c.IsZero():
		return zero
	case a.isLeaf():
		return inOneField(ctx, product, a, c)
	case a.form != sum:
		return joined(ctx, product, a, c)
	}
	terms := make([]*Number, len(a.operands))
	for i, term := range a.operands {
		terms[i] = scale(ctx, term, c)
	}
	scaled := formula(sum, 0, terms...)
	scaled.real = a.real
	return scaled
}

// joined returns a sum or a product, with operands of one field combined. It may
// be a formula whose value is 0.
func joined(ctx context.Context, op form, a, b *Number) *Number {
	parts := func(x *Number) []*Number {
		if x.form == op {
			return x.operands
		}
		return []*Number{x}
	}
	operands := slices.Clone(parts(a))
	for _, x := range parts(b) {
		for i := 0; i < len(operands); i++ {
			// A constant stays apart, so that conjugate operands still look alike.
			if x.form == rational != (operands[i].form == rational) {
				continue
			}
			if c := inOneField(ctx, op, operands[i], x); c != nil {
				x, operands, i = c, slices.Delete(operands, i, i+1), -1
			}
		}
		if neutral := x.IsZero() || op == product && x.form == rational && x.a.Cmp(one.a) == 0; !neutral {
			operands = append(operands, x)
		}
	}
	switch {
	case len(operands) == 0 && op == sum:
		return zero
	case len(operands) == 0:
		return one
	case len(operands) == 1:
		return operands[0]
	case len(operands) == 2:
		if c := inOneField(ctx, op, operands[0], operands[1]); c != nil {
			return c
		}
	}
	c := formula(op, 0, operands...)
	c.real = c.real || a.real && b.real
	return c
}

func formula(op form, exponent int64, operands ...*Number) *Number {
	a := &Number{form: op, exponent: exponent, operands: operands}
	a.real = op == radical || !slices.ContainsFunc(operands, func(x *Number) bool { return !x.real })
	a.height = a.heightFrom(func(x *Number) float64 { return x.height })
	return a
}

// heightFrom bounds the height of a formula, given bounds for its operands.
func (a *Number) heightFrom(height func(*Number) float64) (total float64) {
	for _, x := range a.operands {
		total += height(x)
	}
	switch a.form {
	case sum:
		return total + math.Log2(float64(len(a.operands)))
	case power:
		return total * math.Abs(float64(a.exponent))
	case radical:
		return total / float64(a.exponent)
	}
	return total
}

func pow(ctx context.Context, a *Number, n int64) *Number {
	switch {
	case n == 0:
		return one
	case n == 1:
		return a
	case !a.isLeaf() || a.real && a.height > 0: // else it may be a root of unity
		halt.On(bignum.CheckBits(ctx, math.Abs(float64(n))*min(a.height, 1)))
	}
	switch {
	case a.form == member:
		return a.element.field.remember(question{[2]*element{a.element}, n}, func() *element { return a.element.pow(ctx, n) }).at(ctx, a.place)
	case a.form == radical && n%a.exponent == 0:
		return pow(ctx, a.operands[0], n/a.exponent)
	case !a.isSurd():
		return recognised(ctx, formula(power, n, a))
	case n < 0:
		return pow(ctx, fractions{ctx}.inverse(a.surd), -n)
	}
	half := pow(ctx, a, n/2)
	if n%2 == 0 {
		return mul(ctx, half, half)
	}
	return mul(ctx, mul(ctx, half, half), a)
}

// root returns an n-th root, as [Number.Pow] says.
func root(ctx context.Context, a *Number, n int64) *Number {
	switch real := n > 1 && isReal(ctx, a); {
	case n == 1 || a.IsZero():
		return a
	case n == 2 && a.form == rational:
		return fractions{ctx}.plusRoot(zero.a, 1, a.a)
	case real && compare(ctx, a, zero) > 0:
		r := formula(radical, n, a)
		if a.form == rational || a.isLeaf() && int64(a.fieldDegree())*n <= eagerDegree {
			return simplest(ctx, r)
		}
		return recognised(ctx, r)
	case n > 2:
		halt.On(errors.New("only a positive number has a preferred root of this order; list them all as the roots of a polynomial"))
	case real:
		return mul(ctx, root(ctx, neg(ctx, a), 2), imaginaryUnit)
	}
	// Adding its length to a halves its angle.
	length := abs(ctx, a)
	twiceReal := root(ctx, scale(ctx, knownReal(add(ctx, length, realPart(ctx, a))), Int(2)), 2)
	return mul(ctx, add(ctx, a, length), pow(ctx, twiceReal, -1))
}

func conjugate(ctx context.Context, a *Number, known map[*Number]*Number) *Number {
	switch {
	case a.real:
		return a
	case a.element != nil:
		return a.element.at(ctx, a.place.mirror)
	case a.form == quadratic:
		return a.other()
	case known[a] == nil:
		operands := make([]*Number, len(a.operands))
		for i, x := range a.operands {
			operands[i] = conjugate(ctx, x, known)
		}
		known[a] = formula(a.form, a.exponent, operands...)
	}
	return known[a]
}

// knownReal returns a real number, marked as one.
func knownReal(a *Number) *Number {
	if a.real {
		return a
	}
	return &Number{form: a.form, element: a.element, place: a.place, operands: a.operands, exponent: a.exponent, real: true, height: a.height}
}

var half = fromRat(big.NewRat(1, 2))

func realPart(ctx context.Context, a *Number) *Number {
	if a.real {
		return a
	}
	return knownReal(scale(ctx, add(ctx, a, conjugate(ctx, a, map[*Number]*Number{})), half))
}

func imaginaryPart(ctx context.Context, a *Number) *Number {
	if isReal(ctx, a) {
		return zero
	}
	difference := add(ctx, conjugate(ctx, a, map[*Number]*Number{}), neg(ctx, a))
	return knownReal(mul(ctx, difference, scale(ctx, imaginaryUnit, half)))
}

func abs(ctx context.Context, a *Number) *Number {
	switch {
	case !isReal(ctx, a):
		return root(ctx, knownReal(mul(ctx, a, conjugate(ctx, a, map[*Number]*Number{}))), 2)
	case compare(ctx, a, zero) < 0:
		return neg(ctx, a)
	}
	return a
}

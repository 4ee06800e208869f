package polynomials

import (
	"cmp"
	"context"
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// AsPolynomial takes a number as a constant of r.
func AsPolynomial(v interp.Value, r *poly.Ring) (*poly.Poly, error) {
	switch v := v.(type) {
	case *poly.Poly:
		return v, nil
	case interp.Number:
		if r == nil {
			return nil, builtin.ErrNoRing
		}
		c, err := r.Field().Reduce(v.Element())
		if err != nil {
			return nil, err
		}
		return r.Constant(c), nil
	}
	return nil, builtin.ErrKind
}

// polynomialOperator is the arithmetic of polynomials with each other and with
// numbers. It is called for every term of a long polynomial, so it goes without reflection.
func polynomialOperator(ctx context.Context, op string, operands []interp.Value) (interp.Value, error) {
	f, _ := operands[0].(*poly.Poly)
	g, _ := operands[len(operands)-1].(*poly.Poly)
	switch {
	case f == nil && g == nil:
		return nil, nil
	case len(operands) == 1 && op == "-":
		return f.Neg(), nil
	case len(operands) == 1:
		return f, nil
	case op == "^":
		return polynomialPower(ctx, f, operands[1])
	}
	var err error
	if f == nil {
		f, err = AsPolynomial(operands[0], g.Ring())
	} else {
		g, err = AsPolynomial(operands[1], f.Ring())
	}
	if errors.Is(err, builtin.ErrKind) {
		return nil, nil
	}
	if err == nil {
		err = f.Ring().Check(g)
	}
	if err != nil {
		return nil, err
	}
	switch op {
	case "+":
		return f.Add(ctx, g)
	case "-":
		return f.Sub(ctx, g)
	case "*":
		return f.Mul(ctx, g)
	case "/", "//", "%":
		return dividePolynomials(ctx, op, f, g)
	case "==":
		return f.Equal(g), nil
	case "<=":
		adviseOnOrder(ctx, f, g, operands)
		return comparePolynomials(f, g) <= 0, nil
	}
	return nil, nil
}

func polynomialPower(ctx context.Context, f *poly.Poly, exponent interp.Value) (interp.Value, error) {
	n, ok := exponent.(interp.Number)
	if !ok {
		return nil, nil
	}
	if !n.IsInt() || n.Sign() < 0 && !f.IsConstant() {
		return nil, fmt.Errorf("expected a natural number as the exponent of a polynomial, found %.30s", n)
	}
	e, ok := n.Int64()
	if !ok {
		return nil, work.Limit("an exponent", "2^32 - 1")
	}
	if e < 0 {
		inverse, err := dividePolynomials(ctx, "/", f.Ring().One(), f)
		if err != nil {
			return nil, err
		}
		f, e = inverse, -e
	}
	return f.Pow(ctx, uint64(e))
}

func dividePolynomials(ctx context.Context, op string, f, g *poly.Poly) (*poly.Poly, error) {
	r := f.Ring()
	switch {
	case g.IsZero() && r.Field().Characteristic() != 0:
		return nil, fmt.Errorf("%w: the divisor is zero in %s", field.ErrDivisionByZero, r.Field())
	case g.IsZero():
		return nil, field.ErrDivisionByZero
	case g.IsConstant() && op == "/":
		inverse, _ := r.Field().Inv(g.LeadingCoefficient())
		return f.Scale(ctx, inverse)
	case g.IsConstant():
		return nil, fmt.Errorf("'%s' by a number is trivial over a field; write f/n to divide, or convert f to a ring over GF(p) to reduce it", op)
	case r.IsSeries():
		return nil, errors.New("to divide power series, write divide(f, [g], precision=n) or inverse(u, precision=n)")
	}
	quotients, remainder, err := groebner.Divide(ctx, f, []*poly.Poly{g}, nil)
	switch {
	case err != nil || op == "%":
		return remainder, err
	case op == "/" && !remainder.IsZero():
		return nil, errors.New("the division is not exact, and there are no fractions of polynomials; divide(f, [g]) gives the quotient and the remainder")
	}
	return quotients[0], nil
}

// comparePolynomials orders by monomials under the ring's order, leading one
// first, and then by coefficients. Constants compare as numbers.
func comparePolynomials(f, g *poly.Poly) int {
	k := f.Ring().Field()
	if f.IsConstant() && g.IsConstant() {
		return compareElements(k, f.LeadingCoefficient(), g.LeadingCoefficient())
	}
	byCoefficients := 0
	for i := range min(f.Len(), g.Len()) {
		a, m := f.Term(i)
		b, n := g.Term(i)
		if order := f.Ring().Order().Compare(m, n); order != 0 {
			return order
		}
		byCoefficients = cmp.Or(byCoefficients, compareElements(k, a, b))
	}
	return cmp.Or(cmp.Compare(f.Len(), g.Len()), byCoefficients)
}

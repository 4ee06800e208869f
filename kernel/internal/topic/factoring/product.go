package factoring

import (
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// A product is a polynomial or a number, shown by its factors.
type product struct {
	value     interp.Value
	function  string        // the built-in that makes it from the value
	unit      field.Element // as it is printed: a residue is the one nearest zero
	bases     []interp.Value
	exponents []int64
}

func ofPolynomial(function string, d *factor.Factorization, err error) (*product, error) {
	if err != nil {
		return nil, err
	}
	p := &product{value: d.Product(), function: function, unit: d.Product().Ring().Field().Lift(d.Unit())}
	for _, power := range d.Factors() {
		p.bases, p.exponents = append(p.bases, power.Base), append(p.exponents, power.Exponent)
	}
	return p, nil
}

func ofNumber(c *builtin.Call, n interp.Number) (*product, error) {
	powers, err := factor.Rational(c, n.Rat())
	if err != nil {
		return nil, err
	}
	p := &product{value: n, function: "factor", unit: field.QQ().Int(int64(n.Sign()))}
	for _, power := range powers {
		p.bases, p.exponents = append(p.bases, interp.BigInt(power.Prime)), append(p.exponents, power.Exponent)
	}
	return p, nil
}

// pairs lists the factors with their exponents.
func (p *product) pairs() interp.Sequence {
	pairs := make([]interp.Value, len(p.bases))
	for i, base := range p.bases {
		pairs[i] = interp.Tuple{base, interp.Int(p.exponents[i])}
	}
	return interp.NewList(pairs)
}

func isProduct(v interp.Value) bool {
	_, is := v.(*product)
	return is
}

// meaning is what v stands for beside another operand: a product is its pairs beside a list, and else its value.
func meaning(v, other interp.Value, op string) interp.Value {
	p, ok := v.(*product)
	if _, list := other.(interp.Sequence); ok && op == "==" && list {
		return p.pairs()
	} else if ok {
		return p.value
	}
	return v
}

// declareArithmetic lets a product stand wherever its value does.
func declareArithmetic() {
	hasProduct := func(c *builtin.Call) bool { return slices.ContainsFunc(c.Args.Positional, isProduct) }
	for _, op := range []string{"+", "-", "*", "/", "//", "%", "^", "==", "<="} {
		topic.OperatorWhen(op, hasProduct, func(c *builtin.Call, a, b interp.Value) (interp.Value, error) {
			if a, b = meaning(a, b, op), meaning(b, a, op); op == "==" || op == "<=" {
				return c.Compare(op, a, b)
			}
			return c.Binary(op, a, b)
		})
	}
	topic.Operator("[]", func(p *product, i int) (interp.Value, error) {
		if i < -len(p.bases) || i >= len(p.bases) {
			return nil, interp.Errorf(interp.IndexError, "there is no factor %d among %d", i, len(p.bases))
		}
		return p.pairs().At((i + len(p.bases)) % len(p.bases)), nil
	})
	builtin.AcceptAlso(func(c *builtin.Call, p *product) (*poly.Poly, error) { return builtin.As[*poly.Poly](c, p.value) })
	builtin.Key(func(_ *builtin.Call, p *product) (any, error) { return p.value, nil })
	builtin.Walk(func(_ *builtin.Call, p *product, yield func(any) bool) error {
		pairs := p.pairs()
		for i := range pairs.Len() {
			if !yield(pairs.At(i)) {
				break
			}
		}
		return nil
	})
}

// Ring is that of a factored polynomial, and nil for a number.
func (p *product) Ring() *poly.Ring { return builtin.RingIn(p.value, 0) }

// Proved reports whether the polynomial rests on no unproved result.
func (p *product) Proved() bool {
	f, ok := p.value.(*poly.Poly)
	return !ok || f.Proved()
}

func init() {
	declareArithmetic()
	render.Register(render.Form[*product]{
		Noun: "a factorization", Write: write,
		Size: func(p *product) string { return interp.Count(len(p.bases), "factor") },
		Source: func(out *render.Printer, p *product) {
			out.Write(p.function + "(")
			out.Value(p.value)
			if f, ok := p.value.(*poly.Poly); ok && f.IsConstant() {
				out.Write(" + 0*" + f.Ring().Name(0)) // or a number would be factored
			}
			out.Write(")")
		},
	})
	exchange.Register(func(e *exchange.Exporter, p *product) string { return e.Define(p.value) })
}

func write(out *render.Printer, p *product) {
	out.Coefficient(p.unit, true, len(p.bases) == 0)
	for i := 0; i < len(p.bases) && !out.Done(); i++ {
		f, isPolynomial := p.bases[i].(*poly.Poly)
		if i > 0 && isPolynomial {
			out.Either("*", " ")
		} else if i > 0 {
			out.Either("*", ` \cdot `)
		}
		if i > 0 {
			out.Break()
		}
		e := p.exponents[i]
		if isPolynomial && f.Variable() < 0 && (len(p.bases) > 1 || e > 1 || !p.unit.IsOne()) {
			out.Write("(")
			out.Value(f)
			out.Write(")")
		} else {
			out.Value(p.bases[i])
		}
		if e != 1 {
			out.Either(fmt.Sprintf("^%d", e), fmt.Sprintf("^{%d}", e))
		}
	}
}

package factoring

import (
	"fmt"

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

// Len is the number of distinct factors.
func (p *product) Len() int { return len(p.bases) }

// At is a factor with its exponent.
func (p *product) At(i int) interp.Value { return interp.Tuple{p.bases[i], interp.Int(p.exponents[i])} }

// Proved reports whether the polynomial rests on no unproved result.
func (p *product) Proved() bool {
	f, ok := p.value.(*poly.Poly)
	return !ok || f.Proved()
}

func init() {
	render.Register(render.Form[*product]{
		Noun: "a factorization", Write: write,
		Size: func(p *product) string { return interp.Count(p.Len(), "factor") },
		Source: func(out *render.Printer, p *product) {
			out.Write(p.function + "(")
			out.Value(p.value)
			out.Write(")")
		},
	})
	exchange.Register(func(e *exchange.Exporter, p *product) string { return e.Define(p.value) })
}

func write(out *render.Printer, p *product) {
	out.Coefficient(p.unit, true, p.Len() == 0)
	for i := 0; i < p.Len() && !out.Done(); i++ {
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
		if isPolynomial && f.Variable() < 0 && (p.Len() > 1 || e > 1 || !p.unit.IsOne()) {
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

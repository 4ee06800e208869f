package solving

import (
	"errors"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// coefficients are a polynomial in one variable: integers, constant first, over a denominator.
type coefficients struct {
	integers    []*big.Int
	denominator *big.Int
}

func init() { builtin.Accept("a polynomial in one variable", toCoefficients) }

func toCoefficients(c *builtin.Call, v interp.Value) (d coefficients, err error) {
	d.denominator = big.NewInt(1)
	f, ok := v.(*poly.Poly)
	if !ok {
		d.integers, err = builtin.As[[]*big.Int](c, v)
		return d, err
	}
	if !f.Ring().Field().IsRational() || len(variablesOf(f)) > 1 {
		return d, errors.New("an algebraic number needs polynomials over QQ in one variable")
	}
	if err := work.ReserveList(c, "a dense polynomial of this degree", float64(f.Degree()), 64); err != nil {
		return d, err
	}
	for a := range f.Terms() {
		if d.denominator, err = bignum.LCM(c, d.denominator, a.Denom()); err != nil {
			return d, err
		}
	}
	d.integers = slices.Repeat([]*big.Int{new(big.Int)}, int(f.Degree())+1)
	for a, m := range f.Terms() {
		d.integers[m.Degree()] = new(big.Rat).Mul(a.Rat(), new(big.Rat).SetInt(d.denominator)).Num()
	}
	return d, nil
}

func defined(c *builtin.Call, f coefficients, near *algebraic.Number, numerator, denominator *coefficients) (interp.Value, error) {
	d, scale := algebraic.Definition{Polynomial: f.integers, Near: near}, big.NewRat(1, 1)
	if numerator != nil {
		d.Numerator = numerator.integers
		scale.SetFrac(big.NewInt(1), numerator.denominator)
	}
	if denominator != nil {
		d.Denominator = denominator.integers
		scale.Mul(scale, new(big.Rat).SetInt(denominator.denominator))
	}
	a, err := d.Number(c)
	if err != nil {
		return nil, err
	}
	return result(a.Mul(c, algebraic.Rat(scale)))
}

// writeDefinition writes an expression whose value is a. It needs no ring.
func writeDefinition(p *render.Printer, a *algebraic.Number) {
	text, err := a.Text(p.Context())
	if p.Fail(err); !strings.Contains(text, "…") {
		p.Write(text)
		return
	}
	d, err := a.Definition(p.Context())
	if p.Fail(err); err != nil {
		return
	}
	list := func(before string, f []*big.Int) {
		if f != nil {
			p.Write(before + "[")
			render.List(p, f)
			p.Write("]")
		}
	}
	list("algebraic_number(", d.Polynomial)
	p.Write(", ")
	p.Value(value(d.Near))
	list(", numerator=", d.Numerator)
	list(", denominator=", d.Denominator)
	p.Write(")")
}

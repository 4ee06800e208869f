package render

import (
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// stackedTerms is the longest numerator or denominator that stands over the other. Longer ones must be free to break.
const stackedTerms = 8

// quotient is [Printer.Coefficient] for an element of an extension, given by polynomials in its generators.
func (p *Printer) quotient(num, den *poly.Poly, first, constant bool) {
	if den.IsConstant() && constant {
		p.terms(num, first)
		return
	}
	if c, m := num.Term(0); den.IsConstant() && num.Len() == 1 {
		if p.Coefficient(num.Ring().Field().Lift(c), first, false); m.Degree() == 0 {
			return
		}
		p.Monomial(num.Ring(), m)
		p.Either("*", `\,`)
		return
	}
	negative := isNegative(num)
	if p.sign(negative, first); negative {
		num = num.Neg()
	}
	switch {
	case den.IsConstant():
		p.factor(num, true)
	case p.latex && max(num.Len(), den.Len()) <= stackedTerms:
		start := len(p.text)
		p.Write(`\frac{`)
		p.terms(num, true)
		p.Write("}{")
		p.terms(den, true)
		p.Write("}")
		p.text = append(p.text[:start], withoutBreaks(string(p.text[start:]))...)
	default:
		p.factor(num, isSum(num))
		p.Write("/")
		c, m := den.Term(0)
		p.factor(den, den.Len() > 1 || !c.IsOne() || int64(slices.Max(m)) < m.Degree())
	}
	if !constant {
		p.Either("*", `\,`)
	}
}

func (p *Printer) factor(f *poly.Poly, bracketed bool) {
	if bracketed {
		p.Write("(")
		defer p.Write(")")
	}
	p.terms(f, true)
}

// isNegative reports whether the text of f starts with a minus sign.
func isNegative(f *poly.Poly) bool {
	c := f.Ring().Field().Lift(f.LeadingCoefficient())
	if num, _ := extension.Fraction(c); num != nil {
		return isNegative(num)
	}
	return c.Value() == nil && c.Sign() < 0
}

// isSum reports whether the text of f has several terms.
func isSum(f *poly.Poly) bool {
	num, den := extension.Fraction(f.LeadingCoefficient())
	return f.Len() > 1 || f.IsConstant() && num != nil && den.IsConstant() && isSum(num)
}

// writeExtension typesets k as Q(a, b), or as Q(a : a² − 5 = 0).
func writeExtension(p *Printer, k field.Field) {
	r, modulus := extension.Top(k)
	writeField(p, r.Field())
	p.Write("(")
	p.Each(r.NumVars(), func(i int) { p.Write(VariableLaTeX(r.Name(i))) })
	if modulus != nil {
		p.Write(" : ")
		p.terms(modulus, true)
		p.Write(" = 0")
	}
	p.Write(")")
}

// saveField writes an extension by way of a ring, since only the ring statement can spell it.
func saveField(p *Printer, k field.Field) {
	if k.Names() == nil {
		writeField(p, k)
		return
	}
	r, err := extension.NewRing(k, strings.Join(k.Names(), "_")+"_")
	if p.Fail(err); err == nil {
		p.Write("coefficient_field(")
		p.Value(r.Zero())
		p.Write(")")
	}
}

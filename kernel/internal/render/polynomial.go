package render

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// maxEntryTerms keeps the columns of a matrix of polynomials narrow enough to read.
const maxEntryTerms = 6

func init() {
	Register(Form[*poly.Poly]{
		Noun: "a polynomial", Pastes: true, Write: (*Printer).polynomial,
		Size:  func(f *poly.Poly) string { return interp.Count(f.Len(), "term") },
		Small: func(f *poly.Poly) bool { return f.Len() <= maxEntryTerms },
	})
	Register(Form[field.Field]{Noun: "a field", Write: writeField, Source: saveField})
	Register(Form[poly.Order]{Noun: "a monomial order", Pastes: true, Bundle: TextOnly[poly.Order], Write: func(p *Printer, o poly.Order) { p.Words(o.String()) }})
	Register(Form[*poly.Ring]{Noun: "a ring", Pastes: true, Write: writeRing})
	Register(Form[*groebner.Ideal]{
		Noun: "an ideal", Pastes: true,
		Write: func(p *Printer, i *groebner.Ideal) { p.Ideal(i.Generators()) },
		Size:  func(i *groebner.Ideal) string { return interp.Count(len(i.Generators()), "generator") },
	})
	Register(Form[groebner.HilbertSeries]{Noun: "a Hilbert series", Write: writeHilbertSeries, Source: func(p *Printer, h groebner.HilbertSeries) {
		p.Write("hilbert_series([")
		List(p, h.Numerator)
		p.Write("], dimension=" + strconv.Itoa(h.Dimension) + ")")
	}})
}

// Ideal writes the ideal with the given generators.
func (p *Printer) Ideal(generators []*poly.Poly) {
	p.Either("ideal(", `\langle `)
	if List(p, generators); len(generators) == 0 {
		p.Write("0")
	}
	p.Either(")", ` \rangle`)
}

func (p *Printer) polynomial(f *poly.Poly) {
	if f.IsZero() {
		p.Write("0")
	}
	p.terms(f, true)
}

// terms writes those of f, after others unless they are the first.
func (p *Printer) terms(f *poly.Poly, first bool) {
	r := f.Ring()
	for i := 0; i < f.Len() && !p.Done(); i++ {
		c, m := f.Term(i)
		constant := m.Degree() == 0
		p.Coefficient(r.Field().Lift(c), first && i == 0, constant)
		if !constant {
			p.Monomial(r, m)
		}
	}
}

// Coefficient writes what comes before a term's monomial: its sign, and its
// size unless that is an unwritten 1.
func (p *Printer) Coefficient(c field.Element, first, constant bool) {
	if num, den := extension.Fraction(c); num != nil {
		p.quotient(num, den, first, constant)
		return
	}
	extended := c.Value() != nil // it has no sign, and may be a sum
	negative := !extended && c.Sign() < 0
	switch p.sign(negative, first); {
	case extended:
		p.Write("(")
		p.named(c.Value())
		p.Write(")")
	case !c.IsInt() && !p.latex:
		size := c.Num()
		p.fraction(size.Abs(size), c.Denom())
	case negative:
		p.Coefficient(field.QQ().Neg(c), true, constant)
		return
	case constant || !c.IsOne():
		p.Number(interp.FromElement(c))
	default:
		return
	}
	if !constant {
		p.Either("*", " ")
	}
}

func (p *Printer) sign(negative, first bool) {
	switch {
	case first && negative:
		p.Write("-")
	case negative:
		p.Either(" - ", weakBreak+" - ")
	case !first:
		p.Either(" + ", weakBreak+" + ")
	}
}

// Monomial writes m, a monomial of r.
func (p *Printer) Monomial(r *poly.Ring, m poly.Monomial) {
	if p.err != nil {
		return
	}
	if !p.latex || m.Degree() == 0 {
		p.text = r.AppendMonomial(p.text, m)
		return
	}
	var factors []string
	for i, e := range m {
		if e == 1 {
			factors = append(factors, VariableLaTeX(r.Name(i)))
		} else if e > 1 {
			factors = append(factors, VariableLaTeX(r.Name(i))+"^{"+strconv.FormatUint(uint64(e), 10)+"}")
		}
	}
	text := strings.Join(factors, " ")
	if strings.Contains(text, `\mathit`) || strings.Contains(text, `\text`) {
		text = strings.Join(factors, `\,`) // names of several letters must not run together
	}
	p.Write(text)
}

func writeField(p *Printer, k field.Field) {
	switch prime, finite := k.Prime(); {
	case k.IsRational():
		p.Either(k.String(), `\mathbb{Q}`)
	case finite:
		p.Either(k.String(), `\mathbb{F}_{`+strconv.FormatUint(prime, 10)+"}")
	case k.Names() != nil && p.latex:
		writeExtension(p, k)
	default:
		p.named(k.Extension())
	}
}

func writeRing(p *Printer, r *poly.Ring) {
	if !p.latex {
		p.Write("ring " + r.String())
		return
	}
	open, closing := "[", "]"
	if r.IsSeries() {
		open, closing = "[[", "]]"
	}
	writeField(p, r.Field())
	p.Write(open)
	p.Each(r.NumVars(), func(i int) { p.Write(VariableLaTeX(r.Name(i))) })
	p.Write(closing + strongBreak)
	p.Words(" with order " + r.Order().String())
}

func writeHilbertSeries(p *Printer, h groebner.HilbertSeries) {
	p.overBinomials(h.Numerator, slices.Repeat([]int{1}, h.Dimension))
}

func (p *Printer) inPowersOfT(coefficients []*big.Int) {
	if len(coefficients) == 0 {
		p.Write("0")
	}
	first := true
	for degree, c := range coefficients {
		if c.Sign() != 0 && !p.Done() {
			if p.Coefficient(field.QQ().BigInt(c), first, degree == 0); degree > 0 {
				p.Power("t", degree)
			}
			first = false
		}
	}
}

// Power writes a base, with its exponent unless that is 1.
func (p *Printer) Power(base string, exponent int) {
	if p.Write(base); exponent != 1 {
		p.Either("^"+strconv.Itoa(exponent), "^{"+strconv.Itoa(exponent)+"}")
	}
}

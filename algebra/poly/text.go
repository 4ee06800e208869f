package poly

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// String writes f as "x^2*y - 1/2*z + 3", leading term first. Over GF(p) the
// coefficients are the residues nearest zero.
func (f *Poly) String() string {
	if f.IsZero() {
		return "0"
	}
	var text []byte
	for c, m := range f.Terms() {
		digits := f.ring.field.Lift(c).String()
		if c.Value() != nil {
			digits = asCoefficient(f.ring.field, c, m.Degree() == 0)
		}
		digits, negative := strings.CutPrefix(digits, "-")
		switch {
		case len(text) > 0 && negative:
			text = append(text, " - "...)
		case len(text) > 0:
			text = append(text, " + "...)
		case negative:
			text = append(text, '-')
		}
		switch {
		case m.Degree() == 0:
			text = append(text, digits...)
		case digits == "1":
			text = f.ring.AppendMonomial(text, m)
		default:
			text = f.ring.AppendMonomial(append(append(text, digits...), '*'), m)
		}
	}
	return string(text)
}

// asCoefficient writes an element of an extension with its sign in front, and
// with brackets if it is a sum that is not the last term.
func asCoefficient(k field.Field, c field.Element, last bool) string {
	text, sign := c.String(), ""
	isSum := strings.Contains(outsideBrackets(text), " ")
	if isSum && last {
		return text
	}
	if strings.HasPrefix(strings.TrimLeft(text, "("), "-") {
		text, sign = k.Neg(c).String(), "-"
	}
	if isSum {
		return sign + "(" + text + ")"
	}
	return sign + text
}

func outsideBrackets(text string) string {
	depth := 0
	return strings.Map(func(symbol rune) rune {
		switch {
		case symbol == '(':
			depth++
		case symbol == ')':
			depth--
		case depth == 0:
			return symbol
		}
		return -1
	}, text)
}

// AppendMonomial appends m to text, as "x^2*y" or "1".
func (r *Ring) AppendMonomial(text []byte, m Monomial) []byte {
	start := len(text)
	for i, e := range m {
		if e == 0 {
			continue
		}
		if len(text) > start {
			text = append(text, '*')
		}
		text = append(text, r.names[i]...)
		if e > 1 {
			text = strconv.AppendUint(append(text, '^'), uint64(e), 10)
		}
	}
	if len(text) == start {
		text = append(text, '1')
	}
	return text
}

// Parse reads a polynomial written with integers, the ring's variables, its field's
// generators, parentheses and + - * / ^. Only a constant can be a divisor.
func (r *Ring) Parse(ctx context.Context, text string) (*Poly, error) {
	p := &parser{ctx: ctx, ring: r, rest: text}
	f, err := p.sum()
	if err == nil && strings.TrimSpace(p.rest) != "" {
		return nil, p.expected("an operator")
	}
	return f, err
}

// MustParse is [Ring.Parse] for text known to be right: it panics on an error.
func (r *Ring) MustParse(text string) *Poly {
	f, err := r.Parse(context.Background(), text)
	if err != nil {
		panic(err)
	}
	return f
}

const maxNesting = 200

type parser struct {
	ctx   context.Context
	ring  *Ring
	rest  string
	depth int
}

// take skips spaces, and then one of the symbols if it comes next.
func (p *parser) take(symbols string) byte {
	p.rest = strings.TrimLeft(p.rest, " \t\r\n")
	if p.rest == "" || strings.IndexByte(symbols, p.rest[0]) < 0 {
		return 0
	}
	symbol := p.rest[0]
	p.rest = p.rest[1:]
	return symbol
}

func (p *parser) expected(what string) error {
	if p.rest == "" {
		return fmt.Errorf("expected %s at the end of the polynomial", what)
	}
	return fmt.Errorf("expected %s before %.20q", what, p.rest)
}

func (p *parser) sum() (*Poly, error) {
	sum := p.ring.NewAccumulator()
	for sign := p.take("+-"); ; {
		term, err := p.product()
		if err != nil {
			return nil, err
		}
		if sign == '-' {
			term = term.Neg()
		}
		if err := sum.Add(p.ctx, term); err != nil {
			return nil, err
		}
		if sign = p.take("+-"); sign == 0 {
			return sum.Poly(p.ctx)
		}
	}
}

func (p *parser) product() (*Poly, error) {
	product, err := p.power()
	for err == nil {
		op := p.take("*/")
		if op == 0 {
			break
		}
		var factor *Poly
		if factor, err = p.power(); err != nil {
			break
		}
		if op == '*' {
			product, err = product.Mul(p.ctx, factor)
			continue
		}
		if !factor.IsConstant() {
			return nil, errors.New("a polynomial can only be divided by a number")
		}
		var inverse field.Element
		if inverse, err = p.ring.field.Inv(factor.LeadingCoefficient()); err == nil {
			product, err = product.Scale(p.ctx, inverse)
		}
	}
	return product, err
}

func (p *parser) power() (*Poly, error) {
	base, err := p.atom()
	if err != nil || p.take("^") == 0 {
		return base, err
	}
	digits := p.digits()
	if digits == "" {
		return nil, p.expected("an exponent")
	}
	e, err := strconv.ParseUint(digits, 10, 64)
	if err != nil {
		return nil, exponentError()
	}
	return base.Pow(p.ctx, e)
}

func (p *parser) digits() string {
	p.take("")
	rest := strings.TrimLeft(p.rest, "0123456789")
	digits := p.rest[:len(p.rest)-len(rest)]
	p.rest = rest
	return digits
}

func (p *parser) atom() (*Poly, error) {
	if p.take("(") != 0 {
		if p.depth++; p.depth > maxNesting {
			return nil, fmt.Errorf("parentheses are nested past the limit of %d", maxNesting)
		}
		f, err := p.sum()
		if p.depth--; err == nil && p.take(")") == 0 {
			return nil, p.expected(`")"`)
		}
		return f, err
	}
	if digits := p.digits(); digits != "" {
		n, err := bignum.Parse(p.ctx, digits)
		if err != nil {
			return nil, err
		}
		return p.ring.Constant(p.ring.field.BigInt(n)), nil
	}
	name := p.rest[:nameLength(p.rest)]
	if name == "" {
		return nil, p.expected("a number or a variable")
	}
	p.rest = p.rest[len(name):]
	if i := p.ring.Index(name); i >= 0 {
		return p.ring.Var(i), nil
	}
	if i := slices.Index(p.ring.field.Names(), name); i >= 0 {
		return p.ring.Constant(p.ring.field.Generators()[i]), nil
	}
	return nil, fmt.Errorf("%s is not a variable of the ring %s", name, p.ring)
}

package interp

import (
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A WrittenSum is a sum of numerals times powers of names, as a polynomial is written out.
// If the names are variables of a ring, the library makes it at once, and no term is a value of its own.
type WrittenSum struct {
	Coefficients []field.Element // rational
	Ends         []int           // of each term, among the powers
	Powers       []Power

	names []*syntax.Name
	known map[string]uint32
}

// A Power is that of one of the names of a sum, by its number.
type Power struct{ Name, Exponent uint32 }

// written returns the terms of a sum, or nil unless all are so simple.
func written(e *syntax.Chain) *WrittenSum {
	s := &WrittenSum{known: map[string]uint32{}}
	if !s.addTerm(e.First, false) {
		return nil
	}
	for _, link := range e.Links {
		if !s.addTerm(link.Operand, link.Op == "-") {
			return nil
		}
	}
	return s
}

func (s *WrittenSum) addTerm(first syntax.Expr, negated bool) bool {
	var links []syntax.Link
	if product, ok := first.(*syntax.Chain); ok && product.Level == syntax.Product {
		first, links = product.First, product.Links
	}
	if signed, ok := first.(*syntax.Unary); ok && signed.Op != "not" {
		first, negated = signed.Operand, negated != (signed.Op == "-")
	}
	c := field.One()
	if n, ok := first.(*syntax.Number); ok {
		c = n.Value
		if len(links) > 0 && links[0].Op == "/" {
			d, ok := links[0].Operand.(*syntax.Number)
			if !ok || d.Value.IsZero() || max(c.BitLen(), d.Value.BitLen()) > quickFractionBits {
				return false
			}
			c, _ = field.QQ().Div(c, d.Value)
			links = links[1:]
		}
	} else if !s.addPower(first) {
		return false
	}
	if negated {
		c = field.QQ().Neg(c)
	}
	if slices.ContainsFunc(links, func(link syntax.Link) bool { return link.Op != "*" || !s.addPower(link.Operand) }) {
		return false
	}
	s.Coefficients, s.Ends = append(s.Coefficients, c), append(s.Ends, len(s.Powers))
	return true
}

// quickFractionBits keeps the gcd of a fraction too short to need an interrupt.
const quickFractionBits = 1 << 12

func (s *WrittenSum) addPower(e syntax.Expr) bool {
	exponent := int64(1)
	if power, ok := e.(*syntax.Power); ok {
		n, ok := power.Exponent.(*syntax.Number)
		if !ok {
			return false
		}
		if exponent, ok = n.Value.Int64(); !ok || exponent > math.MaxUint32 {
			return false
		}
		e = power.Base
	}
	name, ok := e.(*syntax.Name)
	if !ok {
		return false
	}
	number, seen := s.known[name.Name]
	if !seen {
		number = uint32(len(s.names))
		s.known[name.Name], s.names = number, append(s.names, name)
	}
	s.Powers = append(s.Powers, Power{number, uint32(exponent)})
	return true
}

// writtenSum compiles a long sum that is written out. Where the library declines it, for whatever
// reason, the terms are compiled and added, which gives every other value and every error.
func (c *compiler) writtenSum(e *syntax.Chain, s *WrittenSum) expr {
	variables := make([]*variable, len(s.names))
	for i, name := range s.names {
		variables[i] = c.variable(name)
	}
	s.names, s.known = nil, nil
	var byTerms expr
	later := *c
	return func(f *frame) (Value, error) {
		if len(variables) > 0 && !isCore(variables[0].held(f)) {
			values := make([]Value, len(variables))
			for i, v := range variables {
				values[i] = v.held(f)
			}
			if v := f.Library.Collect(f.Thread, s, values); v != nil {
				return v, nil
			}
		}
		if byTerms == nil {
			later.thread = f.Thread
			byTerms = later.longSum(e)
		}
		return byTerms(f)
	}
}

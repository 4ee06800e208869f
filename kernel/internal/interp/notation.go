package interp

import (
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// The checks here warn of notation that a blackboard reads otherwise. None changes a value.

func divides(op string) bool { return op == "/" || op == "//" || op == "%" }

func numeral(e syntax.Expr) *syntax.Number {
	if signed, ok := e.(*syntax.Unary); ok {
		e = signed.Operand
	}
	n, _ := e.(*syntax.Number)
	return n
}

// before returns the operand that precedes link i.
func before(e *syntax.Chain, i int) syntax.Expr {
	if i == 0 {
		return e.First
	}
	return e.Links[i-1].Operand
}

// isUnclear reports whether link i of a product follows a divisor or an exponent without a sign between them.
func isUnclear(e *syntax.Chain, i int) bool {
	return e.Links[i].Unwritten && (i > 0 && divides(e.Links[i-1].Op) || followsExponent(e, i))
}

// followsExponent reports whether link i is the n of 2^2n or x^2n.
func followsExponent(e *syntax.Chain, i int) bool {
	power, ok := before(e, i).(*syntax.Power)
	name, named := e.Links[i].Operand.(*syntax.Name)
	return ok && named && name.Start == power.End && numeral(power.Exponent) != nil
}

// checkFactors returns the check of link i of a product, which gets the value so far and the link's factors.
func (c *compiler) checkFactors(e *syntax.Chain, i int) func(f *frame, left, first Value, rest []Value) {
	link := e.Links[i]
	switch {
	case divides(link.Op):
		check := c.checkDivisor(e, i)
		return func(f *frame, left, _ Value, rest []Value) {
			if rest != nil {
				check(f, left, rest[0])
			}
		}
	case !isUnclear(e, i):
		return func(*frame, Value, Value, []Value) {}
	case i > 0 && divides(e.Links[i-1].Op):
		check := c.checkDivisor(e, i-1)
		return func(f *frame, quotient, next Value, _ []Value) { check(f, quotient, next) }
	}
	power := before(e, i).(*syntax.Power)
	at := c.place(syntax.Span{Start: power.Start, End: link.Operand.Where().End})
	base, exponent := excerpt(at.Source, power.Base.Where()), excerpt(at.Source, syntax.Span{Start: power.Exponent.Where().Start, End: at.End})
	return func(f *frame, left, next Value, _ []Value) {
		// In a^2b with numbers for both, the factors are as likely as with variables.
		if n, ok := next.(Number); ok && n.IsInt() && (numeral(power.Base) != nil || !isCore(left)) {
			f.warnings.place = at
			f.Advise("an exponent ends at its number, and the rest is a factor; for the whole exponent, write %s^(%s)", base, exponent)
		}
	}
}

// checkDivisor returns the check of the divisor at link i, which gets the dividend or the quotient, and the next factor.
func (c *compiler) checkDivisor(e *syntax.Chain, i int) func(f *frame, left, next Value) {
	link, last := e.Links[i], i
	for last+1 < len(e.Links) && e.Links[last+1].Unwritten {
		last++
	}
	divisor := link.Operand
	for call, ok := divisor.(*syntax.Call); ok; call, ok = divisor.(*syntax.Call) {
		divisor = call.Callee
	}
	if link.Op == "/" && numeral(before(e, i)) != nil && numeral(divisor) != nil { // the coefficient of 1/2x
		return func(*frame, Value, Value) {}
	}
	// In 1/a x, a may be a parameter.
	spaced := numeral(before(e, i)) != nil && last > i && e.Links[i+1].Operand.Where().Start > link.Operand.Where().End
	at := c.place(syntax.Span{Start: link.Operand.Where().Start, End: e.Links[last].Operand.Where().End})
	return func(f *frame, left, next Value) {
		// A number cannot be divided by a polynomial or a vector, so 1/k x^k has one reading.
		if (spaced || sameType(left, Number{})) && !sameType(next, Number{}) {
			return
		}
		f.warnings.place = at
		f.Advise("%s takes only the first factor of %s, and the others multiply; to take them all, write %[1]s(%[2]s), and else write * between them",
			link.Op, excerpt(at.Source, at.Span))
	}
}

// isHalfPower reports whether link i of a product is the /2 of x^1/2. Nobody writes a first power.
func isHalfPower(e *syntax.Chain, i int) bool {
	power, ok := before(e, i).(*syntax.Power)
	if !ok || e.Links[i].Op != "/" || numeral(e.Links[i].Operand) == nil {
		return false
	}
	n, ok := power.Exponent.(*syntax.Number)
	return ok && n.Value.IsOne()
}

// isSuspect reports whether a chain has anything to check when it runs.
func isSuspect(e *syntax.Chain) bool {
	for i := range e.Links {
		if isUnclear(e, i) || isHalfPower(e, i) {
			return true
		}
	}
	return false
}

func (c *compiler) checkExponents(e *syntax.Chain, code expr) expr {
	for i := range e.Links {
		if isHalfPower(e, i) {
			return c.advising(before(e, i).Where(), code, "this is a first power, which is then divided; a root is sqrt(n) or n^(1/3)")
		}
	}
	return code
}

// checkNumerals warns of n == 1 or 2, and of 7 and 8 in S.
func (c *compiler) checkNumerals(e *syntax.Chain, code expr) expr {
	compares := func(e syntax.Expr, op string) bool {
		chain, ok := e.(*syntax.Chain)
		return ok && chain.Level == syntax.Comparison && (op == "" || chain.Links[0].Op == op)
	}
	for i, link := range e.Links {
		lone := numeral(before(e, i))
		if lone == nil || !compares(link.Operand, "") {
			if lone = numeral(link.Operand); lone == nil || link.Op != "or" || !compares(before(e, i), "==") {
				continue
			}
		}
		return c.advising(lone.Span, code, "this number is a condition of its own; write each comparison out, as in n == 1 or n == 2")
	}
	return code
}

// whole compiles an expression that is all of a statement, or all that is assigned to one name.
func (c *compiler) whole(e syntax.Expr) expr {
	if s, ok := e.(*syntax.Sequence); ok && len(s.Items) > 1 && s.Items[0].Where().Start == s.Start {
		return c.checkCommas(s, c.expr(e))
	}
	return c.expr(e)
}

// checkCommas warns of a comma that may be a decimal point or part the thousands: 0,5x and 1,000,000.
func (c *compiler) checkCommas(e *syntax.Sequence, code expr) expr {
	text := c.scope.source.Text
	isDigit := func(i int) bool { return i >= 0 && '0' <= text[i] && text[i] <= '9' }
	numerals := !slices.ContainsFunc(e.Items, func(item syntax.Expr) bool { return numeral(item) == nil })
	for i := 1; i < len(e.Items); i++ {
		comma := e.Items[i-1].Where().End
		if e.Items[i].Where().Start != comma+1 || !isDigit(comma-1) || !isDigit(comma+1) {
			continue
		}
		start := comma - 1
		for isDigit(start - 1) {
			start--
		}
		if start > 0 && !strings.ContainsRune(" \t\n=+-*<(", rune(text[start-1])) && text[start-1] != ',' { // the 2 of x^2 or x2
			continue
		}
		padded := text[comma+1] == '0' && comma+2 < len(text) && isDigit(comma+2)
		suspect := !numerals || len(e.Items) == 2
		if e.Bracket == "⟨" {
			suspect = !numerals && text[start:comma] == "0"
		}
		if suspect || padded {
			return c.advising(syntax.Span{Start: comma, End: comma + 1}, code, "this comma parts two values, as in a tuple; write a decimal as 0.5, and a long number as 1_000_000")
		}
	}
	return code
}

// checkProduct lets the library warn that f(g) is no substitution. Between brackets or before a space, f is plainly a factor.
func (k *call) checkProduct(f *frame, callee, factor Value) {
	if k.at.Source.Text[k.Callee.Where().End] != '(' && !sameType(factor, Number{}) {
		return
	}
	switch k.Callee.(type) {
	case *syntax.Name, *syntax.Call, *syntax.Index:
		f.Library.Notice(f.Thread, Multiplied, callee, factor, excerpt(k.at.Source, k.Callee.Where()))
	}
}

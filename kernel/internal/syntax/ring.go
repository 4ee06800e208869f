package syntax

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Ring is the statement that makes a ring current. Name and Order may be nil.
type Ring struct {
	Span
	Name      *Name
	Field     Expr
	Variables []string
	Series    bool
	Order     Expr
}

// ring reads: ring [NAME =] FIELD[variables] [order ORDER].
func (p *parser) ring() Stmt {
	s, start := &Ring{}, p.advance().Start
	if p.second().is("=") {
		s.Name = p.name("the name of the ring")
		p.bind(s.Name)
		p.advance()
	}
	s.Field = p.name("a field, QQ or GF(p)")
	if p.accept("(") {
		s.Field = p.call(s.Field.Where().Start, nil, s.Field)
	}
	if !p.accept("[") {
		p.expected("'[' and the variables, as in ring QQ[x, y]")
	}
	s.Series = p.accept("[")
	p.separated("]", func() { s.Variables = p.variables(s.Variables) })
	if s.Series {
		p.expect("]")
	}
	if p.token.kind == name && p.token.value == "order" {
		p.advance()
		p.accept("=")
		s.Order = p.suffixed()
	} else if p.token.kind == name || p.token.is(",") {
		p.expected("'order' or the end of the line, as in ring QQ[x, y] order lex")
	}
	s.Span = p.since(start)
	return s
}

// variables reads a variable, or a run such as x1..x7, onto list.
func (p *parser) variables(list []string) []string {
	first := p.name("the name of a variable")
	if !p.accept("..") {
		return append(list, first.Name)
	}
	last := p.name("the last variable of the run")
	stem := strings.TrimRight(first.Name, "0123456789")
	from, err1 := strconv.Atoi(first.Name[len(stem):])
	to, err2 := strconv.Atoi(strings.TrimPrefix(last.Name, stem))
	if err1 != nil || err2 != nil {
		fail(p.since(first.Start), "expected a run of numbered variables with one stem, such as x1..x7")
	}
	count, step := to-from, 1
	if to < from {
		count, step = from-to, -1
	}
	if count >= poly.MaxVariables-len(list) {
		fail(p.since(first.Start), "the ring would pass the limit of %d variables", poly.MaxVariables)
	}
	width := min(len(first.Name), len(last.Name)) - len(stem) // x01..x12 keeps its zeros
	for i := range count + 1 {
		list = append(list, fmt.Sprintf("%s%0*d", stem, width, from+i*step))
	}
	return list
}

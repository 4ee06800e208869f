package syntax

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Ring is the statement that makes a ring current. Name and Order may be nil.
type Ring struct {
	Span
	Name      *Name
	Field     Expr
	Adjoined  []Generator
	Variables []string
	Series    bool
	Order     Expr
}

// A Generator extends a field: a parameter, or a root of a modulus. That is a
// function of the generators before it and of itself.
type Generator struct {
	Name    string
	Modulus *Function // nil for a parameter
}

// ring reads: ring [NAME =] FIELD[variables] [order ORDER].
func (p *parser) ring() Stmt {
	s, start := &Ring{}, p.advance().Start
	if p.second().is("=") {
		s.Name = p.name("the name of the ring")
		p.bind(s.Name)
		p.advance()
	}
	p.field(s)
	if !p.accept("[") {
		p.expected("'[' and the variables, as in ring QQ[x, y]")
	}
	s.Series = p.accept("[")
	p.separated("]", func() { s.Variables = p.variables(s.Variables) })
	if s.Series {
		p.expect("]")
	}
	if p.token.is("/") {
		fail(p.token.Span, "there are no quotient rings; write f %% I for a residue, or ring QQ(a: a^2 - 5)[x] for a number field")
	}
	if p.token.is("[") {
		fail(p.token.Span, "coefficients form a field; write ring QQ(a)[x] for a parameter, or ring QQ[a, x] for a variable")
	}
	if p.atWord("order") {
		p.advance()
		p.accept("=")
		s.Order = p.suffixed()
	} else if p.token.kind == name || p.token.is(",") {
		p.expected("'order' or the end of the line, as in ring QQ[x, y] order lex")
	}
	s.Span = p.since(start)
	return s
}

// field reads a name or a call, and then groups of generators, as in GF(7)(a, b)(r: r^2 - a).
func (p *parser) field(s *Ring) {
	first := p.name("a field, such as QQ or GF(p)")
	var known []string
	for s.Field = first; p.accept("("); {
		if s.Field == Expr(first) && s.Adjoined == nil && first.Name != "QQ" && !p.second().is(":", "..") {
			s.Field = p.call(first.Start, nil, first)
			if names := s.BareArguments(); first.Name != "GF" {
				known = names
			} else if call, ok := s.Field.(*Call); ok && len(call.Args) == 2 {
				if root, ok := call.Args[1].Value.(*Name); ok {
					call.Args[1].Value, known = &String{root.Span, root.Name}, []string{root.Name}
				}
			}
			continue
		}
		if p.token.is(")") {
			p.expected("a parameter, as in QQ(a), or a root, as in QQ(a: a^2 - 5)")
		}
		p.separated(")", func() { known = p.generators(s, known) })
	}
}

// generators reads "a", a run of such, or "a: modulus". It adds the names to those known.
func (p *parser) generators(s *Ring, known []string) []string {
	if p.token.kind != name || !p.second().is(",", ")", ":", "..") {
		p.expected("a parameter, as in QQ(a), or a root with its polynomial, as in QQ(a: a^2 - 5)")
	}
	if !p.second().is(":") {
		names := p.variables(nil)
		for _, name := range names {
			s.Adjoined = append(s.Adjoined, Generator{Name: name})
		}
		return append(known, names...)
	}
	root := p.token.value
	if slices.Contains(known, root) {
		fail(p.token.Span, "%s is a name in the field already; choose another", root)
	}
	f := p.functionRest(p.token.Start, "the modulus", ":", func() []Stmt {
		value := p.expression()
		return []Stmt{&Jump{value.Where(), "return", value}}
	})
	if p.token.is("=") {
		p.expected("')'; write the modulus as one polynomial, as in QQ(a: a^2 - 5)")
	}
	for _, name := range slices.Backward(known) {
		f.Params, f.Locals = slices.Insert(f.Params, 0, Param{Name: name}), slices.Insert(f.Locals, 0, name)
	}
	s.Adjoined = append(s.Adjoined, Generator{root, f})
	return append(known, root)
}

// BareArguments returns the arguments of a field such as K(a, b), if all are names.
// They are parameters unless K turns out to be a function.
func (s *Ring) BareArguments() (names []string) {
	call, ok := s.Field.(*Call)
	for i := 0; ok && i < len(call.Args); i++ {
		arg := call.Args[i]
		name, bare := arg.Value.(*Name)
		if !bare || arg.Spread || arg.Keyword != "" {
			return nil
		}
		names = append(names, name.Name)
	}
	return names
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

package syntax

import (
	"slices"
	"strings"
)

// The words try, except, finally, raise and del are no keywords, since a program may have them as names.

// ErrorKinds lists the errors that a program can catch and raise. The first stands for all.
var ErrorKinds = []string{
	"Exception", "AssertionError", "FileError", "IndexError", "KeyError", "LimitError", "NameError", "NotImplementedError",
	"RecursionError", "RuntimeError", "SyntaxError", "TypeError", "ValueError", "ZeroDivisionError",
}

// atWord reports whether the next token is that name.
func (p *parser) atWord(word string) bool { return p.token.kind == name && p.token.value == word }

func (p *parser) atClause(word string) bool { return p.atWord(word) && p.second().is(":") }

func (p *parser) try() Stmt {
	s := &Try{Span: p.advance().Span}
	s.Body = p.block()
	for p.atWord("except") && !p.second().is("=") {
		s.Handlers = append(s.Handlers, p.handler())
	}
	if s.Handlers != nil && p.accept("else") {
		s.Else = p.block()
	}
	if p.atClause("finally") {
		p.advance()
		s.Finally = p.block()
	}
	if s.Handlers == nil && s.Finally == nil {
		panic(&Error{s.Span, "expected 'except' after the block of this 'try'", p.token.kind == endOfText || p.token.kind == dedent})
	}
	return s
}

func (p *parser) handler() (h Handler) {
	p.advance()
	kind := func() { h.Kinds = append(h.Kinds, p.errorKind()) }
	switch {
	case p.accept("("):
		p.separated(")", kind)
	case p.token.is(":"):
		h.Kinds = ErrorKinds[:1]
	default:
		kind()
	}
	if p.atWord("as") {
		p.advance()
		h.Name = p.name("a name for the error")
		p.bind(h.Name)
	}
	p.handlers++
	h.Body = p.block()
	p.handlers--
	return h
}

func (p *parser) errorKind() string {
	kind := p.name("a kind of error, such as ValueError")
	switch {
	case kind.Name == "Interrupted" || kind.Name == "KeyboardInterrupt":
		fail(kind.Span, "an interrupt always ends the cell, and all variables are kept")
	case !slices.Contains(ErrorKinds, kind.Name):
		fail(kind.Span, "expected a kind of error: %s", strings.Join(ErrorKinds, ", "))
	}
	return kind.Name
}

func (p *parser) atRaise() bool {
	if !p.atWord("raise") {
		return false
	}
	next := p.second()
	return next.kind == name || next.kind == text || next.kind == templateStart || p.handlers > 0 && (next.kind == newline || next.is(";"))
}

func (p *parser) raise() Stmt {
	s, start := &Raise{}, p.advance().Start
	switch {
	case p.token.kind == name && (slices.Contains(ErrorKinds, p.token.value) || strings.HasSuffix(p.token.value, "Error")):
		if s.Kind = p.errorKind(); p.accept("(") && !p.accept(")") {
			s.Value = p.expressions(p.expression)
			p.expect(")")
		}
	case p.token.kind != newline && !p.token.is(";"):
		s.Value = p.expression()
	}
	s.Span = p.since(start)
	return s
}

func (p *parser) deletion() Stmt {
	s, start := &Delete{}, p.advance().Start
	for more := true; more; more = p.accept(",") {
		target := p.suffixed()
		switch target.(type) {
		case *Name, *Index:
			p.bind(target)
		default:
			fail(target.Where(), "expected a name or an entry d[k] to delete")
		}
		s.Targets = append(s.Targets, target)
	}
	s.Span = p.since(start)
	return s
}

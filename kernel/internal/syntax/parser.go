package syntax

import (
	"context"
	"slices"
)

// MaxNesting is the deepest nesting of brackets, operators and blocks.
const MaxNesting = 1000

// A parser descends the grammar with one token of lookahead. It panics with an
// [*Error], or with the context's error.
type parser struct {
	ctx      context.Context
	scanner  scanner
	token    token // the next one
	previous token
	depth    int
	function *scope // nil at the top level
	loops    int    // around this point, within the function
}

// A scope collects the names that a function binds.
type scope struct{ bound, globals, nonlocals []string }

// Parse reads a whole program. Its error is an [*Error] unless the context ended.
func Parse(ctx context.Context, source *Source) (program []Stmt, err error) {
	defer func() {
		switch r := recover().(type) {
		case nil:
		case *Error:
			program, err = nil, r
		case stopped:
			program, err = nil, r.err
		default:
			panic(r)
		}
	}()
	p := &parser{ctx: ctx, scanner: scanner{source: source}}
	for p.advance(); p.token.kind != endOfText; {
		program = p.statement(program)
	}
	return program, nil
}

type stopped struct{ err error }

func (p *parser) check(err error) {
	if err != nil {
		panic(stopped{err})
	}
}

// advance consumes the next token, and returns it.
func (p *parser) advance() token {
	p.check(p.ctx.Err())
	p.previous, p.token = p.token, p.scanner.next()
	return p.previous
}

// second returns the token after the next.
func (p *parser) second() token {
	for len(p.scanner.queue) == 0 {
		p.scanner.scan()
	}
	return p.scanner.queue[0]
}

func (t token) is(symbols ...string) bool {
	return t.kind == symbol && slices.Contains(symbols, t.value)
}

func (p *parser) accept(value string) bool {
	found := p.token.is(value)
	if found {
		p.advance()
	}
	return found
}

func (p *parser) expect(value string) {
	if !p.accept(value) {
		p.expected("'" + value + "'")
	}
}

func (p *parser) expected(what string) {
	hint := ""
	if p.token.is("=") {
		hint = "; to compare, write =="
	}
	if p.token.is("..") {
		hint = "; the integers from a to b are range(a, b + 1)"
	}
	if p.token.is("⟨", "⟩") {
		p.token.value = p.scanner.spelling(p.token)
	}
	fail(p.token.Span, "expected %s, found %v%s", what, p.token, hint)
}

func (p *parser) name(what string) *Name {
	if p.token.kind == symbol && isKeyword(p.token.value) {
		fail(p.token.Span, "expected %s, but %v is a keyword", what, p.token)
	}
	if p.token.kind != name {
		p.expected(what)
	}
	t := p.advance()
	return &Name{t.Span, t.value}
}

// since is the span from start through the last token consumed.
func (p *parser) since(start int) Span { return Span{start, max(start, p.previous.End)} }

func (p *parser) descend() {
	if p.depth++; p.depth > MaxNesting {
		fail(p.token.Span, "the program is nested past the limit of %d levels", MaxNesting)
	}
}

// separated reads items between commas, up to and with the closing symbol, and
// reports whether a comma came last.
func (p *parser) separated(closing string, item func()) (trailingComma bool) {
	for !p.accept(closing) {
		item()
		if trailingComma = p.accept(","); !trailingComma && !p.token.is(closing) {
			p.expected("',' or '" + closing + "'")
		}
	}
	return trailingComma
}

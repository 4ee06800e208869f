package syntax

import (
	"context"
	"runtime"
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
	plain    bool   // it makes no WrittenSum
	tokens   int    // read so far
	links    []Link // of the open chains
	depth    int
	function *scope // nil at the top level
	loops    int    // around this point, within the function
	handlers int    // likewise
}

// A scope collects the names that a function binds.
type scope struct{ bound, globals, nonlocals []string }

// Parse reads a whole program. Its error is an [*Error] unless the context ended.
func Parse(ctx context.Context, source *Source) (_ []Stmt, err error) {
	defer catch(&err)
	var program []Stmt
	p := &parser{ctx: ctx, scanner: scanner{source: source}}
	for p.advance(); p.token.kind != endOfText; {
		program = p.statement(program)
	}
	return program, nil
}

// catch, when deferred, turns the panic of a parser into its error.
func catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case *Error:
		*err = r
	case stopped:
		*err = r.err
	default:
		panic(r)
	}
}

type stopped struct{ err error }

func (p *parser) check(err error) {
	if err != nil {
		panic(stopped{err})
	}
}

// advance consumes the next token, and returns it.
func (p *parser) advance() token {
	const tokensPerPoll = 64
	if p.tokens++; p.tokens%tokensPerPoll == 1 {
		p.check(p.ctx.Err())
	}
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
	hint := p.hint(what)
	if hint != "" {
		hint = "; " + hint
	}
	if p.token.is("⟨", "⟩") {
		p.token.value = p.scanner.spelling(p.token)
	}
	fail(p.token.Span, "expected %s, found %v%s", what, p.token, hint)
}

const comprehensionHint = "the entries that meet a condition are [n for n in L if n > 0]"

const notAssignment = "to compare, write ==, and put equations in angle brackets, as in <x^2 = 1, y = x>"

// hint guesses what was meant by a token that stands in place of what was expected.
func (p *parser) hint(expected string) string {
	switch t := p.token; {
	case t.is("="):
		return notAssignment
	case t.is(".."):
		return "the integers from a to b are range(a, b + 1)"
	case t.is(":") && expected != "a value":
		return "the ideal quotient I : J is quotient(I, J)"
	case t.is("if", "for", "while", "def") && p.previous.is(";", ":") && expected == "a value":
		return "a statement with a block starts its own line"
	case t.is("*") && expected == "the name of a parameter":
		return "take a list instead"
	case t.is("*") && p.previous.is(","):
		return "write first, rest = L[0], L[1:], or put brackets around (a, *L)"
	case t.is("]", "}") && expected == "'else'":
		return comprehensionHint
	case p.previous.is(">") && expected == "a value":
		return "after a value, < compares, so put an operator before angle brackets, as in f % <x> or I*<x>"
	case t.is("&") && p.previous.is("&"):
		return "write and"
	case t.is("|") && p.previous.is("|"):
		return "write or"
	case t.is("|"):
		return "for |v|, write abs(v) or len(v)"
	}
	return ""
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
	Pace(p.depth-1, p.depth)
}

// Pace is told of each step of a recursion, from one depth to another. In a browser, some hundreds of nested
// calls overflow JavaScript's stack, which nothing can catch; giving way to the scheduler empties it.
func Pace(from, to int) {
	const levels = 32
	if runtime.GOOS == "js" && from/levels != to/levels {
		runtime.Gosched()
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

package syntax

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// expressions reads one expression, or several as a tuple without brackets.
func (p *parser) expressions(item func() Expr) Expr {
	first := item()
	if !p.token.is(",") {
		return first
	}
	items := []Expr{first}
	for p.accept(",") && p.token.kind != newline && !p.token.is("=", ";", ":", "in") {
		items = append(items, item())
	}
	return &Sequence{p.since(first.Where().Start), "(", items}
}

func (p *parser) expression() Expr {
	p.descend()
	defer func() { p.depth-- }()
	start := p.token.Start
	if p.accept("lambda") {
		return p.functionRest(start, "lambda", ":", func() []Stmt {
			value := p.expression()
			return []Stmt{&Jump{value.Where(), "return", value}}
		})
	}
	value := p.chain(Or)
	if !p.accept("if") {
		return value
	}
	condition := p.chain(Or)
	p.expect("else")
	otherwise := p.expression()
	return &Conditional{p.since(start), condition, value, otherwise}
}

func (p *parser) chain(level Level) Expr {
	if level == Sum {
		if s := p.writtenSum(); s != nil {
			return s
		}
	}
	first := p.operand(level)
	base := len(p.links)
	for op := p.operator(level); op != ""; op = p.operator(level) {
		unwritten := op == "*" && !p.previous.is("*")
		link := Link{op, p.operand(level), unwritten}
		p.links = append(p.links, link)
	}
	if len(p.links) == base {
		return first
	}
	links := slices.Clone(p.links[base:])
	p.links = p.links[:base]
	return &Chain{p.since(first.Where().Start), level, first, links}
}

func (p *parser) operand(level Level) Expr {
	switch {
	case level == Product:
		return p.signed()
	case level == And && p.token.is("not"):
		return p.unary(func() Expr { return p.operand(And) })
	}
	return p.chain(level + 1)
}

// operator consumes an operator of the level and returns it, or returns "".
func (p *parser) operator(level Level) string {
	t := p.token
	switch {
	case level == Or && t.is("or"), level == And && t.is("and"), level == Sum && t.is("+", "-"),
		level == Product && t.is("*", "/", "//", "%", "@"), level == Union && t.is("|"), level == Intersection && t.is("&"),
		level == Comparison && t.is("==", "!=", "<", "<=", ">", ">=", "⊆", "⊇", "in", "not in"):
		return p.advance().value
	case level == Comparison && p.accept("not"):
		p.expect("in")
		return "not in"
	case level == Comparison && p.accept("is"):
		if p.accept("not") {
			return "is not"
		}
		return "is"
	case level == Product && t.kind == number && p.previous.kind == number:
		fail(t.Span, "expected an operator or a comma between two numbers")
	case level == Product && t.kind == text && p.previous.kind == name:
		fail(t.Span, "expected an operator or '(' before this string; to build text, write f\"a {b}\"")
	case level == Product && (t.kind == name || t.kind == number || t.is("⟨")):
		return "*" // one factor after another
	}
	return ""
}

func (p *parser) unary(operand func() Expr) Expr {
	p.descend()
	op := p.advance()
	value := operand()
	p.depth--
	return &Unary{p.since(op.Start), op.value, value}
}

func (p *parser) signed() Expr {
	if p.token.is("+", "-") {
		return p.unary(p.signed)
	}
	base := p.suffixed()
	if !p.accept("^") {
		return base
	}
	p.descend()
	exponent := p.signed()
	p.depth--
	return &Power{p.since(base.Where().Start), base, exponent}
}

// suffixed reads an atom with its calls, indices and methods.
func (p *parser) suffixed() Expr {
	start, depth := p.token.Start, p.depth
	for value := p.atom(); ; p.descend() {
		switch {
		case p.accept("("):
			value = p.call(start, nil, value)
		case p.accept("["):
			value = p.index(start, value)
		case p.accept("."):
			method := p.name("the name of a function")
			if !p.accept("(") {
				fail(method.Span, "expected '(' after this name, as in .%s(); a function without its call is %[1]s, or lambda v: d.%[1]s(v)", method.Name)
			}
			value = p.call(start, value, method)
		default:
			p.depth = depth
			return value
		}
	}
}

func (p *parser) call(start int, receiver, callee Expr) Expr {
	call := &Call{Receiver: receiver, Callee: callee}
	keywords := map[string]bool{}
	call.TrailingComma = p.separated(")", func() {
		var arg Arg
		switch {
		case p.token.kind == name && p.second().is("="):
			if keywords[p.token.value] {
				fail(p.token.Span, "the argument %s is given twice", p.token.value)
			}
			arg.Keyword = p.advance().value
			keywords[arg.Keyword] = true
			p.advance()
		case len(keywords) > 0:
			p.expected("name=value, as the arguments before it")
		default:
			arg.Spread = p.accept("*")
		}
		if arg.Value = p.expression(); p.token.is("for") {
			arg.Value = p.comprehension(arg.Value.Where().Start, arg.Value)
		}
		call.Args = append(call.Args, arg)
	})
	call.Span = p.since(start)
	return call
}

func (p *parser) index(start int, target Expr) Expr {
	var parts [3]Expr
	colons := 0
	for ; ; colons++ {
		if !p.token.is(":", "]") || colons == 0 && p.token.is("]") {
			parts[colons] = p.expression()
		}
		if colons == 2 || !p.accept(":") {
			break
		}
	}
	if p.token.is(",") {
		fail(p.token.Span, "expected ']'; an entry of a matrix is A[i][j], and a ring is declared as ring QQ[x, y]")
	}
	p.expect("]")
	if colons == 0 {
		return &Index{p.since(start), target, parts[0]}
	}
	return &Slice{p.since(start), target, parts[0], parts[1], parts[2]}
}

func (p *parser) atom() Expr {
	t := p.token
	switch t.kind {
	case name:
		return p.name("a name")
	case number:
		return &Number{t.Span, p.numeral(p.advance().value)}
	case text:
		return &String{t.Span, p.advance().value}
	case templateStart:
		return p.template()
	case symbol:
		if constant, ok := constants[t.value]; ok {
			return &Keyword{p.advance().Span, constant}
		}
		if closers[t.value] != "" {
			return p.bracketed()
		}
	}
	p.expected("a value")
	return nil
}

func (p *parser) numeral(numeral string) field.Element {
	if n, err := strconv.ParseInt(numeral, 10, 64); err == nil {
		return field.QQ().Int(n)
	}
	whole, decimals, _ := strings.Cut(numeral, ".")
	numerator, err := bignum.Parse(p.ctx, whole+decimals)
	p.check(err)
	denominator, err := bignum.Pow(p.ctx, big.NewInt(10), uint64(len(decimals)))
	p.check(err)
	fraction, err := bignum.Fraction(p.ctx, numerator, denominator)
	p.check(err)
	value, err := field.QQ().Rat(fraction)
	p.check(err)
	return value
}

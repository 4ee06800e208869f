package syntax

// bracketed reads what stands between any kind of brackets.
func (p *parser) bracketed() Expr {
	open := p.advance()
	var items []Expr
	var comprehension *Comprehension
	trailingComma := p.separated(closers[open.value], func() {
		item := p.entry(open.value)
		if items = append(items, item); isPair(item) != isPair(items[0]) {
			fail(item.Where(), "either every entry between braces is key: value, or none is")
		}
		if len(items) == 1 && p.token.is("for") {
			if comprehension = p.comprehension(open.Start, item); !p.token.is(closers[open.value]) {
				p.expected("'" + p.scanner.closer(open) + "'")
			}
		}
	})
	span := p.since(open.Start)
	switch {
	case comprehension != nil && open.value == "⟨":
		return &Sequence{span, open.value, []Expr{comprehension}}
	case comprehension != nil:
		comprehension.Span, comprehension.Braces = span, open.value == "{"
		return comprehension
	case open.value == "(" && len(items) == 1 && !trailingComma && !isSpread(items[0]):
		return &Group{span, items[0]}
	}
	return &Sequence{span, open.value, items}
}

func isPair(e Expr) bool {
	_, ok := e.(*Pair)
	return ok
}

func isSpread(e Expr) bool {
	_, ok := e.(*Spread)
	return ok
}

// isSetBuilder reports whether e is the n | n in L of a set on paper.
func isSetBuilder(e Expr) bool {
	chain, ok := e.(*Chain)
	if ok && chain.Level < Comparison {
		return isSetBuilder(chain.First)
	}
	if !ok || chain.Level != Comparison {
		return false
	}
	for _, side := range []Expr{chain.First, chain.Links[0].Operand} {
		if union, ok := side.(*Chain); ok && union.Level == Union {
			return true
		}
	}
	return false
}

func (p *parser) entry(bracket string) Expr {
	start := p.token.Start
	if p.accept("*") {
		entries := p.chain(Union)
		return &Spread{p.since(start), entries}
	}
	item := p.expression()
	switch {
	case bracket == "{" && p.accept(":"):
		value := p.expression()
		return &Pair{p.since(start), item, value}
	case bracket == "{" && isSetBuilder(item) && !p.token.is("for"):
		fail(item.Where(), "in braces, | is a union; %s", comprehensionHint)
	case bracket == "⟨" && p.accept("="):
		right := p.chain(Sum)
		return &Chain{p.since(start), Sum, item, []Link{{Op: "-", Operand: right}}}
	}
	return item
}

func (p *parser) comprehension(start int, item Expr) *Comprehension {
	if isSpread(item) {
		fail(item.Where(), "a comprehension takes no *; to join lists, write [v for L in lists for v in L]")
	}
	c, depth := &Comprehension{Item: item}, p.depth
	for ; p.token.is("for", "if"); p.descend() {
		var clause Clause
		if p.advance().value == "for" {
			clause.Target = p.expressions(p.suffixed)
			c.Locals = boundNames(clause.Target, c.Locals)
			p.expect("in")
		}
		clause.Expr = p.chain(Or)
		c.Clauses = append(c.Clauses, clause)
	}
	c.Span, p.depth = p.since(start), depth
	return c
}

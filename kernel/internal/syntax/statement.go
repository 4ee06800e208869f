package syntax

import (
	"slices"
	"strings"
)

const noImport = `there is nothing to import: every built-in is ready, and load("file.gb") runs a file`

// absent holds the statements of Python that this language lacks, with what to do instead.
var absent = map[string]string{
	"import": noImport,
	"from":   noImport,
	"try":    "'try' must start its line",
	"except": "this 'except' follows no 'try'",
	"class":  "there are no classes; keep the parts in a tuple or a dictionary",
	"yield":  "there are no generators; return a list",
}

// statement reads one compound statement or one line of simple ones onto list.
func (p *parser) statement(list []Stmt) []Stmt {
	switch {
	case p.token.kind == indent:
		fail(p.second().Span, "this line is indented, but the line before it opens no block")
	case p.token.is("elif", "else"):
		fail(p.token.Span, "this %v follows no 'if'", p.token)
	case p.token.is("if"):
		return append(list, p.ifStatement())
	case p.token.is("for", "while"):
		return append(list, p.loop())
	case p.atClause("try"):
		return append(list, p.try())
	case p.token.is("def"):
		start := p.advance().Start
		name := p.name("the name of the function")
		p.bind(name)
		p.expect("(")
		return append(list, &Assign{Span: name.Span, Targets: []Expr{name}, Value: p.functionRest(start, name.Name, ")", p.block)})
	}
	return p.line(list)
}

func (p *parser) line(list []Stmt) []Stmt {
	for more := true; more && p.token.kind != newline; {
		statement := p.simple()
		for more = false; p.accept(";"); {
			more = true
		}
		if show, ok := statement.(*Show); ok {
			show.Quiet = more
		}
		list = append(list, statement)
	}
	if p.token.kind != newline {
		p.expected("the end of the line")
	}
	p.advance()
	return list
}

func (p *parser) block() (body []Stmt) {
	p.expect(":")
	p.descend()
	defer func() { p.depth-- }()
	if p.token.kind != newline {
		return p.line(nil)
	}
	colon := p.previous
	p.advance()
	if p.token.kind != indent {
		panic(&Error{colon.Span, "expected an indented block after this ':'", p.token.Start == len(p.scanner.source.Text)})
	}
	for p.advance(); p.token.kind != dedent; {
		body = p.statement(body)
	}
	p.advance()
	return body
}

func (p *parser) ifStatement() Stmt {
	s := &If{Span: p.token.Span}
	for p.advance(); ; {
		s.Conditions, s.Bodies = append(s.Conditions, p.expression()), append(s.Bodies, p.block())
		if !p.accept("elif") {
			break
		}
	}
	if p.accept("else") {
		s.Conditions, s.Bodies = append(s.Conditions, nil), append(s.Bodies, p.block())
	}
	return s
}

func (p *parser) loop() Stmt {
	s, start := &Loop{}, p.token.Start
	if p.advance().value == "for" {
		s.Target = p.expressions(p.suffixed)
		p.bind(s.Target)
		p.expect("in")
	}
	s.Expr = p.expressions(p.expression)
	s.Span = p.since(start)
	p.loops++
	s.Body = p.block()
	p.loops--
	if p.token.is("else") {
		fail(p.token.Span, "a loop takes no 'else'; any(…) and all(…) say whether a search succeeds")
	}
	return s
}

// functionRest reads parameters up to the closing symbol, and then a body in a scope of its own.
func (p *parser) functionRest(start int, name, closing string, body func() []Stmt) *Function {
	f := &Function{Name: name}
	p.separated(closing, func() {
		name := p.name("the name of a parameter")
		if slices.Contains(f.Locals, name.Name) {
			fail(name.Span, "the parameter %s is listed twice", name.Name)
		}
		if closing == ")" && p.token.is(":") {
			fail(p.token.Span, "a parameter has no type here; write its name alone")
		}
		param := Param{Name: name.Name}
		if p.accept("=") {
			param.Default = p.expression()
		}
		f.Params, f.Locals = append(f.Params, param), append(f.Locals, param.Name)
	})
	f.Span = p.since(start)
	outer, loops, handlers := p.function, p.loops, p.handlers
	p.function, p.loops, p.handlers = &scope{}, 0, 0
	f.Body = body()
	f.Globals = p.function.globals
	for _, name := range p.function.bound {
		if !slices.Contains(f.Locals, name) && !slices.Contains(f.Globals, name) && !slices.Contains(p.function.nonlocals, name) {
			f.Locals = append(f.Locals, name)
		}
	}
	p.function, p.loops, p.handlers = outer, loops, handlers
	return f
}

func (p *parser) simple() Stmt {
	start := p.token.Start
	switch {
	case p.token.is("break", "continue", "pass", "return"):
		return p.jump()
	case p.token.is("global", "nonlocal"):
		return p.declaration()
	case p.accept("assert"):
		s := &Assert{Condition: p.expression()}
		if p.accept(",") {
			s.Message = p.expression()
		}
		s.Span = p.since(start)
		return s
	case p.accept("?"):
		subject := p.name("a name")
		return &Show{Span: subject.Span, Value: &Question{subject.Span, subject}}
	case p.token.kind == name && p.token.value == "ring" && p.second().kind == name:
		return p.ring()
	case p.atRaise():
		return p.raise()
	case p.atWord("del") && p.second().kind == name:
		return p.deletion()
	case p.token.is("%"):
		fail(p.token.Span, "there are no commands with %%; time(expression) says how long it takes")
	case p.token.kind == name && absent[p.token.value] != "" && (p.second().kind == name || p.second().is(":")):
		fail(p.token.Span, "%s", absent[p.token.value])
	}
	value := p.expressions(p.expression)
	if p.token.is("=", "+=", "-=", "*=", "/=", "//=", "%=", "^=", "|=", "&=", "@=") {
		return p.assignment(start, value)
	}
	if p.token.is(":") && p.second().is("=") {
		fail(p.token.Span, "to assign, write = without the colon")
	}
	for p.accept("?") {
		if _, twice := value.(*Question); !twice {
			value = &Question{p.since(start), value}
		}
	}
	return &Show{Span: p.since(start), Value: value}
}

func (p *parser) assignment(start int, target Expr) Stmt {
	s := &Assign{Op: strings.TrimSuffix(p.advance().value, "="), Value: target}
	if _, several := target.(*Sequence); several && s.Op != "" {
		fail(target.Where(), "%s= updates one value at a time", s.Op)
	}
	for more := true; more; more = s.Op == "" && p.accept("=") {
		p.bind(s.Value)
		s.Targets = append(s.Targets, s.Value)
		s.Value = p.expressions(p.expression)
	}
	s.Span = p.since(start)
	return s
}

func (p *parser) jump() Stmt {
	t := p.advance()
	s := &Jump{Span: t.Span, Keyword: t.value}
	switch {
	case t.is("break", "continue") && p.loops == 0:
		fail(t.Span, "%v can only stand inside a loop", t)
	case t.is("return") && p.function == nil:
		fail(t.Span, "%v can only stand inside a function", t)
	case t.is("return") && p.token.kind != newline && !p.token.is(";"):
		s.Value = p.expressions(p.expression)
	}
	return s
}

func (p *parser) declaration() Stmt {
	t := p.advance()
	for more := true; more; more = p.accept(",") {
		name := p.name("a name").Name
		switch {
		case p.function == nil:
		case t.is("global"):
			p.function.globals = append(p.function.globals, name)
		default:
			p.function.nonlocals = append(p.function.nonlocals, name)
		}
	}
	return &Jump{Span: t.Span, Keyword: "pass"}
}

// bind checks that target can be assigned to, and makes its names local.
func (p *parser) bind(target Expr) {
	if p.function == nil {
		boundNames(target, nil)
	} else {
		p.function.bound = boundNames(target, p.function.bound)
	}
}

func boundNames(target Expr, names []string) []string {
	switch target := target.(type) {
	case *Name:
		return append(names, target.Name)
	case *Index:
		return names
	case *Group:
		return boundNames(target.Inner, names)
	case *Sequence:
		if target.Bracket == "(" || target.Bracket == "[" {
			for _, item := range target.Items {
				names = boundNames(item, names)
			}
			return names
		}
	case *Slice:
		fail(target.Span, "cannot assign to a slice; write L = L[:i] + M + L[j:]")
	case *Call:
		fail(target.Span, "cannot assign to a call; to define a function, write def f(x): or f = lambda x: …")
	}
	fail(target.Where(), "expected a name or an entry L[i] to assign to; %s", notAssignment)
	return nil
}

package syntax

import (
	"strings"
	"unicode/utf8"
)

// scanTemplate reads an f-string, from its opening quote. Between a templateStart and a templateEnd
// it emits text, and for each field "{", the tokens of an expression, perhaps ":" and a template, and "}".
func (s *scanner) scanTemplate(start int) {
	q := s.openQuote()
	s.scanParts(start, q, func() int { return q.closing(s) })
}

// scanParts reads up to and with an end, of which atEnd gives the size.
func (s *scanner) scanParts(start int, q quoting, atEnd func() int) {
	if s.templates++; s.templates > maxTemplates {
		fail(Span{start, s.offset}, "the f-string is nested past the limit of %d levels", maxTemplates)
	}
	s.emit(templateStart, "", start)
	var value []byte
	for atEnd() == 0 {
		c, size := q.letter(s)
		switch rest := s.rest(); {
		case strings.HasPrefix(rest, "{{") || strings.HasPrefix(rest, "}}"):
			size = 2
		case c == '}':
			fail(Span{s.offset, s.offset + 1}, "this '}' closes nothing; in an f-string, write }} for a brace")
		case rest[0] == '{':
			s.emit(text, string(value), s.offset)
			value = nil
			s.scanField(q)
			continue
		}
		value = utf8.AppendRune(value, c)
		s.offset += size
	}
	s.emit(text, string(value), s.offset)
	s.offset += atEnd()
	s.emit(templateEnd, "", s.offset)
	s.templates--
}

// maxTemplates is far more f-strings within each other than anyone can read.
const maxTemplates = 20

func (s *scanner) scanField(q quoting) {
	open := Span{s.offset, s.offset + 1}
	s.offset++
	s.emitSymbol("{", open.Start)
	for depth := len(s.brackets); len(s.brackets) >= depth; {
		s.skipSpace()
		switch rest := s.rest(); {
		case rest == "" || rest[0] == '\n' && q.triple == "" || s.afterOperand() && q.closing(s) > 0:
			fail(open, "this '{' is never closed; in an f-string, write {{ for a brace")
		case len(s.brackets) == depth && rest[0] == ':':
			s.offset++
			s.emit(symbol, ":", s.offset-1)
			s.scanParts(s.offset, q, func() int {
				if q.closing(s) > 0 {
					fail(open, "this '{' is never closed; in an f-string, write {{ for a brace")
				}
				if strings.HasPrefix(s.rest(), "}") {
					return 1
				}
				return 0
			})
			s.emitSymbol("}", s.offset-1)
		default:
			s.scan()
		}
	}
}

func (p *parser) template() *Template {
	t, start := &Template{}, p.advance().Start
	for p.token.kind != templateEnd {
		if p.token.kind == text {
			t.Parts = append(t.Parts, Field{Text: p.advance().value})
			continue
		}
		open := p.advance()
		field := Field{Value: p.expressions(p.expression)}
		if p.accept("=") { // {x=} shows its own text
			field.Text = p.scanner.source.Text[open.End:p.token.Start]
		}
		if p.accept(":") {
			field.Format = p.template()
		}
		p.expect("}")
		t.Parts = append(t.Parts, field)
	}
	p.advance()
	t.Span = p.since(start)
	return t
}

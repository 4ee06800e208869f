package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A scanner cuts a source into tokens. It panics with an [*Error].
type scanner struct {
	source    *Source
	offset    int
	queue     []token // scanned ahead
	last      token
	brackets  []token // open ones
	margins   []int   // of the open blocks
	midLine   bool
	fragment  bool // it starts within brackets, for all that it knows
	templates int  // open ones
}

func fail(span Span, format string, args ...any) {
	panic(&Error{Span: span, Message: fmt.Sprintf(format, args...)})
}

func failIncomplete(span Span, format string, args ...any) {
	panic(&Error{span, fmt.Sprintf(format, args...), true})
}

func (s *scanner) rest() string { return s.source.Text[s.offset:] }

// peek returns the next character and its size, or -1 at the end.
func (s *scanner) peek() (rune, int) {
	if s.offset == len(s.source.Text) {
		return -1, 0
	}
	return utf8.DecodeRuneInString(s.rest())
}

func (s *scanner) emit(kind tokenKind, value string, start int) {
	s.last = token{Span{start, s.offset}, kind, value}
	s.queue = append(s.queue, s.last)
}

func (s *scanner) next() token {
	for len(s.queue) == 0 {
		s.scan()
	}
	t := s.queue[0]
	if len(s.queue) == 1 {
		s.queue = s.queue[:0] // keeps its room
	} else {
		s.queue = s.queue[1:]
	}
	return t
}

// skipSpace passes over spaces, a comment and escaped line ends, and returns the width of the spaces.
func (s *scanner) skipSpace() (width int) {
	for {
		c, size := s.peek()
		switch {
		case c == '#':
			comment, _, _ := strings.Cut(s.rest(), "\n")
			size = len(comment)
		case c == '\\' && (strings.HasPrefix(s.rest(), "\\\n") || strings.HasPrefix(s.rest(), "\\\r\n")):
			size = strings.IndexByte(s.rest(), '\n') + 1
		case c == '\t':
			width += 8 - width%8
		case c != '\n' && unicode.IsSpace(c):
			width++
		case c < utf8.RuneSelf || !unicode.Is(unicode.Cf, c): // Cf holds the invisible marks
			return width
		}
		s.offset += size
	}
}

func (s *scanner) scan() {
	width := s.skipSpace()
	start := s.offset
	c, size := s.peek()
	switch {
	case c == -1:
		s.finish()
		return
	case c == '\n':
		if s.midLine && len(s.brackets) == 0 && !s.fragment {
			s.emit(newline, "", start)
			s.midLine = false
		}
		s.offset++
		return
	case !s.midLine:
		s.midLine = true
		s.setMargin(width)
	}
	switch {
	case isDigit(c) || c == '.' && len(s.rest()) > 1 && isDigit(rune(s.rest()[1])) && !s.afterOperand():
		s.scanNumber()
	case startsName(c):
		s.scanName()
	case c > utf8.RuneSelf && superscript(c) != 0:
		s.scanSuperscript()
	case strings.ContainsRune(shortSymbols, c) || strings.HasPrefix(s.rest(), "!="):
		s.scanSymbol()
	case closingQuotes[c] != "":
		s.scanString()
	case printedSymbols[c] != "":
		s.offset += size
		s.emitSymbol(printedSymbols[c], start)
	case foreignSymbols[c] != "":
		fail(Span{start, start + size}, "unexpected %q; %s", c, foreignSymbols[c])
	default:
		fail(Span{start, start + size}, "unexpected character %#U", c)
	}
}

func (s *scanner) finish() {
	if n := len(s.brackets); n > 0 {
		open := s.brackets[n-1]
		failIncomplete(open.Span, "this '%s' is never closed; expected '%s'", s.spelling(open), s.closer(open))
	}
	if s.midLine {
		s.emit(newline, "", s.offset)
		s.midLine = false
	}
	for ; len(s.margins) > 1; s.margins = s.margins[1:] {
		s.emit(dedent, "", s.offset)
	}
	s.emit(endOfText, "", s.offset)
}

// setMargin opens or closes blocks. The first line sets the outer margin, so
// that an indented passage can be pasted.
func (s *scanner) setMargin(width int) {
	if len(s.margins) == 0 {
		s.margins = []int{width}
	}
	if width > s.margins[len(s.margins)-1] {
		s.margins = append(s.margins, width)
		s.emit(indent, "", s.offset)
	}
	for len(s.margins) > 1 && width < s.margins[len(s.margins)-1] {
		s.margins = s.margins[:len(s.margins)-1]
		s.emit(dedent, "", s.offset)
	}
	if width > s.margins[len(s.margins)-1] {
		fail(Span{s.offset, s.offset + 1}, "the indentation of this line matches no line above it")
	}
	s.margins[len(s.margins)-1] = width
}

func (s *scanner) afterOperand() bool {
	if s.last.kind == symbol {
		_, constant := constants[s.last.value]
		return constant || s.last.value == ")" || s.last.value == "]" || s.last.value == "}" || s.last.value == "⟩"
	}
	return s.last.kind == name || s.last.kind == number || s.last.kind == text || s.last.kind == templateEnd
}

func (s *scanner) scanSymbol() {
	start, value := s.offset, s.rest()[:1]
	size := 1
	switch {
	case value == "<" && !s.afterOperand() && !strings.HasPrefix(s.rest(), "<="):
		value = "⟨"
	case value == ">" && len(s.brackets) > 0 && s.spelling(s.brackets[len(s.brackets)-1]) == "<":
		value = "⟩"
	case len(s.rest()) > 1 && strings.IndexByte(secondSymbols, s.rest()[1]) >= 0:
		for _, long := range &longSymbols {
			if long[0][0] == value[0] && strings.HasPrefix(s.rest(), long[0]) {
				value, size = long[1], len(long[0])
				break
			}
		}
	}
	s.offset += size
	s.emitSymbol(value, start)
}

func (s *scanner) emitSymbol(value string, start int) {
	s.emit(symbol, value, start)
	switch value {
	case "(", "[", "{", "⟨":
		s.brackets = append(s.brackets, s.last)
	case ")", "]", "}", "⟩":
		if len(s.brackets) == 0 {
			fail(s.last.Span, "this '%s' closes nothing", s.spelling(s.last))
		}
		open := s.brackets[len(s.brackets)-1]
		if closers[open.value] != value {
			line, column := s.source.Position(open.Start)
			fail(s.last.Span, "expected '%s', to close the '%s' at line %d, column %d", s.closer(open), s.spelling(open), line, column)
		}
		s.brackets = s.brackets[:len(s.brackets)-1]
	}
}

// spelling is a token as it was typed.
func (s *scanner) spelling(t token) string { return s.source.Text[t.Start:t.End] }

func (s *scanner) closer(open token) string {
	if s.spelling(open) == "<" {
		return ">"
	}
	return closers[open.value]
}

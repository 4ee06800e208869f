package syntax

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"
)

func isDigit(c rune) bool { return '0' <= c && c <= '9' }

// startsName leaves out the modifier letters, which are raised or lowered ones such as ⁿ.
func startsName(c rune) bool {
	return c == '_' || unicode.IsLetter(c) && (c < utf8.RuneSelf || !unicode.Is(unicode.Lm, c))
}

// InName reports whether c can be part of a name.
func InName(c rune) bool {
	return startsName(c) || isDigit(c) || c >= utf8.RuneSelf && ('₀' <= c && c <= '₉' || unicode.IsMark(c))
}

// CanonicalName gives the one spelling of a name: x₁ and 𝑥1 are both x1.
func CanonicalName(word string) string {
	if word == "ℚ" {
		return "QQ"
	}
	return norm.NFKC.String(word)
}

func (s *scanner) scanName() {
	start := s.offset
	var all rune
	next, size := s.peek()
	for ; InName(next); next, size = s.peek() {
		s.offset, all = s.offset+size, all|next
	}
	word := s.source.Text[start:s.offset]
	if all >= utf8.RuneSelf {
		word = CanonicalName(word)
	}
	switch {
	case word == "f" && closingQuotes[next] != "":
		s.scanTemplate(start)
	case isKeyword(word):
		s.emit(symbol, word, start)
	default:
		s.emit(name, word, start)
	}
}

func (s *scanner) scanNumber() {
	start := s.offset
	for point := false; ; s.offset++ {
		rest := s.rest()
		digitFollows := len(rest) > 1 && isDigit(rune(rest[1]))
		if digitFollows && rest[0] == '.' && !point {
			point = true
		} else if rest == "" || !isDigit(rune(rest[0])) && (!digitFollows || rest[0] != '_') {
			break
		}
	}
	numeral := s.source.Text[start:s.offset]
	if strings.Contains(numeral, ".") && (strings.HasPrefix(s.rest(), "…") || strings.HasPrefix(s.rest(), "...")) {
		fail(Span{start, s.offset + len("…")}, "%.40s… is an approximation, with its digits cut; keep the exact number in a variable, "+
			"or write algebraic_number(f, %.6[1]s) for the root of f near it", numeral)
	}
	s.emit(number, strings.ReplaceAll(numeral, "_", ""), start)
}

// superscript returns the character that c is a raised form of, or 0.
func superscript(c rune) byte {
	for i, raised := range []rune("⁰¹²³⁴⁵⁶⁷⁸⁹⁻") {
		if raised == c {
			return "0123456789-"[i]
		}
	}
	return 0
}

// scanSuperscript reads ²³ as ^23.
func (s *scanner) scanSuperscript() {
	start := s.offset
	var lowered []byte
	for c, size := s.peek(); superscript(c) != 0; c, size = s.peek() {
		lowered = append(lowered, superscript(c))
		s.offset += size
	}
	s.emit(symbol, "^", start)
	digits, negative := strings.CutPrefix(string(lowered), "-")
	if digits == "" || strings.Contains(digits, "-") {
		fail(s.last.Span, "a raised exponent must be one integer")
	}
	if negative {
		s.emit(symbol, "-", start)
	}
	s.emit(number, digits, start)
}

// A quoting is the way in which a string was opened.
type quoting struct {
	start  int
	quote  rune
	triple string // the three quotes, if there were three
}

func (s *scanner) openQuote() quoting {
	quote, size := s.peek()
	q := quoting{start: s.offset, quote: quote}
	if triple := strings.Repeat(string(quote), 3); strings.HasPrefix(s.rest(), triple) {
		q.triple = triple
	}
	s.offset += max(size, len(q.triple))
	return q
}

// closing returns the size of the closing quote that comes next, or 0.
func (q quoting) closing(s *scanner) int {
	if c, size := s.peek(); q.triple == "" && strings.ContainsRune(closingQuotes[q.quote], c) {
		return size
	}
	if strings.HasPrefix(s.rest(), q.triple) {
		return len(q.triple)
	}
	return 0
}

// letter returns the next letter of the string, and the size of its spelling.
func (q quoting) letter(s *scanner) (rune, int) {
	c, size := s.peek()
	switch {
	case c == -1 && q.triple != "":
		failIncomplete(Span{q.start, q.start + len(q.triple)}, "this string is never closed; expected %s", q.triple)
	case c == -1 || c == '\n' && q.triple == "":
		hint := ""
		if before, _ := utf8.DecodeLastRuneInString(s.source.Text[:q.start]); q.quote == '\'' && InName(before) {
			hint = "; a name cannot hold a prime, and a derivative is diff(f, x)"
		}
		fail(Span{q.start, s.offset}, "this string is never closed; expected %c%s", []rune(closingQuotes[q.quote])[0], hint)
	case c == '\\':
		return escape(s.rest())
	}
	return c, size
}

func (s *scanner) scanString() {
	q := s.openQuote()
	var value []byte
	for q.closing(s) == 0 {
		c, size := q.letter(s)
		value = utf8.AppendRune(value, c)
		s.offset += size
	}
	s.offset += q.closing(s)
	s.emit(text, string(value), q.start)
}

// escape reads the escape that starts rest. An unknown one keeps its backslash.
func escape(rest string) (c rune, size int) {
	if len(rest) < 2 {
		return '\\', 1
	}
	if i := strings.IndexByte(`ntr\"'`, rest[1]); i >= 0 {
		return rune("\n\t\r\\\"'"[i]), 2
	}
	if rest[1] == 'u' && len(rest) >= 6 {
		if code, err := strconv.ParseUint(rest[2:6], 16, 16); err == nil {
			return rune(code), 6
		}
	}
	return '\\', 1
}

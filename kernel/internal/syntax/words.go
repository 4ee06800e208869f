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
	for c, size := s.peek(); InName(c); c, size = s.peek() {
		s.offset += size
	}
	if word := CanonicalName(s.source.Text[start:s.offset]); isKeyword(word) {
		s.emit(symbol, word, start)
	} else {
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
	s.emit(number, strings.ReplaceAll(s.source.Text[start:s.offset], "_", ""), start)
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

func (s *scanner) scanString(quote rune, size int) {
	start := s.offset
	triple := strings.Repeat(string(quote), 3)
	if !strings.HasPrefix(s.rest(), triple) {
		triple = ""
	}
	s.offset += max(size, len(triple))
	var value []byte
	for {
		c, size := s.peek()
		switch {
		case c == -1 && triple != "":
			failIncomplete(Span{start, start + len(triple)}, "this string is never closed; expected %s", triple)
		case c == -1 || c == '\n' && triple == "":
			fail(Span{start, s.offset}, "this string is never closed; expected %c", []rune(closingQuotes[quote])[0])
		case triple != "" && strings.HasPrefix(s.rest(), triple), triple == "" && strings.ContainsRune(closingQuotes[quote], c):
			s.offset += max(size, len(triple))
			s.emit(text, string(value), start)
			return
		case c == '\\':
			c, size = escape(s.rest())
		}
		value = utf8.AppendRune(value, c)
		s.offset += size
	}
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

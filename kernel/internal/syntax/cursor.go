package syntax

import (
	"slices"
	"strings"
	"unicode"
)

// A Cursor describes a place in code that may be unfinished.
type Cursor struct {
	Cursor         int    // the place, in code points, moved inside the code
	Prefix         string // the part of the word, or of the string, before it
	Word           string // the whole name at it
	Callee         string // the name before the innermost open parenthesis that has one
	Keyword        string // the keyword of the argument that it is in
	StartsArgument bool
	AfterDot       bool
	InString       bool
	InComment      bool
}

// Locate describes a place, given in code points, without needing code to parse.
func Locate(code string, cursor int) Cursor {
	runes := []rune(code)
	at := Cursor{Cursor: max(0, min(cursor, len(runes)))}
	type bracket struct{ callee, keyword string }
	var open []bracket
	var quote rune
	stringStart := 0
	for i, c := range runes[:at.Cursor] {
		switch {
		case c == '\n':
			quote, at.InComment = 0, false
		case at.InComment:
		case quote != 0:
			if strings.ContainsRune(closingQuotes[quote], c) && runes[i-1] != '\\' {
				quote = 0
			}
		case closingQuotes[c] != "":
			quote, stringStart = c, i+1
		case c == '#':
			at.InComment = true
		case c == '(':
			open = append(open, bracket{callee: CanonicalName(wordBefore(runes[:i]))})
		case c == '[' || c == '{':
			open = append(open, bracket{})
		case len(open) == 0:
		case c == ')' || c == ']' || c == '}':
			open = open[:len(open)-1]
		case c == '=':
			open[len(open)-1].keyword = wordBefore(trimSpace(runes[:i]))
		case c == ',':
			open[len(open)-1].keyword = ""
		}
	}
	for _, b := range slices.Backward(open) {
		if at.Callee, at.Keyword = b.callee, b.keyword; b.callee != "" {
			break
		}
	}
	if at.InString = quote != 0; at.InString {
		at.Prefix = string(runes[stringStart:at.Cursor])
		return at
	}
	at.Prefix = wordBefore(runes[:at.Cursor])
	start, end := at.Cursor-len([]rune(at.Prefix)), at.Cursor
	for end < len(runes) && InName(runes[end]) {
		end++
	}
	at.Word = CanonicalName(string(runes[start:end]))
	if before := trimSpace(runes[:start]); len(before) > 0 {
		last := before[len(before)-1]
		at.AfterDot = last == '.'
		at.StartsArgument = (last == '(' || last == ',') && len(open) > 0 && open[len(open)-1].callee != ""
	}
	return at
}

func trimSpace(text []rune) []rune {
	for len(text) > 0 && unicode.IsSpace(text[len(text)-1]) {
		text = text[:len(text)-1]
	}
	return text
}

// wordBefore returns the name that ends text; in 2x that is x.
func wordBefore(text []rune) string {
	start := len(text)
	for start > 0 && InName(text[start-1]) {
		start--
	}
	return strings.TrimLeft(string(text[start:]), "0123456789")
}

// HasBlock reports whether more indented lines could continue a statement.
func HasBlock(s Stmt) bool {
	switch s := s.(type) {
	case *If, *Loop, *Try:
		return true
	case *Assign:
		f, ok := s.Value.(*Function)
		return ok && f.Name != "lambda"
	}
	return false
}

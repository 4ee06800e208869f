package syntax

import (
	"fmt"
	"slices"
)

type tokenKind uint8

const (
	endOfText tokenKind = iota
	newline
	indent
	dedent
	name
	number
	text          // a string literal
	templateStart // of an f-string, or of a format within one
	templateEnd
	symbol // an operator, a bracket or a keyword
)

type token struct {
	Span
	kind  tokenKind
	value string // in its usual spelling, whatever was typed
}

func (t token) String() string {
	switch t.kind {
	case endOfText, dedent:
		return "the end of the text"
	case newline:
		return "the end of the line"
	case indent:
		return "an indented line"
	case text, templateStart, templateEnd:
		return "a string"
	}
	return fmt.Sprintf("'%.20s'", t.value)
}

// Keywords lists the words that cannot be names.
var Keywords = []string{
	"False", "None", "True", "and", "assert", "break", "continue", "def", "elif", "else", "false", "for", "global",
	"if", "in", "infinity", "is", "lambda", "nonlocal", "not", "or", "pass", "return", "true", "while",
}

func isKeyword(word string) bool {
	if len(word) < 2 || isDigit(rune(word[1])) { // as most names of a long polynomial are
		return false
	}
	_, found := slices.BinarySearch(Keywords, word)
	return found
}

// constants are the keywords that are values.
var constants = map[string]Constant{
	"True": True, "true": True, "False": False, "false": False, "None": None, "infinity": Infinity,
}

// longSymbols lists the symbols of more than one character, longest first.
var longSymbols = [...][2]string{
	{"**=", "^="}, {"//=", "//="}, {"...", ".."}, {"**", "^"}, {"//", "//"}, {"==", "=="}, {"!=", "!="}, {"<=", "<="},
	{">=", ">="}, {"+=", "+="}, {"-=", "-="}, {"*=", "*="}, {"/=", "/="}, {"%=", "%="}, {"^=", "^="}, {"..", ".."},
	{"|=", "|="}, {"&=", "&="}, {"@=", "@="},
}

// secondSymbols are the second characters of those.
const secondSymbols = "*/.="

const shortSymbols = "+-*/%^<>=()[],;:.?|&@{}"

// printedSymbols maps what is pasted from a paper to what is typed.
var printedSymbols = map[rune]string{
	'−': "-", '–': "-", '‐': "-", '‑': "-", '·': "*", '×': "*", '⋅': "*", '∗': "*", '∙': "*", '÷': "/",
	'≤': "<=", '⩽': "<=", '⊆': "⊆", '≥': ">=", '⩾': ">=", '⊇': "⊇", '≠': "!=", '∈': "in", '∉': "not in",
	'∪': "|", '∩': "&", '∞': "infinity", '…': "..", '⟨': "⟨", '\u2329': "⟨", '\u3008': "⟨", '⟩': "⟩", '\u232a': "⟩", '\u3009': "⟩",
}

// closingQuotes lists, for each opening quote, those that end the string.
var closingQuotes = map[rune]string{'"': `"`, '\'': `'`, '“': `”“"`, '”': `”"`, '„': `“”"`, '‘': `’‘'`, '’': `’'`}

var closers = map[string]string{"(": ")", "[": "]", "{": "}", "⟨": "⟩"}

// foreignSymbols says what to type for symbols of other languages.
var foreignSymbols = map[rune]string{
	'!': "write factorial(n), or not x",
	'$': "type formulas without dollar signs", '\\': "a backslash can only end a line, to continue it; a difference of sets is A - B",
	'∖': "a difference of sets is A - B", '⊂': "write ⊆, or < for a proper subset", '⊃': "write ⊇, or > for a proper superset",
	'√': "write sqrt(n)", '≡': "write a % n == b % n, or f - g in I", '∅': "write set()",
}

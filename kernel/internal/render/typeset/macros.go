package typeset

import (
	"strconv"
	"strings"
)

// Macros holds the commands that a document's formulas have defined so far.
type Macros map[string]macro

type macro struct {
	arguments int
	body      string
}

// standard reduces some commands to the vocabulary. Colours and labels are dropped.
var standard = Macros{
	`\label`: {1, ""}, `\color`: {1, ""}, `\textcolor`: {2, "{#2}"}, `\tag`: {1, `\qquad\text{(#1)}`}, `\hspace`: {1, `\quad`},
	`\bm`: {1, `\boldsymbol{#1}`}, `\ensuremath`: {1, "{#1}"}, `\cr`: {0, `\\`},
}

// Bounds on expansion, since a macro may call itself.
const (
	maxExpansions = 2_000
	maxGrowth     = 100_000 // bytes
)

// Expand prepares a formula that a person wrote for [HTML] and [TeX]. It takes out
// comments and definitions, applies the definitions, and lifts formulas out of \text.
func (m Macros) Expand(latex string) (string, error) {
	p := &parser{rest: latex}
	var b strings.Builder
	for expansions := 0; p.rest != ""; {
		token := p.raw()
		definition, defined := m[token]
		if !defined {
			definition, defined = standard[token]
		}
		_, isText := textTags[token]
		switch {
		case token == "%":
			_, p.rest, _ = strings.Cut(p.rest, "\n")
		case token == `\newcommand` || token == `\renewcommand` || token == `\providecommand` || token == `\def` || token == `\DeclareMathOperator`:
			m.define(p, token)
		case defined:
			p.push(p.substitute(definition))
			if expansions++; expansions > maxExpansions || b.Len()+len(p.rest) > len(latex)+maxGrowth {
				p.fail("no end to the expansion of", token)
			}
		case isText:
			if text := p.group(); strings.Contains(strings.ReplaceAll(text, `\$`, ""), "$") {
				p.push(lifted(token, text))
			} else {
				b.WriteString(token + "{" + text + "}")
			}
		case isWord(token): // a macro may put a letter next
			b.WriteString(token + " ")
			p.peek()
		default:
			b.WriteString(token)
		}
	}
	return strings.ReplaceAll(b.String(), `\sqrt [`, `\sqrt[`), p.err
}

// isWord reports whether a token is a command made of letters.
func isWord(token string) bool {
	return len(token) > 1 && token[0] == '\\' && 'a' <= token[1]|0x20 && token[1]|0x20 <= 'z'
}

// raw returns the next token, even a space.
func (p *parser) raw() string {
	token := firstToken(p.rest)
	p.rest = p.rest[len(token):]
	return token
}

// push puts source before the rest of the input.
func (p *parser) push(source string) {
	if p.err == nil {
		p.rest = source + " " + p.rest
	}
}

// group returns the source of an argument, without its braces.
func (p *parser) group() string {
	if token := p.next(); token != "{" {
		return token
	}
	source := p.rest
	for open := 1; open > 0; {
		switch p.raw() {
		case "{":
			open++
		case "}":
			open--
		case "":
			p.fail("missing", "}")
			return ""
		}
	}
	return source[:len(source)-len(p.rest)-1]
}

func (m Macros) define(p *parser, command string) {
	p.skip("*")
	name, arguments := strings.TrimSpace(p.group()), 0
	for ; p.skip("#"); p.next() {
		arguments++
	}
	if p.peek() == "[" {
		arguments, _ = strconv.Atoi(p.optional())
	}
	if arguments > 9 || p.peek() == "[" {
		p.fail("unknown kind of arguments to", name)
	}
	body := p.group()
	if command == `\DeclareMathOperator` {
		body = `\operatorname{` + body + "}"
	}
	if p.err == nil && isWord(name) {
		m[name] = macro{arguments, body}
	}
}

func (p *parser) substitute(definition macro) string {
	var pairs []string
	size := 0
	for i := range definition.arguments {
		mark, argument := "#"+strconv.Itoa(i+1), p.group()
		if size += strings.Count(definition.body, mark) * len(argument); size > maxGrowth {
			p.fail("no end to the expansion of", mark)
			return ""
		}
		pairs = append(pairs, mark, argument)
	}
	return strings.NewReplacer(pairs...).Replace(spaceAfterCommands(definition.body))
}

// spaceAfterCommands keeps an argument from running into the command before it.
func spaceAfterCommands(body string) string {
	var b strings.Builder
	for p := (&parser{rest: body}); p.rest != ""; {
		token := p.raw()
		if b.WriteString(token); isWord(token) && strings.HasPrefix(p.rest, "#") {
			b.WriteByte(' ')
		}
	}
	return b.String()
}

// lifted rewrites \text{if $x$} as {\text{if }x}.
func lifted(command, text string) string {
	var b strings.Builder
	b.WriteString("{" + command + "{")
	inText := true
	for p := (&parser{rest: text}); p.rest != ""; {
		if token := p.raw(); token != "$" {
			b.WriteString(token)
		} else if inText = !inText; inText {
			b.WriteString("}" + command + "{")
		} else {
			b.WriteString("}{")
		}
	}
	return b.String() + "}}"
}

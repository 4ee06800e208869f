// Package typeset turns the LaTeX of a formula into HTML that needs no script.
//
// It writes only what JupyterLab keeps of an untrusted notebook: no MathML and no
// style sheet, but i, b, sub, sup, and spans with inline styles. Font and colour
// are those of the surrounding text. Where even the styles are stripped, a
// fraction or a matrix still reads rightly, on one line.
package typeset

import (
	"context"
	"html"
	"strings"
	"unicode"
	"unicode/utf8"
)

// An Error tells what in a formula cannot be set.
type Error struct {
	Reason string // "unknown command"
	Token  string // `\foo`
}

func (e *Error) Error() string { return e.Reason + " " + e.Token + " in a formula" }

// HTML sets a formula of math mode, given without its dollar signs. The browser may
// break the line at each \allowbreak. Unless ctx is done, an error is an [*Error].
func HTML(ctx context.Context, latex string) (string, error) {
	p := &parser{ctx: ctx, rest: latex}
	atoms := p.list()
	for p.skip(`\\`) {
		p.optional()
		atoms = append(append(atoms, atom{class: newLine}), p.list()...)
	}
	if p.rest != "" {
		p.fail("unexpected", p.next())
	}
	if p.err != nil {
		return "", p.err
	}
	return flow(atoms), nil
}

// Escape writes text so that it stays text. MathJax looks for its delimiters
// within one element, so each of those gets an element of its own.
func Escape(text string) string {
	return strings.ReplaceAll(strings.ReplaceAll(html.EscapeString(text), "$", "<span>$</span>"), `\`, `<span>\</span>`)
}

// maxDepth bounds the nesting of a formula. Browsers flatten elements beyond about 500 levels.
const maxDepth = 100

type parser struct {
	ctx    context.Context
	rest   string
	font   font
	script bool // within a subscript or superscript, where signs get no space
	depth  int
	err    error
}

// fail keeps the first error, and ends the input.
func (p *parser) fail(reason, token string) {
	if p.rest = ""; p.err == nil {
		p.err = &Error{reason, token}
	}
}

// peek returns the next command or character after any spaces, or "" at the end.
func (p *parser) peek() string {
	p.rest = strings.TrimLeftFunc(p.rest, unicode.IsSpace)
	return firstToken(p.rest)
}

func firstToken(s string) string {
	c, n := utf8.DecodeRuneInString(s)
	if c != '\\' {
		return s[:n]
	}
	for n < len(s) && s[n] < utf8.RuneSelf && unicode.IsLetter(rune(s[n])) {
		n++
	}
	if n == 1 {
		_, size := utf8.DecodeRuneInString(s[1:])
		n += size
	}
	return s[:n]
}

func (p *parser) next() string {
	token := p.peek()
	p.rest = p.rest[len(token):]
	return token
}

// skip passes over a token, and reports whether it was there.
func (p *parser) skip(token string) bool { return p.peek() == token && p.next() == token }

func (p *parser) expect(token string) {
	if !p.skip(token) {
		p.fail("missing", token)
	}
}

// optional returns the source of an argument in square brackets, if one follows at once.
func (p *parser) optional() string {
	if !strings.HasPrefix(p.rest, "[") {
		return ""
	}
	source, rest, closed := strings.Cut(p.rest[1:], "]")
	if p.rest = rest; !closed {
		p.fail("missing", "]")
	}
	return source
}

// text reads an argument in text mode.
func (p *parser) text() string {
	p.expect("{")
	var b strings.Builder
	for open := 1; p.err == nil; {
		token := firstToken(p.rest)
		p.rest = p.rest[len(token):]
		switch {
		case token == "":
			p.fail("missing", "}")
		case token == "{":
			open++
		case token == "}":
			if open--; open == 0 {
				return b.String()
			}
		case token[0] != '\\':
			b.WriteString(token)
		case symbols()[token].html != "":
			b.WriteString(symbols()[token].html)
		default:
			p.fail("unknown command", token)
		}
	}
	return ""
}

// ends reports whether a token closes a list of atoms.
func ends(token string) bool {
	return token == "" || token == "}" || token == "&" || token == `\\` || token == `\right` || token == `\end`
}

// list reads up to the end of a group, a cell or the formula.
func (p *parser) list() (atoms []atom) {
	for !ends(p.peek()) {
		if err := p.ctx.Err(); err != nil {
			p.rest, p.err = "", err
			break
		}
		switch token := p.peek(); {
		case token == "^" || token == "_":
			if len(atoms) == 0 || atoms[len(atoms)-1].class >= space {
				atoms = append(atoms, atom{})
			}
			p.scripts(&atoms[len(atoms)-1])
		case isDigit(token[0]):
			n := len(p.rest) - len(strings.TrimLeft(p.rest, "0123456789"))
			atoms, p.rest = append(atoms, p.font.set(p.rest[:n], false)), p.rest[n:]
		default:
			atoms = append(atoms, p.item()...)
		}
	}
	return atoms
}

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// argument reads a group or one token.
func (p *parser) argument() atom {
	if ends(p.peek()) {
		p.fail("missing", "argument")
	}
	return p.pack(p.item())
}

func (p *parser) inScript() atom {
	defer func(script bool) { p.script = script }(p.script)
	p.script = true
	return p.argument()
}

// item reads a group, a character, or a command with its arguments.
func (p *parser) item() []atom {
	defer func() { p.depth-- }()
	if p.depth++; p.depth > maxDepth {
		p.fail("nesting too deep at", p.peek())
	}
	token := p.next()
	if symbol, ok := symbols()[token]; ok {
		return []atom{symbol.shown()}
	}
	switch c, _ := utf8.DecodeRuneInString(token); {
	case token == "":
		return nil
	case token == "{":
		group := p.pack(p.list())
		p.expect("}")
		return []atom{group}
	case c == '\\':
		return p.command(token)
	case strings.ContainsRune("^_$#%", c):
		p.fail("unexpected", token)
		return nil
	default:
		return []atom{p.font.set(token, unicode.IsLetter(c))}
	}
}

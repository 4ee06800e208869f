package typeset

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// command sets a command that is no mere symbol.
func (p *parser) command(name string) []atom {
	if f, ok := fonts[name]; ok {
		defer func(outer font) { p.font = outer }(p.font)
		p.font = f
		return []atom{p.argument()}
	}
	if tag, ok := textTags[name]; ok {
		return []atom{words(p.text(), tag)}
	}
	if marks, ok := accents[name]; ok {
		return []atom{accent(p.argument(), marks)}
	}
	if size, ok := delimiterSizes[strings.TrimRight(name, "lrm")]; ok {
		d := p.delimiter()
		d.html = span(fmt.Sprintf("font-size:%d%%;line-height:1;vertical-align:middle", size), d.html)
		return []atom{d}
	}
	switch name {
	case `\displaystyle`, `\textstyle`, `\scriptstyle`, `\limits`, `\nolimits`, `\!`, `\nonumber`, `\notag`:
		return nil
	case `\allowbreak`:
		return []atom{{class: allowBreak}}
	case `\left`:
		return p.leftRight()
	case `\middle`:
		return []atom{p.delimiter()}
	case `\begin`:
		return p.environment()
	case `\binom`, `\tbinom`, `\dbinom`:
		return fenced(symbols()["("], grid{rows: []row{{cells: []atom{p.argument()}}, {cells: []atom{p.argument()}}}, small: true}.set(), symbols()[")"])
	case `\pmod`:
		a := p.argument()
		return []atom{{html: " (mod " + a.html + ")", width: a.width + len(" (mod )")}}
	}
	return []atom{p.construct(name)}
}

// construct sets a command that makes one atom of its arguments.
func (p *parser) construct(name string) (a atom) {
	switch name {
	case `\frac`, `\tfrac`, `\dfrac`, `\cfrac`:
		return fraction(p.argument(), p.argument())
	case `\sqrt`:
		index := p.parse(p.optional())
		if a = p.argument(); index.html != "" {
			index.html = `<sup style="margin-right:-0.3em">` + index.html + "</sup>"
		}
		sign := "√"
		if a.extra > 0 {
			sign = enlarged(sign, a.extra)
		}
		a.html, a.width = index.html+sign+ruled("top", enclosed(a)), a.width+1
	case `\overline`, `\underline`:
		a = p.argument()
		a.html = ruled(map[string]string{`\overline`: "top", `\underline`: "bottom"}[name], a.html)
	case `\boxed`:
		a = p.argument()
		a.html = span("display:inline-block;border:1px solid;padding:0 0.25em", a.html)
	case `\phantom`:
		a = p.argument()
		a.html = span("visibility:hidden", a.html)
	case `\operatorname`:
		p.skip("*")
		a = words(p.text(), "")
		a.class = operator
	case `\mathop`, `\mathbin`, `\mathrel`:
		a = p.argument()
		a.class = map[string]class{`\mathop`: operator, `\mathbin`: binary, `\mathrel`: relation}[name]
	case `\not`:
		a = p.argument()
		a.html, a.class = a.html+"\u0338", relation
	case `\overset`, `\stackrel`:
		a = over(p.inScript(), p.argument())
		a.class = relation
	case `\underset`:
		below := p.inScript()
		a = p.argument()
		a.html = span("display:inline-flex;flex-direction:column;text-align:center;line-height:1.1", "<span>"+a.html+"</span>"+span("font-size:75%", below.html))
	case `\xrightarrow`, `\xleftarrow`:
		a = over(p.inScript(), symbols()[`\long`+name[len(`\x`):]])
		a.class = relation
	case `\substack`:
		p.expect("{")
		a = grid{rows: p.rows(), small: true}.set()
		p.expect("}")
	default:
		p.fail("unknown command", name)
	}
	return a
}

// parse sets the source of an optional argument.
func (p *parser) parse(source string) atom {
	rest := p.rest
	p.rest = source
	a := p.pack(p.list())
	if p.rest != "" {
		p.fail("unexpected", p.next())
	}
	if p.err == nil {
		p.rest = rest
	}
	return a
}

// scripts adds its subscript and superscript to a base. Those of an operator are stacked.
func (p *parser) scripts(base *atom) {
	var set []string
	lowFirst := p.peek() == "_"
	for p.peek() == "^" || p.peek() == "_" {
		tag := map[string]string{"^": "sup", "_": "sub"}[p.next()]
		script := p.inScript()
		style := "line-height:0" // or the cells of a row would not share a baseline
		if tag == "sup" && base.extra > 0 {
			style += fmt.Sprintf(";vertical-align:%.1fem", 0.4+0.7*float64(base.extra))
		}
		set = append(set, fmt.Sprintf(`<%s style="%s">%s</%[1]s>`, tag, style, script.html))
		base.width += script.width
	}
	html := strings.Join(set, "")
	if base.class == operator && len(set) == 2 {
		direction := map[bool]string{false: "column", true: "column-reverse"}[lowFirst]
		html = span("display:inline-flex;vertical-align:middle;text-align:left;gap:1em;margin:0.5em 0;flex-direction:"+direction, html)
	}
	base.html += html
}

func words(text, tag string) atom {
	a := atom{html: Escape(strings.ReplaceAll(text, "  ", " \u00a0")), width: utf8.RuneCountInString(text)}
	if tag != "" {
		a.html = "<" + tag + ">" + a.html + "</" + tag + ">"
	}
	return a
}

func fraction(above, below atom) atom {
	return atom{
		html: span("display:inline-block;vertical-align:middle;text-align:center;font-size:85%;line-height:1.2;margin:0.1em",
			span("display:block", enclosed(above)+unseen("/"))+span("display:block;border-top:1px solid", enclosed(below)+unseen("&nbsp;"))),
		width: max(above.width, below.width),
		extra: above.extra + below.extra + 1,
	}
}

func ruled(side, html string) string {
	return span("display:inline-block;line-height:1.1;border-"+side+":1px solid", html)
}

// over sets a label above a base, which stays on the line.
func over(label, base atom) atom {
	base.html = span("display:inline-block;text-align:center;line-height:0.8", span("display:block;font-size:75%", label.html)+base.html)
	base.width = max(base.width, label.width)
	return base
}

// accent marks one character by a combining sign, and anything else by a sign above it.
func accent(base atom, marks accentMarks) atom {
	switch {
	case strings.TrimSpace(base.html) == "":
		return atom{html: marks.alone, width: 1}
	case base.width > 1 || base.extra > 0:
		return over(atom{html: marks.alone}, base)
	}
	if letter, ok := strings.CutSuffix(base.html, "</i>"); ok {
		base.html = letter + marks.combining + "</i>"
	} else {
		base.html += marks.combining
	}
	return base
}

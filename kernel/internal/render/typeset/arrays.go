package typeset

import (
	"fmt"
	"slices"
	"strings"
)

// A grid is an array. It is made of spans, since a table may not stand in a
// paragraph, and would get the notebook's stripes.
type grid struct {
	columns string // as LaTeX gives them: l, c, r and |
	rows    []row
	small   bool
}

type row struct {
	cells []atom
	ruled bool // above
}

// environments gives the delimiters and columns of each array. Columns that are not given are centred.
var environments = map[string]struct{ left, right, columns string }{
	"array": {}, "matrix": {}, "smallmatrix": {}, "gathered": {}, "gather": {}, "equation": {},
	"pmatrix": {left: "(", right: ")"}, "bmatrix": {left: "[", right: "]"}, "Bmatrix": {left: `\{`, right: `\}`},
	"vmatrix": {left: "|", right: "|"}, "Vmatrix": {left: `\|`, right: `\|`}, "cases": {left: `\{`, columns: "ll"},
	"aligned": {columns: "rlrlrl"}, "align": {columns: "rlrlrl"}, "split": {columns: "rl"},
}

func (p *parser) environment() []atom {
	name := p.text()
	e, known := environments[strings.TrimSuffix(name, "*")]
	if !known {
		p.fail("unknown environment", name)
	}
	if name == "array" {
		if e.columns = strings.ReplaceAll(p.text(), " ", ""); strings.Trim(e.columns, "lcr|") != "" {
			p.fail("unknown columns", e.columns)
		}
	}
	g := grid{columns: e.columns, rows: p.rows(), small: name == "smallmatrix"}
	if p.expect(`\end`); p.text() != name {
		p.fail("missing", `\end{`+name+"}")
	}
	return fenced(symbols()[e.left], g.set(), symbols()[e.right])
}

func (p *parser) rows() (rows []row) {
	for more := true; more; {
		var r row
		for p.skip(`\hline`) {
			r.ruled = true
		}
		for cells := true; cells; cells = p.skip("&") {
			r.cells = append(r.cells, p.pack(p.list()))
		}
		if more = p.skip(`\\`); more {
			p.optional()
		}
		if more || r.ruled || len(r.cells) > 1 || r.cells[0].html != "" {
			rows = append(rows, r)
		}
	}
	return rows
}

// styles returns the style of the cells in each column.
func (g grid) styles() []string {
	var styles []string
	count, rule := 0, ""
	for _, r := range g.rows {
		count = max(count, len(r.cells))
	}
	for _, c := range g.columns {
		if c == '|' {
			rule = ";border-left:1px solid"
			continue
		}
		styles, rule = append(styles, map[rune]string{'l': ";text-align:left", 'r': ";text-align:right"}[c]+rule), ""
	}
	if rule != "" && len(styles) > 0 {
		styles[len(styles)-1] += ";border-right:1px solid"
	}
	return append(styles, make([]string, count)...)[:count]
}

func (g grid) set() (a atom) {
	var b strings.Builder
	styles := g.styles()
	widths := make([]int, len(styles))
	for i, r := range g.rows {
		b.WriteString(`<span style="display:table-row">`)
		for j, style := range styles {
			var cell atom
			if j < len(r.cells) {
				cell = r.cells[j]
			}
			if r.ruled {
				style += ";border-top:1px solid"
			}
			if j+1 < len(styles) {
				cell.html += unseen(", ")
			} else if i+1 < len(g.rows) {
				cell.html += unseen("; ")
			}
			b.WriteString(span("display:table-cell;padding:0 0.35em"+style, cell.html))
			widths[j] = max(widths[j], cell.width+1)
		}
		b.WriteString("</span>")
		a.extra += 1 + slices.MaxFunc(r.cells, func(x, y atom) int { return x.extra - y.extra }).extra
	}
	for _, w := range widths {
		a.width += w
	}
	style := "display:inline-table;vertical-align:middle;text-align:center;white-space:nowrap"
	if g.small {
		style += ";font-size:85%;line-height:1.2"
	}
	a.html, a.extra = span(style, b.String()), max(0, a.extra-1)
	return a
}

// delimiter reads what follows \left, \right or \big. A dot is none.
func (p *parser) delimiter() atom {
	token := p.next()
	if angle, ok := map[string]string{"<": `\langle`, ">": `\rangle`}[token]; ok {
		token = angle
	}
	d, known := symbols()[token]
	if !known && token != "." {
		p.fail("unknown delimiter", token)
	}
	return d.shown()
}

func (p *parser) leftRight() []atom {
	left, inside := p.delimiter(), p.list()
	p.expect(`\right`)
	right := p.delimiter()
	left.class, right.class = opening, closing
	if slices.ContainsFunc(inside, func(a atom) bool { return a.extra > 0 }) {
		return fenced(left, p.pack(inside), right)
	}
	return slices.Concat([]atom{left}, inside, []atom{right})
}

// drawn holds the delimiters that borders can draw at any height.
var drawn = map[string]string{
	"[": "border:1px solid;border-right:none", "]": "border:1px solid;border-left:none",
	"(": "border-left:1px solid;border-radius:100% 0 0 100%/50% 0 0 50%", ")": "border-right:1px solid;border-radius:0 100% 100% 0/0 50% 50% 0",
	"⌊": "border-left:1px solid;border-bottom:1px solid", "⌋": "border-right:1px solid;border-bottom:1px solid",
	"⌈": "border-left:1px solid;border-top:1px solid", "⌉": "border-right:1px solid;border-top:1px solid",
	"|": "width:0;margin:0 0.15em;border-left:1px solid", "‖": "width:2px;margin:0 0.15em;border-left:1px solid;border-right:1px solid",
}

// fenced sets delimiters as tall as what they enclose.
func fenced(left, inside, right atom) []atom {
	side := func(d atom) string {
		if style, ok := drawn[d.html]; ok {
			return span("flex-shrink:0;width:0.3em;"+style, unseen(d.html))
		} else if d.html == "" {
			return ""
		}
		return enlarged(d.html, inside.extra)
	}
	if left.html+right.html != "" {
		inside.html = span("display:inline-flex;vertical-align:middle;margin:0.15em 0.1em", side(left)+"<span>"+inside.html+"</span>"+side(right))
		inside.width += 2
	}
	return []atom{inside}
}

// enlarged scales a sign to a formula of several lines, but only so far: it grows as wide as it grows tall.
func enlarged(sign string, extra int) string {
	const perLine, mostLines = 100, 4
	return span(fmt.Sprintf("font-size:%d%%;font-weight:100;line-height:1;vertical-align:middle;align-self:center", 100+perLine*min(extra, mostLines)), sign)
}

package render

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/internal/lazy"
)

// Browsers do not break formulas, so the printer marks where they may be broken.
// No mark stands inside braces.
const (
	strongBreak = "\x00" // between the entries of the outermost list
	weakBreak   = "\x01" // within an entry
)

// lineWidth is the room for a formula, in digits: that of JupyterLab in a small window.
const lineWidth = 80

func withoutBreaks(latex string) string {
	return strings.ReplaceAll(strings.ReplaceAll(latex, strongBreak, ""), weakBreak, "")
}

// hasLongEntries reports whether a formula is too wide for a line, and reads best with an entry on each.
func hasLongEntries(latex string) bool {
	const sample = 200
	entries := strings.SplitN(latex, strongBreak, sample+1)
	return visibleWidth(latex) > lineWidth && slices.ContainsFunc(entries[:min(len(entries), sample)], widerThan(lineWidth/3))
}

func widerThan(width int) func(string) bool {
	return func(latex string) bool { return visibleWidth(latex) > float64(width) }
}

// wrap sets a formula in lines. It returns "" if a part is too wide for one.
func wrap(latex string) string {
	if visibleWidth(latex) <= lineWidth {
		return withoutBreaks(latex)
	}
	entries := strings.Split(latex, strongBreak)
	lines := fill(entries, lineWidth, "")
	if hasLongEntries(latex) {
		lines = nil
		for _, entry := range entries {
			lines = append(lines, fill(loosen(entry, lineWidth/2), lineWidth, `\qquad `)...)
		}
	}
	if len(lines) == 1 || slices.ContainsFunc(lines, widerThan(lineWidth+2)) {
		return ""
	}
	return `\begin{array}{l} ` + withoutBreaks(strings.Join(lines, ` \\[2pt] \;`)) + ` \end{array}`
}

// split cuts a formula into short pieces, between which a browser can break the
// line. The formula, or an entry of it, stays whole up to the given width.
func split(latex string, whole int) []string {
	const packed = 16
	if !widerThan(whole)(latex) {
		return []string{withoutBreaks(latex)}
	}
	var parts []string
	for entry := range strings.SplitSeq(latex, strongBreak) {
		if widerThan(whole)(entry) {
			parts = append(parts, loosen(entry, whole)...)
		} else {
			parts = append(parts, entry)
		}
	}
	parts = fill(parts, packed, "")
	for i, part := range parts {
		parts[i] = withoutBreaks(part)
	}
	return parts
}

// loosen cuts an entry at its commas, and what is still wider than whole at its other marks.
func loosen(entry string, whole int) (pieces []string) {
	for item := range strings.SplitAfterSeq(entry, ", "+weakBreak) {
		if widerThan(whole)(item) {
			pieces = append(pieces, strings.Split(item, weakBreak)...)
		} else {
			pieces = append(pieces, item)
		}
	}
	return pieces
}

func fill(pieces []string, width int, indent string) []string {
	lines, used := []string{""}, 0.0
	for _, piece := range pieces {
		w := visibleWidth(piece)
		if used > 0 && w > 0 && used+w > float64(width) {
			lines, used = append(lines, indent), visibleWidth(indent)
			if indent != "" && strings.HasPrefix(piece, " ") { // a sign between terms keeps its spacing
				piece = "{}" + piece
			}
		}
		lines[len(lines)-1] += piece
		used += w
	}
	return lines
}

var latexToken = lazy.Regexp(`\\(?:begin|end)\{\w+\}(?:\{[lrc]+\})?|\\frac\{(\d+)\}\{(\d+)\}|[_^]\{(\w+)\}|\\text\{([^}]*)\}|(\d+)|\\[a-zA-Z]+|\\\\(?:\[\w+\])?|\\.|.`)

// An arrayWidth measures an array, cell by cell.
type arrayWidth struct {
	before  float64 // the width of what precedes it on its line
	columns []float64
	column  int
}

func (a *arrayWidth) closeCell(width float64) {
	if a.column == len(a.columns) {
		a.columns = append(a.columns, 0)
	}
	a.columns[a.column] = max(a.columns[a.column], width)
	a.column++
}

// visibleWidth estimates the typeset width of a formula, in digits.
func visibleWidth(latex string) (width float64) {
	if len(latex) > 4*maxLaTeX {
		return float64(len(latex)) / 2
	}
	var open []*arrayWidth
	for _, m := range latexToken().FindAllStringSubmatch(latex, -1) {
		token := m[0]
		switch ends := strings.HasPrefix(token, `\end{`); {
		case strings.HasPrefix(token, `\begin{`):
			open, width = append(open, &arrayWidth{before: width}), 0
		case len(open) > 0 && (ends || token == "&" || strings.HasPrefix(token, `\\`)):
			a := open[len(open)-1]
			a.closeCell(width)
			if width = 0; token != "&" {
				a.column = 0
			}
			if ends {
				open, width = open[:len(open)-1], a.before+2*float64(len(a.columns)-1)
				for _, w := range a.columns {
					width += w
				}
			}
		case m[1] != "":
			width += 0.7*float64(max(len(m[1]), len(m[2]))) + 0.9
		case m[3] != "":
			width += 0.7*float64(len(m[3])) + 0.2
		case m[4]+m[5] != "":
			width += float64(utf8.RuneCountInString(m[4] + m[5]))
		default:
			width += symbolWidth(token)
		}
	}
	return width
}

func symbolWidth(token string) float64 {
	switch token {
	case " ", "{", "}", "_", "^", strongBreak, weakBreak, `\operatorname`, `\mathit`, `\mathbb`, `\mathrm`:
		return 0
	case `\;`, `\,`, `\ `, "[", "]":
		return 0.55
	case ",", "(", ")":
		return 0.85
	case "+", "-", "=", "<", `\oplus`, `\subseteq`:
		return 2.45
	case `\qquad`, `\longleftarrow`:
		return 4.3
	}
	if unicode.IsUpper(rune(token[0])) || token == "m" || token == "w" {
		return 1.6
	}
	return 1.1
}

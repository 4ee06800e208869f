package render

import (
	"regexp"
	"strings"
	"sync"
	"unicode/utf8"
)

// Browsers do not break formulas, so the printer marks where they may be broken.
const (
	strongBreak = "\x00" // between the entries of the outermost list
	weakBreak   = "\x01" // within an entry
)

func withoutBreaks(latex string) string {
	return strings.ReplaceAll(strings.ReplaceAll(latex, strongBreak, ""), weakBreak, "")
}

// wrap sets a formula in lines of about the given width. Long entries of a list
// get a line each. It returns "" if a part is far too wide.
func wrap(latex string, width int) string {
	if visibleWidth(latex) <= float64(width) {
		return withoutBreaks(latex)
	}
	entries := strings.Split(latex, strongBreak)
	lines := fill(entries, width, "")
	for _, entry := range entries {
		if visibleWidth(entry) > float64(width)/4 {
			lines = nil
			for _, entry := range entries {
				lines = append(lines, fill(strings.Split(entry, weakBreak), width, `\qquad {}`)...)
			}
			break
		}
	}
	for _, line := range lines {
		if visibleWidth(line) > 1.5*max(float64(width), lineWidth) {
			return ""
		}
	}
	if len(lines) == 1 {
		return withoutBreaks(latex)
	}
	// The braces keep a line's opening bracket from being read as an optional argument.
	return `\begin{array}{l} {}` + withoutBreaks(strings.Join(lines, ` \\[2pt] \;{}`)) + ` \end{array}`
}

func fill(pieces []string, width int, indent string) []string {
	lines, used := []string{""}, 0.0
	for _, piece := range pieces {
		w := visibleWidth(piece)
		if used > 0 && used+w > float64(width) {
			lines, used = append(lines, indent), visibleWidth(indent)
		}
		lines[len(lines)-1] += piece
		used += w
	}
	return lines
}

var latexToken = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`\\(?:begin|end)\{\w+\}(?:\{[lrc|]+\})?|\\[td]?frac\{(\d+)\}\{(\d+)\}|[_^]\{(\w+)\}|\\text\{([^}]*)\}|\\[a-zA-Z]+|\\.|.`)
})

// visibleWidth estimates the typeset width of a formula's widest row, in digits.
func visibleWidth(latex string) (widest float64) {
	width := 0.0
	for _, m := range latexToken().FindAllStringSubmatch(latex, -1) {
		switch token := m[0]; {
		case token == `\\`:
			width = 0
		case m[1] != "":
			width += 0.7*float64(max(len(m[1]), len(m[2]))) + 0.9
		case m[3] != "" || m[4] != "":
			width += 0.7*float64(len(m[3])) + float64(utf8.RuneCountInString(m[4]))
		case token == `\qquad`:
			width += 4
		case token == "+" || token == "-" || token == "=" || token == "&":
			width += 2.4
		case !strings.Contains(" {}"+strongBreak+weakBreak, token) && !strings.HasPrefix(token, `\math`) && !strings.HasPrefix(token, `\begin`) && !strings.HasPrefix(token, `\end`):
			width++
		}
		widest = max(widest, width)
	}
	return widest
}

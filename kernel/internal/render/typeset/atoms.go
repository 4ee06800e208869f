package typeset

import "strings"

// A class decides the space around an atom, as in TeX.
type class int

const (
	ordinary class = iota
	operator       // ∑, lcm
	binary
	relation
	opening
	closing
	punctuation

	// These do not count as neighbours.
	space
	allowBreak
	newLine
)

// An atom is a part of a formula, already set.
type atom struct {
	html  string
	class class
	width int // in characters, roughly
	extra int // the lines that it takes beyond one
}

const thinSpace = "\u202f" // it does not break

// spaced returns the atoms with the spaces that belong between them.
func spaced(atoms []atom, script bool) []atom {
	result := make([]atom, 0, len(atoms))
	previous, explicit := opening, false
	for _, a := range atoms {
		if a.class >= space {
			result, explicit = append(result, a), explicit || a.class == space
			if a.class == newLine {
				previous = opening
			}
			continue
		}
		if a.class == binary && previous != ordinary && previous != closing {
			a.class = ordinary // the sign of a number
		}
		if gap := between(previous, a.class, script); gap != "" && !explicit {
			result = append(result, atom{html: gap, class: space, width: 1})
		}
		result, previous, explicit = append(result, a), a.class, false
	}
	return result
}

func between(left, right class, script bool) string {
	switch {
	case left == opening || right == closing || right == punctuation || left == relation && right == relation:
		return ""
	case left == operator && right <= operator, right == operator && (left == ordinary || left == closing):
		return thinSpace
	case !script && (left == binary || right == binary || left == relation || right == relation || left == punctuation):
		return " "
	}
	return ""
}

// pack makes one atom of a list.
func (p *parser) pack(atoms []atom) atom { return join(spaced(atoms, p.script)) }

func join(atoms []atom) (whole atom) {
	var b strings.Builder
	for _, a := range atoms {
		b.WriteString(a.html)
		whole.width, whole.extra = whole.width+a.width, max(whole.extra, a.extra)
	}
	whole.html = strings.ReplaceAll(b.String(), "</i><i>", "")
	return whole
}

// flow writes a whole formula, and keeps together what lies between two breaks.
func flow(atoms []atom) string {
	var b strings.Builder
	atoms = spaced(atoms, false)
	start := 0
	for i, a := range atoms {
		if a.class >= allowBreak {
			run := unbroken(atoms[start:i])
			b.WriteString(run)
			if start = i + 1; a.class == newLine {
				b.WriteString("<br>")
			} else if !strings.HasSuffix(run, " ") && start < len(atoms) && atoms[start].html != " " {
				b.WriteString("<wbr>")
			}
		}
	}
	return b.String() + unbroken(atoms[start:])
}

// widestRun is the most characters that are kept on one line. More would overrun a small window.
const widestRun = 80

// unbroken keeps atoms on one line. The spaces at their ends stay outside, where it may be broken.
func unbroken(atoms []atom) string {
	run := join(atoms)
	inner := strings.Trim(run.html, " ")
	if len(atoms) < 2 || run.width > widestRun || inner == "" {
		return run.html
	}
	return strings.Replace(run.html, inner, span("white-space:nowrap", inner), 1)
}

func span(style, html string) string { return `<span style="` + style + `">` + html + "</span>" }

// unseen writes a sign that the layout makes needless. It shows where styles are stripped, and is copied and read aloud.
func unseen(text string) string { return span("font-size:0", text) }

// enclosed returns an atom with the unseen brackets that it needs on one line.
func enclosed(a atom) string {
	if a.width <= 1 || strings.Trim(a.html, "0123456789") == "" {
		return a.html
	}
	return unseen("(") + a.html + unseen(")")
}

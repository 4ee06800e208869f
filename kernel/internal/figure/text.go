package figure

import (
	"fmt"
	"html"
	"strings"
	"unicode"
)

// Text is a line of words and mathematics. Between dollar signs, letters are
// italic, "-" is a minus sign, and ^ and _ raise and lower one character or a
// {group}: "the corner $x_1^{12}y$". A backslash makes the next character
// literal and upright.
type Text string

// Textf formats markup. Wrap strings that come from the user in [Plain] or [Variable].
func Textf(format string, args ...any) Text { return Text(fmt.Sprintf(format, args...)) }

// Plain is s with no character taken as markup.
func Plain(s string) Text {
	return Text(strings.NewReplacer(`\`, `\\`, `$`, `\$`).Replace(s))
}

// Number is an integer or a fraction of any type, with a true minus sign.
func Number(n any) Text { return Plain(strings.ReplaceAll(fmt.Sprint(n), "-", "−")) }

// Tuple is a vector in parentheses.
func Tuple[T any](entries []T) Text { return "(" + List(entries) + ")" }

// List is numbers with commas between them.
func List[T any](entries []T) Text {
	parts := make([]string, len(entries))
	for i, e := range entries {
		parts[i] = string(Number(e))
	}
	return Text(strings.Join(parts, ", "))
}

// Variable is a name in italics, with its final digits lowered.
func Variable(name string) Text { return Text("$" + variable(name) + "$") }

func variable(name string) string {
	stem := strings.TrimRight(name, "0123456789")
	index := name[len(stem):]
	if index == "" || stem == "" {
		stem, index = name, ""
	} else {
		stem, index = strings.TrimSuffix(stem, "_"), "_{"+index+"}"
	}
	return strings.NewReplacer(`\`, `\\`, `$`, `\$`, `_`, `\_`, `^`, `\^`, `{`, `\{`, `}`, `\}`).Replace(stem) + index
}

// Monomial is a product of powers of variables. The exponents may be integers of any type.
func Monomial[T any](names []string, exponents []T) Text {
	s := ""
	for i, name := range names {
		switch e := fmt.Sprint(exponents[i]); e {
		case "0":
		case "1":
			s += variable(name)
		default:
			s += variable(name) + "^{" + e + "}"
		}
	}
	if s == "" {
		return "1"
	}
	return Text("$" + s + "$")
}

// A Font says how text is set.
type Font struct {
	Size  float64 // 0 means 13
	Color Color   // "" means Ink
	Bold  bool
	Halo  bool // clears a margin, for text that stands on lines
}

func (f Font) size() float64 {
	if f.Size == 0 {
		return 13
	}
	return f.Size
}

// A run is a stretch of text in one style. Level 1 is raised and −1 lowered.
type run struct {
	text   string
	italic bool
	level  int
}

const scriptScale = 0.72

func (t Text) runs() []run {
	var runs []run
	var math, literal, group bool
	level := 0
	for _, r := range string(t) {
		switch {
		case literal:
		case r == '\\':
			literal = true
			continue
		case r == '$':
			math, level, group = !math, 0, false
			continue
		case math && r == '^':
			level = 1
			continue
		case math && r == '_':
			level = -1
			continue
		case r == '{' && level != 0 && !group:
			group = true
			continue
		case r == '}' && group:
			level, group = 0, false
			continue
		case math && r == '-':
			r = '−'
		}
		next := run{string(printable(r)), math && !literal && unicode.IsLetter(r), level}
		if last := len(runs) - 1; last >= 0 && runs[last].italic == next.italic && runs[last].level == level {
			runs[last].text += next.text
		} else {
			runs = append(runs, next)
		}
		if literal = false; !group {
			level = 0
		}
	}
	return runs
}

// printable replaces the characters that XML forbids.
func printable(r rune) rune {
	if unicode.IsControl(r) || r == 0xfffe || r == 0xffff {
		return ' '
	}
	return r
}

// Words is t without markup, as in "x1^2y", for alternative text.
func (t Text) Words() string {
	var b strings.Builder
	level := 0
	for _, r := range t.runs() {
		if r.level == 1 && level != 1 {
			b.WriteByte('^')
		}
		level = r.level
		b.WriteString(r.text)
	}
	return b.String()
}

// Width estimates the width of t in pixels. The reader's fonts are unknown, so
// it errs on the wide side.
func (t Text) Width(f Font) float64 {
	width := 0.0
	for _, r := range t.runs() {
		scale := f.size()
		if r.level != 0 {
			scale *= scriptScale
		}
		for _, c := range r.text {
			width += scale * advance(c)
		}
	}
	if f.Bold {
		return 1.12 * width
	}
	return width
}

// advance is the width of a character, in ems, in the widest common serif face.
func advance(r rune) float64 {
	switch {
	case strings.ContainsRune(" .,:;'|/·ijl", r):
		return 0.33
	case strings.ContainsRune("()[]⟨⟩-!ftIJ", r):
		return 0.4
	case strings.ContainsRune("rsz", r):
		return 0.52
	case strings.ContainsRune("acegovxy", r):
		return 0.6
	case strings.ContainsRune("mwMW…", r) || r >= 0x2e80:
		return 1
	case unicode.IsUpper(r):
		return 0.78
	case unicode.IsLetter(r) || unicode.IsDigit(r):
		return 0.64
	}
	return 0.84
}

// extent is the width and height of the box that t fills.
func (t Text) extent(f Font) Point {
	height := 1.05
	for _, r := range t.runs() {
		if r.level != 0 {
			height = 1.3
		}
	}
	return Point{t.Width(f), height * f.size()}
}

// spans writes the content of an SVG text element.
func (t Text) spans(size float64) string {
	var b strings.Builder
	shift := 0.0
	for _, r := range t.runs() {
		attributes := ""
		if r.italic {
			attributes += ` font-style="italic"`
		}
		if r.level != 0 {
			attributes += ` font-size="` + num(scriptScale*size) + `"`
		}
		if want := size * [...]float64{0.22, 0, -0.38}[r.level+1]; want != shift {
			attributes += ` dy="` + num(want-shift) + `"`
			shift = want
		}
		if attributes == "" {
			b.WriteString(html.EscapeString(r.text))
		} else {
			b.WriteString("<tspan" + attributes + ">" + html.EscapeString(r.text) + "</tspan>")
		}
	}
	return b.String()
}

// wrap breaks t into lines of at most the given width, at newlines and at
// spaces outside mathematics.
func (t Text) wrap(f Font, width float64) []Text {
	var lines []Text
	for paragraph := range strings.Lines(string(t)) {
		var line, word Text
		for piece := range strings.FieldsFuncSeq(paragraph, func(r rune) bool { return r != '\u00a0' && unicode.IsSpace(r) }) {
			word += " " + Text(piece)
			bare := strings.NewReplacer(`\\`, "", `\$`, "").Replace(string(word))
			if strings.Count(bare, "$")%2 == 1 {
				continue
			}
			if line != "" && (line+word).Width(f) > width {
				lines, line = append(lines, line[1:]), ""
			}
			line, word = line+word, ""
		}
		if line += word; line != "" {
			lines = append(lines, line[1:])
		}
	}
	return lines
}

// balance wraps t into lines of about equal length, so that the last is no stray word.
func (t Text) balance(f Font, width float64) []Text {
	lines := t.wrap(f, width)
	for narrower := width * 0.95; len(lines) > 1 && narrower > width/2; narrower *= 0.95 {
		tighter := t.wrap(f, narrower)
		if len(tighter) > len(lines) {
			break
		}
		lines = tighter
	}
	return lines
}

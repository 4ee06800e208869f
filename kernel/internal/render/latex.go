package render

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// greek lists the commands of the letters from α to ω; ς and ο have none of their own.
var greek = []string{
	"alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
	"xi", "", "pi", "rho", "varsigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
}

// mathSymbols holds what cannot stand in \text, where LaTeX and MathJax read escapes differently.
var mathSymbols = map[rune]string{
	'\\': `\backslash`, '{': `\{`, '}': `\}`, '$': `\$`, '#': `\#`, '%': `\%`, '&': `\&`, '_': `\_`, '^': `\hat{\ }`, '~': `{\sim}`,
	'<': `{<}`, '>': `{>}`, '|': `{|}`, '≤': `{\le}`, '≥': `{\ge}`, '≠': `{\ne}`, '∈': `{\in}`, '∉': `{\notin}`, '−': `{-}`,
	'·': `{\cdot}`, '×': `{\times}`, '→': `{\to}`, '←': `{\gets}`, '∞': `\infty`, '⟨': `\langle`, '⟩': `\rangle`, '…': `\ldots`,
	'∩': `{\cap}`, '∪': `{\cup}`, '⊆': `{\subseteq}`, '⊂': `{\subset}`, '≡': `{\equiv}`, '≈': `{\approx}`, '∅': `\emptyset`,
	'∂': `\partial`, '±': `{\pm}`, '⊕': `{\oplus}`, '↦': `{\mapsto}`, '✓': `\checkmark`, 'ο': `o`,
}

// symbolCommand returns the math-mode form of a character that needs one, or "".
func symbolCommand(c rune) string {
	switch {
	case mathSymbols[c] != "":
		return mathSymbols[c]
	case 'α' <= c && c <= 'ω':
		return `\` + greek[c-'α']
	case strings.ContainsRune("ΓΔΘΛΞΠΣΥΦΨΩ", c):
		name := greek[c-'Α']
		return `\` + strings.ToUpper(name[:1]) + name[1:]
	case 'Α' <= c && c <= 'Ω' && c != 0x3a2: // the other capitals look like Latin ones
		return `\mathrm{` + string("AB..EZH.IK.MN.O.P..T..X.."[c-'Α']) + "}"
	case '₀' <= c && c <= '₉':
		return "{}_" + string('0'+c-'₀')
	}
	if i := slices.Index([]rune("⁰¹²³⁴⁵⁶⁷⁸⁹"), c); i >= 0 {
		return "{}^" + string(rune('0'+i))
	}
	return ""
}

// wordsInMath writes any text so that it stays text in math mode.
func wordsInMath(s string) string {
	var b strings.Builder
	inText := false
	for _, c := range s {
		if unicode.IsControl(c) {
			c = ' '
		}
		switch command := symbolCommand(c); {
		case command != "" && inText:
			b.WriteString("}" + command + " ")
			inText = false
		case command != "":
			b.WriteString(command + " ")
		case !inText:
			b.WriteString(`\text{` + string(c))
			inText = true
		default:
			b.WriteRune(c)
		}
	}
	if inText {
		b.WriteByte('}')
	}
	return b.String()
}

// VariableLaTeX typesets a name: x1 and x_1 get a subscript, and alpha is Greek.
func VariableLaTeX(name string) string {
	stem, index, _ := strings.Cut(name, "_")
	if stem == "" || index == "" || strings.Contains(index, "_") {
		stem = strings.TrimRight(name, "0123456789")
		index = name[len(stem):]
	}
	if index == "" {
		return lettersLaTeX(stem)
	}
	return lettersLaTeX(stem) + "_{" + lettersLaTeX(index) + "}"
}

func lettersLaTeX(s string) string {
	plain := !strings.ContainsFunc(s, func(c rune) bool { return c >= utf8.RuneSelf || c == '_' })
	switch {
	case !plain:
		return "{" + strings.TrimSpace(wordsInMath(s)) + "}"
	case len(s) == 1 || strings.Trim(s, "0123456789") == "":
		return s
	case slices.Contains(greek, s):
		return `{\` + s + "}"
	}
	return `\mathit{` + s + "}"
}

package typeset

import (
	"strings"
	"sync"
	"unicode/utf8"
)

// vocabulary lists, by class, each token followed by what it shows.
var vocabulary = map[class]string{
	ordinary: `\alpha α \beta β \gamma γ \delta δ \epsilon ε \varepsilon ε \zeta ζ \eta η \theta θ \vartheta ϑ \iota ι \kappa κ
		\lambda λ \mu μ \nu ν \xi ξ \pi π \varpi ϖ \rho ρ \varrho ϱ \sigma σ \varsigma ς \tau τ \upsilon υ \phi φ \varphi φ \chi χ
		\psi ψ \omega ω \Gamma Γ \Delta Δ \Theta Θ \Lambda Λ \Xi Ξ \Pi Π \Sigma Σ \Upsilon Υ \Phi Φ \Psi Ψ \Omega Ω
		\infty ∞ \emptyset ∅ \varnothing ∅ \partial ∂ \nabla ∇ \ell ℓ \aleph ℵ \hbar ℏ \Re ℜ \Im ℑ \wp ℘ \Bbbk 𝕜 \imath ı
		\forall ∀ \exists ∃ \nexists ∄ \neg ¬ \lnot ¬ \top ⊤ \bot ⊥ \angle ∠ \triangle △ \square □ \Box □ \checkmark ✓
		\ldots … \dots … \dotsc … \cdots ⋯ \dotsb ⋯ \vdots ⋮ \ddots ⋱ \prime ′ ' ′ \sharp ♯ \flat ♭ \dagger †
		\backslash \ \$ $ \# # \% % \& & \_ _ / / | | \vert | \| ‖ \Vert ‖`,
	operator: `\sum ∑ \prod ∏ \coprod ∐ \int ∫ \iint ∬ \oint ∮ \bigcup ⋃ \bigcap ⋂ \bigsqcup ⨆ \bigoplus ⨁ \bigotimes ⨂
		\bigwedge ⋀ \bigvee ⋁`,
	binary: `+ + - − * ∗ \pm ± \mp ∓ \cdot · \times × \div ÷ \ast ∗ \star ⋆ \circ ∘ \bullet • \cap ∩ \cup ∪ \sqcup ⊔ \sqcap ⊓
		\uplus ⊎ \setminus ∖ \smallsetminus ∖ \oplus ⊕ \ominus ⊖ \otimes ⊗ \odot ⊙ \wedge ∧ \land ∧ \vee ∨ \lor ∨
		\ltimes ⋉ \rtimes ⋊ \bmod mod \mod mod`,
	relation: `= = < < > > : : \lt < \gt > \le ≤ \leq ≤ \leqslant ⩽ \ge ≥ \geq ≥ \geqslant ⩾ \ne ≠ \neq ≠ \ll ≪ \gg ≫ \nleq ≰ \ngeq ≱
		\prec ≺ \succ ≻ \preceq ⪯ \succeq ⪰ \equiv ≡ \approx ≈ \sim ∼ \simeq ≃ \cong ≅ \ncong ≇ \propto ∝ \coloneqq ≔
		\in ∈ \notin ∉ \ni ∋ \subset ⊂ \supset ⊃ \subseteq ⊆ \supseteq ⊇ \subsetneq ⊊ \supsetneq ⊋ \nsubseteq ⊈
		\mid ∣ \nmid ∤ \parallel ∥ \perp ⊥ \vdash ⊢ \models ⊨ \triangleleft ◁ \trianglelefteq ⊴
		\to → \rightarrow → \gets ← \leftarrow ← \leftrightarrow ↔ \mapsto ↦ \longmapsto ⟼ \longrightarrow ⟶ \longleftarrow ⟵
		\longleftrightarrow ⟷ \Rightarrow ⇒ \Leftarrow ⇐ \Leftrightarrow ⇔ \Longrightarrow ⟹ \implies ⟹ \Longleftarrow ⟸
		\Longleftrightarrow ⟺ \iff ⟺ \hookrightarrow ↪ \hookleftarrow ↩ \twoheadrightarrow ↠ \rightsquigarrow ⇝ \leadsto ⇝
		\uparrow ↑ \downarrow ↓ \nearrow ↗ \searrow ↘`,
	opening:     `( ( [ [ \{ { \lbrace { \lbrack [ \langle ⟨ \lfloor ⌊ \lceil ⌈ \lvert | \lVert ‖ \llbracket ⟦`,
	closing:     `) ) ] ] \} } \rbrace } \rbrack ] \rangle ⟩ \rfloor ⌋ \rceil ⌉ \rvert | \rVert ‖ \rrbracket ⟧ ! !`,
	punctuation: `, , ; ; \colon :`,
}

// functions are the commands that show their own name, upright.
const functions = `arccos arcsin arctan arg cos cosh cot deg det dim exp gcd hom inf ker lg lim liminf limsup ln log max min sin sinh sup tan tanh`

var spaces = map[string]string{
	`\,`: thinSpace, `\thinspace`: thinSpace, `\:`: " ", `\>`: " ", `\;`: " ", `\ `: " ", "\\\n": " ", "~": "\u00a0",
	`\enspace`: "\u2002", `\quad`: "\u2003", `\qquad`: "\u2003\u2003",
}

// symbols holds the tokens that take no argument. Their text is not yet escaped.
var symbols = sync.OnceValue(func() map[string]atom {
	all := map[string]atom{}
	for class, list := range vocabulary {
		for pairs := strings.Fields(list); len(pairs) > 0; pairs = pairs[2:] {
			all[pairs[0]] = atom{html: pairs[1], class: class}
		}
	}
	for name := range strings.FieldsSeq(functions) {
		all[`\`+name] = atom{html: name, class: operator}
	}
	for token, text := range spaces {
		all[token] = atom{html: text, class: space}
	}
	return all
})

// shown makes an atom of a symbol. Text fonts draw angle brackets much like round ones,
// and a semigroup must not look like a vector.
func (symbol atom) shown() atom {
	symbol.width, symbol.html = utf8.RuneCountInString(symbol.html), Escape(symbol.html)
	if symbol.html == "⟨" || symbol.html == "⟩" {
		symbol.html = span("font-family:math,DejaVu Math TeX Gyre,serif;line-height:0", symbol.html)
	}
	return symbol
}

type accentMarks struct{ combining, alone string }

var accents = map[string]accentMarks{
	`\hat`: {"\u0302", "^"}, `\widehat`: {"\u0302", "^"}, `\tilde`: {"\u0303", "~"}, `\widetilde`: {"\u0303", "~"},
	`\bar`: {"\u0304", "_"}, `\dot`: {"\u0307", "."}, `\ddot`: {"\u0308", ".."}, `\check`: {"\u030c", "ˇ"}, `\breve`: {"\u0306", "˘"},
	`\acute`: {"\u0301", "´"}, `\grave`: {"\u0300", "`"}, `\vec`: {"\u20d7", "→"}, `\overrightarrow`: {"\u20d7", "⟶"},
}

// delimiterSizes are in per cent.
var delimiterSizes = map[string]int{`\big`: 120, `\Big`: 160, `\bigg`: 200, `\Bigg`: 240}

// textTags gives the element for each command of text mode.
var textTags = map[string]string{
	`\text`: "", `\textrm`: "", `\textsf`: "", `\textnormal`: "", `\mbox`: "", `\textit`: "i", `\emph`: "i", `\textbf`: "b", `\texttt`: "samp",
}

// A font says how letters and digits are set. The zero font is that of variables.
type font struct {
	upright bool
	tag     string
	// Unicode has alphabets for mathematics, with gaps for the letters that it had before.
	capitalA, smallA, zero rune
	older                  map[rune]rune
}

var fonts = map[string]font{
	`\mathit`: {}, `\mathrm`: {upright: true}, `\mathsf`: {upright: true}, `\mathtt`: {upright: true, tag: "samp"},
	`\mathbf`: {upright: true, tag: "b"}, `\boldsymbol`: {tag: "b"},
	`\mathbb`:   {upright: true, capitalA: '𝔸', smallA: '𝕒', zero: '𝟘', older: map[rune]rune{'C': 'ℂ', 'H': 'ℍ', 'N': 'ℕ', 'P': 'ℙ', 'Q': 'ℚ', 'R': 'ℝ', 'Z': 'ℤ'}},
	`\mathfrak`: {upright: true, capitalA: '𝔄', smallA: '𝔞', older: map[rune]rune{'C': 'ℭ', 'H': 'ℌ', 'I': 'ℑ', 'R': 'ℜ', 'Z': 'ℨ'}},
	`\mathcal`:  calligraphic, `\mathscr`: calligraphic,
}

var calligraphic = font{upright: true, capitalA: '𝒜', older: map[rune]rune{'B': 'ℬ', 'E': 'ℰ', 'F': 'ℱ', 'H': 'ℋ', 'I': 'ℐ', 'L': 'ℒ', 'M': 'ℳ', 'R': 'ℛ'}}

func (f font) character(c rune) rune {
	switch {
	case f.older[c] != 0:
		return f.older[c]
	case f.capitalA != 0 && 'A' <= c && c <= 'Z':
		return f.capitalA + c - 'A'
	case f.smallA != 0 && 'a' <= c && c <= 'z':
		return f.smallA + c - 'a'
	case f.zero != 0 && '0' <= c && c <= '9':
		return f.zero + c - '0'
	}
	return c
}

// set makes an atom of a letter, a number or a sign.
func (f font) set(text string, letter bool) atom {
	a := words(strings.Map(f.character, text), f.tag)
	if letter && !f.upright {
		a.html = "<i>" + a.html + "</i>"
	}
	return a
}

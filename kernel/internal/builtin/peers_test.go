package builtin

import (
	"strings"
	"testing"
)

func TestPeerNames(t *testing.T) {
	checkFails(t, [2]string{"gb(1)", "Macaulay2 | groebner(I)"}, [2]string{"NumericalSemigroup(3, 5)", "GAP | semigroup(3, 5)"},
		[2]string{"FrobeniusNumberOfNumericalSemigroup(1)", "frobenius(S)"}, [2]string{"AperyList(1)", "apery(S, m)"}, [2]string{"res(1)", "resolution(S)"})
}

func TestPeersPageIsCurrent(t *testing.T) {
	var b strings.Builder
	b.WriteString(`<!-- Generated from the table of names that the error messages use. -->
# Coming from another system

Type a name that you know, and the error tells you ours. [Files](files.md) shows how to export a value to each system.

| gbkernel | ` + strings.Join(peers[:], " | ") + " |\n" + strings.Repeat("| --- ", len(peers)+1) + "|\n")
	for _, s := range synonyms {
		if name, _, isCall := strings.Cut(s.ours, "("); isCall && functions[name] == nil {
			t.Errorf("%s is no built-in", s.ours)
		}
		b.WriteString("| `" + s.ours + "` |")
		for _, names := range s.theirs {
			if names != "" {
				b.WriteString(" `" + strings.ReplaceAll(names, " ", "`, `") + "`")
			}
			b.WriteString(" |")
		}
		b.WriteString("\n")
	}
	checkGenerated(t, "peers.md", b.String())
}

func TestHelpFindsItsTopic(t *testing.T) {
	checkShows(t, [2]string{`str(help("lex")) == str(help("ring")) == str(help("rings"))`, "True"})
	checkFails(t, [2]string{"ring?", "ring QQ[x, y]"}, [2]string{"help(syzygies)", `help("syzygies")`}, [2]string{`help("grobner")`, "did you mean groebner"})
}

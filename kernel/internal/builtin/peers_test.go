package builtin_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestPeerNames(t *testing.T) {
	builtintest.CheckFails(t, [2]string{"gb(1)", "Macaulay2 | groebner(I)"}, [2]string{"NumericalSemigroup(3, 5)", "GAP | semigroup(3, 5)"},
		[2]string{"FrobeniusNumberOfNumericalSemigroup(1)", "frobenius(S)"}, [2]string{"AperyList(1)", "apery_list(S, m)"},
		[2]string{"IsFreeNumericalSemigroup(1)", "is_free(S)"}, [2]string{"ConductorOfIdealOfNumericalSemigroup(1)", "conductor(S)"}, [2]string{"res(1)", "resolution(S)"})
}

func TestPeersPageIsCurrent(t *testing.T) {
	var b strings.Builder
	b.WriteString(`<!-- Generated from the table of names that the error messages use. -->
# Coming from another system

Type a name that you know, and the error tells you ours. [Files](files.md) shows how to export a value to each system.

| gbkernel | ` + strings.Join(builtin.Peers[:], " | ") + " |\n" + strings.Repeat("| --- ", len(builtin.Peers)+1) + "|\n")
	for _, s := range builtin.AllSynonyms() {
		if name, _, isCall := strings.Cut(s.Ours, "("); isCall && !slices.Contains(builtintest.NewSession().Library.Names(), name) {
			t.Errorf("%s is no built-in", s.Ours)
		}
		b.WriteString("| `" + s.Ours + "` |")
		for _, names := range s.Theirs() {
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
	builtintest.CheckShows(t, [2]string{`str(help("lex")) == str(help("ring")) == str(help("rings"))`, "True"})
	builtintest.CheckFails(t, [2]string{"ring?", "ring QQ[x, y]"}, [2]string{"help(modules)", `help("modules")`}, [2]string{`help("grobner")`, "did you mean groebner"})
}

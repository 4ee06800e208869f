package builtin

import (
	"maps"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/internal/lazy"
)

// Peers are the systems whose names users may bring with them.
var Peers = [...]string{"Singular", "Macaulay2", "GAP", "Sage", "4ti2, Normaliz, gfan"}

// A Synonym is one of our calls, with the names that each peer has for it, separated by spaces.
type Synonym struct {
	Ours                                   string
	Singular, Macaulay2, GAP, Sage, Others string
}

// Theirs lists the names in the order of [Peers].
func (s Synonym) Theirs() [len(Peers)]string {
	return [...]string{s.Singular, s.Macaulay2, s.GAP, s.Sage, s.Others}
}

var synonyms = map[*Topic][]Synonym{}

// Synonyms adds to the hints for unknown names, and to docs/peers.md.
func (t *Topic) Synonyms(list []Synonym) { synonyms[t] = append(synonyms[t], list...) }

// AllSynonyms lists the synonyms, topic by topic.
func AllSynonyms() (all []Synonym) {
	for _, t := range slices.SortedFunc(maps.Keys(synonyms), byRank) {
		all = append(all, synonyms[t]...)
	}
	return all
}

// gapSuffix matches what GAP's long names add to its short ones, as in IsFreeNumericalSemigroup.
var gapSuffix = lazy.Regexp(`(Of|In|WRT)?(Numerical|Affine)Semigroups?(WRTElement)?$`)

// peerHint names our call for a name of another system, or returns "".
func peerHint(name string) string {
	short, synonyms := gapSuffix().ReplaceAllString(name, ""), AllSynonyms()
	for _, form := range []string{name, short, strings.TrimSuffix(strings.TrimSuffix(short, "OfIdeal"), "OfElement")} {
		for _, s := range synonyms {
			for i, names := range s.Theirs() {
				if slices.Contains(strings.Fields(names), form) {
					return "that is its name in " + Peers[i] + ", and here you write " + s.Ours
				}
			}
		}
	}
	return ""
}

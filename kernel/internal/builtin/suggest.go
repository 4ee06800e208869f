package builtin

import (
	"cmp"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var (
	hints   []func() map[string]string
	listers = map[reflect.Type]string{}
)

// Hints says, for names that users try and that are none here, what to write instead.
func Hints(advice map[string]string) { LateHints(func() map[string]string { return advice }) }

// LateHints is [Hints] for a table that is built only when a name is unknown.
func LateHints(advice func() map[string]string) { hints = append(hints, advice) }

func hintFor(name string) string {
	for _, advice := range slices.Backward(hints) {
		if hint := advice()[name]; hint != "" {
			return hint
		}
	}
	return ""
}

// ListedBy names the call that lists what a T holds, for one who tries to loop over it or index it.
func ListedBy[T any](call string) { listers[reflect.TypeFor[T]()] = call }

// Lister names a call that lists what v holds, or returns "".
func (*Library) Lister(v interp.Value) string { return listers[reflect.TypeOf(v)] }

// ringHint points to a value whose ring has that variable, as a toric ideal's has x1.
func ringHint(t *interp.Thread, name string) string {
	for _, owner := range t.Globals.Names() {
		if r := RingIn(t.Globals.Get(owner), 0); r != nil && r.Index(name) >= 0 {
			return "it is a variable of the ring of " + owner + ", which use(" + owner + ") makes current"
		}
	}
	return ""
}

// Suggest says what an unknown name may stand for, or returns "".
func (l *Library) Suggest(t *interp.Thread, name string) string {
	if factors := split(name, t.Globals.Variables); len(factors) > 1 {
		return "did you mean " + strings.Join(factors, "*") + "?"
	}
	if hint := cmp.Or(ringHint(t, name), hintFor(name), peerHint(name)); hint != "" {
		return hint
	}
	if name == "ring" {
		return `a ring is declared as ring QQ[x, y]; see help("rings")`
	}
	if list, _ := Topics(); slices.ContainsFunc(list, func(t *Topic) bool { return t.Name == name }) {
		hint := `for the topic, write help("` + name + `")`
		if near := interp.Nearest(name, t.Names()); near != "" {
			return "did you mean " + near + "? Or, " + hint
		}
		return hint
	}
	stem := strings.TrimRight(name, "0123456789")
	switch {
	case stem != name && slices.Contains(t.Globals.Variables, stem):
		return "did you mean " + stem + "^" + name[len(stem):] + "?"
	case stem == "e" && name != stem:
		return "for a power of ten, write 10^" + name[1:]
	case utf8.RuneCountInString(stem) > 1:
		return ""
	case l.ring == nil:
		return "assign to it first, or declare it as a variable, as in ring QQ[x, y]"
	}
	return "the current ring is " + l.ring.String()
}

// split writes name as a run of variables, if it is one.
func split(name string, variables []string) []string {
	const longest = 100
	if len(name) > longest {
		return nil
	}
	runs := map[int][]string{0: {}} // by the length that they spell
	for i := range len(name) {
		if run, ok := runs[i]; ok {
			for _, v := range variables {
				if strings.HasPrefix(name[i:], v) && runs[i+len(v)] == nil {
					runs[i+len(v)] = append(slices.Clone(run), v)
				}
			}
		}
	}
	return runs[len(name)]
}

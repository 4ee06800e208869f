package builtin

import (
	"cmp"
	"maps"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// pythonHints say how to do here what a name does in Python.
var pythonHints = map[string]string{
	"sort":         "write L = sorted(L)",
	"reverse":      "write L = reversed(L)",
	"copy":         "write list(L)",
	"insert":       "write L = L[:i] + [v] + L[i:]",
	"remove":       "write L.pop(L.index(v))",
	"add":          "a set is a list here, so write L.append(v)",
	"dict":         "there are no dictionaries; use a list of pairs",
	"map":          "write [f(v) for v in L]",
	"filter":       "write [v for v in L if f(v)]",
	"next":         "write [v for v in L if f(v)][0], or a loop with break",
	"combinations": "write [(L[i], L[j]) for j in range(len(L)) for i in range(j)]",
	"format":       `to build text, write "a" + str(b)`,
	"repr":         "write str(v)",
	"prod":         "write product(L)",
	"comb":         "write binomial(n, k)",
	"int":          "floor(x) and ceil(x) give integers",
	"round":        "write floor(x + 1/2)",
	"float":        "all numbers here are exact",
	"sqrt":         "all numbers here are rational, so compare squares",
	"inf":          "write infinity",
	"pow":          "write a^b",
	"divmod":       "write (a // b, a % b)",
	"mod":          "write a % b",
}

// Lister names a call that lists what v holds, or returns "".
func (*Library) Lister(v interp.Value) string {
	switch v.(type) {
	case generated:
		return "generators(I)"
	case *poly.Poly:
		return "terms(f)"
	case *semigroup.Numerical:
		return "generators(S) or small_elements(S)"
	case *affine.Semigroup:
		return "generators(S)"
	}
	return ""
}

// ringHint points to a value whose ring has that variable, as a toric ideal's has x1.
func ringHint(t *interp.Thread, name string) string {
	for _, owner := range slices.Sorted(maps.Keys(t.Globals.Values)) {
		if v, ok := t.Globals.Values[owner].(hasRing); ok && v.Ring().Index(name) >= 0 {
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
	if hint := cmp.Or(ringHint(t, name), pythonHints[name], peerHint(name)); hint != "" {
		return hint
	}
	if name == "ring" {
		return `a ring is declared as ring QQ[x, y]; see help("rings")`
	}
	if list, _ := topics(); slices.ContainsFunc(list, func(t *topic) bool { return t.name == name }) && interp.Nearest(name, t.Names()) == "" {
		return `for the topic, write help("` + name + `")`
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

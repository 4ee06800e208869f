package general

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	// How to do here what a name does in Python.
	builtin.Hints(map[string]string{
		"next":        "write [v for v in L if f(v)][0], or a loop with break",
		"repr":        "write str(v)",
		"prod":        "write product(L)",
		"comb":        "write binomial(n, k)",
		"float":       "all numbers here are exact; round(x, 5) prints as a decimal",
		"inf":         "write infinity",
		"pow":         "write a^b",
		"divmod":      "write (a // b, a % b)",
		"mod":         "write a % b, which for a polynomial and an ideal is the normal form",
		"Counter":     "write tally(L)",
		"defaultdict": "write d = {}, and then d.get(k, 0) or d.setdefault(k, [])",
		"frozenset":   "write set(L), which can be a key",
		"powerset":    "write subsets(L)",
		"itertools":   "combinations, permutations and cartesian_product are built in",
		"math":        "floor, gcd, factorial and the like are built in",
	})
	topic.Synonyms([]builtin.Synonym{
		{Ours: "len(L)", Singular: "size", Macaulay2: "length", GAP: "Length Size", Sage: "len"},
	})
}

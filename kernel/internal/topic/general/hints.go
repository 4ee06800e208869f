package general

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	// How to do here what a name does in Python.
	builtin.Hints(map[string]string{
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
	})
	topic.Synonyms([]builtin.Synonym{
		{Ours: "len(L)", Singular: "size", Macaulay2: "length", GAP: "Length Size", Sage: "len"},
	})
}

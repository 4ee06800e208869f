package main

import "fmt"

func init() { register("fan", "720 cones", 0.5, fan(minors(6))) }

// fan compares the initial ideals, one for each maximal cone.
func fan(s system) workload {
	return workload{
		title: "Gröbner fan of " + s.name, rival: "gfan `_bases`", summary: count("cones"),
		ours: gbkernel(each("[]", initialIdeal), "%sfor J in initial_ideals(groebner_fan(I)): print(generators(J))", s.ideal(0, "grevlex")),
		theirs: job{
			program: "gfan", args: fixed("_bases"), file: "input.gfan", input: fmt.Sprintf("Q[%s]\n{%s}\n", s.names(), s.list()),
			read: within(`(\{[^{}]*})`, each("{}", initialIdeal)),
		},
	}
}

package main

import "fmt"

func init() {
	register("frobenius", "69477759", 0.1, frobenius(2206733, 2386379, 2440211, 2687999, 2835839, 3243917, 3472877, 3547433, 3623419, 3865193))
	register("frobenius-large", "5820516808", 2, alone("Frobenius number of 10 generators near 10^7",
		"frobenius(<10000019, 10234567, 10987651, 11358023, 12469141, 13580257, 14691373, 15802469, 16913587, 18024691>)"))
	register("genus", "103246", 0.1, genus(22))
	register("genus-40", "774614284", 10, alone("count of the semigroups of genus 40", "count_by_genus(40)"))
}

func frobenius(generators ...int) workload {
	list := join(generators, ", ")
	return workload{
		title: "Frobenius number of ⟨" + list + "⟩", rival: "GAP numericalsgps", summary: itself,
		ours:   gbkernel(each("\n", vector), "frobenius(<%s>)", list),
		theirs: gap("FrobeniusNumber(NumericalSemigroup(" + list + "))"),
	}
}

// genus has both sides build the list, as the peer cannot count without it.
func genus(g int) workload {
	return workload{
		title: fmt.Sprintf("list of the semigroups of genus %d", g), rival: "GAP numericalsgps", summary: itself,
		ours:   gbkernel(each("\n", vector), "len(semigroups_of_genus(%d))", g),
		theirs: gap(fmt.Sprintf("Length(NumericalSemigroupsWithGenus(%d))", g)),
	}
}

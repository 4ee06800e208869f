package main

import (
	"fmt"
	"strconv"
)

func init() {
	register("genus-37", "178158289", 0.5, genusCount(37))
	register("complete-intersections", "955", 0.2, completeIntersections(201))
}

// genusCount races a program named seeds, which takes the genus and prints "n37=178158289 …".
func genusCount(g int) workload {
	read := each("\n", vector)
	return workload{
		title: fmt.Sprintf("count of the semigroups of genus %d", g), rival: "Bras-Amorós's seeds algorithm", summary: itself,
		ours:   gbkernel(read, "count_by_genus(%d)", g),
		theirs: job{program: "seeds", args: fixed(strconv.Itoa(g)), file: "input.txt", read: within(`n\d+=(\d+)`, read)},
	}
}

// completeIntersections has both sides build the list.
func completeIntersections(f int) workload {
	return workload{
		title: fmt.Sprintf("complete intersections with Frobenius number %d", f), rival: "GAP numericalsgps", summary: itself,
		ours:   gbkernel(each("\n", vector), `len(semigroups_with_frobenius(%d, kind="complete-intersection"))`, f),
		theirs: gap(fmt.Sprintf("Length(CompleteIntersectionNumericalSemigroupsWithFrobeniusNumber(%d))", f)),
	}
}

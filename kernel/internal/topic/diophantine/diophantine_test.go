package diophantine_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestDiophantineLargeEntries(t *testing.T) {
	builtintest.CheckShows(t,
		[2]string{"hilbert_basis([[1, 10^9, -1, -10^9]])", "[(0, 1, 0, 1), (0, 1, 1000000000, 0), (1, 0, 1, 0), (1000000000, 0, 0, 1)]"},
		[2]string{"minimal_solutions([[1, -1, 1, -1], [1, 1, -1, -1]], [10^10, 2*10^10])", "[(15000000000, 5000000000, 0, 0)]"},
		[2]string{"minimize([1/2, 1/3], [[1, 1]], [10^30]) == (0, 10^30)", "True"},
	)
}

func TestAffineConversions(t *testing.T) {
	builtintest.CheckShows(t,
		[2]string{"<(1, 2)>", "semigroup([(1, 2)])"},
		[2]string{"semigroup([2, 3], torsion=[5])", "semigroup([(2,), (3,)], torsion=[5])"},
		[2]string{"<3, 5> == <(3,), (5,), (8,)>", "True"},
		[2]string{"<(1, 0), (1, 1)> <= <(1, 0), (0, 1)>", "True"},
		[2]string{"apery(<3, 5>, extremal_rays(<3, 5>))", "[0, 5, 10]"},
		[2]string{"is_pointed(<(0, 0), (1, 2)>)", "True"},
	)
	builtintest.CheckFails(t,
		[2]string{"factorizations(<(1, 0), (-1, 0)>, (0, 0))", "not pointed"},
		[2]string{"factorizations(<(1, 0), (1, 1), (1, 2)>, (10^9, 10^9))", "limit"},
		[2]string{"apery(<(1, 0), (1, 1)>, [(1, 0)])", "do not span | (1, 1)"},
		[2]string{"minimize([-1, 0], [[1, -1]], [1])", "unbounded"},
		[2]string{"plot(<(1, 0), (1, 1)>, window=[(0, 0), (500, 5)])", "500 steps"},
	)
}

func TestDiophantineStepsKeepTheValue(t *testing.T) {
	calls := []string{"is_pointed(<(0, 0), (1, 2), (-2, -4)>)", "is_pointed(<(0, 0)>)", "(3, 0) in <(2, 0), (1, 1)>", "(0, 0) in <(1, 1)>",
		"apery(<(3, 0), (1, 1), (0, 2)>)", "apery(<(0, 0)>)"}
	for _, system := range []string{"[[2, 3, -4]], [1]", "[[2]], [1]", "[[1, 2]], [0]", "[[0]], [0]", "[[1, 2], [1, -1]], [3, 0], mod=[4, 0]"} {
		for _, method := range []string{"None", `"dickson"`, `"dickson-farkas"`, `"one-equation"`, `"exhaustive"`} {
			calls = append(calls, "minimal_solutions("+system+", method="+method+")")
		}
		for _, method := range []string{"None", `"farkas"`, `"conti-traverso"`} {
			calls = append(calls, "natural_solution("+system+", method="+method+")")
		}
	}
	for _, call := range calls {
		if got, err := builtintest.Run(t, "explain("+call+") == ("+call+")"); err != nil || !strings.HasSuffix(got, ".\nTrue") {
			t.Errorf("explain(%s) gave %s (error %v)", call, got, err)
		}
	}
}

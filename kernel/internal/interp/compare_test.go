package interp

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"testing"
)

// Each ladder ascends, and the values on one rung are equal.
var ladders = [][][]string{
	{
		{"-infinity"}, {"-10^30"}, {"-2^63", "-2^62 * 2"}, {"1 - 2^63"}, {"-1/2", "-0.5"}, {"0", "False", "2^64 - 2^64"}, {"1/10^30"},
		{"1", "True", "3/3"}, {"2^63 - 1"}, {"2^63 - 1/2"}, {"2^63", "2^64 / 2"}, {"infinity", "1 - -infinity"},
	},
	{{`""`}, {`"B"`}, {`"a"`, `'a'`}, {`"ab"`, `"a" + "b"`}, {`"b"`}, {`"é"`}, {`"∈"`}},
	{{"[]", "range(5, 1, 0)"}, {"[0]", "range(0, 1, 1)", "range(0, 7, 1)"}, {"[0, 1]"}, {"[0, 1, 2]", "range(0, 1, 3)"}, {"range(0, 1, 4)"}, {"range(0, 2, 2)"}, {"[1]"}},
}

// checkOrder holds all six comparisons to one order, which is therefore total.
func checkOrder(t *testing.T, a, b string, order int) {
	t.Helper()
	check(t, fmt.Sprintf("a = %s; b = %s; [a < b, a <= b, a == b, a != b, a >= b, a > b]", a, b),
		list([]string{truth(order < 0), truth(order <= 0), truth(order == 0), truth(order != 0), truth(order >= 0), truth(order > 0)}))
}

func TestComparisonsAreATotalOrder(t *testing.T) {
	random := seeded()
	for _, ladder := range ladders {
		for i := range ladder {
			for j := range ladder {
				checkOrder(t, pick(random, ladder[i]...), pick(random, ladder[j]...), cmp.Compare(i, j))
			}
		}
	}
}

func TestSequencesCompareLikeWords(t *testing.T) {
	random := seeded()
	for range 2000 {
		ladder, write := pick(random, ladders...), pick(random, list, tuple)
		lowest := random.IntN(len(ladder) - 1) // two rungs alone, so that prefixes often agree
		var rungs [2][]int
		var entries [2][]string
		for side := range 2 {
			for range random.IntN(4) {
				rung := lowest + random.IntN(2)
				rungs[side], entries[side] = append(rungs[side], rung), append(entries[side], pick(random, ladder[rung]...))
			}
		}
		checkOrder(t, write(entries[0]), write(entries[1]), slices.Compare(rungs[0], rungs[1]))
	}
}

func TestKindsThatDifferAreUnequalAndUnordered(t *testing.T) {
	kinds := []string{"1", `"1"`, "[1]", "(1,)", "None", "range"}
	for _, a := range kinds {
		for _, b := range kinds {
			if a != b {
				check(t, fmt.Sprintf("a = %s; b = %s; a == b; a < b", a, b), "False; "+TypeError)
			}
		}
	}
}

func TestAChainIsItsLinks(t *testing.T) {
	random := seeded()
	for range 500 {
		left, holds := random.IntN(3), true
		program := strconv.Itoa(left)
		for range 1 + random.IntN(3) {
			op, right := pick(random, "<=", "!=", ">"), random.IntN(3)
			holds = holds && map[string]bool{"<=": left <= right, "!=": left != right, ">": left > right}[op]
			program, left = fmt.Sprint(program, " ", op, " ", right), right
		}
		check(t, program, truth(holds))
	}
	check(t, "2 < 1 < 1/0; 0 and 1/0; 3 or 1/0; [] or 4", "False; 0; 3; 4")
}

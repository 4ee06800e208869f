package kernel_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

// A long sum is read by a way of its own, unless a term stands in brackets.
func TestAWrittenSumIsTheSumOfItsTerms(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	pick := func(choices ...string) string { return choices[random.IntN(len(choices))] }
	run := func(program string) string {
		var out strings.Builder
		err := kernel.NewSession().Evaluate(t.Context(), program, kernel.Output{Stdout: &out})
		if err != nil {
			kind, _, _ := strings.Cut(err.Error(), " ")
			return kind
		}
		return out.String()
	}
	for range 300 {
		sum := pick("", "-") + "x"
		for range 17 + random.IntN(4) {
			sum += pick(" + ", " - ", "+", "-") + pick("", "", "3*", "0*", "7", "12 ", "1/3*", "4/6", "18446744073709551617*") + pick("x", "y", "z_1", "x^2", "y ^ 3", "x^0")
			for range random.IntN(3) {
				sum += pick("*", " * ", " ") + pick("x", "y^2", "z_1")
			}
		}
		sum += pick("", "", " + 5", " - 1/7", " + x^4294967295*x", " + w", " + x^2^2", " + x**2", " + x/2", " + 0.5x", " + x(y + 1)", " + 2^3", " + x if False else y", " + 1/0")
		setting := pick("ring QQ[x, y, z_1]", "ring QQ[z_1, y, x] order lex", "ring GF(7)[x, y, z_1]", "ring QQ[[x, y, z_1]]",
			"ring QQ(y)[x, z_1]", "ring QQ[x, y, z_1]; y = 2", "ring QQ[x, y, z_1]; y = x + 1", "ring QQ[x, y, z_1]; y = x", "ring QQ[y]; ring QQ[x, z_1]")
		frame := pick("f = %s\nprint(f)", "print(%s)", "print([%s, 1])", "print(%s == 0)", "def g(y): return %s # why\nprint(g(x), g(3))", "print(%s # more\n + x)", "print(%s\n + x)")
		got, want := run(setting+"\n"+fmt.Sprintf(frame, sum)), run(setting+"\n"+fmt.Sprintf(frame, "(0*x) + "+sum))
		if got != want {
			t.Fatalf("after %s, %s gives\n%s\nand term by term\n%s", setting, fmt.Sprintf(frame, sum), got, want)
		}
	}
}

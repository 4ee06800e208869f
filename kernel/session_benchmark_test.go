package kernel_test

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

func benchmarkCell(b *testing.B, code string) {
	for b.Loop() {
		if _, err := evaluate(b.Context(), kernel.NewSession(), code); err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkLoop(b *testing.B) {
	benchmarkCell(b, "s = 0\nfor i in range(10^6): s += i*i % 7")
}

// BenchmarkLongPolynomial reads a polynomial with terms in no order, and prints it.
func BenchmarkLongPolynomial(b *testing.B) {
	for _, megabytes := range []int{1, 10} {
		b.Run(fmt.Sprintf("%dMB", megabytes), func(b *testing.B) {
			random := rand.New(rand.NewPCG(1, 1))
			var code strings.Builder
			for code.WriteString("ring QQ[x, y, z]\n1"); code.Len() < megabytes*1e6; {
				fmt.Fprintf(&code, " - %d*x^%d*y^%d*z^%d", random.IntN(1e6), random.IntN(1000), random.IntN(1000), random.IntN(1000))
			}
			benchmarkCell(b, code.String())
		})
	}
}

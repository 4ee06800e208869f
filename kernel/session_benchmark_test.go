package kernel_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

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

// BenchmarkInterrupt interrupts long work at two moments, and reports the longer
// wait. Work that ends before the first is a failure, since it measures nothing.
func BenchmarkInterrupt(b *testing.B) {
	paths, err := filepath.Glob("testdata/interrupts/*.gb")
	if err != nil || len(paths) == 0 {
		b.Fatal("there are no programs", err)
	}
	for _, path := range paths {
		b.Run(filepath.Base(path), func(b *testing.B) { interruptEach(b, path) })
	}
}

func interruptEach(b *testing.B, path string) {
	data, err := os.ReadFile(path)
	if err != nil {
		b.Fatal(err)
	}
	definitions, programs, _ := strings.Cut(strings.TrimSpace(string(data)), "\n\n")
	for program := range strings.SplitSeq(programs, "\n") {
		b.Run(strings.ReplaceAll(program, "/", ":"), func(b *testing.B) {
			var longest time.Duration
			for i, delay := range []time.Duration{300 * time.Millisecond, 1200 * time.Millisecond} {
				ctx, cancel := context.WithTimeout(b.Context(), delay)
				deadline, _ := ctx.Deadline()
				err := kernel.NewSession().Evaluate(ctx, definitions+"\n"+program, kernel.Output{})
				longest = max(longest, time.Since(deadline))
				if cancel(); (i == 0 || err != nil) && !strings.HasPrefix(fmt.Sprint(err), "Interrupted") {
					b.Fatalf("it ended with %v", err)
				}
			}
			b.ReportMetric(0, "ns/op")
			b.ReportMetric(float64(longest.Milliseconds()), "ms-to-stop")
		})
	}
}

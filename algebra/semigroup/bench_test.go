package semigroup

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"
)

// spread returns count generators between low and twice that.
func spread(count int, low *big.Int) []*big.Int {
	random := rand.New(rand.NewPCG(uint64(count), 1))
	gens := make([]*big.Int, count)
	for i := range gens {
		n := new(big.Int)
		for n.BitLen() < low.BitLen()+32 {
			n.Lsh(n, 32).Add(n, num(int64(random.Uint32())))
		}
		gens[i] = add(low, mod(n, low))
	}
	return gens
}

func BenchmarkInvariants(b *testing.B) {
	apery := func(method Method) func(*Numerical) {
		return func(s *Numerical) { must(s.AperyWith(ctx, s.gens[0], Options{Method: method})) }
	}
	tasks := map[string]func(*Numerical){
		"frobenius":  func(s *Numerical) { must(s.Frobenius(ctx)) },
		"betti":      func(s *Numerical) { must(s.BettiElements(ctx)) },
		"delta":      func(s *Numerical) { must(s.DeltaSet(ctx)) },
		"catenary":   func(s *Numerical) { must(s.CatenaryDegree(ctx)) },
		"tame":       func(s *Numerical) { must(s.TameDegree(ctx)) },
		"denumerant": func(s *Numerical) { must(s.Denumerant(ctx, power(10, 12, 0))) },
		"groebner":   apery(Groebner),
		"order":      apery(AperyOrder),
	}
	for _, c := range []struct {
		task          string
		count, digits int
	}{
		{"frobenius", 10, 7}, {"frobenius", 1000, 5}, {"frobenius", 3, 100}, {"frobenius", 4, 100}, {"frobenius", 6, 12},
		{"betti", 10, 5}, {"delta", 8, 3}, {"catenary", 8, 4}, {"tame", 8, 4}, {"denumerant", 8, 4},
		{"groebner", 6, 3}, {"order", 6, 3},
	} {
		b.Run(fmt.Sprintf("%s/%d-near-1e%d", c.task, c.count, c.digits), func(b *testing.B) {
			gens := spread(c.count, power(10, int64(c.digits), 0))
			for b.Loop() {
				tasks[c.task](must(New(ctx, gens)))
			}
		})
	}
}

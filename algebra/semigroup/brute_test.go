package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

var ctx = context.Background()

func must[T any](value T, err error) T { return polytest.Must(value, err) }

func of(gens ...int64) *Numerical { return must(New(ctx, lattice.NewVector(gens...))) }

func power(base, exponent, plus int64) *big.Int {
	return add(new(big.Int).Exp(num(base), num(exponent), nil), num(plus))
}

// same compares printed forms, so that big and machine integers can be mixed.
func same(t *testing.T, what, got, want any) {
	t.Helper()
	if g, w := plain(got), plain(want); g != w {
		t.Fatalf("%v: got %s, want %s", what, g, w)
	}
}

func plain(v any) string {
	switch v := v.(type) {
	case lattice.Vector:
		return fmt.Sprint([]*big.Int(v))
	case []lattice.Vector:
		parts := make([]string, len(v))
		for i, u := range v {
			parts[i] = plain(u)
		}
		return fmt.Sprint(parts)
	}
	return fmt.Sprint(v)
}

// samples returns semigroups with gcd 1, from at most size generators up to top.
func samples(seed uint64, count, size int, top int64) []*Numerical {
	random := rand.New(rand.NewPCG(seed, 1))
	var all []*Numerical
	for len(all) < count {
		gens := make([]int64, 2+random.IntN(size-1))
		for i := range gens {
			gens[i] = 2 + random.Int64N(top-1)
		}
		all = append(all, of(gens...).Primitive())
	}
	return all
}

// sieve marks the sums of gens up to last.
func sieve(gens []int64, last int64) []bool {
	in := make([]bool, last+1)
	in[0] = true
	for _, a := range gens {
		for n := a; n <= last; n++ {
			in[n] = in[n] || in[n-a]
		}
	}
	return in
}

// allSums lists the factorizations of n in lexicographic order, by trying everything.
func allSums(gens []int64, n int64) [][]int64 {
	if len(gens) == 1 {
		if n%gens[0] != 0 {
			return nil
		}
		return [][]int64{{n / gens[0]}}
	}
	var all [][]int64
	for k := range n/gens[0] + 1 {
		for _, z := range allSums(gens[1:], n-k*gens[0]) {
			all = append(all, slices.Concat([]int64{k}, z))
		}
	}
	return all
}

func valueOf(gens []*big.Int, z lattice.Vector) *big.Int {
	total := zero
	for i, k := range z {
		if k.Sign() < 0 {
			return num(-1)
		}
		total = add(total, mul(k, gens[i]))
	}
	return total
}

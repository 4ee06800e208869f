package semigroup

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func TestMinimalGenerators(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 500 {
		gens := make([]int64, 1+random.IntN(12))
		for i := range gens {
			gens[i] = 1 + random.Int64N(90)
		}
		var want []int64
		for _, a := range slices.Sorted(slices.Values(gens)) {
			if !sieve(want, a)[a] {
				want = append(want, a)
			}
		}
		same(t, gens, of(gens...).Generators(), want)
	}
}

func TestInvariantsAgainstSieve(t *testing.T) {
	for _, s := range append(samples(2, 400, 7, 45), of(1)) {
		gens := toWords(s.gens)
		in := sieve(gens, 7000)
		gaps, small, pf, fundamental := []int64{}, []int64{}, []int64{}, []int64{}
		f := int64(-1)
		for n := range int64(2100) {
			if in[n] {
				continue
			}
			gaps, f = append(gaps, n), n
			if !slices.ContainsFunc(gens, func(a int64) bool { return !in[n+a] }) {
				pf = append(pf, n)
			}
			if in[2*n] && in[3*n] {
				fundamental = append(fundamental, n)
			}
		}
		if f < 0 {
			pf = append(pf, f)
		}
		m := gens[0] + gens[len(gens)-1]
		var apery []int64
		for n := range f + m + 1 {
			if in[n] && n <= f+1 {
				small = append(small, n)
			}
			if in[n] && (n < m || !in[n-m]) {
				apery = append(apery, n)
			}
		}
		same(t, s, must(s.Frobenius(ctx)), f)
		same(t, s, must(s.Genus(ctx)), len(gaps))
		same(t, s, must(s.Gaps(ctx)), gaps)
		same(t, s, must(s.SmallElements(ctx)), small)
		same(t, s, must(s.PseudoFrobenius(ctx)), pf)
		same(t, s, must(s.FundamentalGaps(ctx)), fundamental)
		same(t, s, must(s.Apery(ctx, num(m))), apery)
		same(t, s, must(FromGaps(ctx, lattice.NewVector(gaps...))), s)
		wide, _, _ := newWideTable(ctx, s.gens)
		same(t, s, wide.wide, must(s.residues(ctx)).words)
	}
}

func TestMembershipByEveryRoute(t *testing.T) {
	for _, s := range samples(3, 60, 5, 60) {
		in, floor := sieve(toWords(s.gens), 300), 0
		pair, pairFloor := sieve(toWords(s.gens[:min(2, len(s.gens))]), 300), 0
		for n, want := range in {
			if want {
				floor = n
			}
			if pair[n] {
				pairFloor = n
			}
			for _, z := range []lattice.Vector{must(s.Factorization(ctx, num(n))), must(searchFactorization(ctx, s.gens, num(n)))} {
				if (z != nil) != want || want && !equal(valueOf(s.gens, z), num(n)) {
					t.Fatalf("%v: %d has the factorization %v", s, n, z)
				}
			}
			same(t, s, must(s.Contains(ctx, num(n))), want)
			same(t, s, must(s.Floor(ctx, num(n))), floor)
			if len(s.gens) > 1 {
				same(t, s, must(floorOfPair(ctx, s.gens[0], s.gens[1], num(n))), pairFloor)
			}
		}
	}
}

func TestShapeAgainstTable(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 1))
	for _, s := range samples(4, 60, 3, 30000) {
		shaped, table := fromMinimal(s.gens), must(s.residues(ctx))
		same(t, s, must(shaped.outline(ctx)).largest(), table.max)
		same(t, s, must(shaped.outline(ctx)).sum(), table.sum())
		same(t, s, must(shaped.Type(ctx)), len(must(table.maximal(ctx, s.gens))))
		for range 5 {
			n := num(random.Int64N(table.max.Int64() + 1))
			same(t, s, must(shaped.Contains(ctx, n)), table.contains(n))
			same(t, s, must(shaped.Floor(ctx, div(n, num(20)))), must(s.Floor(ctx, div(n, num(20)))))
		}
	}
}

func TestFactorizationsByEveryRoute(t *testing.T) {
	for _, s := range samples(5, 150, 6, 30) {
		for n := int64(0); n < 130; n += 13 {
			want := allSums(toWords(s.gens), n)
			same(t, s, must(s.Factorizations(ctx, num(n))), want)
			searched := must(s.searchFactorizations(ctx, num(n)))
			slices.SortFunc(searched, lattice.Vector.Compare)
			same(t, s, searched, want)
			same(t, s, must(s.Denumerant(ctx, num(n))), len(want))
			same(t, s, must(coefficient(ctx, s.gens, num(n))), len(want))
		}
	}
}

func TestDenumerantOfHugeNumbers(t *testing.T) {
	for i, s := range samples(6, 30, 3, 100) {
		n := power(10, 40, int64(i))
		same(t, s, must(coefficient(ctx, s.gens, n)), must(s.Denumerant(ctx, n)))
	}
}

// Roberts's formula gives the Frobenius number of an arithmetic progression, whose
// continued fraction is one long run.
func TestHundredDigits(t *testing.T) {
	a, d := power(10, 100, 1), num(7)
	s := must(New(ctx, []*big.Int{a, add(a, d), add(a, add(d, d))}))
	f := add(mul(div(sub(a, two), two), a), mul(d, sub(a, one)))
	same(t, s, must(s.Frobenius(ctx)), f)

	s = must(New(ctx, []*big.Int{power(3, 210, 2), power(7, 119, 0), power(11, 97, 4)}))
	for _, x := range must(s.PseudoFrobenius(ctx)) {
		same(t, "a pseudo-Frobenius number", must(s.Denumerant(ctx, x)), 0)
		for _, a := range s.gens {
			n := add(x, a)
			same(t, "the value", valueOf(s.gens, must(s.Factorization(ctx, n))), n)
			n = mul(n, num(5))
			same(t, "the count", len(must(s.Factorizations(ctx, n))), must(s.Denumerant(ctx, n)))
		}
	}
}

// Multiplicities above the number of lanes, with steps of every kind of cycle.
func TestRoundInLanes(t *testing.T) {
	random := rand.New(rand.NewPCG(16, 1))
	for range 40 {
		m := 6 * (80 + random.Int64N(500))
		s := of(m, m+m/2, 2*m+6*random.Int64N(m), m+2+2*random.Int64N(m), 5*m-1, 7*m+1)
		wide, _, _ := newWideTable(ctx, s.gens)
		same(t, s, must(fromMinimal(s.gens).residues(ctx)).words, wide.wide)
	}
}

func TestFloorOfHugeNumbers(t *testing.T) {
	s := must(New(ctx, []*big.Int{power(3, 42, 2), power(7, 24, 0), power(11, 20, 4)}))
	n := power(10, 24, 0)
	want := zero
	for rest := n; rest.Sign() >= 0; rest = sub(rest, s.gens[2]) {
		want = larger(want, add(sub(n, rest), must(floorOfPair(ctx, s.gens[0], s.gens[1], rest))))
	}
	same(t, s, must(s.Floor(ctx, n)), want)
	for _, s := range samples(17, 10, 5, 60) {
		for n := int64(0); n < 200; n += 23 {
			same(t, s, must(s.bisectFloor(ctx, num(n))), must(s.Floor(ctx, num(n))))
		}
	}
}

package census

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"
)

var whole = Shard{0, 1}

// The counts of Bras-Amorós, by genus.
var counts = []uint64{1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857, 4806, 8045,
	13467, 22464, 37396, 62194, 103246, 170963, 282828, 467224, 770832, 1270267, 2091030, 3437839, 5646773,
	9266788, 15195070, 24896206, 40761087, 66687201, 109032500, 178158289}

func TestCount(t *testing.T) {
	for genus, want := range counts {
		if got, err := countInLanes(t.Context(), genus, whole, 1+genus%3); got != want || err != nil {
			t.Errorf("genus %d: got %d, %v; want %d", genus, got, err, want)
		}
	}
}

// check fails unless gens are minimal, with that Apéry list and genus, and returns the Frobenius number.
func check(t *testing.T, genus int, gens, apery []int64) int {
	t.Helper()
	in := make([]bool, 3*genus+2)
	in[0] = true
	for _, a := range gens {
		if in[a] {
			t.Fatalf("%v is not minimal", gens)
		}
		for n := int(a); n < len(in); n++ {
			in[n] = in[n] || in[n-int(a)]
		}
	}
	gaps, frobenius, least := 0, -1, make([]int64, gens[0])
	for n, element := range slices.Backward(in) {
		if element {
			least[n%len(least)] = int64(n)
		} else {
			gaps, frobenius = gaps+1, max(frobenius, n)
		}
	}
	if gaps != genus || !slices.Equal(apery, least) || !slices.IsSorted(gens) {
		t.Fatalf("genus %d lists %v with the Apéry list %v", genus, gens, apery)
	}
	return frobenius
}

// There are as many as there should be, so it is enough that they are distinct and of that genus.
func TestEachShardListsWhatItCounts(t *testing.T) {
	for genus, want := range counts[:18] {
		for _, shards := range []int{1, 3} {
			seen := map[string]bool{}
			for i := range shards {
				left, _ := Count(t.Context(), genus, Shard{i, shards})
				err := Each(t.Context(), genus, Shard{i, shards}, func(gens, apery []int64) bool {
					check(t, genus, gens, apery)
					seen[fmt.Sprint(gens)] = true
					left--
					return true
				})
				if left != 0 || err != nil {
					t.Fatalf("genus %d, shard %d of %d: the count is off by %d; %v", genus, i, shards, int64(left), err)
				}
			}
			if uint64(len(seen)) != want {
				t.Errorf("genus %d in %d shards: got %d, want %d", genus, shards, len(seen), want)
			}
		}
	}
}

func TestShardsAreEven(t *testing.T) {
	const genus, shards = 30, 8
	var parts []uint64
	var total uint64
	for i := range shards {
		part, _ := Count(t.Context(), genus, Shard{i, shards})
		parts, total = append(parts, part), total+part
	}
	if total != counts[genus] || slices.Max(parts) > total/shards*11/10 {
		t.Errorf("the shards are %v, with sum %d", parts, total)
	}
}

// Whole counts cannot reach the large genera, whose sets pass a word. There, pieces are listed and counted.
func TestPiecesOfTheLargestGenus(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	list, listed := stems(MaxGenus), uint64(0)
	for range 300 {
		of, pieces := list[random.IntN(len(list))], 0
		s := &search{stem: of, ctx: t.Context(), limit: 200}
		s.visit = func(p piece) bool {
			fine, want := *s, uint64(0)
			fine.limit = 1
			fine.visit = func(p piece) bool {
				gens, apery := fine.elements(p).describe(of.frobenius, nil, make([]int64, MaxGenus+1))
				if f := check(t, MaxGenus, gens, apery); f != of.frobenius {
					t.Fatalf("%v has the Frobenius number %d, not %d", gens, f, of.frobenius)
				}
				want++
				return true
			}
			fine.split(p)
			if got := s.count(p.open, p.open.size(), p.missing); got != want {
				t.Fatalf("%v: counted %d, listed %d", of, got, want)
			}
			pieces, listed = pieces+1, listed+want
			return pieces < 3
		}
		s.run()
	}
	if listed < 1000 {
		t.Errorf("only %d semigroups were listed", listed)
	}
}

// The counts for the multiplicities 3 and 4 are known in closed form.
func TestSmallMultiplicitiesOfLargeGenera(t *testing.T) {
	for genus := 60; genus <= MaxGenus; genus++ {
		var got [5]int
		for _, of := range stems(genus) {
			if of.first == 3 || of.first == 4 {
				newSearch(t.Context(), of, whole, func(s *search, p piece) bool {
					got[of.first] += int(s.count(p.open, p.open.size(), p.missing))
					return true
				}).run()
			}
		}
		if got[3] != genus/3+1 || got[4] != genus*(genus+6)/12 {
			t.Errorf("genus %d: got %v", genus, got[3:])
		}
	}
}

func TestStopping(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	visits := 0
	if err := Each(ctx, MaxGenus, whole, func(_, _ []int64) bool { visits++; return visits < 5 }); err != nil || visits != 5 {
		t.Errorf("a stopped walk made %d visits; %v", visits, err)
	}
	if Each(ctx, MaxGenus, whole, func(_, _ []int64) bool { cancel(); return true }) == nil {
		t.Error("a cancelled walk gave no error")
	}
	if _, err := Count(ctx, MaxGenus, whole); err == nil {
		t.Error("a cancelled count gave no error")
	}
}

func BenchmarkGenus37(b *testing.B) {
	for b.Loop() {
		if count, _ := Count(b.Context(), 37, whole); count != counts[37] {
			b.Fatal(count)
		}
	}
}

package tree

import (
	"context"
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"
)

// The counts of Bras-Amorós, by genus.
var counts = []uint64{1, 1, 2, 4, 7, 12, 23, 39, 67, 118, 204, 343, 592, 1001, 1693, 2857, 4806, 8045,
	13467, 22464, 37396, 62194, 103246, 170963, 282828, 467224, 770832, 1270267, 2091030, 3437839, 5646773}

func TestCount(t *testing.T) {
	for genus, want := range counts {
		if got, err := Count(t.Context(), genus, 0, 1); got != want || err != nil {
			t.Errorf("genus %d: got %d, %v; want %d", genus, got, err, want)
		}
	}
}

func TestList(t *testing.T) {
	for genus, want := range counts[:20] {
		var got uint64
		if err := List(t.Context(), genus, func([]int64) { got++ }); got != want || err != nil {
			t.Errorf("genus %d: got %d, %v; want %d", genus, got, err, want)
		}
	}
}

// There are as many as there should be, so it is enough that they are distinct and of that genus.
func TestListedGeneratorsAreMinimalAndOfTheGenus(t *testing.T) {
	for genus := range 16 {
		seen := map[uint64]bool{}
		err := List(t.Context(), genus, func(generators []int64) {
			members, minimal := uint64(1), true // up to 63, which is past every gap and generator
			for _, g := range slices.Sorted(slices.Values(generators)) {
				minimal = minimal && members>>g&1 == 0
				for shift := g; shift < 64; shift *= 2 {
					members |= members << shift
				}
			}
			if !minimal || seen[members] || bits.OnesCount64(^members) != genus {
				t.Fatalf("genus %d lists %v", genus, generators)
			}
			seen[members] = true
		})
		if err != nil {
			t.Fatal(err)
		}
	}
}

func TestShardsAreEven(t *testing.T) {
	const genus, shards = 30, 8
	var parts []uint64
	var total uint64
	for shard := range shards {
		part, _ := Count(t.Context(), genus, shard, shards)
		parts, total = append(parts, part), total+part
	}
	if total != counts[genus] || slices.Max(parts) > total/shards*11/10 {
		t.Errorf("the shards are %v, with sum %d", parts, total)
	}
}

// randomPath goes down from the ordinary semigroup of multiplicity m, and reports
// whether it reached the depth.
func (w *walker) randomPath(random *rand.Rand, m, depth int) bool {
	for d := range depth {
		n := &w.path[d]
		var children []int
		for x := n.conductor; x < n.conductor+n.multiplicity; x++ {
			if n.isGenerator(x) && (x == n.multiplicity) == (n.multiplicity < m) {
				children = append(children, x)
			}
		}
		if len(children) == 0 {
			return false
		}
		w.path[d+1].setChild(n, children[random.IntN(min(2, len(children)))], w.blocks)
	}
	return true
}

// Whole counts cannot reach the large genera, so subtrees there are counted twice.
func TestDeepSubtrees(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for m := 2; m <= 64; m++ {
		const depth = MaxGenus - 4
		w := newWalker(MaxGenus)
		if !w.randomPath(random, m, depth) {
			continue
		}
		var want uint64
		_ = w.walk(t.Context(), depth, func(d int) (bool, error) {
			if d == MaxGenus {
				want++
			}
			return d == MaxGenus, nil
		})
		if got := w.countSubtree(t.Context(), depth); got != want {
			t.Errorf("multiplicity %d: got %d, want %d", m, got, want)
		}
	}
}

func TestPortableTwin(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 300 {
		w := newWalker(MaxGenus)
		m := 2 + random.IntN(63)
		depth := m + random.IntN(MaxGenus-2-m)
		if !w.randomPath(random, m, depth+1) {
			continue
		}
		parent, x := &w.path[depth].d, w.path[depth+1].conductor-1
		var fast, portable numbers
		differ := remove(&fast, parent, x, m, w.blocks) ^ removePortable(&portable, parent, x, m, w.blocks)
		if fast != portable || differ<<(64-m) != 0 {
			t.Fatalf("multiplicity %d, genus %d, without %d: the twins differ", m, depth, x)
		}
	}
}

func TestCancel(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Count(ctx, MaxGenus, 0, 1); err == nil {
		t.Error("a cancelled count gave no error")
	}
}

func BenchmarkGenus35(b *testing.B) {
	for b.Loop() {
		if count, _ := Count(b.Context(), 35, 0, 1); count != 66687201 {
			b.Fatal(count)
		}
	}
}

package heap

import (
	"cmp"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestHeapAgreesWithSortedList(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for round := range 300 {
		var h Heap[int]
		var sorted []Entry[int]
		withTies := round%2 == 0
		if withTies {
			h.Tie = func(a, b int) bool { return a < b }
		}
		for range 200 {
			// Without a rule for ties, equal keys get equal values.
			e := Entry[int]{Key: random.Int64N(int64(1+round%20)) - 5}
			if e.Value = int(e.Key); withTies {
				e.Value = random.IntN(50)
			}
			switch move := random.IntN(5); {
			case move < 3 || len(sorted) == 0:
				h.Push(e.Key, e.Value)
				sorted = append(sorted, e)
			case move == 3:
				h.ReplaceTop(e.Key, e.Value)
				sorted[0] = e
			default:
				if got := h.Pop(); got != sorted[0].Value {
					t.Fatalf("round %d: popped %d from %v", round, got, sorted)
				}
				sorted = sorted[1:]
			}
			slices.SortFunc(sorted, func(a, b Entry[int]) int { return cmp.Or(cmp.Compare(a.Key, b.Key), a.Value-b.Value) })
			if h.Len() != len(sorted) || h.Len() > 0 && h.Top() != sorted[0].Value {
				t.Fatalf("round %d: the heap %v should hold %v", round, h.Entries, sorted)
			}
		}
		if h.Clear(); h.Len() != 0 {
			t.Fatal("a cleared heap is not empty")
		}
	}
}

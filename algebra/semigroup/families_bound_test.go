package semigroup

import (
	"math/big"
	"testing"
)

// A list is refused on a lower bound for its length, so the bound must never pass the true length.
func TestOversemigroupsAreNotRefusedTooEarly(t *testing.T) {
	for _, c := range []struct{ a, b, count int64 }{{2, 101, 51}, {3, 40, 154}, {5, 7, 28}, {7, 11, 419}} {
		s, err := New(t.Context(), []*big.Int{big.NewInt(c.a), big.NewInt(c.b)})
		if err != nil {
			t.Fatal(err)
		}
		all, err := s.Oversemigroups(t.Context())
		if err != nil || int64(len(all)) != c.count {
			t.Fatalf("%v has %d oversemigroups, want %d; error %v", s, len(all), c.count, err)
		}
		w, err := s.classes(t.Context(), "")
		if free := w.freeGaps(c.a * c.b); err != nil || 1<<free > c.count {
			t.Errorf("%v: the bound is 2^%d, error %v", s, free, err)
		}
	}
}

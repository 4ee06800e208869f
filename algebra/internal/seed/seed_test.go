package seed

import (
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestEveryPartOfTheInputCounts(t *testing.T) {
	seen := map[Seed]string{}
	add := func(r *poly.Ring, text string) {
		s := polytest.Must(Of(t.Context(), r, polytest.Parse(r, text)))
		if other, repeated := seen[s]; repeated || s != polytest.Must(Of(t.Context(), r, polytest.Parse(r, text))) {
			t.Errorf("%s in %v: the seed varies, or is that of %q", text, r, other)
		}
		seen[s] = text
	}
	for _, text := range []string{
		"x + 1", "x - 1", "y + 1", "x^2 + 1", "x, 1", "1, x", "x + 1/2", "x + 1/3", "x - 1/3", "x + 2^64", "x + 2^65",
		"(x + y + 1)^80 + x^81", "(x + y + 1)^80 + x^82", "(x + y + 1)^80 + x^81 + 1",
	} {
		add(polytest.Ring(0, "x y", poly.Lex()), text)
	}
	add(polytest.Ring(7, "x y", poly.Lex()), "x + 1")
	add(polytest.Ring(0, "x y", poly.Weights([]int64{1, 2})), "x + 1")
	add(polytest.Ring(0, "x y", poly.Weights([]int64{1, 3})), "x + 1")
}

func TestStreamsDiffer(t *testing.T) {
	seen := map[uint64]bool{}
	for n := range uint64(27) {
		seen[Seed{byte(n / 9)}.Stream(n/3%3, n%3).Uint64()] = true
	}
	if len(seen) != 27 {
		t.Errorf("27 streams begin in %d ways", len(seen))
	}
}

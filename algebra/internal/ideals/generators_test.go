package ideals

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

func sortedTexts(fs []*poly.Poly) (texts []string) {
	for _, f := range fs {
		texts = append(texts, f.String())
	}
	slices.Sort(texts)
	return texts
}

func TestPowersAreTheDistinctProductsOfAllWords(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for range 200 {
		r := polytest.RandomRing(random)
		var fs []*poly.Poly
		for range random.IntN(4) {
			fs = append(fs, polytest.Random(random, r, 2, 2))
		}
		fs = append(fs, polytest.Parse(r, "0, x, x + 1, x")[:random.IntN(5)]...)
		words := []*poly.Poly{r.One()}
		for k := range uint64(4) {
			want := slices.Compact(sortedTexts(words))
			if got := sortedTexts(polytest.Must(Power(ctx, r, fs, k))); !slices.Equal(got, want) {
				t.Fatalf("%s to the power %d: got %v, want %v", String(fs), k, got, want)
			}
			var longer []*poly.Poly
			for _, word := range words {
				for _, f := range fs {
					if product := polytest.Must(word.Mul(ctx, f)); !product.IsZero() {
						longer = append(longer, product)
					}
				}
			}
			words = longer
		}
	}
}

func TestOnlyPowersWithTooManyGeneratorsAreRefused(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Grevlex())
	// There are over 10^9 ways to choose, but only 8·50 + 1 products.
	power, err := Power(t.Context(), r, polytest.Parse(r, "1, x, x^2, x^3, x^4, x^5, x^6, x^7, x^8"), 50)
	if len(power) != 401 {
		t.Errorf("got %d generators (%v), want 401", len(power), err)
	}
	_, err = Power(t.Context(), r, polytest.Parse(r, "x, y, x + y"), 1<<20)
	if _, refused := errors.AsType[*work.LimitError](err); !refused {
		t.Errorf("got %v, want a limit", err)
	}
}

func TestString(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Grevlex())
	if got := String(nil) + String(polytest.Parse(r, "x^2, y")); got != "ideal(0)ideal(x^2, y)" {
		t.Errorf("got %s", got)
	}
}

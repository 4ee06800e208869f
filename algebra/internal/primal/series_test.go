package primal

import (
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// These boxes are shared among the cores. Pick's theorem gives the numerator.
func TestTheSeriesOfALargeTriangle(t *testing.T) {
	for _, sides := range [][2]int64{{2003, 1999}, {2000, 3000}} {
		a, b := sides[0], sides[1]
		rays := []exact.Vector{exact.Words([]int64{0, 0, 1}), exact.Words([]int64{a, 0, 1}), exact.Words([]int64{0, b, 1})}
		frame, _ := exact.FrameAmong(3, rays)
		f, err := Cone{Rays: rays, Facets: frame.Dual}.Series(t.Context(), exact.Unit(3, 2))
		if err != nil {
			t.Fatal(err)
		}
		border := a + b + int64(bignum.WordGCD(uint64(a), uint64(b)))
		inner := (a*b-border)/2 + 1
		for degree, want := range []int64{1, inner + border - 3, inner} {
			if got := f.Numerator[degree].Clamp(); got != want {
				t.Errorf("sides %v: the coefficient of degree %d is %d, want %d", sides, degree, got, want)
			}
		}
	}
}

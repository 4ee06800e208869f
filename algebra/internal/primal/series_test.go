package primal

import (
	"slices"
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

func TestASubdividedSeriesCountsThePoints(t *testing.T) {
	rays := []exact.Vector{exact.Words([]int64{197, 1, 0}), exact.Words([]int64{0, 189, 2}), exact.Words([]int64{3, 0, 83})}
	frame, _ := exact.FrameAmong(3, rays)
	f, err := Cone{Rays: rays, Facets: frame.Dual}.Series(t.Context(), exact.Words([]int64{1, 1, 1}))
	if inside, _ := lowPoint(t.Context(), frame); err != nil || inside.IsZero() || frame.Volume.Clamp() < dividedBox {
		t.Fatalf("the cone is not subdivided: %v", err)
	}
	series, _ := f.Expand(t.Context(), 700)
	for degree := int64(0); degree < 700; degree += 33 {
		var want int64
		for x := range degree + 1 {
			for y := range degree - x + 1 {
				point := exact.Words([]int64{x, y, degree - x - y})
				if !slices.ContainsFunc(frame.Dual, func(form exact.Vector) bool { return form.Dot(point).Sign() < 0 }) {
					want++
				}
			}
		}
		if got := series[degree].Clamp(); got != want {
			t.Errorf("degree %d has %d points, not %d", degree, want, got)
		}
	}
}

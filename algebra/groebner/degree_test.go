package groebner

import (
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestDegreeAndHilbertPolynomial(t *testing.T) {
	r := polytest.Ring(7, "x y z", poly.Lex())
	for _, c := range [][3]string{
		{"0", "1", "1/2*t^2 + 3/2*t + 1"},
		{"1", "0", "0"},
		{"x, y, z^2", "2", "0"},
		{"x^4 + y^4 + z^4", "4", "4*t - 2"},
		{"x^2, x*y", "1", "t + 2"},
		{"y - x^2, z - x^3", "3", "3*t + 1"},
		{"x - z^5, y - 1, z^6 - 1", "6", "6"},
	} {
		i := newIdeal(r, polytest.Parse(r, c[0]))
		degree, p := polytest.Must(i.Degree(t.Context())), polytest.Must(i.HilbertPolynomial(t.Context()))
		if degree.String() != c[1] || p.String() != c[2] {
			t.Errorf("%s: got %v and %v, want %s and %s", c[0], degree, p, c[1], c[2])
		}
	}
}

package multivariate

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestThreeWaysToAGCDAgree(t *testing.T) {
	random, evaluated, glanced := rand.New(rand.NewPCG(1, 1)), 0, 0
	for range 150 {
		r := polytest.RandomRing(random)
		e := engineOf(t.Context(), r.One())
		common := polytest.Random(random, r, 1+random.IntN(3), 2)
		f, g := e.mul(common, polytest.Random(random, r, 4, 2)), e.mul(common, polytest.Random(random, r, 4, 2))
		if f.IsZero() || g.IsZero() || len(occurring(f, g)) < 2 {
			continue
		}
		want := e.remainderGCD(f, g)
		if got := e.gcd(f, g); !got.Equal(want) || e.divide(got, common) == nil {
			t.Fatalf("%v and %v in %s: got %v, want %v", f, g, r, got, want)
		}
		if got := e.evaluatedGCD(f, g); got != nil {
			if evaluated++; !e.normal(got).Equal(want) {
				t.Fatalf("%v and %v in %s: evaluation gives %v, not %v", f, g, r, got, want)
			}
		}
		if e.evidentlyCoprime(f, g) {
			if glanced++; !want.IsConstant() {
				t.Fatalf("%v and %v in %s share %v", f, g, r, want)
			}
		}
	}
	if evaluated == 0 || glanced == 0 {
		t.Errorf("evaluation answered %d times, and the glance %d times", evaluated, glanced)
	}
}

// Over GF(2) the only point has all coordinates 1, where the common factor is constant on both axes.
func TestAFactorHiddenFromTheAxesIsFound(t *testing.T) {
	fs := polytest.Parse(polytest.Ring(2, "x y", poly.Lex()), "((x + 1)*(y + 1) + 1)*(x + y), ((x + 1)*(y + 1) + 1)*(x + y + 1)")
	if got := GCD(t.Context(), fs[0], fs[1]); got.String() != "x*y + x + y" {
		t.Errorf("got %v", got)
	}
}

func TestOrderByIsLexicographic(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	rows := make([][]int32, 200)
	for i := range rows {
		rows[i] = []int32{random.Int32N(7) - 3, random.Int32N(3) << 29, random.Int32N(50)}
	}
	var got [][]int32
	for _, i := range orderBy(t.Context(), rows, 0, 1, 2) {
		got = append(got, rows[i])
	}
	if slices.SortFunc(rows, slices.Compare); !slices.EqualFunc(got, rows, slices.Equal) {
		t.Errorf("got %v", got)
	}
}

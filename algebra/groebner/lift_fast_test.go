package groebner

import (
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func checkCofactors(t *testing.T, cofactors, generators []*poly.Poly, f *poly.Poly) {
	t.Helper()
	sum := f.Ring().Zero()
	for n, c := range cofactors {
		sum = polytest.Must(sum.Add(t.Context(), polytest.Must(c.Mul(t.Context(), generators[n]))))
	}
	if !sum.Equal(f) {
		t.Fatalf("the cofactors of %v in %v give %v", f, generators, sum)
	}
}

func TestLiftByF4(t *testing.T) {
	random := rand.New(rand.NewPCG(20, 1))
	for range 120 {
		r := polytest.Numbered([]uint64{0, 2, 32003, 1<<61 - 1}[random.IntN(4)], 3, poly.Grevlex())
		generators := make([]*poly.Poly, 2+random.IntN(3))
		for n := range generators {
			generators[n] = polytest.Random(random, r, 4, 3)
		}
		generators = slices.DeleteFunc(generators, (*poly.Poly).IsZero)
		basis := polytest.Must(newIdeal(r, generators).Basis(t.Context()))
		for _, f := range basis[:min(2, len(basis))] {
			checkCofactors(t, polytest.Must(liftByF4(t.Context(), generators, f)), generators, f)
		}
	}
}

func TestLiftTurnsToF4(t *testing.T) {
	r := polytest.Numbered(0, 5, poly.Grevlex())
	i := newIdeal(r, append(polytest.Katsura(r), r.Zero(), r.MustParse("x0*x1 - 7")))
	if _, err := i.liftByBuchberger(t.Context(), r.One(), textbookLiftBudget); err == nil {
		t.Fatal("the example is too easy")
	}
	checkCofactors(t, polytest.Must(i.Lift(t.Context(), r.One())), i.generators, r.One())
}

func TestLiftByF4PastAnUnluckyPrime(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Grevlex())
	generators := polytest.Parse(r, "x^200*y + 1, x^200*y + 8") // whose exponents are wide, too
	cofactors := polytest.Must(liftByF4(lifting.WithPrimes(t.Context(), 7), generators, r.One()))
	checkCofactors(t, cofactors, generators, r.One())

	r = polytest.Ring(7, "x y", poly.Grevlex())
	if _, err := liftByF4(t.Context(), polytest.Parse(r, "x*y + 1, x^2 + y"), r.One()); !errors.Is(err, f4.ErrNotMember) {
		t.Errorf("got %v", err)
	}
}

package multimodular

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func problem(r *poly.Ring, fs []*poly.Poly, traced bool) Problem {
	p := Problem{Ring: r, Generators: fs, Solve: func(ctx context.Context, r *poly.Ring, fs []*poly.Poly) ([]*poly.Poly, error) {
		return f4.Basis(ctx, r, fs, f4.Options{})
	}}
	if traced {
		p.Learn = func(ctx context.Context, r *poly.Ring, fs []*poly.Poly) ([]*poly.Poly, Replay, error) {
			basis, trace, err := f4.Learn(ctx, r, fs, f4.Options{})
			return basis, trace.Replay, err
		}
	}
	return p
}

func TestUnluckyPrimesAreSurvived(t *testing.T) {
	const p, q = 2147483629, 2147483587
	r := polytest.Ring(0, "x y z", poly.Grevlex())
	for _, text := range []string{
		"x^2 + %d*y + 1, x*y + z + 1",              // a term of the input is lost
		"x^2 + y/%d + 1, x*y + z + 1",              // or has no image
		"x + y + z, x + (%d + 1)*y + 2*z",          // a leading monomial changes
		"x + y + z, x + 2*y + (%d + 1)*z",          // a later term is lost
		"x^2 + y + 1, x^2 + (%d + 1)*y + 1",        // a whole row vanishes
		"x*y - 1, x^2 - 2, y^2 - 1/2 - %d",         // the unit ideal is missed
		"x*y + z + 1, x*y + (%d + 1)*z + 2, x - y", // or is seen falsely
	} {
		fs := polytest.Parse(r, fmt.Sprintf(text, int64(p*q)))
		want := polytest.Must(f4.Basis(t.Context(), r, fs, f4.Options{}))
		for _, first := range [][]uint64{{p}, {p, q}, {1<<31 - 1, p, q}, {p, 1<<31 - 1}} {
			for _, traced := range []bool{true, false} {
				got, err := Lift(lifting.WithPrimes(t.Context(), first...), problem(r, fs, traced))
				if err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
					t.Errorf("%v after the primes %v: got %v, %v, want %v", fs, first, got, err, want)
				}
			}
		}
	}
}

// primesSolvedAt lifts a basis, and returns the first prime and those of the checks.
func primesSolvedAt(t *testing.T, r *poly.Ring, text string) (primes []uint64) {
	p := problem(r, polytest.Parse(r, text), true)
	learn, solve := p.Learn, p.Solve
	p.Learn = func(ctx context.Context, r *poly.Ring, fs []*poly.Poly) ([]*poly.Poly, Replay, error) {
		primes = append(primes, r.Field().Characteristic())
		return learn(ctx, r, fs)
	}
	p.Solve = func(ctx context.Context, r *poly.Ring, fs []*poly.Poly) ([]*poly.Poly, error) {
		primes = append(primes, r.Field().Characteristic())
		return solve(ctx, r, fs)
	}
	polytest.Must(Lift(t.Context(), p))
	return primes
}

func TestTheFreshPrimeRefusesEveryKindOfFault(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Lex())
	for _, c := range []string{"2/3", "2^2000/3"} { // for a narrow prime, and a wide one
		fs := polytest.Parse(r, "x - y - "+c+", y^2 - 1")
		l := lifter{Problem: problem(r, fs, true), input: polytest.Must(newInput(t.Context(), fs)), primes: lifting.NewPrimes(t.Context(), seed.Seed{})}
		for i, candidate := range []string{"y^2 - 1, x - y - %s", "y^2 + 1, x - y - %s", "y^2 - 1, x - y - %s/5", "y^2 - 1, x - %s", "x - y - %s"} {
			if polytest.Must(l.agreesAtFreshPrime(t.Context(), polytest.Parse(r, fmt.Sprintf(candidate, c)))) != (i == 0) {
				t.Errorf("%q with %s is misjudged", candidate, c)
			}
		}
	}
}

func TestRandomIdealsLiftToTheExactBasis(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for i := range 100 {
		r := polytest.Ring(0, "x y z", polytest.RandomRing(random).Order())
		fs := []*poly.Poly{polytest.Random(random, r, 5, 2), polytest.Random(random, r, 5, 2), polytest.Random(random, r, 3, 3)}
		fs = slices.DeleteFunc(fs, (*poly.Poly).IsZero)
		got, err := Lift(t.Context(), problem(r, fs, i%2 == 0))
		if want := polytest.Must(f4.Basis(t.Context(), r, fs, f4.Options{})); err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
			t.Fatalf("%v in %v: got %v, %v, want %v", fs, r, got, err, want)
		}
	}
}

func TestALongInputIsCheckedAtAWidePrime(t *testing.T) {
	r := polytest.Ring(0, "x", poly.Lex())
	for text, wide := range map[string]bool{"x - 3^100": false, "x - 3^1000": true, "x - 1/3^1000": true} {
		if primes := primesSolvedAt(t, r, text); len(primes) != 2 || primes[1] > 1<<62 != wide {
			t.Errorf("%s was solved modulo %v", text, primes)
		}
	}
}

func TestPrimesRepeatButFollowTheInput(t *testing.T) {
	r := polytest.Ring(0, "x", poly.Lex())
	first := func(text string) uint64 {
		return primesSolvedAt(t, r, text)[0]
	}
	primes := []uint64{first("x - 2"), first("x + 2"), first("x^2 - 2"), first("x - 2/3"), first("x - 2")}
	slices.Sort(primes)
	if len(slices.Compact(primes)) != 4 {
		t.Errorf("four different inputs began with %v", primes)
	}
}

func TestLargeCoefficients(t *testing.T) {
	r := polytest.Ring(0, "x y z", poly.Grevlex())
	fs := polytest.Parse(r, "3^200*x^2 + y - 7^90, x*y - z/11^70 + 1, z^2 - 2^500*x + y")
	got, want := polytest.Must(Lift(t.Context(), problem(r, fs, true))), polytest.Must(f4.Basis(t.Context(), r, fs, f4.Options{}))
	if !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
		t.Error("the lifted basis differs from the exact one")
	}
}

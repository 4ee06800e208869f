package mora

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func localize(r *poly.Ring) *poly.Ring {
	return polytest.Must(poly.NewSeriesRing(r.Field(), r.Names(), r.Order()))
}

// describe gives what is unique about a basis: its leads, or all of it once reduced.
func describe(t *testing.T, found *result) string {
	t.Helper()
	leads := poly.LeadingMonomials(found.basis)
	if hasAllPowers(found.ring.NumVars(), leads) {
		return fmt.Sprint(polytest.Must(found.asBasis().Reduced(t.Context())))
	}
	return fmt.Sprint(leads)
}

func TestAllEntrantsAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	finishes := map[string]int{}
	for round := range 200 {
		r := localize(polytest.RandomRing(random))
		p := problem{ring: r}
		for v := range 2 + random.IntN(3) {
			f := polytest.Random(random, r, 6, 5)
			if round%2 == 0 { // makes a finite codimension likely
				f = polytest.Must(f.Add(t.Context(), polytest.Must(r.Var(v%3).Pow(t.Context(), 5))))
			}
			p.generators = append(p.generators, f.Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() > 1 }))
		}
		entrants := map[string]entrant{
			"Mora": p.plain(1, tangentCone), "Lazard": p.plain(1, lazard),
			"weighted Mora": p.weighted(1, tangentCone), "weighted Lazard": p.weighted(1, lazard),
			"F4": p.byMatrices(1),
		}
		if p.axisDegree() != unlimited {
			entrants["reordering"] = enter(1, p.reorder)
		}
		switch {
		case p.axisDegree() == unlimited || !Graded(r):
		case r.Field().IsRational():
			entrants["lifting"] = enter(1, p.liftGraded)
		default:
			entrants["truncation"] = enter(1, p.deepen)
		}
		want := ""
		for name, e := range entrants {
			found, err := e.Run(effort.Within(t.Context(), effortPerUnit*(outsiderShare*lateStart+3e5)))
			if errors.Is(err, effort.ErrRetired) || errors.Is(err, effort.ErrSpent) {
				continue
			} else if err != nil {
				t.Fatal(err)
			}
			finishes[name]++
			if got := describe(t, found); want == "" {
				want = got
				checkCodimension(t, p, found)
			} else if got != want {
				t.Fatalf("%v in %s: %s gives %s, another %s", p.generators, r, name, got, want)
			}
		}
	}
	for _, name := range []string{"Mora", "Lazard", "weighted Mora", "weighted Lazard", "F4", "reordering", "lifting", "truncation"} {
		if finishes[name] < 5 {
			t.Errorf("%s finished only %d times", name, finishes[name])
		}
	}
}

// checkCodimension compares a result with that of the race among orders.
func checkCodimension(t *testing.T, p problem, found *result) {
	t.Helper()
	n := p.ring.NumVars()
	other := polytest.Must(p.solveAny(&meter{ctx: t.Context()}))
	got, want := polytest.Must(monomial.Count(t.Context(), n, other.leads)), polytest.Must(monomial.Count(t.Context(), n, found.leads))
	if got.String() != want.String() {
		t.Fatalf("%v in %s has codimension %s, and %s in %s", p.generators, p.ring, want, got, other.ring)
	}
}

// The first primes that lifting tries are made to mislead it in every way.
func TestLiftingSurvivesUnluckyPrimes(t *testing.T) {
	primes, c := []uint64{1<<63 - 25, 1<<62 - 57, 1<<61 - 1}, big.NewInt(1)
	for _, p := range primes {
		c.Mul(c, new(big.Int).SetUint64(p))
	}
	rigged := lifting.WithPrimes(t.Context(), primes...)
	for _, order := range []poly.Order{poly.Grlex(), poly.Lex()} {
		r := localize(polytest.Ring(0, "x y", order))
		for _, text := range []string{"%d*y^2 + x^2 + y^5, x*y", "y^2 + (1 + %d)*x^3, x^2*y", "y^2 + x^3/%d, x^2*y", "y^2 + %d*x^3, x^2*y, x^9"} {
			p := problem{ring: r, generators: polytest.Parse(r, fmt.Sprintf(text, c))}
			run := p.liftGraded
			if !Graded(r) {
				run = p.reorder
			}
			got := describe(t, polytest.Must(run(&meter{ctx: rigged})))
			if want := describe(t, polytest.Must(p.plain(1, lazard).Run(t.Context()))); got != want {
				t.Errorf("%s: got %s, want %s", text, got, want)
			}
		}
	}
}

func TestHighestCorner(t *testing.T) {
	leads := []poly.Monomial{{0, 6}, {5, 2}, {10, 0}}
	for want, order := range map[[2]uint32]poly.Order{{9, 1}: poly.Grlex(), {4, 5}: poly.Weights([]int64{1, 2})} {
		if got := highestCorner(&meter{ctx: t.Context()}, order, leads); !slices.Equal(got, want[:]) {
			t.Errorf("%s: got %v, want %v", order, got, want)
		}
	}
}

package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func upToGenus(genus int) (all []*Numerical) {
	for g := range genus + 1 {
		all = append(all, must(OfGenus(ctx, g))...)
	}
	return all
}

func TestAWalkEndsOnceAfterACancellation(t *testing.T) {
	for _, leave := range []bool{true, false} {
		cancelled, cancel := context.WithCancel(ctx)
		var last error
		for _, last = range EachOfGenus(cancelled, 60, Shard{Count: 1}) {
			if cancel(); leave {
				break
			}
		}
		cancel()
		same(t, leave, last == nil, leave)
	}
}

func TestIntervalsMeetTheDefinition(t *testing.T) {
	for b := int64(1); b < 16; b++ {
		for a := int64(1); a < b+3; a++ {
			for c := int64(1); c < 5; c++ {
				closed := sieve(toWords(must(ProportionallyModular(ctx, num(a), num(b), num(c))).gens), 99)
				open := sieve(toWords(must(OfOpenInterval(ctx, big.NewRat(b, a+c), big.NewRat(b, a))).gens), 99)
				for x := int64(1); x < 100; x++ {
					same(t, []int64{a, b, c, x}, closed[x], a*x%b <= c*x)
					same(t, []int64{a, b, c, x}, open[x], (a*x/b+1)*b < (a+c)*x)
				}
			}
		}
	}
}

func TestDescriptionsGiveTheSemigroupBack(t *testing.T) {
	ring := must(poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Grevlex()))
	for _, s := range upToGenus(7) {
		same(t, s, must(FromApery(ctx, must(s.AperyList(ctx, s.gens[len(s.gens)-1])))), s)
		same(t, s, must(FromSmallElements(ctx, must(s.SmallElements(ctx)))), s)
		same(t, s, must(FromFundamentalGaps(ctx, must(s.FundamentalGaps(ctx)))), s)
		same(t, s, must(FromPolynomial(ctx, must(s.Polynomial(ctx, ring, 1)))), s)
		for _, a := range s.gens {
			same(t, s, must(must(s.RemoveGenerator(ctx, a)).AddSpecialGap(ctx, a)), s)
		}
		for a := range 9 {
			small := must(s.SmallElements(ctx))
			want, wrong := FromSmallElements(ctx, append(shifted(append(small[1:], add(small[len(small)-1], one)), num(a)), zero))
			got, err := s.Dilatation(ctx, num(a))
			if same(t, s, err == nil, wrong == nil); err == nil {
				same(t, s, got, want)
			}
		}
	}
	same(t, "a large generator", must(must(New(ctx, []*big.Int{two, power(10, 30, 1)})).Dilatation(ctx, two)).gens,
		[]*big.Int{num(4), num(6), power(10, 30, 3), power(10, 30, 5)})
}

func TestInvariantsFromGaps(t *testing.T) {
	for _, s := range upToGenus(6) {
		weight := int64(0)
		for i, x := range must(s.Gaps(ctx)) {
			weight += x.Int64() - int64(i+1)
		}
		same(t, s, must(s.Weight(ctx)), weight)
		same(t, s, len(must(s.Holes(ctx))), 2*must(s.Genus(ctx)).Int64()-must(s.Conductor(ctx)).Int64())
		same(t, s, must(s.IsCyclotomic(ctx)), must(s.IsCompleteIntersection(ctx)))
		same(t, s, must(isKronecker(ctx, must(s.terms(ctx)))), must(s.IsCompleteIntersection(ctx)))
		kunz := lattice.Vector(append(must(s.KunzCoordinates(ctx)), one))
		for _, row := range must(KunzInequalities(ctx, len(kunz))) {
			same(t, s, row.Dot(kunz).Sign() >= 0, true)
		}
		for _, matrix := range must(s.RowFactorizations(ctx, must(s.Frobenius(ctx)))) {
			for _, row := range matrix {
				same(t, s, row.Dot(s.gens), must(s.Frobenius(ctx)))
			}
		}
		same(t, s, len(must(s.MinimalRelations(ctx))) == len(must(s.MinimalPresentation(ctx))), must(s.IsUniquelyPresented(ctx)))
	}
}

func TestAcuteAndType(t *testing.T) {
	for _, s := range upToGenus(10) {
		same(t, s, must(must(New(ctx, s.gens)).Type(ctx)), len(must(s.PseudoFrobenius(ctx))))
		runs := must(s.Deserts(ctx))
		same(t, s, must(s.IsAcute(ctx)), len(runs) < 2 || len(runs[len(runs)-1]) <= len(runs[len(runs)-2]))
	}
	same(t, "a large pair", must(must(New(ctx, []*big.Int{power(10, 30, 1), power(10, 30, 7)})).IsAcute(ctx)), true)
}

func TestWeightFromEveryOutline(t *testing.T) {
	for _, s := range samples(12, 150, 5, 60) {
		squares := zero
		for _, w := range must(s.Apery(ctx, s.gens[0])) {
			squares = add(squares, mul(w, w))
		}
		if len(s.gens) > 1 {
			same(t, s, must(newStaircase(ctx, s.gens)).squares(), squares)
		}
		if len(s.gens) <= 3 {
			same(t, s, must(newTriple(s.gens).region(ctx)).squares(), squares)
		}
	}
	// The gaps of <2, 2g + 1> are the first g odd numbers.
	g := power(10, 30, 0)
	same(t, "hyperelliptic", must(must(New(ctx, []*big.Int{two, add(add(g, g), one)})).Weight(ctx)), div(mul(g, sub(g, one)), two))
}

func TestFengRaoDistanceTriesEverySet(t *testing.T) {
	for _, s := range upToGenus(5) {
		const last = 40
		in := sieve(toWords(s.gens), last)
		var fewest func(from, r int, divisors uint64) int
		fewest = func(from, r int, divisors uint64) int {
			if r == 0 {
				return bits.OnesCount64(divisors)
			}
			best := 64
			for x := from; x <= last; x++ {
				more := divisors
				for d := 0; d <= x; d++ {
					if in[d] && in[x-d] {
						more |= 1 << d
					}
				}
				if in[x] {
					best = min(best, fewest(x+1, r-1, more))
				}
			}
			return best
		}
		for m := 0; m < 24; m += 3 {
			for r := 1; r <= 3; r++ {
				same(t, fmt.Sprint(s, r, m), must(s.FengRaoDistance(ctx, r, num(m))), fewest(m, r, 0))
			}
		}
	}
}

func TestVarieties(t *testing.T) {
	for v, is := range map[Variety]func(*Numerical) bool{
		Arf:       func(s *Numerical) bool { return must(s.IsArf(ctx)) },
		Saturated: func(s *Numerical) bool { return must(s.IsSaturated(ctx)) },
	} {
		for _, s := range upToGenus(8) {
			members := slices.DeleteFunc(must(s.Oversemigroups(ctx)), func(u *Numerical) bool { return !is(u) })
			same(t, s, must(v.closure(ctx, s)), intersection(members))
			if !is(s) {
				continue
			}
			same(t, s, must(s.OversemigroupsIn(ctx, v)), members)
			same(t, s, must(v.closure(ctx, must(New(ctx, must(s.GeneratorsIn(ctx, v)))))), s)
			parts := must(s.DecompositionIn(ctx, v))
			same(t, s, intersection(parts), s)
			for i, part := range parts {
				same(t, s, len(must(part.SpecialGapsIn(ctx, v))) <= 1, true)
				same(t, s, len(parts) > 1 && intersection(slices.Delete(slices.Clone(parts), i, i+1)).Equal(s), false)
			}
		}
	}
}

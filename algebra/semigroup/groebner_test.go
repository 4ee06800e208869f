package semigroup

import (
	"math/big"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestGroebnerMethodsAgreeWithDefault(t *testing.T) {
	byGroebner, byOrder := Options{Method: Groebner}, Options{Method: AperyOrder}
	for i, s := range append(samples(12, 120, 6, 50), of(1)) {
		for n := int64(-1); n < 200; n += 7 {
			same(t, s, must(s.ContainsWith(ctx, num(n), byGroebner)), must(s.Contains(ctx, num(n))))
			if n < 0 {
				continue
			}
			s := s.times(num(1 + n%2))
			point, floor := must(s.StaircasePoint(ctx, num(n))), must(s.Floor(ctx, num(n)))
			same(t, s, point[0], sub(num(n), floor))
			same(t, s, point[1:], must(s.Factorizations(ctx, floor))[0])
		}
		a := s.gens[i%len(s.gens)]
		m := add(a, s.gens[len(s.gens)-1])
		same(t, s, must(s.AperyWith(ctx, m, byGroebner)), must(s.Apery(ctx, m)))
		same(t, s, must(s.AperyWith(ctx, a, byOrder)), must(s.Apery(ctx, a)))
		same(t, s, must(s.TypeSetWith(ctx, a, byOrder)), must(s.TypeSet(ctx, a)))
	}
}

// Every basis in a trace is found again by Buchberger's algorithm on polynomials.
func TestTracedBases(t *testing.T) {
	for _, s := range append(samples(13, 25, 4, 16), of(1)) {
		var generators []*poly.Poly
		var form *poly.Poly
		bases := 0
		trace := func(step Step) {
			switch step.Kind {
			case IdealFormed, Eliminated:
				generators = step.Polys
			case NormalForm:
				form = step.Polys[1]
			case BasisFound, MonomialAdded:
				if step.Kind == MonomialAdded {
					generators = append(slices.Clone(generators), form)
				}
				ideal := must(groebner.NewIdeal(generators[0].Ring(), generators...))
				same(t, s, step.Polys, must(ideal.BasisWith(ctx, groebner.Options{Method: groebner.Buchberger})))
				bases++
			default:
			}
		}
		m := add(s.gens[0], s.gens[len(s.gens)-1])
		same(t, s, must(s.AperyWith(ctx, m, Options{Trace: trace})), must(s.Apery(ctx, m)))
		must(s.TypeSetWith(ctx, s.gens[0], Options{Trace: trace}))
		same(t, s, bases, 2+max(1, len(s.gens)-1))
	}
}

func TestStaircaseAgainstTable(t *testing.T) {
	for _, s := range slices.Concat(samples(14, 150, 6, 60), samples(15, 40, 6, 5000)) {
		if len(s.gens) < 2 {
			continue
		}
		shaped := fromMinimal(s.gens)
		stairs, table := must(newStaircase(ctx, s.gens)), must(s.residues(ctx))
		same(t, s, stairs.largest(), table.largest())
		same(t, s, stairs.sum(), table.sum())
		maximal := must(stairs.maximal(ctx, s.gens))
		slices.SortFunc(maximal, (*big.Int).Cmp)
		same(t, s, maximal, must(shaped.TypeSet(ctx, s.gens[0])))
		notches := must(stairs.notches(ctx, s.gens))
		for _, n := range must(s.BettiElements(ctx)) {
			if !slices.ContainsFunc(notches, func(x *big.Int) bool { return equal(x, n) }) {
				t.Fatalf("%v: the Betti element %v is missed", s, n)
			}
		}
	}
}

func TestFourHugeGenerators(t *testing.T) {
	a := power(10, 30, 1)
	progression := must(New(ctx, shifted(lattice.NewVector(0, 7, 14, 21), a)))
	same(t, "Roberts's formula", must(progression.Frobenius(ctx)), add(mul(div(sub(a, two), num(3)), a), mul(num(7), sub(a, one))))

	gens := []*big.Int{power(3, 40, 2), power(7, 23, 0), power(11, 19, 4), power(5, 28, 8)}
	s := must(New(ctx, append(gens, add(mul(gens[3], num(123456)), mul(gens[2], num(654321))))))
	same(t, "the embedding dimension", s.EmbeddingDimension(), 4)
	for _, x := range must(s.PseudoFrobenius(ctx)) {
		same(t, "a pseudo-Frobenius number", must(s.Contains(ctx, x)), false)
		n := add(x, gens[1])
		same(t, "the value", valueOf(s.gens, must(s.Factorizations(ctx, n))[0]), n)
	}
}

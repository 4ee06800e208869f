package semigroup

import (
	"math/big"
	"slices"
	"testing"
)

func TestQuotientAndIntersection(t *testing.T) {
	all := samples(10, 120, 4, 20)
	for i, s := range all[1:] {
		s, other, d := s.times(num(1+i%3)), all[i].times(num(1+i%4)), 1+i%7
		in, inOther := sieve(toWords(s.gens), 7000), sieve(toWords(other.gens), 1000)
		quotient := sieve(toWords(must(s.Quotient(ctx, num(d))).gens), 1000)
		both := sieve(toWords(must(s.Intersect(ctx, other)).gens), 1000)
		for n := range both {
			if quotient[n] != in[d*n] || both[n] != (in[n] && inOther[n]) {
				t.Fatalf("%v, %v, %d: wrong at %d", s, other, d, n)
			}
		}
	}
}

func bruteArf(s *Numerical) bool {
	small := must(s.SmallElements(ctx))
	for i, x := range small {
		for _, y := range small[:i] {
			if !must(s.Contains(ctx, sub(add(x, x), y))) {
				return false
			}
		}
	}
	return true
}

func TestFamiliesAgree(t *testing.T) {
	var all []*Numerical
	for genus := range 10 {
		all = append(all, must(OfGenus(ctx, genus))...)
	}
	_ = sortSemigroups(ctx, all)
	where := func(keep func(*Numerical) bool) []*Numerical {
		return slices.DeleteFunc(slices.Clone(all), func(s *Numerical) bool { return !keep(s) })
	}
	for f := -2; f < 10; f++ {
		same(t, f, must(WithFrobenius(ctx, f)), where(func(s *Numerical) bool { return equal(must(s.Frobenius(ctx)), num(f)) }))
	}
	for _, s := range all {
		over := where(func(u *Numerical) bool { return must(s.IsSubset(ctx, u)) })
		same(t, s, must(s.Oversemigroups(ctx)), over)
		same(t, s, must(s.IsArf(ctx)), bruteArf(s))
		same(t, s, intersection(slices.DeleteFunc(over, func(u *Numerical) bool { return !bruteArf(u) })), must(s.ArfClosure(ctx)))
	}
}

func intersection(list []*Numerical) *Numerical {
	s := of(1)
	for _, t := range list {
		s = must(s.Intersect(ctx, t))
	}
	return s
}

func TestIrreducibleDecomposition(t *testing.T) {
	for _, s := range samples(11, 100, 8, 25) {
		parts := must(s.IrreducibleDecomposition(ctx))
		same(t, s, intersection(parts), s)
		for i, part := range parts {
			same(t, part, must(part.IsIrreducible(ctx)), true)
			if len(parts) > 1 && intersection(slices.Concat(parts[:i], parts[i+1:])).Equal(s) {
				t.Fatalf("%v: %v is redundant", s, part)
			}
		}
	}
}

// Adding multiples of 6 to the other generators raises the Apéry set in a known way.
func TestSmallMultiplicityWithHugeGenerators(t *testing.T) {
	k := mul(num(6), power(10, 30, 0))
	s := must(New(ctx, append(shifted([]*big.Int{num(1), num(2), num(3), num(7)}, k), num(6))))
	same(t, "the Apéry set", must(s.Apery(ctx, num(6))),
		slices.Concat([]*big.Int{zero}, s.gens[1:], shifted([]*big.Int{num(4), num(5)}, add(k, k))))
	same(t, "the type", must(s.Type(ctx)), 2)
	same(t, "the relations", len(must(s.MinimalPresentation(ctx))), len(must(of(6, 61, 62, 63).MinimalPresentation(ctx))))
	same(t, "the Arf closure", must(must(s.ArfClosure(ctx)).Frobenius(ctx)), sub(k, one))
}

func TestChildren(t *testing.T) {
	for genus := range 8 {
		var children []*Numerical
		for _, s := range must(OfGenus(ctx, genus)) {
			children = append(children, must(s.Children(ctx))...)
		}
		_ = sortSemigroups(ctx, children)
		same(t, genus, children, must(OfGenus(ctx, genus+1)))
	}
}

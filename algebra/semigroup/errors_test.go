package semigroup

import (
	"context"
	"errors"
	"math/big"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func failure[T any](_ T, err error) error { return err }

func TestErrors(t *testing.T) {
	s, even, large, huge := of(7, 8, 10), of(20, 44), of(1e9, 1e9+1), power(10, 30, 0)
	for i, c := range []struct {
		err  error
		want string
	}{
		{failure(New(ctx, lattice.NewVector(3, -5))), "-5 is negative"},
		{failure(New(ctx, lattice.NewVector(0))), "positive generator"},
		{failure(even.Frobenius(ctx)), "gcd 4"},
		{failure(even.Apery(ctx, num(20))), "semigroup(5, 11)"},
		{failure(s.Apery(ctx, num(19))), "19 is not an element"},
		{failure(s.Apery(ctx, zero)), "positive element"},
		{failure(s.AperyWith(ctx, num(18), Options{Method: AperyOrder})), "18 is not one"},
		{failure(s.ContainsWith(ctx, one, Options{Method: AperyOrder})), "groebner"},
		{failure(s.ContainsWith(ctx, huge, Options{Trace: func(Step) {}})), "limit of 4294967295"},
		{failure(s.StaircasePoint(ctx, num(-1))), "negative"},
		{failure(s.DeltaSetOf(ctx, num(9))), "9 is not an element"},
		{failure(s.Quotient(ctx, zero)), "positive integer"},
		{failure(FromGaps(ctx, lattice.NewVector(1, 4))), "4 is a sum"},
		{failure(FromGaps(ctx, lattice.NewVector(0))), "positive"},
		{failure(CountByGenus(ctx, 5, Shard{2, 2})), "no shard (2, 2)"},
		{failure(CountByGenus(ctx, -1, Shard{0, 1})), "-1"},
		{failure(CountByGenus(ctx, 81, Shard{0, 1})), "limit"},
		{failure(OfGenus(ctx, 60)), "limit"},
		{failure(WithFrobenius(ctx, 100)), "limit"},
		{failure(of(50, 51).Oversemigroups(ctx)), "limit"},
		{failure(large.Gaps(ctx)), "limit"},
		{failure(large.SmallElements(ctx)), "limit"},
		{failure(large.KunzCoordinates(ctx)), "limit"},
		{failure(large.ArfClosure(ctx)), "limit"},
		{failure(s.Apery(ctx, huge)), "limit"},
		{failure(s.Factorizations(ctx, huge)), "limit"},
		{failure(s.Lengths(ctx, huge)), "limit"},
		{failure(must(New(ctx, spread(5, huge))).Factorizations(ctx, mul(huge, huge))), "limit"},
	} {
		if c.err == nil || !strings.Contains(c.err.Error(), c.want) {
			t.Errorf("case %d: got %v, want %q", i, c.err, c.want)
		}
	}
}

func TestCommonDivisor(t *testing.T) {
	s := of(12, 18, 40)
	same(t, "membership", []bool{must(s.Contains(ctx, num(86))), must(s.Contains(ctx, num(88))), must(s.Contains(ctx, num(89)))}, []bool{false, true, false})
	same(t, "the floor", must(s.Floor(ctx, num(87))), 84)
	same(t, "the factorizations", must(s.Factorizations(ctx, num(36))), [][]int{{0, 2, 0}, {3, 0, 0}})
	same(t, "the Betti elements", must(s.BettiElements(ctx)), []int{36, 120})
	same(t, "the lengths", must(s.Lengths(ctx, num(120))), []int{3, 7, 8, 9, 10})
	same(t, "omega", must(s.OmegaPrimalityOf(ctx, num(40))), 10)
}

func TestCancelledWorkIsNotCached(t *testing.T) {
	s := must(New(ctx, spread(9, num(300000))))
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	for i, err := range []error{
		failure(s.Frobenius(cancelled)), failure(s.BettiElements(cancelled)), failure(s.DeltaSet(cancelled)),
		failure(s.Denumerant(cancelled, big.NewInt(1e12))), failure(s.StaircasePoint(cancelled, num(100))),
	} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("case %d: got %v", i, err)
		}
	}
	same(t, s, must(s.Frobenius(ctx)), must(must(New(ctx, s.gens)).Frobenius(ctx)))
}

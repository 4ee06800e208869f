package family

import (
	"context"
	"fmt"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

var ctx = context.Background()

func must[T any](value T, err error) T { return polytest.Must(value, err) }

type numerical = semigroup.Numerical

var predicates = map[Kind]func(*numerical, context.Context) (bool, error){
	All:             func(*numerical, context.Context) (bool, error) { return true, nil },
	AlmostSymmetric: (*numerical).IsAlmostSymmetric, Irreducible: (*numerical).IsIrreducible, Symmetric: (*numerical).IsSymmetric,
	CompleteIntersection: (*numerical).IsCompleteIntersection, Free: (*numerical).IsFree, Telescopic: (*numerical).IsTelescopic,
	PlaneBranch: (*numerical).IsPlaneBranch, Arf: (*numerical).IsArf, Saturated: (*numerical).IsSaturated,
}

func keep(list []*numerical, wanted func(*numerical) bool) []*numerical {
	return slices.DeleteFunc(slices.Clone(list), func(s *numerical) bool { return !wanted(s) })
}

func same(t *testing.T, what any, got, want []*numerical) {
	t.Helper()
	if !slices.EqualFunc(got, want, (*numerical).Equal) {
		t.Fatalf("%v: got %v, want %v", what, got, want)
	}
}

// checkKinds compares each direct list with what its predicate keeps of all.
func checkKinds(t *testing.T, n int, list func(context.Context, int, Options) ([]*numerical, error)) {
	t.Helper()
	all := must(list(ctx, n, Options{}))
	for kind, is := range predicates {
		ofKind := keep(all, func(s *numerical) bool { return must(is(s, ctx)) })
		for _, m := range []int{0, 1, 2, 3, 4, 6, n/2 + 1, n, n + 1} {
			for size := range 4 {
				o := Options{kind, max(m, 0), size}
				same(t, fmt.Sprint(n, o), must(list(ctx, n, o)), keep(ofKind, func(s *numerical) bool {
					return (m <= 0 || s.Multiplicity().Int64() == int64(m)) && (size == 0 || must(s.Type(ctx)) == size)
				}))
			}
		}
	}
}

func TestKindsAgreeWithTheirPredicates(t *testing.T) {
	for f := -2; f <= 17; f++ {
		checkKinds(t, f, WithFrobenius)
	}
	for genus := range 10 {
		checkKinds(t, genus, OfGenus)
	}
}

func TestGluedKindsAmongTheSymmetric(t *testing.T) {
	for f := 19; f <= 45; f += 2 {
		symmetric := must(WithFrobenius(ctx, f, Options{Kind: Symmetric}))
		for _, kind := range []Kind{CompleteIntersection, Free, Telescopic, PlaneBranch} {
			same(t, kind, must(WithFrobenius(ctx, f, Options{Kind: kind})), keep(symmetric, func(s *numerical) bool { return must(predicates[kind](s, ctx)) }))
		}
	}
}

func TestEverySetOfPseudoFrobeniusNumbers(t *testing.T) {
	for f := 1; f <= 20; f++ {
		groups, subsets := map[string][]*numerical{}, map[int]bool{}
		for _, s := range must(WithFrobenius(ctx, f, Options{})) {
			pf, subset := must(s.PseudoFrobenius(ctx)), 0
			groups[fmt.Sprint(pf)] = append(groups[fmt.Sprint(pf)], s)
			for _, x := range pf {
				subset |= 1 << (x.Int64() - 1)
			}
			// Each set that occurs, and those that differ from it in one number.
			for x := range f - 1 {
				subsets[subset], subsets[subset^1<<x] = true, true
			}
		}
		for subset := 1 << (f - 1); f <= 12 && subset < 1<<f; subset++ {
			subsets[subset] = true
		}
		for subset := range subsets {
			var pf []int
			for x := range f {
				if subset>>x&1 == 1 {
					pf = append(pf, x+1)
				}
			}
			same(t, pf, must(WithPseudoFrobenius(ctx, pf)), groups[fmt.Sprint(pf)])
		}
	}
}

func TestLargestGenerator(t *testing.T) {
	// The genus of <6, 7> is the largest here.
	groups := map[int64][]*numerical{}
	for genus := range 16 {
		for _, s := range must(OfGenus(ctx, genus, Options{})) {
			largest := slices.Max(copies.Words(s.Generators()))
			groups[largest] = append(groups[largest], s)
		}
	}
	for n := range 8 {
		want := groups[int64(n)]
		slices.SortFunc(want, func(s, u *numerical) int {
			return slices.Compare(copies.Words(s.Generators()), copies.Words(u.Generators()))
		})
		same(t, n, must(WithLargestGenerator(ctx, n, 0)), want)
		for m := 1; m <= n+1; m++ {
			same(t, []int{n, m}, must(WithLargestGenerator(ctx, n, m)), keep(want, func(s *numerical) bool { return s.Multiplicity().Int64() == int64(m) }))
		}
	}
}

func TestRefusals(t *testing.T) {
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	for kind := range predicates {
		if _, err := WithFrobenius(cancelled, 999, Options{Kind: kind}); err == nil {
			t.Errorf("%q went on after a cancellation", kind)
		}
	}
	for _, o := range []Options{{Kind: "odd"}, {Multiplicity: -1}, {Type: -1}} {
		if _, err := WithFrobenius(ctx, 5, o); err == nil {
			t.Errorf("%v was accepted", o)
		}
	}
}

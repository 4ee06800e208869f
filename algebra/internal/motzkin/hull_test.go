package motzkin

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
)

// randomHull has small entries, so that many generators share a facet.
func randomHull(t *testing.T, random *rand.Rand, n, count int, size int64) Hull {
	t.Helper()
	var generators []exact.Vector
	for i := range n {
		generators = append(generators, exact.Unit(n, i).Add(exact.Unit(n, 0)).Primitive())
	}
	for range count {
		v := []int64{1 + random.Int64N(size)}
		for len(v) < n {
			v = append(v, random.Int64N(2*size+1)-size)
		}
		generators = append(generators, exact.Words(v).Primitive())
	}
	generators = polytest.Must(exact.Distinct(t.Context(), generators))
	return Hull{generators, exact.Apply(generators, exact.Unit(n, 0))}
}

func TestThreeHullsAgreeWithLinearPrograms(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 1))
	for round := range 60 {
		h := randomHull(t, random, 1+round%5, []int{3, 12, 30, 150}[round%4]/(1+round%5/4), int64(1+round%3))
		var want []int
		for i, g := range h.Generators {
			if !polytest.Must(simplex.New(t.Context(), slices.Delete(slices.Clone(h.Generators), i, i+1), g)).Feasible() {
				want = append(want, i)
			}
		}
		var facets [][]exact.Vector
		for k, describe := range []func(context.Context) (Description, error){h.fromInside, h.fromOutside, h.byMembership} {
			d := polytest.Must(describe(t.Context()))
			if !slices.Equal(d.Rays, want) {
				t.Fatalf("algorithm %d finds the rays %v among %v, want %v", k, d.Rays, h.Generators, want)
			}
			facets = append(facets, polytest.Must(exact.Distinct(t.Context(), d.Facets)))
		}
		if fmt.Sprint(facets[0]) != fmt.Sprint(facets[1]) {
			t.Fatalf("the facets of %v are %v from inside, and %v from outside", h.Generators, facets[0], facets[1])
		}
	}
}

func TestTablesFindTheEdgesThatPairsDo(t *testing.T) {
	random, most := rand.New(rand.NewPCG(4, 1)), 0
	for round := range 9 {
		n := 6 + round%3
		h := randomHull(t, random, n, 18, int64(1+round/3*round))
		c := polytest.Must(Solve(t.Context(), n, h.Generators, nil))
		form := h.Generators[random.IntN(len(h.Generators))].Sub(h.Generators[0])
		values := make([]exact.Int, len(c.Rays))
		for i, r := range c.Rays {
			values[i] = form.Dot(r)
		}
		var edges [2][]int
		for k, find := range []func(context.Context, []exact.Int, func(int, int)) error{c.edgesByPairs, c.edgesByTable} {
			if err := find(t.Context(), values, func(i, j int) { edges[k] = append(edges[k], i*len(values)+j) }); err != nil {
				t.Fatal(err)
			}
			slices.Sort(edges[k])
		}
		if most = max(most, len(c.Rays)); !slices.Equal(edges[0], edges[1]) {
			t.Fatalf("round %d: %d edges by pairs, and %d by the table", round, len(edges[0]), len(edges[1]))
		}
	}
	if most < 5*fewRays {
		t.Errorf("the cones have at most %d rays, too few to transpose a table", most)
	}
}

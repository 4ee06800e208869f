package motzkin

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func rank(t *testing.T, n int, vectors []exact.Vector) int {
	t.Helper()
	return polytest.Must(exact.Span(t.Context(), n, vectors)).Dimension()
}

func pick(vectors []exact.Vector, set int) (chosen []exact.Vector) {
	for i, v := range vectors {
		if set>>i&1 != 0 {
			chosen = append(chosen, v)
		}
	}
	return chosen
}

// signs returns the sets of the vectors whose products with v are zero and negative.
func signs(vectors []exact.Vector, v exact.Vector) (zero, negative int) {
	for i, a := range vectors {
		switch a.Dot(v).Sign() {
		case 0:
			zero |= 1 << i
		case -1:
			negative |= 1 << i
		}
	}
	return zero, negative
}

func eachCone(t *testing.T, seed uint64, check func(n int, inequalities, equations []exact.Vector, c *Cone)) {
	t.Helper()
	random := rand.New(rand.NewPCG(seed, 1))
	for round := range 200 {
		n := 2 + random.IntN(4)
		vectors := make([]exact.Vector, 1+random.IntN(8))
		for i := range vectors {
			v := make([]int64, n)
			for j := range v {
				v[j] = random.Int64N(3) - 1
			}
			v[0] += int64(round % 2) // most random cones are a point
			vectors[i] = exact.Words(v)
		}
		equations := vectors[:random.IntN(4)/3]
		inequalities := vectors[len(equations):]
		half := polytest.Must(Solve(t.Context(), n, inequalities[:len(inequalities)/2], equations))
		before, c := fmt.Sprint(half), half.Clone()
		if err := c.Cut(t.Context(), inequalities[len(inequalities)/2:]...); err != nil || fmt.Sprint(half) != before {
			t.Fatalf("cutting a clone of %s changed it (%v)", before, err)
		}
		check(n, inequalities, equations, c)
	}
}

// A ray is named by the inequalities that vanish on it, and their rank is one short of all.
func TestRaysAgreeWithAllSubsystems(t *testing.T) {
	eachCone(t, 1, func(n int, inequalities, equations []exact.Vector, c *Cone) {
		all := slices.Concat(inequalities, equations)
		whole, want := rank(t, n, all), map[int]bool{}
		for set := range 1 << len(inequalities) {
			rows := slices.Concat(pick(inequalities, set), equations, []exact.Vector{exact.Zero(n)})
			if rank(t, n, rows) != whole-1 {
				continue
			}
			for _, v := range exact.FromBigAll(polytest.Must(lattice.Kernel(t.Context(), exact.BigAll[lattice.Vector](rows), nil))) {
				for _, u := range []exact.Vector{v, v.Neg()} {
					if zero, negative := signs(all, u); negative == 0 && zero != 1<<len(all)-1 {
						want[zero] = true
					}
				}
			}
		}
		var got []int
		for _, r := range c.Rays {
			zero, negative := signs(all, r)
			got = append(got, zero-negative<<len(all))
		}
		if slices.Sort(got); !slices.Equal(got, slices.Sorted(maps.Keys(want))) {
			t.Fatalf("%v ≥ 0, %v = 0: the rays %v vanish on %b, want %v", inequalities, equations, c.Rays, got, want)
		}
		if len(c.Lineality) != n-whole || rank(t, n, c.Lineality) != n-whole ||
			slices.ContainsFunc(c.Lineality, func(l exact.Vector) bool {
				zero, _ := signs(all, l)
				return zero != 1<<len(all)-1
			}) {
			t.Fatalf("%v ≥ 0, %v = 0: the lineality space is not %v", inequalities, equations, c.Lineality)
		}
	})
}

func setOf(positions []int) (set int) {
	for _, i := range positions {
		set |= 1 << i
	}
	return set
}

func TestFacesAreTheMeetsOfTheInequalities(t *testing.T) {
	eachCone(t, 2, func(n int, inequalities, _ []exact.Vector, c *Cone) {
		dimension := func(face int) int { return rank(t, n, append(pick(c.Rays, face), c.Lineality...)) - len(c.Lineality) }
		whole := 1<<len(c.Rays) - 1
		cell, want, facets := Cell{Dimension: dimension(whole), Rays: full(len(c.Rays)).members()}, map[int]int{}, 0
		for set := range 1 << len(inequalities) {
			face, _ := signs(c.Rays, exact.Sum(n, pick(inequalities, set)))
			if _, known := want[face]; !known {
				if want[face] = dimension(face); want[face] == cell.Dimension-1 {
					facets++
				}
			}
		}
		for _, f := range c.Facets() {
			if on, _ := signs(c.Rays, f.Normal); on != setOf(f.Rays) || want[on] != cell.Dimension-1 {
				t.Fatalf("%v: %v is no facet", inequalities, f)
			}
			cell.Facets = append(cell.Facets, f.Rays)
		}
		got, visits := map[int]int{}, 0
		err := Faces(t.Context(), []Cell{cell, cell}, func(dimension int, rays []int) { got[setOf(rays)], visits = dimension, visits+1 })
		if err != nil || len(cell.Facets) != facets || visits != len(want) || !maps.Equal(got, want) {
			t.Fatalf("%v: %d visits to %v (%v), want %v", inequalities, visits, got, err, want)
		}
	})
}

// The points of a parabola are the facets of a cone over a polygon, whose sets take several words.
func TestManyFacets(t *testing.T) {
	const sides = 150
	var inequalities []exact.Vector
	for _, k := range rand.New(rand.NewPCG(3, 1)).Perm(sides) {
		inequalities = append(inequalities, exact.Words([]int64{1, int64(k), int64(k * k)}))
	}
	c := polytest.Must(Solve(t.Context(), 3, inequalities, nil))
	cell := Cell{Dimension: 3, Rays: full(len(c.Rays)).members()}
	for _, f := range c.Facets() {
		cell.Facets = append(cell.Facets, f.Rays)
	}
	var counts [4]int
	if err := Faces(t.Context(), []Cell{cell}, func(dimension int, _ []int) { counts[dimension]++ }); err != nil || counts != [4]int{1, sides, sides, 1} {
		t.Errorf("got the face numbers %v (%v)", counts, err)
	}
}

// So many facets of a cross-polytope meet in each vertex that counting them does not tell an edge.
func TestDegenerateCone(t *testing.T) {
	const d = 6
	for seed := range uint64(5) {
		var inequalities []exact.Vector
		for _, corner := range rand.New(rand.NewPCG(seed, 4)).Perm(1 << d) {
			inequalities = append(inequalities, exact.Tabulate(d+1, func(j int) exact.Int { return exact.Word(int64(1 - corner>>j&1*2)) }))
		}
		if c := polytest.Must(Solve(t.Context(), d+1, inequalities, nil)); len(c.Rays) != 2*d || len(c.Facets()) != 1<<d {
			t.Errorf("got %d rays and %d facets", len(c.Rays), len(c.Facets()))
		}
	}
}

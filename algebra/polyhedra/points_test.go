package polyhedra

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func smallVectors(random *rand.Rand, count, n int, size int64) (vectors []lattice.Vector) {
	for range count {
		v := lattice.Zero(n)
		for _, c := range v {
			c.SetInt64(random.Int64N(2*size+1) - size)
		}
		vectors = append(vectors, v)
	}
	return vectors
}

// reach bounds the coordinates of a random polytope.
const reach = 3

// randomPolytope is often flat, sometimes empty, and now and then has a coarser lattice.
func randomPolytope(t *testing.T, random *rand.Rand, n int) (p *Polyhedron) {
	t.Helper()
	if random.IntN(2) == 0 {
		var points [][]*big.Rat
		for _, v := range smallVectors(random, 1+random.IntN(n+4), n, reach) {
			point, denominator := make([]*big.Rat, n), big.NewInt(1+random.Int64N(5)/3*(1+random.Int64N(2)))
			for j, c := range v {
				point[j] = new(big.Rat).SetFrac(c, denominator)
			}
			points = append(points, point)
		}
		p = polytest.Must(ConvexHull(n, points, nil, nil))
	} else {
		a := lattice.Matrix(smallVectors(random, random.IntN(3), n, 2))
		b, relations := smallVectors(random, 1, len(a), 3)[0], []Relation{}
		for range a {
			relations = append(relations, Relation(random.IntN(3)))
		}
		for j := range n {
			a, relations = append(a, lattice.Unit(n, j), lattice.Unit(n, j)), append(relations, AtLeast, AtMost)
			b = append(b, big.NewInt(-random.Int64N(reach)), big.NewInt(random.Int64N(reach)))
		}
		p = polytest.Must(FromConstraints(n, a, relations, b))
	}
	if random.IntN(4) == 0 {
		group := polytest.Must(lattice.Kernel(t.Context(), smallVectors(random, 1, n+1, 2), lattice.NewVector(3)))
		p = polytest.Must(polytest.Must(p.Cone().InLattice(t.Context(), group)).Section(t.Context()))
	}
	return p
}

// byTrial tests each point of a cube against the constraints of the cone over p.
func byTrial(t *testing.T, p *Polyhedron, multiple int64) (points []lattice.Vector) {
	t.Helper()
	inequalities, equations, err := p.cone.constraints(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	inside := hull{generators: inequalities, lines: equations}
	var extend func(x []int64)
	extend = func(x []int64) {
		for c := -reach * multiple; c <= reach*multiple && len(x) < p.AmbientDimension(); c++ {
			extend(append(x, c))
		}
		if v := append(slices.Clone(x), multiple); len(x) == p.AmbientDimension() && inside.supportedBy(exact.Words(v)) {
			if group := p.cone.group.get(); group == nil || fmt.Sprint(polytest.Must(lattice.Basis(t.Context(), append(slices.Clip(group), lattice.NewVector(v...))))) == fmt.Sprint(group) {
				points = append(points, lattice.NewVector(x...))
			}
		}
	}
	extend(nil)
	return points
}

func TestEverySearchFindsThePoints(t *testing.T) {
	random, ctx, raced := rand.New(rand.NewPCG(5, 1)), t.Context(), 0
	for round := range 150 {
		p := randomPolytope(t, random, round%5)
		want := byTrial(t, p, 1)
		got, count := polytest.Must(p.LatticePoints(ctx)), polytest.Must(p.CountLatticePoints(ctx))
		if fmt.Sprint(got) != fmt.Sprint(want) || count.Int64() != int64(len(want)) {
			t.Fatalf("round %d: got %v and the count %v, want %v", round, got, count, want)
		}
		ch := polytest.Must(p.chart(ctx))
		if ch.dimension() < 2 || ch.step.Clamp() != 1 {
			continue
		}
		raced++
		for k, search := range []func(context.Context) (census, error){ch.collect(wantAll, ch.byPrograms), ch.collect(wantAll, ch.byProjections), ch.byBarvinok} {
			c := polytest.Must(search(ctx))
			if got := polytest.Must(listed(ctx, c.points)); c.count.Clamp() != int64(len(want)) || k < 2 && fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("round %d, search %d: got %v and the count %v, want %v", round, k, got, c.count, want)
			}
		}
	}
	if raced < 50 {
		t.Errorf("only %d polytopes were worth a search", raced)
	}
}

func TestEhrhartSeriesCountTheMultiples(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(6, 1)), t.Context()
	for round := range 80 {
		p := randomPolytope(t, random, 1+round%4)
		series := polytest.Must(p.EhrhartSeries(ctx))
		q := polytest.Must(series.QuasiPolynomial(ctx))
		for multiple := int64(1); multiple <= int64(4-round%4); multiple++ {
			n, want := big.NewInt(multiple), int64(len(byTrial(t, p, multiple)))
			if got := polytest.Must(series.Coefficient(ctx, n)); got.Int64() != want || q.At(n).Cmp(big.NewRat(want, 1)) != 0 {
				t.Fatalf("round %d: multiple %d has %d points, but the series says %v and the polynomial %v", round, n, want, got, q.At(n))
			}
		}
		ch := polytest.Must(p.chart(ctx))
		if ch.dimension() < 2 {
			continue
		}
		if volume, lead := polytest.Must(p.Volume(ctx)), q.Constituents()[0][ch.dimension()-1]; volume.Cmp(lead) != 0 {
			t.Fatalf("round %d: the volume is %v, and the leading coefficient %v", round, volume, lead)
		}
		cone := polytest.Must(ch.describe(ctx))
		triangulated := polytest.Must(polytest.Must(cone.Series(ctx, ch.height())).Reduced(ctx))
		if counted := polytest.Must(polytest.Must(seriesByCounting(ctx, cone)).Reduced(ctx)); !(Series{counted}).Equal(Series{triangulated}) {
			t.Fatalf("round %d: counting gives %v, and the triangulation %v", round, counted, triangulated)
		}
		if huge := new(big.Int).Lsh(big.NewInt(int64(round)), 90); p.cone.group.get() == nil {
			huge.Add(huge, big.NewInt(int64(round)+1))
			count := polytest.Must(polytest.Must(p.Dilate(ctx, new(big.Rat).SetInt(huge))).CountLatticePoints(ctx))
			if count.Cmp(polytest.Must(series.Coefficient(ctx, huge))) != 0 || count.Cmp(q.At(huge).Num()) != 0 {
				t.Fatalf("round %d: multiple %v has %v points, and the polynomial says %v", round, huge, count, q.At(huge))
			}
		}
	}
}

// Pick's theorem checks the decomposition of cones whose index is far past a word.
func TestHugeTrianglesObeyPick(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 1))
	for range 5 {
		var sides [2]lattice.Vector
		for i, v := range smallVectors(random, 2, 2, 1<<60) {
			sides[i] = v.Scale(big.NewInt(1 << 20)).Add(smallVectors(random, 1, 2, 99)[0])
		}
		cone := polytest.Must(FromGenerators(3, []lattice.Vector{lattice.Unit(3, 2), append(sides[0].Clone(), big.NewInt(1)), append(sides[1].Clone(), big.NewInt(1))}, nil))
		p := polytest.Must(cone.Section(t.Context()))
		want := big.NewRat(1, 1)
		for _, side := range []lattice.Vector{sides[0], sides[1], sides[0].Sub(sides[1])} {
			want.Add(want, new(big.Rat).SetFrac(side.Content(), big.NewInt(2)))
		}
		want.Add(want, polytest.Must(p.Volume(t.Context())))
		if got := polytest.Must(p.CountLatticePoints(t.Context())); got.String() != want.RatString() {
			t.Errorf("the triangle on %v has %v points, want %v", sides, got, want)
		}
	}
}

func TestBothMethodsFindOneHilbertBasis(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(8, 1)), t.Context()
	for round := range 120 {
		n := 1 + round%5
		vectors := smallVectors(random, 1+random.IntN(n+3), n, []int64{5, 2000, 45, 4, 2}[n-1])
		for _, v := range vectors[round%3/2:] {
			v[0].Abs(v[0])
		}
		cone := polytest.Must(FromGenerators(n, vectors, nil))
		if round%4 == 0 && n != 3 {
			cone = cone.Dual()
		}
		primal, completed := polytest.Must(cone.HilbertBasis(ctx, Options{Primal})), polytest.Must(cone.HilbertBasis(ctx, Options{Completion}))
		if fmt.Sprint(primal) != fmt.Sprint(completed) {
			t.Fatalf("%v: the primal algorithm finds %v, and the completion %v", vectors, primal, completed)
		}
		if !polytest.Must(polytest.Must(FromGenerators(n, primal, nil)).Equal(ctx, cone)) {
			t.Fatalf("%v: the basis %v spans another cone", vectors, primal)
		}
	}
}

func TestSeriesHaveOneForm(t *testing.T) {
	for want, forms := range map[string][][2][]int64{
		"[1] [2 3]":   {{{1}, {3, 2}}, {{1, -1, 1}, {1, 6}}, {{1, 0, 1}, {4, 3}}},
		"[1 1] [1 1]": {{{1, 2, 1}, {2, 1}}, {{1, 0, -1}, {1, 1, 1}}},
		"[] []":       {{{0}, {5}}},
	} {
		for _, form := range forms {
			var degrees []int
			for _, d := range form[1] {
				degrees = append(degrees, int(d))
			}
			if s := polytest.Must(NewSeries(t.Context(), lattice.NewVector(form[0]...), degrees)); fmt.Sprint(s.Numerator(), s.Denominator()) != want {
				t.Errorf("%v becomes %v over %v, want %s", form, s.Numerator(), s.Denominator(), want)
			}
		}
	}
}

package diophantine

import (
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

func boxedProblem(random *rand.Rand, rows, n int) (p Problem) {
	between := func(low, high int64) *big.Int { return big.NewInt(low + random.Int64N(high-low+1)) }
	for range rows {
		var row lattice.Vector
		for range n {
			row = append(row, between(-3, 4))
		}
		relation, modulus := polyhedra.Relation(random.IntN(3)), new(big.Int)
		if relation == polyhedra.Equal && random.IntN(3) == 0 {
			modulus = between(1, 4)
		}
		p.A, p.B, p.Mod, p.Relations = append(p.A, row), append(p.B, between(-2, 6)), append(p.Mod, modulus), append(p.Relations, relation)
	}
	p.Bounds = []Range{}
	for range n {
		p.Bounds = append(p.Bounds, Range{Low: between(-3, 1), High: between(-1, 4)})
	}
	return p
}

// inBox lists the solutions, each followed by its slacks.
func inBox(p Problem, x lattice.Vector) (solutions []lattice.Vector) {
	if len(x) < len(p.Bounds) {
		for c := p.Bounds[len(x)].Low.Int64(); c <= p.Bounds[len(x)].High.Int64(); c++ {
			solutions = append(solutions, inBox(p, append(slices.Clip(x), big.NewInt(c)))...)
		}
		return solutions
	}
	for i, slack := range p.A.Apply(x).Sub(p.B) {
		if p.Mod[i].Sign() != 0 {
			slack.Mod(slack, p.Mod[i])
		}
		if slack.Sign() != 0 && slack.Sign() != []int{0, 1, -1}[p.Relations[i]] {
			return nil
		}
		x = append(slices.Clip(x), slack)
	}
	return []lattice.Vector{x}
}

func conformallyMinimal(solutions []lattice.Vector, n int) (minimal []lattice.Vector) {
	for _, x := range solutions {
		if !slices.ContainsFunc(solutions, func(y lattice.Vector) bool {
			return !y.Equal(x) && slices.EqualFunc(y, x, func(a, b *big.Int) bool { return a.Sign()*b.Sign() >= 0 && a.CmpAbs(b) <= 0 })
		}) {
			minimal = append(minimal, x[:n])
		}
	}
	return minimal
}

func TestProblemsAgreeWithTrial(t *testing.T) {
	random, ctx, byDigits := rand.New(rand.NewPCG(9, 1)), t.Context(), 0
	for round := range 400 {
		n := round % 5
		p := boxedProblem(random, round%3, n)
		same := func(what string, got, want any) {
			t.Helper()
			if fmt.Sprint(got) != fmt.Sprint(want) {
				t.Fatalf("%v: %s: got %v, want %v", p, what, got, want)
			}
		}
		withSlacks, costs := inBox(p, nil), rationals(boxedProblem(random, 1, n).A[0])
		var all []lattice.Vector
		for _, x := range withSlacks {
			all = append(all, append(lattice.Vector{}, x[:n]...))
		}
		same("all", polytest.Must(p.Solutions(ctx)), all)
		same("count", polytest.Must(p.Count(ctx)), len(all))
		if count, err := polytest.Must(p.checked()).countByDigits(ctx); !errors.Is(err, effort.ErrRetired) {
			same("digits", count, len(all))
			byDigits++
		}
		same("minimal", polytest.Must(p.MinimalSolutions(ctx, Options{})), conformallyMinimal(withSlacks, n))
		wanted := slices.DeleteFunc(slices.Clone(all), func(x lattice.Vector) bool { return x.IsZero() && p.B.IsZero() })
		x := polytest.Must(p.Solution(ctx, Options{}))
		same("one", x != nil && slices.ContainsFunc(wanted, x.Equal), len(wanted) > 0)
		best := polytest.Must(p.Minimize(ctx, costs))
		same("best", best != nil && slices.ContainsFunc(all, best.Equal) &&
			!slices.ContainsFunc(all, func(y lattice.Vector) bool { return dot(costs, rationals(y)).Cmp(dot(costs, rationals(best))) < 0 }), len(all) > 0)

		p.B = lattice.Zero(len(p.A))
		for _, r := range p.Bounds {
			r.Low.SetInt64(min(0, r.Low.Int64()))
			r.High.Abs(r.High)
		}
		basis := conformallyMinimal(slices.DeleteFunc(inBox(p, nil), lattice.Vector.IsZero), n)
		same("basis", polytest.Must(p.HilbertBasis(ctx, Options{Method: []Method{Completion, Primal}[round%2]})), basis)
	}
	if byDigits < 300 {
		t.Errorf("only %d problems were counted by digits", byDigits)
	}
}

func TestBothCountsAgreeOnHugeSides(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(10, 1)), t.Context()
	for round := range 24 {
		p := Problem{A: boxedProblem(random, 1+round%2, 3+round%3).A}
		x := lattice.Zero(p.A.Width())
		for j, c := range p.A[0] {
			c.SetInt64(1 + random.Int64N(12))
			x[j].Lsh(big.NewInt(random.Int64N(999)), 90).Add(x[j], big.NewInt(random.Int64N(999)))
		}
		p.B = p.A.Apply(x)
		digits := polytest.Must(polytest.Must(p.checked()).countByDigits(ctx))
		if points := polytest.Must(polytest.Must(p.Polyhedron(ctx)).CountLatticePoints(ctx)); digits.Cmp(points) != 0 || digits.Sign() == 0 {
			t.Errorf("%v: %v by digits, and %v points", p, digits, points)
		}
	}
}

// With free unknowns, the cone of the solutions is a second way to their Hilbert basis.
func TestFreeUnknownsAgreeWithTheCone(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(11, 1)), t.Context()
	for round := range 100 {
		p := boxedProblem(random, 1+round%3, 1+round%4)
		for j := range p.Bounds {
			p.Bounds[j] = []Range{{}, {Low: new(big.Int)}, {High: new(big.Int)}}[random.IntN(3)]
		}
		polyhedron := polytest.Must(p.Polyhedron(ctx))
		got, want := polytest.Must(p.MinimalSolutions(ctx, Options{})), polytest.Must(polyhedron.MinimalPoints(ctx, polyhedra.Options{}))
		p.B = nil
		cone := polytest.Must(polytest.Must(p.Polyhedron(ctx)).RecessionCone(ctx))
		got, want = append(got, polytest.Must(p.HilbertBasis(ctx, Options{}))...), append(want, polytest.Must(cone.HilbertBasis(ctx, polyhedra.Options{}))...)
		if len(got) != len(want) || len(polytest.Must(cone.Lineality(ctx))) == 0 && fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%v: got %v, and from the polyhedron %v", p, got, want)
		}
	}
}

func TestCircuitsAreTheGraverVectorsOfMinimalSupport(t *testing.T) {
	random := rand.New(rand.NewPCG(12, 1))
	for round := range 30 {
		n := 2 + round%4
		p := Problem{A: boxedProblem(random, 1+round%3, n).A, Bounds: slices.Repeat([]Range{{Signed: true}}, n)}
		graver := polytest.Must(p.HilbertBasis(t.Context(), Options{}))
		within := func(u, v lattice.Vector) bool {
			return slices.EqualFunc(u, v, func(a, b *big.Int) bool { return a.Sign() == 0 || b.Sign() != 0 })
		}
		want := slices.DeleteFunc(slices.Clone(graver), func(v lattice.Vector) bool {
			return !v.Equal(v.Oriented()) || slices.ContainsFunc(graver, func(u lattice.Vector) bool { return within(u, v) && !within(v, u) })
		})
		if got := polytest.Must(p.Circuits(t.Context())); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("%v: got %v, want %v", p.A, got, want)
		}
	}
}

package binomial

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
	"time"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func randomVectors(r *rand.Rand, count, n int, low, high int64) []lattice.Vector {
	vectors := make([]lattice.Vector, count)
	for i := range vectors {
		vectors[i] = lattice.Zero(n)
		for _, x := range vectors[i] {
			x.SetInt64(low + r.Int64N(high-low+1))
		}
	}
	return vectors
}

// randomLattice is pointed or not, and saturated or not.
func randomLattice(r *rand.Rand) []lattice.Vector {
	n := 2 + r.IntN(4)
	if r.IntN(3) == 0 {
		return randomVectors(r, 1+r.IntN(3), n, -3, 3)
	}
	a := randomVectors(r, 1+r.IntN(2), n, -int64(r.IntN(2)), 5)
	mod := lattice.Zero(len(a))
	mod[len(a)-1].SetInt64(int64(r.IntN(2) * r.IntN(5)))
	return must(lattice.Kernel(context.Background(), a, mod))
}

func randomOrder(r *rand.Rand, n int) Order {
	return []Order{{}, Grevlex(n), Eliminating(n, 0), {Weights: randomVectors(r, 1, n, 0, 4)}}[r.IntN(4)]
}

func sameBasis(a, b *Basis) bool {
	return slices.EqualFunc(a.rows, b.rows, func(v, w exact.Vector) bool { return exact.Compare(v, w) == 0 })
}

func sameVectors(a, b []lattice.Vector) bool { return slices.EqualFunc(a, b, lattice.Vector.Equal) }

// saturation eliminates t from the binomials of the basis and t·x1⋯xn − 1.
func saturation(ctx context.Context, basis []lattice.Vector) (generators []Binomial) {
	n := len(basis[0])
	extended := []lattice.Vector{Grevlex(n + 1).Weights[0]}
	for _, u := range basis {
		extended = append(extended, append(slices.Clone(u), new(big.Int)))
	}
	for _, g := range must(Groebner(ctx, FromVectors(extended), Options{Order: Eliminating(n+1, n)})).Binomials() {
		if g.Head[n].Sign() == 0 {
			generators = append(generators, Binomial{g.Head[:n], g.Tail[:n]})
		}
	}
	return generators
}

func TestGroebnerMeetsBuchbergersCriterion(t *testing.T) {
	r := rand.New(rand.NewPCG(1, 1))
	for range 300 {
		n := 1 + r.IntN(4)
		var generators []Binomial
		for range 1 + r.IntN(4) {
			v := randomVectors(r, 2, n, 0, 3)
			generators = append(generators, Binomial{v[0], v[1]})
		}
		o := Options{Order: randomOrder(r, n)}
		basis := must(Groebner(t.Context(), generators, o))
		elements, vanishing := basis.Binomials(), slices.Clone(generators)
		for i, f := range elements {
			for j, g := range elements {
				if i != j && divides(f.Head, g.Head) || divides(f.Head, g.Tail) {
					t.Fatalf("%v is not reduced", elements)
				}
				m := lcm(f.Head, g.Head)
				vanishing = append(vanishing, Binomial{m.Sub(f.Vector()), m.Sub(g.Vector())})
			}
		}
		for _, f := range vanishing {
			if !must(basis.NormalForm(t.Context(), f.Head)).Equal(must(basis.NormalForm(t.Context(), f.Tail))) {
				t.Fatalf("%v: %v has a remainder by %v", generators, f, elements)
			}
		}
		// The substitution x → x^k commutes with Gröbner bases; these k overflow late and early.
		for _, k := range []*big.Int{big.NewInt(1 << 58), new(big.Int).Lsh(big.NewInt(3), 80)} {
			stretch := func(binomials []Binomial) (out []Binomial) {
				for _, g := range binomials {
					out = append(out, Binomial{g.Head.Scale(k), g.Tail.Scale(k)})
				}
				return out
			}
			got := must(Groebner(t.Context(), stretch(generators), o)).Binomials()
			if !slices.EqualFunc(got, stretch(elements), func(f, g Binomial) bool { return f.Head.Equal(g.Head) && f.Tail.Equal(g.Tail) }) {
				t.Fatalf("%v stretched by %v: got %v", generators, k, got)
			}
		}
	}
}

func TestMarkovAgainstElimination(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(2, 2)), t.Context()
	for range 300 {
		basis := randomLattice(r)
		if len(basis) == 0 {
			continue
		}
		o := Options{Order: randomOrder(r, len(basis[0]))}
		want := must(Groebner(ctx, saturation(ctx, basis), o))
		if got := must(LatticeGroebner(ctx, basis, o.Order)); !sameBasis(got, want) {
			t.Fatalf("%v: got %v, want %v", basis, got.Binomials(), want.Binomials())
		}
		moves := must(Markov(ctx, basis))
		if !sameBasis(must(Groebner(ctx, FromVectors(moves), o)), want) {
			t.Fatalf("%v: %v is no Markov basis", basis, moves)
		}
		for i := range moves {
			if sameBasis(must(Groebner(ctx, FromVectors(slices.Delete(slices.Clone(moves), i, i+1)), o)), want) {
				t.Fatalf("%v: %v is redundant in %v", basis, moves[i], moves)
			}
		}
		var others []lattice.Vector
		for _, g := range want.Binomials() {
			others = append(others, g.Vector())
		}
		if got := must(Minimize(ctx, others)); !sameVectors(got, moves) {
			t.Fatalf("%v has the bases %v and %v", basis, got, moves)
		}
	}
}

func TestGraverAgainstCompletion(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(3, 3)), t.Context()
	for range 200 {
		basis := randomLattice(r)
		got := must(Graver(ctx, basis))
		if len(got) > 100 {
			continue
		}
		if want := must(sortedSet(ctx, must(graverByCompletion(ctx, basis)))); !sameVectors(got, want) {
			t.Fatalf("%v: got %v, want %v", basis, got, want)
		}
	}
}

// With large entries a step looks ahead past several norms. What it finds must still be minimal.
func TestGraverWithManyNorms(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(5, 5)), t.Context()
	for range 20 {
		basis := must(lattice.Kernel(ctx, randomVectors(r, 1, 4, 1, 200), nil))
		var vectors [][]int64
		for _, v := range must(Graver(ctx, basis)) {
			words, _ := v.Int64s()
			vectors = append(vectors, words, negate(slices.Clone(words)))
		}
		for i, v := range vectors {
			for j, w := range vectors {
				if i != j && slices.EqualFunc(w, v, between) {
					t.Fatalf("%v: %v lies below %v", basis, w, v)
				}
			}
		}
	}
}

func TestLatticesWiden(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(4, 4)), t.Context()
	for i := range 40 {
		k := new(big.Int).Lsh(big.NewInt(1), uint(50+i/2))
		stretch := func(vectors []lattice.Vector) (out []lattice.Vector) {
			for _, v := range vectors {
				out = append(out, v.Scale(k))
			}
			return out
		}
		basis := must(lattice.Kernel(ctx, randomVectors(r, 1, 4, 1, 6), nil))
		for _, f := range []func(context.Context, []lattice.Vector) ([]lattice.Vector, error){Markov, Graver} {
			if got, want := must(f(ctx, stretch(basis))), stretch(must(f(ctx, basis))); !sameVectors(got, want) {
				t.Fatalf("%v times %v: got %v, want %v", basis, k, got, want)
			}
		}
	}
}

func TestNormalFormWidens(t *testing.T) {
	basis := must(Groebner(t.Context(), FromVectors(lattice.NewMatrix([][]int64{{1, -1 << 40}})), Options{}))
	got := must(basis.NormalForm(t.Context(), lattice.NewVector(1<<40, 0)))
	if got.String() != "(0, 1208925819614629174706176)" || basis.IsStandard([]int64{1, 0}) || !basis.IsStandard([]int64{0, 9}) {
		t.Fatalf("got %v", got)
	}
}

// tables is the lattice of a×b×c tables whose line sums are zero.
func tables(a, b, c int) []lattice.Vector {
	rows := make(lattice.Matrix, a*b+a*c+b*c)
	for i := range rows {
		rows[i] = lattice.Zero(a * b * c)
	}
	for cell := range a * b * c {
		i, j, k := cell/(b*c), cell/c%b, cell%c
		for _, row := range []int{i*b + j, a*b + i*c + k, a*b + a*c + j*c + k} {
			rows[row][cell].SetInt64(1)
		}
	}
	return must(lattice.Kernel(context.Background(), rows, nil))
}

func TestTables(t *testing.T) {
	for _, c := range []struct{ a, b, c, markov, graver int }{{3, 3, 3, 81, 795}, {2, 4, 4, 204, 204}, {2, 2, 33, 528, 528}} {
		basis := tables(c.a, c.b, c.c)
		if m, g := len(must(Markov(t.Context(), basis))), len(must(Graver(t.Context(), basis))); m != c.markov || g != c.graver {
			t.Errorf("%v: got %d and %d", c, m, g)
		}
	}
}

func TestCancel(t *testing.T) {
	for _, f := range []func(context.Context, []lattice.Vector) ([]lattice.Vector, error){Markov, Graver} {
		ctx, cancel := context.WithTimeout(t.Context(), 50*time.Millisecond)
		if _, err := f(ctx, tables(4, 4, 5)); !errors.Is(err, context.DeadlineExceeded) {
			t.Errorf("got %v", err)
		}
		cancel()
	}
}

func BenchmarkMarkovTables(b *testing.B) {
	for basis := tables(3, 3, 5); b.Loop(); {
		must(Markov(b.Context(), basis))
	}
}

func BenchmarkGraverTables(b *testing.B) {
	for basis := tables(3, 3, 4); b.Loop(); {
		must(Graver(b.Context(), basis))
	}
}

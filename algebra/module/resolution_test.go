package module

import (
	"context"
	"errors"
	"fmt"
	"maps"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/internal/work"
)

// randomForm has up to so many terms, and is 0 in a negative degree.
func randomForm(random *rand.Rand, r *poly.Ring, terms, degree int) *poly.Poly {
	b := r.NewBuilder(terms)
	for i := 0; i < terms && degree >= 0; i++ {
		m := make(poly.Monomial, r.NumVars())
		for range degree {
			m[random.IntN(len(m))]++
		}
		b.Add(r.Field().Int(random.Int64N(19)-9), m)
	}
	return must(b.Poly(context.Background()))
}

// randomGraded has positions of several degrees, and now and then a unit entry.
func randomGraded(random *rand.Rand, r *poly.Ring, rank, count, terms int) *Module {
	shifts, vectors := make([]int, rank), make([]Vector, count)
	for j := 1; j < rank; j++ {
		shifts[j] = random.IntN(3)
	}
	for i := range vectors {
		degree := 2 + random.IntN(2)
		for _, shift := range shifts {
			vectors[i] = append(vectors[i], randomForm(random, r, 1+random.IntN(terms), degree-shift))
		}
	}
	return must(New(r, rank, vectors...))
}

func columns(r *poly.Ring, d *resolution.Matrix) *Module {
	height, width := d.Size()
	vectors := make([]Vector, width)
	for j := range vectors {
		for i := range height {
			vectors[j] = append(vectors[j], d.At(i, j))
		}
	}
	return must(New(r, height, vectors...))
}

func describe(t *resolution.Table) string { return fmt.Sprint(t.Rows()) }

// checkResolution holds f to the definition: graded, minimal, a complex and exact.
// Unless exactness is asked for, a sample of the columns is composed.
func checkResolution(t *testing.T, f *Resolution, exact bool) {
	t.Helper()
	ctx, r := t.Context(), f.Ring()
	for i := 1; i < len(f.table.Ranks()); i++ {
		d, next := columns(r, must(f.Differential(ctx, i))), columns(r, must(f.Differential(ctx, i+1)))
		from, to := must(f.table.Degrees(ctx, i)), must(f.table.Degrees(ctx, i-1))
		for j, v := range d.generators {
			for row, entry := range v {
				low, high, _ := degrees(entry, f.graded.weights)
				if want := from[j][0].Int64() - to[row][0].Int64(); !entry.IsZero() && (low != want || high != want || want == 0) {
					t.Fatalf("%v: differential %d has the entry %v where the degree is %d", f.module, i, entry, want)
				}
			}
		}
		for j, v := range next.generators {
			if (exact || j%30 == 0) && !combine(t, d, v).IsZero() {
				t.Fatalf("%v: differentials %d and %d do not compose to zero", f.module, i, i+1)
			}
		}
		if !exact {
			continue
		}
		if !must(must(d.Syzygies(ctx, Options{})).IsSubset(ctx, next)) {
			t.Fatalf("%v: the resolution is not exact at %d", f.module, i)
		}
		if i == 1 && f.module.rank == 1 && !must(d.Equal(ctx, f.module)) {
			t.Fatalf("%v: the first differential is %v", f.module, d)
		}
	}
}

// checkHilbertSeries compares the alternating sum with the numerator of the leading terms.
func checkHilbertSeries(t *testing.T, f *Resolution) {
	t.Helper()
	g, difference := f.graded, map[int64]int64{}
	for position, shift := range g.shifts {
		var leads []poly.Monomial
		for _, m := range poly.LeadingMonomials(g.basis) {
			if g.position(m) == position {
				leads = append(leads, m[g.width:])
			}
		}
		for degree, c := range must(monomial.HilbertNumerator(t.Context(), leads)) {
			difference[degree+shift] += c.Int64()
		}
	}
	for i := range f.table.Ranks() {
		for _, n := range f.table.Numbers(i) {
			difference[n.Degree[0].Int64()] -= int64(n.Count * (1 - 2*(i%2)))
		}
	}
	if maps.DeleteFunc(difference, func(_, c int64) bool { return c == 0 }); len(difference) > 0 {
		t.Fatalf("%v: the Hilbert numerator is off by %v", f.module, difference)
	}
}

func TestResolutionsAreMinimalAndExact(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(7, 8))
	for range 60 {
		r := polytest.Numbered([]uint64{0, 2, 32003, 1<<61 - 1}[random.IntN(4)], 3, []poly.Order{poly.Grevlex(), poly.Lex()}[random.IntN(2)])
		m := randomGraded(random, r, 1+random.IntN(3), 1+random.IntN(4), 3)
		table := must(m.Betti(ctx, Options{}))
		f := must(m.Resolve(ctx, Options{}))
		if describe(table) != describe(f.Betti()) {
			t.Fatalf("%v: ranks give %v, and the resolution %v", m, table.Rows(), f.Betti().Rows())
		}
		checkResolution(t, f, true)
		checkHilbertSeries(t, f)
		minimal := must(m.MinimalGenerators(ctx, Options{}))
		if !must(m.IsSubset(ctx, newModule(r, m.rank, minimal))) {
			t.Fatalf("%v do not generate %v", minimal, m)
		}
		for j, v := range minimal {
			if must(newModule(r, m.rank, slices.Delete(slices.Clone(minimal), j, j+1)).Contains(ctx, v)) {
				t.Fatalf("%v is redundant in %v", v, minimal)
			}
		}
	}
}

// These are large enough for batches and dense ranks, with both widths of residues.
func TestGeneralQuadrics(t *testing.T) {
	for _, p := range []uint64{32003, 1<<61 - 1} {
		random, r := rand.New(rand.NewPCG(9, 10)), polytest.Numbered(p, 6, poly.Grevlex())
		var quadrics []Vector
		for range 8 {
			quadrics = append(quadrics, Vector{randomForm(random, r, 60, 2)})
		}
		f := must(must(New(r, 1, quadrics...)).Resolve(t.Context(), Options{}))
		if got := f.Betti().Ranks(); !slices.Equal(got, []int{1, 8, 42, 56, 48, 35, 8}) {
			t.Errorf("modulo %d the Betti numbers are %v", p, got)
		}
		checkResolution(t, f, false)
	}
}

// The Stanley–Reisner ideal of the real projective plane on six vertices.
const projectivePlane = "a*b*c, a*b*d, a*c*e, a*d*f, a*e*f, b*c*f, b*d*e, b*e*f, c*d*e, c*d*f"

func TestBettiNumbersDependOnTheCharacteristic(t *testing.T) {
	for p, want := range map[uint64][]int{0: {1, 10, 15, 6}, 3: {1, 10, 15, 6}, 2: {1, 10, 15, 7, 1}} {
		m := idealOf(polytest.Ring(p, "a b c d e f", poly.Grevlex()), projectivePlane)
		if got := must(m.Betti(t.Context(), Options{})).Ranks(); !slices.Equal(got, want) {
			t.Errorf("in characteristic %d: got %v, want %v", p, got, want)
		}
		if got := must(m.IsCohenMacaulay(t.Context(), Options{})); got != (p != 2) {
			t.Errorf("in characteristic %d, Cohen–Macaulay is %t", p, got)
		}
		checkResolution(t, must(m.Resolve(t.Context(), Options{})), true)
	}
}

func TestAnUnluckyPrimeIsFoundOut(t *testing.T) {
	for _, proof := range []work.Proof{work.ProveIfSmall, work.AlwaysProve, work.NeverProve} {
		m := idealOf(polytest.Ring(0, "a b c d e f", poly.Grevlex()), projectivePlane)
		ctx, certainty := work.Track(work.WithProof(lifting.WithPrimes(t.Context(), 2), proof))
		if got := must(m.Betti(ctx, Options{})).Ranks(); !slices.Equal(got, []int{1, 10, 15, 6}) {
			t.Errorf("at level %d: got %v", proof, got)
		}
		if certainty.Proved() != (proof != work.NeverProve) {
			t.Errorf("at level %d, proved is %t", proof, certainty.Proved())
		}
	}
}

func TestWeights(t *testing.T) {
	ctx, r := t.Context(), polytest.Ring(0, "x y z", poly.Grevlex())
	m, o := idealOf(r, "y^2 - x*z, x^3 - y*z, z^2 - x^2*y"), Options{Weights: []int64{3, 4, 5}}
	if _, err := m.Betti(ctx, Options{}); !errors.Is(err, ErrInhomogeneous) {
		t.Errorf("without weights: %v", err)
	}
	f := must(m.Resolve(ctx, o))
	if got := fmt.Sprint(slices.Concat(must(f.Betti().Degrees(ctx, 2))...)); got != "(13, 14)" {
		t.Errorf("the syzygies have the degrees %s", got)
	}
	checkResolution(t, f, true)
}

func TestRegularityIsThatOfTheSubmodule(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Grevlex())
	for want, m := range map[int64]*Module{
		0: idealOf(r, "x, 1"), 1: idealOf(r, "x + y^2, y"), 4: idealOf(r, "x^2, y^3"),
		5: must(New(r, 2, polytest.Parse(r, "x^5, 1"))),
	} {
		if got := must(m.Regularity(t.Context(), Options{})); got.Cmp(big.NewInt(want)) != 0 {
			t.Errorf("%v: got %v, want %d", m, got, want)
		}
	}
}

package f4

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func equal(fs, gs []*poly.Poly) bool { return slices.EqualFunc(fs, gs, (*poly.Poly).Equal) }

func TestRandomRowsFindWhatExactRowsFind(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, p := range []uint64{2, 3, 32003, 1<<31 - 1} {
		r := polytest.Numbered(p, 8, poly.Grevlex())
		fs := make([]*poly.Poly, 8)
		for i := range fs {
			fs[i] = polytest.Random(random, r, 200, 2)
		}
		a := newResidues[uint32](t.Context(), r, modular.New(p))
		e := polytest.Must(newEngine[uint32](t.Context(), r, a, 7, false))
		got := polytest.Must(e.reducedBasis(t.Context(), fs, Options{}))
		want, _, err := Learn(t.Context(), r, fs, Options{})
		if err != nil || a.matrices == 0 || !equal(got, want) {
			t.Errorf("mod %d: %d random matrices, %d and %d polynomials, error %v", p, a.matrices, len(got), len(want), err)
		}
	}
}

func TestErrorBound(t *testing.T) {
	for _, p := range []uint64{2, 3, 65521, 1<<63 - 25} {
		a, sum := newResidues[uint64](t.Context(), nil, modular.New(p)), 0.0
		for ; a.matrices < 100_000; a.matrices++ {
			sum += 1 / (math.Pow(float64(p), float64(a.zerosNeeded())) - 1)
		}
		if sum >= 0x1p-63 {
			t.Errorf("mod %d a run fails with probability %g", p, sum)
		}
	}
}

func residuesOf(fs []*poly.Poly) (all [][]uint32) {
	for _, f := range fs {
		var residues []uint32
		for c := range f.Terms() {
			n, _ := c.Int64()
			residues = append(residues, uint32(n))
		}
		all = append(all, residues)
	}
	return all
}

func TestReplayGivesTheBasisModuloAnotherPrime(t *testing.T) {
	r, s := polytest.Numbered(1<<31-1, 6, poly.Grevlex()), polytest.Numbered(1073741827, 6, poly.Grevlex())
	_, trace, err := Learn(t.Context(), r, polytest.Cyclic(r), Options{})
	if err != nil {
		t.Fatal(err)
	}
	got := polytest.Must(trace.Replay(t.Context(), modular.New(1073741827), residuesOf(polytest.Cyclic(s))))
	if want := residuesOf(polytest.Must(Basis(t.Context(), s, polytest.Cyclic(s), Options{}))); !slices.EqualFunc(got, want, slices.Equal) {
		t.Error("the replay differs from a full run")
	}
	if _, err := trace.Replay(t.Context(), modular.New(3), residuesOf(polytest.Cyclic(polytest.Numbered(3, 6, poly.Grevlex())))); !errors.Is(err, ErrDiverged) {
		t.Errorf("mod 3, which is unlucky: got the error %v", err)
	}
}

func TestVerifyRefusesEveryKindOfFault(t *testing.T) {
	r := polytest.Numbered(0, 6, poly.Grevlex())
	fs := polytest.Katsura(r)
	basis := polytest.Must(Basis(t.Context(), r, fs, Options{}))
	last := len(basis) - 1
	if !polytest.Must(Verify(t.Context(), r, basis, fs)) {
		t.Error("the true basis was refused")
	}
	wrong := append(slices.Clone(basis[:last]), polytest.Must(basis[last].Add(t.Context(), r.MustParse("1/10^30"))))
	for name, c := range map[string][2][]*poly.Poly{
		"an element is missing":  {basis[:last], fs},
		"a coefficient is wrong": {wrong, fs},
		"a generator is outside": {basis, polytest.Parse(r, "x5^2 - 1")},
	} {
		if polytest.Must(Verify(t.Context(), r, c[0], c[1])) {
			t.Errorf("accepted, though %s", name)
		}
	}
}

func TestNormalForms(t *testing.T) {
	for _, p := range []uint64{0, 101, 1<<61 - 1} {
		r := polytest.Ring(p, "x y", poly.Lex())
		got := polytest.Must(NormalForms(t.Context(), r, polytest.Parse(r, "y^2 - 1/3, x - 2/5*y"), polytest.Parse(r, "x^3/7 + 1, 5*x - 2*y, y/2")))
		if want := polytest.Parse(r, "8/2625*y + 1, 0, y/2"); !equal(got, want) {
			t.Errorf("in %v: got %v, want %v", r, got, want)
		}
	}
}

package f4

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func manyVariables(characteristic uint64, order poly.Order) *poly.Ring {
	names := make([]string, tightFromVariables)
	for v := range names {
		names[v] = fmt.Sprint("x", v)
	}
	return polytest.Ring(characteristic, strings.Join(names, " "), order)
}

func TestTheSieveFindsTheSameReducers(t *testing.T) {
	random, r := rand.New(rand.NewPCG(2, 2)), manyVariables(7, poly.Grevlex())
	s := newSkeleton(t.Context(), polytest.Must(packed.New(t.Context(), r, 7, false)))
	draw := func(degree int) monomial {
		exponents, m := make([]uint32, r.NumVars()), make(monomial, s.Words())
		for range degree {
			exponents[random.IntN(len(exponents))]++
		}
		packed.Pack(s.Layout, m, exponents)
		return m
	}
	for range 150 {
		s.addReducer(s.addElement(element{lead: s.monomials.insert(draw(3)), support: s.addSupport(nil, false)}))
	}
	s.sieve = s.sieve.fill(s.masks)
	for range 2000 {
		m := draw(7)
		if got, want := s.siftReducer(m), s.reducer(m); got != want {
			t.Fatalf("the sieve gives element %d, and the search %d", got, want)
		}
	}
}

func TestFallsInDegreeLoseNoPair(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for _, characteristic := range []uint64{0, 32003} {
		r := manyVariables(characteristic, poly.Grevlex())
		var fs []*poly.Poly
		for a := range r.NumVars() {
			fs = append(fs, r.MustParse(fmt.Sprintf("x%d^3 - 1", a)))
			for range 3 {
				if b := random.IntN(r.NumVars()); a%3 != b%3 { // so that there is a colouring
					fs = append(fs, r.MustParse(fmt.Sprintf("x%d^2 + x%[1]d*x%d + x%[2]d^2", a, b)))
				}
			}
		}
		basis := polytest.Must(Basis(t.Context(), r, fs, Options{}))
		if basis[0].IsConstant() || !polytest.Must(Verify(t.Context(), r, basis, fs)) {
			t.Errorf("over %s, %v is not the basis", r.Field(), basis)
		}
	}
}

func TestTightExponentsWiden(t *testing.T) {
	r := manyVariables(7, poly.Lex())
	got := polytest.Must(Basis(t.Context(), r, polytest.Parse(r, "x0 - x1^3, x1 - x2^3, x2 - x3^3"), Options{}))
	if want := polytest.Parse(r, "x2 - x3^3, x1 - x3^9, x0 - x3^27"); !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
		t.Errorf("got %v, want %v", got, want)
	}
}

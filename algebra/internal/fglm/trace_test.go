package fglm

import (
	"errors"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestReplayAgreesWithConvert(t *testing.T) {
	const first, second = 1073741827, 1<<31 - 1
	katsura := func(p uint64) (*poly.Ring, []*poly.Poly) {
		r := polytest.Numbered(p, 5, poly.Grevlex())
		return polytest.Numbered(p, 5, poly.Lex()), polytest.Must(f4.Basis(t.Context(), r, polytest.Katsura(r), f4.Options{}))
	}
	lex, basis := katsura(first)
	_, trace, err := Learn(t.Context(), lex, basis)
	if trace == nil {
		t.Fatalf("no trace: %v", err)
	}
	lex, basis = katsura(second)
	got, err := trace.Replay(t.Context(), modular.New(second), Coefficients[uint32](basis))
	if want := Coefficients[uint32](polytest.Must(Convert(t.Context(), lex, basis))); err != nil || !slices.EqualFunc(got, want, slices.Equal) {
		t.Errorf("got %v, %v; want %v", got, err, want)
	}
}

// The eliminant (y + 2)(y^2 + y + 1) - 3y - 13 has no constant term modulo 11.
func TestReplayNoticesAnUnluckyFirstPrime(t *testing.T) {
	const text = "y^2 + x + y + 1, x*y + 2*x + 3*y + 13, x^2 + 6*x - 7*y + 16"
	inputs := func(p uint64) []*poly.Poly { return polytest.Parse(polytest.Ring(p, "x y", poly.Grevlex()), text) }
	_, trace, err := Learn(t.Context(), polytest.Ring(11, "x y", poly.Lex()), inputs(11))
	if trace == nil {
		t.Fatalf("no trace: %v", err)
	}
	if _, err := trace.Replay(t.Context(), modular.New(17), Coefficients[uint32](inputs(17))); !errors.Is(err, f4.ErrDiverged) {
		t.Errorf("got %v, want divergence", err)
	}
}

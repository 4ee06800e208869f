package fglm

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// finiteSystem returns equations with finitely many zeros in every characteristic.
func finiteSystem(random *rand.Rand) string {
	r := polytest.Ring(0, "x y z", poly.Grevlex())
	var equations [3]string
	for v := range equations {
		degree := 2 + random.IntN(2)
		equations[v] = fmt.Sprintf("%s^%d + (%s)", r.Name(v), degree, polytest.Random(random, r, random.IntN(6), degree-1))
	}
	return equations[0] + "," + equations[1] + "," + equations[2]
}

func basisOf(t *testing.T, p uint64, order poly.Order, system string) (*poly.Ring, []*poly.Poly) {
	r := polytest.Ring(p, "x y z", order)
	return r, polytest.Must(f4.Basis(t.Context(), r, polytest.Parse(r, system), f4.Options{}))
}

func TestConvertAgreesWithF4(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 6))
	for range 200 {
		p, system := []uint64{2, 3, 32003, 1<<31 - 1, 1<<63 - 25}[random.IntN(5)], finiteSystem(random)
		source, basis := basisOf(t, p, polytest.RandomRing(random).Order(), system)
		target, want := basisOf(t, p, polytest.RandomRing(random).Order(), system)
		if !ZeroDimensional(source, basis) || ZeroDimensional(source, basis[:2]) {
			t.Fatalf("the dimension of %v, or of a part, is misjudged", basis)
		}
		if got, err := Convert(t.Context(), target, basis); err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
			t.Fatalf("%s from %v to %v:\ngot  %v, %v\nwant %v", system, source, target, got, err, want)
		}
	}
}

func sameMonomials(f, g *poly.Poly) bool {
	same := f.Len() == g.Len()
	for i := 0; same && i < f.Len(); i++ {
		_, a := f.Term(i)
		_, b := g.Term(i)
		same = a.Equal(b)
	}
	return same
}

// Dense quadrics need no normal forms, and so have a trace. A small first prime is often unlucky.
func TestAReplayIsRightOrDiverges(t *testing.T) {
	const second = 1<<31 - 1
	random, right, diverged := rand.New(rand.NewPCG(8, 8)), 0, 0
	quadric := func() *poly.Poly { return polytest.Random(random, polytest.Ring(0, "x y z", poly.Lex()), 80, 2) }
	for range 200 {
		system := fmt.Sprintf("%s, %s, %s", quadric(), quadric(), quadric())
		r, first := basisOf(t, 101, poly.Grevlex(), system)
		_, basis := basisOf(t, second, poly.Grevlex(), system)
		if !ZeroDimensional(r, first) || !slices.EqualFunc(first, basis, sameMonomials) {
			continue
		}
		_, trace, err := Learn(t.Context(), polytest.Ring(101, "x y z", poly.Lex()), first)
		if err != nil {
			t.Fatal(err)
		}
		if trace == nil {
			continue
		}
		_, want := basisOf(t, second, poly.Lex(), system)
		switch got, err := trace.Replay(t.Context(), modular.New(second), Coefficients[uint32](basis)); {
		case errors.Is(err, f4.ErrDiverged):
			diverged++
		case err == nil && slices.EqualFunc(got, Coefficients[uint32](want), slices.Equal):
			right++
		default:
			t.Fatalf("%s: got %v, %v, want %v", system, got, err, want)
		}
	}
	if right < 10 || diverged == 0 {
		t.Errorf("%d replays were right and %d diverged", right, diverged)
	}
}

func TestOnlyPrimeFieldsAreConverted(t *testing.T) {
	r, basis := basisOf(t, 0, poly.Lex(), "x, y, z")
	_, convertErr := Convert(t.Context(), r, basis)
	if _, _, learnErr := Learn(t.Context(), r, basis); convertErr == nil || learnErr == nil {
		t.Errorf("over QQ: got the errors %v and %v", convertErr, learnErr)
	}
}

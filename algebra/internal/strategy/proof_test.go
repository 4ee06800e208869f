package strategy

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// rig makes every lift begin with enough primes for a whole attempt and its
// check, and returns their product.
func rig(ctx context.Context) (context.Context, *big.Int) {
	source, product := lifting.NewPrimes(ctx, seed.Seed{}), big.NewInt(1)
	primes := make([]uint64, 8+2*work.Cores())
	for i := range primes {
		primes[i] = source.Narrow().P
		product.Mul(product, new(big.Int).SetUint64(primes[i]))
	}
	return lifting.WithPrimes(ctx, primes...), product
}

func equal(fs, gs []*poly.Poly) bool { return slices.EqualFunc(fs, gs, (*poly.Poly).Equal) }

// Asking for FGLM keeps exact arithmetic from settling these small inputs.
func TestAProofSurvivesPrimesThatFoolTheCheck(t *testing.T) {
	ctx, product := rig(t.Context())
	r := polytest.Ring(0, "x y", poly.Lex())
	for name, text := range map[string]string{
		// Only exact verification sees that a generator is outside the lifted ideal.
		"a row vanishes":            "x^2 - y, y^2 - 1, y^2 + x^2 - (%d + 1)*y - 1",
		"a coefficient looks small": "x^2 - y, y^2 - %d - 2",
		// The lifted ideal is too large and passes verification, unless the input is homogenised.
		"the unit ideal is seen falsely": "x^2 + y + 1, x^2 + (%d + 1)*y + 2",
		"a zero escapes to infinity":     "x^2 + y^2 - 2, x^2 + (%d + 1)*y^2 - y - 1",
	} {
		fs := polytest.Parse(r, fmt.Sprintf(text, product))
		want := polytest.Must(plan{ring: r, generators: fs}.exact(ctx))
		for _, level := range []work.Proof{work.NeverProve, work.ProveIfSmall, work.AlwaysProve} {
			tracked, certainty := work.Track(work.WithProof(ctx, level))
			got, err := Basis(tracked, r, fs, Options{FGLM: Always})
			if proved := level != work.NeverProve; err != nil || equal(got, want) != proved || certainty.Proved() != proved {
				t.Errorf("%s, at level %d: got %v, %v, proved: %v; the basis is %v", name, level, got, err, certainty.Proved(), want)
			}
		}
	}
}

// viaLiftedGraded is viaGraded without the exact arithmetic that settles small inputs.
func (p plan) viaLiftedGraded(ctx context.Context) (outcome, error) {
	p.weights = polytest.Must(chooseWeights(ctx, p.ring.NumVars(), p.generators))
	first := plan{ring: polytest.Must(p.ring.WithOrder(gradedOrder(p.weights))), generators: p.generators, weights: p.weights}
	return p.convert(ctx, polytest.Must(first.provedGraded(ctx)))
}

// Each generator comes with a twin that is the same modulo the rigged primes, or nearly.
func TestProofsOfRandomIdealsUnderRiggedPrimes(t *testing.T) {
	ctx, product := rig(t.Context())
	random, fooled := rand.New(rand.NewPCG(7, 7)), 0
	for range 60 {
		r := polytest.Ring(0, "x y z", polytest.RandomRing(random).Order())
		f, g := polytest.Random(random, r, 6, 2), polytest.Random(random, r, 2, 1)
		twin := fmt.Sprintf("%s + %d*(%s) + %d", f, product, g, random.IntN(2))
		p := plan{ring: r, generators: slices.DeleteFunc([]*poly.Poly{f, r.MustParse(twin), polytest.Random(random, r, 3, 2)}, (*poly.Poly).IsZero)}
		want := polytest.Must(p.exact(ctx))
		if !equal(polytest.Must(p.direct(ctx)), want) {
			fooled++
		}
		p.verify = true
		if got, err := p.viaLiftedGraded(ctx); err != nil || !equal(got.basis, want) {
			t.Fatalf("%v in %v: got %v, %v, want %v", p.generators, r, got, err, want)
		}
	}
	if fooled < 10 {
		t.Errorf("the primes fooled only %d lifts without a proof", fooled)
	}
}

func TestGradedBasesAreProved(t *testing.T) {
	ctx, product := rig(t.Context())
	r := polytest.Ring(0, "x y", poly.Weights([]int64{1, 2}))
	got, err := Graded(ctx, r, polytest.Parse(r, fmt.Sprintf("x^2 + y, x^2 + (%d + 1)*y", product)))
	if err != nil || len(got) != 2 {
		t.Errorf("got %v, %v, want x^2 and y", got, err)
	}
}

func TestOtherFieldsAreRefused(t *testing.T) {
	for _, prime := range []field.Field{field.QQ(), polytest.Must(field.GF(7))} {
		k, _ := fieldtest.Gaussian(prime)
		r := polytest.Must(poly.NewRing(k, []string{"x", "y"}, poly.Lex()))
		fs := polytest.Parse(r, "x^2 + y^2, x*y")
		_, basisErr := Basis(t.Context(), r, fs, Options{})
		_, gradedErr := Graded(t.Context(), r, fs)
		for _, err := range []error{basisErr, gradedErr} {
			if err == nil || !strings.Contains(err.Error(), "not over "+k.String()) {
				t.Errorf("over %s: got the error %v", k, err)
			}
		}
	}
}

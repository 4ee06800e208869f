package poly_test

import (
	"errors"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestAForeignCoefficientIsAnError(t *testing.T) {
	r := polytest.Ring(7, "x y", poly.Lex())
	half, f := polytest.Must(field.QQ().Inv(field.QQ().Int(2))), r.MustParse("x + y")
	b := r.NewBuilder(1)
	b.Add(half, poly.Monomial{1, 0})
	_, scaled := f.Scale(t.Context(), half)
	_, shifted := f.MulTerm(t.Context(), half, poly.Monomial{1, 0})
	_, built := b.Poly(t.Context())
	for _, err := range []error{scaled, shifted, built} {
		if !errors.As(err, new(*field.ForeignError)) || err.Error() != "1/2 is an element of QQ, not of GF(7)" {
			t.Errorf("got the error %v", err)
		}
	}
	if got := polytest.Must(f.Scale(t.Context(), field.QQ().Int(7))); !got.IsZero() {
		t.Errorf("7(x + y) is %v modulo 7", got)
	}
}

func TestArithmeticOverAnExtension(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 3))
	for _, prime := range []field.Field{field.QQ(), polytest.Must(field.GF(3))} {
		k, i := fieldtest.Gaussian(prime)
		r := polytest.Must(poly.NewRing(k, []string{"x", "y"}, poly.Grevlex()))
		for range 30 {
			terms := 1 + random.IntN(3)
			f := polytest.Must(polytest.Random(random, r, terms, 3).Add(ctx, polytest.Must(polytest.Random(random, r, terms, 3).Scale(ctx, i))))
			power, e := r.One(), random.Uint64N(8)
			for range e {
				power = schoolbook(ctx, power, f)
			}
			if got := polytest.Must(f.Pow(ctx, e)); !got.Equal(power) {
				t.Fatalf("(%v)^%d in %v is %v, not %v", f, e, r, got, power)
			}
		}
	}
}

func TestParseRing(t *testing.T) {
	for text, want := range map[string]string{
		"QQ[x,y]": "QQ[x, y] order grevlex", " GF( 7 )[a] order lex": "GF(7)[a] order lex", "QQ[[x, y]]": "QQ[[x, y]] order grlex",
		"QQ[[x]": "", "GF(6)[x]": "", "QQ[]": "", "QQ[x] order up": "", "GF(99999999999999999999)[x]": "",
	} {
		r, err := poly.ParseRing(text)
		if (err != nil) != (want == "") || err == nil && r.String() != want {
			t.Errorf("%q gives %v, %v; want %q", text, r, err, want)
		}
	}
}

package field_test

import (
	"errors"
	"math/big"
	"math/rand/v2"
	"runtime"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
)

func TestAnExtensionIsAField(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, prime := range []field.Field{field.QQ(), polytest.Must(field.GF(7))} {
		k, i := fieldtest.Gaussian(prime)
		_, isPrime := k.Prime()
		if isPrime || k.IsRational() || k.PrimeField() != prime || k.Characteristic() != prime.Characteristic() || !k.Mul(i, i).Equal(k.Int(-1)) {
			t.Fatalf("%v is not %v with a root of -1", k, prime)
		}
		draw := func() field.Element {
			return k.Add(k.Int(random.Int64N(9)-4), k.Mul(i, k.Int(random.Int64N(3)-1)))
		}
		for range 500 {
			a, b, c := draw(), draw(), draw()
			if !k.Mul(a, k.Sub(b, c)).Equal(k.Sub(k.Mul(a, b), k.Mul(a, c))) || !k.Add(a, k.Neg(a)).IsZero() {
				t.Fatalf("%v, %v and %v in %v", a, b, c, k)
			}
			if q, err := k.Div(a, b); (err != nil) != b.IsZero() || err == nil && !k.Mul(q, b).Equal(a) {
				t.Fatalf("%v / %v in %v is %v, %v", a, b, k, q, err)
			}
		}
	}
}

func TestEqualFieldsAreIdentical(t *testing.T) {
	k := polytest.Must(field.GF(11))
	gaussian, _ := fieldtest.Gaussian(k)
	runtime.GC()
	again, _ := fieldtest.Gaussian(polytest.Must(field.GF(11)))
	if k != polytest.Must(field.GF(11)) || gaussian != again || gaussian == k || k == polytest.Must(field.GF(13)) {
		t.Error("fields do not compare by what they are")
	}
}

func TestAForeignElementIsRefused(t *testing.T) {
	qq, seven, eleven := field.QQ(), polytest.Must(field.GF(7)), polytest.Must(field.GF(11))
	gaussian, i := fieldtest.Gaussian(qq)
	finite, _ := fieldtest.Gaussian(seven)
	half := polytest.Must(qq.Inv(qq.Int(2)))
	for _, c := range []struct {
		k field.Field
		a field.Element
	}{{seven, half}, {seven, eleven.Int(3)}, {qq, seven.Int(3)}, {qq, i}, {seven, i}, {finite, i}, {finite, half}, {gaussian, seven.Int(3)}} {
		refused := func(err error) bool { return errors.As(err, new(*field.ForeignError)) }
		if _, err := c.k.Div(c.a, c.k.Int(2)); !refused(err) {
			t.Errorf("%v / 2 in %v: got the error %v", c.a, c.k, err)
		}
		for name, op := range map[string]func(a, b field.Element) field.Element{"Add": c.k.Add, "Sub": c.k.Sub, "Mul": c.k.Mul} {
			for _, pair := range [][2]field.Element{{c.a, field.One()}, {c.k.Int(2), c.a}} {
				func() {
					defer func() {
						if err, _ := recover().(error); !refused(err) {
							t.Errorf("%s of %v in %v: got %v", name, pair, c.k, err)
						}
					}()
					op(pair[0], pair[1])
				}()
			}
		}
	}
	if got := seven.Add(qq.Int(-10), qq.BigInt(new(big.Int).Lsh(big.NewInt(1), 99))); !got.Equal(seven.Int(5)) {
		t.Errorf("integers belong to every field, but -10 + 2^99 is %v modulo 7", got)
	}
}

func TestAnElementSharesNoDigits(t *testing.T) {
	q := big.NewRat(22, 7)
	a := polytest.Must(field.QQ().Rat(q))
	q.SetInt64(5)
	a.Rat().SetInt64(5)
	a.Num().SetInt64(5)
	a.Denom().SetInt64(5)
	if a.String() != "22/7" {
		t.Errorf("22/7 became %v", a)
	}
}

package field_test

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
)

func samples() []*big.Rat {
	var list []*big.Rat
	for _, n := range []int64{0, 1, 2, 3, 1 << 31, 1 << 32, 3037000500, math.MaxInt64 - 1, math.MaxInt64} {
		list = append(list, big.NewRat(n, 1), big.NewRat(-n, 1), big.NewRat(n, 11), new(big.Rat).Add(big.NewRat(n, 1), big.NewRat(n, 1)))
	}
	return append(list, big.NewRat(math.MinInt64, 1))
}

// Reduction into any field is a homomorphism, so math/big's rationals check them all.
func TestArithmeticAgreesWithRationals(t *testing.T) {
	fields := []field.Field{field.QQ()}
	for _, p := range []uint64{2, 7, 1<<31 - 1, 1<<63 - 25} {
		k, err := field.GF(p)
		if err != nil {
			t.Fatal(err)
		}
		fields = append(fields, k)
	}
	for _, k := range fields {
		image := func(q *big.Rat) field.Element {
			e, err := k.Rat(q)
			if err != nil {
				t.Fatal(err)
			}
			return e
		}
		for _, x := range samples() {
			for _, y := range samples() {
				a, b := image(x), image(y)
				if !k.Add(a, b).Equal(image(new(big.Rat).Add(x, y))) || !k.Sub(a, b).Equal(image(new(big.Rat).Sub(x, y))) ||
					!k.Mul(a, b).Equal(image(new(big.Rat).Mul(x, y))) || !k.Add(a, k.Neg(a)).IsZero() {
					t.Fatalf("%v and %v in %v", x, y, k)
				}
				q, err := k.Div(a, b)
				if errors.Is(err, field.ErrDivisionByZero) != b.IsZero() || err == nil && !k.Mul(q, b).Equal(a) {
					t.Fatalf("%v / %v in %v is %v, %v", x, y, k, q, err)
				}
			}
		}
	}
}

func TestGFNeedsASmallPrime(t *testing.T) {
	for _, p := range []uint64{0, 1, 6, 3215031751, 1<<64 - 59} {
		if _, err := field.GF(p); err == nil {
			t.Errorf("GF(%d) was accepted", p)
		}
	}
}

func ExampleGF() {
	k, _ := field.GF(7)
	half, _ := k.Inv(k.Int(2))
	fmt.Println(half, k.Lift(half))
	// Output: 4 -3
}

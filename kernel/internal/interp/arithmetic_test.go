package interp

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/internal/bignum"
)

// randomInteger favours the sizes at which a number changes its form.
func randomInteger(random *rand.Rand) *big.Int {
	n := new(big.Int).Lsh(big.NewInt(1), pick[uint](random, 0, 1, 4, 31, 32, 62, 63, 64, 130))
	if random.IntN(3) == 0 {
		n = bignum.Random(random, n)
	}
	n.Add(n, big.NewInt(random.Int64N(3)-1))
	return pick(random, n, new(big.Int).Neg(n))
}

func randomRational(random *rand.Rand) *big.Rat {
	if denominator := randomInteger(random); denominator.Sign() != 0 && random.IntN(3) == 0 {
		return new(big.Rat).SetFrac(randomInteger(random), denominator)
	}
	return new(big.Rat).SetInt(randomInteger(random))
}

var operators = []string{"+", "-", "*", "/", "//", "%"}

// model is a op b by math/big, or nil for a division by zero.
func model(op string, a, b *big.Rat) *big.Rat {
	switch z := new(big.Rat); {
	case op == "+":
		return z.Add(a, b)
	case op == "-":
		return z.Sub(a, b)
	case op == "*":
		return z.Mul(a, b)
	case b.Sign() == 0:
		return nil
	case op == "/":
		return z.Quo(a, b)
	case op == "//":
		z.Quo(a, b)
		return z.SetInt(new(big.Int).Div(z.Num(), z.Denom())) // the denominator is positive, so this rounds down
	}
	return model("-", a, model("*", b, model("//", a, b)))
}

func modelText(q *big.Rat) string {
	if q == nil {
		return ZeroDivisionError
	}
	return q.RatString()
}

func checkOperators(t *testing.T, a, b *big.Rat) {
	t.Helper()
	program, want := fmt.Sprintf("a = %s; b = %s; a < b; a == b", a.RatString(), b.RatString()), truth(a.Cmp(b) < 0)+"; "+truth(a.Cmp(b) == 0)
	for _, op := range operators {
		result := model(op, a, b)
		if program, want = program+"; a "+op+" b", want+"; "+modelText(result); result == nil {
			break
		}
	}
	check(t, program, want)
}

func TestArithmeticIsThatOfMathBig(t *testing.T) {
	random := seeded()
	for range 3000 {
		checkOperators(t, randomRational(random), randomRational(random))
	}
	for _, op := range operators[3:] {
		check(t, "1 "+op+" 0", ZeroDivisionError)
	}
}

func TestARemainderInAFunctionMayPassAWordOnTheWay(t *testing.T) {
	random := seeded()
	for range 2000 {
		var n [4]*big.Rat
		for i := range n {
			n[i] = new(big.Rat).SetInt(randomInteger(random))
		}
		first, second := pick(random, operators[:3]...), pick(random, operators...)
		want := model(second, model(first, n[0], n[1]), n[2])
		if want != nil {
			want = model("%", want, n[3])
		}
		check(t, fmt.Sprintf("(lambda a, b, c, m: ((a %s b) %s c) %% m)(%s, %s, %s, %s)", first, second, n[0].Num(), n[1].Num(), n[2].Num(), n[3].Num()), modelText(want))
	}
}

func TestHugeNumbersFollowTheSameRules(t *testing.T) {
	random := seeded()
	huge := func() *big.Rat {
		n := bignum.Random(random, new(big.Int).Lsh(big.NewInt(1), hugeBits+200))
		return model("*", new(big.Rat).SetInt(n), pick(random, big.NewRat(1, 1), big.NewRat(-1, 1), big.NewRat(5, 101), big.NewRat(-7, 103)))
	}
	for range 8 {
		checkOperators(t, huge(), huge())
		checkOperators(t, huge(), randomRational(random))
		checkOperators(t, randomRational(random), huge())
	}
}

func TestAPowerIsARepeatedProduct(t *testing.T) {
	random := seeded()
	for range 500 {
		base, exponent, want := randomRational(random), random.IntN(15)-7, big.NewRat(1, 1)
		for i := 0; i < max(exponent, -exponent) && want != nil; i++ {
			want = model(map[bool]string{true: "*", false: "/"}[exponent > 0], want, base)
		}
		check(t, fmt.Sprintf("(%s)^%d", base.RatString(), exponent), modelText(want))
	}
	check(t, "(-1)^(10^30); (-1)^(10^30 + 1); (-1)^(-10^30 - 1); 0^(10^30); 2^(10^30)", "1; -1; -1; 0; "+LimitError)
	check(t, "-2^2; 2^3^2; 4^(1/2)", "-4; 512; "+ValueError)
}

// A sum of products is written without brackets. It may be long enough to be added as a tree.
func TestOperatorsBindAsInPython(t *testing.T) {
	random := seeded()
	for range 300 {
		program, sum := "0", new(big.Rat)
		for range random.IntN(3 * shortSum) {
			sign, product := pick(random, "+", "-"), big.NewRat(random.Int64N(199)-99, 1)
			program += " " + sign + " " + product.RatString()
			for range random.IntN(4) {
				op, factor := pick(random, operators[2:]...), big.NewRat(pick[int64](random, -7, -2, 3, 10), 1)
				program, product = program+" "+op+" "+factor.RatString(), model(op, product, factor)
			}
			sum = model(sign, sum, product)
		}
		check(t, program, sum.RatString())
	}
}

func TestTuplesAreVectors(t *testing.T) {
	random := seeded()
	for range 300 {
		var u, v, want []string
		op, scalar := pick(random, "+", "-"), randomRational(random)
		for range random.IntN(5) {
			a, b := randomRational(random), randomRational(random)
			u, v, want = append(u, a.RatString()), append(v, b.RatString()), append(want, model(op, model("*", scalar, a), b).RatString())
		}
		check(t, fmt.Sprintf("c = %s; u = %s; v = %s; c*u %s v; u*c %[4]s v", scalar.RatString(), tuple(u), tuple(v), op), tuple(want)+"; "+tuple(want))
		check(t, tuple(u)+op+tuple(append(v, "1")), ValueError)
	}
}

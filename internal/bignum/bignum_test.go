package bignum

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"testing"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func signed(random *rand.Rand, words int) *big.Int {
	n := Random(random, new(big.Int).Lsh(big.NewInt(1), uint(64*words)))
	if random.IntN(4) == 0 { // all ones, where carries and corrections happen
		n.Sub(n.Lsh(big.NewInt(1), uint(64*words)), big.NewInt(1))
	}
	if random.IntN(2) == 0 {
		n.Neg(n)
	}
	return n
}

func TestAgainstMathBig(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for _, sizes := range [][2]int{{1, 1}, {3, 9000}, {9000, 3}, {5000, 5001}, {13000, 1500}, {9000, 5000}, {9000, 8000}} {
		x, y := signed(random, sizes[0]), signed(random, sizes[1])
		if must(Mul(ctx, x, y)).Cmp(new(big.Int).Mul(x, y)) != 0 {
			t.Errorf("product of %v words", sizes)
		}
		q, r, err := DivMod(ctx, x, y)
		if err != nil || r.CmpAbs(y) >= 0 || r.Sign()*y.Sign() < 0 || q.Add(q.Mul(q, y), r).Cmp(x) != 0 {
			t.Errorf("quotient of %v words: %v", sizes, err)
		}
		text := string(must(Append(ctx, nil, x)))
		if text != x.String() || must(Parse(ctx, "00"+new(big.Int).Abs(x).String())).CmpAbs(x) != 0 {
			t.Errorf("digits of %d words", sizes[0])
		}
	}
	power := must(Pow(ctx, big.NewInt(-10), 4*pieceDigits+1))
	if power.Cmp(new(big.Int).Exp(big.NewInt(-10), big.NewInt(4*pieceDigits+1), nil)) != 0 || string(must(Append(ctx, nil, power))) != power.String() {
		t.Error("a power of ten, whose pieces are all zeros")
	}
	for _, words := range []int{2, 1100, 2500} {
		common := signed(random, words/2)
		x, y := must(Mul(ctx, common, signed(random, words))), must(Mul(ctx, common, signed(random, words)))
		if must(GCD(ctx, x, y)).Cmp(new(big.Int).GCD(nil, nil, x, y)) != 0 || must(Fraction(ctx, x, y)).Cmp(new(big.Rat).SetFrac(x, y)) != 0 {
			t.Errorf("gcd of %d words", words)
		}
	}
}

func TestIsPrimeAgreesWithBailliePSW(t *testing.T) {
	for _, bits := range []uint{64, 70, 100} {
		n := new(big.Int).Lsh(big.NewInt(1), bits)
		for range 300 {
			if n.Add(n, big.NewInt(1)); must(IsPrime(t.Context(), n)) != n.ProbablyPrime(0) {
				t.Fatalf("%v", n)
			}
		}
	}
}

func TestHugeWorkIsCancelled(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	x := new(big.Int).Lsh(big.NewInt(3), 1<<28)
	y := new(big.Int).Rsh(x, 1<<27)
	_, product := Mul(ctx, x, x)
	_, _, quotient := DivMod(ctx, x, y)
	_, gcd := GCD(ctx, x, y)
	_, digits := Append(ctx, nil, x)
	for i, err := range []error{product, quotient, gcd, digits} {
		if !errors.Is(err, context.Canceled) {
			t.Errorf("operation %d gave %v", i, err)
		}
	}
}

func TestIsPrimeWord(t *testing.T) {
	for _, start := range []uint64{0, 56052000, 3215031000, 1<<32 - 1000, 3825123056546413000, 1<<63 - 2000, 1<<64 - 2001} {
		for n := start; n < start+2000; n++ {
			if IsPrimeWord(n) != new(big.Int).SetUint64(n).ProbablyPrime(0) {
				t.Fatalf("IsPrimeWord(%d) is wrong", n)
			}
		}
	}
}

package modular

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestArithmeticAgreesWithBigIntegers(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 2))
	for _, p := range []uint64{2, 3, 32003, 1<<31 - 1, 1<<32 - 5, 1<<32 + 15, 1<<61 - 1, 1<<63 - 25} {
		m, bigP := New(p), new(big.Int).SetUint64(p)
		check := func(op string, got uint64, want *big.Int) {
			if want = new(big.Int).Mod(want, bigP); got != want.Uint64() {
				t.Fatalf("%s mod %d: got %d, want %d", op, p, got, want)
			}
		}
		for i := range uint64(1000) {
			a, b, w := rng.Uint64N(p), rng.Uint64N(p), rng.Uint64()
			if i < 4 {
				a, b, w = (p-1)*(i&1), (p-1)*(i>>1), ^i
			}
			x, y := new(big.Int).SetUint64(a), new(big.Int).SetUint64(b)
			check("add", m.Add(a, b), new(big.Int).Add(x, y))
			check("sub", m.Sub(a, b), new(big.Int).Sub(x, y))
			check("mul", m.Mul(a, b), new(big.Int).Mul(x, y))
			check("pow", m.Pow(a, b), new(big.Int).Exp(x, y, bigP))
			check("reduce", m.Reduce(w), new(big.Int).SetUint64(w))
			check("int64", m.Int64(int64(w)), big.NewInt(int64(w)))
			huge := new(big.Int).Exp(big.NewInt(int64(w)), big.NewInt(int64(i%40)), nil)
			check("int", m.Int(huge), huge)
			if a != 0 {
				check("inv", m.Inv(a), new(big.Int).ModInverse(x, bigP))
			}
		}
	}
}

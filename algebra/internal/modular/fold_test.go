package modular

import (
	"math/big"
	"testing"
)

func TestResiduesOfLongIntegers(t *testing.T) {
	for _, p := range []uint64{2, 3, 1<<31 - 1, 1<<60 - 93, 1<<63 - 25} {
		for words := range uint(40) {
			ones := new(big.Int).Lsh(big.NewInt(1), 64*words)
			for _, n := range []*big.Int{ones.Sub(ones, big.NewInt(1)), new(big.Int).Exp(big.NewInt(-7), big.NewInt(int64(23*words)), nil)} {
				if got, want := New(p).Int(n), new(big.Int).Mod(n, new(big.Int).SetUint64(p)).Uint64(); got != want {
					t.Fatalf("%s modulo %d: got %d, want %d", n, p, got, want)
				}
			}
		}
	}
}

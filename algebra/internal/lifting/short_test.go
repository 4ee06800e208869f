package lifting_test

import (
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

func TestShorteningFindsTheCommonDenominator(t *testing.T) {
	m, random := modular.New(1<<31-1), rand.New(rand.NewPCG(1, 1))
	var short, long []uint32
	for _, n := range []int64{360, 180, -8, 0, 7, 1_000_001, -4321} {
		short = append(short, uint32(m.Mul(m.Int64(n), m.Inv(360))))
		long = append(long, uint32(random.Uint64N(m.P)))
	}
	if a, b := lifting.Shortening(m, short), lifting.Shortening(m, long); a != 360 || b != 0 {
		t.Errorf("got %d for multiples of 1/360, and %d for random residues", a, b)
	}
}

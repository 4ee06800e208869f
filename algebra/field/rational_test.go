package field

import (
	"math/big"
	"math/rand/v2"
	"testing"
)

func TestFractionsStayInLowestTerms(t *testing.T) {
	random, k := rand.New(rand.NewPCG(1, 1)), QQ()
	smooth := func() *big.Int {
		n := big.NewInt(1)
		for range random.IntN(5) {
			n.Mul(n, big.NewInt([]int64{2, 3, 6, 35, 1<<61 - 1, 1 << 62}[random.IntN(6)]))
		}
		return n
	}
	draw := func() *big.Rat {
		n := smooth()
		return new(big.Rat).SetFrac(n.Mul(n, big.NewInt(random.Int64N(7)-3)), smooth())
	}
	for range 5000 {
		p, q := draw(), draw()
		a, _ := k.Rat(p)
		b, _ := k.Rat(q)
		for _, c := range []struct {
			got  Element
			want *big.Rat
		}{{k.Add(a, b), new(big.Rat).Add(p, q)}, {k.Sub(a, b), new(big.Rat).Sub(p, q)}, {k.Mul(a, b), new(big.Rat).Mul(p, q)}, {k.Sub(a, a), new(big.Rat)}, {a, p}, {b, q}} {
			if want, _ := k.Rat(c.want); !c.got.Equal(want) || c.got.String() != c.want.RatString() {
				t.Fatalf("from %s and %s came %s, not %s", p, q, c.got, want)
			}
		}
	}
}

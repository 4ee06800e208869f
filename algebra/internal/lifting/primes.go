package lifting

import (
	"context"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Primes draws distinct primes at random. It is for one goroutine.
type Primes struct {
	rigged []uint64
	random *rand.Rand
	used   map[uint64]bool
}

type riggedKey struct{}

// WithPrimes is for tests: under the context, every source of primes begins with
// the given ones, whatever size it is asked for.
func WithPrimes(ctx context.Context, primes ...uint64) context.Context {
	return context.WithValue(ctx, riggedKey{}, primes)
}

// NewPrimes returns the primes for the input that has the given seed.
func NewPrimes(ctx context.Context, s seed.Seed) *Primes {
	rigged, _ := ctx.Value(riggedKey{}).([]uint64)
	return &Primes{rigged, s.Stream(0, 0), map[uint64]bool{}}
}

// Narrow returns one of the 5·10^7 primes between 2^30 and 2^31, which suit vector code.
func (s *Primes) Narrow() modular.Modulus { return s.below(lanes.NarrowBelow) }

// Wide returns one of the 10^17 primes between 2^62 and 2^63.
func (s *Primes) Wide() modular.Modulus { return s.below(1 << 63) }

func (s *Primes) below(bound uint64) modular.Modulus {
	for {
		var p uint64
		if len(s.rigged) > 0 {
			p, s.rigged = s.rigged[0], s.rigged[1:]
		} else {
			p = bound - 1 - 2*s.random.Uint64N(bound/4)
		}
		if bignum.IsPrimeWord(p) && !s.used[p] {
			s.used[p] = true
			return modular.New(p)
		}
	}
}

package multimodular

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const (
	// plantableBits is the size of input from which the fresh prime is a wide one.
	// An input of b bits has room for some b/30 narrow primes at which it is
	// unlucky. Here the first prime and a narrow fresh one are both among those
	// with odds of 2^-41, and the odds grow with b², until a search finds an input
	// that fools the check. A wide prime is out of reach, but has no vector code.
	plantableBits = 1024
	// parallelPolynomials is the size of basis whose comparison repays goroutines.
	parallelPolynomials = 20
)

// agreesAtFreshPrime solves the problem anew, without the trace, which cannot
// see a row that vanished only modulo the first prime.
func (l *lifter) agreesAtFreshPrime(ctx context.Context, candidate []*poly.Poly) (bool, error) {
	draw := l.primes.Narrow
	if l.input.bits >= plantableBits {
		draw = l.primes.Wide
	}
	m, ring, generators, err := l.reduceInput(ctx, draw)
	if err != nil {
		return false, err
	}
	basis, err := l.Solve(ctx, ring, generators)
	if err != nil {
		return false, err
	}
	residues, err := align[uint64](ctx, basis, candidate)
	if err == nil {
		err = effort.For(ctx, len(candidate), len(candidate) > parallelPolynomials, func(ctx context.Context, _, i int) error {
			for j, residue := range residues[i] {
				c, _ := candidate[i].Term(j)
				if m.Int(c.Num()) != m.Mul(residue, m.Int(c.Denom())) {
					return f4.ErrDiverged
				}
				if err := ctx.Err(); err != nil {
					return err
				}
			}
			return nil
		})
	}
	if errors.Is(err, f4.ErrDiverged) {
		return false, nil
	}
	return err == nil, err
}

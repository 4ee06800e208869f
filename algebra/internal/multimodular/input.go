package multimodular

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"errors"
	"math/big"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// input is the generators, ready to be reduced modulo many primes.
type input struct {
	generators []*poly.Poly
	integers   [][]big.Int // of each, a common denominator and the numerators
	digest     [sha256.Size]byte
	cost       int64 // of finding a prime and reducing by it
}

func newInput(ctx context.Context, generators []*poly.Poly) (*input, error) {
	in := &input{generators: generators, cost: 5000}
	hash := sha256.New()
	var bytes []byte
	for _, f := range generators {
		integers, err := f4.ClearDenominators(ctx, f)
		if err != nil {
			return nil, err
		}
		in.integers = append(in.integers, integers)
		for i := range integers {
			n := &integers[i]
			bytes = binary.AppendVarint(bytes[:0], int64(n.Sign()*n.BitLen()))
			_, m := f.Term(max(0, i-1))
			for _, e := range m {
				bytes = binary.AppendUvarint(bytes, uint64(e))
			}
			hash.Write(append(bytes, n.Bytes()...))
			in.cost += int64(10 + n.BitLen()/16)
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
	}
	hash.Sum(in.digest[:0])
	return in, nil
}

// randomPrimes returns a source of distinct primes between 2^30 and 2^31. It is
// seeded by a digest of the input, so runs repeat, and yet no input can be
// built from the primes that will be used on it.
func (in *input) randomPrimes() func() uint64 {
	random, used := rand.New(rand.NewChaCha8(in.digest)), map[uint64]bool{}
	return func() uint64 {
		for {
			if p := lanes.NarrowBelow - 1 - 2*random.Uint64N(lanes.NarrowBelow/4); modular.IsPrime(p) && !used[p] {
				used[p] = true
				return p
			}
		}
	}
}

var errLostTerm = errors.New("the prime divides a coefficient of the input")

func (in *input) residues(ctx context.Context, m modular.Modulus) ([][]uint32, error) {
	all := make([][]uint32, len(in.integers))
	for i, integers := range in.integers {
		all[i] = make([]uint32, len(integers)-1)
		inverse := m.Inv(m.Int(&integers[0]))
		for j := range all[i] {
			if all[i][j] = uint32(m.Mul(inverse, m.Int(&integers[1+j]))); all[i][j] == 0 {
				return nil, errLostTerm
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
	}
	return all, nil
}

// polynomials returns target modulo a prime, and the generators with the given residues.
func (in *input) polynomials(ctx context.Context, target *poly.Ring, m modular.Modulus, residues [][]uint32) (*poly.Ring, []*poly.Poly, error) {
	k, err := field.GF(m.P)
	if err != nil {
		return nil, nil, err
	}
	ring, err := poly.NewRing(k, target.Names(), target.Order())
	if err != nil || len(residues) == 0 {
		return ring, nil, err
	}
	source, err := ring.WithOrder(in.generators[0].Ring().Order())
	fs := make([]*poly.Poly, len(residues))
	for i := 0; i < len(fs) && err == nil; i++ {
		b := source.NewBuilder(len(residues[i]))
		for j, residue := range residues[i] {
			_, monomial := in.generators[i].Term(j)
			b.Add(k.Int(int64(residue)), monomial)
		}
		if fs[i], err = b.Poly(ctx); err == nil {
			err = ctx.Err()
		}
	}
	return ring, fs, err
}

// Package seed derives the random choices of an algorithm from its input.
//
// With a fixed seed, an input can be built that defeats the choices. With a
// SHA-256 digest of the input as the seed, runs still repeat, but every change
// to the input draws new choices: it can only be tried, at the odds that the
// algorithm states.
package seed

import (
	"context"
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math/big"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Seed is a SHA-256 digest of everything that a computation depends on.
type Seed [sha256.Size]byte

// blockBytes is how much is hashed between two polls.
const blockBytes = 1 << 14

// Of returns the seed for work in ring on fs, whose ring may have another order.
func Of(ctx context.Context, ring *poly.Ring, fs []*poly.Poly) (Seed, error) {
	hash := sha256.New()
	bytes := fmt.Appendf(nil, "%s %d %s;", ring.Field(), ring.NumVars(), ring.Order())
	for _, f := range fs {
		bytes = binary.AppendUvarint(bytes, uint64(f.Len()))
		for c, m := range f.Terms() {
			bytes = appendElement(bytes, c)
			for _, e := range m {
				bytes = binary.AppendUvarint(bytes, uint64(e))
			}
			if len(bytes) < blockBytes {
				continue
			}
			hash.Write(bytes)
			if bytes = bytes[:0]; ctx.Err() != nil {
				return Seed{}, ctx.Err()
			}
		}
	}
	hash.Write(bytes)
	return Seed(hash.Sum(nil)), nil
}

// appendElement writes a kind and then lengths, so that no two inputs read alike.
func appendElement(bytes []byte, c field.Element) []byte {
	if n, small := c.Int64(); small {
		return binary.AppendVarint(append(bytes, 'w'), n)
	}
	if c.Value() != nil {
		return fmt.Appendf(bytes, "e%q", c)
	}
	return appendInt(appendInt(append(bytes, 'q'), c.Num()), c.Denom())
}

func appendInt(bytes []byte, n *big.Int) []byte {
	return append(binary.AppendVarint(bytes, int64(n.Sign()*n.BitLen())), n.Bytes()...)
}

// Stream returns one of many independent generators, which two numbers name.
func (s Seed) Stream(i, j uint64) *rand.Rand {
	var name [sha256.Size + 16]byte
	binary.LittleEndian.AppendUint64(binary.LittleEndian.AppendUint64(append(name[:0], s[:]...), i), j)
	return rand.New(rand.NewChaCha8(sha256.Sum256(name[:])))
}

package schreyer

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

type monomial = packed.Monomial

// A packing is a [packed.Reversed] layout, for flat lists of monomials.
type packing struct {
	*packed.Layout
	words int
}

// newPacking makes room for every monomial that weighs no more than the least
// common multiple of the leading terms. No other occurs, so nothing overflows.
func newPacking(leads [][]int64, weights []*big.Int) (packing, error) {
	heaviest, bits := new(big.Int), 1
	for j, w := range weights {
		var most int64
		for _, lead := range leads {
			most = max(most, lead[j])
		}
		heaviest.Add(heaviest, new(big.Int).Mul(w, big.NewInt(most)))
	}
	for _, w := range weights {
		bits = max(bits, new(big.Int).Quo(heaviest, w).BitLen())
	}
	if bits > 63 {
		return packing{}, work.Limit("an exponent in the resolution", "2^63")
	}
	l := packed.Reversed(len(weights), uint(bits))
	return packing{l, l.Words()}, nil
}

func (p *packing) pack(exponents []int64) monomial {
	m := make(monomial, p.words)
	packed.Pack(p.Layout, m, exponents)
	return m
}

func (p *packing) unpack(dst []int64, m monomial) []int64 {
	dst = slices.Grow(dst[:0], p.Variables())[:p.Variables()]
	packed.Unpack(p.Layout, dst, m)
	return dst
}

// at returns the i-th monomial of a flat list.
func (p *packing) at(list []uint64, i int) monomial { return list[i*p.words : (i+1)*p.words] }

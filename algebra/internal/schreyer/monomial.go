package schreyer

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A monomial packs exponents into words, the last variable highest, each under
// a guard bit. Among monomials of one degree, the smaller words are the larger
// monomial in the reverse lexicographic order.
type monomial = []uint64

// A packing is the layout of monomials.
type packing struct {
	variables int
	words     int
	width     int // bits per exponent, with its guard
	guards    uint64
}

// newPacking makes room for every monomial that weighs no more than the least
// common multiple of the leading terms. No other occurs, so nothing overflows.
func newPacking(basis []Binomial, weights []*big.Int) (packing, error) {
	heaviest, width := new(big.Int), 2
	for j, w := range weights {
		var most int64
		for _, b := range basis {
			most = max(most, b.Lead[j])
		}
		heaviest.Add(heaviest, new(big.Int).Mul(w, big.NewInt(most)))
	}
	for _, w := range weights {
		width = max(width, new(big.Int).Quo(heaviest, w).BitLen()+1)
	}
	if width > 64 {
		return packing{}, work.Limit("an exponent in the resolution", "2^63")
	}
	perWord := 64 / width
	p := packing{variables: len(weights), words: max(1, (len(weights)+perWord-1)/perWord), width: width}
	for k := range perWord {
		p.guards |= 1 << (k*width + width - 1)
	}
	return p, nil
}

func (p *packing) position(variable int) (word, shift int) {
	perWord := 64 / p.width
	return p.words - 1 - variable/perWord, variable % perWord * p.width
}

func (p *packing) pack(exponents []int64) monomial {
	m := make(monomial, p.words)
	for j, e := range exponents {
		word, shift := p.position(j)
		m[word] |= uint64(e) << shift
	}
	return m
}

func (p *packing) unpack(dst []int64, m monomial) []int64 {
	dst = slices.Grow(dst[:0], p.variables)
	for _, word := range slices.Backward(m) {
		for room := 64; room >= p.width && len(dst) < p.variables; room -= p.width {
			dst, word = append(dst, int64(word&(1<<(p.width-1)-1))), word>>p.width
		}
	}
	return dst
}

// at returns the i-th monomial of a flat list.
func (p *packing) at(list []uint64, i int) monomial { return list[i*p.words : (i+1)*p.words] }

func (p *packing) divides(a, b monomial) bool {
	for k, x := range a {
		if (b[k]-x)&p.guards != 0 {
			return false
		}
	}
	return true
}

func (p *packing) lcm(dst, a, b monomial) {
	for k, x := range a {
		larger := ((x | p.guards) - b[k]) & p.guards
		mask := larger - larger>>(p.width-1)
		dst[k] = x&mask | b[k]&^mask
	}
}

// shift sets dst to m·times/over, which must be a monomial.
func shift(dst, m, times, over monomial) {
	for k, x := range m {
		dst[k] = x + times[k] - over[k]
	}
}

package resolution

import (
	"encoding/binary"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A numbering numbers the degrees of monomials as it meets them. It adds in
// machine words while the exponents are too small to overflow them.
type numbering struct {
	*presentation
	degrees []lattice.Vector
	numbers map[string]int

	words   [][]int64 // the generators of the variables
	moduli  []int64
	largest int64 // the largest exponent that is safe, or -1
	sum     []int64
	key     []byte
}

func newNumbering(p *presentation) *numbering {
	n := &numbering{presentation: p, numbers: map[string]int{}, sum: make([]int64, p.Coordinates())}
	size := big.NewInt(1)
	for _, generator := range pick(p.generators, p.variables) {
		words, _ := generator.Int64s()
		n.words = append(n.words, words)
		size.Add(size, rowNorm(generator))
	}
	n.largest = new(big.Int).Quo(big.NewInt(math.MaxInt64), size).Int64()
	var fits bool
	if n.moduli, fits = p.Torsion().Int64s(); !fits || n.largest == 0 {
		n.largest = -1
	}
	return n
}

func (n *numbering) number(exponents []int64) int {
	n.key = n.key[:0]
	var m lattice.Vector
	if len(exponents) == 0 || slices.Max(exponents) > n.largest {
		m = n.degree(n.variables, exponents)
		n.key = appendKey(n.key, m)
	} else {
		n.addWords(exponents)
	}
	number, known := n.numbers[string(n.key)]
	if !known {
		if m == nil {
			m = lattice.NewVector(n.sum...)
		}
		number, n.degrees = len(n.degrees), append(n.degrees, m)
		n.numbers[string(n.key)] = number
	}
	return number
}

func (n *numbering) addWords(exponents []int64) {
	for c := range n.sum {
		var sum int64
		for k, e := range exponents {
			sum += e * n.words[k][c]
		}
		if c >= n.free {
			sum %= n.moduli[c-n.free]
		}
		n.sum[c], n.key = sum, appendWord(n.key, sum)
	}
}

// keyOf names a vector in a map.
func keyOf(m lattice.Vector) string { return string(appendKey(make([]byte, 0, 64), m)) }

func appendKey(key []byte, m lattice.Vector) []byte {
	for _, x := range m {
		if x.IsInt64() {
			key = appendWord(key, x.Int64())
		} else {
			key = append(x.Append(key, 16), ',')
		}
	}
	return key
}

func appendWord(key []byte, x int64) []byte { return binary.AppendVarint(append(key, 0), x) }

package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// These helpers let formulas on big integers read as formulas.

var zero, one, two = big.NewInt(0), big.NewInt(1), big.NewInt(2)

func num[T int | int32 | int64](n T) *big.Int { return big.NewInt(int64(n)) }

func add(a, b *big.Int) *big.Int { return new(big.Int).Add(a, b) }
func sub(a, b *big.Int) *big.Int { return new(big.Int).Sub(a, b) }
func mul(a, b *big.Int) *big.Int { return new(big.Int).Mul(a, b) }
func mod(a, b *big.Int) *big.Int { return new(big.Int).Mod(a, b) }
func equal(a, b *big.Int) bool   { return a.Cmp(b) == 0 }
func less(a, b *big.Int) bool    { return a.Cmp(b) < 0 }

// div rounds down and ceilDiv rounds up, for positive b.
func div(a, b *big.Int) *big.Int     { return new(big.Int).Div(a, b) }
func ceilDiv(a, b *big.Int) *big.Int { return div(add(a, sub(b, one)), b) }

func smaller(a, b *big.Int) *big.Int {
	if less(b, a) {
		return b
	}
	return a
}

func larger(a, b *big.Int) *big.Int {
	if less(a, b) {
		return b
	}
	return a
}

func gcd(list ...*big.Int) *big.Int { return lattice.Vector(list).Content() }

// inverse returns 1/a modulo m, for coprime a and m.
func inverse(a, m *big.Int) *big.Int {
	if equal(m, one) {
		return zero
	}
	return new(big.Int).ModInverse(a, m)
}

func sum(list []*big.Int) *big.Int {
	total := new(big.Int)
	for _, a := range list {
		total.Add(total, a)
	}
	return total
}

func scaled(list []*big.Int, d *big.Int) []*big.Int {
	out := make([]*big.Int, len(list))
	for i, a := range list {
		out[i] = mul(a, d)
	}
	return out
}

func shifted(list []*big.Int, d *big.Int) []*big.Int {
	out := make([]*big.Int, len(list))
	for i, a := range list {
		out[i] = add(a, d)
	}
	return out
}

// approx is n as a float, for estimates of size.
func approx(n *big.Int) float64 {
	f, _ := n.Float64()
	return f
}

// bytesOf estimates the memory of one listed integer as large as n.
func bytesOf(n *big.Int) float64 { return 56 + float64(n.BitLen()/8) }

// brief writes n for a message.
func brief(n *big.Int) string {
	text := n.String()
	if len(text) <= 120 {
		return text
	}
	return fmt.Sprintf("%s…%s", text[:20], text[len(text)-20:])
}

func toWords(list []*big.Int) []int64 {
	out := make([]int64, len(list))
	for i, a := range list {
		out[i] = a.Int64()
	}
	return out
}

// toInts converts natural numbers, with three allocations for each block.
func toInts(ctx context.Context, list []int64) ([]*big.Int, error) {
	out, err := work.Make[*big.Int](ctx, len(list))
	if err != nil {
		return nil, err
	}
	out = out[:0]
	for block := range slices.Chunk(list, pollEvery) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		values, digits := make([]big.Int, len(block)), make([]big.Word, len(block))
		for i, n := range block {
			if bits.UintSize == 64 {
				digits[i] = big.Word(n)
				values[i].SetBits(digits[i : i+1 : i+1])
			} else {
				values[i].SetInt64(n)
			}
			out = append(out, &values[i])
		}
	}
	return out, nil
}

// pollEvery is the number of cheap steps between two looks at the context.
const pollEvery = 1 << 14

// reportEvery is the number of costly steps between two reports of progress, each
// of which formats a line.
const reportEvery = 1 << 8

// poll returns the context's error, looking only when step is a round number.
func poll[T int | int64](ctx context.Context, step T) error {
	if step%pollEvery != 0 {
		return nil
	}
	return ctx.Err()
}

func sortInts(ctx context.Context, list []*big.Int) error {
	return work.Sort(ctx, list, (*big.Int).Cmp)
}

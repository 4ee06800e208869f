package binomial

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// errOverflow ends a computation on words, which starts again on big integers.
var errOverflow = errors.New("an entry outgrew a machine word")

func isWide(v exact.Vector) bool { return v.Len() > 0 && v.Int64s() == nil }

func toExact(vectors []lattice.Vector) []exact.Vector {
	out := make([]exact.Vector, len(vectors))
	for i, v := range vectors {
		out[i] = exact.FromBig(v)
	}
	return out
}

// A converter makes public vectors that share their small coordinates.
type converter struct{ small [256]*big.Int }

func (c *converter) vector(v exact.Vector) lattice.Vector {
	if isWide(v) {
		return v.Big()
	}
	out := make(lattice.Vector, v.Len())
	for j, x := range v.Int64s() {
		if x != int64(int8(x)) {
			out[j] = big.NewInt(x)
			continue
		}
		if c.small[uint8(x)] == nil {
			c.small[uint8(x)] = big.NewInt(x)
		}
		out[j] = c.small[uint8(x)]
	}
	return out
}

func toPublic(ctx context.Context, vectors []exact.Vector) ([]lattice.Vector, error) {
	var c converter
	out := make([]lattice.Vector, len(vectors))
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		out[i] = c.vector(v)
	}
	return out, nil
}

// sortedSet orients the vectors, first non-zero coordinate positive, and sorts them.
func sortedSet(ctx context.Context, vectors []exact.Vector) ([]lattice.Vector, error) {
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		j := 0
		for v.At(j).Sign() == 0 {
			j++
		}
		if v.At(j).Sign() < 0 {
			vectors[i] = v.Neg()
		}
	}
	if err := work.Sort(ctx, vectors, exact.Compare); err != nil {
		return nil, err
	}
	return toPublic(ctx, vectors)
}

func difference(v, w exact.Vector) exact.Vector {
	return exact.Combine(exact.Word(1), v, exact.Word(-1), w)
}

func positivePart(x exact.Int) exact.Int {
	if x.Sign() < 0 {
		return exact.Int{}
	}
	return x
}

func slice(v exact.Vector, from, to int) exact.Vector {
	return exact.Tabulate(to-from, func(j int) exact.Int { return v.At(from + j) })
}

func concat(parts ...exact.Vector) exact.Vector {
	n, wide := 0, false
	for _, p := range parts {
		n, wide = n+p.Len(), wide || isWide(p)
	}
	if wide {
		var all []*big.Int
		for _, p := range parts {
			all = append(all, p.Big()...)
		}
		return exact.FromBig(all)
	}
	words := make([]int64, 0, n)
	for _, p := range parts {
		words = append(words, p.Int64s()...)
	}
	return exact.Words(words)
}

// apply multiplies v by the matrix with the given rows.
func apply(rows []exact.Vector, v exact.Vector) exact.Vector {
	return exact.Tabulate(len(rows), func(i int) exact.Int { return rows[i].Dot(v) })
}

// transpose returns the first n columns.
func transpose(rows []exact.Vector, n int) []exact.Vector {
	columns := make([]exact.Vector, n)
	for j := range columns {
		columns[j] = exact.Tabulate(len(rows), func(i int) exact.Int { return rows[i].At(j) })
	}
	return columns
}

// support lists the positive coordinates.
func support(v exact.Vector) (positive []int) {
	for j := range v.Len() {
		if v.At(j).Sign() > 0 {
			positive = append(positive, j)
		}
	}
	return positive
}

func pick[S ~[]E, E any](s S, indices []int) S {
	out := make(S, len(indices))
	for i, j := range indices {
		out[i] = s[j]
	}
	return out
}

func pickColumns(rows []lattice.Vector, columns []int) []lattice.Vector {
	out := make([]lattice.Vector, len(rows))
	for i, row := range rows {
		out[i] = pick(row, columns)
	}
	return out
}

// complement lists the indices below n that are not among the given ones.
func complement(n int, indices []int) (others []int) {
	taken := make([]bool, n)
	for _, j := range indices {
		taken[j] = true
	}
	for j := range n {
		if !taken[j] {
			others = append(others, j)
		}
	}
	return others
}

func inverse(permutation []int) []int {
	out := make([]int, len(permutation))
	for i, j := range permutation {
		out[j] = i
	}
	return out
}

// each is work.For, on one core when there are fewer than grain calls.
func each(ctx context.Context, n, grain int, f func(ctx context.Context, worker, i int) error) error {
	if n >= grain {
		return work.For(ctx, n, f)
	}
	for i := range n {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := f(ctx, 0, i); err != nil {
			return err
		}
	}
	return nil
}

package binomial

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// errOverflow ends a computation on words, which starts again on big integers.
var errOverflow = errors.New("an entry outgrew a machine word")

func isWide(v exact.Vector) bool { return v.Len() > 0 && v.Int64s() == nil }

// tabulate returns f(0), …, f(n-1), unless it is cancelled.
func tabulate[T any](ctx context.Context, n int, f func(i int) T) ([]T, error) {
	out := make([]T, n)
	for i := range out {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		out[i] = f(i)
	}
	return out, nil
}

func toExact(ctx context.Context, vectors []lattice.Vector) ([]exact.Vector, error) {
	return tabulate(ctx, len(vectors), func(i int) exact.Vector { return exact.FromBig(vectors[i]) })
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
	return tabulate(ctx, len(vectors), func(i int) lattice.Vector { return c.vector(vectors[i]) })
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
func transpose(ctx context.Context, rows []exact.Vector, n int) ([]exact.Vector, error) {
	return tabulate(ctx, n, func(j int) exact.Vector {
		return exact.Tabulate(len(rows), func(i int) exact.Int { return rows[i].At(j) })
	})
}

// rowsAndColumns converts a basis of vectors of length n.
func rowsAndColumns(ctx context.Context, basis []lattice.Vector, n int) (rows, columns []exact.Vector, err error) {
	if rows, err = toExact(ctx, basis); err == nil {
		columns, err = transpose(ctx, rows, n)
	}
	return rows, columns, err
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

func pickColumns(ctx context.Context, rows []lattice.Vector, columns []int) ([]lattice.Vector, error) {
	return tabulate(ctx, len(rows), func(i int) lattice.Vector { return pick(rows[i], columns) })
}

// hermiteOn returns the basis that is in Hermite form when the given columns go first.
func hermiteOn(ctx context.Context, basis []lattice.Vector, first []int) (_ []lattice.Vector, err error) {
	order := slices.Concat(first, complement(len(basis[0]), first))
	if basis, err = pickColumns(ctx, basis, order); err != nil {
		return nil, err
	}
	if basis, err = lattice.Basis(ctx, basis); err != nil {
		return nil, err
	}
	return pickColumns(ctx, basis, inverse(order))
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
	return effort.For(ctx, n, n >= grain, f)
}

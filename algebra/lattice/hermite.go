package lattice

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Hermite returns the Hermite normal form of the rows of a, with the shape of a:
// an echelon form with positive pivots, each entry above a pivot p in [0, p),
// and the zero rows last.
func Hermite(ctx context.Context, a Matrix) (Matrix, error) {
	if err := a.Check(); err != nil {
		return nil, err
	}
	h, err := Basis(ctx, a)
	if err != nil {
		return nil, err
	}
	for len(h) < len(a) {
		h = append(h, Zero(a.Width()))
	}
	return h, nil
}

// HermiteTransform returns the form h of [Hermite] and a unimodular u with u·a = h.
func HermiteTransform(ctx context.Context, a Matrix) (h, u Matrix, err error) {
	if err := a.Check(); err != nil {
		return nil, nil, err
	}
	if u, err = identity(ctx, len(a)); err != nil {
		return nil, nil, err
	}
	return hermiteBeside(ctx, a, u)
}

// hermiteBeside brings a to Hermite form, and applies the same row operations
// to the unimodular matrix u.
func hermiteBeside(ctx context.Context, a, u Matrix) (Matrix, Matrix, error) {
	joined := make([]Vector, len(a))
	for i := range a {
		joined[i] = slices.Concat(a[i], u[i])
	}
	joined, err := Basis(ctx, joined)
	if err != nil {
		return nil, nil, err
	}
	n := a.Width()
	left, right := make(Matrix, len(a)), make(Matrix, len(a))
	for i, row := range joined {
		left[i], right[i] = row[:n:n], row[n:]
	}
	return left, right, nil
}

// Basis returns the basis in Hermite form of the lattice that the vectors
// generate. Two lattices are equal exactly when these bases are.
func Basis(ctx context.Context, generators []Vector) ([]Vector, error) {
	if err := CheckVectors(generators); err != nil {
		return nil, err
	}
	// Reducing after each insertion keeps the entries as small as minors.
	var e echelon
	for i, v := range generators {
		work.Progress(ctx, "Hermite form: row %d of %d", i+1, len(generators))
		if err := e.insert(ctx, v.Clone()); err != nil {
			return nil, err
		}
		if err := e.reduce(ctx); err != nil {
			return nil, err
		}
	}
	return e.rows, nil
}

// An echelon is a basis with ascending pivot columns and positive pivots.
type echelon struct {
	rows    []Vector
	pivots  []int
	reduced bool
}

func (e *echelon) insert(ctx context.Context, v Vector) error {
	for j := v.pivot(); j >= 0; j = v.pivot() {
		if err := ctx.Err(); err != nil {
			return err
		}
		i, taken := slices.BinarySearch(e.pivots, j)
		if !taken {
			e.rows, e.pivots = slices.Insert(e.rows, i, v.orient()), slices.Insert(e.pivots, i, j)
			e.reduced = false
			break
		}
		row := e.rows[i]
		if q, r := new(big.Int).QuoRem(v[j], row[j], new(big.Int)); r.Sign() == 0 {
			v.subtract(q, row)
		} else {
			e.rows[i], v = newBezout(row[j], v[j]).apply(row, v)
			e.reduced = false
		}
	}
	return nil
}

func (e *echelon) reduce(ctx context.Context) error {
	if e.reduced {
		return nil
	}
	e.reduced = true
	var q big.Int
	for i := len(e.rows) - 2; i >= 0; i-- {
		for k := i + 1; k < len(e.rows); k++ {
			if err := ctx.Err(); err != nil {
				return err
			}
			entry, pivot := e.rows[i][e.pivots[k]], e.rows[k][e.pivots[k]]
			if entry.Sign() < 0 || entry.Cmp(pivot) >= 0 {
				e.rows[i].subtract(q.Div(entry, pivot), e.rows[k])
			}
		}
	}
	return nil
}

// A bezout is the unimodular matrix with rows (s, t) and (−b, a) that takes the
// column (gcd·a, gcd·b) to (gcd, 0).
type bezout struct{ gcd, s, t, a, b *big.Int }

func newBezout(x, y *big.Int) bezout {
	s, t := new(big.Int), new(big.Int)
	g := new(big.Int).GCD(s, t, x, y)
	return bezout{g, s, t, new(big.Int).Quo(x, g), new(big.Int).Quo(y, g)}
}

func (m bezout) apply(v, w Vector) (Vector, Vector) {
	second := w.Scale(m.a)
	second.subtract(m.b, v)
	return v.Scale(m.s).AddMultiple(m.t, w), second
}

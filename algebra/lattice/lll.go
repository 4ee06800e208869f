package lattice

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// LLL returns a basis of the lattice that the vectors generate, reduced in the
// sense of Lenstra, Lenstra and Lovász with δ = 3/4. The arithmetic is exact,
// and the vectors may be dependent.
func LLL(ctx context.Context, generators []Vector) ([]Vector, error) {
	if err := CheckVectors(generators); err != nil {
		return nil, err
	}
	basis, err := clone(ctx, generators)
	if err != nil {
		return nil, err
	}
	g := newGram(slices.DeleteFunc(basis, Vector.IsZero))
	err = g.reduce(ctx)
	if errors.Is(err, errDependent) {
		if basis, err = Basis(ctx, g.basis); err != nil {
			return nil, err
		}
		g = newGram(basis)
		err = g.reduce(ctx)
	}
	if err != nil {
		return nil, err
	}
	return g.basis, nil
}

var errDependent = errors.New("the vectors are dependent")

// A gram is the Gram–Schmidt data of the first len(lambda) vectors of a basis,
// in integers (de Weger): d[i] is the Gram determinant of the first i vectors,
// and lambda[k][j] is d[j+1] times the coefficient μ of vector k along vector j.
type gram struct {
	basis  []Vector
	d      Vector
	lambda []Vector
}

func newGram(basis []Vector) *gram { return &gram{basis: basis, d: NewVector(1)} }

func (g *gram) reduce(ctx context.Context) error {
	for k := 0; k < len(g.basis); {
		if err := ctx.Err(); err != nil {
			return err
		}
		if k == len(g.lambda) {
			work.Progress(ctx, "LLL: vector %d of %d", k+1, len(g.basis))
			if err := g.extend(ctx); err != nil {
				return err
			}
			if g.d[k+1].Sign() == 0 {
				return errDependent
			}
		}
		if k > 0 {
			if g.shorten(k, k-1); !g.lovasz(k) {
				g.swap(k)
				k--
				continue
			}
		}
		if err := g.shortenAll(ctx, k); err != nil {
			return err
		}
		k++
	}
	return nil
}

// extend takes in the next vector.
func (g *gram) extend(ctx context.Context) error {
	k := len(g.lambda)
	row := make(Vector, k+1)
	g.lambda = append(g.lambda, row)
	var s, t big.Int
	for j := range row {
		if err := ctx.Err(); err != nil {
			return err
		}
		u := g.basis[k].Dot(g.basis[j])
		for i := range j {
			if u.Sign() != 0 || row[i].Sign() != 0 {
				u.Quo(s.Sub(s.Mul(g.d[i+1], u), t.Mul(row[i], g.lambda[j][i])), g.d[i])
			}
		}
		row[j] = u
	}
	g.lambda[k], g.d = row[:k], append(g.d, row[k])
	return nil
}

func (g *gram) shortenAll(ctx context.Context, k int) error {
	for j := k - 1; j >= 0 && ctx.Err() == nil; j-- {
		g.shorten(k, j)
	}
	return ctx.Err()
}

// shorten makes |μ| of vector k along vector j at most 1/2.
func (g *gram) shorten(k, j int) {
	l := g.lambda[k][j]
	if l.BitLen()+1 < g.d[j+1].BitLen() {
		return
	}
	q := nearest(l, g.d[j+1])
	g.basis[k].subtract(q, g.basis[j])
	g.lambda[k].subtract(q, g.lambda[j])
	l.Sub(l, q.Mul(q, g.d[j+1]))
}

// swapped is d[k] times what d[k] would be with vectors k−1 and k exchanged.
func (g *gram) swapped(k int) *big.Int {
	l := g.lambda[k][k-1]
	s := new(big.Int).Mul(g.d[k-1], g.d[k+1])
	return s.Add(s, new(big.Int).Mul(l, l))
}

func (g *gram) lovasz(k int) bool {
	left, right := g.swapped(k), new(big.Int).Mul(g.d[k], g.d[k])
	return left.Lsh(left, 2).Cmp(right.Mul(right, big.NewInt(3))) >= 0
}

func (g *gram) swap(k int) {
	l, d := g.lambda[k][k-1], g.swapped(k)
	d.Quo(d, g.d[k])
	g.basis[k-1], g.basis[k] = g.basis[k], g.basis[k-1]
	for j := range k - 1 {
		g.lambda[k-1][j], g.lambda[k][j] = g.lambda[k][j], g.lambda[k-1][j]
	}
	var s, t, old big.Int
	for _, row := range g.lambda[k+1:] {
		old.Set(row[k])
		row[k].Quo(s.Sub(s.Mul(g.d[k+1], row[k-1]), t.Mul(l, &old)), g.d[k])
		row[k-1].Quo(s.Add(s.Mul(d, &old), t.Mul(l, row[k])), g.d[k+1])
	}
	g.d[k] = d
}

// Shorten returns for each vector a short one that is congruent to it modulo
// the lattice with the given generators, by Babai's nearest planes.
func Shorten(ctx context.Context, vectors, generators []Vector) ([]Vector, error) {
	if err := CheckVectors(slices.Concat(vectors, generators)); err != nil {
		return nil, err
	}
	basis, err := LLL(ctx, generators)
	if err != nil {
		return nil, err
	}
	r := len(basis)
	g := newGram(append(slices.Clip(basis), nil))
	for range r {
		if err := g.extend(ctx); err != nil {
			return nil, err
		}
	}
	short := make([]Vector, len(vectors))
	for i, v := range vectors {
		short[i] = v.Clone()
		g.basis[r], g.lambda, g.d = short[i], g.lambda[:r], g.d[:r+1]
		if err := g.extend(ctx); err != nil {
			return nil, err
		}
		if err := g.shortenAll(ctx, r); err != nil {
			return nil, err
		}
	}
	return short, nil
}

package lattice

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
)

// Smith returns the Smith normal form of a, with the shape of a: diagonal and
// non-negative, each diagonal entry dividing the next.
func Smith(ctx context.Context, a Matrix) (Matrix, error) {
	d, _, _, err := smith(ctx, a, make(Matrix, len(a)), make(Matrix, a.Width()))
	return d, err
}

// SmithTransform returns the form d of [Smith] and unimodular u, v with u·a·v = d.
func SmithTransform(ctx context.Context, a Matrix) (d, u, v Matrix, err error) {
	if u, err = identity(ctx, len(a)); err != nil {
		return nil, nil, nil, err
	}
	if v, err = identity(ctx, a.Width()); err != nil {
		return nil, nil, nil, err
	}
	d, u, v, err = smith(ctx, a, u, v)
	return d, u, v.Transpose(), err
}

// smith applies its row operations to the rows of u and its column operations
// to the rows of v. Those rows are empty if the transforms are not wanted.
func smith(ctx context.Context, a, u, v Matrix) (_, _, _ Matrix, err error) {
	if err := a.Check(); err != nil {
		return nil, nil, nil, err
	}
	if a.Width() == 0 {
		return copies.Vectors(a), u, v, nil
	}
	// The corner entry falls with each form until it divides its row and column.
	for done := false; !done; done = isDiagonal(a) {
		if a, u, err = rowStep(ctx, a, u); err != nil {
			return nil, nil, nil, err
		}
		if a, v, err = rowStep(ctx, a.Transpose(), v); err != nil {
			return nil, nil, nil, err
		}
		a = a.Transpose()
	}
	size := min(len(a), a.Width())
	for i := range size {
		if err := ctx.Err(); err != nil {
			return nil, nil, nil, err
		}
		for j := i + 1; j < size && a[j][j].Sign() != 0; j++ {
			if new(big.Int).Rem(a[j][j], a[i][i]).Sign() != 0 {
				gcdAndLCM(a, u, v, i, j)
			}
		}
	}
	return a, u, v, nil
}

func rowStep(ctx context.Context, a, u Matrix) (Matrix, Matrix, error) {
	if u.Width() > 0 {
		return hermiteBeside(ctx, a, u)
	}
	h, err := Hermite(ctx, a)
	return h, u, err
}

// gcdAndLCM replaces diagonal entries i and j of d by their gcd and lcm.
func gcdAndLCM(d, u, v Matrix, i, j int) {
	m := newBezout(d[i][i], d[j][j])
	d[i][i], d[j][j] = m.gcd, new(big.Int).Mul(m.a, d[j][j])
	u[i], u[j] = m.apply(u[i], u[j])
	second := v[j].Scale(m.s).Scale(m.a)
	second.subtract(m.t, v[i].Scale(m.b))
	v[i], v[j] = v[i].Add(v[j]), second
}

func isDiagonal(a Matrix) bool {
	for i, row := range a {
		for j, c := range row {
			if i != j && c.Sign() != 0 {
				return false
			}
		}
	}
	return true
}

// Torsion returns the invariant factors above 1 of Zⁿ/L, each dividing the
// next, for the lattice L that the vectors generate.
func Torsion(ctx context.Context, generators []Vector) (Vector, error) {
	if err := CheckVectors(generators); err != nil {
		return nil, err
	}
	d, err := Smith(ctx, generators)
	if err != nil {
		return nil, err
	}
	factors := make(Vector, min(len(d), d.Width()))
	for i := range factors {
		factors[i] = d[i][i]
	}
	return slices.DeleteFunc(factors, func(f *big.Int) bool { return f.BitLen() <= 1 }), nil
}

// IsSaturated reports whether the lattice that the vectors generate holds every
// integer vector of which it holds a non-zero multiple.
func IsSaturated(ctx context.Context, generators []Vector) (bool, error) {
	torsion, err := Torsion(ctx, generators)
	return err == nil && len(torsion) == 0, err
}

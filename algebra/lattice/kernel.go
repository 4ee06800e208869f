package lattice

import (
	"context"
	"math/big"
	"slices"
)

const (
	// reduceAtBits is one machine word: shorter entries cost no more than reduced ones.
	reduceAtBits = 64
	// largeBasis is the rank at which LLL takes a million steps on big integers.
	largeBasis = 100
)

// Kernel returns a basis of short vectors for the integer solutions of a·x = 0,
// where row i holds modulo mod[i], or over the integers if that is 0. A nil mod
// is all zeros. The first non-zero coordinate of each vector is positive.
func Kernel(ctx context.Context, a Matrix, mod Vector) ([]Vector, error) {
	if err := a.CheckModuli(mod); err != nil {
		return nil, err
	}
	if mod == nil {
		mod = Zero(len(a))
	}
	basis, err := identity(ctx, a.Width())
	if err != nil {
		return nil, err
	}
	for i, row := range a {
		if basis, err = restrict(ctx, basis, row, mod[i]); err != nil {
			return nil, err
		}
		// Entries may double in length with each row unless they are reduced.
		if bitLen(basis) > reduceAtBits {
			if basis, err = LLL(ctx, basis); err != nil {
				return nil, err
			}
		}
	}
	if basis, err = shortBasis(ctx, basis); err != nil {
		return nil, err
	}
	for _, v := range basis {
		v.orient()
	}
	return basis, nil
}

// shortBasis is LLL, but spares its cubic cost where there is little to gain.
func shortBasis(ctx context.Context, basis []Vector) ([]Vector, error) {
	if len(basis) > largeBasis && bitLen(basis) <= 1 {
		return basis, nil
	}
	return LLL(ctx, basis)
}

// restrict changes a private basis to one of the vectors x with row·x ≡ 0 modulo m.
func restrict(ctx context.Context, basis Matrix, row Vector, m *big.Int) (Matrix, error) {
	values := basis.Apply(row)
	if m.Sign() != 0 {
		for _, value := range values {
			value.Mod(value, m)
		}
	}
	k, err := euclid(ctx, basis, values)
	switch {
	case err != nil || k < 0:
		return basis, err
	case m.Sign() == 0:
		return slices.Delete(basis, k, k+1), nil
	}
	order := new(big.Int).GCD(nil, nil, values[k], m)
	basis[k] = basis[k].Scale(order.Quo(m, order))
	return basis, nil
}

// euclid changes a private basis, and the values of a linear form on it, until
// at most one value is not zero. It returns the index of that value, or -1.
func euclid(ctx context.Context, basis []Vector, values Vector) (int, error) {
	for {
		k := -1
		for i, value := range values {
			if value.Sign() != 0 && (k < 0 || value.CmpAbs(values[k]) < 0) {
				k = i
			}
		}
		done := true
		for i, value := range values {
			if i == k || value.Sign() == 0 {
				continue
			}
			if err := ctx.Err(); err != nil {
				return 0, err
			}
			q := nearest(value, values[k])
			basis[i].subtract(q, basis[k])
			done = value.Sub(value, q.Mul(q, values[k])).Sign() == 0 && done
		}
		if done {
			return k, nil
		}
	}
}

func bitLen(vectors []Vector) (bits int) {
	for _, v := range vectors {
		for _, c := range v {
			bits = max(bits, c.BitLen())
		}
	}
	return bits
}

// Solve returns a short integer solution of a·x = b, with moduli as in [Kernel].
// If there is none, ok is false.
func Solve(ctx context.Context, a Matrix, b, mod Vector) (x Vector, ok bool, err error) {
	if err := a.CheckSystem(b, mod); err != nil {
		return nil, false, err
	}
	if len(a) == 0 {
		return Vector{}, true, nil
	}
	// The solutions are the vectors with last coordinate 1 in the kernel of (a | −b).
	n, joined := a.Width(), make(Matrix, len(a))
	for i, c := range b.Neg() {
		joined[i] = append(slices.Clip(a[i]), c)
	}
	basis, err := Kernel(ctx, joined, mod)
	if err != nil {
		return nil, false, err
	}
	k, err := euclid(ctx, basis, Matrix(basis).Column(n))
	if err != nil || k < 0 || basis[k][n].BitLen() != 1 {
		return nil, false, err
	}
	x = basis[k].Scale(basis[k][n])
	short, err := Shorten(ctx, []Vector{x}, slices.Delete(basis, k, k+1))
	if err != nil {
		return nil, false, err
	}
	return short[0][:n:n], true, nil
}

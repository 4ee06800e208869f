package resolution

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// DegreeBound returns a number b such that the degree of each generator of F_i
// is a sum of at most b generators of S. It is the bound V-B.3 for i = 2, where
// holes improve on triangulations, and V-B.2 otherwise.
func DegreeBound(ctx context.Context, s *affine.Semigroup, i int) (*big.Int, error) {
	g, err := newGraded(ctx, s)
	if err = cmp.Or(err, checkLevel(i, 1)); err != nil {
		return nil, err
	}
	r := len(g.generators)
	if i > r {
		return nil, fmt.Errorf("with %d generators F_%d is zero, so there is no degree to bound", r, i)
	}
	faces, norm := binomialOf(r, i), times(4, g.norm(rowNorm))
	if i == 2 && r >= 3 {
		faces, norm = big.NewInt(int64(r)), g.norm(holeNorm)
	}
	bound, err := g.pottier(ctx, norm, faces)
	if err != nil {
		return nil, err
	}
	return bound.Add(bound, minusOne(times(i, faces))), nil
}

// RegularityBound returns the bound V-C.1 on the [Regularity] of the ideal of a
// projective semigroup. Torsion, which V-C.1 excludes, enters as in V-B.2.
func RegularityBound(ctx context.Context, s *affine.Semigroup) (*big.Int, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if err := g.checkProjective(); err != nil {
		return nil, err
	}
	r := len(g.generators)
	faces := binomialOf(r, r/2)
	bound, err := g.pottier(ctx, times(4, g.norm(rowNorm)), faces)
	if err != nil {
		return nil, err
	}
	return bound.Add(bound, times(r+1, minusOne(faces))), nil
}

// pottier is the bound II-B.3 for the system that equates one factorization for
// each face, given the largest sum of a row before the congruences.
func (g *graded) pottier(ctx context.Context, norm, faces *big.Int) (*big.Int, error) {
	torsion := new(big.Int)
	for _, a := range g.Torsion() {
		torsion = larger(torsion, a)
	}
	base := new(big.Int).Add(big.NewInt(1), norm)
	base.Add(base, times(2, torsion))
	equations := times(g.Coordinates(), minusOne(faces))
	size, _ := equations.Float64()
	if err := bignum.CheckBits(ctx, size*bignum.Log2(base)); err != nil {
		return nil, err
	}
	power, err := bignum.Pow(ctx, base, equations.Uint64())
	if err != nil {
		return nil, err
	}
	return new(big.Int).Set(power), nil
}

// norm is the largest measure of a row of the matrix of generators.
func (g *graded) norm(measure func(row lattice.Vector) *big.Int) *big.Int {
	most := new(big.Int)
	for _, row := range g.Matrix() {
		most = larger(most, measure(row))
	}
	return most
}

func rowNorm(row lattice.Vector) *big.Int {
	sum := new(big.Int)
	for _, a := range row {
		sum.Add(sum, new(big.Int).Abs(a))
	}
	return sum
}

// holeNorm is the largest sum of a row of (A_σ | A_σ·e_σ) over the polygons σ. A
// triangle p, q, s attains it: one side lacks column s, the next lacks column p,
// and the last entry is a_p - a_s. That is twice the norm of the row if a_p and
// a_s can have opposite signs, and else falls short by twice the least entry.
func holeNorm(row lattice.Vector) *big.Int {
	least, most := slices.MinFunc(row, (*big.Int).Cmp), slices.MaxFunc(row, (*big.Int).Cmp)
	norm := rowNorm(row)
	if least.Sign()*most.Sign() > 0 {
		norm.Sub(norm, new(big.Int).Abs(slices.MinFunc(row, (*big.Int).CmpAbs)))
	}
	return times(2, norm)
}

func binomialOf(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }

func times(k int, x *big.Int) *big.Int { return new(big.Int).Mul(big.NewInt(int64(k)), x) }

func minusOne(x *big.Int) *big.Int { return new(big.Int).Sub(x, big.NewInt(1)) }

func larger(x, y *big.Int) *big.Int {
	if x.Cmp(y) < 0 {
		return y
	}
	return x
}

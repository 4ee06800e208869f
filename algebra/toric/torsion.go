package toric

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// torsionFree returns the relations of S′, the semigroup without torsion that has
// the generators of S and, for each modulus, one that stands for subtracting it.
// It also counts those extra generators.
func (r run) torsionFree(ctx context.Context, a lattice.Matrix, mod lattice.Vector) (basis []lattice.Vector, extra int, err error) {
	generators := a.Transpose()
	for i, m := range mod {
		if m.Sign() != 0 {
			generators = append(generators, lattice.Unit(len(a), i).Scale(m))
		}
	}
	if extra = len(generators) - a.Width(); extra > 0 {
		r.report(Step{Kind: TorsionFree, Vectors: generators})
	}
	if basis, err = lattice.Kernel(ctx, generators.Transpose(), nil); err != nil {
		return nil, 0, err
	}
	r.report(Step{Kind: Relations, Vectors: basis})
	return basis, extra, nil
}

// algebraic finds the relations of S as the projection of those of S′ (I-D.2).
func (r run) algebraic(ctx context.Context, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
	basis, extra, err := r.torsionFree(ctx, a, mod)
	if err != nil || extra == 0 {
		return basis, err
	}
	projected := make([]lattice.Vector, len(basis))
	for i, u := range basis {
		projected[i] = u[:a.Width()]
	}
	r.report(Step{Kind: Projected, Vectors: projected})
	return projected, nil
}

// geometric finds the ideal of S′, which is prime, and sets the extra variables
// to 1: it cuts a toric variety with hyperplanes (I-D.4).
func (r run) geometric(ctx context.Context, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
	basis, count, err := r.torsionFree(ctx, a, mod)
	if err != nil {
		return nil, err
	}
	wide, extra, err := r.extended(numbered("y", count))
	if err != nil {
		return nil, err
	}
	moves, err := wide.diBiaseUrbanke(ctx, basis)
	if err != nil {
		return nil, err
	}
	return wide.setToOne(ctx, moves, extra)
}

// quotient returns the semigroup that the unit vectors generate in Zⁿ/L, whose
// relations are L (I-B.1). The Smith form gives coordinates on that group.
func (r run) quotient(ctx context.Context, generators []lattice.Vector) (a lattice.Matrix, mod lattice.Vector, err error) {
	if a, err = lattice.Kernel(ctx, generators, nil); err != nil {
		return nil, nil, err
	}
	mod = lattice.Zero(len(a))
	d, _, v, err := lattice.SmithTransform(ctx, generators)
	if err != nil {
		return nil, nil, err
	}
	for i := range min(len(d), d.Width()) {
		if m := d[i][i]; m.BitLen() > 1 {
			row := v.Column(i)
			for _, c := range row {
				c.Mod(c, m)
			}
			a, mod = append(a, row), append(mod, m)
		}
	}
	if len(a) == 0 {
		a, mod = lattice.Matrix{lattice.Zero(len(v))}, lattice.Vector{new(big.Int)}
	}
	r.report(Step{Kind: Quotient, Vectors: a.Transpose(), Moduli: mod})
	return a, mod, nil
}

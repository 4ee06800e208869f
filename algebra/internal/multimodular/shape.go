package multimodular

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// align returns the coefficients in basis of the terms of shape, which must
// have the same leading monomials and lack none of the others.
func align[C lanes.Residue](ctx context.Context, basis, shape []*poly.Poly) ([][]C, error) {
	if !slices.EqualFunc(poly.LeadingMonomials(basis), poly.LeadingMonomials(shape), poly.Monomial.Equal) {
		return nil, f4.ErrDiverged
	}
	residues := make([][]C, len(shape))
	for i, g := range basis {
		residues[i] = make([]C, shape[i].Len())
		matched := 0
		for j := 0; j < shape[i].Len() && matched < g.Len(); j++ {
			_, want := shape[i].Term(j)
			if c, m := g.Term(matched); m.Equal(want) {
				residue, _ := c.Int64()
				residues[i][j] = C(residue)
				matched++
			}
		}
		if matched < g.Len() {
			return nil, f4.ErrDiverged
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return residues, nil
}

// tails drops the leading coefficients, which are 1.
func tails(residues [][]uint32) [][]uint32 {
	for i := range residues {
		residues[i] = residues[i][1:]
	}
	return residues
}

// assemble returns the monic polynomials with the monomials of shape and the given tails, and lets go of both.
func assemble(ctx context.Context, ring *poly.Ring, shape []*poly.Poly, tails [][]field.Element) (_ []*poly.Poly, err error) {
	basis := make([]*poly.Poly, len(shape))
	for i := 0; i < len(shape) && err == nil; i++ {
		b := ring.NewBuilder(shape[i].Len())
		b.Add(field.One(), shape[i].LeadingMonomial())
		for j, c := range tails[i] {
			_, m := shape[i].Term(1 + j)
			b.Add(c, m)
		}
		shape[i], tails[i] = nil, nil
		if basis[i], err = b.Poly(ctx); err == nil {
			err = ctx.Err()
		}
	}
	return basis, err
}

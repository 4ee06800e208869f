package strategy

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxBinomialVariables bounds the dense matrix by which that engine takes an order.
const maxBinomialVariables = 500

// areDifferences reports whether each of fs is a multiple of a difference of two monomials.
func areDifferences(fs []*poly.Poly) bool {
	return !slices.ContainsFunc(fs, func(f *poly.Poly) bool {
		if f.Len() != 2 || f.Ring().NumVars() > maxBinomialVariables {
			return true
		}
		c, _ := f.Term(1)
		return !f.Ring().Field().Neg(c).Equal(f.LeadingCoefficient())
	})
}

// monomials is the basis of generators with one term each.
func (p plan) monomials(ctx context.Context) ([]*poly.Poly, error) {
	minimal, err := monomial.Minimal(ctx, poly.LeadingMonomials(p.generators))
	basis := make([]*poly.Poly, len(minimal))
	for i, m := range minimal {
		basis[i] = p.ring.Monomial(m)
	}
	poly.SortBasis(basis)
	return basis, err
}

// differences is the basis of differences of monomials.
func (p plan) differences(ctx context.Context) ([]*poly.Poly, error) {
	if basis, err := p.exact(effort.Within(ctx, tinyBudget)); !gaveUp(err) {
		return basis, err
	}
	return p.binomials(ctx)
}

// binomials computes the basis on exponents alone, which is exact in every field.
func (p plan) binomials(ctx context.Context) ([]*poly.Poly, error) {
	generators := make([]binomial.Binomial, len(p.generators))
	for i, f := range p.generators {
		_, tail := f.Term(1)
		generators[i] = binomial.Binomial{Head: toVector(f.LeadingMonomial()), Tail: toVector(tail)}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	order := binomial.MatrixOrder(p.ring.Order().Matrix(p.ring.NumVars()))
	result, err := binomial.Groebner(ctx, generators, binomial.Options{Order: order})
	if err != nil {
		return nil, err
	}
	var basis []*poly.Poly
	for _, b := range result.Binomials() {
		head, headFits := toMonomial(b.Head)
		tail, tailFits := toMonomial(b.Tail)
		if !headFits || !tailFits {
			return nil, work.Limit("an exponent", "2^32 - 1")
		}
		g, err := p.ring.Term(field.One(), head).Sub(ctx, p.ring.Monomial(tail))
		if err != nil {
			return nil, err
		}
		basis = append(basis, g)
	}
	return basis, nil
}

func toVector(m poly.Monomial) lattice.Vector {
	v := make(lattice.Vector, len(m))
	for i, e := range m {
		v[i] = big.NewInt(int64(e))
	}
	return v
}

func toMonomial(v lattice.Vector) (poly.Monomial, bool) {
	m := make(poly.Monomial, len(v))
	for i, e := range v {
		if e.BitLen() > 32 {
			return nil, false
		}
		m[i] = uint32(e.Uint64())
	}
	return m, true
}

package module

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// ranks returns the Betti numbers of a quotient that is not zero.
func (m *Module) ranks(ctx context.Context, o Options) ([]int, error) {
	t, err := m.Betti(ctx, o)
	if err != nil {
		return nil, err
	}
	if len(t.Ranks()) == 0 {
		return nil, errors.New("the quotient is zero, and this invariant is defined for non-zero modules")
	}
	return t.Ranks(), nil
}

// ProjectiveDimension returns the length of the minimal resolution of the quotient, which must not be zero.
func (m *Module) ProjectiveDimension(ctx context.Context, o Options) (int, error) {
	ranks, err := m.ranks(ctx, o)
	return len(ranks) - 1, err
}

// Depth returns the depth of the quotient, by the formula of Auslander and Buchsbaum.
func (m *Module) Depth(ctx context.Context, o Options) (int, error) {
	length, err := m.ProjectiveDimension(ctx, o)
	return m.ring.NumVars() - length, err
}

// KrullDimension is that of the quotient of the free module by m, and -1 if that is zero.
func (m *Module) KrullDimension(ctx context.Context) (int, error) {
	c, err := m.grevlex(ctx)
	if err != nil {
		return 0, err
	}
	basis, err := c.basis(ctx)
	if err != nil {
		return 0, err
	}
	return c.dimension(ctx, basis)
}

// dimension is the largest among the positions, each modulo the leading terms there.
func (c *coding) dimension(ctx context.Context, basis []*poly.Poly) (int, error) {
	leads := make([][]poly.Monomial, len(c.marks))
	for _, lead := range poly.LeadingMonomials(basis) {
		leads[c.position(lead)] = append(leads[c.position(lead)], lead[c.width:])
	}
	largest := -1
	for _, generators := range leads {
		dimension, err := monomial.Dimension(ctx, c.base.NumVars(), generators)
		if err != nil {
			return 0, err
		}
		largest = max(largest, dimension)
	}
	return largest, nil
}

// IsCohenMacaulay reports whether the depth of the quotient is its dimension.
func (m *Module) IsCohenMacaulay(ctx context.Context, o Options) (bool, error) {
	g, err := m.graded(ctx, o.Weights)
	if err != nil {
		return false, err
	}
	dimension, err := g.dimension(ctx, g.basis)
	if err != nil {
		return false, err
	}
	// Enough variables outside the leading terms settle it, even where the resolution is out of reach.
	if len(g.leadingVariables())-g.width+dimension == m.ring.NumVars() {
		return true, nil
	}
	depth, err := m.Depth(ctx, o)
	return err == nil && depth == dimension, err
}

// IsGorenstein reports whether the quotient is Cohen–Macaulay with last Betti number 1.
func (m *Module) IsGorenstein(ctx context.Context, o Options) (bool, error) {
	if is, err := m.IsCohenMacaulay(ctx, o); !is {
		return false, err
	}
	ranks, err := m.ranks(ctx, o)
	return err == nil && ranks[len(ranks)-1] == 1, err
}

// Regularity returns the Castelnuovo–Mumford regularity of m itself: the largest degree
// less i of an i-th syzygy of m. That of zero is minus infinity, and the result is nil.
func (m *Module) Regularity(ctx context.Context, o Options) (*big.Int, error) {
	g, err := m.graded(ctx, o.Weights)
	if err != nil || len(g.basis) == 0 {
		return nil, err
	}
	t, err := g.table(ctx)
	if err != nil {
		return nil, err
	}
	var regularity int64
	for i := 1; i < len(t.Ranks()); i++ {
		for _, n := range t.Numbers(i) {
			regularity = max(regularity, n.Degree[0].Int64()-int64(i-1))
		}
	}
	// A generator that makes a position redundant is a free summand, which the table lacks.
	for _, lead := range poly.LeadingMonomials(g.basis) {
		if lead[g.width:].Degree() == 0 {
			regularity = max(regularity, g.shifts[g.position(lead)])
		}
	}
	return big.NewInt(regularity), nil
}

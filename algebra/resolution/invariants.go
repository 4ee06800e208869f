package resolution

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
)

// A resolution in codimension c has at least 2^c generators. Each costs about as much as
// classesPerSyzygy classes, and from largeCodimension on that passes any searchable group.
const (
	classesPerSyzygy = 64
	largeCodimension = 16
)

// aperySet returns the searched classes of a simplicial semigroup, or nil. They
// settle most invariants, even where the resolution is far out of reach.
func (g *graded) aperySet(ctx context.Context) (*classes, error) {
	c, err := g.classes(ctx)
	// With few generators and many classes the resolution is the cheaper way.
	if c == nil || g.codimension() < largeCodimension && c.size > classesPerSyzygy<<g.codimension() {
		return nil, err
	}
	return c, c.search(ctx)
}

// ProjectiveDimension returns the length of the minimal resolution of k[S].
func ProjectiveDimension(ctx context.Context, s *affine.Semigroup, k field.Field) (int, error) {
	depth, err := Depth(ctx, s, k)
	if err != nil {
		return 0, err
	}
	return len(s.Generators()) - depth, nil
}

// Depth returns the depth of k[S].
func Depth(ctx context.Context, s *affine.Semigroup, k field.Field) (int, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return 0, err
	}
	if g.dimension() <= 1 {
		return g.dimension(), nil
	}
	c, err := g.aperySet(ctx)
	switch {
	case err != nil:
		return 0, err
	case c == nil:
	case c.cohenMacaulay:
		return g.dimension(), nil
	case g.dimension() == 2:
		return 1, nil
	}
	return g.depth(ctx, k)
}

// depth follows from the length of the resolution, by Auslander and Buchsbaum.
func (g *graded) depth(ctx context.Context, k field.Field) (int, error) {
	t, err := g.betti(ctx, k)
	if err != nil {
		return 0, err
	}
	return len(g.generators) - (len(t.numbers) - 1), nil
}

// IsCohenMacaulay reports whether the depth of k[S] is its dimension.
func IsCohenMacaulay(ctx context.Context, s *affine.Semigroup, k field.Field) (bool, error) {
	g, err := newGraded(ctx, s)
	if err != nil || g.dimension() <= 1 {
		return err == nil, err
	}
	c, err := g.aperySet(ctx)
	if c != nil || err != nil {
		return err == nil && c.cohenMacaulay, err
	}
	depth, err := g.depth(ctx, k)
	return depth == g.dimension(), err
}

// IsGorenstein reports whether k[S] is Cohen–Macaulay with last Betti number 1.
func IsGorenstein(ctx context.Context, s *affine.Semigroup, k field.Field) (bool, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return false, err
	}
	c, err := g.aperySet(ctx)
	if err != nil || c != nil && !c.cohenMacaulay {
		return false, err
	}
	if c != nil {
		socle, err := c.socle(ctx)
		return socle == 1, err
	}
	t, err := g.betti(ctx, k)
	if err != nil {
		return false, err
	}
	ranks := t.Ranks()
	return len(ranks) == g.codimension()+1 && ranks[len(ranks)-1] == 1, nil
}

// Regularity returns the Castelnuovo–Mumford regularity of the ideal of a
// projective semigroup. That is one more than the regularity of k[S]. For the
// zero ideal it is minus infinity, and the result is nil.
func Regularity(ctx context.Context, s *affine.Semigroup, k field.Field) (*big.Int, error) {
	g, err := newGraded(ctx, s)
	if err != nil {
		return nil, err
	}
	if err := g.checkProjective(); err != nil || g.codimension() == 0 {
		return nil, err
	}
	c, err := g.aperySet(ctx)
	if err != nil {
		return nil, err
	}
	if c != nil && c.cohenMacaulay {
		return big.NewInt(c.height() + 1), nil
	}
	t, err := g.betti(ctx, k)
	return t.regularity(), err
}

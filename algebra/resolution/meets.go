package resolution

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// The check sets solve A·x = d + A·y for thousands of d. Its minimal solutions are the
// z = x − y with A·z = d that are minimal in their orthant, and the homogeneous part of
// their completion, the Graver basis of A, is the same for every d. So it is found once.

const signBits = 64

// A signed vector knows where it is positive and negative, in its first signBits coordinates.
type signed struct {
	exact.Vector
	plus, minus uint64
}

func withSigns(v exact.Vector) signed {
	s := signed{Vector: v}
	for j := range min(v.Len(), signBits) {
		if sign := v.At(j).Sign(); sign > 0 {
			s.plus |= 1 << j
		} else if sign < 0 {
			s.minus |= 1 << j
		}
	}
	return s
}

// within reports whether u lies between 0 and v in every coordinate.
func (u signed) within(v signed) bool {
	if u.plus&^v.plus|u.minus&^v.minus != 0 {
		return false
	}
	for j := range u.Len() {
		if a := u.At(j); a.Sign() != 0 && a.Cmp(v.At(j)) == a.Sign() {
			return false
		}
	}
	return true
}

// graver returns the Graver basis of the relations, with both signs.
func (s *fibers) graver(ctx context.Context) ([]signed, error) {
	if s.moves != nil {
		return s.moves, nil
	}
	basis, err := binomial.Graver(work.WithProgress(ctx, nil), s.relations)
	for _, g := range basis {
		v := exact.FromBig(g)
		s.moves = append(s.moves, withSigns(v), withSigns(v.Neg()))
	}
	return s.moves, err
}

// minimalDifferences returns the x of the minimal solutions of A·x = d + A·y, by Pottier's completion.
func (s *fibers) minimalDifferences(ctx context.Context, d lattice.Vector) (solutions []lattice.Vector, _ error) {
	start, solvable, err := lattice.Solve(ctx, s.Matrix(), d, s.Moduli())
	if !solvable {
		return nil, err
	}
	moves, err := s.graver(ctx)
	var found []signed
	add := func(z signed) {
		for _, known := range found {
			if known.within(z) {
				return
			}
		}
		for reduced := true; reduced && ctx.Err() == nil; {
			reduced = false
			for _, g := range moves {
				if g.within(z) {
					z, reduced = withSigns(z.Add(g.Neg())), true
				}
			}
		}
		found = append(found, z) // it is new, as no known one lay within it
	}
	add(withSigns(exact.FromBig(start)))
	for k := 0; k < len(found) && err == nil; k, err = k+1, ctx.Err() {
		z := found[k]
		for _, g := range moves {
			if z.plus&g.minus|z.minus&g.plus != 0 || z.Len() > signBits { // else z lies within the sum
				add(withSigns(z.Add(g.Vector)))
			}
		}
		x, _ := lattice.Vector(z.Big()).Parts()
		solutions = append(solutions, x)
	}
	return solutions, err
}

package resolution

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// The check sets solve A·x = d + A·y for thousands of d. Its minimal solutions are the
// z = x − y with A·z = d that are minimal in their orthant, and the homogeneous part of
// their completion, the Graver basis of A, is the same for every d. So it is found once.

const (
	signBits = 64 // the coordinates that a mask holds
	// smallEntry bounds what is completed here. Sums of two such entries cannot wrap,
	// and larger ones would be reduced too slowly, a move at a time.
	smallEntry = 1 << 20
)

// A signed vector knows where it is positive and where negative.
type signed struct {
	entries     []int64
	plus, minus uint64
}

// toSigned reports false if v is too long or too large.
func toSigned(v lattice.Vector) (signed, bool) {
	entries, ok := v.Int64s()
	if !ok || len(v) > signBits {
		return signed{}, false
	}
	s := signed{entries: entries}
	s.mark()
	return s, s.isSmall()
}

func (u *signed) isSmall() bool {
	return !slices.ContainsFunc(u.entries, func(a int64) bool { return a > smallEntry || a < -smallEntry })
}

func (u *signed) mark() {
	u.plus, u.minus = 0, 0
	for j, a := range u.entries {
		u.plus, u.minus = u.plus|uint64(-a)>>63<<j, u.minus|uint64(a)>>63<<j
	}
}

// set makes u the vector v + sign·w.
func (u *signed) set(v *signed, sign int64, w *signed) {
	for j, a := range v.entries {
		u.entries[j] = a + sign*w.entries[j]
	}
	u.mark()
}

// firstWithin returns the first of the vectors that lies between 0 and u in every coordinate, or nil.
func (u *signed) firstWithin(vectors []signed) *signed {
next:
	for k := range vectors {
		if w := &vectors[k]; w.plus&^u.plus|w.minus&^u.minus == 0 {
			for j, a := range w.entries {
				if b := u.entries[j]; max(a, -a) > max(b, -b) {
					continue next
				}
			}
			return w
		}
	}
	return nil
}

// graver returns the Graver basis of the relations, with both signs, and whether it is small.
func (s *fibers) graver(ctx context.Context) (moves []signed, small bool, err error) {
	moves, err = s.moves.Get(ctx, func(ctx context.Context) ([]signed, error) {
		basis, err := binomial.Graver(work.WithProgress(ctx, nil), s.relations)
		moves := []signed{}
		for _, g := range basis {
			move, ok := toSigned(g)
			if !ok {
				return nil, nil
			}
			opposite, _ := toSigned(g.Neg())
			moves = append(moves, move, opposite)
		}
		return moves, err
	})
	return moves, moves != nil, err
}

// minimalDifferences returns the minimal solutions of A·x = d + A·y, or at least their x.
func (s *fibers) minimalDifferences(ctx context.Context, d lattice.Vector) ([]lattice.Vector, error) {
	start, solvable, err := lattice.Solve(ctx, s.Matrix(), d, s.Moduli())
	if !solvable {
		return nil, err
	}
	if z, small := toSigned(start); small {
		moves, small, err := s.graver(ctx)
		if small {
			var solutions []lattice.Vector
			if solutions, small = complete(ctx, z, moves); small {
				return solutions, ctx.Err()
			}
		}
		if err != nil {
			return nil, err
		}
	}
	system := diophantine.System{B: d, Mod: s.Moduli()}
	for _, row := range s.Matrix() {
		system.A = append(system.A, slices.Concat(row, row.Neg()))
	}
	return diophantine.MinimalSolutions(ctx, system, diophantine.Options{})
}

// complete is Pottier's completion of the class of z. It returns the positive parts, if all stays small.
func complete(ctx context.Context, z signed, moves []signed) (parts []lattice.Vector, small bool) {
	var found []signed
	add := func() bool {
		if z.firstWithin(found) != nil {
			return true
		}
		for g := z.firstWithin(moves); g != nil; g = z.firstWithin(moves) {
			z.set(&z, -1, g)
		}
		found = append(found, signed{slices.Clone(z.entries), z.plus, z.minus}) // new, as none lay within it
		return z.isSmall()
	}
	small = add()
	for k := 0; k < len(found) && small && ctx.Err() == nil; k++ {
		v := found[k]
		for j := 0; j < len(moves) && small; j++ {
			if g := &moves[j]; v.plus&g.minus|v.minus&g.plus != 0 { // or else v lies within the sum
				z.set(&v, 1, g)
				small = add()
			}
		}
		x, _ := lattice.NewVector(v.entries...).Parts()
		parts = append(parts, x)
	}
	return parts, small
}

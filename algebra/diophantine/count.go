package diophantine

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/carries"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

// Polyhedron returns the real solutions. Its lattice points are the solutions of p.
func (p Problem) Polyhedron(ctx context.Context) (*polyhedra.Polyhedron, error) {
	p, err := p.checked()
	if err != nil {
		return nil, err
	}
	n := len(p.Bounds)
	var rows polyhedra.Program
	add := func(row lattice.Vector, relation polyhedra.Relation, side *big.Int) {
		if side != nil {
			rows.A, rows.Relations, rows.B = append(rows.A, row), append(rows.Relations, relation), append(rows.B, side)
		}
	}
	var congruences System
	for i, row := range p.A {
		if p.Mod[i].Sign() == 0 {
			add(row, p.Relations[i], p.B[i])
		} else {
			congruences.A, congruences.Mod = append(congruences.A, append(slices.Clip(row), new(big.Int).Neg(p.B[i]))), append(congruences.Mod, p.Mod[i])
		}
	}
	for j, r := range p.Bounds {
		add(lattice.Unit(n, j), polyhedra.AtLeast, r.Low)
		add(lattice.Unit(n, j), polyhedra.AtMost, r.High)
	}
	solutions, err := polyhedra.FromConstraints(n, rows.A, rows.Relations, rows.B)
	if err != nil || congruences.A == nil {
		return solutions, err
	}
	group, err := lattice.Kernel(ctx, congruences.A, congruences.Mod)
	if err != nil {
		return nil, err
	}
	cone, err := solutions.Cone().InLattice(ctx, group)
	if err != nil {
		return nil, err
	}
	return cone.Section(ctx)
}

// ErrInfinite is the error of [Problem.Solutions] when there are infinitely many.
var ErrInfinite = errors.New("there are infinitely many solutions")

// Solutions lists all solutions in lexicographic order.
func (p Problem) Solutions(ctx context.Context) ([]lattice.Vector, error) {
	polyhedron, err := p.Polyhedron(ctx)
	if err != nil {
		return nil, err
	}
	points, err := polyhedron.LatticePoints(ctx)
	if errors.Is(err, polyhedra.ErrInfinite) {
		return nil, ErrInfinite
	}
	return points, err
}

// Count returns the number of solutions, or nil if it is infinite. It lists none of them, and
// its time grows with the length of B and not with its size. It races a sum over binary digits,
// which suits small entries, against the count of the polyhedron, which suits a low dimension.
func (p Problem) Count(ctx context.Context) (*big.Int, error) {
	const headStart, costOfEntry = 5_000_000, 100
	p, err := p.checked()
	if err != nil {
		return nil, err
	}
	return effort.Race(ctx, effort.Entrant[*big.Int]{Run: p.countByDigits, Handicap: effort.Share(1, headStart)},
		effort.Entrant[*big.Int]{Handicap: effort.Share(1, 0), Run: func(ctx context.Context) (*big.Int, error) {
			n := int64(len(p.Bounds))
			if err := effort.Of(ctx)(costOfEntry * n * n * n); err != nil {
				return nil, err
			}
			polyhedron, err := p.Polyhedron(ctx)
			if err != nil {
				return nil, err
			}
			return polyhedron.CountLatticePoints(ctx)
		}})
}

func (p Problem) countByDigits(ctx context.Context) (*big.Int, error) {
	s := p.translated()
	if s.isVoid() {
		return new(big.Int), nil
	}
	system, upper := s.absorbed(), s.upper
	r, err := fiber.Recede(ctx, system.A, system.Mod)
	if err == nil && r.Ray != nil && upper != nil {
		system, upper = s.capped().absorbed(), nil
		r, err = fiber.Recede(ctx, system.A, system.Mod)
	}
	if err != nil {
		return nil, err
	}
	if r.Ray != nil {
		return nil, effort.ErrRetired
	}
	return carries.Count(ctx, system.A, system.B, upper, r.Grading)
}

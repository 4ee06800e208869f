package diophantine

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

// A standard form states a Problem as a System. Its first unknowns are parts of those of the
// problem, and the others are slacks.
type standard struct {
	System
	problem Problem
	origin  lattice.Vector
	parts   []part
	upper   lattice.Vector // for each unknown, or nil; a nil entry is no bound

	free  []int            // the unknowns that were eliminated
	units []lattice.Vector // a basis of the solutions that are zero but in those
	// fill finds those unknowns, given what they must add to the rows.
	fill func(rest lattice.Vector) lattice.Vector
}

// A part counts the steps of an unknown from the origin, in one direction.
type part struct{ unknown, sign int }

// translated measures each unknown from one of its bounds, and splits it if it has none.
// p must be checked.
func (p Problem) translated() *standard {
	s := &standard{problem: p, origin: lattice.Zero(len(p.Bounds))}
	for j, r := range p.Bounds {
		switch {
		case r.Low != nil:
			s.origin[j] = r.Low
			s.addPart(j, 1)
		case r.High != nil:
			s.origin[j] = r.High
			s.addPart(j, -1)
		default:
			s.addPart(j, 1)
			s.addPart(j, -1)
		}
	}
	s.assemble()
	return s
}

// ordered keeps the order among the solutions: it measures each unknown from 0, or if shifted is
// set from the end of its range that is nearest to 0, and it eliminates the free unknowns.
func (p Problem) ordered(ctx context.Context, shifted bool) (*standard, error) {
	p, err := p.checked()
	if err != nil {
		return nil, err
	}
	s := &standard{problem: p, origin: lattice.Zero(len(p.Bounds))}
	for j, r := range p.Bounds {
		if r.isFree() {
			s.free = append(s.free, j)
			continue
		}
		if shifted && r.Low != nil && r.Low.Sign() > 0 {
			s.origin[j] = r.Low
		} else if shifted && r.High != nil && r.High.Sign() < 0 {
			s.origin[j] = r.High
		}
		if r.High == nil || r.High.Sign() > 0 {
			s.addPart(j, 1)
		}
		if r.Low == nil || r.Low.Sign() < 0 {
			s.addPart(j, -1)
		}
	}
	if s.assemble(); len(s.free) > 0 {
		err = s.eliminate(ctx)
	}
	return s, err
}

func (s *standard) addPart(j, sign int) {
	var room *big.Int
	if r := s.problem.Bounds[j]; sign > 0 && r.High != nil {
		room = new(big.Int).Sub(r.High, s.origin[j])
	} else if sign < 0 && r.Low != nil {
		room = new(big.Int).Sub(s.origin[j], r.Low)
	}
	s.parts, s.upper = append(s.parts, part{j, sign}), append(s.upper, room)
}

// isVoid reports whether a range is empty.
func (s *standard) isVoid() bool {
	return slices.ContainsFunc(s.problem.Bounds, func(r Range) bool { return r.Low != nil && !r.holds(r.Low) })
}

func (s *standard) assemble() {
	p := s.problem
	var columns lattice.Matrix
	for _, part := range s.parts {
		columns = append(columns, p.A.Column(part.unknown).Scale(big.NewInt(int64(part.sign))))
	}
	for i, relation := range p.Relations {
		switch relation {
		case polyhedra.AtMost:
			columns = append(columns, lattice.Unit(len(p.A), i))
		case polyhedra.AtLeast:
			columns = append(columns, lattice.Unit(len(p.A), i).Neg())
		}
	}
	s.System = System{columns.Transpose(), p.B.Sub(p.A.Apply(s.origin)), p.Mod}
	if len(columns) == 0 { // the engines need an unknown, so here is one that must be 0
		s.System = System{lattice.Matrix{lattice.Unit(len(p.A)+1, len(p.A))}.Transpose(), append(s.B, new(big.Int)), append(slices.Clip(p.Mod), new(big.Int))}
	}
	if !slices.ContainsFunc(s.upper, func(bound *big.Int) bool { return bound != nil }) {
		s.upper = nil
		return
	}
	s.upper = append(s.upper, make(lattice.Vector, s.unknowns()-len(s.upper))...)
}

// eliminate asks instead that the rest of the right-hand side lie in the lattice of the free
// columns and the moduli. In the coordinates of Smith's form that is a system of congruences.
func (s *standard) eliminate(ctx context.Context) error {
	p := s.problem
	free := fiber.Columns(p.A, s.free)
	generators := free.Transpose()
	for i, m := range p.Mod {
		if m.Sign() != 0 {
			generators = append(generators, lattice.Unit(len(p.A), i).Scale(m))
		}
	}
	d, u, v, err := lattice.SmithTransform(ctx, generators.Transpose())
	if err != nil {
		return err
	}
	m, mod := len(p.A), lattice.Zero(len(s.A))
	for i := range min(m, len(generators)) {
		mod[i] = d[i][i]
	}
	s.System = System{slices.Concat(u.Mul(s.A[:m]), s.A[m:]), slices.Concat(u.Apply(s.B[:m]), s.B[m:]), mod}.reduced()
	s.fill = func(rest lattice.Vector) lattice.Vector {
		y := lattice.Zero(len(generators))
		for i, c := range u.Apply(rest) {
			if mod[i].Sign() != 0 {
				y[i].Quo(c, mod[i])
			}
		}
		return v[:len(s.free)].Apply(y)
	}
	kernel, err := lattice.Kernel(ctx, free, p.Mod)
	for _, k := range kernel {
		s.units = append(s.units, s.withFree(lattice.Zero(len(p.Bounds)), k))
	}
	return err
}

func (s *standard) withFree(x, values lattice.Vector) lattice.Vector {
	for k, j := range s.free {
		x[j] = values[k]
	}
	return x
}

// capped returns the system with a row and a slack for each upper bound.
func (s *standard) capped() System {
	system, n := s.System, s.unknowns()
	var bounded []int
	for j, bound := range s.upper {
		if bound != nil {
			bounded = append(bounded, j)
		}
	}
	system.A, system.B, system.Mod = nil, slices.Clone(s.B), slices.Concat(s.Mod, lattice.Zero(len(bounded)))
	for _, row := range s.A {
		system.A = append(system.A, slices.Concat(row, lattice.Zero(len(bounded))))
	}
	for k, j := range bounded {
		system.A, system.B = append(system.A, slices.Concat(lattice.Unit(n, j), lattice.Unit(len(bounded), k))), append(system.B, s.upper[j])
	}
	return system
}

// solution returns the problem's solution for one of the system.
func (s *standard) solution(z lattice.Vector) lattice.Vector {
	p, x := s.problem, s.origin.Clone()
	for k, part := range s.parts {
		if part.sign > 0 {
			x[part.unknown].Add(x[part.unknown], z[k])
		} else {
			x[part.unknown].Sub(x[part.unknown], z[k])
		}
	}
	if s.fill == nil {
		return x
	}
	rest, slacks := p.B.Sub(p.A.Apply(x)), z[len(s.parts):]
	for i, relation := range p.Relations {
		switch relation {
		case polyhedra.AtMost:
			rest[i], slacks = rest[i].Sub(rest[i], slacks[0]), slacks[1:]
		case polyhedra.AtLeast:
			rest[i], slacks = rest[i].Add(rest[i], slacks[0]), slacks[1:]
		}
	}
	return s.withFree(x, s.fill(rest))
}

// solutions translates a list in place, and takes short ones among those that differ by units.
func (s *standard) solutions(ctx context.Context, list []lattice.Vector) ([]lattice.Vector, error) {
	for i, z := range list {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		list[i] = s.solution(z)
	}
	if len(s.units) == 0 || len(list) == 0 {
		return list, nil
	}
	return lattice.Shorten(ctx, list, s.units)
}

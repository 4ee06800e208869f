package diophantine

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Problem is a [System] that may also have inequalities, and bounds on its unknowns. Its matrix
// may have no rows, and then Bounds tells the number of unknowns.
//
// One solution is below another if it lies between 0 and that other in each unknown that is not
// free, and in the slack of each inequality.
type Problem struct {
	A         lattice.Matrix
	B, Mod    lattice.Vector
	Relations []polyhedra.Relation // one for each row; nil makes all rows equations
	Bounds    []Range              // one for each unknown; nil makes all of them natural
}

// A Range bounds an unknown. A nil end is no bound. An unknown with neither is free, unless it is Signed.
type Range struct {
	Low, High *big.Int
	Signed    bool // it counts when solutions are compared, as in a Graver basis
}

func (r Range) isFree() bool { return r.Low == nil && r.High == nil && !r.Signed }

func (r Range) holds(x *big.Int) bool {
	return (r.Low == nil || r.Low.Cmp(x) <= 0) && (r.High == nil || x.Cmp(r.High) <= 0)
}

// isPlain reports whether p is a System, whose answers need no translation.
func (p Problem) isPlain() bool { return p.Relations == nil && p.Bounds == nil && p.A.Width() > 0 }

func (p Problem) system() System { return System{p.A, p.B, p.Mod} }

// Check fails if the parts of p do not fit together.
func (p Problem) Check() error {
	_, err := p.checked()
	return err
}

// checked returns p with all parts filled in, and with at least one row.
func (p Problem) checked() (Problem, error) {
	if p.B == nil {
		p.B = lattice.Zero(len(p.A))
	}
	if err := p.A.CheckSystem(p.B, p.Mod); err != nil {
		return p, err
	}
	if p.Mod == nil {
		p.Mod = lattice.Zero(len(p.A))
	}
	if p.Relations == nil {
		p.Relations = make([]polyhedra.Relation, len(p.A))
	}
	if len(p.Relations) != len(p.A) {
		return p, fmt.Errorf("there are %d relations for %d rows; give one for each row", len(p.Relations), len(p.A))
	}
	for i, r := range p.Relations {
		if r < polyhedra.Equal || r > polyhedra.AtMost {
			return p, fmt.Errorf("there is no relation numbered %d", r)
		}
		if r != polyhedra.Equal && p.Mod[i].Sign() != 0 {
			return p, fmt.Errorf("row %d is an inequality, so its modulus must be 0, not %v", i+1, p.Mod[i])
		}
	}
	if p.Bounds == nil {
		p.Bounds = slices.Repeat([]Range{{Low: new(big.Int)}}, p.A.Width())
	}
	if len(p.A) == 0 {
		p.A, p.B, p.Mod, p.Relations = lattice.Matrix{lattice.Zero(len(p.Bounds))}, lattice.Zero(1), lattice.Zero(1), make([]polyhedra.Relation, 1)
	}
	if len(p.Bounds) != p.A.Width() {
		return p, fmt.Errorf("there are %d bounds for %d unknowns; give a pair (low, high) for each column", len(p.Bounds), p.A.Width())
	}
	return p, nil
}

func (p Problem) withinBounds(x lattice.Vector) bool {
	for j, r := range p.Bounds {
		if !r.holds(x[j]) {
			return false
		}
	}
	return true
}

// HilbertBasis returns the minimal non-zero solutions within the bounds, in lexicographic order.
// B must be zero. If solutions can differ in their free unknowns alone, it has one of each class,
// and a basis of those differences with both signs.
func (p Problem) HilbertBasis(ctx context.Context, o Options) ([]lattice.Vector, error) {
	if p.isPlain() {
		return HilbertBasis(ctx, p.system(), o)
	}
	s, err := p.ordered(ctx, false)
	if err != nil {
		return nil, err
	}
	if !s.problem.system().homogeneous() {
		return nil, fmt.Errorf("a Hilbert basis needs the right-hand side zero, not %v; ask for the minimal solutions", p.B)
	}
	basis, err := hilbertBasis(ctx, s.System, s.upper, o)
	if err == nil {
		basis, err = s.solutions(ctx, basis)
	}
	if err != nil {
		return nil, err
	}
	basis = slices.DeleteFunc(basis, lattice.Vector.IsZero)
	for _, u := range s.units {
		basis = append(basis, u, u.Neg())
	}
	return s.problem.listed(ctx, basis)
}

func (p Problem) listed(ctx context.Context, list []lattice.Vector) ([]lattice.Vector, error) {
	list = slices.DeleteFunc(list, func(x lattice.Vector) bool { return !p.withinBounds(x) })
	return copies.Separate(ctx, list, work.Sort(ctx, list, lattice.Vector.Compare))
}

// MinimalSolutions returns the solutions with no other below them, in lexicographic order. Of those
// that differ in their free unknowns alone, it has one.
func (p Problem) MinimalSolutions(ctx context.Context, o Options) ([]lattice.Vector, error) {
	if p.isPlain() {
		return MinimalSolutions(ctx, p.system(), o)
	}
	s, err := p.ordered(ctx, true)
	if err != nil || s.isVoid() {
		return nil, err
	}
	minimal, err := minimalSolutions(ctx, s.System, s.upper, o)
	if err == nil {
		minimal, err = s.solutions(ctx, minimal)
	}
	if err != nil {
		return nil, err
	}
	return s.problem.listed(ctx, minimal)
}

// Solution returns one solution, or nil if there is none. If B is zero, only non-zero solutions count.
func (p Problem) Solution(ctx context.Context, o Options) (lattice.Vector, error) {
	if p.isPlain() {
		return NaturalSolution(ctx, p.system(), o)
	}
	p, err := p.checked()
	if err != nil {
		return nil, err
	}
	x, err := p.anySolution(ctx, o)
	if x == nil || !x.IsZero() || !p.B.IsZero() {
		return x, err
	}
	for j, r := range p.Bounds {
		for _, side := range []Range{{Low: big.NewInt(1), High: r.High}, {Low: r.Low, High: big.NewInt(-1)}} {
			part := p
			part.Bounds = slices.Clone(p.Bounds)
			part.Bounds[j] = side
			if x, err := part.anySolution(ctx, o); x != nil || err != nil {
				return x, err
			}
		}
	}
	return nil, nil
}

func (p Problem) anySolution(ctx context.Context, o Options) (lattice.Vector, error) {
	s := p.translated()
	if s.isVoid() {
		return nil, nil
	}
	system := s.capped()
	z, err := NaturalSolution(ctx, system, o)
	if err == nil && z == nil && system.homogeneous() {
		z = lattice.Zero(system.unknowns())
	}
	if z == nil {
		return nil, err
	}
	return s.solution(z), nil
}

// Minimize returns a solution of least costs·x, or nil if there is no solution.
func (p Problem) Minimize(ctx context.Context, costs []*big.Rat) (lattice.Vector, error) {
	if p.isPlain() {
		return Minimize(ctx, costs, p.system())
	}
	if len(p.A) == 0 && p.Bounds == nil {
		p.Bounds = slices.Repeat([]Range{{Low: new(big.Int)}}, len(costs))
	}
	p, err := p.checked()
	if err != nil {
		return nil, err
	}
	if err := checkCosts(costs, len(p.Bounds)); err != nil {
		return nil, err
	}
	s := p.translated()
	if s.isVoid() {
		return nil, nil
	}
	system := s.capped()
	weights := slices.Repeat([]*big.Rat{new(big.Rat)}, system.unknowns())
	for k, part := range s.parts {
		weights[k] = new(big.Rat).Mul(costs[part.unknown], big.NewRat(int64(part.sign), 1))
	}
	z, err := Minimize(ctx, weights, system)
	if z == nil {
		return nil, err
	}
	return s.solution(z), nil
}

// Circuits returns the primitive solutions of minimal support, in lexicographic order, where
// the support has the slacks and lacks the free unknowns. Of two opposite ones it keeps that whose
// first non-zero entry is positive. B must be zero, and only the signs of the bounds count.
func (p Problem) Circuits(ctx context.Context) ([]lattice.Vector, error) {
	s, err := p.ordered(ctx, false)
	if err != nil {
		return nil, err
	}
	if !s.problem.B.IsZero() || !s.problem.Mod.IsZero() {
		return nil, errors.New("circuits need a right-hand side of zero, and no congruences")
	}
	var equations []exact.Vector
	multiple := big.NewInt(1)
	for i, row := range s.A {
		if s.Mod[i].Sign() == 0 {
			equations = append(equations, exact.FromBig(row))
		} else {
			multiple.Mul(multiple, s.Mod[i])
		}
	}
	cone, err := motzkin.Solve(ctx, s.unknowns(), exact.UnitFrame(s.unknowns()).Vectors, equations)
	if err != nil {
		return nil, err
	}
	rays := exact.Map(cone.Rays, func(z exact.Vector) exact.Vector { return exact.Combine(exact.Wide(multiple), z, exact.Int{}, z) })
	circuits, err := s.solutions(ctx, exact.BigAll[lattice.Vector](rays))
	if err == nil {
		rays, err = exact.Distinct(ctx, exact.Map(exact.FromBigAll(circuits), exact.Vector.Primitive))
	}
	if err != nil {
		return nil, err
	}
	circuits = circuits[:0]
	for _, r := range rays {
		opposite := r.Neg()
		if _, both := slices.BinarySearchFunc(rays, opposite, exact.Compare); !both || exact.Compare(r, opposite) > 0 {
			circuits = append(circuits, r.Big())
		}
	}
	return copies.Separate(ctx, circuits, ctx.Err())
}

package diophantine

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/internal/hilbert"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Method names an algorithm.
type Method string

// Automatic is the fastest engine. It has no steps.
const Automatic Method = ""

// The methods of [HilbertBasis] and [MinimalSolutions], which all give one answer.
const (
	// ContejeanDevie steps from the unit vectors towards the solutions (II-B.3). For
	// one equation it is the algorithm of Clausen and Fortenbacher (II-B.1).
	ContejeanDevie Method = "contejean-devie"
	// Dickson takes one solution from [SemigroupIdeal], and recurs on the slices that
	// are not above it (II-D.6).
	Dickson Method = "dickson"
	// DicksonFarkas is that recursion with solutions from [Farkas] (II-B.7, II-C.6).
	DicksonFarkas Method = "dickson-farkas"
	// OneEquation solves one row at a time and substitutes in the next.
	OneEquation Method = "one-equation"
	// Exhaustive examines every solution under the least of the [Bounds].
	Exhaustive Method = "exhaustive"
)

// The methods of [NaturalSolution], which may each find another solution.
const (
	// Farkas is the constructive lemma of Farkas (II-C.3, II-C.6).
	Farkas Method = "farkas"
	// ContiTraverso reduces a monomial by an elimination basis (II-C.7).
	ContiTraverso Method = "conti-traverso"
	// SemigroupIdeal reads a solution from the ideal of the columns and B (II-D.5).
	SemigroupIdeal Method = "semigroup-ideal"
)

// String returns the name of m in a cell, which is empty for [Automatic].
func (m Method) String() string { return string(m) }

// Options choose an algorithm. The zero Options are the default.
type Options struct {
	Method Method
	// Trace, if not nil, receives the steps of a named method.
	Trace func(Step)
	// Order breaks the ties in the Gröbner bases of [SemigroupIdeal] and [ContiTraverso],
	// after the variables that they eliminate. The thesis uses lex.
	Order poly.Order
}

// HilbertBasis returns the minimal non-zero solutions of a system whose B is zero, in
// lexicographic order. They generate all its solutions.
func HilbertBasis(ctx context.Context, s System, o Options) ([]lattice.Vector, error) {
	s, err := s.checked()
	if err != nil {
		return nil, err
	}
	if !s.homogeneous() {
		return nil, fmt.Errorf("a Hilbert basis needs the right-hand side zero, not %v; ask for the minimal solutions", s.B)
	}
	if o.Method == Automatic {
		basis, err := completion(ctx, s, false)
		return copies.Separate(ctx, basis, err)
	}
	return textbook(ctx, s, o, true)
}

// MinimalSolutions returns the minimal solutions in lexicographic order. If B is
// zero, that is the zero vector alone.
func MinimalSolutions(ctx context.Context, s System, o Options) ([]lattice.Vector, error) {
	s, err := s.checked()
	if err != nil {
		return nil, err
	}
	if o.Method != Automatic {
		return textbook(ctx, s, o, false)
	}
	if s.homogeneous() {
		return []lattice.Vector{lattice.Zero(s.unknowns())}, nil
	}
	solver, err := fiber.New(ctx, s.A, s.Mod)
	if err != nil {
		return nil, err
	}
	if solver.Ray == nil {
		return solver.All(ctx, s.B)
	}
	if x, err := solver.Find(ctx, s.B); x == nil {
		return nil, err
	}
	return shiftedSolutions(ctx, s)
}

// shiftedSolutions reads the minimal solutions from a Hilbert basis (II-A.3). It first
// takes from each unknown its least value, which often leaves a far smaller B.
func shiftedSolutions(ctx context.Context, s System) (solutions []lattice.Vector, err error) {
	least := make(lattice.Vector, s.unknowns())
	p, err := relax(ctx, s)
	for j := 0; j < len(least) && err == nil; j++ {
		least[j], err = p.least(ctx, lattice.Unit(len(least), j))
	}
	if err != nil {
		return nil, err
	}
	if s.B = s.B.Sub(s.A.Apply(least)); s.homogeneous() {
		return []lattice.Vector{least}, nil
	}
	basis, err := completion(ctx, s.withColumn(0, s.B.Neg()), true)
	for _, x := range basis {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if x[0].Sign() > 0 {
			solutions = append(solutions, least.Add(x[1:]))
		}
	}
	return solutions, err
}

// completion hands the engine the unknowns that some solution needs.
func completion(ctx context.Context, s System, truncated bool) ([]lattice.Vector, error) {
	r, err := fiber.Recede(ctx, s.A, s.Mod)
	if err != nil || r.Ray == nil {
		return nil, err
	}
	var used []int
	for j, c := range r.Direction {
		if c.Sign() > 0 {
			used = append(used, j)
		}
	}
	kernel, err := lattice.Kernel(ctx, fiber.Columns(s.A, used), s.Mod)
	if err != nil {
		return nil, err
	}
	basis, err := hilbert.Problem{Basis: kernel, Truncated: truncated}.Solve(ctx)
	if err != nil || len(used) == s.unknowns() {
		return basis, err
	}
	zeros := lattice.Zero(s.unknowns())
	for i, v := range basis {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		basis[i] = slices.Clone(zeros)
		for k, j := range used {
			basis[i][j] = v[k]
		}
	}
	return basis, nil
}

// textbook runs a named method for the minimal solutions, or the minimal non-zero ones.
func textbook(ctx context.Context, s System, o Options, nonZero bool) (solutions []lattice.Vector, err error) {
	ctx, trace := work.Textbook(ctx, o.Method.String()), tracer(copies.Steps(o.Trace))
	switch o.Method {
	case Dickson:
		solutions, err = (&recursion{system: s, nonZero: nonZero, solve: bySemigroupIdeal, trace: trace}).run(ctx)
	case DicksonFarkas:
		solutions, err = (&recursion{system: s, nonZero: nonZero, solve: newNestedFarkas(trace).solve, trace: trace, disjoint: true}).run(ctx)
	case ContejeanDevie:
		solutions, err = viaEquations(ctx, s, nonZero, contejeanDevie, trace)
	case OneEquation:
		solutions, err = viaEquations(ctx, s, nonZero, oneEquation, trace)
	case Exhaustive:
		solutions, err = viaEquations(ctx, s, nonZero, exhaustive, trace)
	default:
		err = fmt.Errorf("%q is not a method for minimal solutions; choose %q, %q, %q, %q or %q",
			o.Method, ContejeanDevie, Dickson, DicksonFarkas, OneEquation, Exhaustive)
	}
	if err != nil {
		return nil, err
	}
	return copies.Separate(ctx, solutions, work.Sort(ctx, solutions, lattice.Vector.Compare))
}

// equations are a homogeneous system over the integers.
type equations struct {
	a    lattice.Matrix
	unit int // an unknown that may not pass 1, or -1
}

func (e equations) allows(x lattice.Vector) bool { return e.unit < 0 || x[e.unit].BitLen() <= 1 }

// viaEquations serves the methods that know only homogeneous equations. The right-hand
// side becomes a column, whose unknown must be 1 (II-A.3).
func viaEquations(ctx context.Context, s System, nonZero bool,
	method func(context.Context, equations, tracer) ([]lattice.Vector, error), trace tracer,
) ([]lattice.Vector, error) {
	n, unit := s.unknowns(), -1
	if !nonZero {
		s, unit = s.withColumn(n, s.B.Neg()), n
	}
	e := equations{s.absorbed().A, unit}
	if e.a.Width() > n {
		trace.emit(Enlarged{A: e.a, Unknowns: n, Homogenized: !nonZero})
	}
	basis, err := method(ctx, e, trace)
	var solutions []lattice.Vector
	for _, x := range basis {
		if nonZero || x[unit].Sign() > 0 {
			solutions = append(solutions, x[:n:n])
		}
	}
	return solutions, err
}

// NaturalSolution returns one solution, or nil if there is none. If B is zero or nil,
// only non-zero solutions count. The default method does not list the minimal
// solutions, and its time grows with the length of B, not with its size.
func NaturalSolution(ctx context.Context, s System, o Options) (x lattice.Vector, err error) {
	if s, err = s.checked(); err != nil {
		return nil, err
	}
	if !o.Order.Equal(poly.Grevlex()) && o.Method != SemigroupIdeal && o.Method != ContiTraverso {
		return nil, fmt.Errorf("only the methods %q and %q use a monomial order", SemigroupIdeal, ContiTraverso)
	}
	if o.Method != Automatic {
		ctx = work.Textbook(ctx, o.Method.String())
	}
	switch trace := tracer(copies.Steps(o.Trace)); o.Method {
	case Automatic:
		x, err = bySearch(ctx, s)
	case Farkas:
		x, err = byFarkas(ctx, s, func(ctx context.Context, s System, _ func([]lattice.Vector) (bool, error)) ([]lattice.Vector, error) {
			return completion(ctx, s, false)
		}, trace)
	case ContiTraverso:
		x, err = contiTraverso(ctx, s, o.Order, trace)
	case SemigroupIdeal:
		x, err = semigroupIdeal(ctx, s, o.Order, trace)
	default:
		err = fmt.Errorf("%q is not a method for one solution; choose %q, %q or %q", o.Method, Farkas, ContiTraverso, SemigroupIdeal)
	}
	if err == nil && x == nil && s.homogeneous() && !s.B.IsZero() {
		x = lattice.Zero(s.unknowns())
	}
	return copies.Ints(x), err
}

// bySearch returns a solution other than zero, or nil. So do the other methods.
func bySearch(ctx context.Context, s System) (lattice.Vector, error) {
	if s.homogeneous() {
		r, err := fiber.Recede(ctx, s.A, s.Mod)
		return r.Ray, err
	}
	if x, decided, err := fiber.FindSparse(ctx, s.A, s.B, s.Mod); decided || err != nil {
		return x, err
	}
	solver, err := fiber.New(ctx, s.A, s.Mod)
	if err != nil {
		return nil, err
	}
	return solver.Find(ctx, s.B)
}

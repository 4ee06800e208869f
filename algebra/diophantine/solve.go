package diophantine

import (
	"context"
	"fmt"
	"math/big"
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

// The two engines that [Automatic] races for a Hilbert basis. They have no steps either.
const (
	// Completion lifts a coordinate at a time, after Pottier and Hemmecke. It suits many unknowns with small coefficients.
	Completion Method = "completion"
	// Primal triangulates the cone of the solutions. It suits a kernel of low rank.
	Primal Method = "primal"
)

var engines = map[Method]hilbert.Method{Automatic: 0, Completion: hilbert.Completion, Primal: hilbert.Primal}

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
	return hilbertBasis(ctx, s, nil, o)
}

// hilbertBasis may leave out the vectors that pass an entry of upper.
func hilbertBasis(ctx context.Context, s System, upper lattice.Vector, o Options) ([]lattice.Vector, error) {
	s, err := s.checked()
	if err != nil {
		return nil, err
	}
	if !s.homogeneous() {
		return nil, fmt.Errorf("a Hilbert basis needs the right-hand side zero, not %v; ask for the minimal solutions", s.B)
	}
	if engine, ok := engines[o.Method]; ok {
		basis, err := byEngine(ctx, s, hilbert.Problem{Upper: upper, Method: engine})
		return copies.Separate(ctx, basis, err)
	}
	return textbook(ctx, s, o, true)
}

// MinimalSolutions returns the minimal solutions in lexicographic order. If B is
// zero, that is the zero vector alone.
func MinimalSolutions(ctx context.Context, s System, o Options) ([]lattice.Vector, error) {
	return minimalSolutions(ctx, s, nil, o)
}

func minimalSolutions(ctx context.Context, s System, upper lattice.Vector, o Options) ([]lattice.Vector, error) {
	s, err := s.checked()
	if err != nil {
		return nil, err
	}
	engine, ok := engines[o.Method]
	if !ok {
		return textbook(ctx, s, o, false)
	}
	if s.homogeneous() {
		return []lattice.Vector{lattice.Zero(s.unknowns())}, nil
	}
	solver, err := fiber.New(ctx, s.A, s.Mod)
	if err != nil {
		return nil, err
	}
	switch {
	case solver.Ray != nil || o.Method != Automatic:
	case upper == nil:
		return solver.All(ctx, s.B)
	default:
		within := Problem{A: s.A, B: s.B, Mod: s.Mod}
		for _, high := range upper {
			within.Bounds = append(within.Bounds, Range{Low: new(big.Int), High: high})
		}
		return within.Solutions(ctx)
	}
	if x, err := solver.Find(ctx, s.B); x == nil {
		return nil, err
	}
	return shiftedSolutions(ctx, s, hilbert.Problem{Upper: upper, Method: engine})
}

// shiftedSolutions reads the minimal solutions from a Hilbert basis (II-A.3). It first
// takes from each unknown its least value, which often leaves a far smaller B.
func shiftedSolutions(ctx context.Context, s System, question hilbert.Problem) (solutions []lattice.Vector, err error) {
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
	if question.Truncated = true; question.Upper != nil {
		question.Upper = slices.Concat(lattice.Vector{nil}, question.Upper)
	}
	basis, err := byEngine(ctx, s.withColumn(0, s.B.Neg()), question)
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

// byEngine completes a question with the lattice of s, on the unknowns that some solution needs.
func byEngine(ctx context.Context, s System, question hilbert.Problem) ([]lattice.Vector, error) {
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
	if question.Basis, err = lattice.Kernel(ctx, fiber.Columns(s.A, used), s.Mod); err != nil {
		return nil, err
	}
	if question.Upper != nil {
		question.Upper = fiber.Columns(lattice.Matrix{question.Upper}, used)[0]
	}
	basis, err := question.Solve(ctx)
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
			return byEngine(ctx, s, hilbert.Problem{})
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

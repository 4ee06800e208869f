package diophantine

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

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
		err = fmt.Errorf("%q is not a method for minimal solutions; choose %q, %q, %q, %q, %q, %q or %q",
			o.Method, Completion, Primal, ContejeanDevie, Dickson, DicksonFarkas, OneEquation, Exhaustive)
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

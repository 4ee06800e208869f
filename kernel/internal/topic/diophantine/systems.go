package diophantine

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

type (
	relations = []polyhedra.Relation
	bounds    = []diophantine.Range
	linear    = *render.LinearSystem

	rows  lattice.Matrix // one row may be a flat list
	sides lattice.Vector // one entry may be a plain number
)

const (
	constraints = `relations=None, bounds=None`
	budget      = "L = linear_system([[3, 5]], [11], relations=[\"<=\"], cost=[-2, -3])\n"
	balance     = "L = linear_system([[1, 1, -2]])\n"
)

func init() {
	builtin.Accept("a matrix (a list of rows of integers)", func(c *builtin.Call, v interp.Value) (rows, error) {
		if row, err := builtin.As[lattice.Vector](c, v); err == nil && len(row) > 0 {
			return rows{row}, nil
		}
		a, err := builtin.As[lattice.Matrix](c, v)
		return rows(a), err
	})
	builtin.Accept("a vector of integers", func(c *builtin.Call, v interp.Value) (sides, error) {
		if n, err := builtin.As[*big.Int](c, v); err == nil {
			return sides{n}, nil
		}
		b, err := builtin.As[lattice.Vector](c, v)
		return sides(b), err
	})
	builtin.Accept("a string", toRelation)
	builtin.Accept("a pair of bounds (low, high)", toRange)
	topic.Operator("==", func(c *builtin.Call, s, t linear) (bool, error) {
		left, errLeft := c.Str(s)
		right, err := c.Str(t)
		return left == right, cmp.Or(errLeft, err)
	})
	topic.Declare(builtin.Form{
		Call: `count_solutions(A, b, mod=None, ` + constraints + `)`,
		Help: `The number of solutions of A·x = b in natural numbers, or infinity. It does not list them, and b may be huge. ` +
			`Equal columns count as different unknowns, so for one row, which may be a flat list, this is the number of ways to pay the number b in the given coins.`,
		Example: "count_solutions([1, 5, 10, 25, 50], 100)\ncount_solutions([[1, 1, 1]], [10], bounds=[(1, 6)]*3)", Shows: "292\n27",
		Run: func(c *builtin.Call, a rows, b, mod sides, r relations, within bounds) (interp.Value, error) {
			return builtin.OrInfinity(problem(lattice.Matrix(a), lattice.Vector(b), lattice.Vector(mod), r, within).Count(c))
		},
	}, builtin.Form{
		Call:    `integer_solutions(A, b, bounds=None, mod=None, relations=None)`,
		Help:    `All solutions of A·x = b in integers of either sign, if they are finitely many. For the natural ones, give bounds=[(0, None)]*n.`,
		Example: "integer_solutions([[2, 3]], [1], bounds=[(-5, 5)]*2)", Shows: "[(-4, 3), (-1, 1), (2, -1), (5, -3)]",
		Run: func(c *builtin.Call, a lattice.Matrix, b lattice.Vector, within bounds, mod lattice.Vector, r relations) ([]lattice.Vector, error) {
			return integerSolutions(c, problem(a, b, mod, r, within))
		},
	}, builtin.Form{
		Call:    `circuits(A)`,
		Help:    `The primitive integer solutions of A·x = 0 whose support is minimal. Of each opposite pair it lists the one whose first non-zero entry is positive.`,
		Example: "circuits([[1, 2, 3]])", Shows: "[(0, 3, -2), (2, -1, 0), (3, 0, -1)]",
		Run: func(c *builtin.Call, a lattice.Matrix) ([]lattice.Vector, error) {
			return orElse(diophantine.Problem{A: a}, diophantine.Range{Signed: true}).Circuits(readonly.Promise(c))
		},
	})
	declareSystems()
}

func declareSystems() {
	topic.Declare(builtin.Form{
		Call: `linear_system(A, b=None, mod=None, ` + constraints + `, cost=None)`,
		Help: `A system as one value, such as read_4ti2 returns. It can stand for the arguments of the functions that solve systems. ` +
			`A bound may also be "signed": the unknown has either sign, and counts when solutions are compared, as in a Graver basis.`,
		Example: budget + "count_solutions(L)", Shows: "8",
		Run: func(a lattice.Matrix, b, mod lattice.Vector, r relations, within bounds, cost []*big.Rat) (linear, error) {
			s := &render.LinearSystem{Problem: problem(a, b, mod, r, within), Cost: cost}
			return s, s.Check()
		},
	}, builtin.Form{
		Call: `hilbert_basis(L, ` + minimalMethods + `)`, Help: `The same for a linear system.`,
		Example: balance + "hilbert_basis(L)", Shows: "[(0, 2, 1), (1, 1, 1), (2, 0, 1)]",
		Run: func(c *builtin.Call, s linear, method diophantine.Method) ([]lattice.Vector, error) {
			return s.HilbertBasis(readonly.Promise(c), diophantine.Options{Method: method})
		},
	}, builtin.Form{
		Call: `minimal_solutions(L, ` + minimalMethods + `)`, Help: `The same for a linear system.`,
		Example: "minimal_solutions(linear_system([[2, -3]], [1]))", Shows: "[(2, 1)]",
		Run: func(c *builtin.Call, s linear, method diophantine.Method) ([]lattice.Vector, error) {
			return s.MinimalSolutions(readonly.Promise(c), diophantine.Options{Method: method})
		},
	}, builtin.Form{
		Call: `natural_solution(L)`, Help: `The same for a linear system.`,
		Example: "natural_solution(linear_system([[3, 5]], [11]))", Shows: "(2, 1)",
		Run: func(ctx context.Context, s linear) (lattice.Vector, error) {
			return s.Solution(ctx, diophantine.Options{})
		},
	}, builtin.Form{
		Call: `minimize(L, cost=None)`, Help: `The same for a linear system, by default with its own cost.`,
		Example: budget + "minimize(L)", Shows: "(2, 1)",
		Run: func(ctx context.Context, s linear, cost []*big.Rat) (lattice.Vector, error) {
			if cost == nil {
				if cost = s.Cost; cost == nil {
					return nil, errors.New("this system has no cost; give one, as in minimize(L, cost=[1, 2, 3])")
				}
			}
			return s.Minimize(ctx, cost)
		},
	}, builtin.Form{
		Call: `count_solutions(L)`, Help: `The same for a linear system.`,
		Example: balance + "count_solutions(L)", Shows: "infinity",
		Run: func(ctx context.Context, s linear) (interp.Value, error) { return builtin.OrInfinity(s.Count(ctx)) },
	}, builtin.Form{
		Call: `integer_solutions(L)`, Help: `The same for a linear system.`,
		Example: "integer_solutions(linear_system([[1, 1], [1, -1]], [1, 3]))", Shows: "[(2, -1)]",
		Run: func(c *builtin.Call, s linear) ([]lattice.Vector, error) { return integerSolutions(c, s.Problem) },
	}, builtin.Form{
		Call: `circuits(L)`, Help: `The same for a linear system. Where it gives signs, these are the solutions of minimal support that have them.`,
		Example: balance + "circuits(L)", Shows: "[(0, 2, 1), (1, -1, 0), (2, 0, 1)]",
		Run: func(c *builtin.Call, s linear) ([]lattice.Vector, error) {
			return orElse(s.Problem, diophantine.Range{Signed: true}).Circuits(readonly.Promise(c))
		},
	}, builtin.Form{
		Call: `graver_basis(L)`, Help: `The same for a linear system. Where it gives signs or bounds, only the vectors within them are listed.`,
		Example: balance + "graver_basis(L)", Shows: "[(0, 2, 1), (1, -1, 0), (1, 1, 1), (2, 0, 1)]",
		Run: graverBasis,
	}, builtin.Form{
		Call: `markov_basis(L)`, Help: `The same for a linear system of equations in natural numbers.`,
		Example: "markov_basis(linear_system([[2, 3]]))", Shows: "[(3, -2)]",
		Run: func(c *builtin.Call, s linear) ([]lattice.Vector, error) {
			if !areEquations(s) || slices.ContainsFunc(s.Bounds, func(r diophantine.Range) bool { return r.Low == nil || r.Low.Sign() != 0 || r.High != nil }) {
				return nil, errors.New("a Markov basis needs equations in natural numbers, and this system has inequalities or other bounds")
			}
			return toric.MarkovBasis(readonly.Promise(c), s.A, s.Mod)
		},
	}, builtin.Form{
		Call: `polytope(L)`, Help: `The real solutions of a linear system. Its lattice points are the system's solutions.`,
		Example: budget + "polytope(L)", Shows: "polytope([(0, 0), (0, 11/5), (11/3, 0)])",
		Run: func(ctx context.Context, s linear) (*polyhedra.Polyhedron, error) { return s.Polyhedron(ctx) },
	})
}

func problem(a lattice.Matrix, b, mod lattice.Vector, r relations, within bounds) diophantine.Problem {
	return diophantine.Problem{A: a, B: b, Mod: mod, Relations: r, Bounds: within}
}

// orElse gives all unknowns a range, unless the problem has bounds.
func orElse(p diophantine.Problem, r diophantine.Range) diophantine.Problem {
	if p.Bounds == nil {
		p.Bounds = slices.Repeat(bounds{r}, p.A.Width())
	}
	return p
}

func areEquations(s linear) bool {
	return !slices.ContainsFunc(s.Relations, func(r polyhedra.Relation) bool { return r != polyhedra.Equal })
}

func integerSolutions(c *builtin.Call, p diophantine.Problem) ([]lattice.Vector, error) {
	solutions, err := orElse(p, diophantine.Range{}).Solutions(readonly.Promise(c))
	if errors.Is(err, diophantine.ErrInfinite) {
		err = fmt.Errorf("%w in integers; give bounds=[(low, high), …] with a pair for each unknown, or describe them by minimal_solutions and hilbert_basis", err)
	}
	return solutions, err
}

func graverBasis(c *builtin.Call, s linear) ([]lattice.Vector, error) {
	p := orElse(s.Problem, diophantine.Range{Signed: true})
	if areEquations(s) && p.A.Width() > 0 && !slices.ContainsFunc(p.Bounds, func(r diophantine.Range) bool { return r != diophantine.Range{Signed: true} }) {
		return toric.GraverBasis(readonly.Promise(c), p.A, p.Mod)
	}
	p.B = nil
	all, err := p.HilbertBasis(readonly.Promise(c), diophantine.Options{})
	var moves []lattice.Vector
	for _, v := range all {
		if _, both := slices.BinarySearchFunc(all, v.Neg(), lattice.Vector.Compare); !both || v.Equal(v.Oriented()) {
			moves = append(moves, v)
		}
	}
	return moves, err
}

func toRelation(_ *builtin.Call, v interp.Value) (polyhedra.Relation, error) {
	sign, ok := v.(string)
	if !ok {
		return 0, builtin.ErrKind
	}
	spelling := cmp.Or(map[string]string{"==": "=", "≤": "<=", "≥": ">="}[sign], sign)
	if at := slices.Index(render.Relations[:], spelling); at >= 0 {
		return polyhedra.Relation(at), nil
	}
	if sign == "<" || sign == ">" {
		return 0, fmt.Errorf("there is no relation %q; write \"%s=\", and for a strict inequality move b by 1", spelling, spelling)
	}
	return 0, fmt.Errorf(`there is no relation %q; write "=", "<=" or ">="`, spelling)
}

func toRange(c *builtin.Call, v interp.Value) (r diophantine.Range, err error) {
	if r.Signed = v == "signed"; r.Signed {
		return r, nil
	}
	if _, none := v.(interp.None); none {
		return r, nil
	}
	pair, err := builtin.As[[2]interp.Value](c, v)
	if err != nil {
		return r, builtin.ErrKind
	}
	for i, end := range []**big.Int{&r.Low, &r.High} {
		switch pair[i].(type) {
		case interp.None:
			continue
		case interp.Infinity:
			if text, _ := c.Str(pair[i]); text == [2]string{"-infinity", "infinity"}[i] {
				continue
			}
		}
		if *end, err = builtin.As[*big.Int](c, pair[i]); err != nil {
			return r, builtin.ErrKind
		}
	}
	return r, nil
}

// explainable refuses what has no steps to show.
func explainable(r relations, within bounds, method diophantine.Method) error {
	if r != nil || within != nil {
		return errors.New("the steps are shown for equations in natural numbers; write slack unknowns in place of relations= and bounds=")
	}
	if method == diophantine.Completion || method == diophantine.Primal {
		return fmt.Errorf("the method %q has no steps to show; leave it out, or choose a textbook method", method)
	}
	return nil
}

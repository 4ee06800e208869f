package polyhedra

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A Relation compares a row of Ax with its entry of b.
type Relation int

// The relations of a [Program].
const (
	Equal Relation = iota
	AtLeast
	AtMost
)

// A Program asks for rational x of least Cost·x such that each row of Ax stands in
// its relation to B.
type Program struct {
	Cost      lattice.Vector // nil asks for any solution
	A         lattice.Matrix
	B         lattice.Vector
	Relations []Relation // one for each row; nil makes all rows equations
	Free      bool       // whether x may have negative entries
}

// A Status says how a [Program] ended.
type Status int

// The outcomes of a [Program].
const (
	Infeasible Status = iota
	Optimal
	Unbounded
)

// A Solution is the outcome of a [Program].
type Solution struct {
	Status Status
	Point  []*big.Rat // satisfies the constraints; nil if Infeasible
	Value  *big.Rat   // the least cost; nil unless Optimal
}

// Solve runs the simplex method in exact arithmetic.
func (p Program) Solve(ctx context.Context) (Solution, error) {
	n, err := p.unknowns()
	if err != nil {
		return Solution{}, err
	}
	columns, cost := p.standardForm(n)
	t, err := simplex.New(ctx, columns, exact.FromBig(p.B))
	if err != nil || !t.Feasible() {
		return Solution{}, err
	}
	s := Solution{Status: Optimal}
	if s.Value, err = t.Minimize(ctx, cost); err != nil {
		return Solution{}, err
	}
	if s.Value == nil {
		s.Status = Unbounded
	}
	x := t.Point()
	if p.Free {
		for j := range n {
			x[j].Sub(x[j], x[n+j])
		}
	}
	s.Point = x[:n:n]
	return s, nil
}

func (p Program) unknowns() (int, error) {
	n := len(p.Cost)
	if p.Cost == nil && len(p.A) > 0 {
		n = len(p.A[0])
	}
	if p.Relations != nil && len(p.Relations) != len(p.A) {
		return 0, fmt.Errorf("there are %d relations for %d rows; give one for each row", len(p.Relations), len(p.A))
	}
	for _, r := range p.Relations {
		if r < Equal || r > AtMost {
			return 0, fmt.Errorf("there is no relation numbered %d", r)
		}
	}
	if err := check(len(p.A), p.B); err != nil {
		return 0, err
	}
	if err := check(len(p.Cost), p.Cost); err != nil {
		return 0, err
	}
	return n, check(n, p.A...)
}

// standardForm splits free unknowns in two, and adds a slack to each inequality.
func (p Program) standardForm(n int) (columns []exact.Vector, cost exact.Vector) {
	m := len(p.A)
	costs := make([]exact.Int, n, 2*n+m)
	for j := range n {
		columns = append(columns, exact.Tabulate(m, func(i int) exact.Int { return exact.Wide(p.A[i][j]) }))
		if p.Cost != nil {
			costs[j] = exact.Wide(p.Cost[j])
		}
	}
	if p.Free {
		for j := range n {
			columns, costs = append(columns, columns[j].Neg()), append(costs, costs[j].Neg())
		}
	}
	for i, r := range p.Relations {
		if r == Equal {
			continue
		}
		slack := exact.Unit(m, i)
		if r == AtLeast {
			slack = slack.Neg()
		}
		columns, costs = append(columns, slack), append(costs, exact.Int{})
	}
	return columns, exact.Tabulate(len(costs), func(j int) exact.Int { return costs[j] })
}

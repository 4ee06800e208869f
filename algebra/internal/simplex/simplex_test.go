package simplex

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

func dot(v exact.Vector, x []*big.Rat) *big.Rat {
	sum := new(big.Rat)
	for j, c := range v.Big() {
		sum.Add(sum, new(big.Rat).Mul(new(big.Rat).SetInt(c), x[j]))
	}
	return sum
}

func row(columns []exact.Vector, i int) exact.Vector {
	return exact.Tabulate(len(columns), func(j int) exact.Int { return columns[j].At(i) })
}

func extend(v exact.Vector, x exact.Int) exact.Vector {
	return exact.FromBig(append(slices.Clip(v.Big()), x.Big()))
}

func checkPoint(t *testing.T, tableau *Tableau, columns []exact.Vector, b exact.Vector) {
	t.Helper()
	x, support := tableau.Point(), tableau.Support()
	for j, c := range x {
		if c.Sign() < 0 || (c.Sign() > 0) != slices.Contains(support, j) {
			t.Fatalf("%v = %v: the point %v has the support %v", columns, b, x, support)
		}
	}
	for i := range b.Len() {
		if dot(row(columns, i), x).Cmp(b.At(i).Over(exact.Word(1))) != 0 {
			t.Fatalf("%v = %v: %v is no solution", columns, b, x)
		}
	}
}

// certified solves a system, and checks the proof of whichever answer it gets.
func certified(t *testing.T, columns []exact.Vector, b exact.Vector) *Tableau {
	t.Helper()
	tableau, err := New(t.Context(), columns, b)
	if err != nil {
		t.Fatal(err)
	}
	if tableau.Feasible() {
		checkPoint(t, tableau, columns, b)
	} else if y := tableau.Separator(); y.Dot(b).Sign() >= 0 || slices.ContainsFunc(columns, func(c exact.Vector) bool { return y.Dot(c).Sign() < 0 }) {
		t.Fatalf("%v = %v: %v does not separate", columns, b, y)
	}
	return tableau
}

// checkMinimum proves that a cost is unbounded by a ray, and that it is least by a solution of the dual.
func checkMinimum(t *testing.T, least *big.Rat, columns []exact.Vector, b, cost exact.Vector) {
	t.Helper()
	var system []exact.Vector
	if least == nil {
		for j, c := range columns {
			system = append(system, extend(c, cost.At(j)))
		}
		if !certified(t, system, exact.Unit(b.Len()+1, b.Len()).Neg()).Feasible() {
			t.Fatalf("%v = %v: the cost %v has a lower bound", columns, b, cost)
		}
		return
	}
	for i := range b.Len() {
		y := extend(row(columns, i), b.At(i).Mul(exact.Wide(least.Denom())))
		system = append(system, y, y.Neg())
	}
	for j := range columns {
		system = append(system, exact.Unit(len(columns)+1, j))
	}
	if !certified(t, system, extend(cost, exact.Wide(least.Num()))).Feasible() {
		t.Fatalf("%v = %v: %v is not the least of the cost %v", columns, b, least, cost)
	}
}

func TestEveryAnswerHasAProof(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	var infeasible, unbounded, bounded int
	for round := range 2000 {
		size := []int64{1, 1, 4, 1 << 40}[round%4] // small entries make vertices degenerate, and large ones widen
		vector := func(n int) exact.Vector {
			return exact.Tabulate(n, func(int) exact.Int { return exact.Word(random.Int64N(2*size+1) - size) })
		}
		b, columns := vector(1+random.IntN(4)), make([]exact.Vector, 1+random.IntN(7))
		for j := range columns {
			columns[j] = vector(b.Len())
		}
		tableau := certified(t, columns, b)
		if !tableau.Feasible() {
			infeasible++
			continue
		}
		for range 2 {
			cost := vector(len(columns))
			least, err := tableau.Minimize(t.Context(), cost)
			if err != nil || least != nil && least.Cmp(dot(cost, tableau.Point())) != 0 {
				t.Fatalf("%v = %v: the cost %v at %v is not %v (%v)", columns, b, cost, tableau.Point(), least, err)
			}
			checkPoint(t, tableau, columns, b)
			checkMinimum(t, least, columns, b, cost)
			if least == nil {
				unbounded++
			} else {
				bounded++
			}
		}
	}
	if min(infeasible, unbounded, bounded) < 200 {
		t.Errorf("only %d infeasible, %d unbounded and %d bounded programs", infeasible, unbounded, bounded)
	}
}

// A patience is a context that ends after some polls.
type patience struct {
	context.Context
	polls int
}

func (p *patience) Err() error {
	if p.polls--; p.polls < 0 {
		return context.DeadlineExceeded
	}
	return nil
}

// Beale's program makes the steepest column cycle, from the basis of its first three unknowns.
func TestDegenerateProgramEnds(t *testing.T) {
	tableau := &Tableau{n: 7, basis: []int{0, 1, 2}, negated: make([]bool, 3), feasible: true, rows: []exact.Vector{
		exact.Words([]int64{4, 0, 0, 1, -32, -4, 36, 1, 0, 0, 0, 0}),
		exact.Words([]int64{0, 2, 0, 1, -24, -1, 6, 0, 1, 0, 0, 0}),
		exact.Words([]int64{0, 0, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0}),
	}}
	least, err := tableau.Minimize(&patience{t.Context(), 1000}, exact.Words([]int64{0, 0, 0, -3, 80, -2, 24}))
	if err != nil || least.Cmp(big.NewRat(-5, 1)) != 0 {
		t.Errorf("got %v (%v), want -5", least, err)
	}
}

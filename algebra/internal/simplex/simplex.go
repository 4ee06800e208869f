// Package simplex solves linear programs exactly, by the two-phase simplex method
// on a tableau whose rows are integer vectors, each with a scale of its own.
package simplex

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Tableau describes a vertex of {x ≥ 0 : Ax = b}, or proves that there is none.
// Its columns are the n unknowns, one artificial unknown per row, the right-hand
// side, and the scale of the objective row.
type Tableau struct {
	n         int
	rows      []exact.Vector
	basis     []int  // each row's unknown, where its entry is positive
	negated   []bool // the rows whose b was negative
	objective exact.Vector
	feasible  bool
}

func (t *Tableau) rhs() int   { return t.n + len(t.rows) }
func (t *Tableau) scale() int { return t.rhs() + 1 }

// New looks for x ≥ 0 with Σ x[j]·columns[j] = b.
func New(ctx context.Context, columns []exact.Vector, b exact.Vector) (*Tableau, error) {
	m, n := b.Len(), len(columns)
	if err := work.Reserve(ctx, "the simplex tableau", 16*float64(m)*float64(m+n)); err != nil {
		return nil, err
	}
	t := &Tableau{n: n, rows: make([]exact.Vector, m), basis: make([]int, m), negated: make([]bool, m)}
	for i := range m {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		t.negated[i] = b.At(i).Sign() < 0
		t.rows[i], t.basis[i] = t.firstRow(i, columns, b), n+i
	}
	_, err := t.minimize(ctx, func(j int) exact.Int {
		if j < n {
			return exact.Int{}
		}
		return exact.Word(1)
	}, true)
	t.feasible = t.objective.At(t.rhs()).Sign() == 0
	return t, err
}

func (t *Tableau) firstRow(i int, columns []exact.Vector, b exact.Vector) exact.Vector {
	return exact.Tabulate(t.scale()+1, func(j int) (entry exact.Int) {
		switch {
		case j < t.n:
			entry = columns[j].At(i)
		case j == t.rhs():
			entry = b.At(i)
		case j == t.n+i:
			return exact.Word(1)
		}
		if t.negated[i] {
			return entry.Neg()
		}
		return entry
	})
}

// Feasible reports whether the system has a solution.
func (t *Tableau) Feasible() bool { return t.feasible }

// Separator returns, for a system without solutions, Farkas's certificate: a
// vector y with y·column ≥ 0 for every column and y·b < 0.
func (t *Tableau) Separator() exact.Vector {
	scale := t.objective.At(t.scale())
	return exact.Tabulate(len(t.rows), func(i int) exact.Int {
		y := t.objective.At(t.n + i).Add(scale.Neg())
		if t.negated[i] {
			return y.Neg()
		}
		return y
	}).Primitive()
}

// Support lists the unknowns that are positive at the present vertex.
func (t *Tableau) Support() []int {
	var support []int
	for i, j := range t.basis {
		if j < t.n && t.rows[i].At(t.rhs()).Sign() > 0 {
			support = append(support, j)
		}
	}
	return support
}

// Point returns the present vertex of a feasible system.
func (t *Tableau) Point() []*big.Rat {
	x := make([]*big.Rat, t.n)
	for j := range x {
		x[j] = new(big.Rat)
	}
	for i, j := range t.basis {
		if j < t.n {
			x[j] = t.rows[i].At(t.rhs()).Over(t.rows[i].At(j))
		}
	}
	return x
}

// Minimize moves a feasible tableau to a vertex of least cost, and returns that
// cost, or nil if the cost has no lower bound. It may be called again.
func (t *Tableau) Minimize(ctx context.Context, cost exact.Vector) (*big.Rat, error) {
	if err := t.dropArtificials(ctx); err != nil {
		return nil, err
	}
	bounded, err := t.minimize(ctx, func(j int) exact.Int {
		if j < t.n {
			return cost.At(j)
		}
		return exact.Int{}
	}, false)
	if err != nil || !bounded {
		return nil, err
	}
	return t.objective.At(t.rhs()).Neg().Over(t.objective.At(t.scale())), nil
}

// dropArtificials takes the artificial unknowns, all zero by now, out of the basis.
// One stays only in a row that has become 0 = 0, where it does no harm.
func (t *Tableau) dropArtificials(ctx context.Context) error {
	for i := range t.rows {
		for j := 0; j < t.n && t.basis[i] >= t.n; j++ {
			sign := t.rows[i].At(j).Sign()
			if sign == 0 {
				continue
			}
			if sign < 0 {
				t.rows[i] = t.rows[i].Neg()
			}
			if err := t.pivot(ctx, i, j); err != nil {
				return err
			}
		}
	}
	return nil
}

func (t *Tableau) minimize(ctx context.Context, cost func(int) exact.Int, stopAtZero bool) (bounded bool, err error) {
	t.objective = exact.Tabulate(t.scale()+1, func(j int) exact.Int {
		switch j {
		case t.scale():
			return exact.Word(1)
		case t.rhs():
			return exact.Int{}
		}
		return cost(j)
	})
	for i, j := range t.basis {
		t.objective = exact.Eliminate(t.objective, t.rows[i], j)
	}
	for stalled := 0; !stopAtZero || t.objective.At(t.rhs()).Sign() != 0; {
		// Bland's rule cannot cycle, but is slow, so it only breaks long stalls.
		j := t.entering(stalled > 2*len(t.rows))
		if j < 0 {
			break
		}
		i := t.leaving(j)
		if i < 0 {
			return false, nil
		}
		if stalled++; t.rows[i].At(t.rhs()).Sign() > 0 {
			stalled = 0
		}
		if err := t.pivot(ctx, i, j); err != nil {
			return false, err
		}
	}
	return true, nil
}

// entering picks the first column that lowers the cost, or else the steepest.
func (t *Tableau) entering(first bool) int {
	best, least := -1, exact.Int{}
	for j := range t.n {
		if c := t.objective.At(j); c.Cmp(least) < 0 {
			if first {
				return j
			}
			best, least = j, c
		}
	}
	return best
}

// leaving is the ratio test, with ties going to the least unknown.
func (t *Tableau) leaving(j int) int {
	best := -1
	for i, row := range t.rows {
		if row.At(j).Sign() <= 0 {
			continue
		}
		if best >= 0 {
			rival := t.rows[best]
			c := row.At(t.rhs()).Mul(rival.At(j)).Cmp(rival.At(t.rhs()).Mul(row.At(j)))
			if c > 0 || c == 0 && t.basis[i] > t.basis[best] {
				continue
			}
		}
		best = i
	}
	return best
}

func (t *Tableau) pivot(ctx context.Context, i, j int) error {
	for k, row := range t.rows {
		if err := ctx.Err(); err != nil {
			return err
		}
		if k != i {
			t.rows[k] = exact.Eliminate(row, t.rows[i], j)
		}
	}
	t.objective, t.basis[i] = exact.Eliminate(t.objective, t.rows[i], j), j
	return nil
}

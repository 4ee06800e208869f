package resolution

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Number is a graded Betti number: how many generators a free module has in
// one degree.
type Number struct {
	Degree lattice.Vector
	Count  int
}

// A Table holds the graded Betti numbers of a semigroup algebra. It is immutable.
type Table struct {
	field   field.Field
	numbers [][]Number
	rows    []Row // nil without a standard grading
}

// newTable sorts the numbers of each module, and merges those of one degree.
func (g *graded) newTable(ctx context.Context, k field.Field, numbers [][]Number) (*Table, error) {
	h, err := g.hyperplane(ctx)
	if err != nil {
		return nil, err
	}
	t := &Table{field: k}
	for _, level := range numbers {
		if err := work.Sort(ctx, level, func(a, b Number) int { return a.Degree.Compare(b.Degree) }); err != nil {
			return nil, err
		}
		var merged []Number
		for _, n := range level {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if last := len(merged) - 1; last >= 0 && merged[last].Degree.Equal(n.Degree) {
				merged[last].Count += n.Count
			} else {
				merged = append(merged, n)
			}
		}
		t.numbers = append(t.numbers, merged)
	}
	if h != nil {
		t.rows, err = h.rows(ctx, t.numbers)
	}
	return t, err
}

// countEach counts every generator once.
func countEach(degrees [][]lattice.Vector) [][]Number {
	numbers := make([][]Number, len(degrees))
	for i, level := range degrees {
		numbers[i] = make([]Number, len(level))
		for j, m := range level {
			numbers[i][j] = Number{m, 1}
		}
	}
	return numbers
}

// Field returns the field over which the numbers hold.
func (t *Table) Field() field.Field { return t.field }

// Ranks returns the ranks of F_0, F_1, …, up to the last that is not zero.
func (t *Table) Ranks() []int {
	ranks := make([]int, len(t.numbers))
	for i, level := range t.numbers {
		for _, n := range level {
			ranks[i] += n.Count
		}
	}
	return ranks
}

// Numbers returns the non-zero Betti numbers of F_i, with their degrees in
// lexicographic order.
func (t *Table) Numbers(i int) []Number {
	if i < 0 || i >= len(t.numbers) {
		return nil
	}
	numbers := slices.Clone(t.numbers[i])
	for j, n := range numbers {
		numbers[j].Degree = n.Degree.Clone()
	}
	return numbers
}

// Degrees returns the degrees of the generators of F_i in lexicographic order,
// with repeats.
func (t *Table) Degrees(ctx context.Context, i int) ([]lattice.Vector, error) {
	if err := checkLevel(i, 0); err != nil || i >= len(t.numbers) {
		return nil, err
	}
	rank := t.Ranks()[i]
	if err := work.ReserveList(ctx, "the list of degrees", float64(rank), 24); err != nil {
		return nil, err
	}
	degrees := make([]lattice.Vector, 0, rank)
	for _, n := range t.numbers[i] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for range n.Count {
			degrees = append(degrees, n.Degree)
		}
	}
	return copies.Separate(ctx, degrees, nil)
}

// A Row is a row of the usual Betti diagram: Counts[i] is the number of
// generators of F_i whose total degree is i + Shift.
type Row struct {
	Shift  *big.Int
	Counts []int
}

// Rows returns the non-zero rows of the usual Betti diagram by ascending shift,
// or nil if the ideal is not homogeneous when each variable has degree 1.
func (t *Table) Rows() []Row {
	rows := slices.Clone(t.rows)
	for j, row := range rows {
		rows[j] = Row{new(big.Int).Set(row.Shift), slices.Clone(row.Counts)}
	}
	return rows
}

func (h *hyperplane) rows(ctx context.Context, numbers [][]Number) ([]Row, error) {
	var rows []Row
	for i, level := range numbers {
		for _, n := range level {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			shift := h.degree(n.Degree)
			shift.Sub(shift, big.NewInt(int64(i)))
			at, found := slices.BinarySearchFunc(rows, shift, func(r Row, s *big.Int) int { return r.Shift.Cmp(s) })
			if !found {
				rows = slices.Insert(rows, at, Row{shift, make([]int, len(numbers))})
			}
			rows[at].Counts[i] += n.Count
		}
	}
	return rows, nil
}

package fiber

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// A dictionary is a vertex of the polytope {y : origin + y·basis ≥ 0}, from which
// the simplex method goes on after each branch. Its row (d, c, c_1, …) says that
// d times a variable is c + Σ c_j·t_j, where the t_j are the unknowns that vanish
// at the vertex. The rows of the n unknowns come first, then those of y.
type dictionary struct {
	n        int
	rows     []exact.Vector
	nonbasic []int // the unknown t_j of each column

	spend effort.Meter // may be nil
	owed  int64
}

const (
	denominator = iota
	constant
	firstColumn
)

// newDictionary returns nil if the polytope is empty.
func newDictionary(ctx context.Context, spend effort.Meter, origin exact.Vector, basis []exact.Vector) (*dictionary, error) {
	n, width := origin.Len(), firstColumn+len(basis)
	d := &dictionary{n: n, nonbasic: make([]int, width), spend: spend}
	for i := range n {
		d.rows = append(d.rows, exact.Tabulate(width, func(j int) exact.Int {
			switch j {
			case denominator:
				return exact.Word(1)
			case constant:
				return origin.At(i)
			}
			return basis[j-firstColumn].At(i)
		}))
	}
	for j := firstColumn; j < width; j++ {
		d.rows = append(d.rows, exact.Unit(width, j).Add(exact.Unit(width, denominator)))
	}
	for j := firstColumn; j < width; j++ {
		if err := d.pay(ctx); err != nil {
			return nil, err
		}
		d.pivot(slices.IndexFunc(d.rows, func(row exact.Vector) bool { return row.At(j).Sign() != 0 }), j)
	}
	return d.restore(ctx)
}

// rowPasses is how many scalar products a row costs in a pivot, with its gcds.
const rowPasses = 8

// pay reports the work of the pivots so far, and polls.
func (d *dictionary) pay(ctx context.Context) error {
	owed := d.owed
	if d.owed = 0; d.spend == nil {
		return ctx.Err()
	}
	return d.spend(owed)
}

// pivot makes unknown i the variable of column j.
func (d *dictionary) pivot(i, j int) {
	row := d.rows[i]
	d.substitute(row, j, row.At(constant), row.At(denominator))
	d.nonbasic[j] = i
}

// substitute solves row, with constant c, for column j, where it leaves the row's
// own variable with the given coefficient.
func (d *dictionary) substitute(row exact.Vector, j int, c, coefficient exact.Int) {
	p := row.At(j)
	equation := exact.Tabulate(row.Len(), func(k int) exact.Int {
		switch k {
		case denominator:
			return exact.Int{}
		case constant:
			return c
		case j:
			return p.Add(coefficient.Neg())
		}
		return row.At(k)
	})
	if p.Sign() < 0 {
		p, equation = p.Neg(), equation.Neg()
	}
	for i, other := range d.rows {
		if entry := other.At(j); entry.Sign() != 0 {
			d.rows[i] = exact.Combine(p, other, entry.Neg(), equation).Primitive()
			d.owed += rowPasses * exact.Effort(other, equation)
		}
	}
}

// entering returns the column of the least unknown whose entry has the given sign,
// or 0. Bland's rule of least indices keeps the pivots from cycling.
func (d *dictionary) entering(row exact.Vector, sign int) (column int) {
	for j := firstColumn; j < row.Len(); j++ {
		if row.At(j).Sign() == sign && (column == 0 || d.nonbasic[j] < d.nonbasic[column]) {
			column = j
		}
	}
	return column
}

// restore pivots until no unknown is negative. It returns nil if that cannot be.
func (d *dictionary) restore(ctx context.Context) (*dictionary, error) {
	for {
		if err := d.pay(ctx); err != nil {
			return nil, err
		}
		i := slices.IndexFunc(d.rows[:d.n], func(row exact.Vector) bool { return row.At(constant).Sign() < 0 })
		if i < 0 {
			return d, nil
		}
		j := d.entering(d.rows[i], 1)
		if j == 0 {
			return nil, nil
		}
		d.pivot(i, j)
	}
}

// extreme moves to a vertex where sign times variable i is largest, and returns the
// variable's value there, rounded into the polytope.
func (d *dictionary) extreme(ctx context.Context, i, sign int) (exact.Int, error) {
	for j := d.entering(d.rows[i], sign); j != 0; j = d.entering(d.rows[i], sign) {
		if err := d.pay(ctx); err != nil {
			return exact.Int{}, err
		}
		d.pivot(d.leaving(j), j)
	}
	c, over := d.rows[i].At(constant), d.rows[i].At(denominator)
	if sign < 0 {
		return c.Ceiling(over), nil
	}
	return c.Floor(over), nil
}

// leaving returns the unknown that first reaches zero as column j grows.
func (d *dictionary) leaving(j int) int {
	best := -1
	for i, row := range d.rows[:d.n] {
		if row.At(j).Sign() < 0 && (best < 0 ||
			row.At(constant).Mul(d.rows[best].At(j)).Cmp(d.rows[best].At(constant).Mul(row.At(j))) > 0) {
			best = i
		}
	}
	return best
}

// slice returns the dictionary where the last y has the given value, or nil.
func (d *dictionary) slice(ctx context.Context, value exact.Int) (*dictionary, error) {
	last := len(d.rows) - 1
	row := d.rows[last]
	part := &dictionary{d.n, slices.Clone(d.rows[:last]), slices.Clone(d.nonbasic), d.spend, 0}
	c := row.At(constant).Add(value.Mul(row.At(denominator)).Neg())
	j := d.entering(row, -c.Sign())
	if c.Sign() == 0 || j == 0 {
		j = max(d.entering(row, 1), d.entering(row, -1))
	}
	part.substitute(row, j, c, exact.Int{})
	return part.restore(ctx)
}

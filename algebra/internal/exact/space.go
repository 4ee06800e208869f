package exact

import (
	"context"
	"slices"
)

// A Space is a linear subspace, held as the primitive rows of its reduced echelon
// form, which depend on nothing but the subspace.
type Space struct {
	n      int
	rows   []Vector
	pivots []int
}

// Span returns the subspace that vectors of length n span.
func Span(ctx context.Context, n int, vectors []Vector) (Space, error) {
	s := Space{n: n}
	for _, v := range vectors {
		if err := ctx.Err(); err != nil {
			return Space{}, err
		}
		if len(s.rows) < n {
			s.insert(s.Reduce(v))
		}
	}
	return s, nil
}

func (s *Space) insert(v Vector) {
	if v.IsZero() {
		return
	}
	pivot := 0
	for v.At(pivot).Sign() == 0 {
		pivot++
	}
	if v.At(pivot).Sign() < 0 {
		v = v.Neg()
	}
	for i, row := range s.rows {
		s.rows[i] = Eliminate(row, v, pivot)
	}
	at, _ := slices.BinarySearch(s.pivots, pivot)
	s.rows, s.pivots = slices.Insert(s.rows, at, v), slices.Insert(s.pivots, at, pivot)
}

// Eliminate clears v's entry in a column where row is positive, by adding a
// multiple of row to a positive multiple of v. It keeps a primitive v primitive.
func Eliminate(v, row Vector, column int) Vector {
	entry := v.At(column)
	if entry.Sign() == 0 {
		return v
	}
	return Combine(row.At(column), v, entry.Neg(), row).Primitive()
}

// Dimension is the number of vectors in a basis.
func (s Space) Dimension() int { return len(s.rows) }

// Basis returns the rows of the echelon form.
func (s Space) Basis() []Vector { return slices.Clone(s.rows) }

// Reduce returns the primitive vector on v's ray modulo s that is zero at the pivots.
func (s Space) Reduce(v Vector) Vector {
	for i, row := range s.rows {
		v = Eliminate(v, row, s.pivots[i])
	}
	return v.Primitive()
}

// Projection returns the map that sends a vector to the primitive vector along its
// component orthogonal to s.
func (s Space) Projection(ctx context.Context) (func(Vector) Vector, error) {
	var orthogonal []Vector
	var norms []Int
	project := func(v Vector) Vector {
		for i, u := range orthogonal {
			if along := v.Dot(u); along.Sign() != 0 {
				v = Combine(norms[i], v, along.Neg(), u).Primitive()
			}
		}
		return v.Primitive()
	}
	for _, row := range s.rows {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		u := project(row)
		orthogonal, norms = append(orthogonal, u), append(norms, u.Dot(u))
	}
	return project, nil
}

// Pivots returns the columns in which the rows of the echelon form begin.
func (s Space) Pivots() []int { return slices.Clone(s.pivots) }

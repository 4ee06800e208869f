// Package sparse is Gaussian elimination on sparse vectors, over QQ or GF(p).
package sparse

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// An Entry is a non-zero coordinate of a vector.
type Entry struct {
	Index int
	Value field.Element
}

// A Vector lists its non-zero entries by ascending index. Negative indices are
// tags: they take part in the arithmetic but are never pivots, so a vector that
// starts with a tag of its own keeps a record of what was added to it.
type Vector []Entry

// Tag is the entry that marks the i-th vector of a list.
func Tag(i int) Entry { return Entry{Index: ^i, Value: field.One()} }

// Sort puts the entries of v, whose indices are distinct, in order.
func (v Vector) Sort() {
	slices.SortFunc(v, func(a, b Entry) int { return a.Index - b.Index })
}

// Pivot returns the last index of v, which is negative if v has only tags.
func (v Vector) Pivot() int {
	if len(v) == 0 {
		return -1
	}
	return v[len(v)-1].Index
}

// Eliminate appends to dst the vector v + c·w, where v and w have one pivot and
// c makes it vanish.
func Eliminate(k field.Field, dst, v, w Vector) Vector {
	c, _ := k.Div(k.Neg(v[len(v)-1].Value), w[len(w)-1].Value) // an entry is never zero
	// The last entry of v stops the inner loop.
	for _, e := range w[:len(w)-1] {
		for v[0].Index < e.Index {
			dst, v = append(dst, v[0]), v[1:]
		}
		var a field.Element
		if v[0].Index == e.Index {
			a, v = v[0].Value, v[1:]
		}
		if a = k.Add(a, k.Mul(c, e.Value)); !a.IsZero() {
			dst = append(dst, Entry{e.Index, a})
		}
	}
	return append(dst, v[:len(v)-1]...)
}

// An Echelon is a basis of a subspace, made of vectors with distinct pivots.
type Echelon struct {
	field   field.Field
	rows    map[int]Vector
	scratch [2]Vector
}

// NewEchelon returns the basis of the zero space.
func NewEchelon(k field.Field) *Echelon { return &Echelon{field: k, rows: map[int]Vector{}} }

// Rank is the dimension of the subspace.
func (e *Echelon) Rank() int { return len(e.rows) }

// Has reports whether a vector of the basis has the given pivot.
func (e *Echelon) Has(pivot int) bool { return e.rows[pivot] != nil }

// Reduce adds vectors of the basis to v until its pivot is new. That pivot is
// negative exactly when v, tags aside, lies in the subspace.
func (e *Echelon) Reduce(ctx context.Context, v Vector) (Vector, error) {
	for step := 0; ; step++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		w := e.rows[v.Pivot()]
		if w == nil {
			return slices.Clone(v), nil
		}
		v = Eliminate(e.field, e.scratch[step&1][:0], v, w)
		e.scratch[step&1] = v
	}
}

// Insert is [Echelon.Reduce], and adds the result to the basis if it is new.
func (e *Echelon) Insert(ctx context.Context, v Vector) (Vector, error) {
	v, err := e.Reduce(ctx, v)
	if err == nil && v.Pivot() >= 0 {
		e.rows[v.Pivot()] = v
	}
	return v, err
}

package schreyer

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An echelon is [sparse.Echelon], or its dense twin.
type echelon interface {
	Rank() int
	Insert(context.Context, sparse.Vector) (sparse.Vector, error)
}

// denseFromRows is the size of a matrix of constants from which vector code repays its zeros.
const denseFromRows = 32

// newEchelon serves columns that have one tag each, and entries in the given rows.
func (p *Pairing) newEchelon(rows []generator) echelon {
	prime, _ := p.field.Prime()
	switch {
	case !p.dense || len(rows) < denseFromRows:
		return sparse.NewEchelon(p.field)
	case prime < lanes.NarrowBelow:
		return newDenseEchelon[uint32](p.field, prime, rows)
	}
	return newDenseEchelon[uint64](p.field, prime, rows)
}

// A denseEchelon keeps monic vectors by their last entry. Each has the tags of the
// vectors that were independent, in the order in which they came.
type denseEchelon[C lanes.Residue] struct {
	*lanes.Field[C]
	field         field.Field
	rows          []generator
	entries, tags [][]C // by pivot
	sources       []int // the index of each tag
}

func newDenseEchelon[C lanes.Residue](k field.Field, p uint64, rows []generator) *denseEchelon[C] {
	return &denseEchelon[C]{Field: lanes.New[C](modular.New(p)), field: k, rows: rows, entries: make([][]C, len(rows)), tags: make([][]C, len(rows))}
}

func (e *denseEchelon[C]) Rank() int { return len(e.sources) }

// Insert returns the tags of the reduced vector and its pivot alone, or nil if nothing is left.
func (e *denseEchelon[C]) Insert(ctx context.Context, v sparse.Vector) (sparse.Vector, error) {
	entries, tags := make([]uint64, len(e.rows)), make([]uint64, e.Rank()+1)
	tags[e.Rank()] = 1
	at := 0
	for _, entry := range v[1:] {
		for int(e.rows[at].index) != entry.Index {
			at++
		}
		residue, _ := entry.Value.Int64()
		entries[at] = uint64(residue)
	}
	for ; at >= 0; at-- {
		c := e.Reduce(entries[at])
		switch {
		case c == 0:
		case e.tags[at] == nil:
			return e.keep(ctx, entries[:at], tags, c, v[0].Index)
		default:
			e.AddMultiple(entries, e.P-c, e.entries[at])
			e.AddMultiple(tags, e.P-c, e.tags[at])
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
	}
	return nil, nil
}

// keep stores a vector whose entries end before its pivot.
func (e *denseEchelon[C]) keep(ctx context.Context, entries, tags []uint64, pivot uint64, tag int) (sparse.Vector, error) {
	inverse, at := e.Inv(pivot), len(entries)
	scale := func(sums []uint64) []C {
		values := make([]C, len(sums))
		for j, sum := range sums {
			values[j] = C(e.Mul(e.Reduce(sum), inverse))
		}
		return values
	}
	e.entries[at], e.tags[at], e.sources = scale(entries), scale(tags), append(e.sources, tag)
	var relation sparse.Vector
	for j, c := range slices.Backward(e.tags[at]) {
		if c != 0 {
			relation = append(relation, sparse.Entry{Index: e.sources[j], Value: e.field.Int(int64(c))})
		}
	}
	if e.Rank()%denseFromRows == 0 {
		if err := work.Reserve(ctx, "a matrix of the resolution", 48*denseFromRows*float64(len(e.rows))); err != nil {
			return nil, err
		}
	}
	return append(relation, sparse.Entry{Index: int(e.rows[at].index), Value: field.One()}), nil
}

package simplicial

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Boundary returns the matrix of the boundary map ∂_i, with a column for each of
// [Complex.Faces] of dimension i, and a row for each of dimension i - 1.
func (c *Complex) Boundary(ctx context.Context, i int) ([][]int64, error) {
	columns, sides, err := c.boundaries(ctx, i, field.QQ())
	if err == nil {
		err = work.ReserveList(ctx, "the boundary matrix", float64(sides)*float64(len(columns)), 8)
	}
	if err != nil {
		return nil, err
	}
	rows := make([][]int64, sides)
	for k := range rows {
		if rows[k] = make([]int64, len(columns)); ctx.Err() != nil {
			return nil, ctx.Err()
		}
	}
	for j, column := range columns {
		for _, e := range column {
			rows[e.Index][j], _ = e.Value.Int64()
		}
	}
	return rows, nil
}

// BoundaryRank is the rank over k of [Complex.Boundary].
func (c *Complex) BoundaryRank(ctx context.Context, i int, k field.Field) (rank int, err error) {
	columns, _, err := c.boundaries(ctx, i, k)
	span := sparse.NewEchelon(k)
	for j := 0; j < len(columns) && err == nil; j++ {
		var rest sparse.Vector
		if rest, err = span.Insert(ctx, columns[j]); rest.Pivot() >= 0 {
			rank++
		}
	}
	return rank, err
}

// boundaries returns the columns of ∂_i, and its number of rows.
func (c *Complex) boundaries(ctx context.Context, i int, k field.Field) (columns []sparse.Vector, rows int, err error) {
	faces, err := c.Faces(ctx, i)
	if err != nil {
		return nil, 0, err
	}
	sides, err := c.Faces(ctx, i-1)
	for j := 0; j < len(faces) && err == nil; j++ {
		columns, err = append(columns, boundary(nil, faces[j], sides, k)), ctx.Err()
	}
	return columns, len(sides), err
}

package barvinok

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/internal/pulling"
)

// A triangulation visits its simplicial cones, as places among the vectors of a cursor.
type triangulation func(visit func(rays []int) error) error

// cheapPerSimplex is the weight of a simplicial cone up to which the other side is not examined.
const cheapPerSimplex = 100

var errHeavier = errors.New("this side of the duality weighs more")

// addVertex decomposes the cone at a vertex or its dual, whichever promises fewer parts.
func (d *decomposition) addVertex(ctx context.Context, vertex exact.Vector, cursor *pulling.Cursor, each triangulation, facets []exact.Vector) error {
	k := vertex.Len() - 1
	d.vertex, d.inner = vertex, exact.Vector{}
	weight, simplices, err := d.weigh(cursor, each, 0)
	if err != nil {
		return err
	}
	if weight > cheapPerSimplex*simplices {
		var normals []exact.Vector
		for _, a := range facets {
			if a.Dot(vertex).Sign() == 0 {
				normals = append(normals, a.Slice(0, k))
			}
		}
		cone, err := motzkin.Solve(ctx, k, normals, nil)
		if err != nil {
			return err
		}
		slices.SortStableFunc(cone.Rays, func(u, v exact.Vector) int { return u.Size() - v.Size() })
		own, err := pulling.New(ctx, cone.Rays, normals)
		if err != nil {
			return err
		}
		// A walk that is given up leaves a triangulation unusable, and so it is dropped then.
		edges := pulling.NewCursor(k, cone.Rays)
		if _, _, err = d.weigh(edges, own.Each, weight); err == nil {
			cursor, each, d.inner = edges, own.Each, exact.Sum(k, cone.Rays)
		} else if !errors.Is(err, errHeavier) {
			return err
		}
	}
	return each(func(rays []int) error {
		if err := d.spend(cursor.Move(rays)); err != nil {
			return err
		}
		return d.split(ctx, cursor.Frame, 1)
	})
}

// weigh estimates the number of unimodular parts, and gives up past a limit that is not 0. For
// an index of b bits in dimension k, that number grows like the binomial coefficient of b + k over k.
func (d *decomposition) weigh(cursor *pulling.Cursor, each triangulation, limit float64) (weight, simplices float64, err error) {
	err = each(func(rays []int) error {
		if err := d.spend(cursor.Move(rays)); err != nil {
			return err
		}
		parts, bits := 1.0, cursor.Volume.Big().BitLen()-1
		for i := range rays {
			parts *= float64(bits+i+1) / float64(i+1)
		}
		if weight, simplices = weight+parts, simplices+1; limit > 0 && weight > limit {
			return errHeavier
		}
		return nil
	})
	return weight, simplices, err
}

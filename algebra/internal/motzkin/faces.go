package motzkin

import (
	"context"
	"encoding/binary"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A Cell is a maximal cone of a fan.
type Cell struct {
	Dimension int     // above the lineality space
	Rays      []int   // ascending numbers, which all cells share
	Facets    [][]int // positions in Rays
}

// A face is a set of the rays of one cell that holds it.
type face struct {
	cell int
	rays set
}

// A descent goes through the faces of a fan, one dimension at a time.
type descent struct {
	cells []Cell
	walls [][]set
	visit func(dimension int, rays []int)

	dimension int
	level     []face
	seen      map[string]struct{}
	meets     []set
	rays      []int
	key       []byte
}

// Faces calls visit once for each face of the cells, with its dimension above the
// lineality space and its rays, which visit must not keep.
func Faces(ctx context.Context, cells []Cell, visit func(dimension int, rays []int)) error {
	d := &descent{cells: cells, walls: make([][]set, len(cells)), visit: visit, dimension: -1}
	for i, cell := range cells {
		if err := ctx.Err(); err != nil {
			return err
		}
		d.dimension = max(d.dimension, cell.Dimension)
		for _, facet := range cell.Facets {
			wall := newSet(len(cell.Rays))
			for _, r := range facet {
				wall.add(r)
			}
			d.walls[i] = append(d.walls[i], wall)
		}
	}
	for ; d.dimension >= 0; d.dimension-- {
		if err := d.step(ctx); err != nil {
			return err
		}
	}
	return nil
}

const (
	facesPerReport = 1 << 14 // some milliseconds
	bytesPerFace   = 100     // its set of rays and its key
)

// step replaces the level by its facets and by the cells of their dimension.
func (d *descent) step(ctx context.Context) error {
	above := d.level
	d.level, d.seen = nil, map[string]struct{}{}
	for i, cell := range d.cells {
		if cell.Dimension == d.dimension {
			d.record(i, full(len(cell.Rays)))
		}
	}
	for k, f := range above {
		if err := ctx.Err(); err != nil {
			return err
		}
		if k%facesPerReport == facesPerReport-1 {
			work.Progress(ctx, "faces: %d of dimension %d above the lineality space", len(d.level), d.dimension)
			if err := work.ReserveList(ctx, "the list of faces", float64(len(d.level)), bytesPerFace); err != nil {
				return err
			}
		}
		d.split(f)
	}
	return nil
}

// split records the facets of f: its maximal proper meets with those of its cell.
func (d *descent) split(f face) {
	walls := d.walls[f.cell]
	for len(d.meets) < len(walls) {
		d.meets = append(d.meets, nil)
	}
	meets := d.meets[:0]
	for _, wall := range walls {
		at := len(meets)
		d.meets[at] = slices.Grow(d.meets[at][:0], len(wall))[:len(wall)]
		if d.meets[at].meet(f.rays, wall) >= d.dimension && !f.rays.within(wall) {
			meets = d.meets[:at+1]
		}
	}
	for _, i := range maximal(meets, f.rays) {
		d.record(f.cell, meets[i])
	}
}

func (d *descent) record(cell int, rays set) {
	d.rays, d.key = d.rays[:0], d.key[:0]
	for i, word := range rays {
		for ; word != 0; word &= word - 1 {
			ray := d.cells[cell].Rays[64*i+bits.TrailingZeros64(word)]
			d.rays, d.key = append(d.rays, ray), binary.AppendUvarint(d.key, uint64(ray))
		}
	}
	if _, ok := d.seen[string(d.key)]; !ok {
		d.seen[string(d.key)] = struct{}{}
		d.level = append(d.level, face{cell, slices.Clone(rays)})
		d.visit(d.dimension, d.rays)
	}
}

package sparse

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// Homology cancels the cells of a chain complex in pairs until every boundary is
// zero, and returns the cells that are left. Any grading that the boundaries
// respect has as many of those in each degree as it has dimensions of homology.
// The boundaries, one for each cell and without tags, are used up.
//
// The pairs are chosen, as by Markowitz, to cause little fill, and with the
// coefficient ±1 while there is one, which keeps rational entries small.
func Homology(ctx context.Context, k field.Field, boundaries []Vector) ([]int, error) {
	c := &chainComplex{
		field: k, minusOne: k.Int(-1), boundaries: boundaries, cofaces: make([][]int32, len(boundaries)),
		uses: make([]int32, len(boundaries)), gone: make([]bool, len(boundaries)),
	}
	if err := c.index(ctx); err != nil {
		return nil, err
	}
	for cell, face := c.next(); cell >= 0; cell, face = c.next() {
		if err := c.cancel(ctx, cell, face); err != nil {
			return nil, err
		}
	}
	var left []int
	for cell, gone := range c.gone {
		if !gone {
			left = append(left, cell)
		}
	}
	return left, nil
}

type chainComplex struct {
	field      field.Field
	minusOne   field.Element
	boundaries []Vector
	cofaces    [][]int32 // the cells whose boundary holds a face, or once did
	uses       []int32   // how many do now
	gone       []bool
	free       []int32   // faces that had one use when last seen
	byLength   [][]int32 // cells by the length of their boundary when last seen
	shortest   int
	awkward    []int32 // cells whose boundary had no entry ±1
	scratch    Vector
}

func (c *chainComplex) index(ctx context.Context) error {
	entries := 0
	for _, v := range c.boundaries {
		for _, e := range v {
			c.uses[e.Index]++
		}
		entries += len(v)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	room := make([]int32, entries)
	for face, n := range c.uses {
		c.cofaces[face], room = room[:0:n], room[n:]
		if n == 1 {
			c.free = append(c.free, int32(face))
		}
	}
	for cell, v := range c.boundaries {
		for _, e := range v {
			c.cofaces[e.Index] = append(c.cofaces[e.Index], int32(cell))
		}
		c.enqueue(int32(cell))
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

func (c *chainComplex) enqueue(cell int32) {
	n := len(c.boundaries[cell])
	for len(c.byLength) <= n {
		c.byLength = append(c.byLength, nil)
	}
	if n > 0 {
		c.byLength[n], c.shortest = append(c.byLength[n], cell), min(c.shortest, n)
	}
}

func pop(stack *[]int32) int32 {
	top := (*stack)[len(*stack)-1]
	*stack = (*stack)[:len(*stack)-1]
	return top
}

// next chooses a cell and a face of it, or -1 if every boundary is zero.
func (c *chainComplex) next() (cell, face int32) {
	for len(c.free) > 0 {
		if face = pop(&c.free); c.uses[face] == 1 {
			at := slices.IndexFunc(c.cofaces[face], func(cell int32) bool { return c.find(cell, face) >= 0 })
			return c.cofaces[face][at], face
		}
	}
	for c.shortest < len(c.byLength) {
		if len(c.byLength[c.shortest]) == 0 {
			c.shortest++
		} else if cell = pop(&c.byLength[c.shortest]); len(c.boundaries[cell]) == c.shortest {
			if face = c.rarest(cell, c.field.PrimeField().IsRational()); face >= 0 {
				return cell, face
			}
			c.awkward = append(c.awkward, cell)
		}
	}
	for len(c.awkward) > 0 {
		if cell = pop(&c.awkward); len(c.boundaries[cell]) > 0 {
			return cell, c.rarest(cell, false)
		}
	}
	return -1, -1
}

// rarest returns the face of a cell that has the fewest uses, or -1.
func (c *chainComplex) rarest(cell int32, unitsOnly bool) int32 {
	best := -1
	for _, e := range c.boundaries[cell] {
		if (best < 0 || c.uses[e.Index] < c.uses[best]) && (!unitsOnly || e.Value.IsOne() || e.Value.Equal(c.minusOne)) {
			best = e.Index
		}
	}
	return int32(best)
}

// find returns where a face is in the boundary of a cell, or -1.
func (c *chainComplex) find(cell, face int32) int {
	at, found := slices.BinarySearchFunc(c.boundaries[cell], int(face), func(e Entry, index int) int { return e.Index - index })
	if !found {
		return -1
	}
	return at
}

// cancel removes a cell and a face. Other boundaries lose the face by adding a
// multiple of the boundary of the cell, and simply drop the cell.
func (c *chainComplex) cancel(ctx context.Context, cell, face int32) error {
	pivot := c.boundaries[cell]
	scale, err := c.field.Div(c.minusOne, pivot[c.find(cell, face)].Value)
	if err != nil {
		return err
	}
	c.remove(cell)
	c.remove(face)
	for _, other := range c.cofaces[face] {
		if at := c.find(other, face); at >= 0 {
			c.addMultiple(other, c.field.Mul(scale, c.boundaries[other][at].Value), pivot)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	for _, other := range c.cofaces[cell] {
		if at := c.find(other, cell); at >= 0 {
			c.boundaries[other] = slices.Delete(c.boundaries[other], at, at+1)
			c.enqueue(other)
		}
	}
	c.cofaces[cell], c.cofaces[face], c.uses[cell] = nil, nil, 0
	return ctx.Err()
}

func (c *chainComplex) remove(cell int32) {
	for _, e := range c.boundaries[cell] {
		c.release(e.Index)
	}
	c.boundaries[cell], c.gone[cell] = nil, true
}

func (c *chainComplex) release(face int) {
	if c.uses[face]--; c.uses[face] == 1 {
		c.free = append(c.free, int32(face))
	}
}

// addMultiple adds a·w to the boundary of a cell.
func (c *chainComplex) addMultiple(cell int32, a field.Element, w Vector) {
	v, sum := c.boundaries[cell], c.scratch[:0]
	for _, e := range w {
		for len(v) > 0 && v[0].Index < e.Index {
			sum, v = append(sum, v[0]), v[1:]
		}
		value := c.field.Mul(a, e.Value)
		if len(v) > 0 && v[0].Index == e.Index {
			value, v = c.field.Add(value, v[0].Value), v[1:]
		} else {
			c.uses[e.Index]++
			c.cofaces[e.Index] = append(c.cofaces[e.Index], cell)
		}
		if value.IsZero() {
			c.release(e.Index)
		} else {
			sum = append(sum, Entry{e.Index, value})
		}
	}
	c.scratch = append(sum, v...)
	c.boundaries[cell] = append(c.boundaries[cell][:0], c.scratch...)
	c.enqueue(cell)
}

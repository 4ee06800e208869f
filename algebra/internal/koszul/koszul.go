// Package koszul finds the Betti numbers of a Cohen–Macaulay simplicial
// semigroup algebra from its Apéry set, without building a resolution.
//
// Dividing k[S] by its rays changes no Betti number and leaves an algebra A
// whose basis is the Apéry set. The Betti numbers are the homology of the Koszul
// complex of A on the n other generators, which has a cell (w, F) of degree
// w + n_F for each Apéry element w and each set F of generators. Every class
// modulo the rays holds exactly one Apéry element. So the complex is a direct
// sum over the classes, and within a class the cell is named by F alone: each
// summand is a complex on the 2^n corners of a cube, and lives in flat arrays.
package koszul

import (
	"context"
	"errors"
	"math/bits"
	"slices"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/internal/work"
)

// MaxGenerators is the most generators, besides the rays, of an [Algebra].
const MaxGenerators = 30

// An Algebra is the multiplication table of an Apéry set. Degrees are given by
// additive keys, which must tell apart the degrees within one class.
type Algebra struct {
	Elements   []int64  // the keys of the Apéry elements
	Generators []int64  // the keys of the generators that are not rays
	Before     []int32  // at w·n + j, the element in the class of w - n_j
	Nonzero    []uint32 // at w, the set of j such that w + n_j is an Apéry element
}

// A Betti number counts the generators of F_Level in the degree of the cell
// (Element, Face).
type Betti struct {
	Level   int
	Element int
	Face    uint32
	Count   int
}

// BettiNumbers returns the non-zero graded Betti numbers of a over the field f.
func BettiNumbers(ctx context.Context, a *Algebra, f field.Field) ([]Betti, error) {
	corners := 1 << len(a.Generators)
	if err := work.Reserve(ctx, "the Koszul complex", 8*float64(corners)*float64(work.Cores())); err != nil {
		return nil, err
	}
	cubes := make([]*cube, work.Cores())
	var done atomic.Int64
	err := work.For(ctx, len(a.Elements), func(ctx context.Context, worker, class int) error {
		if cubes[worker] == nil {
			cubes[worker] = newCube(a, f)
		}
		if k := done.Add(1); corners >= pollEvery || k%smallCubesPerReport == 0 {
			work.Progress(ctx, "Koszul homology: class %d of %d", k, len(a.Elements))
		}
		return cubes[worker].homology(ctx, class)
	})
	if err != nil {
		return nil, err
	}
	var all []Betti
	for _, c := range cubes {
		if c != nil {
			all = append(all, c.found...)
		}
	}
	return all, nil
}

// A cube is one worker's space for the summand of one class.
type cube struct {
	*Algebra
	field   field.Field
	signs   [2]field.Element
	element []int32         // the Apéry element of the cell on each face
	owner   []int32         // the column with this pivot: a face, ^index in reduced, or 0
	reduced []sparse.Vector // the columns of this level that differ from their boundary
	scratch [3]sparse.Vector
	place   map[slot]int // where in found the numbers of this class are
	found   []Betti
	steps   int
	effort  int  // what the plain reduction has left for this class
	hard    bool // whether it ever ran out
}

func newCube(a *Algebra, f field.Field) *cube {
	corners := 1 << len(a.Generators)
	return &cube{
		Algebra: a, field: f, signs: [2]field.Element{field.One(), f.Int(-1)},
		element: make([]int32, corners), owner: make([]int32, corners), place: map[slot]int{},
	}
}

type slot struct {
	key   int64
	level int
}

const (
	pollEvery           = 1 << 12 // cells: well under a millisecond
	smallCubesPerReport = 1024
	// A cell that is written out has a boundary and a list of cofaces, each with
	// an entry for about half of the generators.
	bytesPerCell, bytesPerGenerator = 80, 14
)

// effortPerCell is how many entries the plain reduction may write for each cell
// before its fill makes a careful choice of pivots the cheaper way.
const effortPerCell = 24

var errFill = errors.New("too much fill")

// homology counts the homology of the summand of one class.
func (c *cube) homology(ctx context.Context, class int) error {
	n := len(c.Generators)
	c.element[0], c.owner[0] = int32(class), 0
	for face := 1; face < len(c.element); face++ {
		if face%pollEvery == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		c.element[face] = c.Before[int(c.element[face&(face-1)])*n+bits.TrailingZeros(uint(face))]
		c.owner[face] = 0
	}
	if !c.hard {
		before := len(c.found)
		if err := c.reduceAll(ctx); !errors.Is(err, errFill) {
			return err
		}
		c.found, c.reduced, c.hard = c.found[:before], nil, true
	}
	return c.cancelAll(ctx)
}

// cancelAll writes out the whole summand, to choose its pivots freely.
func (c *cube) cancelAll(ctx context.Context) error {
	n := len(c.Generators)
	if err := work.Reserve(ctx, "the Koszul complex", float64(len(c.element))*float64(bytesPerCell+bytesPerGenerator*n)); err != nil {
		return err
	}
	boundaries := make([]sparse.Vector, len(c.element))
	for face := range boundaries {
		if err := ctx.Err(); err != nil {
			return err
		}
		boundaries[face] = slices.Clone(c.boundary(0, uint32(face)))
	}
	left, err := sparse.Homology(ctx, c.field, boundaries)
	clear(c.place)
	for _, face := range left {
		if err := ctx.Err(); err != nil {
			return err
		}
		c.count(uint32(face))
	}
	return err
}

// reduceAll reduces the boundary matrices from the top down. A cell that is the
// pivot of a boundary would reduce to zero and is skipped, so the columns that
// do reduce to zero are a basis of the homology.
func (c *cube) reduceAll(ctx context.Context) error {
	n := len(c.Generators)
	c.effort = effortPerCell * len(c.element)
	for level := n; level >= 0; level-- {
		clear(c.place)
		c.reduced = c.reduced[:0]
		for face := uint32(1)<<level - 1; face < 1<<n; face = nextFace(face) {
			if c.steps++; c.steps%pollEvery == 0 && ctx.Err() != nil {
				return ctx.Err()
			}
			if c.owner[face] != 0 {
				continue
			}
			if err := c.reduce(ctx, face); err != nil {
				return err
			}
		}
	}
	return nil
}

// nextFace returns the next larger set of the same size.
func nextFace(face uint32) uint32 {
	if face == 0 {
		return 1 << MaxGenerators
	}
	carried := face + face&-face
	return carried | (carried^face)>>(2+bits.TrailingZeros32(face))
}

func (c *cube) reduce(ctx context.Context, face uint32) error {
	live := face & c.Nonzero[c.element[face]]
	if live == 0 {
		c.count(face)
		return nil
	}
	// Most columns have a new pivot as they stand, and are never written out.
	if pivot := face ^ live&-live; c.owner[pivot] == 0 {
		c.owner[pivot] = int32(face)
		return nil
	}
	v := c.boundary(0, face)
	for step := 1; len(v) > 0; step++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		var w sparse.Vector
		switch owner := c.owner[v.Pivot()]; {
		case owner > 0:
			w = c.boundary(2, uint32(owner))
		case owner < 0:
			w = c.reduced[^owner]
		default:
			c.owner[v.Pivot()] = ^int32(len(c.reduced))
			c.reduced = append(c.reduced, slices.Clone(v))
			return nil
		}
		v = sparse.Eliminate(c.field, c.scratch[step&1][:0], v, w)
		c.scratch[step&1] = v
		if c.effort -= len(v); c.effort < 0 {
			return errFill
		}
	}
	c.count(face)
	return nil
}

// boundary writes the boundary of a cell into the given scratch vector.
func (c *cube) boundary(scratch int, face uint32) sparse.Vector {
	v := c.scratch[scratch][:0]
	for live := face & c.Nonzero[c.element[face]]; live != 0; {
		bit := uint32(1) << (bits.Len32(live) - 1)
		live ^= bit
		v = append(v, sparse.Entry{Index: int(face ^ bit), Value: c.signs[bits.OnesCount32(face&(bit-1))&1]})
	}
	c.scratch[scratch] = v
	return v
}

// count records one dimension of homology in the degree of a cell.
func (c *cube) count(face uint32) {
	key, level := c.Elements[c.element[face]], bits.OnesCount32(face)
	for rest := face; rest != 0; rest &= rest - 1 {
		key += c.Generators[bits.TrailingZeros32(rest)]
	}
	at, ok := c.place[slot{key, level}]
	if !ok {
		at = len(c.found)
		c.place[slot{key, level}] = at
		c.found = append(c.found, Betti{Level: level, Element: int(c.element[face]), Face: face})
	}
	c.found[at].Count++
}

package pulling

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Cursor is a frame that moves from one simplicial cone to the next. Neighbours in a
// triangulation share most of their rays, so a move takes few exchanges.
type Cursor struct {
	exact.Frame
	Rays []int // the numbers of the frame's vectors

	vectors      []exact.Vector
	held, wanted []bool
}

// NewCursor returns a cursor among some vectors of length n.
func NewCursor(n int, vectors []exact.Vector) *Cursor {
	nowhere := len(vectors)
	return &Cursor{exact.UnitFrame(n), slices.Repeat([]int{nowhere}, n), vectors, make([]bool, nowhere+1), make([]bool, nowhere+1)}
}

// Move goes to a basis among the vectors, and returns the effort.
func (c *Cursor) Move(rays []int) (effort int64) {
	for _, r := range rays {
		c.wanted[r] = true
	}
	for _, r := range rays {
		if c.held[r] {
			continue
		}
		slot := 0
		for c.wanted[c.Rays[slot]] || c.Dual[slot].Dot(c.vectors[r]).Sign() == 0 {
			slot++
		}
		c.Exchange(slot, c.vectors[r])
		c.held[c.Rays[slot]], c.held[r], c.Rays[slot] = false, true, r
		effort += c.Effort()
	}
	for _, r := range rays {
		c.wanted[r] = false
	}
	return effort + costOfFace
}

// A measure is the volume of a face, as a multiple of the determinant of one of its simplices.
// That ratio stays the same whichever rays complete the face to a basis.
type measure struct {
	simplex []int
	ratio   *big.Rat
}

type gauge struct {
	*Triangulation
	ctx     context.Context //nolint:containedctx // for one call
	cursor  *Cursor
	degrees exact.Vector
	known   map[string]measure
}

const (
	maxKnownFaces  = 1 << 22 // about a gigabyte; further ones are measured anew
	facesPerReport = 1 << 14
	costOfFraction = 600
)

// Volume adds up, over the simplicial cones, the determinant divided by the degrees of the rays.
// A face that is met again is not triangulated again, as in Bruns and Ichim's descent.
func (t *Triangulation) Volume(ctx context.Context, rays []exact.Vector, degrees exact.Vector) (*big.Rat, error) {
	n := len(t.faces) - 1
	g := gauge{t, ctx, NewCursor(n, rays), degrees, map[string]measure{}}
	volume, _, _, err := g.measure(n)
	return volume, err
}

// measure returns the sum for the present face, with its first simplex and the determinant of that.
func (g gauge) measure(dimension int) (sum *big.Rat, simplex []int, determinant exact.Int, err error) {
	rays := g.faces[dimension].rays
	if len(rays) == dimension {
		product := exact.Word(1)
		for _, r := range rays {
			product = product.Mul(g.degrees.At(r))
		}
		err = g.spend(g.cursor.Move(g.joined(rays)) + costOfFraction)
		return g.cursor.Volume.Over(product), rays, g.cursor.Volume, err
	}
	var key []byte
	for _, r := range rays {
		key = binary.AppendUvarint(key, uint64(r))
	}
	if m, ok := g.known[string(key)]; ok {
		err = g.spend(g.cursor.Move(g.joined(m.simplex)) + costOfFraction)
		sum = new(big.Rat).SetInt(g.cursor.Volume.Big())
		return sum.Mul(sum, m.ratio), m.simplex, g.cursor.Volume, err
	}
	if err := g.opposite(dimension, func() error {
		part, first, d, err := g.measure(dimension - 1)
		if err == nil && sum == nil {
			sum, simplex, determinant = part, slices.Concat(rays[:1], first), d
		} else if err == nil {
			sum.Add(sum, part)
		}
		return err
	}); err != nil {
		return nil, nil, determinant, err
	}
	sum.Mul(sum, exact.Word(1).Over(g.degrees.At(rays[0])))
	if len(g.known) < maxKnownFaces {
		g.known[string(key)] = measure{simplex, new(big.Rat).Mul(sum, exact.Word(1).Over(determinant))}
		if len(g.known)%facesPerReport == 0 {
			work.Progress(g.ctx, "volume: %d faces", len(g.known))
			err = work.Reserve(g.ctx, "the volumes of the faces", float64(facesPerReport*(len(key)+8*dimension+costOfFace)))
		}
	}
	return sum, simplex, determinant, err
}

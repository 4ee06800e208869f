// Package hilbert finds the Hilbert basis of L ∩ N^n for a lattice L.
package hilbert

import (
	"context"
	"errors"
	"time"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Problem is the monoid of the non-negative vectors of a lattice.
type Problem struct {
	// Basis spans the lattice, which must hold a vector with all coordinates positive.
	Basis []lattice.Vector
	// Truncated asks only for the elements whose first coordinate is 0 or 1.
	Truncated bool
}

// Solve returns the minimal non-zero elements in lexicographic order.
func (p Problem) Solve(ctx context.Context) ([]lattice.Vector, error) {
	if len(p.Basis) == 0 {
		return nil, ctx.Err()
	}
	start, err := p.triangular(ctx)
	if err != nil {
		return nil, err
	}
	r := rival{boxSearch: newBoxSearch(p), began: time.Now(), turn: firstTurn}
	elements, err := complete(ctx, start, r.catchUp)
	if errors.Is(err, errOverflow) || errors.Is(err, errOvertaken) {
		err = r.run(ctx)
		elements = exact.FromBigAll(r.found)
	}
	if err != nil {
		return nil, err
	}
	return widen(ctx, elements)
}

const (
	// The search of boxes seldom wins, and then by far, so a small part of the time serves it.
	rivalPart = 5
	// An integer program that is cut off starts again, so turns begin at about one and grow.
	firstTurn = 5 * time.Millisecond
	// Nearly all entries of a Hilbert basis are below sharedIntegers.
	sharedIntegers = 1024
)

var errOvertaken = errors.New("the search of boxes has finished first")

// A rival is a search of boxes that gets a share of the time while the completion works
// on large entries. Both give the same answer, and neither's cost can be foretold.
type rival struct {
	*boxSearch
	began       time.Time
	spent, turn time.Duration
}

func (r *rival) catchUp(ctx context.Context) error {
	if time.Since(r.began) < rivalPart*(r.spent+r.turn) {
		return nil
	}
	turn, cancel := context.WithTimeout(work.WithProgress(ctx, nil), r.turn)
	defer cancel()
	r.spent, r.turn = r.spent+r.turn, r.turn+r.turn/2
	if r.run(turn) == nil {
		return errOvertaken
	}
	return ctx.Err()
}

// widen sorts the elements and converts them, sharing the small integers.
func widen(ctx context.Context, elements []exact.Vector) ([]lattice.Vector, error) {
	if err := work.Sort(ctx, elements, exact.Compare); err != nil {
		return nil, err
	}
	small := make(lattice.Vector, sharedIntegers)
	vectors := make([]lattice.Vector, len(elements))
	for i, e := range elements {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		vectors[i] = make(lattice.Vector, e.Len())
		for j := range vectors[i] {
			c, ok := e.At(j).Int64()
			if !ok || c >= int64(len(small)) {
				vectors[i][j] = e.At(j).Big()
				continue
			}
			if small[c] == nil {
				small[c] = e.At(j).Big()
			}
			vectors[i][j] = small[c]
		}
	}
	return vectors, nil
}

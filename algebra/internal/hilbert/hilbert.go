// Package hilbert finds the Hilbert basis of L ∩ N^n for a lattice L. It has the completion,
// and races it against package primal.
package hilbert

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"time"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/primal"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/polled"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Problem is the monoid of the non-negative vectors of a lattice.
type Problem struct {
	// Basis spans the lattice, which must hold a vector with all coordinates positive.
	Basis []lattice.Vector
	// Truncated asks only for the elements whose first coordinate is 0 or 1.
	Truncated bool
	// Upper, if not nil, asks only for the elements below it. A nil entry is no bound.
	Upper  lattice.Vector
	Method Method
	// Describe, if not nil, returns the cone of the coefficients in Basis.
	Describe func(context.Context) (primal.Cone, error)
}

// admits reports whether an element with the given coordinates is asked for.
func (p Problem) admits(coordinate func(j int) exact.Int) bool {
	for j, bound := range p.Upper {
		if bound != nil && coordinate(j).Cmp(exact.Wide(bound)) > 0 {
			return false
		}
	}
	return !p.Truncated || coordinate(0).Clamp() <= 1
}

func (p Problem) byCompletion(ctx context.Context) (result, error) {
	const costOfEntry = 100 // in a step of the triangular form
	spend := effort.Of(ctx)
	if err := spend(int64(costOfEntry * len(p.Basis) * len(p.Basis) * len(p.Basis[0]))); err != nil {
		return result{}, err
	}
	start, err := p.triangular(ctx)
	if err != nil {
		return result{}, err
	}
	r := rival{boxSearch: newBoxSearch(p), began: time.Now(), turn: firstTurn}
	elements, err := complete(ctx, start, r.catchUp)
	for errors.Is(err, errOverflow) {
		if err := spend(int64(r.turn)); err != nil {
			return result{}, err
		}
		err = cmp.Or(r.takeTurn(ctx), errOverflow)
	}
	if errors.Is(err, errOvertaken) {
		elements, err = exact.FromBigAll(r.found), nil
	}
	return result{elements: slices.DeleteFunc(elements, func(v exact.Vector) bool { return !p.admits(v.At) })}, err
}

const (
	// The search of boxes seldom wins, and then by far, so a small part of the time serves it.
	rivalPart = 5
	// An integer program that is cut off starts again, so turns begin at about one and grow.
	firstTurn = 5 * time.Millisecond
	// Nearly all entries of a Hilbert basis are below sharedIntegers in size.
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
	return r.takeTurn(ctx)
}

func (r *rival) takeTurn(ctx context.Context) error {
	turn, cancel := context.WithTimeout(work.WithProgress(ctx, nil), r.turn)
	defer cancel()
	r.spent, r.turn = r.spent+r.turn, r.turn+r.turn/2
	if r.run(polled.Child(turn)) == nil {
		return errOvertaken
	}
	return ctx.Err()
}

// Widen sorts the elements and converts them, sharing the small integers.
func Widen(ctx context.Context, elements []exact.Vector) ([]lattice.Vector, error) {
	if err := work.Sort(ctx, elements, exact.Compare); err != nil {
		return nil, err
	}
	small := make(lattice.Vector, 2*sharedIntegers)
	vectors := make([]lattice.Vector, len(elements))
	for i, e := range elements {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		vectors[i] = make(lattice.Vector, e.Len())
		for j := range vectors[i] {
			c, ok := e.At(j).Int64()
			if c += sharedIntegers; !ok || c < 0 || c >= int64(len(small)) {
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

package primal

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/pulling"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A sieve drops the points of a box that lie above another of its points. A reducible point has
// a summand of at most half its norm, and those are few, so it works by ascending norm.
type sieve struct {
	found []exact.Vector

	box       pulling.Box
	n         int
	volume    int64
	lanes     lanes
	pending   []int32 // points, one after another
	norms     []int64
	order     []int32
	kept      []int32
	survivors []survivor // by nearly ascending norm
	_         [64]byte   // keeps workers off each other's cache lines
}

type survivor struct {
	sketch uint64
	norm   int64
	at     int // in kept
}

// lanes hold the leading bits of some coordinates in one word, each under a guard bit. One
// subtraction then shows, most of the time, that a point is not below another.
type lanes struct {
	count, width, shift int
	guards              uint64
}

func newLanes(n int, volume int64) lanes {
	const narrowest = 4
	l := lanes{count: min(n, 64/narrowest)}
	l.width = 64 / l.count
	l.shift = max(0, bits.Len64(uint64(volume))-l.width+1)
	for range l.count {
		l.guards = l.guards<<l.width | 1<<(l.width-1)
	}
	return l
}

func (l lanes) sketch(point []int32) (word uint64) {
	for _, x := range point[:l.count] {
		word = word<<(l.width&63) | uint64(x)>>(l.shift&63)
	}
	return word
}

// normClasses is the number of ranges by which the norms are sorted.
const normClasses = 256

func (s *sieve) sift(ctx context.Context, f exact.Frame) (err error) {
	s.n, s.volume = len(f.Dual), f.Volume.Clamp()
	s.lanes, s.kept, s.survivors = newLanes(s.n, s.volume), s.kept[:0], s.survivors[:0]
	s.box.Each(f, func(point []int32) bool {
		var norm int64
		for _, x := range point {
			norm += int64(x)
		}
		if s.pending, s.norms = append(s.pending, point...), append(s.norms, norm); len(s.norms) == pointsPerPoll {
			s.flush(ctx)
			slices.SortFunc(s.survivors, func(a, b survivor) int { return cmp.Compare(a.norm, b.norm) })
			err = cmp.Or(ctx.Err(), work.ReserveList(ctx, "the Hilbert basis", float64(len(s.survivors)), float64(12*s.n+bytesPerVector)))
		}
		return err == nil
	})
	s.flush(ctx)
	coordinates := make([]int64, s.n)
	for point := range slices.Chunk(s.kept, s.n) {
		if err != nil || ctx.Err() != nil {
			break
		}
		for i, x := range point {
			coordinates[i] = int64(x)
		}
		s.found = append(s.found, f.Point(exact.Words(coordinates)))
	}
	return cmp.Or(err, ctx.Err())
}

// flush sorts the pending points by counting, and keeps those that no survivor reduces.
func (s *sieve) flush(ctx context.Context) {
	const pointsPerLook = 1 << 10
	shift := max(0, bits.Len64(uint64(s.volume)*uint64(s.n)/normClasses))
	var starts [normClasses + 1]int32
	for _, norm := range s.norms {
		starts[norm>>shift+1]++
	}
	for class := range normClasses {
		starts[class+1] += starts[class]
	}
	s.order = slices.Grow(s.order[:0], len(s.norms))[:len(s.norms)]
	for i, norm := range s.norms {
		s.order[starts[norm>>shift]] = int32(i)
		starts[norm>>shift]++
	}
	earlier := len(s.survivors)
	for k, i := range s.order {
		if k%pointsPerLook == 0 && ctx.Err() != nil {
			break
		}
		point, norm := s.pending[int(i)*s.n:][:s.n], s.norms[i]
		sketch, limit := s.lanes.sketch(point), norm/2|(1<<shift-1)
		if !s.reduces(s.survivors[:earlier], point, sketch, limit) && !s.reduces(s.survivors[earlier:], point, sketch, limit) {
			s.survivors, s.kept = append(s.survivors, survivor{sketch, norm, len(s.kept)}), append(s.kept, point...)
		}
	}
	s.pending, s.norms = s.pending[:0], s.norms[:0]
}

func (s *sieve) reduces(survivors []survivor, point []int32, sketch uint64, limit int64) bool {
	guards := s.lanes.guards
	sketch |= guards
next:
	for i := range survivors {
		r := &survivors[i]
		if r.norm > limit {
			break
		}
		if (sketch-r.sketch)&guards != guards {
			continue
		}
		for j, x := range s.kept[r.at:][:len(point)] {
			if x > point[j] {
				continue next
			}
		}
		return true
	}
	return false
}

package f4

import (
	"context"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/internal/work"
)

// sortColumns numbers the columns of the matrix by descending monomials.
func (s *skeleton) sortColumns(ctx context.Context) error {
	s.sorted = resize(s.sorted, s.columns.count)
	s.ranks = resize(s.ranks, s.columns.count)
	for i := range s.sorted {
		s.sorted[i] = uint32(i)
	}
	sorted := s.sorted
	if s.pivotsFirst {
		sorted = s.leadsToFront()
	}
	if err := s.sortDescending(ctx, sorted, s.ranks[:len(sorted)]); err != nil {
		return err
	}
	ranks := s.ranks
	for rank, column := range s.sorted {
		ranks[column] = uint32(rank)
	}
	for _, rows := range [][]row{s.matrix.upper, s.matrix.lower} {
		for i := range rows {
			rows[i].lead = ranks[rows[i].lead]
		}
	}
	return effort.For(ctx, (len(s.products)+pendingJob-1)/pendingJob, s.stored > pendingFrom, func(_ context.Context, _, job int) error {
		for _, p := range chunk(s.products, job, pendingJob) {
			columns := p.columns[p.from:]
			for j, column := range columns {
				columns[j] = ranks[column]
			}
		}
		return nil
	})
}

// leadsToFront moves the columns in which upper rows lead to the front of s.sorted, and returns them.
func (s *skeleton) leadsToFront() []uint32 {
	places := s.ranks
	copy(places, s.sorted)
	for i, u := range s.matrix.upper {
		at, other := places[u.lead], s.sorted[i]
		s.sorted[i], s.sorted[at], places[other] = u.lead, other, at
	}
	return s.sorted[:len(s.matrix.upper)]
}

// sortDescending sorts columns by their monomials. Many columns are sorted by
// radix, on just those bits that vary.
func (s *skeleton) sortDescending(ctx context.Context, columns, spare []uint32) error {
	t, flips := &s.columns, s.Flips()
	if len(columns) < radixFromColumns || flips == nil || t.width > radixMaxWords || len(columns) < t.count {
		return work.Sort(ctx, columns, func(a, b uint32) int { return s.Compare(t.at(b), t.at(a)) })
	}
	s.keys = resize(s.keys, len(columns))
	from, to := columns, spare
	for w := t.width - 1; w >= 0; {
		clear(s.keys)
		size := 0
		for ; w >= 0; w-- {
			var varying uint64
			for i := w; i < len(t.words); i += t.width {
				varying |= t.words[i] ^ t.words[w]
			}
			if size+bits.OnesCount64(varying) > 64 {
				break
			}
			gather(s.keys, uint(size), t.words[w:], t.width, ^flips[w], varying)
			size += bits.OnesCount64(varying)
		}
		for shift := 0; shift < size; shift += 8 {
			if err := distribute(ctx, to, from, s.keys, uint(shift)); err != nil {
				return err
			}
			from, to = to, from
		}
	}
	copy(columns, from)
	return nil
}

// gather puts the bits of words[i·stride] ^ flip that are under a mask side by side in keys[i], from
// a place up. A bit moves down by the number of zeros below it in the mask, one binary digit at a time.
func gather(keys []uint64, place uint, words []uint64, stride int, flip, mask uint64) {
	var moves [6]uint64
	for rest, to := mask, 0; rest != 0; rest, to = rest&(rest-1), to+1 {
		at := bits.TrailingZeros64(rest)
		for digit, distance := 0, at-to; distance != 0; digit, distance = digit+1, distance>>1 {
			if distance&1 == 1 {
				moves[digit] |= 1 << at
				at -= 1 << digit
			}
		}
	}
	for i := range keys {
		x := (words[i*stride] ^ flip) & mask
		x = x&^moves[0] | x&moves[0]>>1
		x = x&^moves[1] | x&moves[1]>>2
		x = x&^moves[2] | x&moves[2]>>4
		x = x&^moves[3] | x&moves[3]>>8
		x = x&^moves[4] | x&moves[4]>>16
		x = x&^moves[5] | x&moves[5]>>32
		keys[i] |= x << (place & 63)
	}
}

// distribute sorts stably by one byte of the keys, which are by column.
func distribute(ctx context.Context, to, from []uint32, keys []uint64, shift uint) error {
	var starts [256]uint32
	for _, key := range keys {
		starts[byte(key>>(shift&63))]++
	}
	var sum uint32
	for digit, count := range &starts {
		starts[digit] = sum
		sum += count
	}
	for chunk := range slices.Chunk(from, pollEntries) {
		for _, column := range chunk {
			digit := byte(keys[column] >> (shift & 63))
			to[starts[digit]] = column
			starts[digit]++
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

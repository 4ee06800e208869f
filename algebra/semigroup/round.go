package semigroup

import "context"

// lanes is the least number of classes that a round moves at once.
const lanes = 512

// round closes the table under adding a, and returns a bound on its entries.
//
// Adding a moves the classes in cycles, and the round robin walks each of them. To
// read memory in blocks, the cycles are cut into lanes, each from one of the first
// classes to the next such class that it meets. All lanes are walked side by side,
// and then the gains at their ends are carried on.
func (w classes) round(ctx context.Context, a int64) (top int64, err error) {
	m := int64(len(w))
	step := a % m
	cycles := gcd(num(m), num(step)).Int64()
	next := make([]int32, min(m, max(cycles, lanes)))
	width := int64(len(next))
	wrap := func(r int64) int64 { return r - m + m&((r-m)>>63) }

	for low, high, offset := int64(0), width, int64(0); low < high; {
		for lane := low; lane < high; {
			if err := ctx.Err(); err != nil {
				return 0, err
			}
			from := wrap(offset + lane)
			to := wrap(from + step)
			size := min(high-lane, m-from, m-to, pollEvery)
			top = max(top, relax(w[to:to+size], w[from:], a))
			lane += size
		}
		offset = wrap(offset + step)
		for ; low < high && wrap(offset+low) < width; low++ {
			next[low] = int32(wrap(offset + low))
		}
		for ; low < high && wrap(offset+high-1) < width; high-- {
			next[high-1] = int32(wrap(offset + high - 1))
		}
	}

	// Two turns pass the least entry of a cycle, and then all that follow it.
	steps := 0
	for first := range cycles {
		for lane, turns := first, 0; turns < 2; {
			for r := lane; ; {
				steps++
				if err := poll(ctx, steps); err != nil {
					return 0, err
				}
				value := w[r] + a
				if r = wrap(r + step); w[r] <= value {
					break
				}
				if w[r] = value; r < width {
					break
				}
			}
			if lane = int64(next[lane]); lane == first {
				turns++
			}
		}
	}
	return top, nil
}

// relax lowers each entry of to to that of from plus a, and returns the largest.
func relax(to, from []int64, a int64) (top int64) {
	from = from[:len(to)]
	for i, x := range from {
		to[i] = min(to[i], x+a)
		top = max(top, to[i])
	}
	return top
}

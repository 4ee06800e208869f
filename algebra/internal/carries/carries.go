// Package carries counts the natural solutions of A·x = b as one adds numbers on paper. It chooses
// the binary digits of all unknowns from the lowest up, and counts the choices that match the
// digits of b, apart for each vector of carries. The carries are no larger than the sums of the rows.
package carries

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A state is a vector of carries in one word, with the number of ways to reach it.
type state struct {
	carries int64
	ways    exact.Int
}

// A lane is where the word holds the carry of one row.
type lane struct {
	shift      int
	mask, bias int64 // the bias is even, and keeps the lane from being negative
	last       int   // the last column that adds to it
	grows      bool  // whether no column takes from it
}

type counter struct {
	lanes         []lane
	rest          lattice.Vector // the digits of b that are still to match
	states, spare []state        // by ascending word
	spend         effort.Meter
}

const (
	wordBits      = 62
	costOfState   = 25
	bytesPerState = 100
)

// Count needs a grading of the rows that is positive on every column. An entry of upper that is not
// nil bounds an unknown. It fails with effort.ErrRetired if the carries do not fit a word.
func Count(ctx context.Context, a lattice.Matrix, b, upper, grading lattice.Vector) (*big.Int, error) {
	degree, columns, digits := grading.Dot(b), a.Transpose(), 0
	if degree.Sign() < 0 {
		return new(big.Int), nil
	}
	// The solutions past a bound are those of a smaller right-hand side, and are subtracted.
	var excesses lattice.Matrix
	for j, column := range columns {
		most := new(big.Int).Quo(degree, grading.Dot(column))
		if digits = max(digits, most.BitLen()); j < len(upper) && upper[j] != nil && upper[j].Cmp(most) < 0 {
			excesses = append(excesses, column.AddMultiple(upper[j], column))
		}
	}
	c := counter{rest: b.Clone(), spend: effort.Of(ctx)}
	if !c.layOut(a, excesses) {
		return nil, effort.ErrRetired
	}
	origin := c.pack(func(i int) int64 { return c.lanes[i].bias })
	c.states = []state{{origin, exact.Word(1)}}
	for _, excess := range excesses {
		if err := c.choose(ctx, excess, -1, -1); err != nil {
			return nil, err
		}
	}
	for digit := range digits {
		for j, column := range columns {
			if err := c.choose(ctx, column, 1, j); err != nil {
				return nil, err
			}
		}
		matched := c.pack(func(i int) int64 { return int64(c.rest[i].Bit(0)) })
		for k := range c.states {
			c.states[k].carries = (c.states[k].carries-matched)/2 + origin/2
		}
		for _, r := range c.rest {
			r.Rsh(r, 1)
		}
		work.Progress(ctx, "binary digit %d of %d: %d carries", digit+1, digits, len(c.states))
	}
	return c.matches(), nil
}

// matches returns the ways whose carries are what is left of b.
func (c *counter) matches() *big.Int {
next:
	for _, s := range c.states {
		for i, l := range c.lanes {
			if s.carries>>l.shift&l.mask-l.bias != exact.Wide(c.rest[i]).Clamp() {
				continue next
			}
		}
		return new(big.Int).Set(s.ways.Big())
	}
	return new(big.Int)
}

func (c *counter) layOut(a, excesses lattice.Matrix) (fits bool) {
	shift := 0
	for i, row := range a {
		l := lane{shift: shift}
		low, high := big.NewInt(2), new(big.Int)
		for j, x := range slices.Concat(row, row, excesses.Column(i)) {
			if x.Sign() < 0 {
				low.Sub(low, x)
			} else {
				high.Add(high, x)
			}
			if x.Sign() != 0 && j < len(row) {
				l.last = j
			}
		}
		l.grows = row.IsNonNegative()
		low.Add(low, big.NewInt(int64(low.Bit(0))))
		width := high.Add(high, low).BitLen()
		if shift += width; shift > wordBits {
			return false
		}
		l.mask, l.bias = 1<<width-1, low.Int64()
		c.lanes = append(c.lanes, l)
	}
	return true
}

func (c *counter) pack(entry func(row int) int64) (word int64) {
	for i, l := range c.lanes {
		word += entry(i) << l.shift
	}
	return word
}

// choose lets each state add a column or not, with a sign for the ways that do. It drops the
// states that have outgrown b, and those that miss its digit in a row whose last column is j.
func (c *counter) choose(ctx context.Context, column lattice.Vector, sign, j int) error {
	if err := cmp.Or(work.ReserveList(ctx, "the table of carries", 2*float64(len(c.states)), bytesPerState),
		c.spend(int64(len(c.states)+len(c.lanes))*costOfState*c.length())); err != nil {
		return err
	}
	type ceiling struct{ mask, most int64 }
	var ceilings []ceiling
	var finished, digits int64
	for i, l := range c.lanes {
		if most := exact.Wide(c.rest[i]).Clamp(); l.grows && column[i].Sign() > 0 && most < l.mask-l.bias {
			ceilings = append(ceilings, ceiling{l.mask << l.shift, (max(most, -1) + l.bias) << l.shift})
		}
		if l.last == j {
			finished, digits = finished|1<<l.shift, digits|int64(c.rest[i].Bit(0))<<l.shift
		}
	}
	step, old, merged := c.pack(func(i int) int64 { return column[i].Int64() }), c.states, c.spare[:0]
	for stay, move := 0, 0; stay < len(old) || move < len(old); {
		var s state
		var added exact.Int
		if move == len(old) || stay < len(old) && old[stay].carries <= old[move].carries+step {
			s = old[stay]
			stay++
		} else {
			s.carries = old[move].carries + step
		}
		if move < len(old) && old[move].carries+step == s.carries {
			added = old[move].ways
			move++
		}
		if s.carries&finished != digits || slices.ContainsFunc(ceilings, func(l ceiling) bool { return s.carries&l.mask > l.most }) {
			continue
		}
		if sign < 0 {
			added = added.Neg()
		}
		if s.ways.Sign() == 0 {
			s.ways = added
		} else if added.Sign() != 0 {
			s.ways = s.ways.Add(added)
		}
		if s.ways.Sign() != 0 {
			merged = append(merged, s)
		}
	}
	c.states, c.spare = merged, old
	return nil
}

// length tells how many times longer than with words the additions take.
func (c *counter) length() int64 {
	if len(c.states) > 0 {
		if _, short := c.states[len(c.states)/2].ways.Int64(); !short {
			return 4
		}
	}
	return 1
}

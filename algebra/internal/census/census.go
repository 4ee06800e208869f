// Package census counts and lists the numerical semigroups of a genus g.
//
// Fix the Frobenius number F and the low elements, those below F/2. Their mirror images
// F - l are gaps, and with the low gaps these make ⌊F/2⌋ + 1 gaps, whatever the low elements
// are. The sums of low elements are elements. The other numbers between F/2 and F are open:
// two of them add up to more than F, so the only rule is that an element plus a low element
// is one. The semigroups are thus the ways to choose the missing gaps as a downward closed
// set of open numbers. Where no rule is left to bind those, a binomial coefficient counts them.
//
// As in Bras-Amorós's unleaved tree (arXiv 2503.14664), a branch is cut as soon as the
// elements so far generate a semigroup with fewer than g gaps. So every branch reaches the genus.
package census

import (
	"context"
	"math"
	"math/bits"
	"sync"
)

// MaxGenus is the largest genus. Its minimal generators are below 3·80, and its count fits a word.
const MaxGenus = 80

// binomials holds the coefficients, or the largest word where they pass it. Those that
// are added up are at most the whole count.
var binomials = sync.OnceValue(func() *[MaxGenus + 1][MaxGenus + 1]uint64 {
	c := new([MaxGenus + 1][MaxGenus + 1]uint64)
	for n := range c {
		c[n][0] = 1
		for k := 1; k <= n; k++ {
			sum, carry := bits.Add64(c[n-1][k-1], c[n-1][k], 0)
			c[n][k] = sum | -carry
		}
	}
	return c
})

// A stem is the semigroups of the genus with one Frobenius number and one least low element,
// which is 0 if they have no positive one.
type stem struct{ genus, frobenius, first int }

// stems lists those of a positive genus.
func stems(genus int) (list []stem) {
	for f := 2*genus - 1; f >= genus; f-- {
		list = append(list, stem{genus, f, 0})
		for m := 2; 2*m < f; m++ {
			if f%m != 0 {
				list = append(list, stem{genus, f, m})
			}
		}
	}
	return list
}

// A piece is the semigroups with given low elements, and some open numbers decided. Bit i of
// open and gaps stands for half + i.
type piece struct {
	open, gaps narrow
	missing    int // how many of open are to be gaps
}

// A search goes through the pieces of a stem, in a fixed order.
type search struct {
	stem
	ctx   context.Context //nolint:containedctx // a search lives for one call
	half  int             // the first number above F/2
	limit uint64          // the most semigroups in a piece
	visit func(piece) bool

	low, mirror narrow // the low elements l, with 0, and the numbers F - l from half on
	bound       narrow // the numbers from half on that may have an open number above them
	patience    int    // the steps until the next poll
}

const stepsPerPoll = 1 << 14 // well under a millisecond

// alive reports whether the context lasts. Once it has ended, every call looks again.
func (s *search) alive() bool {
	s.patience--
	return s.patience > 0 || s.poll()
}

func (s *search) poll() bool {
	if s.ctx.Err() != nil {
		return false
	}
	s.patience = stepsPerPoll
	return true
}

// run reports whether it came to the end.
func (s *search) run() bool {
	s.half = s.frobenius/2 + 1
	if s.first == 0 {
		return s.grow(wide{1}, s.half)
	}
	s.bound = below(max(0, s.frobenius-s.first-s.half))
	return s.grow(wide{1}.closedUnder(s.first, s.frobenius), s.first+1)
}

// grow visits the low elements that generate sums, and then those with more generators from next on.
func (s *search) grow(sums wide, next int) bool {
	if sums.has(s.frobenius) {
		return true
	}
	s.low, s.mirror = sums.from(0).and(below(s.half)), narrow{}
	for rest := s.low; !rest.isEmpty(); rest = rest.withoutLeast() {
		s.mirror = s.mirror.or(single(s.frobenius - rest.least() - s.half))
	}
	whole := piece{open: below(s.frobenius - s.half).without(sums.from(s.half)).without(s.mirror), missing: s.genus - s.half}
	if whole.open.size() < whole.missing {
		return true
	}
	if !s.split(whole) {
		return false
	}
	for x := next; 2*x < s.frobenius; x++ {
		if !sums.has(x) && !sums.has(s.frobenius-x) && !s.grow(sums.closedUnder(x, s.frobenius), x+1) {
			return false
		}
	}
	return true
}

// split decides the least open numbers until each piece is within the limit.
func (s *search) split(p piece) bool {
	for ; p.open.size() >= p.missing; p.missing-- {
		if !s.alive() {
			return false
		}
		if binomials()[p.open.size()][p.missing] <= s.limit {
			return s.visit(p)
		}
		i := p.open.least()
		if !s.split(piece{p.open.without(s.low.shifted(i)), p.gaps, p.missing}) {
			return false
		}
		p.open, p.gaps = p.open.withoutLeast(), p.gaps.or(single(i))
	}
	return true
}

// A Shard is part Index of Count. Shards need not communicate: each goes through all pieces,
// which are few beside the semigroups, and keeps those that a hash of their place gives it.
type Shard struct{ Index, Count int }

// limit keeps the pieces small enough for the shards to be even.
func (shard Shard) limit(genus int) uint64 {
	const (
		piecesEach = 256     // at least, so that chance moves a shard by a few percent
		finest     = 1 << 12 // more shards get no smaller pieces, since each must go through all
	)
	if shard.Count == 1 {
		return math.MaxUint64
	}
	// Fibonacci's numbers grow as the counts do, and unlike floats are the same on every machine.
	var a, b uint64 = 1, 2
	for range genus {
		a, b = b, a+b
	}
	return max(1, a/(piecesEach*uint64(min(shard.Count, finest))))
}

// owns reports whether the shard has the piece with that number in the stem.
func (shard Shard) owns(s stem, number uint64) bool {
	x := (number<<16 | uint64(s.frobenius<<8|s.first)) * 0x9e3779b97f4a7c15
	x = (x ^ x>>32) * 0xd6e8feb86659fd93
	owner, _ := bits.Mul64((x^x>>32)*0xd6e8feb86659fd93, uint64(shard.Count))
	return owner == uint64(shard.Index)
}

// newSearch returns a search that passes the shard's pieces to visit.
func newSearch(ctx context.Context, of stem, shard Shard, visit func(*search, piece) bool) *search {
	s := &search{stem: of, ctx: ctx, limit: shard.limit(of.genus)}
	var number uint64
	s.visit = func(p piece) bool {
		number++
		return !shard.owns(of, number) || visit(s, p)
	}
	return s
}

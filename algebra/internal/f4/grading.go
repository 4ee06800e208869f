package f4

import (
	"cmp"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Minors, binomials and the like are homogeneous for many gradings. Pairs of different
// multidegrees then share no column, and small matrices that stay in the cache do the work of
// one large one. Any split of the pairs is correct, so all that is here bears on speed alone.

// finestGrading returns weights modulo 2^64 for which fs are homogeneous, and which tell most
// multidegrees apart. It is nil if there is at most one grading.
func finestGrading(fs []*poly.Poly, n int) []uint64 {
	if n > gradingMaxVariables {
		return nil
	}
	gradings, w := make([][]uint64, n), make([]uint64, n)
	for v := range gradings {
		gradings[v] = make([]uint64, n)
		gradings[v][v] = 1
	}
	blend := func() {
		clear(w)
		var c uint64
		for i, g := range gradings {
			c = mix(c, uint64(i+1))
			for v := range w {
				w[v] += c * g[v]
			}
		}
	}
	blend()
	for _, f := range fs {
		lead := f.LeadingMonomial()
		for _, m := range f.Terms() {
			if weigh(w, m) == weigh(w, lead) {
				continue
			}
			if gradings = equalize(gradings, m, lead); len(gradings) < 2 {
				return nil
			}
			blend()
		}
	}
	return w
}

func weigh(w []uint64, exponents []uint32) (degree uint64) {
	for v, x := range w {
		degree += x * uint64(exponents[v])
	}
	return degree
}

// equalize returns one grading less, for all of which a and b have the same degree.
func equalize(gradings [][]uint64, a, b poly.Monomial) [][]uint64 {
	gap := func(g []uint64) uint64 { return weigh(g, a) - weigh(g, b) }
	best := 0
	for i, g := range gradings {
		if bits.TrailingZeros64(gap(g)) < bits.TrailingZeros64(gap(gradings[best])) {
			best = i
		}
	}
	pivot := gradings[best]
	gradings = slices.Delete(gradings, best, best+1)
	twos := bits.TrailingZeros64(gap(pivot))
	for _, g := range gradings {
		if c, d := gap(g)>>twos, gap(pivot)>>twos; c != 0 {
			for v := range g {
				g[v] = d*g[v] - c*pivot[v]
			}
		}
	}
	return gradings
}

// A classed pair waits with the others of its degree.
type classed struct {
	pair
	class uint64
}

// split puts off the pairs, which are sorted by lcm, if they are worth several matrices.
func (s *skeleton) split(pairs []pair) bool {
	size := 0
	for _, p := range pairs {
		size += s.pairSize(p)
	}
	if s.grading == nil || size < 2*batchEntries {
		return false
	}
	w := s.grading()
	if w == nil {
		return false
	}
	for _, p := range pairs {
		packed.Unpack(s.Layout, s.exponents, s.monomials.at(p.lcm))
		s.deferred = append(s.deferred, classed{p, weigh(w, s.exponents)})
	}
	slices.SortStableFunc(s.deferred, func(p, q classed) int { return cmp.Compare(p.class, q.class) })
	s.tested = false
	return true
}

func (s *skeleton) pairSize(p pair) int { return 2 + len(s.tail(p.first)) + len(s.tail(p.second)) }

// takeDeferred removes the pairs of some multidegrees. Those with one lcm are neighbours.
func (s *skeleton) takeDeferred() (batch []classed) {
	n := 1
	for size := s.pairSize(s.deferred[0].pair); n < len(s.deferred) && (size < batchEntries || s.deferred[n].class == s.deferred[n-1].class); n++ {
		size += s.pairSize(s.deferred[n].pair)
	}
	batch, s.deferred = s.deferred[:n], s.deferred[n:]
	return batch
}

func pairsOf(batch []classed) []pair {
	pairs := make([]pair, len(batch))
	for i, p := range batch {
		pairs[i] = p.pair
	}
	return pairs
}

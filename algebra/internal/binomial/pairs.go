package binomial

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// The pairs of a new element g that matter are those that give the minimal
// generators of the monomial ideal (earlier heads) : (head of g).

// A colon is the monomial (head of partner) : (head of g), as a run of factors.
type colon struct {
	mask     mask
	partner  int32
	from, to int32
}

// A factor says that the partner's exponent of a variable, which is larger than
// that of g, is the given one.
type factor struct {
	variable int
	exponent int64
}

func (s *wordStore) pairs(worker, i int, retiredBy []int) (jobs []job) {
	w := &s.scratch[worker]
	w.colons, w.factors = w.colons[:0], w.factors[:0]
	g, own := s.vectors[i][:s.n], s.masks[i]
	for j, m := range s.masks[:i] {
		if k := retiredBy[j]; k > 0 && k < i || w.covers(m, s.vectors[j]) {
			continue
		}
		w.add(j, m.minus(own), s.vectors[j], g, s.vectors)
	}
	for _, c := range w.colons {
		if h := s.vectors[c.partner]; s.needed(s.vectors[i], h) {
			w.row = w.row[:0]
			for j, x := range g {
				w.row = append(w.row, max(x, h[j]))
			}
			jobs = append(jobs, job{degree: exact.Words(w.row).Dot(s.degree), i: int32(i), j: c.partner, kind: pair})
		}
	}
	return jobs
}

// covers reports whether a known colon divides that of h, and moves it forward.
func (w *scratch) covers(m mask, h []int64) bool {
	for k := range w.colons {
		if c := &w.colons[k]; c.mask.within(m) && w.divides(c, h) {
			w.colons[k], w.colons[k/2] = w.colons[k/2], w.colons[k]
			return true
		}
	}
	return false
}

func (w *scratch) divides(c *colon, h []int64) bool {
	for _, f := range w.factors[c.from:c.to] {
		if h[f.variable] < f.exponent {
			return false
		}
	}
	return true
}

// add takes in the colon of h, and drops the ones that it divides.
func (w *scratch) add(partner int, m mask, h, g []int64, heads [][]int64) {
	c := colon{mask: m, partner: int32(partner), from: int32(len(w.factors))}
	for j, x := range g {
		if h[j] > x {
			w.factors = append(w.factors, factor{j, h[j]})
		}
	}
	c.to = int32(len(w.factors))
	w.colons = append(slices.DeleteFunc(w.colons, func(d colon) bool {
		return m.within(d.mask) && w.divides(&c, heads[d.partner])
	}), c)
}

// needed is false for coprime heads, and for tails whose common factor would
// drop the S-binomial.
func (s *wordStore) needed(f, g []int64) (overlap bool) {
	for j := range s.n {
		if s.saturated && min(f[s.n+j], g[s.n+j]) > 0 && s.graded[j] {
			return false
		}
		overlap = overlap || min(f[j], g[j]) > 0
	}
	return overlap
}

func (s *wordStore) chained(i, j, k int) bool {
	f, g, h := s.vectors[i], s.vectors[j], s.vectors[k]
	smaller, proper := false, false
	for v := range s.n {
		smaller = smaller || f[v] > max(g[v], h[v])
		proper = proper || g[v] > f[v]
	}
	return smaller && proper
}

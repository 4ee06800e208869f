package binomial

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// The pairs of a new element g that matter are those that give the minimal
// generators of the monomial ideal (earlier heads) : (head of g).

// A colon is the monomial (head of partner) : (head of g), as a run of those
// factors of the partner's head that are larger than g's.
type colon struct {
	mask     mask
	partner  int32
	from, to int32 // leaves out the factors that the mask tests exactly
}

// A sieve keeps the minimal ones of the colons that it is offered.
type sieve struct {
	*index
	g       int
	colons  []colon
	factors []factor
	powers  mask // each bit alone shows a multiple of a colon that is a power of a variable
}

func (s *wordStore) pairs(ctx context.Context, worker, i int, retiredBy []int) (jobs []job) {
	w := &s.scratch[worker]
	sv := &w.sieve
	*sv = sieve{index: s.index, g: i, colons: sv.colons[:0], factors: sv.factors[:0]}
	// A coprime partner needs no pair, and its colon, a whole head, divides no other.
	offer := func(j int) {
		if k := retiredBy[j]; (k == 0 || k >= i) && s.heads.meet(i, j) && ctx.Err() == nil {
			sv.offer(j)
		}
	}
	// The smallest colons go first, since they sift out nearly all the others.
	own := s.masks[i]
	for j, m := range s.masks[:i] {
		if m.minus(own).count() <= 1 && !m.meets(sv.powers) {
			offer(j)
		}
	}
	for j, m := range s.masks[:i] {
		if !m.meets(sv.powers) && m.minus(own).count() > 1 {
			offer(j)
		}
	}
	for _, c := range sv.colons {
		// A common factor of the tails would drop the S-binomial.
		if s.saturated && s.tails.meet(i, int(c.partner)) {
			continue
		}
		w.row = append(w.row[:0], s.vectors[i][:s.n]...)
		for j, x := range s.vectors[c.partner][:s.n] {
			w.row[j] = max(w.row[j], x)
		}
		jobs = append(jobs, job{degree: exact.Words(w.row).Dot(s.degree), i: int32(i), j: c.partner, kind: pair})
	}
	return jobs
}

func (s *sieve) offer(partner int) {
	m := s.masks[partner]
	for k := range s.colons {
		if c := &s.colons[k]; c.mask.within(m) && s.divides(c, partner) {
			s.colons[k], s.colons[k/2] = s.colons[k/2], s.colons[k] // it may well divide the next too
			return
		}
	}
	c, kept := s.colon(partner), 0
	for _, d := range s.colons {
		if !c.mask.within(d.mask) || !s.divides(&c, int(d.partner)) {
			s.colons[kept] = d
			kept++
		}
	}
	s.colons = append(s.colons[:kept], c)
}

// divides finishes the test that the masks began.
func (s *sieve) divides(c *colon, partner int) bool {
	for _, f := range s.factors[c.from:c.to] {
		if s.vectors[partner][f.variable] < f.exponent {
			return false
		}
	}
	return true
}

func (s *sieve) colon(partner int) colon {
	c := colon{mask: s.masks[partner].minus(s.masks[s.g]), partner: int32(partner), from: int32(len(s.factors))}
	h, variables := s.vectors[partner], 0
	var last mask
	for j, x := range s.vectors[s.g][:s.n] {
		if h[j] <= x {
			continue
		}
		variables++
		if last = s.rulers.test(j, h[j]); last == (mask{}) {
			s.factors = append(s.factors, factor{j, h[j]})
		}
	}
	if variables == 1 {
		s.powers = s.powers.or(last)
	}
	c.to = int32(len(s.factors))
	return c
}

// supports holds a set of variables for each element.
type supports struct {
	width int // words for each set
	words []uint64
}

func (s *supports) add(n int, has func(variable int) bool) {
	s.width = (n + 63) / 64
	from := len(s.words)
	s.words = append(s.words, make([]uint64, s.width)...)
	for j := range n {
		if has(j) {
			s.words[from+j/64] |= 1 << (j % 64)
		}
	}
}

func (s *supports) meet(i, j int) bool {
	for k := range s.width {
		if s.words[i*s.width+k]&s.words[j*s.width+k] != 0 {
			return true
		}
	}
	return false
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

package mora

import (
	"cmp"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A pair is an S-process that waits, or a generator.
type pair struct {
	i, j  int // elements; for a generator, j is -1 and i its number
	lcm   id
	ecart int64 // the sugar is the degree of the lcm plus this
}

func (e *engine[C]) sugar(p pair) int64 { return e.degrees[p.lcm] + p.ecart }

// nextPair removes and returns the pair to treat first.
func (e *engine[C]) nextPair() pair {
	if !e.sorted {
		slices.SortStableFunc(e.pairs, func(q, p pair) int {
			if e.method == truncation {
				return cmp.Or(cmp.Compare(e.degrees[p.lcm], e.degrees[q.lcm]), e.compare(p.lcm, q.lcm))
			}
			return cmp.Or(cmp.Compare(e.sugar(p), e.sugar(q)), -e.compare(p.lcm, q.lcm))
		})
		e.sorted = true
		e.spend(sortCost * len(e.pairs))
	}
	p := e.pairs[len(e.pairs)-1]
	e.pairs = e.pairs[:len(e.pairs)-1]
	return p
}

// height is the power of the homogenising variable in a leading monomial. Only
// Lazard's method lets it count in divisibility.
func (e *engine[C]) height(ecart int64) int64 {
	if e.method == lazard {
		return ecart
	}
	return 0
}

// pairUp adds the pairs of the newest element that the criteria of Gebauer and
// Möller do not settle, and drops the old pairs that it settles.
func (e *engine[C]) pairUp() {
	k := len(e.elements) - 1
	h := e.elements[k]
	e.pairs = slices.DeleteFunc(e.pairs, func(p pair) bool { return e.chained(p, h) })
	type candidate struct {
		i              int
		lcm            poly.Monomial
		degree, height int64
		coprime        int // 0 if so, to come first
	}
	candidates := make([]candidate, 0, len(e.partners))
	for _, i := range e.partners {
		g := e.elements[i]
		c := candidate{i: i, lcm: g.lead.LCM(h.lead), height: e.height(max(g.ecart, h.ecart)), coprime: 1}
		if c.degree = c.lcm.Degree() + c.height; g.lead.Coprime(h.lead) {
			c.coprime = 0
		}
		candidates = append(candidates, c)
	}
	slices.SortStableFunc(candidates, func(a, b candidate) int {
		return cmp.Or(cmp.Compare(a.degree, b.degree), a.coprime-b.coprime, cmp.Compare(e.elements[a.i].ecart, e.elements[b.i].ecart))
	})
	var kept []candidate
	for _, c := range candidates {
		if slices.ContainsFunc(kept, func(d candidate) bool { return d.height <= c.height && d.lcm.Divides(c.lcm) }) {
			continue
		}
		kept = append(kept, c)
		if g := e.elements[c.i]; c.coprime != 0 && len(g.row)+len(h.row) > 2 {
			e.addPair(pair{c.i, k, e.intern(c.lcm), max(g.ecart, h.ecart)})
		}
	}
	e.spend(chainCost*len(e.pairs) + len(candidates)*(candidateCost+len(kept)))
}

func (e *engine[C]) addPair(p pair) { e.pairs, e.sorted = append(e.pairs, p), false }

// chained reports whether the pairs of h with the two members of p make p superfluous.
func (e *engine[C]) chained(p pair, h *element[C]) bool {
	lcm := e.monomial(p.lcm)
	if p.j < 0 || e.height(h.ecart) > e.height(p.ecart) || !h.lead.Divides(lcm) {
		return false
	}
	smaller := func(g *element[C]) bool {
		for v, x := range lcm {
			if max(g.lead[v], h.lead[v]) < x {
				return true
			}
		}
		return e.height(max(g.ecart, h.ecart)) < e.height(p.ecart)
	}
	return smaller(e.elements[p.i]) && smaller(e.elements[p.j])
}

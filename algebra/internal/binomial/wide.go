package binomial

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// A wideStore is the store for entries of any size. It has no index.
type wideStore struct {
	shape
	elements []wideRow
	retired  []bool
}

type wideRow struct{ head, tail, riders lattice.Vector }

func (s *wideStore) unpack(row exact.Vector) wideRow {
	v := row.Big()
	return wideRow{v[:s.n], v[s.n : 2*s.n], v[2*s.n:]}
}

func (f wideRow) pack() exact.Vector { return exact.FromBig(slices.Concat(f.head, f.tail, f.riders)) }

func (f wideRow) negated() wideRow { return wideRow{f.tail, f.head, f.riders.Neg()} }

func (s *wideStore) insert(ctx context.Context, row exact.Vector) error {
	s.elements, s.retired = append(s.elements, s.unpack(row)), append(s.retired, false)
	return ctx.Err()
}

func (s *wideStore) retire() (retired []int) {
	last := len(s.elements) - 1
	for i, g := range s.elements[:last] {
		if !s.retired[i] && divides(s.elements[last].head, g.head) {
			s.retired[i] = true
			retired = append(retired, i)
		}
	}
	return retired
}

func (s *wideStore) reduce(ctx context.Context, _ int, j job) (exact.Vector, bool, error) {
	var f wideRow
	if j.row != nil {
		f = s.unpack(*j.row)
	} else {
		g, h := s.elements[j.i], s.elements[j.j]
		m := lcm(g.head, h.head)
		f = wideRow{m.Sub(h.head).Add(h.tail), m.Sub(g.head).Add(g.tail), g.riders.Sub(h.riders)}
	}
	for ctx.Err() == nil {
		if !s.cancel(&f) || f.head.Equal(f.tail) {
			return exact.Vector{}, false, nil
		}
		if !s.leads(f) {
			f = f.negated()
		}
		if opposite := f.negated(); !s.rewrite(&f) {
			if !s.rewrite(&opposite) {
				return f.pack(), true, nil
			}
			f = opposite
		}
	}
	return exact.Vector{}, false, ctx.Err()
}

func (s *wideStore) reduceTail(ctx context.Context, i int) (exact.Vector, error) {
	f := s.elements[i].negated()
	for ctx.Err() == nil && s.rewrite(&f) {
		continue
	}
	return f.negated().pack(), ctx.Err()
}

func (s *wideStore) normalForm(ctx context.Context, m lattice.Vector) (lattice.Vector, error) {
	f := wideRow{head: m}
	for s.rewrite(&f) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return f.head, nil
}

// rewrite reduces the head of f by one element, as often as it can, if one divides it.
func (s *wideStore) rewrite(f *wideRow) bool {
	for i, g := range s.elements {
		if s.retired[i] || !divides(g.head, f.head) {
			continue
		}
		loss := g.head.Sub(g.tail)
		var more *big.Int
		for j, room := range f.head.Sub(g.head) {
			if loss[j].Sign() > 0 {
				if room.Quo(room, loss[j]); more == nil || room.Cmp(more) < 0 {
					more = room
				}
			}
		}
		minusTimes := new(big.Int).Not(more)
		f.head, f.riders = f.head.AddMultiple(minusTimes, loss), f.riders.AddMultiple(minusTimes, g.riders)
		return true
	}
	return false
}

func (s *wideStore) cancel(f *wideRow) bool {
	if !s.saturated {
		return true
	}
	for j, x := range f.head {
		if s.graded[j] && x.Sign() > 0 && f.tail[j].Sign() > 0 {
			return false
		}
	}
	f.head, f.tail = f.head.Sub(f.tail).Parts()
	return true
}

func (s *wideStore) leads(f wideRow) bool {
	rank := concat(exact.FromBig(f.riders[:s.weights]), s.tieBreak(exact.FromBig(f.head.Sub(f.tail))))
	return exact.Compare(rank, exact.Zero(rank.Len())) > 0
}

func (s *wideStore) pairs(ctx context.Context, _, i int, retiredBy []int) (jobs []job) {
	type partner struct {
		j   int
		lcm lattice.Vector
	}
	var least []partner
	for j, h := range s.elements[:i] {
		if k := retiredBy[j]; k > 0 && k < i || ctx.Err() != nil {
			continue
		}
		m := lcm(s.elements[i].head, h.head)
		if !slices.ContainsFunc(least, func(p partner) bool { return divides(p.lcm, m) }) {
			least = append(slices.DeleteFunc(least, func(p partner) bool { return divides(m, p.lcm) }), partner{j, m})
		}
	}
	for _, p := range least {
		if s.elements[i].head.Dot(s.elements[p.j].head).Sign() > 0 {
			jobs = append(jobs, job{degree: exact.FromBig(p.lcm).Dot(s.degree), i: int32(i), j: int32(p.j), kind: pair})
		}
	}
	return jobs
}

func (s *wideStore) chained(i, j, k int) bool {
	f, g, h := s.elements[i].head, s.elements[j].head, s.elements[k].head
	return !divides(f, lcm(g, h)) && !divides(g, f)
}

func divides(a, b lattice.Vector) bool {
	for j, x := range a {
		if x.Cmp(b[j]) > 0 {
			return false
		}
	}
	return true
}

func lcm(a, b lattice.Vector) lattice.Vector {
	m := slices.Clone(a)
	for j, x := range b {
		if x.Cmp(m[j]) > 0 {
			m[j] = x
		}
	}
	return m
}

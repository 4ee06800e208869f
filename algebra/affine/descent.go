package affine

import (
	"context"
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

const (
	// descentBits and descentDepth keep every difference within a word.
	descentBits  = 50
	descentDepth = 64
	// A descent among r generators gives up after descentEffort·r³ steps, about the cost
	// of reducing their lattice. Past descentRank the budget grows only as r², so that a
	// failed descent stays bearable.
	descentEffort = 8
	descentRank   = 1000
)

// A descent decides membership for small elements by subtracting generators. With
// many generators that is far quicker than a search of their lattice of relations.
type descent struct {
	grading    lattice.Vector
	generators [][]int64 // each with its weight in front; nil if a descent does not apply
	moduli     []int64
	signs      []int64 // the sign that no generator goes against in each place, or 0
	lightest   int64
}

func small(v lattice.Vector) (words []int64, ok bool) {
	if slices.ContainsFunc(v, func(c *big.Int) bool { return c.BitLen() > descentBits }) {
		return nil, false
	}
	return v.Int64s()
}

func (d *descent) weighted(m lattice.Vector) ([]int64, bool) {
	return small(append(lattice.Vector{d.grading.Dot(m)}, m...))
}

func (s *Semigroup) newDescent(ctx context.Context) (*descent, error) {
	r, err := s.recede(ctx)
	if err != nil {
		return nil, err
	}
	moduli, ok := small(append(lattice.Zero(1), s.Moduli()...))
	if !ok || r.Ray != nil {
		return &descent{}, nil
	}
	d := &descent{grading: r.Grading, moduli: moduli, signs: make([]int64, len(moduli)), lightest: 1 << descentBits}
	for _, g := range s.generators {
		words, ok := d.weighted(s.reduce(g))
		if !ok {
			return &descent{}, nil
		}
		d.generators, d.lightest = append(d.generators, words), min(d.lightest, words[0])
	}
	for i := range d.signs {
		for _, sign := range []int64{-1, 1} {
			if !slices.ContainsFunc(d.generators, func(g []int64) bool { return sign*g[i] < 0 }) {
				d.signs[i] = sign
			}
		}
	}
	return d, nil
}

// factor returns a factorization or nil, unless it runs out of steps undecided.
func (d *descent) factor(ctx context.Context, m lattice.Vector) (x lattice.Vector, decided bool) {
	if d.generators == nil {
		return nil, false
	}
	words, ok := d.weighted(m)
	if !ok || words[0] > descentDepth*d.lightest {
		return nil, false
	}
	r := len(d.generators)
	w := walk{descent: d, ctx: ctx, steps: descentEffort * r * r * min(r, descentRank), counts: make([]int64, r), failed: map[string]bool{}}
	if w.reach(words) {
		return lattice.NewVector(w.counts...), true
	}
	return nil, w.steps > 0
}

type walk struct {
	*descent
	ctx    context.Context
	steps  int
	counts []int64
	failed map[string]bool
	key    []byte
}

// reach reports whether m is an element, and if so counts its summands.
func (w *walk) reach(m []int64) bool {
	if m[0] < w.lightest {
		return !slices.ContainsFunc(m, func(c int64) bool { return c != 0 })
	}
	w.key = w.key[:0]
	for _, c := range m {
		w.key = binary.AppendVarint(w.key, c)
	}
	if w.ctx.Err() != nil {
		w.steps = 0
	}
	if w.steps <= 0 || w.failed[string(w.key)] {
		return false
	}
	w.failed[string(w.key)] = true
	w.steps -= len(w.generators)
	rest := make([]int64, len(m))
next:
	for j, g := range slices.Backward(w.generators) {
		for i, c := range m {
			if rest[i] = c - g[i]; rest[i] < 0 {
				rest[i] += w.moduli[i]
			}
			if rest[i]*w.signs[i] < 0 {
				continue next
			}
		}
		if w.reach(rest) {
			w.counts[j]++
			return true
		}
	}
	return false
}

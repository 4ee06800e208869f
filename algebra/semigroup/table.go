package semigroup

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// maxTable is the largest multiplicity whose Apéry set is tabulated.
	maxTable = 1 << 29
	// unreached marks a class with no element yet. Every true entry of a table
	// in words is smaller, and adding a generator to it cannot overflow.
	unreached = 1 << 62
)

// A table holds the least element in each class modulo the multiplicity.
type table struct {
	words classes    // the entries, if they are sure to fit
	wide  []*big.Int // the entries otherwise
	max   *big.Int
}

// classes is a table in machine words, modulo its length.
type classes []int64

func (w classes) contains(n int64) bool { return n >= 0 && w[n%int64(len(w))] <= n }

func (t *table) size() int { return len(t.words) + len(t.wide) }

func (t *table) at(r int) *big.Int {
	if t.words != nil {
		return shared(t.words[r])
	}
	return t.wide[r]
}

// least returns the least element that is congruent to n.
func (t *table) least(n *big.Int) *big.Int { return t.at(int(mod(n, num(t.size())).Int64())) }

func (t *table) contains(n *big.Int) bool {
	if t.words != nil && n.IsInt64() {
		return t.words.contains(n.Int64())
	}
	return !less(n, t.least(n))
}

func (t *table) sum() *big.Int {
	var high, low, carry uint64
	for _, w := range t.words {
		low, carry = bits.Add64(low, uint64(w), 0)
		high += carry
	}
	total := new(big.Int).SetUint64(high)
	total.Lsh(total, 64).Add(total, new(big.Int).SetUint64(low))
	return total.Add(total, sum(t.wide))
}

// residues returns the table of s, which must have gcd 1.
func (s *Numerical) residues(ctx context.Context) (*table, error) {
	if err := s.needCofinite(); err != nil {
		return nil, err
	}
	return s.table.Get(ctx, func(ctx context.Context) (*table, error) {
		t, _, err := newTable(ctx, s.gens)
		return t, err
	})
}

// classes returns the table in words, for a computation that has no wider form.
func (s *Numerical) classes(ctx context.Context, what string) (classes, error) {
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	if t.words == nil {
		return nil, work.Limit(what, "2^62 for the product of the least and the largest generator")
	}
	return t.words, nil
}

func tabulable(gens []*big.Int) bool { return !less(num(maxTable), gens[0]) }

// fitsWords reports whether the table is below unreached. An entry is a sum of
// fewer generators than the multiplicity.
func fitsWords(gens []*big.Int) bool { return mul(gens[0], gens[len(gens)-1]).BitLen() <= 62 }

// newTable runs the round robin of Böcker and Lipták on ascending generators
// with gcd 1. It also returns the minimal generators.
func newTable(ctx context.Context, gens []*big.Int) (*table, []*big.Int, error) {
	what := "the Apéry set of the multiplicity " + brief(gens[0])
	if !tabulable(gens) {
		return nil, nil, work.Limit(what, "%d entries", maxTable)
	}
	build, each := newWordTable, 8.0
	if !fitsWords(gens) {
		build, each = newWideTable, bytesOf(gens[len(gens)-1])+32
	}
	if err := work.Reserve(ctx, what, approx(gens[0])*each); err != nil {
		return nil, nil, err
	}
	return build(ctx, gens)
}

func newClasses(ctx context.Context, m int64) (classes, error) {
	w, err := work.Make[int64](ctx, int(m))
	if err != nil {
		return nil, err
	}
	for r := int64(1); r < m; r++ {
		if err := poll(ctx, r); err != nil {
			return nil, err
		}
		w[r] = unreached
	}
	return w, nil
}

// newWordTable puts off the round of a generator until a sum with it can matter.
// With many generators close together, most rounds never run.
func newWordTable(ctx context.Context, gens []*big.Int) (*table, []*big.Int, error) {
	m := gens[0].Int64()
	w, err := newClasses(ctx, m)
	if err != nil {
		return nil, nil, err
	}
	kept, done, top := gens[:1:1], 1, int64(unreached)
	// settle makes the table right for all numbers up to bound.
	settle := func(bound int64) error {
		for ; done < len(kept) && kept[done].Int64()+kept[1].Int64() <= min(bound, top); done++ {
			work.Progress(ctx, "Apéry set: generator %d of %d", done+1, len(gens))
			if top, err = w.round(ctx, kept[done].Int64()); err != nil {
				return err
			}
		}
		return nil
	}
	for _, a := range gens[1:] {
		n := a.Int64()
		if err := settle(n); err != nil {
			return nil, nil, err
		}
		if w[n%m] > n {
			w[n%m] = n
			kept = append(kept, a)
		}
	}
	if err := settle(unreached); err != nil {
		return nil, nil, err
	}
	return &table{words: w, max: num(slices.Max(w))}, kept, nil
}

func newWideTable(ctx context.Context, gens []*big.Int) (*table, []*big.Int, error) {
	m := int(gens[0].Int64())
	w := make([]*big.Int, m)
	w[0] = zero
	kept := gens[:1:1]
	for _, a := range gens[1:] {
		step := int(mod(a, gens[0]).Int64())
		if w[step] != nil && !less(a, w[step]) {
			continue
		}
		kept = append(kept, a)
		if err := wideRound(ctx, w, a, step); err != nil {
			return nil, nil, err
		}
	}
	return &table{wide: w, max: slices.MaxFunc(w, (*big.Int).Cmp)}, kept, nil
}

// wideRound is round on big integers, where nil marks a class not reached. One turn
// from the least entry settles a cycle.
func wideRound(ctx context.Context, w []*big.Int, a *big.Int, step int) error {
	m := len(w)
	cycles := int(gcd(num(m), num(step)).Int64())
	next := new(big.Int)
	for first := range cycles {
		r := first
		for i := first; i < m; i += cycles {
			if w[i] != nil && (w[r] == nil || less(w[i], w[r])) {
				r = i
			}
		}
		for i := 0; w[r] != nil && i < m/cycles-1; i++ {
			if err := poll(ctx, i); err != nil {
				return err
			}
			next.Add(w[r], a)
			if r = (r + step) % m; w[r] == nil || less(next, w[r]) {
				w[r], next = next, new(big.Int)
			}
		}
	}
	return nil
}

// maximal returns the entries to which no generator can be added within the table.
func (t *table) maximal(ctx context.Context, gens []*big.Int) ([]*big.Int, error) {
	m := t.size()
	steps, words := make([]int, len(gens)), toWords(gens)
	for i, a := range gens {
		if t.words != nil {
			steps[i] = int(words[i] % int64(m))
		} else {
			steps[i] = int(mod(a, gens[0]).Int64())
		}
	}
	extends := func(r, i int) bool {
		next := r + steps[i]
		if next >= m {
			next -= m
		}
		if t.words != nil {
			return t.words[r]+words[i] == t.words[next]
		}
		return equal(add(t.wide[r], gens[i]), t.wide[next])
	}
	var out []*big.Int
	tried := 0
	for r := range m {
		i := 1
		for ; i < len(gens); i++ {
			tried++
			if err := poll(ctx, tried); err != nil {
				return nil, err
			}
			if extends(r, i) {
				break
			}
		}
		if i == len(gens) {
			out = append(out, t.at(r))
		}
	}
	return out, nil
}

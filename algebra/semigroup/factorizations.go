package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxPrefixEntries bounds the tables that keep the listing of factorizations out
// of dead ends.
const maxPrefixEntries = 1 << 25

// Factorizations returns all ways to write n as a sum of the minimal generators,
// in lexicographic order.
func (s *Numerical) Factorizations(ctx context.Context, n *big.Int) ([]lattice.Vector, error) {
	all, err := s.factorizations(ctx, n)
	return copies.Separate(ctx, all, err)
}

// factorizations returns vectors that share their integers.
func (s *Numerical) factorizations(ctx context.Context, n *big.Int) ([]lattice.Vector, error) {
	if n = s.descend(n); n == nil {
		return nil, nil
	}
	s = s.primitive
	if s.tooLargeToCount(n) {
		return s.latticeFactorizations(ctx, n)
	}
	if err := s.reserveFactorizations(ctx, n); err != nil {
		return nil, err
	}
	list := s.searchFactorizations
	if e := len(s.gens); e > 2 && n.BitLen() < 62 && fitsWords(s.gens) && approx(s.gens[0])*float64(e) <= maxPrefixEntries {
		list = s.tableFactorizations
	}
	all, err := list(ctx, n)
	if err != nil {
		return nil, err
	}
	return all, work.Sort(ctx, all, lattice.Vector.Compare)
}

// reserveFactorizations counts before anything is listed, unless a bound is small.
func (s *Numerical) reserveFactorizations(ctx context.Context, n *big.Int) error {
	bound := float64(len(s.gens))
	for _, a := range s.gens[1:] {
		bound *= approx(div(n, a)) + 1
	}
	if bound < shortList {
		return nil
	}
	count, err := s.Denumerant(ctx, n)
	if err != nil {
		return err
	}
	what := fmt.Sprintf("the list of %s factorizations", brief(count))
	return work.ReserveList(ctx, what, approx(count), 48+float64(len(s.gens))*8+2*bytesOf(n))
}

// tooLargeToCount reports whether the factorizations of n are best counted by listing
// them, because the generators are too large for power series and n for a search.
func (s *Numerical) tooLargeToCount(n *big.Int) bool {
	return len(s.gens) <= maxLatticeGenerators && searchSize(s.gens, n) > longSearch && min(approx(n), approx(sum(s.gens))) > maxSeriesDegree
}

// latticeFactorizations refuses by the volume of the simplex of real solutions, which
// is the mean number of factorizations near n.
func (s *Numerical) latticeFactorizations(ctx context.Context, n *big.Int) ([]lattice.Vector, error) {
	const what = "the list of factorizations"
	if in, err := s.Contains(ctx, n); !in {
		return nil, err
	}
	volume, each := new(big.Rat).SetFrac(one, s.gens[0]), float64(len(s.gens))*bytesOf(n)
	for i, a := range s.gens[1:] {
		volume.Mul(volume, new(big.Rat).SetFrac(n, mul(a, num(i+1))))
	}
	expected, _ := volume.Float64()
	if err := work.ReserveList(ctx, what, expected, each); err != nil {
		return nil, err
	}
	solver, err := s.latticeSolver(ctx, n)
	if err != nil {
		return nil, err
	}
	return solver.All(ctx, lattice.Vector{n})
}

// prefixTables returns, for each i, the table of the generators up to the i-th.
func (s *Numerical) prefixTables(ctx context.Context) ([][]int64, error) {
	m := s.gens[0].Int64()
	if err := work.Reserve(ctx, "the tables for factorizations", 8*float64(m)*float64(len(s.gens))); err != nil {
		return nil, err
	}
	w, err := newClasses(ctx, m)
	if err != nil {
		return nil, err
	}
	tables := [][]int64{w}
	for _, a := range s.gens[1:] {
		w = slices.Clone(w)
		if _, err := w.round(ctx, a.Int64()); err != nil {
			return nil, err
		}
		tables = append(tables, w)
	}
	return tables, nil
}

// A lister chooses the coordinates of factorizations from the last to the first.
type lister struct {
	gens   []int64
	tables [][]int64
	period int64 // the least number of copies of gens[1] that gens[0] can replace
	z      lattice.Vector
	small  []*big.Int // the first natural numbers, which the answers share
	all    []lattice.Vector
	steps  int
}

func (s *Numerical) tableFactorizations(ctx context.Context, n *big.Int) ([]lattice.Vector, error) {
	tables, err := s.prefixes.Get(ctx, s.prefixTables)
	if err != nil {
		return nil, err
	}
	l := lister{gens: toWords(s.gens), tables: tables, z: origin(len(s.gens))}
	l.period = div(s.gens[0], gcd(s.gens[:2]...)).Int64()
	l.small = make([]*big.Int, min(n.Int64()/l.gens[0]+1, sharedCoordinates))
	err = l.choose(ctx, len(s.gens)-1, n.Int64())
	return l.all, err
}

func (l *lister) number(k int64) *big.Int {
	if k >= int64(len(l.small)) {
		return num(k)
	}
	if l.small[k] == nil {
		l.small[k] = num(k)
	}
	return l.small[k]
}

// choose lists the factorizations of n in the generators up to the i-th. Its depth
// is below the square root of maxPrefixEntries.
func (l *lister) choose(ctx context.Context, i int, n int64) error {
	a, before := l.gens[i], classes(l.tables[i-1])
	first, stride := int64(0), int64(1)
	if i == 1 {
		first, stride = l.tables[1][n%l.gens[0]]/a, l.period
	}
	for k := first; k <= n/a; k += stride {
		l.steps++
		if err := poll(ctx, l.steps); err != nil {
			return err
		}
		rest := n - k*a
		if !before.contains(rest) {
			continue
		}
		l.z[i] = l.number(k)
		if i == 1 {
			l.z[0] = l.number(rest / l.gens[0])
			all, err := work.Grow(ctx, l.all, 1)
			if err != nil {
				return err
			}
			l.all = append(all, slices.Clone(l.z))
		} else if err := l.choose(ctx, i-1, rest); err != nil {
			return err
		}
	}
	return nil
}

// searchFactorizations works at any size. In the first three generators it finds
// one factorization, and reaches the others by trades.
func (s *Numerical) searchFactorizations(ctx context.Context, n *big.Int) ([]lattice.Vector, error) {
	t := newTriple(s.gens[:min(3, len(s.gens))])
	_, _, f, err := t.reduce(ctx, zero, zero)
	if err != nil {
		return nil, err
	}
	var all []lattice.Vector
	err = forEachRest(ctx, s.gens, t.size, n, func(z lattice.Vector, rest *big.Int) (bool, error) {
		head, err := t.factorization(ctx, rest)
		if head == nil {
			return false, err
		}
		return false, f.fiber(ctx, head, func(head lattice.Vector) {
			all = append(all, slices.Concat(head, z[t.size:]))
		})
	})
	return all, err
}

// fiber visits every factorization with the same value as root, whose point lies
// in the region that f bounds. The three trades out of the region are a Gröbner
// basis, so making the first that fits leads from each factorization to root, and
// the search follows those steps backwards.
func (f fraction) fiber(ctx context.Context, root lattice.Vector, visit func(lattice.Vector)) error {
	moves := []trade{f.last, trade{zero, zero, zero}.minus(f.next), f.last.minus(f.next)}
	fits := func(z [3]*big.Int) func(trade) bool {
		return func(t trade) bool { return !less(z[1], t.s) && add(z[2], t.p).Sign() >= 0 }
	}
	start := [3]*big.Int{zero, zero, zero}
	copy(start[:], root)
	// The trades of the generators that are missing do not count.
	moves = moves[:[]int{0, 0, 1, 3}[len(root)]]
	for stack := [][3]*big.Int{start}; len(stack) > 0; {
		if err := ctx.Err(); err != nil {
			return err
		}
		z := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		visit(z[:len(root)])
		for i, t := range moves {
			from := [3]*big.Int{sub(z[0], t.r), add(z[1], t.s), sub(z[2], t.p)}
			if min(from[0].Sign(), from[1].Sign(), from[2].Sign()) >= 0 && slices.IndexFunc(moves, fits(from)) == i {
				stack = append(stack, from)
			}
		}
	}
	return nil
}

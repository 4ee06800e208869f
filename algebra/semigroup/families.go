package semigroup

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/census"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxFamily is the most semigroups in a list.
const maxFamily = 10_000_000

func reserveFamily(ctx context.Context, what string, count, generators float64) error {
	if count > maxFamily {
		return work.Limit(what, "%d semigroups", maxFamily)
	}
	return work.Reserve(ctx, what, count*(128+8*generators))
}

// A family collects semigroups that share their integers.
type family struct {
	numbers map[int64]*big.Int
	members []*Numerical
}

func (f *family) add(gens []int64) {
	if f.numbers == nil {
		f.numbers = map[int64]*big.Int{}
	}
	list := make([]*big.Int, len(gens))
	for i, a := range gens {
		if list[i] = f.numbers[a]; list[i] == nil {
			list[i] = num(a)
			f.numbers[a] = list[i]
		}
	}
	f.members = append(f.members, fromMinimal(list))
}

// Children returns the semigroups below s in the tree of all numerical semigroups.
// Each lacks one minimal generator above the Frobenius number, in ascending order.
func (s *Numerical) Children(ctx context.Context) ([]*Numerical, error) {
	f, err := s.Frobenius(ctx)
	if err != nil {
		return nil, err
	}
	var children []*Numerical
	for _, x := range s.gens {
		if less(x, f) {
			continue
		}
		child, err := s.RemoveGenerator(ctx, x)
		if err != nil {
			return nil, err
		}
		children = append(children, child)
	}
	return children, nil
}

// A Shard is part Index of a computation that is split into Count parts.
type Shard struct{ Index, Count int }

// CountByGenus returns the number of numerical semigroups with the given number of
// gaps, which can be at most 80. It works on all cores in constant memory.
// The counts of all shards of a split add up to the whole, on any machines; the
// shard {0, 1} is the whole.
func CountByGenus(ctx context.Context, genus int, shard Shard) (uint64, error) {
	if err := shard.Check(genus); err != nil {
		return 0, err
	}
	return census.Count(ctx, genus, census.Shard(shard))
}

// Check fails unless the semigroups of that genus have such a shard.
func (shard Shard) Check(genus int) error {
	if shard.Index < 0 || shard.Index >= shard.Count {
		return fmt.Errorf("there is no shard (%d, %d): a shard (i, n) needs 0 ≤ i < n", shard.Index, shard.Count)
	}
	return checkGenus(genus)
}

func checkGenus(genus int) error {
	if genus < 0 {
		return fmt.Errorf("a genus is a number of gaps, so it cannot be %d", genus)
	}
	if genus > census.MaxGenus {
		return work.Limit(fmt.Sprintf("genus %d", genus), "genus %d", census.MaxGenus)
	}
	return nil
}

// OfGenus returns the numerical semigroups with the given number of gaps, sorted by
// their minimal generators.
func OfGenus(ctx context.Context, genus int) ([]*Numerical, error) {
	if err := checkGenus(genus); err != nil {
		return nil, err
	}
	// The counts are known to grow faster than Fibonacci's numbers in this range, so
	// a list that is too long is refused without a long count.
	const quickGenus = 25 // has under half a million semigroups, counted in milliseconds
	counted := min(genus, quickGenus)
	count, err := census.Count(ctx, counted, census.Shard{Count: 1})
	if err != nil {
		return nil, err
	}
	what := fmt.Sprintf("the list of semigroups of genus %d", genus)
	if err := reserveFamily(ctx, what, float64(count)*math.Pow(math.Phi, float64(genus-counted)), float64(genus)/2); err != nil {
		return nil, err
	}
	// Each generator fits a byte, and strings sort much faster than semigroups.
	words := make([]string, 0, count)
	err = census.Each(ctx, genus, census.Shard{Count: 1}, func(gens, _ []int64) bool {
		var word [census.MaxGenus + 1]byte
		for i, a := range gens {
			word[i] = byte(a)
		}
		words = append(words, string(word[:len(gens)]))
		return true
	})
	if err == nil {
		err = work.Sort(ctx, words, strings.Compare)
	}
	list := make([]*Numerical, len(words))
	for i := 0; i < len(list) && err == nil; i, err = i+1, poll(ctx, i) {
		gens := make([]*big.Int, len(words[i]))
		for k := range gens {
			gens[k] = shared(int64(words[i][k]))
		}
		list[i] = fromMinimal(gens)
	}
	if err != nil {
		return nil, err
	}
	return list, nil
}

// WithFrobenius returns the numerical semigroups with the Frobenius number f, sorted
// by their minimal generators.
func WithFrobenius(ctx context.Context, f int) ([]*Numerical, error) {
	if f == -1 {
		return []*Numerical{fromMinimal([]*big.Int{one})}, nil
	}
	if f <= 0 {
		return nil, nil
	}
	// Any set of numbers between f/2 and f can be the positive elements below f.
	what := fmt.Sprintf("the list of semigroups with Frobenius number %d", f)
	if err := reserveFamily(ctx, what, math.Ldexp(1, (f-1)/2), 1); err != nil {
		return nil, err
	}
	w := make(classes, f+1)
	for r := 1; r <= f; r++ {
		w[r] = int64(f + 1 + r)
	}
	return w.oversemigroups(ctx, what, int64(f))
}

// Oversemigroups returns the numerical semigroups that contain s, sorted by their
// minimal generators.
func (s *Numerical) Oversemigroups(ctx context.Context) ([]*Numerical, error) {
	const what = "the list of oversemigroups"
	c, genus, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	// The gaps can be added one by one from the top. And for each n, any gaps whose sums
	// with each other and with the multiplicity pass n can be added with all above n.
	if err := reserveFamily(ctx, what, approx(genus)+1, 1); err != nil {
		return nil, err
	}
	w, err := s.classes(ctx, what)
	if err != nil {
		return nil, err
	}
	if err := reserveFamily(ctx, what, math.Ldexp(1, w.freeGaps(c.Int64())), 1); err != nil {
		return nil, err
	}
	return slices.Clone(w).oversemigroups(ctx, what, c.Int64())
}

// freeGaps returns the most gaps x with max(n/2, n - m) < x ≤ n, for n below last
// and the multiplicity m, or 64.
func (w classes) freeGaps(last int64) (most int) {
	count, left := 0, int64(0)
	for n := int64(1); n < last && most < 64; n++ {
		if !w.contains(n) {
			count++
		}
		for left < max(n/2, n-int64(len(w))) {
			if left++; !w.contains(left) {
				count--
			}
		}
		most = max(most, count)
	}
	return most
}

// oversemigroups counts, and then lists, those that add only numbers below bound.
func (w classes) oversemigroups(ctx context.Context, what string, bound int64) ([]*Numerical, error) {
	count := 0
	err := w.fillGaps(ctx, bound, func() error {
		if count++; count%pollEvery != 0 {
			return nil
		}
		work.Progress(ctx, "%d semigroups found", count)
		return reserveFamily(ctx, what, float64(count), float64(len(w))/2)
	})
	if err != nil {
		return nil, err
	}
	var f family
	var gens []int64
	err = w.fillGaps(ctx, bound, func() error {
		gens = w.generators(gens[:0])
		f.add(gens)
		return nil
	})
	if err != nil {
		return nil, err
	}
	return f.members, sortSemigroups(ctx, f.members)
}

// fillGaps changes w into each oversemigroup in turn, and at last back. It adds
// special gaps in falling order, which reaches each exactly once.
func (w classes) fillGaps(ctx context.Context, bound int64, visit func() error) error {
	type choice struct {
		class int
		bound int64
	}
	m := int64(len(w))
	var path []choice
	if err := visit(); err != nil {
		return err
	}
	for r := 1; r < len(w) || len(path) > 0; r++ {
		if r == len(w) {
			last := path[len(path)-1]
			path, r, bound = path[:len(path)-1], last.class, last.bound
			w[r] += m
		} else if x := w[r] - m; x > 0 && x < bound && w.isSpecial(r) {
			path = append(path, choice{r, bound})
			w[r], r, bound = x, 0, x
			if err := visit(); err != nil {
				return err
			}
			if err := ctx.Err(); err != nil {
				return err
			}
		}
	}
	return nil
}

// isSpecial reports whether the largest gap in the class r can be added.
func (w classes) isSpecial(r int) bool {
	x := w[r] - int64(len(w))
	for _, y := range w[1:] {
		if r++; r == len(w) {
			r = 0
		}
		if x+y < w[r] {
			return false
		}
	}
	return w.contains(2 * x)
}

// generators returns the minimal ones, in the room of gens. The modulus need not
// be the multiplicity.
func (w classes) generators(gens []int64) []int64 {
	gens = append(gens, w...)
	gens[0] = int64(len(w))
	slices.Sort(gens)
	kept := gens[:0]
	for _, n := range gens {
		i := 0
		for i < len(kept) && 2*kept[i] <= n && !w.contains(n-kept[i]) {
			i++
		}
		if i == len(kept) || 2*kept[i] > n {
			kept = append(kept, n)
		}
	}
	return kept
}

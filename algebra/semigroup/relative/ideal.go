// Package relative computes with the relative ideals of a numerical semigroup S: the
// sets I of integers, bounded below, for which I + S lies in I. It also has what is
// read from them: blow-ups, the Apéry table, the tangent cone's torsion and the type sequence.
//
// An ideal is held as its minimum, of any size, and its least element in each class
// modulo the multiplicity of S. No gap is listed.
package relative

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// maxMultiplicity keeps one pass over a table short enough to need no poll.
	maxMultiplicity = 1 << 24
	// maxEntryBits lets a few entries of tables be added in a word.
	maxEntryBits = 58
)

// A table holds the least element of a set in each class modulo its length.
type table []int64

func (w table) class(n int64) int {
	m := int64(len(w))
	return int((n%m + m) % m)
}

func (w table) contains(n int64) bool { return w[w.class(n)] <= n }
func (w table) conductor() int64      { return slices.Max(w) - int64(len(w)) + 1 }

// join adds the set v + d to w, and meet cuts w down to it.
func (w table) join(v table, d int64) { w.merge(v, d, false) }
func (w table) meet(v table, d int64) { w.merge(v, d, true) }

func (w table) merge(v table, d int64, later bool) {
	r := w.class(d)
	for _, x := range v {
		if x += d; (x > w[r]) == later {
			w[r] = x
		}
		if r++; r == len(w) {
			r = 0
		}
	}
}

// plus returns the set w + d.
func (w table) plus(d int64) table {
	v := table(slices.Repeat([]int64{math.MaxInt64}, len(w)))
	v.join(w, d)
	return v
}

// An ambient is a semigroup in words.
type ambient struct {
	s    *semigroup.Numerical
	gens []int64
	w    table
}

func ambientOf(ctx context.Context, s *semigroup.Numerical) (*ambient, error) {
	const what = "an ideal of this semigroup"
	m := s.Multiplicity()
	if m.Cmp(big.NewInt(maxMultiplicity)) > 0 && s.Primitive() == s {
		return nil, work.Limit(what, "%d for the multiplicity", maxMultiplicity)
	}
	apery, err := s.AperyList(ctx, m)
	if err != nil {
		return nil, err
	}
	if slices.MaxFunc(apery, (*big.Int).Cmp).BitLen() > maxEntryBits {
		return nil, work.Limit(what, "2^%d for an Apéry element", maxEntryBits)
	}
	return &ambient{s, copies.Words(s.Generators()), copies.Words(apery)}, nil
}

func plus(n *big.Int, d int64) *big.Int { return new(big.Int).Add(n, big.NewInt(d)) }

// An Ideal is a relative ideal of a numerical semigroup. It is immutable.
type Ideal struct {
	*ambient
	min   *big.Int
	least table   // of the ideal less its minimum
	basis []int64 // the minimal generators less the minimum, ascending
}

// ideal returns the set origin + w, which must be an ideal.
func (a *ambient) ideal(ctx context.Context, origin *big.Int, w table) (*Ideal, error) {
	if err := work.Reserve(ctx, "an ideal", 24*float64(len(w))); err != nil {
		return nil, err
	}
	low := slices.Min(w)
	i := &Ideal{ambient: a, min: plus(origin, low), least: w.plus(-low)}
	i.basis = slices.Clone(i.least)
	for _, g := range a.gens[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		i.basis = slices.DeleteFunc(i.basis, func(x int64) bool { return i.least.contains(x - g) })
	}
	i.basis = slices.Clone(i.basis)
	slices.Sort(i.basis)
	return i, nil
}

// whole returns the semigroup as an ideal.
func (a *ambient) whole() *Ideal { return &Ideal{a, new(big.Int), a.w, []int64{0}} }

// New returns the ideal of s with the given generators: the union of their sums with s.
func New(ctx context.Context, s *semigroup.Numerical, generators []*big.Int) (*Ideal, error) {
	if len(generators) == 0 {
		return nil, errors.New("an ideal of a semigroup needs at least one generator")
	}
	a, err := ambientOf(ctx, s)
	if err != nil {
		return nil, err
	}
	low, w := slices.MinFunc(generators, (*big.Int).Cmp), slices.Clone(a.w)
	for _, g := range generators {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if d := clamp(g, low); !w.contains(d) {
			w.join(a.w, d)
		}
	}
	return a.ideal(ctx, low, w)
}

// clamp returns n - origin, or a number of that sign beyond every table.
func clamp(n, origin *big.Int) int64 {
	d := new(big.Int).Sub(n, origin)
	if d.BitLen() > maxEntryBits+1 {
		return int64(d.Sign()) << (maxEntryBits + 1)
	}
	return d.Int64()
}

// Whole returns s as an ideal of itself.
func Whole(ctx context.Context, s *semigroup.Numerical) (*Ideal, error) {
	a, err := ambientOf(ctx, s)
	if err != nil {
		return nil, err
	}
	return a.whole(), nil
}

// Semigroup returns the semigroup of which i is an ideal.
func (i *Ideal) Semigroup() *semigroup.Numerical { return i.s }

// Minimum returns the least element.
func (i *Ideal) Minimum() *big.Int { return copies.Int(i.min) }

// numbers adds the minimum to each offset.
func (i *Ideal) numbers(offsets []int64) []*big.Int {
	list := make([]*big.Int, len(offsets))
	for k, d := range offsets {
		list[k] = plus(i.min, d)
	}
	return list
}

// Generators returns the minimal generators, ascending.
func (i *Ideal) Generators() []*big.Int { return i.numbers(i.basis) }

// Contains reports whether n is an element.
func (i *Ideal) Contains(n *big.Int) bool { return i.least.contains(clamp(n, i.min)) }

// Conductor returns the least element from which on all integers are elements.
func (i *Ideal) Conductor() *big.Int { return plus(i.min, i.least.conductor()) }

// Frobenius returns the largest integer that is not an element.
func (i *Ideal) Frobenius() *big.Int { return plus(i.min, i.least.conductor()-1) }

// Equal reports whether i and j are the same ideal of the same semigroup.
func (i *Ideal) Equal(j *Ideal) bool {
	return i.min.Cmp(j.min) == 0 && slices.Equal(i.basis, j.basis) && i.s.Equal(j.s)
}

// sameAmbient fails unless i and j are ideals of one semigroup.
func (i *Ideal) sameAmbient(j *Ideal) error {
	if !i.s.Equal(j.s) {
		return fmt.Errorf("these are ideals of different semigroups, %.80s and %.80s", i.s, j.s)
	}
	return nil
}

// IsSubset reports whether every element of i is in j, an ideal of the same semigroup.
func (i *Ideal) IsSubset(j *Ideal) (bool, error) {
	err := i.sameAmbient(j)
	return err == nil && i.within(j), err
}

func (i *Ideal) within(j *Ideal) bool {
	d := clamp(i.min, j.min)
	return !slices.ContainsFunc(i.basis, func(x int64) bool { return !j.least.contains(x + d) })
}

// IsIntegral reports whether i lies in its semigroup.
func (i *Ideal) IsIntegral() bool { return i.within(i.whole()) }

// String writes i as in "ideal(semigroup(3, 5), [0, 1])".
func (i *Ideal) String() string {
	return "ideal(" + i.s.String() + ", " + strings.ReplaceAll(fmt.Sprint(i.Generators()), " ", ", ") + ")"
}

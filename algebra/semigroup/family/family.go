// Package family lists the numerical semigroups with a given Frobenius number, genus,
// largest generator or set of pseudo-Frobenius numbers. Each kind is made directly, so
// the time is in proportion to the answer. Lists are sorted by minimal generators.
package family

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Kind is a class of numerical semigroups.
type Kind string

// The kinds. Each of Symmetric to PlaneBranch lies in the one before.
const (
	All                  Kind = ""
	AlmostSymmetric      Kind = "almost-symmetric"
	Irreducible          Kind = "irreducible"
	Symmetric            Kind = "symmetric"
	CompleteIntersection Kind = "complete-intersection"
	Free                 Kind = "free"
	Telescopic           Kind = "telescopic"
	PlaneBranch          Kind = "plane-branch"
	Arf                  Kind = "arf"
	Saturated            Kind = "saturated"
)

// Options narrow a list. The zero Options ask for all semigroups.
type Options struct {
	Kind         Kind
	Multiplicity int // if not 0
	Type         int // if not 0
}

func (o Options) check() error {
	if _, known := makers[o.Kind]; !known {
		return fmt.Errorf("there is no kind %q of semigroups", o.Kind)
	}
	if o.Multiplicity < 0 || o.Type < 0 {
		return fmt.Errorf("a multiplicity or a type cannot be %d", min(o.Multiplicity, o.Type))
	}
	return nil
}

// makers list the semigroups of each kind with a positive Frobenius number.
var makers = map[Kind]func(*list, int) error{
	All: (*list).all, AlmostSymmetric: (*list).almostSymmetric, Irreducible: (*list).almostSymmetric, Symmetric: (*list).almostSymmetric,
	CompleteIntersection: (*list).glued, Free: (*list).glued, Telescopic: (*list).glued, PlaneBranch: (*list).glued,
	Arf: (*list).arf, Saturated: (*list).saturated,
}

const (
	maxMembers = 10_000_000
	// maxFrobenius bounds the depth of the searches, and their tables of F entries at each depth.
	maxFrobenius = 1 << 14
	// checkEvery is the number of members between two looks at the memory.
	checkEvery = 1 << 10
)

// A list collects the generators of a family.
type list struct {
	Options
	ctx     context.Context //nolint:containedctx // a list lives for one call
	genus   int             // if not 0
	members [][]int64
	bytes   float64
}

// add takes ascending minimal generators.
func (l *list) add(gens []int64) error {
	if l.Multiplicity != 0 && gens[0] != int64(l.Multiplicity) {
		return nil
	}
	l.members = append(l.members, slices.Clone(gens))
	l.bytes += float64(320 + 8*(len(gens)+int(gens[0])))
	return l.reserve(len(l.members))
}

// reserve is called with each new count of semigroups.
func (l *list) reserve(count int) error {
	const what = "the list of semigroups"
	if count%checkEvery != 0 {
		return nil
	}
	if count > maxMembers {
		return work.Limit(what, "%d semigroups", maxMembers)
	}
	work.Progress(l.ctx, "%d semigroups found", count)
	if err := l.ctx.Err(); err != nil {
		return err
	}
	return work.Reserve(l.ctx, what, l.bytes+checkEvery*maxFrobenius)
}

// addSet takes the semigroup of a set and all larger numbers.
func (l *list) addSet(in set) error {
	if l.genus != 0 && in.gaps() != l.genus {
		return nil
	}
	return l.add(in.generators())
}

func (l *list) finish(err error) ([]*semigroup.Numerical, error) {
	if err == nil {
		err = work.Sort(l.ctx, l.members, slices.Compare)
	}
	var out []*semigroup.Numerical
	for _, gens := range l.members {
		if err != nil {
			return nil, err
		}
		var s *semigroup.Numerical
		t := 0
		if s, err = semigroup.Of(l.ctx, gens...); err == nil && l.Type != 0 {
			t, err = s.Type(l.ctx)
		}
		if err == nil && t == l.Type {
			out, err = append(out, s), l.ctx.Err()
		}
	}
	return out, err
}

func (l *list) withFrobenius(f int) error {
	switch {
	case f == -1:
		return l.add([]int64{1})
	case f <= 0 || l.Multiplicity > f+1:
		return nil
	case f > maxFrobenius:
		return work.Limit(fmt.Sprintf("the Frobenius number %d", f), "%d for a family", maxFrobenius)
	}
	return makers[l.Kind](l, f)
}

// WithFrobenius returns the numerical semigroups with the Frobenius number f.
func WithFrobenius(ctx context.Context, f int, o Options) ([]*semigroup.Numerical, error) {
	if o == (Options{}) {
		return semigroup.WithFrobenius(ctx, f)
	}
	if err := o.check(); err != nil {
		return nil, err
	}
	l := &list{Options: o, ctx: ctx}
	return l.finish(l.withFrobenius(f))
}

// OfGenus returns the numerical semigroups with the given number of gaps. It sifts those
// of the kind with each possible Frobenius number, or without a kind, those of the genus.
func OfGenus(ctx context.Context, genus int, o Options) ([]*semigroup.Numerical, error) {
	if o == (Options{}) || genus < 0 {
		return semigroup.OfGenus(ctx, genus)
	}
	if err := o.check(); err != nil {
		return nil, err
	}
	l := &list{Options: o, ctx: ctx, genus: genus}
	if o.Kind == All && o.Multiplicity == 0 {
		return l.finish(l.sift(genus))
	}
	// Twice the genus is at least F + 1, and for these kinds F plus the type.
	top := 2*min(genus, maxFrobenius) - 1
	least := top
	switch o.Kind {
	case Irreducible:
		least = top - 1
	case All, AlmostSymmetric, Arf, Saturated:
		least = min(genus, top)
	}
	var err error
	for f := top; f >= max(least, -1) && err == nil; f-- {
		err = l.withFrobenius(f)
	}
	return l.finish(err)
}

func (l *list) sift(genus int) error {
	for s, err := range semigroup.EachOfGenus(l.ctx, genus, semigroup.Shard{Count: 1}) {
		t := 0
		if err == nil {
			t, err = s.Type(l.ctx)
		}
		if err == nil && t == l.Type {
			err = l.add(copies.Words(s.Generators()))
		}
		if err != nil {
			return err
		}
	}
	return nil
}

func gcd(a, b int) int { return int(bignum.WordGCD(uint64(a), uint64(b))) }

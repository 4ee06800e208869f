package family

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A set marks the elements of a semigroup up to some number. All larger ones are elements.
type set []bool

// zeroTo returns the set that has only 0 up to f.
func zeroTo(f int) set { return append(set{true}, make(set, f)...) }

func (in set) has(n int) bool { return n >= len(in) || n >= 0 && in[n] }

// with returns the set closed under adding x.
func (in set) with(x int) set {
	in = slices.Clone(in)
	for n := x; n < len(in); n++ {
		in[n] = in[n] || in[n-x]
	}
	return in
}

func (in set) gaps() (count int) {
	for _, element := range in {
		if !element {
			count++
		}
	}
	return count
}

// generators returns the minimal ones, ascending.
func (in set) generators() []int64 {
	m := 1
	for !in.has(m) {
		m++
	}
	gens := []int64{int64(m)}
	for n := m + 1; n < len(in)+m; n++ {
		if in.has(n) && !in.has(n-m) && !slices.ContainsFunc(gens, func(a int64) bool { return in.has(n - int(a)) }) {
			gens = append(gens, int64(n))
		}
	}
	return gens
}

// avoiding visits every monoid that lacks f and has its generators from 1 to last, with
// those generators. Each visit is an answer, so the search has no dead end. A multiplicity
// that is asked for is the first generator, or if it is above last, there is none.
func (l *list) avoiding(f, last int, visit func(in set, gens []int64) error) error {
	var grow func(in set, gens []int64, next int) error
	grow = func(in set, gens []int64, next int) error {
		if err := l.ctx.Err(); err != nil || in[f] {
			return err
		}
		// Elements only come, so too few gaps are left for good.
		if l.genus != 0 && in.gaps() < l.genus {
			return nil
		}
		err := visit(in, gens)
		for x := next; x <= last && err == nil; x++ {
			if !in[x] && !in[f-x] {
				err = grow(in.with(x), append(gens, int64(x)), x+1)
			}
		}
		return err
	}
	if err := work.Reserve(l.ctx, "the search for semigroups", float64(f)*float64(last)); err != nil {
		return err
	}
	switch m := l.Multiplicity; {
	case m == 0:
		return grow(zeroTo(f), nil, 1)
	case m > last:
		return visit(zeroTo(f), nil)
	default:
		return grow(zeroTo(f).with(m), []int64{int64(m)}, m+1)
	}
}

func (l *list) all(f int) error {
	return l.avoiding(f, f-1, func(in set, _ []int64) error { return l.addSet(in) })
}

// almostSymmetric also makes the irreducible semigroups. One of those is fixed by its
// elements below f/2, which can be any that do not generate f. An almost symmetric one is
// an irreducible one without some generators above f/2 (Rosales and García-Sánchez).
func (l *list) almostSymmetric(f int) error {
	if l.Kind == Symmetric && f%2 == 0 {
		return nil
	}
	t := l.Type
	if l.genus != 0 {
		t = 2*l.genus - f
	}
	if t != 0 && (t+f)%2 != 0 {
		return nil
	}
	return l.avoiding(f, (f-1)/2, func(low set, _ []int64) error {
		in := slices.Clone(low)
		for x := f/2 + 1; x < f; x++ {
			in[x] = !low[f-x]
		}
		var upper []int
		if l.Kind == AlmostSymmetric {
			for _, a := range in.generators() {
				if x := int(a); 2*x > f && x < f {
					upper = append(upper, x)
				}
			}
		}
		return l.thin(in, upper, nil, t)
	})
}

// thin takes out each set A of generators for which no x + y - f is left, with x and y in
// A. Each raises the type by 2, and t is the type to reach, or 0.
func (l *list) thin(in set, upper, removed []int, t int) error {
	f := len(in) - 1
	if reached := 2 - f%2 + 2*len(removed); t == 0 || t == reached {
		if err := l.addSet(in); err != nil || t != 0 {
			return err
		}
	} else if t < reached || t > reached+2*len(upper) {
		return nil
	}
	for i, x := range upper {
		all := append(removed, x) //nolint:gocritic // a stack
		if x != l.Multiplicity && !slices.ContainsFunc(all, func(y int) bool { return in[x+y-f] }) {
			in[x] = false
			if err := l.thin(in, upper[i+1:], all, t); err != nil {
				return err
			}
			in[x] = true
		}
		if x < l.Multiplicity {
			break // it may not stay
		}
	}
	return l.ctx.Err()
}

// saturated uses that such a semigroup has, from each element on, all multiples of the gcd
// so far. So it is a chain of gcds, none of which divides f, with the places where they start.
func (l *list) saturated(f int) error {
	var extend func(in set, from, d int) error
	extend = func(in set, from, d int) error {
		err := l.addSet(in)
		for x := from; x < f && err == nil; x++ {
			e := gcd(d, x)
			if e == d || f%e == 0 || d == 0 && l.Multiplicity != 0 && x != l.Multiplicity {
				continue
			}
			next := slices.Clone(in)
			for n := x; n < f; n += e {
				next[n] = true
			}
			if err = l.ctx.Err(); err == nil {
				err = extend(next, x+1, e)
			}
		}
		return err
	}
	return extend(zeroTo(f), 2, 0)
}

// arf uses that an Arf semigroup is 0 with m + T, for an Arf semigroup T and its element m.
// That adds m to the Frobenius number.
func (l *list) arf(f int) error {
	var extend func(t set) error
	extend = func(t set) error {
		room := f + 1 - len(t)
		if room == 0 {
			return l.addSet(t)
		}
		err := l.ctx.Err()
		// No later step is shorter than this one, and the last is the multiplicity.
		for m := 2; m <= room && err == nil && (l.Multiplicity == 0 || m <= l.Multiplicity); m++ {
			if t.has(m) && (m == room || 2*m <= room) {
				next := append(zeroTo(m-1), t...)
				if l.genus == 0 || next.gaps()+(room-m)/2 <= l.genus {
					err = extend(next)
				}
			}
		}
		return err
	}
	return extend(nil)
}

// WithLargestGenerator returns the numerical semigroups whose largest minimal generator is
// n, and whose multiplicity is m unless that is 0.
func WithLargestGenerator(ctx context.Context, n, m int) ([]*semigroup.Numerical, error) {
	l := &list{Options: Options{Multiplicity: m}, ctx: ctx}
	if err := l.check(); err != nil || n <= 0 {
		return nil, err
	}
	if n > maxFrobenius {
		return nil, work.Limit(fmt.Sprintf("the generator %d", n), "%d for a family", maxFrobenius)
	}
	return l.finish(l.avoiding(n, n-1, func(_ set, gens []int64) error {
		d := n
		for _, a := range gens {
			d = gcd(d, int(a))
		}
		if d != 1 {
			return nil
		}
		return l.add(append(gens, int64(n)))
	}))
}

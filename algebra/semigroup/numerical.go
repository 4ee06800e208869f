// Package semigroup computes with numerical semigroups: the sets of sums of
// some positive integers.
//
// Nearly everything is read from the Apéry set of the multiplicity m, the least
// element in each class modulo m. With few generators, of any size, that set is
// known as a shape and is never listed. With more it is a table of m entries.
// Ideals are in the package relative below this one, and lists of semigroups of one
// kind in family. The methods that go through Gröbner bases are chosen with [Options].
//
// No function changes or keeps an integer that it is given, and one that it returns
// is the caller's to change.
package semigroup

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Numerical is a submonoid of the natural numbers. If its generators have a
// common divisor, then it has infinitely many gaps: membership and the theory of
// factorizations still work, but the Frobenius number and its like are errors.
type Numerical struct {
	gens      []*big.Int // minimal, ascending
	gcd       *big.Int
	primitive *Numerical // s divided by gcd, which is s itself if that is 1

	table    work.Cache[*table]
	prefixes work.Cache[[][]int64]
	maximal  work.Cache[[]*big.Int]
	betti    work.Cache[[]*big.Int]
	coins    work.Cache[*coinTable]
	shape    work.Cache[*staircase]
	solver   work.Cache[*fiber.Solver]
	lex      work.Cache[*binomial.Basis]
}

// New returns the monoid of the sums of the generators. Zeros, repeats and
// redundant generators are dropped.
func New(ctx context.Context, generators []*big.Int) (*Numerical, error) {
	if !slices.ContainsFunc(generators, func(a *big.Int) bool { return !a.IsInt64() }) {
		if s := tiny(toWords(generators)); s != nil {
			return s, nil
		}
	}
	gens := make([]*big.Int, 0, len(generators))
	for _, a := range generators {
		if a.Sign() < 0 {
			return nil, fmt.Errorf("the generator %s is negative; a numerical semigroup has only natural numbers", brief(a))
		}
		if a.Sign() > 0 {
			gens = append(gens, a)
		}
	}
	if len(gens) == 0 {
		return nil, errors.New("a numerical semigroup needs at least one positive generator")
	}
	if err := sortInts(ctx, gens); err != nil {
		return nil, err
	}
	gens = slices.CompactFunc(gens, equal)
	d := gcd(gens...)
	for i, a := range gens {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		gens[i] = div(a, d)
	}
	s, err := minimize(ctx, gens)
	if err != nil {
		return nil, err
	}
	return s.times(d), nil
}

// Of is [New] for generators that fit in machine words: Of(ctx, 6, 9, 20).
func Of(ctx context.Context, generators ...int64) (*Numerical, error) {
	if s := tiny(slices.Clone(generators)); s != nil {
		return s, nil
	}
	return New(ctx, lattice.NewVector(generators...))
}

// minimize drops the redundant ones of ascending generators with gcd 1.
func minimize(ctx context.Context, gens []*big.Int) (*Numerical, error) {
	m, last := gens[0], gens[len(gens)-1]
	twice := add(m, m)
	if last.Cmp(twice) < 0 {
		return fromMinimal(gens), nil
	}
	if len(gens) > maxSearchedGenerators && preferTable(gens, last) {
		t, kept, err := newTable(ctx, gens)
		if err != nil {
			return nil, err
		}
		s := fromMinimal(kept)
		s.table.Set(t)
		return s, nil
	}
	kept := []*big.Int{m}
	for _, a := range gens[1:] {
		if a.Cmp(twice) >= 0 {
			z, err := fromMinimal(kept).solve(ctx, a)
			if err != nil {
				return nil, err
			}
			if z != nil {
				continue
			}
		}
		kept = append(kept, a)
	}
	return fromMinimal(kept), nil
}

// fromMinimal trusts that gens are minimal and ascending, with gcd 1.
func fromMinimal(gens []*big.Int) *Numerical {
	s := &Numerical{gens: gens, gcd: one}
	s.primitive = s
	return s
}

// times returns d·s.
func (s *Numerical) times(d *big.Int) *Numerical {
	if equal(d, one) {
		return s
	}
	return &Numerical{gens: scaled(s.gens, d), gcd: mul(s.gcd, d), primitive: s.primitive}
}

// Generators returns the minimal generators, ascending. The coordinates of a
// factorization refer to them.
func (s *Numerical) Generators() []*big.Int { return copies.Ints(s.gens) }

// Multiplicity returns the least positive element.
func (s *Numerical) Multiplicity() *big.Int { return copies.Int(s.gens[0]) }

// EmbeddingDimension returns the number of minimal generators.
func (s *Numerical) EmbeddingDimension() int { return len(s.gens) }

// GCD returns the greatest common divisor of the elements.
func (s *Numerical) GCD() *big.Int { return copies.Int(s.gcd) }

// Primitive returns s divided by its gcd: the isomorphic numerical semigroup.
func (s *Numerical) Primitive() *Numerical { return s.primitive }

// Equal reports whether s and t have the same elements.
func (s *Numerical) Equal(t *Numerical) bool { return slices.EqualFunc(s.gens, t.gens, equal) }

// String writes s as in "semigroup(7, 8, 10)".
func (s *Numerical) String() string {
	return "semigroup(" + join(s.gens, (*big.Int).String) + ")"
}

// brief is String cut to a length that suits a message.
func (s *Numerical) brief() string {
	if n := len(s.gens); n > 12 {
		return "semigroup(" + join(s.gens[:6], brief) + ", …, " + brief(s.gens[n-1]) + ")"
	}
	return "semigroup(" + join(s.gens, brief) + ")"
}

func join(list []*big.Int, text func(*big.Int) string) string {
	parts := make([]string, len(list))
	for i, a := range list {
		parts[i] = text(a)
	}
	return strings.Join(parts, ", ")
}

// needCofinite fails if s has infinitely many gaps.
func (s *Numerical) needCofinite() error {
	if s.primitive == s {
		return nil
	}
	return fmt.Errorf("the generators of %s have gcd %s, so it has infinitely many gaps; dividing by %[2]s gives the isomorphic numerical semigroup %s",
		s.brief(), brief(s.gcd), s.primitive.brief())
}

// needElement fails unless n is in s.
func (s *Numerical) needElement(ctx context.Context, n *big.Int) error {
	in, err := s.Contains(ctx, n)
	if err == nil && !in {
		return fmt.Errorf("%s is not an element of %s", brief(n), s.brief())
	}
	return err
}

// descend returns the counterpart of n in the primitive semigroup, or nil if n
// is negative or no multiple of the gcd.
func (s *Numerical) descend(n *big.Int) *big.Int {
	if n.Sign() < 0 {
		return nil
	}
	if s.primitive == s {
		return n
	}
	q, r := new(big.Int).QuoRem(n, s.gcd, new(big.Int))
	if r.Sign() != 0 {
		return nil
	}
	return q
}

package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
)

// A Variety is a class of numerical semigroups that has closures.
type Variety string

// The varieties. A closure of maximal embedding dimension keeps the multiplicity, so that
// class has generators, but no special gaps or decompositions.
const (
	Arf       Variety = "arf"
	Saturated Variety = "saturated"
	MED       Variety = "med"
)

func (v Variety) closure(ctx context.Context, s *Numerical) (*Numerical, error) {
	switch v {
	case Arf:
		return s.ArfClosure(ctx)
	case Saturated:
		return s.SaturatedClosure(ctx)
	case MED:
		return s.MEDClosure(ctx)
	}
	return nil, fmt.Errorf("there is no kind %q of closure", v)
}

func (v Variety) needMember(ctx context.Context, s *Numerical) error {
	closed, err := v.closure(ctx, s)
	if err == nil && !closed.Equal(s) {
		return fmt.Errorf("%s is not of the kind %q: its closure is %s", s.brief(), v, closed.brief())
	}
	return err
}

// GeneratorsIn returns the fewest elements whose closure is s. For [Arf] they are the
// Arf characters. It fails unless s is in the variety.
func (s *Numerical) GeneratorsIn(ctx context.Context, v Variety) ([]*big.Int, error) {
	if err := v.needMember(ctx, s); err != nil {
		return nil, err
	}
	kept := []*big.Int{s.gens[0]}
	for rest := s.gens[1:]; ; {
		part, err := New(ctx, kept)
		if err != nil {
			return nil, err
		}
		closed, err := v.closure(ctx, part.primitive)
		if err != nil {
			return nil, err
		}
		closed = closed.times(part.gcd)
		for in := true; in; rest = rest[1:] {
			if len(rest) == 0 {
				return copies.Ints(kept), nil
			}
			if in, err = closed.Contains(ctx, rest[0]); err != nil {
				return nil, err
			} else if !in {
				kept = append(kept, rest[0])
			}
		}
	}
}

// A cover is a semigroup with one more element.
type cover struct {
	gap    *big.Int
	larger *Numerical
}

// covers returns, by ascending gaps, those of s that are in the variety, as s must be.
func (v Variety) covers(ctx context.Context, s *Numerical) (list []cover, err error) {
	if v == MED {
		return nil, fmt.Errorf("the kind must be %q or %q", Arf, Saturated)
	}
	if err := v.needMember(ctx, s); err != nil {
		return nil, err
	}
	gaps, err := s.SpecialGaps(ctx)
	for _, x := range gaps {
		larger, err := New(ctx, append(slices.Clip(s.gens), x))
		if err != nil {
			return nil, err
		}
		if closed, err := v.closure(ctx, larger); err != nil {
			return nil, err
		} else if closed.Equal(larger) {
			list = append(list, cover{x, larger})
		}
	}
	return list, err
}

// SpecialGapsIn returns, ascending, the gaps that can be added alone without leaving the
// variety. s is irreducible there if it has at most one.
func (s *Numerical) SpecialGapsIn(ctx context.Context, v Variety) (gaps []*big.Int, err error) {
	covers, err := v.covers(ctx, s)
	for _, c := range covers {
		gaps = append(gaps, c.gap)
	}
	return gaps, err
}

// OversemigroupsIn returns the members of the variety that contain its member s, sorted by
// their minimal generators.
func (s *Numerical) OversemigroupsIn(ctx context.Context, v Variety) ([]*Numerical, error) {
	const what = "the list of oversemigroups"
	_, genus, err := s.conductorAndGenus(ctx)
	if err == nil {
		err = reserveFamily(ctx, what, approx(genus)+1, 1)
	}
	if err != nil {
		return nil, err
	}
	// Adding gaps in falling order stays in the variety, and reaches each member once.
	found := []cover{{larger: s}}
	var list []*Numerical
	for i := 0; i < len(found); i++ {
		covers, err := v.covers(ctx, found[i].larger)
		if err == nil {
			err = reserveFamily(ctx, what, float64(len(found)), 8*float64(len(s.gens)))
		}
		if err != nil {
			return nil, err
		}
		list = append(list, found[i].larger)
		found = append(found, slices.DeleteFunc(covers, func(c cover) bool { return i > 0 && less(found[i].gap, c.gap) })...)
	}
	return list, sortSemigroups(ctx, list)
}

// DecompositionIn returns irreducible members of the variety whose intersection is its member
// s, sorted by their minimal generators. None can be left out.
func (s *Numerical) DecompositionIn(ctx context.Context, v Variety) (parts []*Numerical, err error) {
	gaps, err := s.SpecialGapsIn(ctx, v)
	if err != nil || len(gaps) <= 1 {
		return []*Numerical{s}, err
	}
	// The intersection is s once each of these gaps is missing from some part.
	var lacks [][]int
	times := make([]int, len(gaps))
	for i, x := range slices.Backward(gaps) {
		if times[i] > 0 {
			continue
		}
		part, err := v.largestWithout(ctx, s, x)
		if err != nil {
			return nil, err
		}
		var lacking []int
		for j, y := range gaps {
			if in, err := part.Contains(ctx, y); err != nil {
				return nil, err
			} else if !in {
				lacking, times[j] = append(lacking, j), times[j]+1
			}
		}
		parts, lacks = append(parts, part), append(lacks, lacking)
	}
	for k, lacking := range slices.Backward(lacks) {
		if !slices.ContainsFunc(lacking, func(j int) bool { return times[j] == 1 }) {
			parts = slices.Delete(parts, k, k+1)
			for _, j := range lacking {
				times[j]--
			}
		}
	}
	return parts, sortSemigroups(ctx, parts)
}

// largestWithout returns a maximal member of the variety that contains s and lacks x.
func (v Variety) largestWithout(ctx context.Context, s *Numerical, x *big.Int) (*Numerical, error) {
	s, err := WithAllFrom(ctx, s.gens, add(x, one))
	for err == nil {
		var covers []cover
		if covers, err = v.covers(ctx, s); len(covers) <= 1 {
			break
		}
		s = covers[0].larger // the last adds x
	}
	return s, err
}

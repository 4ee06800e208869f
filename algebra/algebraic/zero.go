package algebraic

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

// By Liouville's inequality, a number of degree d and height h is 0 or at least
// 2^(-d·h) in size. So a formula is 0 if a ball about it is smaller than that.

const (
	// shortGap is the number of bits up to which balls are cheaper than better bounds.
	shortGap = 1 << 12
	// longestGap would take hours. Beyond it only a difference is looked for, up to searchedBits.
	longestGap   = 1 << 26
	searchedBits = 1 << 16
)

// vanishes decides whether a formula is 0.
func vanishes(ctx context.Context, a *Number) bool {
	if a.isLeaf() {
		return a.IsZero()
	}
	gap := math.Inf(1)
	for precision := firstBits; ; precision *= 2 {
		b := a.ball(ctx, precision)
		switch {
		case b.ExcludesZero():
			return false
		case precision == 2*firstBits:
			gap = gapOf(ctx, a, false)
		case precision == 8*firstBits && gap > shortGap:
			if x, y := twoMembers(ctx, a); x != nil {
				return equal(ctx, x, y)
			}
			gap = min(gap, gapOf(ctx, a, true))
		case precision >= searchedBits && gap > longestGap:
			halt.On(work.Limit("the proof that these numbers are equal, which agree to thousands of digits but have a huge degree,", "2^26 bits"))
		case precision > shortGap:
			work.Progress(ctx, "proving that two numbers are equal: %d of %.0f bits", precision, gap)
		}
		if float64(-b.Magnitude()) > gap {
			return true
		}
	}
}

// twoMembers writes a as x - y for two members of fields, if it has that form.
func twoMembers(ctx context.Context, a *Number) (x, y *Number) {
	operands := slices.SortedStableFunc(slices.Values(a.operands), func(x, y *Number) int { return int(y.form - x.form) })
	if a.form != sum || len(operands) > 3 || operands[0].form != member || operands[1].form != member {
		return nil, nil
	}
	switch x, y = operands[0], neg(ctx, operands[1]); {
	case len(operands) == 2:
		return x, y
	case operands[2].form == rational:
		return add(ctx, x, operands[2]), y
	}
	return nil, nil
}

// A survey bounds the degrees and the heights within a formula.
type survey struct {
	ctx     context.Context
	minimal bool // whether to find the minimal polynomials of the leaves
	bounds  map[*Number]bound

	// The field of all leaves and radicals has at most this degree.
	degree    float64
	places    []*place
	radicands map[string]bool
}

type bound struct{ degree, height float64 }

// gapOf returns n such that a is 0 or at least 2^-n in size.
func gapOf(ctx context.Context, a *Number, minimal bool) float64 {
	s := survey{ctx: ctx, minimal: minimal, bounds: map[*Number]bound{}, degree: 1, radicands: map[string]bool{}}
	const rounding = 1.001 // of the floats
	b := s.of(a)
	return b.degree*b.height*rounding + 1
}

func (s *survey) of(a *Number) bound {
	b, ok := s.bounds[a]
	switch {
	case ok:
	case a.isLeaf():
		b = s.ofLeaf(a)
	default:
		b = bound{height: a.heightFrom(func(x *Number) float64 { return s.of(x).height })}
		if b.degree = s.orbit(a.operands); a.form == radical {
			b.degree, s.degree = b.degree*float64(a.exponent), s.degree*float64(a.exponent)
		}
		b.degree = min(b.degree, s.degree)
	}
	halt.Poll(s.ctx)
	s.bounds[a] = b
	return b
}

func (s *survey) ofLeaf(a *Number) bound {
	switch {
	case a.form == quadratic && !s.radicands[a.d.Text(16)]:
		s.radicands[a.d.Text(16)] = true
		s.degree *= 2
	case a.form == member && !slices.ContainsFunc(s.places, a.place.is):
		// Each root that has been adjoined leaves one choice fewer for the next.
		choices := a.fieldDegree()
		for _, p := range s.places {
			if p.field.is(a.place.field) {
				choices--
			}
		}
		s.places, s.degree = append(s.places, a.place), s.degree*float64(choices)
	}
	if a.form == member && s.minimal {
		k := a.element.minimalField(s.ctx)
		return bound{float64(k.degree()), k.height()}
	}
	return bound{float64(a.fieldDegree()), a.height}
}

// orbit bounds the number of conjugates of a symmetric function of the operands. One
// element at k of the d places of its field has only "d choose k" images.
func (s *survey) orbit(operands []*Number) float64 {
	total, counted := 1.0, make([]bool, len(operands))
	for i, a := range operands {
		if counted[i] {
			continue
		}
		apart, places := s.of(a).degree, []*place{a.place}
		for j := i + 1; j < len(operands) && a.form == member; j++ {
			if b := operands[j]; !counted[j] && b.form == member && b.element.is(a.element) && !slices.ContainsFunc(places, b.place.is) {
				apart, places, counted[j] = apart*s.of(b).degree, append(places, b.place), true
			}
		}
		if len(places) > 1 {
			choices, _ := new(big.Int).Binomial(int64(a.fieldDegree()), int64(len(places))).Float64()
			apart = min(apart, choices)
		}
		total *= apart
	}
	return total
}

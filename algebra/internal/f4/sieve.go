package f4

import (
	"math/bits"
	"slices"
)

// A sieve finds the masks of the basis that are subsets of a given one, 64 at a time.
// For each group of 64, and each byte of a mask with each value, it has those that fit there.
type sieve [][8][256]uint64

func (s sieve) fill(masks []uint64) sieve {
	groups := (len(masks) + 63) / 64
	s = slices.Grow(s[:0], groups)[:groups]
	for g := range s {
		var having [64]uint64 // by bit: the masks that have it
		group := masks[64*g : min(len(masks), 64*g+64)]
		for i, mask := range group {
			for ; mask != 0; mask &= mask - 1 {
				having[bits.TrailingZeros64(mask)] |= 1 << i
			}
		}
		for b := range s[g] {
			fit := &s[g][b]
			fit[255] = 1<<len(group) - 1
			for value := 254; value >= 0; value-- {
				absent := bits.TrailingZeros(^uint(value))
				fit[value] = fit[value|1<<absent] &^ having[8*b+absent]
			}
		}
	}
	return s
}

func (s *skeleton) fillSieve() {
	if !slices.Equal(s.sifted, s.masks) {
		s.sieve, s.sifted = s.sieve.fill(s.masks), append(s.sifted[:0], s.masks...)
	}
}

// siftReducer is [skeleton.reducer], once the sieve is filled.
func (s *skeleton) siftReducer(m monomial) int32 {
	k := s.Mask(m)
	for g := range s.sieve {
		t := &s.sieve[g]
		fit := t[0][byte(k)] & t[1][byte(k>>8)] & t[2][byte(k>>16)] & t[3][byte(k>>24)] &
			t[4][byte(k>>32)] & t[5][byte(k>>40)] & t[6][byte(k>>48)] & t[7][byte(k>>56)]
		for ; fit != 0; fit &= fit - 1 {
			if element := s.basis[64*g+bits.TrailingZeros64(fit)]; s.Divides(s.lead(element), m) {
				return element
			}
		}
	}
	return -1
}

package f4

import (
	"math/bits"
	"slices"
)

// A sieve finds the masks of the basis that are subsets of a given one, 64 at a time. For
// each byte of a mask with each value, it has a word for each group of 64: those that fit there.
type sieve struct {
	groups int
	words  []uint64
}

func (s *sieve) fits(place int, value byte) []uint64 {
	return s.words[(256*place+int(value))*s.groups:][:s.groups]
}

func (s sieve) fill(masks []uint64) sieve {
	s.groups = (len(masks) + 63) / 64
	s.words = resize(s.words, 8*256*s.groups)
	for g := range s.groups {
		var having [64]uint64 // by bit: the masks that have it
		group := masks[64*g : min(len(masks), 64*g+64)]
		for i, mask := range group {
			for ; mask != 0; mask &= mask - 1 {
				having[bits.TrailingZeros64(mask)] |= 1 << i
			}
		}
		for place := range 8 {
			fit := s.words[256*place*s.groups+g:]
			fit[255*s.groups] = 1<<len(group) - 1
			for value := 254; value >= 0; value-- {
				absent := bits.TrailingZeros(^uint(value))
				fit[value*s.groups] = fit[(value|1<<absent)*s.groups] &^ having[8*place+absent]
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
	k, t := s.Mask(m), &s.sieve
	t0, t1, t2, t3 := t.fits(0, byte(k)), t.fits(1, byte(k>>8)), t.fits(2, byte(k>>16)), t.fits(3, byte(k>>24))
	t4, t5, t6, t7 := t.fits(4, byte(k>>32)), t.fits(5, byte(k>>40)), t.fits(6, byte(k>>48)), t.fits(7, byte(k>>56))
	for g := range t0 {
		for fit := t0[g] & t1[g] & t2[g] & t3[g] & t4[g] & t5[g] & t6[g] & t7[g]; fit != 0; fit &= fit - 1 {
			if element := s.basis[64*g+bits.TrailingZeros64(fit)]; s.Divides(s.lead(element), m) {
				return element
			}
		}
	}
	return -1
}

package motzkin

import (
	"math/bits"

	"github.com/gbkernel/gbkernel/algebra/internal/incidence"
)

// A set of small integers. Sets that meet in an operation have one length.
type set []uint64

func newSet(capacity int) set { return make(set, (capacity+63)/64) }

func (s set) add(i int)      { s[i/64] |= 1 << (i % 64) }
func (s set) has(i int) bool { return s[i/64]>>(i%64)&1 != 0 }

// meet makes s the intersection of a and b, and returns its size.
func (s set) meet(a, b set) (size int) {
	for i := range s {
		s[i] = a[i] & b[i]
		size += bits.OnesCount64(s[i])
	}
	return size
}

func (s set) within(other set) bool {
	for i, word := range s {
		if word&^other[i] != 0 {
			return false
		}
	}
	return true
}

func (s set) members() []int { return incidence.Members([]int{}, s) }

// maximal returns the positions of the maximal sets among those that are not the
// whole, taking the first of equal ones.
func maximal(sets []set, whole set) []int {
	var found []int
next:
	for i, s := range sets {
		if whole.within(s) {
			continue
		}
		for j, t := range sets {
			if i != j && s.within(t) && !whole.within(t) && (j < i || !t.within(s)) {
				continue next
			}
		}
		found = append(found, i)
	}
	return found
}

package f4

import (
	"context"
	"slices"
	"sort"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A skeleton is all of a computation but its coefficients.
type skeleton struct {
	*packed.Layout
	spend   effort.Meter
	degrees []int64 // of the variables; nil for 1

	monomials table
	elements  []element
	supports  []support

	basis      []int32  // the elements whose leading monomials are minimal, shortest first
	masks      []uint64 // of those monomials
	pairs      []pair
	generators []pair
	upTo       int64           // the last degree of pairs, or 0
	deferred   []classed       // the rest of the degree that is under way
	tested     bool            // whether dropVanishing has seen those
	grading    func() []uint64 // see finestGrading; may be nil

	builder
	census *census // nil unless the Hilbert series is known

	// Room that is reused.
	scratch    monomial
	exponents  []uint32
	selected   []pair
	candidates []candidate
	quotients  []uint64
}

// An element is the shape of a polynomial: a leading monomial, and a tail that
// is the end of a support.
type element struct {
	lead    uint32
	support int32
	from    int32
	excess  int64 // of its sugar over the degree of its leading monomial
}

// A support is a list of monomials. Polynomials from one matrix have much the
// same ones, and then share a support at the price of some zero coefficients:
// it is multiplied by a monomial once for all of them.
type support struct {
	monomials []uint32
	shared    bool
}

func newSkeleton(ctx context.Context, l *packed.Layout) skeleton {
	w := l.Words()
	return skeleton{
		Layout:    l,
		spend:     effort.Of(ctx),
		monomials: newTable(w),
		builder:   builder{columns: newTable(w), factor: make(monomial, w+1)},
		scratch:   make(monomial, w),
		exponents: make([]uint32, l.Variables()),
	}
}

func (s *skeleton) lead(element int32) monomial { return s.monomials.at(s.elements[element].lead) }

func (s *skeleton) tail(element int32) []uint32 {
	e := s.elements[element]
	return s.supports[e.support].monomials[e.from:]
}

func (s *skeleton) degree(exponents []uint32) int64 { return Degree(exponents, s.degrees) }

// number enters the monomials of f, homogenised if the layout has a variable
// for that, and returns them with their largest degree.
func (s *skeleton) number(f *poly.Poly) (ids []uint32, degree int64, err error) {
	for _, m := range f.Terms() {
		degree = max(degree, s.degree(m))
	}
	ids = make([]uint32, f.Len())
	for i := range ids {
		_, m := f.Term(i)
		if n := copy(s.exponents, m); n < len(s.exponents) {
			missing := degree - s.degree(m)
			if missing > poly.MaxExponent {
				return nil, 0, errNarrow
			}
			s.exponents[n] = uint32(missing)
		}
		if !packed.Pack(s.Layout, s.scratch, s.exponents) {
			return nil, 0, errNarrow
		}
		ids[i] = s.monomials.insert(s.scratch)
		if i%pollTerms == 0 {
			if err := s.spend(loadEffort(min(pollTerms, len(ids)-i), len(m))); err != nil {
				return nil, 0, err
			}
		}
	}
	return ids, degree, nil
}

func (s *skeleton) addSupport(monomials []uint32, shared bool) int32 {
	s.supports = append(s.supports, support{monomials, shared})
	return int32(len(s.supports) - 1)
}

func (s *skeleton) addElement(e element) int32 {
	s.elements = append(s.elements, e)
	return int32(len(s.elements) - 1)
}

// ascending returns the basis in the order of its leading monomials.
func (s *skeleton) ascending() []int32 {
	return slices.SortedFunc(slices.Values(s.basis), func(a, b int32) int { return s.Compare(s.lead(a), s.lead(b)) })
}

// addReducer puts an element in the basis, behind those that are no longer:
// short reducers keep a matrix small.
func (s *skeleton) addReducer(element int32) {
	length := len(s.tail(element))
	i := sort.Search(len(s.basis), func(i int) bool { return len(s.tail(s.basis[i])) > length })
	s.basis, s.masks = slices.Insert(s.basis, i, element), slices.Insert(s.masks, i, s.Mask(s.lead(element)))
}

// dehomogenize sets the last variable to 1 in the basis, and makes that minimal
// again. The terms of a homogeneous polynomial keep their order.
func (s *skeleton) dehomogenize() error {
	strip := func(id uint32) uint32 {
		copy(s.scratch, s.monomials.at(id))
		s.DropExtra(s.scratch)
		return s.monomials.insert(s.scratch)
	}
	for _, element := range s.basis {
		s.elements[element].lead = strip(s.elements[element].lead)
	}
	if err := s.minimize(); err != nil {
		return err
	}
	stripped := make([]bool, len(s.supports))
	for _, element := range s.basis {
		i := s.elements[element].support
		if stripped[i] {
			continue
		}
		stripped[i] = true
		ids := s.supports[i].monomials
		for j, id := range ids {
			ids[j] = strip(id)
		}
		if err := s.spend(insertEffort * int64(len(ids))); err != nil {
			return err
		}
	}
	return nil
}

// holds reports whether any of the first k variables is in the leading monomial of an element.
func (s *skeleton) holds(element int32, k int) bool {
	packed.Unpack(s.Layout, s.exponents[:k], s.lead(element))
	return poly.Monomial(s.exponents[:k]).Degree() > 0
}

// eliminate drops the elements that hold any of the first k variables.
func (s *skeleton) eliminate(k int) {
	kept := 0
	for i, element := range s.basis {
		if !s.holds(element, k) {
			s.basis[kept], s.masks[kept] = element, s.masks[i]
			kept++
		}
	}
	s.basis, s.masks = s.basis[:kept], s.masks[:kept]
}

// minimize drops the elements whose leading monomials are multiples of others.
func (s *skeleton) minimize() error {
	all := s.ascending()
	s.basis, s.masks = s.basis[:0], s.masks[:0]
	for _, element := range all {
		if s.reducer(s.lead(element)) < 0 {
			s.addReducer(element)
		}
		if err := s.spend(int64(len(s.basis))); err != nil {
			return err
		}
	}
	return nil
}

// reducer returns an element whose leading monomial divides m, or -1.
func (s *skeleton) reducer(m monomial) int32 {
	absent := ^s.Mask(m)
	for i, mask := range s.masks {
		if mask&absent == 0 && s.Divides(s.lead(s.basis[i]), m) {
			return s.basis[i]
		}
	}
	return -1
}

package poly

import (
	"iter"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// A Poly is an immutable polynomial. Its terms are numbered from the leading one.
type Poly struct {
	ring         *Ring
	coefficients []field.Element // none is zero
	exponents    []uint32        // the monomials, end to end
	unproved     bool
}

// push appends a term to a polynomial under construction, unless it is zero.
func (f *Poly) push(c field.Element, m Monomial) {
	if len(m) != len(f.ring.names) {
		panic("poly: a monomial has the wrong number of exponents")
	}
	if !c.IsZero() {
		f.coefficients = append(f.coefficients, c)
		f.exponents = append(f.exponents, m...)
	}
}

func (r *Ring) withRoom(terms int) *Poly {
	return &Poly{ring: r, coefficients: make([]field.Element, 0, terms), exponents: make([]uint32, 0, terms*len(r.names))}
}

func (f *Poly) monomial(i int) Monomial {
	n := len(f.ring.names)
	return f.exponents[i*n : (i+1)*n : (i+1)*n]
}

// Ring returns the ring of f.
func (f *Poly) Ring() *Ring { return f.ring }

// Len is the number of terms.
func (f *Poly) Len() int { return len(f.coefficients) }

// IsZero reports whether f is 0.
func (f *Poly) IsZero() bool { return len(f.coefficients) == 0 }

// IsConstant reports whether f lies in the field; 0 does.
func (f *Poly) IsConstant() bool { return f.IsZero() || f.Len() == 1 && f.monomial(0).Degree() == 0 }

// Term returns term i.
func (f *Poly) Term(i int) (field.Element, Monomial) { return f.coefficients[i], f.monomial(i) }

// Terms yields the terms, leading one first.
func (f *Poly) Terms() iter.Seq2[field.Element, Monomial] {
	return func(yield func(field.Element, Monomial) bool) {
		for i, c := range f.coefficients {
			if !yield(c, f.monomial(i)) {
				return
			}
		}
	}
}

// Slice returns the sum of the terms from i up to, but without, j. It copies nothing.
func (f *Poly) Slice(i, j int) *Poly {
	n := len(f.ring.names)
	return &Poly{f.ring, f.coefficients[i:j:j], f.exponents[i*n : j*n : j*n], f.unproved}
}

// LeadingMonomial returns the leading monomial, or nil for 0.
func (f *Poly) LeadingMonomial() Monomial {
	if f.IsZero() {
		return nil
	}
	return f.monomial(0)
}

// LeadingCoefficient returns the leading coefficient, or 0 for 0.
func (f *Poly) LeadingCoefficient() field.Element {
	if f.IsZero() {
		return field.Element{}
	}
	return f.coefficients[0]
}

// LeadingTerm returns the leading term, or 0 for 0.
func (f *Poly) LeadingTerm() *Poly { return f.Slice(0, min(1, f.Len())) }

// Tail returns f without its leading term.
func (f *Poly) Tail() *Poly { return f.Slice(min(1, f.Len()), f.Len()) }

// Coefficient returns the coefficient of m in f.
func (f *Poly) Coefficient(m Monomial) field.Element {
	for c, n := range f.Terms() {
		if m.Equal(n) {
			return c
		}
	}
	return field.Element{}
}

// Degree is the largest degree of a term, and -1 for 0.
func (f *Poly) Degree() int64 {
	degree := int64(-1)
	for _, m := range f.Terms() {
		degree = max(degree, m.Degree())
	}
	return degree
}

// Degrees returns the largest exponent of each variable.
func (f *Poly) Degrees() Monomial {
	degrees := make(Monomial, len(f.ring.names))
	for _, m := range f.Terms() {
		for i, e := range m {
			degrees[i] = max(degrees[i], e)
		}
	}
	return degrees
}

// IsHomogeneous reports whether all terms have one degree.
func (f *Poly) IsHomogeneous() bool {
	degree := f.LeadingMonomial().Degree()
	for _, m := range f.Terms() {
		if m.Degree() != degree {
			return false
		}
	}
	return true
}

// Variable returns i if f is variable i of its ring, and -1 otherwise.
func (f *Poly) Variable() int {
	if f.Len() != 1 || !f.coefficients[0].IsOne() || f.Degree() != 1 {
		return -1
	}
	return slices.Index(f.exponents, 1)
}

// Equal reports whether f and g are the same polynomial of the same ring.
func (f *Poly) Equal(g *Poly) bool {
	return f.ring.Equal(g.ring) && slices.Equal(f.exponents, g.exponents) &&
		slices.EqualFunc(f.coefficients, g.coefficients, field.Element.Equal)
}

// SortBasis sorts non-zero polynomials of one ring, ascending by leading
// monomial under the ring's order, in series rings too.
func SortBasis(fs []*Poly) {
	slices.SortStableFunc(fs, func(f, g *Poly) int { return f.ring.order.Compare(f.monomial(0), g.monomial(0)) })
}

// LeadingMonomials returns the leading monomials of the non-zero fs.
func LeadingMonomials(fs []*Poly) []Monomial {
	leads := make([]Monomial, 0, len(fs))
	for _, f := range fs {
		if !f.IsZero() {
			leads = append(leads, f.monomial(0))
		}
	}
	return leads
}

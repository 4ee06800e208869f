// Package poly is sparse polynomials in several variables over a field.
package poly

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/work"
)

// MaxVariables is the most variables that a ring may have.
const MaxVariables = 10_000

// A Ring is a polynomial ring, or a power series ring, with a monomial order.
// In a power series ring the leading monomial is the smallest under the order.
type Ring struct {
	field  field.Field
	names  []string
	order  Order
	series bool
}

// NewRing returns the polynomial ring k[names]. A name is a letter or an
// underscore followed by letters, digits and underscores.
func NewRing(k field.Field, names []string, order Order) (*Ring, error) {
	if len(names) == 0 {
		return nil, errors.New("a ring needs at least one variable")
	}
	if len(names) > MaxVariables {
		return nil, work.Limit("the ring", "%d variables", MaxVariables)
	}
	seen := make(map[string]bool, len(names))
	for _, name := range names {
		if name == "" || nameLength(name) != len(name) {
			return nil, fmt.Errorf("%q cannot be the name of a variable", name)
		}
		if seen[name] {
			return nil, fmt.Errorf("the variable %s is listed twice", name)
		}
		seen[name] = true
	}
	return (&Ring{field: k, names: slices.Clone(names)}).WithOrder(order)
}

// NewSeriesRing returns the power series ring k[[names]]. Its values here are
// the polynomials in it.
func NewSeriesRing(k field.Field, names []string, order Order) (*Ring, error) {
	r, err := NewRing(k, names, order)
	if err == nil {
		r.series = true
	}
	return r, err
}

// nameLength is the number of bytes in the name that starts s.
func nameLength(s string) int {
	for i, c := range s {
		if c != '_' && !unicode.IsLetter(c) && (i == 0 || (c < '0' || c > '9') && !unicode.IsMark(c)) {
			return i
		}
	}
	return len(s)
}

// WithOrder returns r with another order.
func (r *Ring) WithOrder(order Order) (*Ring, error) {
	if err := order.check(r.names); err != nil {
		return nil, err
	}
	return &Ring{r.field, r.names, order, r.series}, nil
}

// Field returns the field of coefficients.
func (r *Ring) Field() field.Field { return r.field }

// Order returns the monomial order.
func (r *Ring) Order() Order { return r.order }

// IsSeries reports whether r is a power series ring.
func (r *Ring) IsSeries() bool { return r.series }

// NumVars is the number of variables.
func (r *Ring) NumVars() int { return len(r.names) }

// Names returns the names of the variables.
func (r *Ring) Names() []string { return slices.Clone(r.names) }

// Name returns the name of variable i.
func (r *Ring) Name(i int) string { return r.names[i] }

// Index returns the number of the named variable, or -1.
func (r *Ring) Index(name string) int { return slices.Index(r.names, name) }

// FreshName returns name, followed by as many underscores as keep it apart from
// the variables of r and the generators of its field.
func (r *Ring) FreshName(name string) string {
	for r.Index(name) >= 0 || slices.Contains(r.field.Names(), name) {
		name += "_"
	}
	return name
}

// Equal reports whether r and s have the same field, variables and order.
func (r *Ring) Equal(s *Ring) bool {
	return r == s || r.field == s.field && r.series == s.series && r.order.Equal(s.order) && slices.Equal(r.names, s.names)
}

// Check returns an error that names both rings unless every f belongs to r.
func (r *Ring) Check(fs ...*Poly) error {
	for _, f := range fs {
		if !r.Equal(f.ring) {
			return &MixedRingsError{r, f.ring}
		}
	}
	return nil
}

// A MixedRingsError refuses an operation on values of two rings.
type MixedRingsError struct{ A, B *Ring }

func (e *MixedRingsError) Error() string {
	return fmt.Sprintf("cannot mix the rings %s and %s; convert one value into the other's ring", e.A, e.B)
}

// Compare is positive when a leads b: by the order in a polynomial ring, and
// against it in a power series ring.
func (r *Ring) Compare(a, b Monomial) int {
	if r.series {
		a, b = b, a
	}
	return r.order.Compare(a, b)
}

// String writes r as "QQ[x, y] order lex".
func (r *Ring) String() string {
	variables := "[" + strings.Join(r.names, ", ") + "]"
	if r.series {
		variables = "[" + variables + "]"
	}
	return fmt.Sprintf("%s%s order %s", r.field, variables, r.order)
}

// Zero returns the polynomial 0.
func (r *Ring) Zero() *Poly { return &Poly{ring: r} }

// One returns the polynomial 1.
func (r *Ring) One() *Poly { return r.Constant(field.One()) }

// Constant returns c, an element of the ring's field, as a polynomial.
func (r *Ring) Constant(c field.Element) *Poly { return r.Term(c, make(Monomial, len(r.names))) }

// Var returns variable i.
func (r *Ring) Var(i int) *Poly {
	m := make(Monomial, len(r.names))
	m[i] = 1
	return r.Monomial(m)
}

// Monomial returns m as a polynomial.
func (r *Ring) Monomial(m Monomial) *Poly { return r.Term(field.One(), m) }

// Term returns c·m. It panics unless m has one exponent for each variable, and
// with a [field.ForeignError] if c belongs to another field.
func (r *Ring) Term(c field.Element, m Monomial) *Poly {
	c, err := r.field.Coerce(c)
	if err != nil {
		panic(err)
	}
	f := r.Zero()
	f.push(c, m)
	return f
}

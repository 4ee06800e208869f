// Package flip walks the Gröbner fan of an ideal by flipping marked reduced bases
// across facets, after Fukuda, Jensen and Thomas.
//
// A flip is a tiny computation that is done very often, each time in a new order.
// So polynomials here are not sorted: each is a rule that rewrites its marked
// monomial, and a rule that a flip leaves alone is shared by both bases.
package flip

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A monomial has signed exponents, so that it adds to a difference of two.
type monomial []int64

// support has bit i mod 64 set if variable i occurs.
func (m monomial) support() (mask uint64) {
	for i, e := range m {
		mask |= uint64(-e) >> 63 << (i & 63)
	}
	return mask
}

func (m monomial) divides(other monomial) bool {
	other = other[:len(m)]
	for i, e := range m {
		if e > other[i] {
			return false
		}
	}
	return true
}

func (m monomial) degree() (sum int64) {
	for _, e := range m {
		sum += e
	}
	return sum
}

// minus stores m - d in out, and returns it.
func (m monomial) minus(d, out monomial) monomial {
	for i, e := range m {
		out[i] = e - d[i]
	}
	return out
}

func (m monomial) appendKey(key []byte) []byte {
	for _, e := range m {
		key = binary.AppendVarint(key, e)
	}
	return key
}

func (m monomial) export() poly.Monomial {
	out := make(poly.Monomial, len(m))
	for i, e := range m {
		out[i] = uint32(e)
	}
	return out
}

// A Rule is a marked polynomial x^lead - Σ coefficients[k]·x^(lead - drops[k]).
// The marking is right for the weights that are positive on every drop.
type Rule struct {
	lead         monomial
	mask         uint64 // the support of lead
	drops        []exact.Vector
	coefficients []field.Element
	name         int  // the number of lead in the atlas, or 0 if it has none yet
	collected    bool // by a Union
}

// NewRule marks the leading term of a monic polynomial.
func NewRule(f *poly.Poly) *Rule {
	k, lead := f.Ring().Field(), f.LeadingMonomial()
	r := &Rule{lead: make(monomial, len(lead))}
	for i, e := range lead {
		r.lead[i] = int64(e)
	}
	r.mask = r.lead.support()
	for c, m := range f.Tail().Terms() {
		r.drops, r.coefficients = append(r.drops, Difference(lead, m)), append(r.coefficients, k.Neg(c))
	}
	return r
}

// Difference returns a - b.
func Difference(a, b poly.Monomial) exact.Vector {
	d := make([]int64, len(a))
	for i := range d {
		d[i] = int64(a[i]) - int64(b[i])
	}
	return exact.Words(d)
}

// Name is the number that a traversal gave to the marked monomial.
func (r *Rule) Name() int { return r.name }

// Poly returns the rule as a polynomial of the given ring.
func (r *Rule) Poly(ctx context.Context, ring *poly.Ring) (*poly.Poly, error) {
	b := ring.NewBuilder(len(r.drops) + 1)
	b.Add(field.One(), r.lead.export())
	m := make(monomial, len(r.lead))
	for k, d := range r.drops {
		b.Add(ring.Field().Neg(r.coefficients[k]), r.lead.minus(d.Int64s(), m).export())
	}
	return b.Poly(ctx)
}

// key identifies an element of a reduced basis among those of all reduced bases of
// its ideal. Coefficients are not needed: two elements with the same terms differ
// by standard monomials only, so they are equal.
func (r *Rule) key() string {
	key := r.lead.appendKey(nil)
	for _, d := range slices.SortedFunc(slices.Values(r.drops), exact.Compare) {
		key = monomial(d.Int64s()).appendKey(key)
	}
	return string(key)
}

// A Union holds the distinct rules of the reduced bases of one traversal.
type Union map[string]*Rule

// Add takes in a basis.
func (u Union) Add(basis []*Rule) {
	for _, r := range basis {
		if !r.collected {
			r.collected, u[r.key()] = true, r
		}
	}
}

// divisor returns the first rule that rewrites m, or nil.
func divisor(rules []*Rule, m monomial) *Rule {
	absent := ^m.support()
	for _, r := range rules {
		if r.mask&absent == 0 && r.lead.divides(m) {
			return r
		}
	}
	return nil
}

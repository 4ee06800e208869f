package poly

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A box numbers the monomials of a product by Kronecker's substitution, so that the number of
// a product is the sum of the numbers. Under lex, grlex and grevlex, the numbers ascend from the
// leading term on, and nothing needs sorting: a digit is how far an exponent falls short of its
// greatest value, or under grevlex the exponent itself. The graded orders have the degree as
// their first digit, and leave out the exponent that it implies.
type box struct {
	kind   orderKind
	top    bounds
	sides  []uint64
	volume uint64
}

// bounds are the greatest exponents of a polynomial, and the range of its degrees.
type bounds struct {
	exponents   []uint64
	least, most uint64
}

func boundsOf(f *Poly) bounds {
	b := bounds{exponents: make([]uint64, len(f.ring.names)), least: ^uint64(0)}
	for i := range f.Len() {
		degree := uint64(0)
		for v, e := range f.monomial(i) {
			b.exponents[v], degree = max(b.exponents[v], uint64(e)), degree+uint64(e)
		}
		b.least, b.most = min(b.least, degree), max(b.most, degree)
	}
	return b
}

// boxAround is that of a product, not yet measured.
func boxAround(order Order, f, g bounds) box {
	b := box{kind: order.kind, top: bounds{slices.Clone(f.exponents), f.least + g.least, f.most + g.most}}
	for v, e := range g.exponents {
		b.top.exponents[v] += e
	}
	return b
}

// newBox reports false if the numbers do not fit a signed word.
func newBox(order Order, f, g bounds) (box, bool) {
	b := boxAround(order, f, g)
	if (b.kind == grevlex || b.kind == grlex) && b.measure() {
		return b, true
	}
	b.kind = lex
	fits := b.measure()
	return b, fits
}

// follows reports whether the numbers ascend from the leading term on, in r.
func (b *box) follows(r *Ring) bool {
	return !r.series && b.kind == r.order.kind && (b.kind == lex || b.kind == grlex || b.kind == grevlex)
}

// variable is the one whose exponent gives digit k; the first digit of a graded order stands for the implied one.
func (b *box) variable(k int) int {
	n := len(b.top.exponents)
	switch b.kind {
	case grevlex:
		return (n - k) % n
	case grlex:
		return (k + n - 1) % n
	}
	return k
}

// measure keeps the digits that fit a signed word, and reports whether all do.
func (b *box) measure() bool {
	b.sides, b.volume = make([]uint64, len(b.top.exponents)), 1
	for k := range b.sides {
		if b.sides[k] = b.top.exponents[b.variable(k)] + 1; k == 0 && b.kind != lex {
			b.sides[k] = b.top.most - b.top.least + 1
		}
		var high uint64
		if high, b.volume = bits.Mul64(b.volume, b.sides[k]); high != 0 || b.volume >= 1<<63 {
			b.sides = b.sides[:k]
			return false
		}
	}
	return true
}

// packed is a polynomial by ascending numbers in a box.
type packed struct {
	keys         []uint64
	coefficients []field.Element
}

func (b *box) pack(ctx context.Context, f *Poly, top bounds) (packed, error) {
	p := packed{make([]uint64, f.Len()), f.coefficients}
	for i := range p.keys {
		m := f.monomial(i)
		for k, side := range b.sides {
			v := b.variable(k)
			digit := uint64(m[v])
			if k == 0 && b.kind != lex {
				digit = top.most - uint64(m.Degree())
			} else if b.kind != grevlex {
				digit = top.exponents[v] - digit
			}
			p.keys[i] = p.keys[i]*side + digit
		}
	}
	return p.sorted(ctx)
}

func (p packed) sorted(ctx context.Context) (packed, error) {
	if slices.IsSorted(p.keys) {
		return p, ctx.Err()
	}
	terms := make([][2]uint64, len(p.keys))
	for i, key := range p.keys {
		terms[i] = [2]uint64{key, uint64(i)}
	}
	err := work.Sort(ctx, terms, func(s, t [2]uint64) int { return cmp.Compare(s[0], t[0]) })
	q := packed{p.keys, make([]field.Element, len(terms))}
	for j, t := range terms {
		q.keys[j], q.coefficients[j] = t[0], p.coefficients[t[1]]
	}
	return q, err
}

func (b *box) unpack(m Monomial, key uint64) {
	others := uint64(0)
	for k := len(m) - 1; k > 0; k-- {
		v, e := b.variable(k), key%b.sides[k]
		if b.kind != grevlex {
			e = b.top.exponents[v] - e
		}
		m[v], key, others = uint32(e), key/b.sides[k], others+e
	}
	if b.kind == lex {
		m[0] = uint32(b.top.exponents[0] - key)
	} else {
		m[b.variable(0)] = uint32(b.top.most - key - others)
	}
}

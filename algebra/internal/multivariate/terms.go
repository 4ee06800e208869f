package multivariate

import (
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// Up to so many terms of a divisor, its slices are too short to repay their products and sums.
	termwiseDivisor = 400
	// The same holds for any divisor with at most so many terms for each exponent of some variable.
	termwiseSlice = 8
	// Longer coefficients are left to the arithmetic that can be interrupted.
	termwiseBits = 1 << 14
	// remainderTermBytes is about the size of a term of the remainder, with its places in the heap and the table.
	remainderTermBytes = 120
)

// A numbering is Kronecker's, of the monomials up to some degrees: products add, and lex compares.
type numbering poly.Monomial

func (n numbering) fits() bool {
	size := 0
	for _, degree := range n {
		size += bits.Len32(degree)
	}
	return size < 63
}

func (n numbering) key(m poly.Monomial) (key int64) {
	for v, degree := range n {
		key = key<<bits.Len32(degree) + int64(m[v])
	}
	return key
}

func (n numbering) unpack(m poly.Monomial, key int64) {
	for v := len(n) - 1; v >= 0; v-- {
		size := bits.Len32(n[v])
		m[v], key = uint32(key&(1<<size-1)), key>>size
	}
}

func suitsTerms(f, g *poly.Poly) bool {
	for _, h := range []*poly.Poly{f, g} {
		for c := range h.Terms() {
			if c.BitLen() > termwiseBits {
				return false
			}
		}
	}
	return int64(g.Len()) <= max(termwiseDivisor, termwiseSlice*int64(slices.Max(g.Degrees()))) && numbering(f.Degrees()).fits()
}

// divideByTerms is [engine.divide] with the remainder in a table, where it is changed in place.
func (e engine) divideByTerms(f, g *poly.Poly) *poly.Poly {
	k := e.field
	if !k.IsRational() {
		var unit field.Element
		return divideTerms(e, f, g, func(c field.Element) field.Element { return c },
			func(sum, a, b *field.Element) { *sum = k.Add(*sum, k.Mul(*a, *b)) },
			func(sum, by *field.Element) (field.Element, bool) {
				if unit.IsZero() {
					unit = halt.Must(k.Inv(*by))
				}
				return k.Mul(*sum, unit), true
			})
	}
	// By Gauss's lemma, the quotient of primitive polynomials has integer coefficients.
	var product, rest big.Int
	q := divideTerms(e, e.normal(f), e.normal(g), func(c field.Element) big.Int { return *c.Num() },
		func(sum, a, b *big.Int) { sum.Add(sum, product.Mul(a, b)) },
		func(sum, by *big.Int) (field.Element, bool) {
			product.QuoRem(sum, by, &rest)
			return k.BigInt(&product), rest.Sign() == 0
		})
	if q == nil {
		return nil
	}
	return halt.Must(q.Scale(e.ctx, halt.Must(k.Div(f.LeadingCoefficient(), k.Mul(g.LeadingCoefficient(), q.LeadingCoefficient())))))
}

func divideTerms[C any](e engine, f, g *poly.Poly, enter func(field.Element) C, addProduct func(sum, a, b *C), quotient func(sum, by *C) (field.Element, bool)) *poly.Poly {
	n := numbering(f.Degrees())
	room := poly.Monomial(n).Colon(g.Degrees())
	keys, values, top, bottom := make([]int64, g.Len()), make([]C, g.Len()), 0, 0
	for j := range keys {
		c, m := g.Term(j)
		if keys[j], values[j] = n.key(m), enter(c); keys[j] > keys[top] {
			top = j
		} else if keys[j] < keys[bottom] {
			bottom = j
		}
	}
	_, lead := g.Term(top)

	var waiting heap.Heap[int64]
	sums, least := make(map[int64]*C, f.Len()), n.key(f.LeadingMonomial())
	for c, m := range f.Terms() {
		key := n.key(m)
		sums[key], least = new(enter(c)), min(least, key)
		waiting.Push(-key, key)
	}
	b, m := e.ring.NewBuilder(0), e.monomial()
	for terms := 0; waiting.Len() > 0; {
		key := waiting.Pop()
		c, exact := quotient(sums[key], &values[top])
		if delete(sums, key); exact && c.IsZero() {
			continue
		}
		n.unpack(m, key)
		shift, q := key-keys[top], m.Colon(lead)
		if !exact || shift+keys[bottom] < least || !lead.Divides(m) || !q.Divides(room) {
			return nil
		}
		b.Add(c, q)
		halt.Poll(e.ctx)
		if terms++; terms%pollEvery == 0 {
			halt.On(work.Reserve(e.ctx, "the quotient", float64(terms+len(sums))*remainderTermBytes))
		}
		factor := enter(e.field.Neg(c))
		for j, own := range keys {
			if j == top {
				continue
			}
			sum := sums[shift+own]
			if sum == nil {
				sum = new(C)
				sums[shift+own] = sum
				waiting.Push(-shift-own, shift+own)
			}
			addProduct(sum, &factor, &values[j])
		}
	}
	return halt.Must(b.Poly(e.ctx))
}

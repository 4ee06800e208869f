package f4

import (
	"math/big"
	"math/bits"
	"slices"
)

// An integerRow is a dense row, known up to a factor, that is being reduced.
type integerRow struct {
	entries []big.Int // zero between uses
	touched columnSet // the columns yet to be visited
	left    []uint32  // the visited columns that are not zero

	gcd, scale, multiple, product big.Int
}

func (r *integerRow) resize(width int) {
	r.entries = resize(r.entries, width+1)
	r.touched.resize(width)
}

func (r *integerRow) loadTail(columns []uint32, values []big.Int) {
	for j, column := range columns {
		r.entries[column].Set(&values[j])
	}
	r.touched.addAll(columns)
	r.left = r.left[:0]
}

func (r *integerRow) load(l row, values []big.Int) {
	r.loadTail(l.tail, values[1:])
	r.entries[l.lead].Add(&r.entries[l.lead], &values[0])
	r.touched.addAll([]uint32{l.lead})
}

func (r *integerRow) reduce(pivots []vector[big.Int], c *calculator) error {
	for column, ok := r.touched.take(); ok && c.err == nil; column, ok = r.touched.take() {
		entry, p := &r.entries[column], &pivots[column]
		if entry.Sign() == 0 {
			continue
		}
		if p.values == nil {
			r.left = append(r.left, column)
			continue
		}
		r.makeDivisible(entry, &p.values[0], c)
		entry.SetInt64(0)
		r.subtract(p, c)
		r.touched.addAll(p.tail)
	}
	return c.pay()
}

// subtract takes r.multiple times the tail of a pivot from the row.
func (r *integerRow) subtract(p *vector[big.Int], c *calculator) {
	m, short := shortValue(&r.multiple)
	for j := 0; j < len(p.tail) && c.err == nil; j++ {
		entry, value := &r.entries[p.tail[j]], &p.values[1+j]
		if short {
			a, first := shortValue(entry)
			if b, second := shortValue(value); first && second {
				entry.SetInt64(a - m*b)
				c.owed += shortEffort
				continue
			}
		}
		entry.Sub(entry, c.mul(&r.product, &r.multiple, value))
	}
	if c.owed > payFrom {
		_ = c.pay() // the error is kept
	}
}

// shortValue returns x if it has at most 31 bits, which spares structured systems the calls of math/big.
func shortValue(x *big.Int) (int64, bool) {
	switch words := x.Bits(); {
	case len(words) == 0:
		return 0, true
	case len(words) == 1 && words[0] < 1<<31:
		return int64(x.Sign()) * int64(words[0]), true
	}
	return 0, false
}

// makeDivisible scales the rest of the row as little as lets lead divide the
// scaled entry, and leaves their quotient in r.multiple.
func (r *integerRow) makeDivisible(entry, lead *big.Int, c *calculator) {
	if isOne(lead) {
		r.multiple.Set(entry)
		return
	}
	if c.quoRem(&r.multiple, &r.product, entry, lead); r.product.Sign() == 0 {
		return
	}
	c.gcd(&r.gcd, lead, &r.product)
	c.quoRem(&r.multiple, &r.product, entry, &r.gcd)
	c.quoRem(&r.scale, &r.product, lead, &r.gcd)
	scale := func(entry *big.Int) {
		if c.mul(&r.product, entry, &r.scale); c.err == nil {
			entry.Set(&r.product)
		}
	}
	for _, column := range r.left {
		scale(&r.entries[column])
	}
	for w := r.touched.low; w < r.touched.high; w++ {
		for word := r.touched.words[w]; word != 0; word &= word - 1 {
			scale(&r.entries[64*w+bits.TrailingZeros64(word)])
		}
	}
}

// primitive moves the row out, divided by its content.
func (r *integerRow) primitive(lead uint32, tail []uint32, c *calculator) (vector[big.Int], error) {
	content, sign, words := r.gcd.Abs(&r.entries[lead]), r.entries[lead].Sign(), 0
	for _, column := range r.left {
		entry := &r.entries[column]
		if words += len(entry.Bits()); isOne(content) {
			continue
		}
		if c.quoRem(&r.multiple, &r.product, entry, content); r.product.Sign() != 0 {
			c.gcd(content, content, &r.product)
		}
	}
	v := vector[big.Int]{lead, slices.Clone(tail), make([]big.Int, len(r.left))}
	room := make([]big.Word, 0, words)
	for i := 0; i < len(r.left) && c.err == nil; i++ {
		entry := &r.entries[r.left[i]]
		c.quoRem(&r.multiple, &r.product, entry, content)
		room = append(room[len(room):], r.multiple.Bits()...)
		if v.values[i].SetBits(slices.Clip(room)); entry.Sign() != sign {
			v.values[i].Neg(&v.values[i])
		}
		entry.SetInt64(0)
	}
	return v, c.pay()
}

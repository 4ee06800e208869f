package f4

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// integers is the exact arithmetic of QQ. A polynomial is kept as its primitive
// integer multiple with a positive leading coefficient.
type integers struct {
	spend  effort.Meter
	pivots []vector[big.Int] // by column, with values nil if there is none
	row    integerRow
}

func newIntegers(ctx context.Context) *integers { return &integers{spend: effort.Of(ctx)} }

func (z *integers) encode(ctx context.Context, f *poly.Poly) ([]big.Int, error) {
	return ClearDenominators(ctx, f)
}

// ClearDenominators returns the least common denominator of f, over QQ,
// followed by the coefficients of f times that.
func ClearDenominators(ctx context.Context, f *poly.Poly) ([]big.Int, error) {
	values := make([]big.Int, 1+f.Len())
	scale := values[0].SetInt64(1)
	var t big.Int
	for c := range f.Terms() {
		if !c.IsInt() && t.Rem(scale, c.Denom()).Sign() != 0 {
			scale.Mul(scale, t.Quo(c.Denom(), t.GCD(nil, nil, &t, c.Denom())))
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	for i := range f.Len() {
		switch c, _ := f.Term(i); {
		case c.IsInt():
			values[1+i].Mul(scale, c.Num())
		default:
			values[1+i].Mul(t.Quo(scale, c.Denom()), c.Num())
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return values, nil
}

func (z *integers) decode(c, lead *big.Int) field.Element {
	if c.Sign() == 0 || isOne(lead) {
		return field.QQ().BigInt(c)
	}
	q, _ := field.QQ().Rat(new(big.Rat).SetFrac(c, lead))
	return q
}

func isOne(n *big.Int) bool { return n.IsInt64() && n.Int64() == 1 }

func (z *integers) begin(ctx context.Context, m *matrix, values [][]big.Int) error {
	if err := work.Reserve(ctx, "a matrix of the F4 algorithm", 100*float64(m.width)); err != nil {
		return err
	}
	z.pivots = resize(z.pivots, m.width)
	clear(z.pivots)
	for _, u := range m.upper {
		z.pivots[u.lead] = vector[big.Int]{u.lead, u.tail, values[u.element]}
	}
	z.row.resize(m.width)
	return nil
}

func (z *integers) echelon(ctx context.Context, m *matrix, values [][]big.Int) ([]vector[big.Int], error) {
	if err := z.begin(ctx, m, values); err != nil {
		return nil, err
	}
	var vectors []vector[big.Int]
	for _, l := range m.lower {
		z.row.load(l, values[l.element])
		if err := z.row.reduce(z.pivots, z.spend); err != nil {
			return nil, err
		}
		if len(z.row.left) > 0 {
			v, err := z.row.primitive(z.row.left[0], z.row.left[1:], z.spend)
			if err != nil {
				return nil, err
			}
			z.pivots[v.lead], vectors = v, append(vectors, v)
		}
	}
	slices.SortFunc(vectors, func(v, w vector[big.Int]) int { return int(v.lead) - int(w.lead) })
	for i := len(vectors) - 2; i >= 0; i-- {
		if err := z.reduceTail(&vectors[i]); err != nil {
			return nil, err
		}
		z.pivots[vectors[i].lead] = vectors[i]
	}
	return vectors, nil
}

func (z *integers) remainders(ctx context.Context, m *matrix, values [][]big.Int) ([]vector[big.Int], error) {
	if err := z.begin(ctx, m, values); err != nil {
		return nil, err
	}
	vectors := make([]vector[big.Int], len(m.lower))
	for i, l := range m.lower {
		vectors[i] = vector[big.Int]{l.lead, l.tail, values[l.element]}
		if err := z.reduceTail(&vectors[i]); err != nil {
			return nil, err
		}
	}
	return vectors, nil
}

func (z *integers) reduceTail(v *vector[big.Int]) error {
	if !slices.ContainsFunc(v.tail, func(column uint32) bool { return z.pivots[column].values != nil }) && slices.IsSorted(v.tail) {
		return nil
	}
	// The leading coefficient waits in a spare column, where it is only scaled.
	r, spare := &z.row, uint32(len(z.pivots))
	r.loadTail(v.tail, v.values[1:])
	r.entries[spare].Set(&v.values[0])
	r.left = append(r.left, spare)
	if err := r.reduce(z.pivots, z.spend); err != nil {
		return err
	}
	reduced, err := r.primitive(spare, r.left[1:], z.spend)
	v.tail, v.values = reduced.tail, reduced.values
	return err
}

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

// A tab gathers the cost of products, and pays it when it is worth a call.
type tab struct {
	spend effort.Meter
	units int64
}

func (t *tab) add(a, b *big.Int, times int64) error {
	if t.units += times * (25 + int64(len(a.Bits())+1)*int64(len(b.Bits())+1)); t.units < 10_000 {
		return nil
	}
	return t.pay()
}

func (t *tab) pay() error {
	units := t.units
	t.units = 0
	return t.spend(units)
}

// gcdCost is the cost of a gcd in products.
const gcdCost = 8

func (r *integerRow) reduce(pivots []vector[big.Int], spend effort.Meter) error {
	t := tab{spend: spend}
	for column, ok := r.touched.take(); ok; column, ok = r.touched.take() {
		c, p := &r.entries[column], &pivots[column]
		if c.Sign() == 0 {
			continue
		}
		if p.values == nil {
			r.left = append(r.left, column)
			continue
		}
		if err := r.makeDivisible(c, &p.values[0], &t); err != nil {
			return err
		}
		for j, column := range p.tail {
			r.entries[column].Sub(&r.entries[column], r.product.Mul(&r.multiple, &p.values[1+j]))
			if err := t.add(&r.multiple, &p.values[1+j], 1); err != nil {
				return err
			}
		}
		r.touched.addAll(p.tail)
	}
	return t.pay()
}

// makeDivisible scales the row as little as lets lead divide its entry c, and
// moves their quotient to r.multiple.
func (r *integerRow) makeDivisible(c, lead *big.Int, t *tab) error {
	defer c.SetInt64(0)
	if isOne(lead) {
		r.multiple.Set(c)
		return nil
	}
	if r.multiple.QuoRem(c, lead, &r.product); r.product.Sign() == 0 {
		return t.add(c, lead, 2)
	}
	gcd(&r.gcd, lead, &r.product)
	r.multiple.Quo(c, &r.gcd)
	r.scale.Quo(lead, &r.gcd)
	err := t.add(c, lead, gcdCost)
	scale := func(column int) {
		if entry := &r.entries[column]; err == nil {
			entry.Set(r.product.Mul(entry, &r.scale))
			err = t.add(entry, &r.scale, 1)
		}
	}
	for _, column := range r.left {
		scale(int(column))
	}
	for w := r.touched.low; w < r.touched.high; w++ {
		for word := r.touched.words[w]; word != 0; word &= word - 1 {
			scale(64*w + bits.TrailingZeros64(word))
		}
	}
	return err
}

// gcd spares small numbers the allocations of [big.Int.GCD].
func gcd(z, a, b *big.Int) {
	if a.BitLen() > 62 || b.BitLen() > 62 {
		z.GCD(nil, nil, a, b)
		return
	}
	x, y := a.Int64(), b.Int64()
	for y != 0 {
		x, y = y, x%y
	}
	z.SetInt64(max(x, -x))
}

// primitive moves the row out, divided by its content.
func (r *integerRow) primitive(lead uint32, tail []uint32, spend effort.Meter) (vector[big.Int], error) {
	t, content := tab{spend: spend}, r.gcd.Abs(&r.entries[lead])
	words := 0
	for _, column := range r.left {
		entry := &r.entries[column]
		words += len(entry.Bits()) + 1
		if isOne(content) {
			continue
		}
		if r.multiple.QuoRem(entry, content, &r.product); r.product.Sign() != 0 {
			gcd(content, content, &r.product)
		}
		if err := t.add(entry, content, gcdCost/2); err != nil {
			return vector[big.Int]{}, err
		}
	}
	if r.entries[lead].Sign() < 0 {
		content.Neg(content)
	}
	v := vector[big.Int]{lead, slices.Clone(tail), make([]big.Int, len(r.left))}
	room := make([]big.Word, 0, words)
	for i, column := range r.left {
		entry := &r.entries[column]
		r.multiple.QuoRem(entry, content, &r.product)
		room = append(room[len(room):], r.multiple.Bits()...)
		if v.values[i].SetBits(slices.Clip(room)); r.multiple.Sign() < 0 {
			v.values[i].Neg(&v.values[i])
		}
		if err := t.add(entry, content, 2); err != nil {
			return v, err
		}
		entry.SetInt64(0)
	}
	return v, t.pay()
}

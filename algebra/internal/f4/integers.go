package f4

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// integers is the exact arithmetic of QQ. A polynomial is kept as its primitive
// integer multiple with a positive leading coefficient.
type integers struct {
	calculator
	pivots  []vector[big.Int] // by column, with values nil if there is none
	row     integerRow
	swollen *bool
}

func newIntegers(ctx context.Context, swollen *bool) *integers {
	return &integers{calculator: calculator{ctx: ctx, spend: effort.Of(ctx)}, swollen: swollen}
}

func (*integers) fork(ctx context.Context, spend effort.Meter) arithmetic[big.Int] {
	return &integers{calculator: calculator{ctx: ctx, spend: spend}}
}

func (z *integers) encode(ctx context.Context, f *poly.Poly) ([]big.Int, error) {
	for c := range f.Terms() {
		if z.swollen != nil && c.BitLen() > 2*tameBits {
			*z.swollen = true
		}
	}
	return ClearDenominators(ctx, f)
}

// ClearDenominators returns the least common denominator of f, over QQ,
// followed by the coefficients of f times that.
func ClearDenominators(ctx context.Context, f *poly.Poly) ([]big.Int, error) {
	values := make([]big.Int, 1+f.Len())
	scale := values[0].SetInt64(1)
	var q, r, g big.Int
	c := calculator{ctx: ctx, spend: effort.Of(ctx)}
	for i := 0; i < f.Len() && c.err == nil; i++ {
		if a, _ := f.Term(i); !a.IsInt() {
			denominator := a.Denom()
			c.quoRem(&q, &r, scale, denominator)
			c.gcd(&g, denominator, &r)
			c.quoRem(&q, &r, denominator, &g)
			c.mul(scale, scale, &q)
		}
	}
	for i := 0; i < f.Len() && c.err == nil; i++ {
		a, _ := f.Term(i)
		if q.Set(scale); !a.IsInt() {
			c.quoRem(&q, &r, scale, a.Denom())
		}
		c.mul(&values[1+i], &q, a.Num())
	}
	return values, c.pay()
}

func (z *integers) decode(ctx context.Context, c, lead *big.Int) (field.Element, error) {
	if c.Sign() == 0 || isOne(lead) {
		return field.QQ().BigInt(c), ctx.Err()
	}
	q, err := bignum.Fraction(ctx, c, lead)
	if err != nil {
		return field.Element{}, err
	}
	return field.Adopt(q), nil
}

func (z *integers) release() { z.pivots, z.row = nil, integerRow{} }

func (z *integers) watch(values []big.Int) {
	for i := 0; z.swollen != nil && !*z.swollen && i < len(values); i++ {
		*z.swollen = values[i].BitLen() > tameBits
	}
}

func isOne(n *big.Int) bool { return n.IsInt64() && n.Int64() == 1 }

func (z *integers) begin(ctx context.Context, m *matrix, values [][]big.Int) error {
	if err := work.Reserve(ctx, "a matrix of the F4 algorithm", integerColumnBytes*float64(m.width)); err != nil {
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
		if m.isFull(len(vectors)) {
			break
		}
		z.row.load(l, values[l.element])
		if err := z.row.reduce(z.pivots, &z.calculator); err != nil {
			return nil, err
		}
		if len(z.row.left) > 0 {
			v, err := z.row.primitive(z.row.left[0], z.row.left[1:], &z.calculator)
			if err != nil {
				return nil, err
			}
			z.pivots[v.lead], vectors = v, append(vectors, v)
			z.watch(v.values)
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
	if err := r.reduce(z.pivots, &z.calculator); err != nil {
		return err
	}
	reduced, err := r.primitive(spare, r.left[1:], &z.calculator)
	v.tail, v.values = reduced.tail, reduced.values
	z.watch(v.values)
	return err
}

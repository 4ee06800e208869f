package fglm

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A vector is dense between its first and last non-zero entries.
type vector[C lanes.Residue] struct {
	start  int
	values []C
}

// A quotient is the ring modulo the ideal, with the standard monomials as basis.
type quotient[C lanes.Residue] struct {
	*lanes.Field[C]
	*staircase
	basis []*poly.Poly
	// products[v][i] is variable v times monomial i. It is found when first
	// needed: often one variable alone does nearly all the multiplying.
	products [][]*vector[C]
	sums     []uint64 // zero between uses
	cost     int
	reduces  bool // whether a product has needed a normal form
}

// take moves the sums to a vector.
func (q *quotient[C]) take() vector[C] {
	start, end := len(q.sums), 0
	for i, sum := range q.sums {
		if sum != 0 {
			if q.sums[i] = q.Reduce(sum); q.sums[i] != 0 {
				start, end = min(start, i), i+1
			}
		}
	}
	v := vector[C]{start, make([]C, max(0, end-start))}
	for i := range v.values {
		v.values[i], q.sums[start+i] = C(q.sums[start+i]), 0
	}
	q.cost += scanEffort * len(q.sums)
	return v
}

func (q *quotient[C]) add(multiple uint64, v *vector[C]) {
	q.AddMultiple(q.sums[v.start:], multiple, v.values)
	q.cost += addEffort(len(v.values))
}

// multiply returns variable v times x.
func (q *quotient[C]) multiply(ctx context.Context, v int, x vector[C]) (vector[C], error) {
	if err := q.prepare(ctx, v, x); err != nil {
		return x, err
	}
	for i, c := range x.values {
		if c != 0 {
			q.add(uint64(c), q.products[v][x.start+i])
		}
		if i%pollRows == 0 && ctx.Err() != nil {
			return x, ctx.Err()
		}
	}
	return q.take(), nil
}

// prepare finds the products that multiply needs: at first only those, and the
// next time all for that variable.
func (q *quotient[C]) prepare(ctx context.Context, v int, x vector[C]) error {
	from, to := 0, len(q.monomials)
	if q.products[v] == nil {
		q.products[v] = make([]*vector[C], len(q.monomials))
		from, to = x.start, x.start+len(x.values)
	}
	var hard []*poly.Poly
	var places []int
	for i := from; i < to; i++ {
		if q.products[v][i] != nil {
			continue
		}
		m := times(q.monomials[i], v)
		if j, standard := q.index[key(m)]; standard {
			q.products[v][i] = &vector[C]{j, []C{1}}
		} else if g := q.leading[key(m)]; g != nil {
			q.products[v][i] = q.coordinates(g.Tail(), true)
		} else {
			hard, places = append(hard, q.basis[0].Ring().Monomial(m)), append(places, i)
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	if len(hard) == 0 {
		return nil
	}
	q.reduces = true
	forms, err := f4.NormalForms(work.WithProgress(ctx, nil), q.basis[0].Ring(), q.basis, hard)
	for j := 0; err == nil && j < len(forms); j++ {
		q.products[v][places[j]], err = q.coordinates(forms[j], false), ctx.Err()
	}
	return err
}

// coordinates returns a polynomial in standard monomials as a vector.
func (q *quotient[C]) coordinates(f *poly.Poly, negated bool) *vector[C] {
	for c, m := range f.Terms() {
		residue, _ := c.Int64()
		if negated {
			residue = -residue
		}
		q.sums[q.index[key(m)]] = q.Int64(residue)
	}
	q.cost += termEffort * f.Len()
	v := q.take()
	return &v
}

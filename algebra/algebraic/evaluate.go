package algebraic

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Evaluate returns the value of f, a polynomial over QQ, at a point with one
// coordinate for each variable of its ring.
func Evaluate(ctx context.Context, f *poly.Poly, point []*Number) (_ *Number, err error) {
	defer halt.Catch(&err)
	checkRing(ctx, f, len(point))
	point = slices.Clone(point)
	for v, degree := range f.Degrees() {
		if degree == 0 {
			point[v] = zero
		}
	}
	if at := commonPlace(point); at != nil {
		return evaluateAt(ctx, f, point, at), nil
	}
	return evaluate(f, point, fromRat, func(a, b *Number) *Number { return add(ctx, a, b) }, func(a, b *Number) *Number { return mul(ctx, a, b) },
		func(a *Number, n int64) *Number { return pow(ctx, a, n) }), nil
}

func checkRing(ctx context.Context, f *poly.Poly, coordinates int) {
	if r := f.Ring(); !r.Field().IsRational() {
		halt.On(fmt.Errorf("algebraic numbers can be put into polynomials over QQ, not over %s", r.Field()))
	} else if coordinates != r.NumVars() {
		halt.On(fmt.Errorf("a point of %s has %d coordinates, not %d", r, r.NumVars(), coordinates))
	}
	work.Rely(ctx, f)
}

// commonPlace is where all irrational coordinates lie, or nil.
func commonPlace(point []*Number) (at *place) {
	for _, x := range point {
		switch {
		case x.form == rational:
		case x.place == nil || at != nil && !at.is(x.place):
			return nil
		default:
			at = x.place
		}
	}
	return at
}

// A coordinate links those of a point into a list that compares by value.
type coordinate struct {
	value  any
	before any
}

func evaluateAt(ctx context.Context, f *poly.Poly, point []*Number, at *place) *Number {
	k, elements, key := at.field, make([]*element, len(point)), any(f)
	for v, x := range point {
		if x.form == rational {
			elements[v], key = k.constant(x.a), coordinate{x.a.String(), key}
		} else {
			elements[v], key = x.element, coordinate{x.element, key}
		}
	}
	return k.remember(question{detail: key}, func() *element {
		return evaluate(f, elements, k.constant, func(a, b *element) *element { return a.add(ctx, b) }, func(a, b *element) *element { return a.mul(ctx, b) },
			func(a *element, n int64) *element { return a.pow(ctx, n) })
	}).at(ctx, at)
}

// evaluate is Horner's rule in one variable after another.
func evaluate[T any](f *poly.Poly, point []T, constant func(*big.Rat) T, add, mul func(a, b T) T, pow func(a T, n int64) T) T {
	if f.IsZero() {
		return constant(new(big.Rat))
	}
	exponents := func(i int) poly.Monomial {
		_, m := f.Term(i)
		return m
	}
	terms := make([]int, f.Len())
	for i := range terms {
		terms[i] = i
	}
	slices.SortFunc(terms, func(i, j int) int { return slices.Compare(exponents(j), exponents(i)) })
	var horner func(terms []int, v int) T
	horner = func(terms []int, v int) (total T) {
		if v == len(point) {
			c, _ := f.Term(terms[0])
			return constant(c.Rat())
		}
		for start, end := 0, 0; start < len(terms); start = end {
			e, next := exponents(terms[start])[v], uint32(0)
			for end < len(terms) && exponents(terms[end])[v] == e {
				end++
			}
			if part := horner(terms[start:end], v+1); start == 0 {
				total = part
			} else {
				total = add(total, part)
			}
			if end < len(terms) {
				next = exponents(terms[end])[v]
			}
			if e > next {
				total = mul(total, pow(point[v], int64(e-next)))
			}
		}
		return total
	}
	return horner(terms, 0)
}

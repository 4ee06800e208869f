package tower

import (
	"context"
	"math/big"
	"slices"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Algebraic adjoins a root of the modulus, which must be monic and irreducible in a
// ring of one variable with the order grevlex.
func Algebraic(ctx context.Context, modulus *poly.Poly) field.Field {
	e := &algebraic{storey: storey{modulus.Ring(), modulus}, relation: dense(ctx, modulus, 0)}
	if modulus.Ring().Field().IsRational() {
		e.integral, _ = overOne(e.relation)
	}
	return field.Extend(e)
}

type algebraic struct {
	storey
	relation []field.Element // the modulus
	integral []*big.Int      // the same without denominators, if the elements are of type number
	rare     atomic.Bool     // a search for a splitting has failed, so a gcd spares itself another
}

// A residue is a polynomial of lower degree than the modulus, constant first.
type residue struct {
	ring         *poly.Ring
	coefficients []field.Element
}

func (r *residue) String() string { return text(r) }

func (r *residue) BitLen() (size int) {
	for _, c := range r.coefficients {
		size += termBits + c.BitLen()
	}
	return size
}

func (r *residue) Equal(v field.Value) bool {
	s, ok := v.(*residue)
	return ok && slices.EqualFunc(r.coefficients, s.coefficients, field.Element.Equal)
}

func (r *residue) parts() (num, den *poly.Poly) {
	return sparse(unstoppable, r.ring, r.coefficients, 0), r.ring.One()
}

// dense lists the coefficients of a polynomial in variable v alone, constant first.
func dense(ctx context.Context, f *poly.Poly, v int) []field.Element {
	coefficients := univariate.Zeros[field.Element](ctx, f.Degree()+1)
	for c, m := range f.Terms() {
		coefficients[m[v]] = c
	}
	return coefficients
}

// sparse undoes dense.
func sparse(ctx context.Context, r *poly.Ring, coefficients []field.Element, v int) *poly.Poly {
	b, m := r.NewBuilder(len(coefficients)), make(poly.Monomial, r.NumVars())
	for power, c := range slices.Backward(coefficients) {
		m[v] = uint32(power)
		b.Add(c, m)
	}
	return halt.Must(b.Poly(ctx))
}

func (e *algebraic) over(ctx context.Context) univariate.Ring[field.Element] {
	return univariate.Over[field.Element](ctx, univariate.Elements{Field: e.ring.Field()})
}

// coordinates are the coefficients of a, without zeros at the end.
func coordinates(a field.Element) []field.Element {
	if r, ok := a.Value().(*residue); ok {
		return r.coefficients
	} else if x, ok := a.Value().(*number); ok {
		return x.coordinates()
	} else if a.IsZero() {
		return nil
	}
	return []field.Element{a}
}

// join reduces a polynomial without zeros at its end, and may change it.
func (e *algebraic) join(ctx context.Context, k field.Field, f []field.Element) field.Element {
	r, n := e.over(ctx), len(e.relation)-1
	for ; len(f) > n; f = r.Trim(f[:len(f)-1]) {
		halt.Poll(ctx)
		r.K.AddMultiple(f[len(f)-1-n:], e.ring.Field().Neg(f[len(f)-1]), e.relation[:n])
	}
	switch {
	case len(f) == 0:
		return field.Element{}
	case len(f) == 1 && f[0].Value() == nil:
		return f[0]
	case e.integral != nil:
		numerators, denominator := overOne(f)
		return k.Wrap(&number{e.ring, numerators, denominator})
	}
	return k.Wrap(&residue{e.ring, f})
}

func (e *algebraic) quotient(ctx context.Context, k field.Field, num, den *poly.Poly) field.Element {
	a := e.join(ctx, k, dense(ctx, num, 0))
	if isOne(den) {
		return a
	}
	return halt.Must(k.Div(a, e.join(ctx, k, dense(ctx, den, 0))))
}

func (e *algebraic) Add(k field.Field, a, b field.Element) field.Element {
	if e.integral != nil {
		return e.addNumbers(k, a, b)
	}
	return e.join(unstoppable, k, e.over(unstoppable).Add(coordinates(a), coordinates(b)))
}

func (e *algebraic) Mul(k field.Field, a, b field.Element) field.Element {
	if e.integral != nil {
		return e.mulNumbers(k, a, b)
	}
	return e.join(unstoppable, k, e.over(unstoppable).Mul(coordinates(a), coordinates(b)))
}

func (e *algebraic) Inv(k field.Field, a field.Element) field.Element {
	if e.integral != nil {
		return e.invNumber(k, a)
	}
	inverse, _ := e.over(unstoppable).Inverse(coordinates(a), e.relation) // the modulus is irreducible
	return e.join(unstoppable, k, inverse)
}

// Pow refuses a power once its growth so far shows it to be too large.
func (*algebraic) Pow(ctx context.Context, k field.Field, a field.Element, n uint64) (field.Element, error) {
	const steadyBits = 1 << 16 // beyond, an element is no root of unity, and a square has twice the size
	grows, start := hasParameters(k) || k.Characteristic() == 0, a.BitLen()
	return work.Detach(ctx, func() (field.Element, error) {
		power := field.One()
		for ; n > 0 && ctx.Err() == nil; n /= 2 {
			if size := a.BitLen(); grows && size > steadyBits+4*start {
				if err := bignum.CheckBits(ctx, float64(size)*float64(n)); err != nil {
					return power, err
				}
			}
			if n%2 == 1 {
				power = k.Mul(power, a)
			}
			if n > 1 {
				a = k.Mul(a, a)
			}
		}
		return power, ctx.Err()
	})
}

// Relation is the modulus, if it lies over the prime field. With the next two
// methods it lets package multivariate work in a finite field by machine words.
func (e *algebraic) Relation() []field.Element {
	if e.ring.Field().Extension() != nil {
		return nil
	}
	return e.relation
}

// Coordinates are the coefficients of a, without zeros at the end.
func (*algebraic) Coordinates(a field.Element) []field.Element { return coordinates(a) }

// FromCoordinates undoes that.
func (e *algebraic) FromCoordinates(k field.Field, f []field.Element) field.Element {
	return e.join(unstoppable, k, f)
}

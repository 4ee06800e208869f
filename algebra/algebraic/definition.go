package algebraic

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
)

// A Definition gives a number by plain data: it is Numerator(t)/Denominator(t) at
// the root t of Polynomial that is nearest to Near. If Near is real, only real roots
// count. A polynomial is its coefficients, constant first; a nil Numerator is t, and
// a nil Denominator is 1.
type Definition struct {
	Polynomial             []*big.Int
	Near                   *Number
	Numerator, Denominator []*big.Int
}

// Definition returns one for a, whose Near has rational real and imaginary parts.
// Those of the coordinates of a point share their Polynomial.
func (a *Number) Definition(ctx context.Context) (Definition, error) {
	return guarded(func() (d Definition) {
		if a.form != member {
			a = simplest(ctx, a)
		}
		t := a
		if a.form == member && a.element != a.element.field.generator {
			t, d.Numerator, d.Denominator = a.place.field.generator.at(ctx, a.place), copyOf(a.element.num), a.element.below(ctx)
		}
		d.Polynomial = copyOf(minimalPolynomial(ctx, t))
		k := newField(d.Polynomial)
		if t.form == member {
			k = t.place.field
		}
		roots := k.roots(ctx, t.real)
		for bits := firstBits / 2; ; bits *= 2 {
			b := ball.With(ctx, bits).Round(t.accurate(ctx, bits))
			around, near := b, 0
			around.Rad = new(big.Int).Lsh(b.Rad, 3)
			for _, root := range roots {
				if !ball.Apart(around, root.accurate(ctx, bits)) {
					near++
				}
			}
			if near == 1 {
				re, _ := b.Centre().Ends()
				im, _ := b.Centre().Imaginary().Ends()
				d.Near = fromSurd(re, im, imaginaryUnit.d)
				return d
			}
		}
	})
}

// tieBits beyond the length of Near tell the nearest root from the next, or else they are a tie.
const tieBits = 1 << 12

// Number returns the number that d defines.
func (d Definition) Number(ctx context.Context) (*Number, error) {
	return guarded(func() *Number {
		z := univariate.OverIntegers(ctx)
		if len(z.Trim(d.Polynomial)) == 0 {
			halt.On(errZero)
		}
		if d.Near == nil {
			d.Near = zero
		}
		var roots []*Number
		for _, k := range fieldsOf(ctx, z.Trim(copyOf(d.Polynomial))) {
			roots = append(roots, k.roots(ctx, isReal(ctx, d.Near))...)
		}
		t := nearest(ctx, roots, d.Near)
		value := func(f []*big.Int, otherwise *Number) (x *Number) {
			switch {
			case f == nil:
				return otherwise
			case t.form == member:
				return t.place.field.quotient(ctx, z.Trim(copyOf(f)), big.NewInt(1), unit).at(ctx, t.place)
			}
			x = zero
			for _, c := range slices.Backward(f) {
				x = add(ctx, mul(ctx, x, t), fromRat(whole(c)))
			}
			return x
		}
		num, den := value(d.Numerator, t), value(d.Denominator, one)
		if num.form == member && den.form == member { // as it was saved, and without the cost of a product
			return t.place.field.quotient(ctx, num.element.num, big.NewInt(1), den.element.num).at(ctx, t.place)
		}
		return mul(ctx, num, pow(ctx, den, -1))
	})
}

func nearest(ctx context.Context, roots []*Number, z *Number) *Number {
	if len(roots) == 0 {
		halt.On(errors.New("the polynomial has no real root; for another, give an approximation that is not real"))
	}
	for precision := firstBits; len(roots) > 1; precision *= 2 {
		if float64(precision) > 4*z.height+tieBits {
			halt.On(errors.New("two roots are equally near to the approximation; give a better one"))
		}
		k := ball.With(ctx, precision)
		distance := func(root *Number) ball.Ball {
			d := ball.Difference(root.ball(ctx, precision), z.ball(ctx, precision))
			return k.Mul(d, d.Conjugate())
		}
		least := distance(slices.MinFunc(roots, func(a, b *Number) int { return ball.Difference(distance(a).Centre(), distance(b).Centre()).Sign() }))
		roots = slices.DeleteFunc(roots, func(root *Number) bool { return ball.Difference(distance(root), least).Sign() > 0 })
	}
	return roots[0]
}

package tower

import (
	"context"
	"math"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/multivariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Functions returns the field of fractions of r, whose order must be grevlex.
func Functions(r *poly.Ring) field.Field { return field.Extend(functions{storey{ring: r}, r.One()}) }

type functions struct {
	storey
	one *poly.Poly
}

// A fraction is scale·num/den, where num and den are coprime and normal as
// package multivariate has it. So over QQ their arithmetic is that of integers.
type fraction struct {
	scale    field.Element
	num, den *poly.Poly
	size     int
}

// termBits is what a term counts for in the size of an element, beside its coefficient.
const termBits = 64

// sizeOf also counts the degree, since a gcd may work on dense images.
func sizeOf(f *poly.Poly) int {
	size := min(f.Degree(), math.MaxInt32/4)
	for c := range f.Terms() {
		size += int64(termBits + c.BitLen())
	}
	return int(size)
}

func (q *fraction) BitLen() int    { return q.size }
func (q *fraction) String() string { return text(q) }

func (q *fraction) Equal(v field.Value) bool {
	r, ok := v.(*fraction)
	return ok && q.scale.Equal(r.scale) && q.num.Equal(r.num) && q.den.Equal(r.den)
}

func (q *fraction) parts() (num, den *poly.Poly) {
	above, below := q.scale, field.One()
	if !isOne(q.den) {
		above, below = overIntegers(q.num.Ring().Field(), q.scale)
	}
	return halt.Must(q.num.Scale(unstoppable, above)), halt.Must(q.den.Scale(unstoppable, below))
}

// overIntegers writes c as a quotient: of integers over QQ, and else with the denominator 1.
func overIntegers(k field.Field, c field.Element) (above, below field.Element) {
	if !k.IsRational() || c.IsInt() {
		return c, field.One()
	}
	return k.BigInt(c.Num()), k.BigInt(c.Denom())
}

func (e functions) split(a field.Element) *fraction {
	if q, ok := a.Value().(*fraction); ok {
		return q
	}
	return &fraction{scale: a, num: e.one, den: e.one}
}

func (functions) join(k field.Field, scale field.Element, num, den *poly.Poly) field.Element {
	if scale.IsZero() || scale.Value() == nil && num.IsConstant() && den.IsConstant() {
		return scale
	}
	return k.Wrap(&fraction{scale, num, den, scale.BitLen() + sizeOf(num) + sizeOf(den)})
}

// normal writes f ≠ 0 as a constant times a normal polynomial.
func normal(ctx context.Context, f *poly.Poly) (field.Element, *poly.Poly) {
	g := multivariate.Normal(ctx, f)
	return halt.Must(f.Ring().Field().Div(f.LeadingCoefficient(), g.LeadingCoefficient())), g
}

// maxCancelled bounds a gcd, which goes on after an interrupt, and whose cofactors may be dense.
const maxCancelled = 1 << 20

// cancel divides normal polynomials by their gcd.
func cancel(ctx context.Context, f, g *poly.Poly) (_, _, common *poly.Poly) {
	switch one := f.Ring().One(); {
	case f.IsConstant() || g.IsConstant():
		return f, g, one
	case f.Equal(g):
		return one, one, f
	case min(f.Len(), g.Len()) > 1 && max(f.Degree(), g.Degree()) > maxCancelled:
		halt.On(work.Limit("the degree of a fraction in the parameters", "%d", maxCancelled))
	}
	common = multivariate.GCD(ctx, f, g)
	return multivariate.Divide(ctx, f, common), multivariate.Divide(ctx, g, common), common
}

func (e functions) quotient(ctx context.Context, k field.Field, num, den *poly.Poly) field.Element {
	if den.IsZero() {
		halt.On(field.ErrDivisionByZero)
	}
	if num.IsZero() {
		return field.Element{}
	}
	above, num := normal(ctx, num)
	below, den := normal(ctx, den)
	num, den, _ = cancel(ctx, num, den)
	return e.join(k, halt.Must(e.ring.Field().Div(above, below)), num, den)
}

// Add is Henrici's: only the common part of the denominators can cancel.
func (e functions) Add(k field.Field, a, b field.Element) field.Element {
	if a.IsZero() {
		return b
	} else if b.IsZero() {
		return a
	}
	var err error
	defer atLimit(&err)
	defer halt.Catch(&err)
	ctx, base, p, q := unstoppable, e.ring.Field(), e.split(a), e.split(b)
	if p.num.Equal(q.num) && p.den.Equal(q.den) {
		return e.join(k, base.Add(p.scale, q.scale), p.num, p.den)
	}
	left, right, common := cancel(ctx, p.den, q.den)
	u, v := overIntegers(base, halt.Must(base.Div(p.scale, q.scale)))
	first, second := halt.Must(mul(ctx, p.num, right).Scale(ctx, u)), halt.Must(mul(ctx, q.num, left).Scale(ctx, v))
	scale, sum := normal(ctx, halt.Must(first.Add(ctx, second)))
	sum, common, _ = cancel(ctx, sum, common)
	return e.join(k, halt.Must(base.Div(base.Mul(scale, q.scale), v)), sum, mul(ctx, common, left, right))
}

func (e functions) Mul(k field.Field, a, b field.Element) field.Element {
	var err error
	defer atLimit(&err)
	defer halt.Catch(&err)
	ctx, p, q := unstoppable, e.split(a), e.split(b)
	first, under, _ := cancel(ctx, p.num, q.den)
	second, below, _ := cancel(ctx, q.num, p.den)
	return e.join(k, e.ring.Field().Mul(p.scale, q.scale), mul(ctx, first, second), mul(ctx, under, below))
}

func (e functions) Inv(k field.Field, a field.Element) field.Element {
	q := e.split(a)
	return e.join(k, halt.Must(e.ring.Field().Inv(q.scale)), q.den, q.num)
}

// Pow needs no gcd, and refuses a power that is too large.
func (e functions) Pow(ctx context.Context, k field.Field, a field.Element, n uint64) (_ field.Element, err error) {
	defer halt.Catch(&err)
	q := e.split(a)
	scale := halt.Must(e.ring.Constant(q.scale).Pow(ctx, n)).LeadingCoefficient()
	return e.join(k, scale, halt.Must(q.num.Pow(ctx, n)), halt.Must(q.den.Pow(ctx, n))), nil
}

// GCD is that over the base, by Gauss's lemma.
func (functions) GCD(ctx context.Context, f, g *poly.Poly) *poly.Poly {
	d := Descend(f.Ring(), false)
	f, _ = d.Down(ctx, f)
	g, _ = d.Down(ctx, g)
	return d.Up(ctx, multivariate.GCD(ctx, f, g))
}

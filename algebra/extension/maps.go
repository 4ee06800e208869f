package extension

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Convert is [poly.Poly.Convert] that also matches the generators of both fields by
// name, so a parameter may become a variable, and a variable a parameter or a root.
// A root becomes a root of the same modulus, or a variable or parameter.
func Convert(ctx context.Context, f *poly.Poly, r *poly.Ring) (*poly.Poly, error) {
	from, to := f.Ring().Field(), r.Field()
	if from == to || from.Names() == nil && to.Names() == nil {
		return f.Convert(ctx, r)
	}
	if p, q := from.Characteristic(), to.Characteristic(); p != q && p != 0 && q != 0 {
		return nil, fmt.Errorf("there is no map from %s to %s; convert to a ring over QQ first", from, to)
	}
	return (&evaluation{ctx: ctx, ring: r, frees: true}).run(f)
}

// Substitute is [poly.Poly.Substitute] by names, which may also be generators of the
// field. It is an error if a denominator becomes 0, or a root is no root any more.
func Substitute(ctx context.Context, f *poly.Poly, values map[string]*poly.Poly) (*poly.Poly, error) {
	r := f.Ring()
	for name, value := range values {
		if r.Index(name) < 0 && !slices.Contains(r.Field().Names(), name) {
			return nil, fmt.Errorf("%s is not a variable of the ring %s", name, r)
		}
		if err := r.Check(value); err != nil {
			return nil, err
		}
	}
	return (&evaluation{ctx: ctx, ring: r, values: values}).run(f)
}

// An evaluation maps each name to its value, or else to its namesake in the ring.
type evaluation struct {
	ctx    context.Context
	ring   *poly.Ring
	values map[string]*poly.Poly
	frees  bool // a root may become something that is not algebraic
	powers map[power]*poly.Poly
	roots  []field.Field // those that were checked
}

type power struct {
	name     string
	exponent uint32
}

func (e *evaluation) run(f *poly.Poly) (_ *poly.Poly, err error) {
	defer halt.Catch(&err)
	e.powers = map[power]*poly.Poly{}
	return e.polynomial(f).RestingOn(f), nil
}

func (e *evaluation) value(name string) *poly.Poly {
	k := e.ring.Field()
	if value := e.values[name]; value != nil {
		return value
	} else if v := e.ring.Index(name); v >= 0 {
		return e.ring.Var(v)
	}
	i := slices.Index(k.Names(), name)
	if i < 0 {
		halt.On(fmt.Errorf("%s is not in the ring %s; give it a value first, as in subs(f, %[1]s=1)", name, e.ring))
	}
	return e.ring.Constant(k.Generators()[i])
}

func (e *evaluation) polynomial(f *poly.Poly) *poly.Poly {
	sum := e.ring.NewAccumulator()
	for c, m := range f.Terms() {
		term := e.element(f.Ring().Field(), c)
		for v, exponent := range m {
			if exponent == 0 {
				continue
			}
			key := power{f.Ring().Name(v), exponent}
			if e.powers[key] == nil {
				e.powers[key] = halt.Must(e.value(key.name).Pow(e.ctx, uint64(exponent)))
			}
			term = halt.Must(term.Mul(e.ctx, e.powers[key]))
		}
		halt.On(sum.Add(e.ctx, term))
	}
	return halt.Must(sum.Poly(e.ctx))
}

func (e *evaluation) element(k field.Field, c field.Element) *poly.Poly {
	if c.Value() == nil {
		return e.ring.Constant(halt.Must(e.ring.Field().Reduce(k.Lift(c))))
	}
	l, ok := tower.Of(k)
	if !ok {
		halt.On(&field.ForeignError{Field: e.ring.Field(), Element: c})
	}
	num, den := l.Fraction(c)
	if l.Modulus != nil && !num.IsConstant() {
		e.checkRoot(l)
	}
	below := e.polynomial(den)
	switch {
	case below.IsZero():
		halt.On(fmt.Errorf("%w: the denominator %.80s becomes 0", field.ErrDivisionByZero, den))
	case !below.IsConstant():
		halt.On(fmt.Errorf("the denominator %.80s would hold a variable; clear it first, by numerator(f)", den))
	}
	return halt.Must(e.polynomial(num).Scale(e.ctx, halt.Must(e.ring.Field().Inv(below.LeadingCoefficient())))).RestingOn(below)
}

func (e *evaluation) checkRoot(l tower.Level) {
	if slices.Contains(e.roots, l.Field) {
		return
	}
	e.roots = append(e.roots, l.Field)
	name := l.Ring.Name(0)
	if e.frees && (e.ring.Index(name) >= 0 || slices.Contains(Parameters(e.ring.Field()), name)) {
		return
	}
	if !e.polynomial(l.Modulus).IsZero() {
		halt.On(fmt.Errorf("%s is a root of %.80s, and must stay one", name, l.Modulus))
	}
}

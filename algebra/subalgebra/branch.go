package subalgebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ValueSemigroup returns the orders of all power series in the given ones, which lie in a
// ring k[[t]]. Their constant terms do not count. Truncated series are refused unless
// they are known up to the conductor. If the branch is run through several times, the
// orders have a common divisor.
func ValueSemigroup(ctx context.Context, branch []series.Series) (*semigroup.Numerical, error) {
	fs, known, err := coordinates(ctx, branch)
	if err != nil {
		return nil, err
	}
	if len(fs) == 0 || order(fs[0]) >= known {
		return nil, errors.New("a branch needs a series with a known term of positive order, below the precision of all the others")
	}
	// A rational curve of degree d has a conductor below d², in the units of its parametrisation.
	var degree int64
	for _, f := range fs {
		degree = max(degree, f.Degree())
	}
	enough := known
	if known == series.Exact && degree < 1<<31 {
		enough = degree*degree + degree + 1
	}
	divisor := commonExponent(fs)
	if known != series.Exact {
		divisor = 1 // the unknown terms may have any exponents
	}
	for precision := min(2*order(fs[0]), enough); ; precision = min(2*precision, enough) {
		work.Progress(ctx, "values of the branch: below order %d", precision)
		values, err := leastValues(ctx, fs, precision)
		if err != nil {
			return nil, err
		}
		s, err := semigroup.New(ctx, values)
		if err != nil {
			return nil, err
		}
		// The values below the precision are right. They settle it once they generate all the higher ones.
		conductor, err := s.Primitive().Conductor(ctx)
		switch {
		case err != nil:
			return nil, err
		case s.GCD().Int64() == divisor && conductor.Cmp(big.NewInt(precision/divisor)) <= 0, precision == enough && known == series.Exact:
			return s, nil
		case precision == enough:
			return nil, fmt.Errorf("the terms below order %d are too few to be sure of the values of the branch; give the series to a higher precision", known)
		}
	}
}

// coordinates returns the series less their constant terms, by ascending order
// and without zeros, and the precision to which all are known.
func coordinates(ctx context.Context, branch []series.Series) (fs []*poly.Poly, known int64, _ error) {
	known = series.Exact
	for _, s := range branch {
		work.Rely(ctx, s)
		if err := branch[0].Ring().Check(s.Poly()); err != nil {
			return nil, 0, err
		}
		if r := s.Ring(); r.NumVars() != 1 {
			return nil, 0, fmt.Errorf("a branch is given by series in one variable, as in ring QQ[[t]], and this ring is %s", r)
		}
		known = min(known, s.Precision())
		if f := s.Poly().Filter(func(_ field.Element, m poly.Monomial) bool { return m[0] > 0 }); !f.IsZero() {
			fs = append(fs, f)
		}
	}
	slices.SortStableFunc(fs, func(f, g *poly.Poly) int { return int(order(f) - order(g)) })
	return fs, known, nil
}

func order(f *poly.Poly) int64 { return int64(f.LeadingMonomial()[0]) }

func commonExponent(fs []*poly.Poly) (divisor int64) {
	for _, f := range fs {
		for _, m := range f.Terms() {
			for e := int64(m[0]); e != 0; {
				divisor, e = e, divisor%e
			}
		}
	}
	return divisor
}

// A truncation is the algebra of a branch modulo t^precision, as a module over the series in
// its first coordinate x. It holds an element of least order in each class modulo that of x.
type truncation struct {
	precision int64
	x         *poly.Poly
	classes   map[int64][]*poly.Poly // by class: that element, and its multiples by powers of x so far
}

// leastValues returns the least positive value in each class that has one below the
// precision, and the order of the first coordinate.
func leastValues(ctx context.Context, fs []*poly.Poly, precision int64) ([]*big.Int, error) {
	m := order(fs[0])
	a := &truncation{precision, fs[0], map[int64][]*poly.Poly{}}
	for pending := []*poly.Poly{a.x.Ring().One()}; len(pending) > 0; {
		f, err := a.reduce(ctx, pending[0])
		if pending = pending[1:]; err != nil {
			return nil, err
		}
		if f.IsZero() {
			continue
		}
		if old := a.classes[order(f)%m]; old != nil {
			pending = append(pending, old[0])
		}
		a.classes[order(f)%m] = []*poly.Poly{f}
		for _, g := range fs[1:] {
			product, err := a.multiply(ctx, f, g)
			if err != nil {
				return nil, err
			}
			if !product.IsZero() {
				pending = append(pending, product)
			}
		}
		slices.SortStableFunc(pending, func(f, g *poly.Poly) int { return int(order(f) - order(g)) })
	}
	values := []*big.Int{big.NewInt(m)}
	for class, multiples := range a.classes {
		if class != 0 {
			values = append(values, big.NewInt(order(multiples[0])))
		}
	}
	return values, nil
}

func (a *truncation) multiply(ctx context.Context, f, g *poly.Poly) (*poly.Poly, error) {
	below := func(f *poly.Poly, precision int64) *poly.Poly {
		return f.Filter(func(_ field.Element, m poly.Monomial) bool { return int64(m[0]) < precision })
	}
	product, err := below(f, a.precision-order(g)).Mul(ctx, below(g, a.precision-order(f)))
	if err != nil {
		return nil, err
	}
	return below(product, a.precision), nil
}

// reduce cancels lowest terms of f until its order is new, or nothing is left.
func (a *truncation) reduce(ctx context.Context, f *poly.Poly) (*poly.Poly, error) {
	k, m := f.Ring().Field(), order(a.x)
	for !f.IsZero() {
		class := order(f) % m
		multiples := a.classes[class]
		if multiples == nil || order(multiples[0]) > order(f) {
			break
		}
		power := int((order(f) - order(multiples[0])) / m)
		for len(multiples) <= power {
			next, err := a.multiply(ctx, multiples[len(multiples)-1], a.x)
			if err != nil {
				return nil, err
			}
			multiples = append(multiples, next)
		}
		a.classes[class] = multiples
		c, _ := k.Div(f.LeadingCoefficient(), multiples[power].LeadingCoefficient()) // which is not zero
		g, err := multiples[power].Scale(ctx, c)
		if err == nil {
			f, err = f.Sub(ctx, g)
		}
		if err != nil {
			return nil, err
		}
	}
	return f, nil
}

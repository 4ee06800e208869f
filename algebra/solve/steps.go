package solve

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Options vary how solutions with coordinates of type T are found. The zero Options are the default.
type Options[T any] struct {
	// Trace hears how the solutions come out of the reduced lex basis, depth first.
	Trace func(Step[T])
}

// A Step extends a partial solution by one variable.
type Step[T any] struct {
	Variable int
	Known    []T   // the values of the later variables
	Elements []int // the places, in the ascending lex basis, of the elements that were used
	// Polynomial is what they say of the variable at the known values: its coefficients,
	// constant first. If it is empty, the variable is free.
	Polynomial []T
	Values     []T // its distinct roots, of the kind that is looked for
}

func (s Step[T]) clone() Step[T] {
	return Step[T]{s.Variable, slices.Clone(s.Known), slices.Clone(s.Elements), slices.Clone(s.Polynomial), slices.Clone(s.Values)}
}

// A triangle is a reduced lex basis. Level v holds the elements whose first variable is v.
type triangle struct {
	ring   *poly.Ring
	basis  []*poly.Poly
	levels [][]int
}

func newTriangle(ctx context.Context, i *groebner.Ideal) triangle {
	j := halt.Must(i.WithOrder(ctx, poly.Lex()))
	t := triangle{j.Ring(), halt.Must(j.Basis(ctx)), make([][]int, j.Ring().NumVars())}
	work.Rely(ctx, t.basis...)
	for place, g := range t.basis {
		if v := slices.IndexFunc(g.LeadingMonomial(), func(e uint32) bool { return e > 0 }); v >= 0 {
			t.levels[v] = append(t.levels[v], place)
		}
	}
	return t
}

func (t triangle) isUnit() bool { return len(t.basis) > 0 && t.basis[0].IsConstant() }

// RealWith is [Real] with options. A real partial solution that has no real extension is traced too.
func RealWith(ctx context.Context, i *groebner.Ideal, options Options[*algebraic.Number]) ([][]*algebraic.Number, error) {
	if err := trace(ctx, i, true, options.Trace); err != nil {
		return nil, err
	}
	return Real(ctx, i)
}

// ComplexWith is [Complex] with options.
func ComplexWith(ctx context.Context, i *groebner.Ideal, options Options[*algebraic.Number]) ([][]*algebraic.Number, error) {
	if err := trace(ctx, i, false, options.Trace); err != nil {
		return nil, err
	}
	return Complex(ctx, i)
}

// trace extends partial solutions over QQ. The roots of a polynomial with algebraic
// coefficients are picked from the coordinates of the solutions, which keeps each
// partial solution in one number field.
func trace(ctx context.Context, i *groebner.Ideal, onlyReal bool, hear func(Step[*algebraic.Number])) (err error) {
	defer halt.Catch(&err)
	if hear == nil {
		return nil
	}
	points := coordinates(systemOf(ctx, i).points(ctx, false))
	t := newTriangle(ctx, i)
	// The points agree after variable v.
	var extend func(points [][]*algebraic.Number, v int)
	extend = func(points [][]*algebraic.Number, v int) {
		if v < 0 || len(points) == 0 {
			return
		}
		step := t.specialise(ctx, points[0], v)
		groups := groupBy(ctx, points, v, onlyReal)
		for _, group := range groups {
			step.Values = append(step.Values, group[0][v])
		}
		hear(step.clone())
		for _, group := range groups {
			extend(group, v-1)
		}
	}
	extend(points, i.Ring().NumVars()-1)
	return nil
}

// specialise uses the first element of level v that keeps its degree at the point. The
// others are then multiples of it (Gianni, Kalkbrener).
func (t triangle) specialise(ctx context.Context, point []*algebraic.Number, v int) Step[*algebraic.Number] {
	step := Step[*algebraic.Number]{Variable: v, Known: point[v+1:]}
	for _, place := range t.levels[v] {
		g := t.basis[place]
		builders := make([]*poly.Builder, g.LeadingMonomial()[v]+1)
		for e := range builders {
			builders[e] = t.ring.NewBuilder(0)
		}
		for c, m := range g.Terms() {
			builders[m[v]].Add(c, m.Colon(powerOf(t.ring, v, int(m[v]))))
		}
		step.Elements, step.Polynomial = []int{place}, nil
		for _, b := range builders {
			step.Polynomial = append(step.Polynomial, halt.Must(algebraic.Evaluate(ctx, halt.Must(b.Poly(ctx)), point)))
		}
		if !step.Polynomial[len(builders)-1].IsZero() {
			break
		}
	}
	return step
}

// groupBy gathers the points with one value of variable v: the real values first, ascending.
func groupBy(ctx context.Context, points [][]*algebraic.Number, v int, onlyReal bool) [][][]*algebraic.Number {
	var real, others [][][]*algebraic.Number
	for _, p := range points {
		groups := &real
		if !halt.Must(p[v].IsReal(ctx)) {
			groups = &others
		}
		if at := slices.IndexFunc(*groups, func(g [][]*algebraic.Number) bool { return halt.Must(g[0][v].Equal(ctx, p[v])) }); at >= 0 {
			(*groups)[at] = append((*groups)[at], p)
		} else {
			*groups = append(*groups, [][]*algebraic.Number{p})
		}
	}
	slices.SortFunc(real, func(g, h [][]*algebraic.Number) int { return halt.Must(g[0][v].Cmp(ctx, h[0][v])) })
	if onlyReal {
		return real
	}
	return append(real, others...)
}

package module

import (
	"context"
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Options choose the grading, and may ask for steps. The zero Options give each variable degree 1.
type Options struct {
	Weights []int64    // the positive degrees of the variables
	Trace   func(Step) // hears the steps of Schreyer's algorithm, which it selects in [Syzygies]
}

// ErrInhomogeneous is wrapped by the refusal of a graded question.
var ErrInhomogeneous = errors.New("not homogeneous")

// A grading gives degrees to the variables and to the positions.
type grading struct {
	weights weighted.Weights
	shifts  []int64
}

// degrees returns the least and the largest degree of a term of f, which is not 0.
func degrees(f *poly.Poly, w weighted.Weights) (low, high int64, err error) {
	stretched := make(poly.Monomial, len(w))
	for i := range f.Len() {
		_, m := f.Term(i)
		if err := w.Stretch(stretched, m); err != nil {
			return 0, 0, err
		}
		d := stretched.Degree()
		if high = max(high, d); i == 0 || d < low {
			low = d
		}
	}
	return low, high, nil
}

// findGrading looks for shifts that make every vector homogeneous. If there are none,
// it returns some that at least suit the highest terms of the first vectors.
func findGrading(ctx context.Context, rank int, vectors []Vector, w weighted.Weights) (g grading, homogeneous bool, err error) {
	g, homogeneous = grading{w, make([]int64, rank)}, true
	class := make([]int, rank) // of the positions linked so far
	for i := range class {
		class[i] = i
	}
	for _, v := range vectors {
		first, firstDegree := -1, int64(0)
		for i, f := range v {
			if f.IsZero() {
				continue
			}
			low, high, err := degrees(f, w)
			if err = errors.Join(err, ctx.Err()); err != nil {
				return g, false, err
			}
			if first < 0 {
				first, firstDegree = i, high
			}
			gap, joined := g.shifts[first]+firstDegree-g.shifts[i]-high, class[i]
			homogeneous = homogeneous && low == high && (gap == 0 || joined != class[first])
			for j := 0; j < rank && joined != class[first]; j++ {
				if class[j] == joined {
					class[j], g.shifts[j] = class[first], g.shifts[j]+gap
				}
			}
		}
	}
	least := make([]int64, rank) // the position that names a class has never moved from 0
	for i, shift := range g.shifts {
		least[class[i]] = min(least[class[i]], shift)
	}
	for i := range g.shifts {
		g.shifts[i] -= least[class[i]]
	}
	return g, homogeneous, nil
}

// A graded module is homogeneous, with its reduced basis for the weighted reverse lexicographic order.
type graded struct {
	shifts []int64
	*coding
	basis []*poly.Poly // coded
	betti work.Cache[*resolution.Table]
}

// graded returns m under the grading by some weights.
func (m *Module) graded(ctx context.Context, weights []int64) (*graded, error) {
	w, err := weighted.New(m.ring, weights)
	if err != nil {
		return nil, err
	}
	work.Rely(ctx, m)
	cache, _ := m.gradings.LoadOrStore(fmt.Sprint(w), new(work.Cache[*graded]))
	return cache.(*work.Cache[*graded]).Get(ctx, func(ctx context.Context) (*graded, error) { return m.grade(ctx, w) })
}

func (m *Module) grade(ctx context.Context, w weighted.Weights) (*graded, error) {
	vectors := m.generators
	g, homogeneous, err := findGrading(ctx, m.rank, vectors, w)
	if err == nil && !homogeneous {
		// The reduced basis has every grading that the module has.
		if vectors, err = m.quickBasis(ctx); err == nil {
			g, homogeneous, err = findGrading(ctx, m.rank, vectors, w)
		}
	}
	if err != nil {
		return nil, err
	}
	if !homogeneous {
		return nil, m.errInhomogeneous(w)
	}
	c, err := g.coding(m.ring, 0)
	if err != nil {
		return nil, err
	}
	var i *coded
	if m.rank == 1 && w.AreOnes() {
		i, err = m.grevlex(ctx) // whose basis may be known
	} else {
		i, err = c.ideal(ctx, vectors)
	}
	if err != nil {
		return nil, err
	}
	basis, err := i.basis(ctx)
	return &graded{shifts: g.shifts, coding: c, basis: basis}, err
}

// grevlex returns m coded under the order whose basis is quickest to find.
func (m *Module) grevlex(ctx context.Context) (*coded, error) {
	c, err := m.ideal(ctx)
	if err != nil {
		return nil, err
	}
	i, err := c.WithOrder(ctx, poly.Grevlex())
	if err != nil {
		return nil, err
	}
	reordered := *c.coding
	reordered.ring = i.Ring()
	return &coded{&reordered, i}, nil
}

func (m *Module) quickBasis(ctx context.Context) ([]Vector, error) {
	c, err := m.grevlex(ctx)
	if err != nil {
		return nil, err
	}
	return c.vectors(ctx)
}

func (m *Module) errInhomogeneous(w weighted.Weights) error {
	what, advice := "module", "homogenize its entries"
	if m.rank == 1 {
		what, advice = "ideal", "use homogenize(I)"
	}
	if w.AreOnes() {
		return fmt.Errorf("the %s is %w, so it has no minimal resolution; %s, or give the degrees of the variables by weights=[…]", what, ErrInhomogeneous, advice)
	}
	return fmt.Errorf("the %s is %w for these weights; %s, or give other weights=[…]", what, ErrInhomogeneous, advice)
}

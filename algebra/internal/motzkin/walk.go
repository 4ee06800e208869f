package motzkin

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// A walker decides whether a vector lies in a cone. It follows the segment from an inner point
// to that vector through simplicial cones on the generators, until it arrives or meets a facet.
type walker struct {
	start  exact.Frame // of extremal generators
	places []int       // of those
	inner  exact.Vector
	spend  effort.Meter
}

// straightSteps is the length of a walk, for each dimension, after which it may be going in circles.
const straightSteps = 20

func newWalker(ctx context.Context, h Hull) (*walker, error) {
	n := h.dimension()
	w := &walker{start: exact.UnitFrame(n), spend: effort.Of(ctx)}
	for slot := range n {
		form := w.start.Dual[slot]
		i := h.farthest(form, 0)
		if i < 0 {
			i = h.farthest(form.Neg(), 0)
		}
		w.start.Exchange(slot, h.Generators[i])
		w.places = append(w.places, i)
		if err := w.spend(int64(len(h.Generators)+n) * h.effort(form)); err != nil {
			return nil, err
		}
	}
	// Unequal weights keep the segment off the faces of a symmetric cone.
	w.inner = exact.Combination(exact.Tabulate(n, func(i int) exact.Int { return exact.Word(int64(n + i*i%(2*n+1))) }), w.start.Vectors)
	return w, nil
}

// separate returns a facet of h that is negative on v, if v is outside.
func (w *walker) separate(v exact.Vector, h Hull) (facet exact.Vector, outside bool, err error) {
	f, places := w.start.Clone(), slices.Clone(w.places)
	for step := 0; ; step++ {
		// Bland's rule of least indices cannot cycle.
		bland := step > straightSteps*len(places)
		slot := -1
		var start, end exact.Int
		for i, form := range f.Dual {
			b := form.Dot(v)
			if b.Sign() >= 0 {
				continue
			}
			if a := form.Dot(w.inner); slot < 0 || bland && places[i] < places[slot] || !bland && a.Mul(end).Cmp(start.Mul(b)) > 0 {
				slot, start, end = i, a, b
			}
		}
		if slot < 0 {
			return facet, false, w.spend(costOfRay)
		}
		facet = f.Dual[slot]
		if err := w.spend(int64(len(h.Generators))*h.effort(facet) + f.Effort()); err != nil {
			return facet, false, err
		}
		if bland {
			places[slot] = slices.IndexFunc(h.Generators, func(g exact.Vector) bool { return facet.Dot(g).Sign() < 0 })
		} else {
			places[slot] = h.farthest(facet, 0)
		}
		if places[slot] < 0 {
			return facet, true, nil
		}
		f.Exchange(slot, h.Generators[places[slot]])
	}
}

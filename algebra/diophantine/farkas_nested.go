package diophantine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// nestedFarkas is II-C.6 as the thesis closes it: the generators of II-C.5 come from
// II-B.7, whose slices call II-C.6 again. It remembers the Hilbert bases that it has
// met, and ends an auxiliary recursion as soon as its generators suffice.
type nestedFarkas struct {
	known map[string][]lattice.Vector
	trace tracer
	depth int
}

func newNestedFarkas(trace tracer) *nestedFarkas {
	return &nestedFarkas{known: map[string][]lattice.Vector{}, trace: trace}
}

func (f *nestedFarkas) solve(ctx context.Context, s System) (lattice.Vector, error) {
	// Most slices have no solution even in integers, which linear algebra shows at once.
	if _, solvable, err := lattice.Solve(ctx, s.A, s.B, s.Mod); !solvable {
		return nil, err
	}
	return byFarkas(ctx, s, f.generate, nil)
}

var errEnough = errors.New("the generators so far are enough")

func (f *nestedFarkas) generate(ctx context.Context, s System, enough func([]lattice.Vector) (bool, error)) ([]lattice.Vector, error) {
	key := fmt.Sprint(s.A)
	if basis, ok := f.known[key]; ok {
		return basis, nil
	}
	f.depth++
	defer func() { f.depth-- }()
	var trace tracer
	if f.trace != nil {
		trace = func(step Step) {
			slice := step.(Sliced)
			slice.Depth = f.depth
			f.trace(slice)
		}
	}
	r := &recursion{system: s, nonZero: true, solve: f.solve, trace: trace, disjoint: true}
	r.check = func() error {
		suffices, err := enough(r.found)
		if suffices {
			return errEnough
		}
		return err
	}
	basis, err := r.run(ctx)
	if errors.Is(err, errEnough) {
		return slices.Clip(r.found), nil
	}
	f.known[key] = basis
	return basis, err
}

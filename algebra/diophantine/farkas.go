package diophantine

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// separate is II-C.2. It returns w with w·v[0] > 0 and w·v[i] ≥ 0 for all i, or nil.
// After each v[i] it calls report, if that is not nil.
func separate(ctx context.Context, v []lattice.Vector, report func(i int, product *big.Int, w lattice.Vector)) (lattice.Vector, error) {
	var w lattice.Vector
	if k := slices.IndexFunc(v[0], func(c *big.Int) bool { return c.Sign() != 0 }); k >= 0 {
		w = lattice.Unit(len(v[0]), k).Scale(big.NewInt(int64(v[0][k].Sign())))
	}
	if report != nil {
		report(0, nil, w)
	}
	for i := 1; i < len(v) && w != nil; i++ {
		product := w.Dot(v[i])
		if product.Sign() < 0 {
			// Project the earlier vectors along v[i] onto the hyperplane of w. A solution
			// for them, moved along w, vanishes on v[i].
			scale, projected := new(big.Int).Neg(product), make([]lattice.Vector, i)
			for k := range projected {
				projected[k] = v[k].Scale(scale).AddMultiple(w.Dot(v[k]), v[i]).Primitive()
			}
			p, err := separate(ctx, projected, nil)
			if err != nil {
				return nil, err
			}
			if p != nil {
				p = p.Scale(scale).AddMultiple(p.Dot(v[i]), w).Primitive()
			}
			w = p
		}
		if report != nil {
			report(i, product, w)
		}
	}
	return w, ctx.Err()
}

// rationalSolution returns a natural solution of a·x = 0 that is positive at lead, or nil.
// The solutions are the vectors (w·v_1, …, w·v_r) for the columns v of a kernel basis.
// Steps number the unknowns from first.
func rationalSolution(ctx context.Context, kernel lattice.Matrix, lead, first int, trace tracer) (lattice.Vector, error) {
	if len(kernel) == 0 {
		trace.emit(Separated{Lead: first + lead, Unknown: first + lead})
		return nil, nil
	}
	columns := kernel.Transpose()
	var report func(int, *big.Int, lattice.Vector)
	if trace != nil {
		report = func(i int, product *big.Int, w lattice.Vector) {
			step := Separated{Lead: first + lead, Unknown: first + (lead+i)%len(columns), Product: product}
			if w != nil {
				step.X = columns.Apply(w).Primitive()
			}
			trace(step)
		}
	}
	w, err := separate(ctx, slices.Concat(columns[lead:], columns[:lead]), report)
	if w == nil || err != nil {
		return nil, err
	}
	return columns.Apply(w).Primitive(), nil
}

// A generator returns the Hilbert basis of a homogeneous system.
type generator func(context.Context, System) ([]lattice.Vector, error)

// byFarkas is II-C.6, with congruences absorbed.
func byFarkas(ctx context.Context, s System, generate generator, trace tracer) (x lattice.Vector, err error) {
	n := s.unknowns()
	if s = s.absorbed(); s.unknowns() > n {
		trace.emit(Enlarged{A: s.A, Unknowns: n})
	}
	if s.B.IsZero() {
		x, err = homogeneousFarkas(ctx, s, trace)
	} else {
		x, err = generalFarkas(ctx, s, generate, trace)
	}
	if x == nil {
		return nil, err
	}
	return x[:n:n], nil
}

// homogeneousFarkas is II-C.3.
func homogeneousFarkas(ctx context.Context, s System, trace tracer) (x lattice.Vector, err error) {
	kernel, err := lattice.Kernel(ctx, s.A, nil)
	for j := 0; j < s.unknowns() && x == nil && err == nil; j++ {
		x, err = rationalSolution(ctx, kernel, j, 0, trace)
	}
	return x, err
}

// generalFarkas is II-C.5. The x for which A·x is a rational multiple of B form a
// monoid. If its generators give the multiples m_j, the system has a solution exactly
// when the one equation Σ m_j·y_j = 1 has (II-C.4).
func generalFarkas(ctx context.Context, s System, generate generator, trace tracer) (lattice.Vector, error) {
	kernel, err := lattice.Kernel(ctx, s.withColumn(0, s.B.Neg()).A, nil)
	if err != nil {
		return nil, err
	}
	if x, err := rationalSolution(ctx, kernel, 0, -1, trace); x == nil {
		return nil, err
	}
	i := slices.IndexFunc(s.B, func(c *big.Int) bool { return c.Sign() != 0 })
	parallel := make(lattice.Matrix, len(s.A))
	for k, row := range s.A {
		parallel[k] = s.A[i].Scale(s.B[k]).Sub(row.Scale(s.B[i])).Primitive().Oriented()
	}
	generators, err := generate(ctx, System{parallel, lattice.Zero(len(s.A)), s.Mod})
	if err != nil {
		return nil, err
	}
	values := lattice.Matrix(generators).Apply(s.A[i])
	y, err := combination(ctx, values, s.B[i])
	if err != nil {
		return nil, err
	}
	if trace != nil {
		step := Combined{Generators: generators, Coefficients: y}
		for _, value := range values {
			step.Multiples = append(step.Multiples, new(big.Rat).SetFrac(value, s.B[i]))
		}
		trace(step)
	}
	if y == nil {
		return nil, nil
	}
	return lattice.Matrix(generators).Transpose().Apply(y), nil
}

// combination returns natural y with values·y = target, or nil. Of equal values it uses one.
func combination(ctx context.Context, values lattice.Vector, target *big.Int) (lattice.Vector, error) {
	distinct := slices.SortedStableFunc(slices.Values(values), (*big.Int).Cmp)
	distinct = slices.CompactFunc(distinct, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
	part, err := bySearch(ctx, System{lattice.Matrix{distinct}, lattice.Vector{target}, lattice.Zero(1)})
	if part == nil {
		return nil, err
	}
	y := lattice.Zero(len(values))
	for k, value := range distinct {
		y[slices.Index(values, value)] = part[k]
	}
	return y, nil
}

// nestedFarkas is II-C.6 as the thesis closes it: the generators of II-C.5 come from
// II-B.7, whose slices call II-C.6 again. It remembers the Hilbert bases that it has met.
type nestedFarkas struct {
	known map[string][]lattice.Vector
	trace tracer
	depth int
}

func newNestedFarkas(trace tracer) *nestedFarkas {
	return &nestedFarkas{known: map[string][]lattice.Vector{}, trace: trace}
}

func (f *nestedFarkas) solve(ctx context.Context, s System) (lattice.Vector, error) {
	return byFarkas(ctx, s, f.generate, nil)
}

func (f *nestedFarkas) generate(ctx context.Context, s System) (basis []lattice.Vector, err error) {
	key := fmt.Sprint(s.A)
	if basis, ok := f.known[key]; ok {
		return basis, nil
	}
	f.depth++
	basis, err = dickson(ctx, s, true, f.solve, func(step Step) {
		slice := step.(Sliced)
		slice.Depth = f.depth
		f.trace.emit(slice)
	})
	f.depth--
	f.known[key] = basis
	return basis, err
}

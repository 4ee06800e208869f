package diophantine

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// rationalSolution returns a natural solution of a·x = 0 that is positive at lead, or nil.
// The solutions are the vectors (w·v_1, …, w·v_r) for the columns v of a kernel basis.
// Steps number the unknowns from first.
func rationalSolution(ctx context.Context, kernel lattice.Matrix, lead, first int, trace tracer) (lattice.Vector, error) {
	if len(kernel) == 0 {
		trace.emit(Separated{Lead: first + lead, Unknown: first + lead})
		return nil, nil
	}
	columns := kernel.Transpose()
	var vectors [][]*big.Rat
	for _, v := range slices.Concat(columns[lead:], columns[:lead]) {
		vectors = append(vectors, rationals(v))
	}
	var taken func(int, []*big.Rat)
	if trace != nil {
		trace(Spanned{Basis: kernel, Lead: first + lead, Homogenized: first < 0})
		var last lattice.Vector
		taken = func(i int, w []*big.Rat) {
			j := (lead + i) % len(columns)
			step := Separated{Lead: first + lead, Unknown: first + j}
			if i > 0 {
				step.Product = last.Dot(columns[j])
			}
			if w != nil {
				last = primitive(w)
				step.X = columns.Apply(last).Primitive()
			}
			trace(step)
		}
	}
	w, err := separate(ctx, vectors, trace, taken)
	if w == nil || err != nil {
		return nil, err
	}
	return columns.Apply(primitive(w)).Primitive(), nil
}

// A generator returns the Hilbert basis of a homogeneous system, or any solutions that are enough.
type generator func(_ context.Context, _ System, enough func([]lattice.Vector) (bool, error)) ([]lattice.Vector, error)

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
	ray, err := rationalSolution(ctx, kernel, 0, -1, trace)
	if ray == nil {
		return nil, err
	}
	i := slices.IndexFunc(s.B, func(c *big.Int) bool { return c.Sign() != 0 })
	parallel := make(lattice.Matrix, len(s.A))
	for k, row := range s.A {
		parallel[k] = s.A[i].Scale(s.B[k]).Sub(row.Scale(s.B[i])).Primitive().Oriented()
	}
	// If the solutions lie on a line, the one that is known generates them.
	generators := []lattice.Vector{ray[1:].Primitive()}
	if len(kernel) > 1 {
		generators, err = generate(ctx, System{parallel, lattice.Zero(len(s.A)), s.Mod}, func(some []lattice.Vector) (bool, error) {
			y, err := combination(ctx, lattice.Matrix(some).Apply(s.A[i]), s.B[i])
			return y != nil, err
		})
		if err != nil {
			return nil, err
		}
	}
	values := lattice.Matrix(generators).Apply(s.A[i])
	y, err := combination(ctx, values, s.B[i])
	if err != nil {
		return nil, err
	}
	if trace != nil {
		step := Combined{Generators: generators, Coefficients: y, Equations: slices.DeleteFunc(parallel, lattice.Vector.IsZero)}
		for _, c := range s.A[i] {
			step.Mu = append(step.Mu, new(big.Rat).SetFrac(c, s.B[i]))
		}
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

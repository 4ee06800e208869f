// Package blackbox recovers vectors of rational functions over GF(p) from their values.
//
// Each vector is written without fractions, as coprime polynomials. These are
// found a variable at a time, on Zippel's assumption that a coefficient which
// vanishes at a random anchor is 0. Along a line in the new variable they are
// known up to a constant, which the first of them fixes at the anchor. The
// result is a guess, and needs a check. The functions stop through package halt.
package blackbox

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Box evaluates some vectors, whose first entries are 1.
type Box struct {
	modular.Modulus
	Variables int
	Lengths   []int // of the vectors
	// At returns nil at a point that is of no use. Several goroutines call it.
	At   func(ctx context.Context, point []uint64) [][]uint32
	Cost int64 // the effort of one call
}

// A Vector is coprime polynomials, which stand for their quotients by the first.
type Vector struct {
	Monomials []poly.Monomial // those that occur in any, ascending lexicographically
	Entries   [][]uint64      // for each polynomial, their coefficients
}

// stageTries is how often a variable is tried. In a small field a line can lie where the box is of no use.
const stageTries = 6

// Interpolate returns the vectors, or nil after bad luck.
func (b Box) Interpolate(ctx context.Context, source *rand.Rand) []Vector {
	var anchor []uint64
	var values [][]uint32
	for try := 0; values == nil; try++ {
		if try == mostMisses {
			return nil
		}
		anchor = b.draw(source, b.Variables)
		values = b.At(ctx, anchor)
	}
	vectors := make([]Vector, len(b.Lengths))
	for i := range vectors {
		vectors[i].Monomials = []poly.Monomial{make(poly.Monomial, b.Variables)}
		for _, c := range values[i] {
			vectors[i].Entries = append(vectors[i].Entries, []uint64{uint64(c)})
		}
	}
	for v := 0; v < b.Variables && vectors != nil; v++ {
		var next []Vector
		for try := 0; try < stageTries && next == nil; try++ {
			next = (&stage{Box: b, variable: v, anchor: anchor, known: vectors}).run(ctx, source)
		}
		vectors = next
	}
	return vectors
}

// draw returns distinct residues that are not 0.
func (b Box) draw(source *rand.Rand, n int) []uint64 {
	points, seen := make([]uint64, 0, n), map[uint64]bool{}
	for len(points) < n {
		if a := 1 + source.Uint64N(b.P-1); !seen[a] || uint64(len(seen)) == b.P-1 {
			points, seen[a] = append(points, a), true
		}
	}
	return points
}

// A stage adds one variable. Its lines pass through the powers of a point in the
// earlier variables, and through the anchor in the later ones.
type stage struct {
	Box
	variable int
	anchor   []uint64
	known    []Vector
	ratio    []uint64   // that point
	nodes    [][]uint64 // for each vector, its monomials there
	degrees  []degrees  // for each vector, in the variable
	grid     *grid      // the places on a line that usually suffice
}

const (
	productEffort = 2      // of a product of residues in a sum
	parallelFrom  = 50_000 // the effort from which a batch of lines is worth goroutines
	linesPerBatch = 16     // between two reports of effort
)

func (s *stage) run(ctx context.Context, source *rand.Rand) []Vector {
	steps := s.separate(source)
	if steps == 0 {
		return nil
	}
	first := s.survey(ctx, source)
	if first == nil {
		return nil
	}
	var size, solving int64
	for i, length := range s.Lengths {
		unknowns := int64(s.degrees[i].denominator)
		solving += unknowns * unknowns * unknowns * int64(len(s.nodes[i]))
		size += int64(length*(s.degrees[i].numerator+1)) * int64(len(s.nodes[i]))
	}
	halt.On(work.Reserve(ctx, "the values of the basis at many points", 24*float64(size)))
	lines, salt := append(make([][]section, 0, steps), first), source.Uint64()
	for len(lines) < steps {
		work.Progress(ctx, "interpolating parameter %d of %d: line %d of %d", s.variable+1, s.Variables, len(lines), steps)
		done, batch := len(lines), min(linesPerBatch, steps-len(lines))
		cost := int64(batch) * (int64(len(s.grid.places))*(s.Cost+productEffort*size/int64(steps)) + productEffort*solving/int64(steps))
		halt.On(effort.Of(ctx)(cost))
		lines = lines[:done+batch]
		halt.On(effort.For(effort.Unmetered(ctx), batch, cost > parallelFrom, func(ctx context.Context, _, i int) (err error) {
			defer halt.Catch(&err)
			lines[done+i] = s.line(ctx, done+i, rand.New(rand.NewPCG(salt, uint64(done+i))))
			return nil
		}))
		if slices.ContainsFunc(lines[done:], func(l []section) bool { return l == nil }) {
			return nil
		}
	}
	next := make([]Vector, len(s.known))
	for i := range next {
		if next[i] = s.solve(ctx, i, lines); next[i].Monomials == nil {
			return nil
		}
	}
	return next
}

// separate draws the point, and returns the number of lines, or 0 if two monomials of a vector agree there.
func (s *stage) separate(source *rand.Rand) (steps int) {
	s.ratio, s.nodes = s.draw(source, s.variable), make([][]uint64, len(s.known))
	for i, v := range s.known {
		for _, m := range v.Monomials {
			node := uint64(1)
			for j, a := range s.ratio {
				node = s.Mul(node, s.Pow(a, uint64(m[j])))
			}
			s.nodes[i] = append(s.nodes[i], node)
		}
		if len(slices.Compact(slices.Sorted(slices.Values(s.nodes[i])))) < len(v.Monomials) {
			return 0
		}
		steps = max(steps, len(v.Monomials))
	}
	return steps
}

// solve finds vector i from its sections: a transposed Vandermonde system for each entry and power of the variable.
func (s *stage) solve(ctx context.Context, i int, lines [][]section) (v Vector) {
	r, nodes, width := univariate.Modulo(ctx, s.Modulus), s.nodes[i], s.degrees[i].numerator+1
	halt.On(effort.Of(ctx)(productEffort * int64(len(nodes)) * int64(len(nodes)) * int64(s.Lengths[i]*width)))
	// The lines began at the first power of the point, and were known only up to constants.
	terms, sums := slices.Clone(s.known[i].Entries[0]), make([][]uint64, s.Lengths[i]*width)
	for step := range nodes {
		var want uint64
		for j, node := range nodes {
			terms[j] = s.Mul(terms[j], node)
			want = s.Add(want, terms[j])
		}
		scale := s.Mul(want, s.Inv(r.Evaluate(lines[step][i][0], s.anchor[s.variable])))
		if scale == 0 {
			return v
		}
		for entry, f := range lines[step][i] {
			for power, c := range f {
				if at := entry*width + power; c != 0 {
					if sums[at] == nil {
						sums[at] = make([]uint64, len(nodes))
					}
					sums[at][step] = s.Mul(c, scale)
				}
			}
		}
	}
	v.Entries = make([][]uint64, s.Lengths[i])
	column := make([]uint64, s.Lengths[i])
	r.Lagrange(nodes, func(j int, basis []uint64) {
		unit := s.Inv(nodes[j])
		for power := range width {
			for entry := range column {
				column[entry] = s.Mul(unit, r.K.Dot(sums[entry*width+power], basis))
			}
			if slices.Max(column) == 0 {
				continue
			}
			m := slices.Clone(s.known[i].Monomials[j])
			m[s.variable] = uint32(power)
			v.Monomials = append(v.Monomials, m)
			for entry, c := range column {
				v.Entries[entry] = append(v.Entries[entry], c)
			}
		}
	})
	return v
}

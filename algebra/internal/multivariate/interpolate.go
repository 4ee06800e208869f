package multivariate

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An axis is the variable y that a stage adds. The first input has the given
// degree in it, and y^lead in its leading term.
type axis[E any] struct {
	anchor       E
	degree, lead int
}

// A solver finds divisors of the first input in a plane. It is given the images
// of the inputs in t and y, and the monic divisors at y = anchor. It returns these
// times y^lead, with degree + 1 columns. Or it returns classes of divisors that
// only divide together, or neither if the plane is unlucky.
type solver[E any] func(images []grid[E], known [][]E) (divisors []grid[E], classes [][]int)

// An interpolation recovers divisors of a polynomial from their images at an
// anchor, a variable at a time. It assumes, as Zippel's does, that a coefficient
// that vanishes at the anchor is 0, so the result needs a proof.
type interpolation[E comparable] struct {
	domain[E]
	inputs      []sparse[E] // the first has one leading term
	reach       []int
	coordinates []E
	anchor      point[E]
}

func (d domain[E]) interpolation(inputs []sparse[E], coordinates []E) interpolation[E] {
	reach := make([]int, len(coordinates))
	for _, f := range inputs {
		for j := range reach {
			reach[j] = max(reach[j], f.degree(j))
		}
	}
	return interpolation[E]{d, inputs, reach, coordinates, d.point(coordinates, reach)}
}

func (d domain[E]) randomCoordinates(n int) []E {
	coordinates := make([]E, n)
	for j := range coordinates {
		coordinates[j] = d.random()
	}
	return coordinates
}

// run returns the divisors, monic in t, or nil after bad luck. If they all join
// into one, that is not completed.
func (in interpolation[E]) run(images [][]E, newSolver func(axis[E]) solver[E]) []sparse[E] {
	divisors := make([]sparse[E], len(images))
	for i, image := range images {
		for power, c := range image {
			if !in.K.IsZero(c) {
				row := make([]int32, len(in.reach))
				row[0] = int32(power)
				divisors[i].add(row, c)
			}
		}
	}
	first := in.inputs[0]
	for j := 1; j < len(in.reach); {
		next, classes := in.stage(divisors, j, newSolver(axis[E]{in.coordinates[j], first.degree(j), int(first.lead()[j])}))
		if next != nil {
			divisors = next
			j++
			continue
		}
		// That divisors belong together is part of the proof, so they must be right.
		if classes == nil || j > 1 && !equal(in.product(divisors), in.monicBefore(first, in.anchor, j)) {
			return nil
		}
		if len(classes) == 1 {
			return divisors[:1]
		}
		for _, class := range classes {
			next = append(next, in.product(pick(divisors, class)))
		}
		divisors = next
	}
	return divisors
}

func pick[T any](all []T, indices []int) (some []T) {
	for _, i := range indices {
		some = append(some, all[i])
	}
	return some
}

// A run is the terms of a divisor with one power of t, and their monomials at a point.
type run[E any] struct {
	exponents [][]int32
	nodes     []E
}

// pointTries is how often a point is drawn before the field is thought too small.
const pointTries = 8

// separate finds a point at which the monomials of each run differ.
func (in interpolation[E]) separate(divisors []sparse[E], j int) (p point[E], runs [][]run[E], longest int) {
	one := in.K.Int(1)
draw:
	for range pointTries {
		p, runs = in.point(in.randomCoordinates(j), in.reach), make([][]run[E], len(divisors))
		for i, f := range divisors {
			for from, to := 0, 0; from < len(f.exponents); from = to {
				halt.Poll(in.ctx)
				var nodes []E
				seen := map[E]bool{}
				for ; to < len(f.exponents) && f.exponents[to][0] == f.exponents[from][0]; to++ {
					node := in.value(one, p, f.exponents[to], 1, j)
					if seen[node] {
						continue draw
					}
					seen[node], nodes = true, append(nodes, node)
				}
				runs[i], longest = append(runs[i], run[E]{f.exponents[from:to], nodes}), max(longest, len(nodes))
			}
		}
		return p, runs, longest
	}
	return nil, nil, 0
}

// reportEvery is the number of planes between two reports.
const reportEvery = 64

// stage adds variable j to the divisors.
func (in interpolation[E]) stage(divisors []sparse[E], j int, solve solver[E]) (next []sparse[E], classes [][]int) {
	p, runs, steps := in.separate(divisors, j)
	if p == nil {
		return nil, nil
	}
	constant := in.inputs[0].degree(j) == 0
	if constant {
		steps = 1
	}
	var inputs, knowns []*progression[E]
	for _, f := range in.inputs {
		inputs = append(inputs, in.progression(in.project(f, in.anchor, j), p, j, steps))
	}
	for _, f := range divisors {
		knowns = append(knowns, in.progression(f, p, j, steps))
	}
	planes := make([][]grid[E], steps)
	for step := range planes {
		if step%reportEvery == reportEvery-1 {
			work.Progress(in.ctx, "interpolating variable %d of %d: image %d of %d", j+1, len(in.reach)-1, step+1, steps)
		}
		var images []grid[E]
		var known [][]E
		for _, g := range inputs {
			images = append(images, g.next())
		}
		for _, g := range knowns {
			known = append(known, slices.Concat(g.next()...))
		}
		if planes[step], classes = solve(images, known); planes[step] == nil {
			return nil, classes
		}
	}
	if constant {
		return divisors, nil
	}
	next = make([]sparse[E], len(divisors))
	for i := range next {
		for _, r := range runs[i] {
			in.recover(&next[i], r, j, func(step int) []E { return planes[step][i][r.exponents[0][0]] })
		}
	}
	return next, nil
}

// recover appends the terms that a run becomes with variable j. For each power
// of that, they solve a transposed Vandermonde system.
func (in interpolation[E]) recover(f *sparse[E], r run[E], j int, image func(step int) []E) {
	values := in.grid(len(image(0)), len(r.nodes))
	for step := range r.nodes {
		for l, c := range image(step) {
			values[l][step] = c
		}
	}
	for l := range values {
		values[l] = in.Trim(values[l])
	}
	in.Lagrange(r.nodes, func(i int, basis []E) {
		unit := in.K.Inv(r.nodes[i]) // the progression began at the first power
		for l, sums := range values {
			if c := in.K.Dot(sums, basis); !in.K.IsZero(c) {
				row := slices.Clone(r.exponents[i])
				row[j] = int32(l) - in.inputs[0].lead()[j]
				f.add(row, in.K.Mul(c, unit))
			}
		}
	})
}

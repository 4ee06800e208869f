package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Contains reports whether n is an element.
func (s *Numerical) Contains(ctx context.Context, n *big.Int) (bool, error) {
	if n = s.descend(n); n == nil {
		return false, nil
	}
	t, err := s.primitive.tableFor(ctx, n)
	if err != nil {
		return false, err
	}
	if t != nil {
		return t.contains(n), nil
	}
	z, err := s.primitive.solve(ctx, n)
	return z != nil, err
}

// Factorization returns one way to write n as a sum of the minimal generators,
// or nil if n is not an element.
func (s *Numerical) Factorization(ctx context.Context, n *big.Int) (lattice.Vector, error) {
	z, err := s.factorization(ctx, n)
	return copies.Ints(z), err
}

// factorization returns a new vector, whose integers may be shared.
func (s *Numerical) factorization(ctx context.Context, n *big.Int) (lattice.Vector, error) {
	if n = s.descend(n); n == nil {
		return nil, nil
	}
	s = s.primitive
	if len(s.gens) <= 3 || !preferTable(s.gens, n) {
		return s.solve(ctx, n)
	}
	t, err := s.residues(ctx)
	if err != nil || !t.contains(n) {
		return nil, err
	}
	z := origin(len(s.gens))
	rest := t.least(n)
	z[0] = div(sub(n, rest), s.gens[0])
	for i := 1; rest.Sign() > 0; i++ {
		a := s.gens[i]
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !t.contains(sub(rest, a)) {
			continue
		}
		// An entry of the table has fewer summands than the table has entries.
		low, high := 1, t.size()
		for high-low > 1 {
			if k := (low + high) / 2; t.contains(sub(rest, mul(num(k), a))) {
				low = k
			} else {
				high = k
			}
		}
		z[i] = num(low)
		rest = sub(rest, mul(z[i], a))
	}
	return z, nil
}

func origin(size int) lattice.Vector { return slices.Repeat(lattice.Vector{zero}, size) }

// tableFor returns the table if it is the best way to answer questions about
// numbers up to n, and otherwise nil.
func (s *Numerical) tableFor(ctx context.Context, n *big.Int) (*table, error) {
	if t, ok := s.table.Peek(ctx); ok {
		return t, nil
	}
	if !preferTable(s.gens, n) {
		return nil, nil
	}
	return s.residues(ctx)
}

// preferTable weighs the table against a search up to n. It leans to the table,
// which also answers all later questions.
func preferTable(gens []*big.Int, n *big.Int) bool {
	size := approx(gens[0])
	if len(gens) <= 3 {
		return size <= smallTripleTable
	}
	if preferStaircase(gens) && size > largeTable {
		return false
	}
	return size <= smallTable || tableStepsPerSearchStep*searchSize(gens, n) > size*float64(len(gens))
}

// searchSize bounds the number of calls that forEachRest makes.
func searchSize(gens []*big.Int, n *big.Int) float64 {
	if len(gens) <= 3 {
		return 1
	}
	summands := approx(div(n, gens[3]))
	simplex, box := 1.0, 1.0
	for i, a := range gens[3:] {
		simplex *= (summands + float64(i+1)) / float64(i+1)
		box *= approx(div(n, a)) + 1
	}
	return min(simplex, box)
}

// forEachRest takes from n, in every way, copies of the generators after the first
// keep. It calls visit with their numbers and what is left, until that says stop.
func forEachRest(ctx context.Context, gens []*big.Int, keep int, n *big.Int,
	visit func(z lattice.Vector, rest *big.Int) (stop bool, err error)) error {
	z := origin(len(gens))
	for step := 1; ; step++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		if step%pollEvery == 0 {
			work.Progress(ctx, "searching sums of generators: %d tried", step)
		}
		if stop, err := visit(z, n); stop || err != nil {
			return err
		}
		i := keep
		for ; i < len(gens) && less(n, gens[i]); i++ {
			if z[i].Sign() > 0 {
				n, z[i] = add(n, mul(z[i], gens[i])), zero
			}
		}
		if i >= len(gens) {
			return nil
		}
		n, z[i] = sub(n, gens[i]), add(z[i], one)
	}
}

// maxLatticeGenerators bounds the number of generators for the methods whose cost
// grows exponentially with it, and only slowly with their size.
const maxLatticeGenerators = 20

// latticeSolver returns a solver by lattice reduction if that beats a search up to
// n, and otherwise nil. The gcd of s is not used.
func (s *Numerical) latticeSolver(ctx context.Context, n *big.Int) (*fiber.Solver, error) {
	if len(s.gens) > maxLatticeGenerators || searchSize(s.gens, n) < shortSearch {
		return nil, nil
	}
	return s.solver.Get(ctx, func(ctx context.Context) (*fiber.Solver, error) {
		return fiber.New(ctx, lattice.Matrix{s.gens}, lattice.Vector{zero})
	})
}

// solve finds a factorization without the table.
func (s *Numerical) solve(ctx context.Context, n *big.Int) (lattice.Vector, error) {
	solver, err := s.latticeSolver(ctx, n)
	if err != nil {
		return nil, err
	}
	if solver == nil {
		return searchFactorization(ctx, s.gens, n)
	}
	z, err := solver.Find(ctx, lattice.Vector{n})
	return slices.Clone(z), err
}

// searchFactorization needs no table: it solves for three generators at once, and
// tries all numbers of copies of the others.
func searchFactorization(ctx context.Context, gens []*big.Int, n *big.Int) (lattice.Vector, error) {
	t := newTriple(gens[:min(3, len(gens))])
	var found lattice.Vector
	err := forEachRest(ctx, gens, t.size, n, func(z lattice.Vector, rest *big.Int) (bool, error) {
		head, err := t.factorization(ctx, rest)
		if head != nil {
			found = slices.Concat(head, z[t.size:])
		}
		return head != nil, err
	})
	return found, err
}

// IsSubset reports whether every element of s is in t.
func (s *Numerical) IsSubset(ctx context.Context, t *Numerical) (bool, error) {
	for _, a := range s.gens {
		if in, err := t.Contains(ctx, a); !in || err != nil {
			return false, err
		}
	}
	return true, nil
}

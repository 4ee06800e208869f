package diophantine

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A witness reads a solution from head − tail, or returns nil.
type witness func(head, tail lattice.Vector) lattice.Vector

// search reports the binomials, and returns the smallest solution that one of them shows.
func (w witness) search(step Generated, binomials []binomial.Binomial, trace tracer) (x lattice.Vector) {
	step.Witness, step.Decides = -1, w != nil
	for i, b := range binomials {
		step.Binomials = append(step.Binomials, Binomial(b))
		if w == nil {
			continue
		}
		for _, y := range []lattice.Vector{w(b.Head, b.Tail), w(b.Tail, b.Head)} {
			if y != nil && (x == nil || fiber.Sum(y).Cmp(fiber.Sum(x)) < 0) {
				x, step.Witness = y, i
			}
		}
	}
	trace.emit(step)
	return x
}

// monomialMinusOne accepts z^x − 1, where z follows the given number of helpers.
func monomialMinusOne(helpers int) witness {
	return func(head, tail lattice.Vector) lattice.Vector {
		if tail.IsZero() && head[:helpers].IsZero() {
			return head[helpers:]
		}
		return nil
	}
}

// contiTraverso is II-C.7. Each z_j stands for the monomial y^(column j), and the system
// has a solution exactly when y^B can be rewritten in the z alone.
func contiTraverso(ctx context.Context, s System, ties poly.Order, trace tracer) (lattice.Vector, error) {
	g := fiber.NewGraph(s.A, s.B, s.Mod)
	names := g.Variables("y", "z")
	witness(nil).search(Generated{Variables: names}, g.Generators, trace)
	helpers := make([]int, g.Helpers)
	for i := range helpers {
		helpers[i] = i
	}
	order, err := binomial.EliminatingBy(ties, len(names), helpers...)
	if err != nil {
		return nil, err
	}
	basis, err := binomial.Groebner(ctx, g.Generators, binomial.Options{Order: order, Saturated: true})
	if err != nil {
		return nil, err
	}
	step := Generated{Variables: names, Groebner: true}
	if s.homogeneous() {
		return monomialMinusOne(g.Helpers).search(step, basis.Binomials(), trace), nil
	}
	witness(nil).search(step, basis.Binomials(), trace)
	monomial := g.Monomial(s.B)
	form, err := basis.NormalForm(ctx, monomial)
	if err != nil {
		return nil, err
	}
	solves := form[:g.Helpers].IsZero()
	if trace.emit(Reduced{names, monomial, form, solves}); !solves {
		return nil, nil
	}
	return form[g.Helpers:], nil
}

// semigroupIdeal is II-D.5. With B as one more generator, a solution is a binomial
// x_(r+1) − x^β in the ideal of the semigroup. Congruences cost no variables.
func semigroupIdeal(ctx context.Context, s System, ties poly.Order, trace tracer) (lattice.Vector, error) {
	r, homogeneous := s.unknowns(), s.homogeneous()
	if !homogeneous {
		s = s.withColumn(r, s.B)
	}
	kernel, err := lattice.Kernel(ctx, s.A, s.Mod)
	if err != nil {
		return nil, err
	}
	step := Generated{Variables: fiber.Names("x", s.unknowns())}
	var last []int
	if !homogeneous {
		last = []int{r}
	}
	order, err := binomial.EliminatingBy(ties, s.unknowns(), last...)
	if err != nil {
		return nil, err
	}
	if homogeneous {
		// Any generators would do, but a reduced basis shows only minimal solutions.
		basis, err := binomial.LatticeGroebner(ctx, kernel, order)
		if err != nil {
			return nil, err
		}
		return monomialMinusOne(0).search(step, basis.Binomials(), trace), nil
	}
	moves, err := binomial.Markov(ctx, kernel)
	if err != nil {
		return nil, err
	}
	generators := binomial.FromVectors(moves)
	linear := witness(func(head, tail lattice.Vector) lattice.Vector {
		if head.Equal(lattice.Unit(r+1, r)) && tail[r].Sign() == 0 {
			return tail[:r:r]
		}
		return nil
	})
	// In a Nakayama semigroup any generators show that binomial (II-D.4).
	if !slices.ContainsFunc(moves, lattice.Vector.IsNonNegative) {
		return linear.search(step, generators, trace), nil
	}
	witness(nil).search(step, generators, trace)
	basis, err := binomial.Groebner(ctx, generators, binomial.Options{Order: order, Saturated: true})
	if err != nil {
		return nil, err
	}
	step.Groebner = true
	return linear.search(step, basis.Binomials(), trace), nil
}

func bySemigroupIdeal(ctx context.Context, s System) (lattice.Vector, error) {
	return semigroupIdeal(ctx, s, poly.Grevlex(), nil)
}

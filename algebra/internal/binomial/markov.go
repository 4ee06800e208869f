package binomial

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Markov returns a Markov basis of least size of the lattice that the vectors
// generate: vectors u whose binomials x^(u⁺) − x^(u⁻) generate its ideal. It
// depends on the lattice alone. The vectors are sorted, and their first
// non-zero coordinates are positive.
func Markov(ctx context.Context, generators []lattice.Vector) ([]lattice.Vector, error) {
	d, err := decompose(ctx, generators)
	if err != nil {
		return nil, err
	}
	moves, err := projectAndLift(ctx, d.lifts, d.bounded)
	if err != nil {
		return nil, err
	}
	return d.minimize(ctx, moves)
}

// Minimize returns the basis of [Markov], given any Markov basis.
func Minimize(ctx context.Context, moves []lattice.Vector) ([]lattice.Vector, error) {
	d, err := decompose(ctx, moves)
	if err != nil {
		return nil, err
	}
	vectors, err := toExact(ctx, moves)
	if err != nil {
		return nil, err
	}
	return d.minimize(ctx, vectors)
}

// A decomposition reduces a lattice to a pointed one. The variables that divide
// some monomial congruent to 1 are units modulo the ideal, and the others are
// bounded on every fibre. A Markov basis is one of the projection to the
// bounded variables, lifted in any way, with one of that projection's kernel.
type decomposition struct {
	bounded []int
	grading exact.Vector     // on the bounded variables
	lifts   []lattice.Vector // project to a basis of the projection
	units   []lattice.Vector // a basis of the kernel, in Hermite form
}

func decompose(ctx context.Context, generators []lattice.Vector) (*decomposition, error) {
	basis, err := lattice.Basis(ctx, generators)
	if err != nil || len(basis) == 0 {
		return &decomposition{}, err
	}
	_, columns, err := rowsAndColumns(ctx, basis, len(basis[0]))
	if err != nil {
		return nil, err
	}
	grading, err := grade(ctx, columns)
	if err != nil {
		return nil, err
	}
	d := &decomposition{bounded: support(grading)}
	d.grading = exact.FromBig(pick(grading.Big(), d.bounded))
	if basis, err = hermiteOn(ctx, basis, d.bounded); err != nil {
		return nil, err
	}
	for _, u := range basis {
		if pick(u, d.bounded).IsZero() {
			d.units = append(d.units, u)
		} else {
			d.lifts = append(d.lifts, u)
		}
	}
	return d, nil
}

func (d *decomposition) minimize(ctx context.Context, moves []exact.Vector) ([]lattice.Vector, error) {
	if len(moves) > 0 {
		v := newView(moves[0].Len(), d.bounded)
		p := &problem{shape: shape{n: len(d.bounded), reverse: true, saturated: true}, minimal: true}
		p.setGrading(d.grading, d.grading)
		var err error
		if moves, err = v.solve(ctx, p, nil, moves); err != nil {
			return nil, err
		}
	}
	moves, err := d.withUnits(ctx, moves)
	if err != nil {
		return nil, err
	}
	return sortedSet(ctx, moves)
}

// withUnits completes lifted moves of the projection to a Markov basis.
func (d *decomposition) withUnits(ctx context.Context, moves []exact.Vector) ([]exact.Vector, error) {
	if len(d.units) == 0 {
		return moves, nil
	}
	vectors, err := toPublic(ctx, moves)
	if err != nil {
		return nil, err
	}
	// Shorten may break a tie either way, so each class starts from one representative.
	for _, u := range d.units {
		pivot := slices.IndexFunc(u, func(x *big.Int) bool { return x.Sign() != 0 })
		for i, v := range vectors {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			q := new(big.Int).Div(v[pivot], u[pivot])
			vectors[i] = v.AddMultiple(q.Neg(q), u)
		}
	}
	if vectors, err = lattice.Shorten(ctx, vectors, d.units); err != nil {
		return nil, err
	}
	units, err := d.unitMoves(ctx)
	if err != nil {
		return nil, err
	}
	return toExact(ctx, append(vectors, units...))
}

// unitMoves returns a basis of the kernel whose first vector is positive on all
// units. That makes them invertible, and then any basis generates the ideal.
func (d *decomposition) unitMoves(ctx context.Context) ([]lattice.Vector, error) {
	basis, err := lattice.LLL(ctx, d.units)
	if err != nil {
		return nil, err
	}
	_, columns, err := rowsAndColumns(ctx, basis, len(basis[0]))
	if err != nil {
		return nil, err
	}
	coefficients, err := smallPositive(ctx, pick(columns, complement(len(columns), d.bounded)))
	if err != nil {
		return nil, err
	}
	// The kernel of a form with the value 1 on a vector is a complement to that vector.
	form, _, err := lattice.Solve(ctx, lattice.Matrix{coefficients.Big()}, lattice.NewVector(1), nil)
	if err != nil {
		return nil, err
	}
	others, err := lattice.Kernel(ctx, lattice.Matrix{form}, nil)
	if err != nil {
		return nil, err
	}
	first := lattice.Matrix{coefficients.Big()}.Mul(basis)
	if others, err = lattice.LLL(ctx, lattice.Matrix(others).Mul(basis)); err != nil {
		return nil, err
	}
	others, err = lattice.Shorten(ctx, others, first)
	return append(first, others...), err
}

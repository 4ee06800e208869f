package toric

import (
	"context"
	"math/big"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// hostenSturmfels saturates the ideal of a basis one variable at a time (I-C.6).
// Under a graded reverse order, the last variable divides a homogeneous
// polynomial when it divides the leading term; so dividing it out of a Gröbner
// basis saturates the ideal.
func (r run) hostenSturmfels(ctx context.Context, basis []lattice.Vector) ([]lattice.Vector, error) {
	n := r.Ring.NumVars()
	weights, err := binomial.Grading(ctx, n, basis)
	if err != nil {
		return nil, err
	}
	if slices.ContainsFunc(weights, isZero) {
		return r.lawrence(ctx, basis)
	}
	r.report(Step{Kind: Graded, Vectors: []lattice.Vector{weights}})
	g, chosen := binomial.FromVectors(basis), hostenShapiro(basis, n)
	if err := r.reportBinomials(ctx, BasisIdeal, g); err != nil {
		return nil, err
	}
	if err := r.reportBinomials(ctx, Chosen, nil, chosen...); err != nil {
		return nil, err
	}
	for _, j := range chosen {
		if g, err = r.saturate(ctx, g, weights, j); err != nil {
			return nil, err
		}
	}
	return vectors(g, n), nil
}

func (r run) saturate(ctx context.Context, g []binomial.Binomial, weights lattice.Vector, j int) ([]binomial.Binomial, error) {
	divisor := lattice.Unit(len(weights), j).Neg()
	order := binomial.Order{Weights: []lattice.Vector{weights, divisor}, Reverse: true}
	basis, err := binomial.Groebner(ctx, g, binomial.Options{Order: order})
	if err != nil {
		return nil, err
	}
	g, r = basis.Binomials(), r.under(order)
	if err := r.reportBinomials(ctx, RevlexBasis, g, j); err != nil {
		return nil, err
	}
	for i, b := range g {
		if power := b.Head[j]; power.Sign() > 0 {
			g[i] = binomial.Binomial{Head: b.Head.AddMultiple(power, divisor), Tail: b.Tail.AddMultiple(power, divisor)}
		}
	}
	return g, r.reportBinomials(ctx, Divided, g, j)
}

// hostenShapiro chooses at most half of the variables, whose inverses make the
// rest invertible (I-C.5): once one term of a binomial is a unit, so is the other.
func hostenShapiro(basis []lattice.Vector, n int) (chosen []int) {
	unit := make([]bool, n)
	for _, u := range basis {
		var plus, minus []int
		for j, c := range u {
			switch {
			case unit[j] || c.Sign() == 0:
				continue
			case c.Sign() > 0:
				plus = append(plus, j)
			default:
				minus = append(minus, j)
			}
			unit[j] = true
		}
		if len(minus) < len(plus) {
			plus = minus
		}
		chosen = append(chosen, plus...)
	}
	return chosen
}

// lawrence passes to the pointed lattice of the (u, −u), and sets the new
// variables to 1 in its ideal (I-C.7). The lattice need not be saturated. Of −u it
// keeps only the coordinates that make the lattice pointed: with all of them, the
// ideal of the lifting would need the whole Graver basis as generators.
func (r run) lawrence(ctx context.Context, basis []lattice.Vector) ([]lattice.Vector, error) {
	doubled, err := coordinatesToDouble(ctx, basis)
	if err != nil {
		return nil, err
	}
	step, names := Step{Kind: Lawrence, Vectors: lawrenceLifting(basis, doubled)}, []string{}
	for _, j := range doubled {
		step.Variables, names = append(step.Variables, r.Ring.Var(j)), append(names, "y"+strconv.Itoa(j+1))
	}
	wide, extra, err := r.extended(names)
	if err != nil {
		return nil, err
	}
	r.report(step)
	moves, err := wide.hostenSturmfels(ctx, step.Vectors)
	if err != nil {
		return nil, err
	}
	return wide.setToOne(ctx, moves, extra)
}

func isZero(n *big.Int) bool { return n.Sign() == 0 }

func lawrenceLifting(basis []lattice.Vector, doubled []int) []lattice.Vector {
	lifted := make([]lattice.Vector, len(basis))
	for i, u := range basis {
		lifted[i] = slices.Clip(u)
		for _, j := range doubled {
			lifted[i] = append(lifted[i], new(big.Int).Neg(u[j]))
		}
	}
	return lifted
}

// coordinatesToDouble leaves out one coordinate after another while the lifting stays pointed.
func coordinatesToDouble(ctx context.Context, basis []lattice.Vector) (doubled []int, _ error) {
	n := len(basis[0])
	for j := range n {
		doubled = append(doubled, j)
	}
	for j := range n {
		fewer := slices.DeleteFunc(slices.Clone(doubled), func(k int) bool { return k == j })
		weights, err := binomial.Grading(ctx, n+len(fewer), lawrenceLifting(basis, fewer))
		if err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(weights, isZero) {
			doubled = fewer
		}
	}
	return doubled, nil
}

// setToOne drops the extra coordinates, which are the last.
func (r run) setToOne(ctx context.Context, moves []lattice.Vector, extra []int) ([]lattice.Vector, error) {
	if len(extra) == 0 {
		return moves, nil
	}
	var short, padded []lattice.Vector
	zeros := lattice.Zero(len(extra))
	for _, u := range moves {
		if u = u[:extra[0]]; !u.IsZero() {
			short, padded = append(short, u), append(padded, slices.Concat(u, zeros))
		}
	}
	return short, r.reportMoves(ctx, SetToOne, padded, extra...)
}

package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// These are the algorithms of G. Márquez-Campos, "On the computation of the Apéry
// set". An Apéry order for aj first eliminates t, and then compares the degree with
// xj left out. Of the monomials of one degree, the least therefore has the most xj,
// and has none exactly when the degree is in the Apéry set of aj.

// aperyRows returns the two rows that every Apéry order for the variable j begins with.
func (s *Numerical) aperyRows(j int) []lattice.Vector {
	degree := slices.Concat(lattice.Vector{zero}, s.gens)
	degree[j] = zero
	return []lattice.Vector{lattice.Unit(len(degree), 0), degree}
}

// favouring returns the Apéry order for the variable j that, among monomials with equally
// many xj, favours the variable i, which is j if there is no other. Ties go to reverse lex.
func (s *Numerical) favouring(j, i int) binomial.Order {
	n := len(s.gens) + 1
	return binomial.Order{Weights: append(s.aperyRows(j), lattice.Unit(n, j), lattice.Unit(n, i).Neg()), Reverse: true}
}

// breakingTies returns the Apéry order for the variable j that [Options.Order] stands for.
func (s *Numerical) breakingTies(j int, ties poly.Order) (binomial.Order, error) {
	e, rows := len(s.gens), s.aperyRows(j)
	order, err := binomial.EliminatingBy(ties, e)
	if err == nil {
		for _, w := range order.Weights {
			rows = append(rows, slices.Concat(lattice.Vector{zero}, w))
		}
		return binomial.Order{Weights: rows, Reverse: order.Reverse}, nil
	}
	whole, wholeErr := binomial.EliminatingBy(ties, e+1)
	if wholeErr != nil {
		return whole, fmt.Errorf("the order must be for the %d variables of the generators, or for t and those: %w", e, err)
	}
	if w := whole.Weights; len(w) < 2 || !w[0].Primitive().Equal(rows[0]) || !w[1][1:].Primitive().Equal(rows[1][1:].Primitive()) {
		return whole, fmt.Errorf("this is no Apéry order for %s: its matrix must begin with the rows %v and %v", brief(s.gens[j-1]), rows[0], rows[1])
	}
	return whole, nil
}

// polyOrder writes out an order, without the rows that decide nothing. A trace
// fails before it shows a weight that does not fit.
func polyOrder(ctx context.Context, order binomial.Order, n int) (poly.Order, error) {
	ties, _ := binomial.Order{Reverse: order.Reverse}.Matrix(n)
	rows := slices.Concat(order.Weights, []lattice.Vector(lattice.NewMatrix(ties)))
	independent, err := lattice.Pivots(ctx, lattice.Matrix(rows).Transpose())
	var matrix [][]int64
	for _, k := range independent {
		matrix = append(matrix, toWords(rows[k]))
	}
	return poly.MatrixOrder(matrix), err
}

// variableOf returns the variable of the minimal generator m, and the other variables.
func (s *Numerical) variableOf(m *big.Int) (j int, others []int, err error) {
	for i, a := range s.gens {
		if equal(a, m) {
			j = i + 1
		} else {
			others = append(others, i+1)
		}
	}
	if j == 0 {
		return 0, nil, fmt.Errorf("an Apéry order needs a minimal generator of %s, and %s is not one", s.brief(), brief(m))
	}
	if others == nil {
		others = []int{j}
	}
	return j, others, nil
}

func (s *Numerical) marquezStairs(ctx context.Context, m *big.Int, o Options) ([]stair, error) {
	j, others, err := s.variableOf(m)
	if err != nil {
		return nil, err
	}
	order := s.favouring(j, others[len(others)-1])
	if o.Order != nil {
		if order, err = s.breakingTies(j, *o.Order); err != nil {
			return nil, err
		}
	}
	_, stairs, err := s.orderStairs(ctx, j, order, o.Trace)
	return stairs, err
}

// orderStairs returns the basis under an Apéry order, and its standard monomials
// that have neither t nor the variable j.
func (s *Numerical) orderStairs(ctx context.Context, j int, order binomial.Order, trace func(Step)) (*binomial.Basis, []stair, error) {
	basis, err := s.graphBasis(ctx, order)
	if err != nil {
		return nil, nil, err
	}
	t := &tracer{}
	if trace != nil {
		shown, err := polyOrder(ctx, order, len(s.gens)+1)
		if err != nil {
			return nil, nil, err
		}
		t = s.newTracer(ctx, trace, shown)
	}
	t.emitBasis(s, basis)
	stairs, err := s.stairs(ctx, s.gens[j-1], basis.Binomials(), t, 0, j)
	return basis, stairs, err
}

// TypeSetWith is [Numerical.TypeSet] by a chosen method. [AperyOrder] needs m to be
// a minimal generator.
//
// An element is extremal under an Apéry order if its monomial is a maximal standard
// one. Maximal elements always are. If w + ai is in the Apéry set, then w is not
// extremal under the order that favours xi. So one order for each i is enough.
func (s *Numerical) TypeSetWith(ctx context.Context, m *big.Int, o Options) ([]*big.Int, error) {
	method, err := o.choose("a type set", AperyOrder)
	if err != nil {
		return nil, err
	}
	if method == Automatic {
		return s.TypeSet(ctx, m)
	}
	if err := s.needListableApery(ctx, m); err != nil {
		return nil, err
	}
	j, others, err := s.variableOf(m)
	if err != nil {
		return nil, err
	}
	var common []*big.Int
	for k, i := range others {
		extremal, err := s.extremal(ctx, j, i, o.Trace)
		if err != nil {
			return nil, err
		}
		if k == 0 {
			common = extremal
		}
		common = slices.DeleteFunc(slices.Clone(common), func(w *big.Int) bool {
			_, found := slices.BinarySearchFunc(extremal, w, (*big.Int).Cmp)
			return !found
		})
		if trace := copies.Steps(o.Trace); trace != nil {
			trace(Step{Kind: Extremal, Numbers: extremal, Variable: i})
			trace(Step{Kind: Intersected, Numbers: common})
		}
	}
	return common, nil
}

func (s *Numerical) extremal(ctx context.Context, j, i int, trace func(Step)) ([]*big.Int, error) {
	basis, stairs, err := s.orderStairs(ctx, j, s.favouring(j, i), trace)
	if err != nil {
		return nil, err
	}
	var extremal []*big.Int
	above := make([]int64, len(s.gens)+1)
	for _, stair := range stairs {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for k, power := range stair.exponents {
			above[k] = int64(power)
		}
		maximal := true
		for k := 1; k < len(above) && maximal; k++ {
			above[k]++
			maximal = k == j || !basis.IsStandard(above)
			above[k]--
		}
		if maximal {
			extremal = append(extremal, stair.degree)
		}
	}
	return extremal, nil
}

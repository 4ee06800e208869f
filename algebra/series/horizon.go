package series

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A horizon lets a division drop the terms whose weight passes a bound. The
// weights are positive, so finitely many terms are left.
type horizon struct {
	weights []int64
	bound   int64
}

func (h *horizon) weigh(m poly.Monomial) (weight int64) {
	for i, e := range m {
		weight += h.weights[i] * int64(e)
	}
	return weight
}

// belowDegree is the horizon of the terms of degree less than n.
func belowDegree(r *poly.Ring, n int64) *horizon {
	return &horizon{slices.Repeat([]int64{1}, r.NumVars()), n - 1}
}

// horizonFor returns a horizon beyond which no term has a bearing on a division
// modulo degree n. Plain degrees will not always do: under lex, dividing by
// y^5 - x turns y^7 into x·y^2. It takes weights that no step can lower.
func horizonFor(ctx context.Context, r *poly.Ring, divisors []*poly.Poly, n int64) (*horizon, error) {
	if !slices.ContainsFunc(divisors, lowersDegree) {
		return belowDegree(r, n), nil
	}
	weights, err := separatingWeights(ctx, r, divisors)
	if err != nil {
		return nil, err
	}
	h, heaviest := &horizon{weights: weights}, slices.Max(weights)
	h.bound = heaviest * (n - 1)
	for _, g := range divisors {
		if last := n - 1 - Order(g); last >= 0 { // the last degree of its quotient
			h.bound = max(h.bound, heaviest*last+h.weigh(g.LeadingMonomial()))
		}
	}
	return h, nil
}

// separatingWeights returns positive weights under which no term of a divisor
// is lighter than its leading term. It adds up the rows of the order from the
// last to the first, each as often as the comparisons that it decides require.
func separatingWeights(ctx context.Context, r *poly.Ring, divisors []*poly.Poly) ([]int64, error) {
	n, rows := r.NumVars(), r.Order().Matrix(r.NumVars())
	type demand struct {
		heavy, light poly.Monomial
		margin       int64
	}
	demands := make([][]demand, len(rows)) // by the row that decides
	bigRows := make([][]big.Int, len(rows))
	for k, row := range rows {
		bigRows[k] = make([]big.Int, n)
		for i, x := range row {
			bigRows[k][i].SetInt64(x)
		}
	}
	file := func(d demand) {
		k := slices.IndexFunc(bigRows, func(row []big.Int) bool { return excess(row, d.heavy, d.light).Sign() != 0 })
		demands[k] = append(demands[k], d)
	}
	for i := range n {
		file(demand{r.Var(i).LeadingMonomial(), make(poly.Monomial, n), 1})
	}
	for _, g := range divisors {
		for _, m := range g.Tail().Terms() {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			file(demand{m, g.LeadingMonomial(), 0})
		}
	}
	sum := make([]big.Int, n)
	for k, row := range slices.Backward(bigRows) {
		times := new(big.Int)
		for _, d := range demands[k] {
			need := excess(sum, d.heavy, d.light)
			need.Sub(need, big.NewInt(d.margin)).Div(need, excess(row, d.heavy, d.light)).Neg(need)
			if need.Cmp(times) > 0 {
				times = need
			}
		}
		for i := range sum {
			sum[i].Add(&sum[i], new(big.Int).Mul(times, &row[i]))
		}
	}
	const maxTotalWeight = 1 << 29 // times an exponent of 32 bits, two such weights still add up in a word
	weights, limit := make([]int64, n), big.NewInt(maxTotalWeight/int64(n))
	for i := range sum {
		if sum[i].Cmp(limit) > 0 {
			return nil, work.Limit("the weights that bound this division under "+r.Order().String(), "%s; under grlex it needs none", limit)
		}
		weights[i] = sum[i].Int64()
	}
	return weights, nil
}

// excess is the weight of a less that of b.
func excess(weights []big.Int, a, b poly.Monomial) *big.Int {
	sum, term := new(big.Int), new(big.Int)
	for i := range weights {
		if a[i] != b[i] {
			sum.Add(sum, term.Mul(&weights[i], big.NewInt(int64(a[i])-int64(b[i]))))
		}
	}
	return sum
}

// lowersDegree reports whether dividing by g can bring in a term of lower degree.
func lowersDegree(g *poly.Poly) bool { return Order(g) < g.LeadingMonomial().Degree() }

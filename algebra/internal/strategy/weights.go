package strategy

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// maxGradedVariables bounds the dense matrices that finding and using weights takes.
const maxGradedVariables = 100

// chooseWeights returns positive degrees for n variables that make fs homogeneous if any do,
// and else nearly so. They bear on speed alone.
func chooseWeights(ctx context.Context, n int, fs []*poly.Poly) ([]int64, error) {
	w := weighted.Ones(n)
	if n > maxGradedVariables || f4.Homogeneous(fs) {
		return w, nil
	}
	defined, rest := definitions(fs)
	if err := raise(ctx, w, rest); err != nil {
		return nil, err
	}
	for _, d := range slices.Backward(defined) {
		w[d.variable] = min(f4.MaxWeight, (topDegree(d.by, w)+d.power-1)/d.power)
	}
	if err := raise(ctx, w, fs); err != nil || f4.Graded(fs, w) {
		return w, err
	}
	if grading, err := findGrading(ctx, n, fs); grading != nil || err != nil {
		return grading, err
	}
	return w, nil
}

func topDegree(f *poly.Poly, w []int64) (degree int64) {
	for _, m := range f.Terms() {
		degree = max(degree, f4.Degree(m, w))
	}
	return degree
}

// A definition is a generator such as x - f(t): it has a variable in one term only, a pure power.
type definition struct {
	by       *poly.Poly
	variable int
	power    int64
}

// definitions takes off the generators that define a variable which no later one, and none of
// the rest, holds. With enough weight on those variables they lead, and make no pairs.
func definitions(fs []*poly.Poly) (defined []definition, rest []*poly.Poly) {
	terms := make([]int, fs[0].Ring().NumVars()) // that hold each variable
	count := func(f *poly.Poly, step int) {
		for _, m := range f.Terms() {
			for v, e := range m {
				terms[v] += step * int(min(e, 1))
			}
		}
	}
	for _, f := range fs {
		count(f, 1)
	}
	for rest = slices.Clone(fs); ; {
		var best definition
		for _, f := range rest {
			for _, m := range f.Terms() {
				v := slices.IndexFunc(m, func(e uint32) bool { return e > 0 })
				if v >= 0 && terms[v] == 1 && int64(m[v]) == m.Degree() && (best.by == nil || m.Degree() <= best.power) {
					best = definition{f, v, m.Degree()}
				}
			}
		}
		if best.by == nil {
			return defined, rest
		}
		count(best.by, -1)
		defined, rest = append(defined, best), slices.DeleteFunc(rest, func(f *poly.Poly) bool { return f == best.by })
	}
}

// raise makes each variable as heavy as it can be without adding to the degree of a generator.
// That lowers Bézout's bound, and so leaves less at infinity.
func raise(ctx context.Context, w []int64, fs []*poly.Poly) error {
	degrees := make([]int64, len(fs))
	for i, f := range fs {
		degrees[i] = topDegree(f, w)
	}
	for v := len(w) - 1; v >= 0; v-- {
		room, occurs := f4.MaxWeight-w[v], false
		for i := 0; i < len(fs) && room > 0; i++ {
			for _, m := range fs[i].Terms() {
				if m[v] > 0 {
					room, occurs = min(room, (degrees[i]-f4.Degree(m, w))/int64(m[v])), true
				}
			}
		}
		if occurs {
			w[v] += room
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// findGrading returns small positive weights for which fs are homogeneous, or nil. Each
// round takes from each generator one condition that the last weights broke.
func findGrading(ctx context.Context, n int, fs []*poly.Poly) (w []int64, err error) {
	var conditions []exact.Vector
	for w = weighted.Ones(n); w != nil && err == nil; w, err = leastWeights(ctx, n, conditions) {
		known := len(conditions)
		for _, f := range fs {
			if _, last := f.Term(f.Len() - 1); last.Degree() == 0 && f.Len() > 1 {
				return nil, nil
			}
			lead := f.LeadingMonomial()
			for _, m := range f.Terms() {
				if f4.Degree(m, w) != f4.Degree(lead, w) {
					conditions = append(conditions, exact.Tabulate(n, func(v int) exact.Int { return exact.Word(int64(m[v]) - int64(lead[v])) }))
					break
				}
			}
		}
		if len(conditions) == known {
			break
		}
	}
	return w, err
}

// leastWeights solves c·w = 0 for each condition c, as w = 1 + x with x ≥ 0 of least sum. It
// returns nil if there is no solution, or if that is too large once denominators are cleared.
func leastWeights(ctx context.Context, n int, conditions []exact.Vector) ([]int64, error) {
	span, err := exact.Span(ctx, n, conditions)
	if err != nil || span.Dimension() == n {
		return nil, err
	}
	rows, columns := span.Basis(), make([]exact.Vector, n)
	for v := range columns {
		columns[v] = exact.Tabulate(len(rows), func(i int) exact.Int { return rows[i].At(v) })
	}
	t, err := simplex.New(ctx, columns, exact.Sum(len(rows), columns).Neg())
	if err != nil || !t.Feasible() {
		return nil, err
	}
	if _, err := t.Minimize(ctx, exact.Words(weighted.Ones(n))); err != nil {
		return nil, err
	}
	point, scale := t.Point(), big.NewRat(1, 1)
	for _, x := range point {
		scale.Mul(scale, new(big.Rat).SetInt(new(big.Rat).Mul(x, scale).Denom()))
	}
	w := make([]int64, n)
	for v, x := range point {
		weight := new(big.Rat).Mul(x, scale)
		if weight.Add(weight, scale).Cmp(big.NewRat(f4.MaxWeight, 1)) > 0 {
			return nil, nil
		}
		w[v] = weight.Num().Int64()
	}
	return w, nil
}

// GradedOrder returns an order that begins with positive weights for which fs, which are not
// homogeneous, are so. It reports whether there is one. Their basis is then found degree by degree.
func GradedOrder(ctx context.Context, r *poly.Ring, fs []*poly.Poly) (_ poly.Order, found bool, _ error) {
	if fs = nonZero(fs); r.NumVars() > maxGradedVariables || f4.Homogeneous(fs) {
		return poly.Order{}, false, nil
	}
	w, err := findGrading(ctx, r.NumVars(), fs)
	return gradedOrder(w), w != nil, err
}

// firstWeights returns the weights that an order compares first, if they are positive, small and not all 1.
func firstWeights(r *poly.Ring) []int64 {
	if o := r.Order(); r.NumVars() == 0 || r.NumVars() > maxGradedVariables || o.Equal(poly.Grevlex()) || o.Equal(poly.Grlex()) || o.Equal(poly.Lex()) {
		return nil
	}
	if w := r.Order().Matrix(r.NumVars())[0]; slices.Min(w) > 0 && slices.Max(w) > 1 && slices.Max(w) <= f4.MaxWeight {
		return w
	}
	return nil
}

// gradedOrder compares the weights, and breaks ties in reverse, the lightest variable first.
// It is grevlex if they are all 1.
func gradedOrder(w []int64) poly.Order {
	if weighted.Weights(w).AreOnes() {
		return poly.Grevlex()
	}
	return poly.MatrixOrder(append([][]int64{w}, reversal(w)[:len(w)-1]...))
}

// reversal is the rows of an order that avoids each variable in turn: the light before the heavy, the last before the first.
func reversal(w []int64) [][]int64 {
	variables := make([]int, len(w))
	for v := range variables {
		variables[v] = len(w) - 1 - v
	}
	slices.SortStableFunc(variables, func(a, b int) int { return cmp.Compare(w[a], w[b]) })
	rows := make([][]int64, len(w))
	for i, v := range variables {
		rows[i] = make([]int64, len(w))
		rows[i][v] = -1
	}
	return rows
}

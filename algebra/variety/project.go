package variety

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Project eliminates the numbered variables, and answers in the ring of the others.
// That ring has the order that the ring of i induces.
func Project(ctx context.Context, i *groebner.Ideal, variables []int) (_ *groebner.Ideal, err error) {
	defer halt.Catch(&err)
	image := halt.Must(i.Eliminate(ctx, variables))
	var kept []int
	var names []string
	for v, name := range i.Ring().Names() {
		if !slices.Contains(variables, v) {
			kept, names = append(kept, v), append(names, name)
		}
	}
	if kept == nil {
		return nil, errors.New("a ring needs at least one variable, so not all can be dropped")
	}
	return image.Convert(ctx, halt.Must(poly.NewRing(i.Ring().Field(), names, restrict(i.Ring(), kept))))
}

// restrict returns the order of r on the monomials in the kept variables.
func restrict(r *poly.Ring, kept []int) poly.Order {
	order, rows := r.Order(), r.Order().Matrix(r.NumVars())
	if slices.ContainsFunc([]poly.Order{poly.Lex(), poly.Grlex(), poly.Grevlex()}, order.Equal) {
		return order
	}
	for block := range r.NumVars() + 1 {
		if !order.Equal(poly.Elimination(block)) {
			continue
		}
		if left, _ := slices.BinarySearch(kept, block); left > 0 && left < len(kept) {
			return poly.Elimination(left)
		}
		return poly.Grevlex()
	}
	weighted := order.Equal(poly.Weights(rows[0]))
	for n, row := range rows {
		rows[n] = nil
		for _, v := range kept {
			rows[n] = append(rows[n], row[v])
		}
	}
	if weighted {
		return poly.Weights(rows[0])
	}
	return poly.MatrixOrder(rows)
}

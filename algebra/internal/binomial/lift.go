package binomial

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/simplex"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Project-and-lift (Hemmecke and Malkin) starts from a projection of the lattice
// so small that it holds a positive vector, which with any basis is a Markov
// basis. It then takes the other coordinates back, one by one. If some lattice
// vector is non-negative on the present coordinates and positive on the new
// one, adding it is enough. If not, the new coordinate has a maximum on every
// fibre, and a Gröbner basis for an order that seeks it is a Markov basis of the
// larger projection: no path to the maximum ever lowers the new coordinate.

// A view shows lattice vectors as binomials in some of their coordinates. The
// others ride along.
type view struct{ shown, hidden []int }

func newView(n int, shown []int) view { return view{shown, complement(n, shown)} }

// solve runs p on the moves, with order weights on all coordinates.
func (v view) solve(ctx context.Context, p *problem, weights, moves []exact.Vector) ([]exact.Vector, error) {
	n, k := len(v.shown), len(weights)
	p.weights, p.rows = k, make([]exact.Vector, len(moves))
	err := each(ctx, len(moves), parallelCopies, func(_ context.Context, _, i int) error {
		u := moves[i]
		p.rows[i] = exact.Tabulate(n+k+u.Len(), func(j int) exact.Int {
			switch {
			case j < n:
				return positivePart(u.At(v.shown[j]))
			case j < 2*n:
				return positivePart(u.At(v.shown[j-n]).Neg())
			case j < 2*n+k:
				return weights[j-2*n].Dot(u)
			}
			return u.At(v.hidden[j-2*n-k])
		})
		return nil
	})
	if err != nil {
		return nil, err
	}
	rows, err := p.solve(ctx)
	if err != nil {
		return nil, err
	}
	place := inverse(slices.Concat(v.shown, v.hidden))
	return rows, each(ctx, len(rows), parallelCopies, func(_ context.Context, _, i int) error {
		row := rows[i]
		rows[i] = exact.Tabulate(len(place), func(j int) exact.Int {
			if j = place[j]; j < n {
				return row.At(j).Add(row.At(n + j).Neg())
			}
			return row.At(n + k + j)
		})
		return nil
	})
}

// degree is the total degree in the shown coordinates.
func (v view) degree() exact.Vector {
	weights := make([]int64, len(v.shown)+len(v.hidden))
	for _, j := range v.shown {
		weights[j] = 1
	}
	return exact.Words(weights)
}

// A lifting holds a Markov basis of the projection to the shown coordinates.
type lifting struct {
	columns []exact.Vector // of a basis
	shown   []int
	moves   []exact.Vector
	grading exact.Vector // on the shown coordinates, once one is bounded
}

// A cost proves that a coordinate is bounded: on the lattice, scale times it is
// minus the non-negative weights times the first shown coordinates.
type cost struct {
	weights exact.Vector
	scale   exact.Int
}

// projectAndLift returns lifts of a Markov basis of the projection to the wanted
// coordinates. The basis must stay independent there.
func projectAndLift(ctx context.Context, basis []lattice.Vector, wanted []int) ([]exact.Vector, error) {
	if len(basis) == 0 {
		return nil, nil
	}
	l, err := project(ctx, basis, wanted)
	if err != nil {
		return nil, err
	}
	// A coordinate that is bounded stays so as more are shown.
	var bounded []int
	costs := make(map[int]cost)
	for _, j := range wanted {
		if slices.Contains(l.shown, j) {
			continue
		}
		t, err := simplex.New(ctx, pick(l.columns, l.shown), l.columns[j].Neg())
		if err != nil {
			return nil, err
		}
		if t.Feasible() {
			weights, scale := clearDenominators(t.Point())
			bounded, costs[j] = append(bounded, j), cost{weights, scale}
		} else {
			l.shown, l.moves = append(l.shown, j), append(l.moves, apply(l.columns, t.Separator().Primitive()))
		}
	}
	if err := l.shorten(ctx, basis); err != nil {
		return nil, err
	}
	for l.grading = exact.Zero(len(l.shown)); len(bounded) > 0; {
		at, err := l.cheapest(ctx, bounded)
		if err != nil {
			return nil, err
		}
		if err := l.lift(ctx, bounded[at], costs[bounded[at]]); err != nil {
			return nil, err
		}
		bounded = slices.Delete(bounded, at, at+1)
	}
	return l.moves, nil
}

func project(ctx context.Context, basis []lattice.Vector, wanted []int) (l *lifting, err error) {
	l = new(lifting)
	if l.shown, err = smallMinor(ctx, basis, wanted); err != nil {
		return nil, err
	}
	// The Hermite form is non-negative where it is shown, so it is a Markov basis.
	if basis, err = hermiteOn(ctx, basis, l.shown); err != nil {
		return nil, err
	}
	l.moves, l.columns, err = rowsAndColumns(ctx, basis, len(basis[0]))
	return l, err
}

// shorten replaces long moves, while no shown coordinate is bounded, by a
// reduced basis and a small positive vector. Buchberger's algorithm would
// shorten them too, but by very many small steps.
func (l *lifting) shorten(ctx context.Context, basis []lattice.Vector) error {
	if !slices.ContainsFunc(l.moves, func(u exact.Vector) bool { return u.Size() > shortMoveBits }) {
		return nil
	}
	basis, err := lattice.LLL(ctx, basis)
	if err != nil {
		return err
	}
	rows, columns, err := rowsAndColumns(ctx, basis, len(l.columns))
	if err != nil {
		return err
	}
	coefficients, err := smallPositive(ctx, pick(columns, l.shown))
	if err == nil {
		l.moves = append(rows, apply(columns, coefficients))
	}
	return err
}

// smallMinor picks columns on which a basis is independent, with a minor that
// tends to be small: the others are short independent columns of its equations.
func smallMinor(ctx context.Context, basis []lattice.Vector, among []int) ([]int, error) {
	n := len(among)
	basis, err := pickColumns(ctx, basis, among)
	if err != nil {
		return nil, err
	}
	equations, err := lattice.Kernel(ctx, basis, nil)
	if err != nil {
		return nil, err
	}
	lengths, err := tabulate(ctx, n, func(j int) *big.Int {
		column := lattice.Matrix(equations).Column(j)
		return column.Dot(column)
	})
	if err != nil {
		return nil, err
	}
	order := complement(n, nil)
	slices.SortStableFunc(order, func(i, j int) int { return lengths[i].Cmp(lengths[j]) })
	if equations, err = pickColumns(ctx, equations, order); err != nil {
		return nil, err
	}
	pivots, err := lattice.Pivots(ctx, equations)
	return pick(among, complement(n, pick(order, pivots))), err
}

// cheapest guesses which coordinate adds the fewest moves: the one that the
// fewest moves change.
func (l *lifting) cheapest(ctx context.Context, candidates []int) (int, error) {
	counts := make([]int, len(candidates))
	for _, u := range l.moves {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		for i, j := range candidates {
			if u.At(j).Sign() != 0 {
				counts[i]++
			}
		}
	}
	return slices.Index(counts, slices.Min(counts)), nil
}

// lift shows coordinate j. By its cost, an order that raises it is a monomial order.
func (l *lifting) lift(ctx context.Context, j int, c cost) (err error) {
	n, shown := len(l.columns), len(l.shown)
	if graded := len(support(l.grading)); graded > 0 && graded < shown {
		if l.grading, err = grade(ctx, pick(l.columns, l.shown)); err != nil {
			return err
		}
	}
	hint := concat(c.weights, exact.Zero(shown-c.weights.Len()))
	p := &problem{shape: shape{n: shown, reverse: true, saturated: true}}
	p.setGrading(l.grading, hint)
	v := newView(n, l.shown)
	weights := []exact.Vector{exact.Unit(n, j).Neg()}
	if !p.homogeneous() {
		weights = append(weights, v.degree())
	}
	l.moves, err = v.solve(ctx, p, weights, l.moves)
	l.shown = append(l.shown, j)
	l.grading = concat(l.grading.Add(hint), exact.Tabulate(1, func(int) exact.Int { return c.scale }))
	return err
}

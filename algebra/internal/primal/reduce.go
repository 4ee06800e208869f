package primal

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	bytesPerVector     = 100 // besides its entries
	candidatesPerRound = 1 << 12
	candidatesPerJob   = 1 << 6
)

type candidate struct {
	exact.Vector
	degree exact.Int
}

// reducers are irreducible points by ascending degree, with their values on the facets.
type reducers struct {
	facets, axes []exact.Vector // axes is the transpose of facets
	degrees      []exact.Int
	rows         []exact.Vector
	columns      [][]int64 // for each facet, clamped
}

// reduce keeps the candidates that exceed no other one by a point of the cone. It takes them by
// ascending degree, in rounds whose members cannot be a lesser summand of each other.
func (c Cone) reduce(ctx context.Context, vectors []exact.Vector, grading exact.Vector) ([]exact.Vector, error) {
	n, spend := grading.Len(), effort.Of(ctx)
	if err := work.ReserveList(ctx, "the Hilbert basis", float64(len(vectors)), bytesPerVector); err != nil {
		return nil, err
	}
	candidates := make([]candidate, len(vectors))
	for i, v := range vectors {
		candidates[i] = candidate{v, grading.Dot(v)}
	}
	compare := func(a, b candidate) int {
		if sign := a.degree.Cmp(b.degree); sign != 0 {
			return sign
		}
		return exact.Compare(a.Vector, b.Vector)
	}
	if err := cmp.Or(spend(int64(len(candidates))*10*costOfPoint), work.Sort(ctx, candidates, compare)); err != nil {
		return nil, err
	}
	candidates = slices.CompactFunc(candidates, func(a, b candidate) bool { return compare(a, b) == 0 })
	r := reducers{facets: c.Facets, axes: exact.Transpose(n, c.Facets), columns: make([][]int64, len(c.Facets))}
	var kept []exact.Vector
	for len(candidates) > 0 {
		twice, size := candidates[0].degree.Add(candidates[0].degree), 1
		for size < min(len(candidates), candidatesPerRound) && candidates[size].degree.Cmp(twice) < 0 {
			size++
		}
		round := candidates[:size]
		for len(r.rows) < len(kept) {
			next := kept[len(r.rows)]
			degree := grading.Dot(next)
			if degree.Add(degree).Cmp(round[size-1].degree) > 0 {
				break
			}
			if err := r.add(ctx, next, degree); err != nil {
				return nil, err
			}
		}
		reducible, err := r.judge(ctx, round)
		if err != nil {
			return nil, err
		}
		for i, x := range round {
			if !reducible[i] {
				kept = append(kept, x.Vector)
			}
		}
		if candidates = candidates[size:]; size == candidatesPerRound {
			work.Progress(ctx, "%d irreducible points, %d candidates to go", len(kept), len(candidates))
		}
	}
	return kept, nil
}

func (r *reducers) add(ctx context.Context, v exact.Vector, degree exact.Int) error {
	row := exact.Combination(v, r.axes)
	r.degrees, r.rows = append(r.degrees, degree), append(r.rows, row)
	for j := range r.columns {
		r.columns[j] = append(r.columns[j], row.At(j).Clamp())
	}
	return work.Reserve(ctx, "the Hilbert basis", 8*float64(len(r.rows))*float64(len(r.columns)))
}

func (r *reducers) judge(ctx context.Context, round []candidate) ([]bool, error) {
	reducible := make([]bool, len(round))
	if len(r.rows) == 0 {
		return reducible, ctx.Err()
	}
	cost := int64(len(round)) * int64(len(r.facets)*(len(r.axes)+2)+len(r.rows)/4)
	if err := effort.Of(ctx)(cost); err != nil {
		return nil, err
	}
	jobs := (len(round) + candidatesPerJob - 1) / candidatesPerJob
	return reducible, effort.For(ctx, jobs, cost > parallelEffort, func(_ context.Context, _, job int) error {
		for i := job * candidatesPerJob; i < min(len(round), (job+1)*candidatesPerJob); i++ {
			reducible[i] = r.reduce(round[i])
		}
		return nil
	})
}

// reduce reports whether a reducer is nowhere above x. The facets that x is close to refute most
// reducers, so those that refuted the last ones are asked first.
func (r *reducers) reduce(x candidate) bool {
	count, _ := slices.BinarySearchFunc(r.degrees, x.degree.Floor(exact.Word(2)).Add(exact.Word(1)), exact.Int.Cmp)
	if count == 0 {
		return false
	}
	values := exact.Combination(x.Vector, r.axes)
	type wall struct {
		column []int64
		value  int64
	}
	var walls [12]wall
	walls[0] = wall{r.columns[0], values.At(0).Clamp()}
	known := 1
next:
	for i := 0; i < count; i++ {
		for first := walls[0]; first.column[i] > first.value; {
			if i++; i == count {
				return false
			}
		}
		for k := 1; k < known; k++ {
			if walls[k].column[i] > walls[k].value {
				walls[k-1], walls[k] = walls[k], walls[k-1]
				continue next
			}
		}
		j := firstAbove(r.rows[i], values)
		if j < 0 {
			return true
		}
		known = min(known+1, len(walls))
		walls[known-1] = wall{r.columns[j], values.At(j).Clamp()}
	}
	return false
}

// firstAbove returns a place where u exceeds v, or -1.
func firstAbove(u, v exact.Vector) int {
	if us, vs := u.Int64s(), v.Int64s(); us != nil && vs != nil {
		for j, x := range us[:len(vs)] {
			if x > vs[j] {
				return j
			}
		}
		return -1
	}
	for j := range u.Len() {
		if u.At(j).Cmp(v.At(j)) > 0 {
			return j
		}
	}
	return -1
}

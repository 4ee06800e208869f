package module

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/schreyer"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Resolution is a minimal graded free resolution of the quotient of a free module.
// It is immutable. The generators of each module ascend by degree.
type Resolution struct {
	module   *Module
	graded   *graded
	table    *resolution.Table
	maps     []*schreyer.Map
	places   [][]int // by level: where each generator comes by degree
	matrices []work.Cache[*resolution.Matrix]
	certain  work.Certainty
}

// Resolve returns the minimal resolution of the quotient of the free module by m. Given
// the basis of m, its arithmetic is exact. F_0 lacks the positions that m makes redundant.
func (m *Module) Resolve(ctx context.Context, o Options) (*Resolution, error) {
	ctx, certainty := work.Track(ctx)
	g, err := m.graded(ctx, o.Weights)
	if err != nil {
		return nil, err
	}
	p, err := g.present(ctx, false)
	if err != nil {
		return nil, err
	}
	pairing, degrees, err := p.pair(ctx, pass{})
	if err != nil {
		return nil, err
	}
	f := &Resolution{module: m, graded: g, table: newTable(p.field, degrees), certain: certainty}
	if f.maps, err = pairing.Minimize(ctx); err != nil {
		return nil, err
	}
	f.matrices = make([]work.Cache[*resolution.Matrix], len(f.maps))
	for _, level := range degrees {
		next, places := map[int64]int{}, make([]int, len(level))
		ascending := slices.SortedFunc(slices.Values(level), func(a, b fineDegree) int { return cmp.Compare(a.degree, b.degree) })
		for place, d := range slices.Backward(ascending) {
			next[d.degree] = place
		}
		for j, d := range level {
			places[j] = next[d.degree]
			next[d.degree]++
		}
		f.places = append(f.places, places)
	}
	g.betti.Set(f.table)
	return f, nil
}

// Module returns the submodule whose quotient f resolves.
func (f *Resolution) Module() *Module { return f.module }

// Ring returns the ring of the entries of the differentials.
func (f *Resolution) Ring() *poly.Ring { return f.module.ring }

// Weights returns the degrees of the variables.
func (f *Resolution) Weights() []int64 { return slices.Clone(f.graded.weights) }

// Betti returns the graded Betti numbers.
func (f *Resolution) Betti() *resolution.Table { return f.table }

// Proved reports whether f rests on no unproved result.
func (f *Resolution) Proved() bool { return f.certain.Proved() }

// Differential returns the matrix of F_i → F_(i-1), for i from 1 on. Past the
// end of the resolution it has no columns.
func (f *Resolution) Differential(ctx context.Context, i int) (*resolution.Matrix, error) {
	work.Rely(ctx, f)
	switch {
	case i < 1:
		return nil, fmt.Errorf("the homological degree must be at least 1, not %d", i)
	case i > len(f.places):
		return resolution.NewMatrix(f.Ring(), 0, nil), nil
	case i == len(f.places):
		return resolution.NewMatrix(f.Ring(), len(f.places[i-1]), nil), nil
	}
	return f.matrices[i-1].Get(ctx, func(ctx context.Context) (*resolution.Matrix, error) {
		columns := make([][]resolution.Entry, len(f.places[i]))
		err := work.For(ctx, len(columns), func(ctx context.Context, _, j int) (err error) {
			columns[f.places[i][j]], err = f.column(ctx, i, j)
			return err
		})
		return resolution.NewMatrix(f.Ring(), len(f.places[i-1]), columns), err
	})
}

func (f *Resolution) column(ctx context.Context, i, j int) ([]resolution.Entry, error) {
	rows, m := map[int]*poly.Builder{}, make(poly.Monomial, f.Ring().NumVars())
	for t := range f.maps[i-1].Column(j) {
		for v, e := range t.Exponents[f.graded.width:] {
			if e /= f.graded.weights[v]; e > poly.MaxExponent {
				return nil, work.Limit("an exponent in the differential", "2^32 - 1")
			}
			m[v] = uint32(e)
		}
		row := f.places[i-1][t.Row]
		if rows[row] == nil {
			rows[row] = f.Ring().NewBuilder(1)
		}
		rows[row].Add(t.Coefficient, m)
	}
	var entries []resolution.Entry
	for _, row := range slices.Sorted(maps.Keys(rows)) {
		entry, err := rows[row].Poly(ctx)
		if err != nil {
			return nil, err
		}
		entries = append(entries, resolution.Entry{Row: row, Poly: entry.RestingOn(f)})
	}
	return entries, nil
}

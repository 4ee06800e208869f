package resolution

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/schreyer"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Resolution is a minimal S-graded free resolution of k[S]. It is immutable.
// The generators of each module are in the order of [Table.Degrees].
type Resolution struct {
	semigroup *affine.Semigroup
	ring      *poly.Ring
	table     *Table
	// differential writes out the map F_i → F_(i-1), for i from 1 to the length.
	differential func(ctx context.Context, i int) (*Matrix, error)
	matrices     []work.Cache[*Matrix]
}

// New resolves k[S] over the ring k[x1, …, xr] with the order grevlex.
func New(ctx context.Context, s *affine.Semigroup, opts Options) (*Resolution, error) {
	g, err := newGraded(ctx, s)
	if err = cmp.Or(err, opts.check()); err != nil {
		return nil, err
	}
	if err := g.checkSize(); err != nil {
		return nil, err
	}
	if len(g.generators) == 0 {
		return nil, errors.New("the zero semigroup has no generators, so its algebra is the field and there is nothing to resolve")
	}
	names := make([]string, len(g.generators))
	for j := range names {
		names[j] = "x" + strconv.Itoa(j+1)
	}
	f := &Resolution{semigroup: s}
	if f.ring, err = poly.NewRing(opts.Field, names, poly.Grevlex()); err != nil {
		return nil, err
	}
	var degrees [][]lattice.Vector
	if opts.Method == Simplicial {
		degrees, err = f.fromCycles(ctx, newFibers(g, opts.Trace))
	} else {
		degrees, err = f.fromSchreyer(ctx, g)
	}
	if err != nil {
		return nil, err
	}
	if f.table, err = g.newTable(ctx, opts.Field, countEach(degrees)); err != nil {
		return nil, err
	}
	f.matrices = make([]work.Cache[*Matrix], len(degrees))
	return f, nil
}

// Semigroup returns the semigroup whose algebra f resolves.
func (f *Resolution) Semigroup() *affine.Semigroup { return f.semigroup }

// Ring returns the ring of the entries of the differentials.
func (f *Resolution) Ring() *poly.Ring { return f.ring }

// Betti returns the graded Betti numbers.
func (f *Resolution) Betti() *Table { return f.table }

// Differential returns the matrix of F_i → F_(i-1), for i from 1 on. Past the
// end of the resolution it has no columns.
func (f *Resolution) Differential(ctx context.Context, i int) (*Matrix, error) {
	if err := checkLevel(i, 1); err != nil {
		return nil, err
	}
	if ranks := f.table.Ranks(); i >= len(ranks) {
		m := &Matrix{ring: f.ring}
		if i == len(ranks) {
			m.rows = ranks[i-1]
		}
		return m, nil
	}
	return f.matrices[i].Get(ctx, func(ctx context.Context) (*Matrix, error) { return f.differential(ctx, i) })
}

// fromSchreyer finds every differential now, and keeps them packed until asked.
func (f *Resolution) fromSchreyer(ctx context.Context, g *graded) ([][]lattice.Vector, error) {
	p, err := g.presentation(ctx)
	if err != nil {
		return nil, err
	}
	pairing, degrees, err := p.pair(ctx, f.ring.Field(), len(g.generators))
	if err != nil {
		return nil, err
	}
	maps, err := pairing.Minimize(ctx)
	if err != nil {
		return nil, err
	}
	f.differential = withMonicIdeal(func(ctx context.Context, i int) (*Matrix, error) {
		rows, err := sortedPlaces(ctx, degrees[i-1])
		if err != nil {
			return nil, err
		}
		columns, err := sortedPlaces(ctx, degrees[i])
		if err != nil {
			return nil, err
		}
		m := &Matrix{ring: f.ring, rows: len(rows), columns: make([][]Entry, len(columns))}
		return m, work.For(ctx, len(columns), func(ctx context.Context, _, j int) (err error) {
			m.columns[columns[j]], err = f.unpack(ctx, maps[i-1], j, rows, p.variables)
			return err
		})
	})
	return degrees, nil
}

// withMonicIdeal changes the signs of the generators of F_1 so that their
// binomials are monic in the ring's order, which is not the one that found them.
func withMonicIdeal(differential func(context.Context, int) (*Matrix, error)) func(context.Context, int) (*Matrix, error) {
	return func(ctx context.Context, i int) (*Matrix, error) {
		m, err := differential(ctx, i)
		if err != nil || i > 2 {
			return m, err
		}
		first, err := differential(ctx, 1)
		for j := 0; j < len(m.columns) && err == nil; j++ {
			for k, e := range m.columns[j] {
				generator := j
				if i == 2 {
					generator = e.Row
				}
				if !first.At(0, generator).LeadingCoefficient().IsOne() {
					m.columns[j][k].Poly = e.Poly.Neg()
				}
			}
			err = ctx.Err()
		}
		return m, err
	}
}

// sortedPlaces returns where each degree comes in lexicographic order.
func sortedPlaces(ctx context.Context, degrees []lattice.Vector) ([]int, error) {
	order, places := make([]int, len(degrees)), make([]int, len(degrees))
	for j := range order {
		order[j] = j
	}
	err := work.Sort(ctx, order, func(a, b int) int { return cmp.Or(degrees[a].Compare(degrees[b]), a-b) })
	for place, j := range order {
		places[j] = place
	}
	return places, err
}

// unpack writes out column j of a map, renumbering its rows and variables.
func (f *Resolution) unpack(ctx context.Context, m *schreyer.Map, j int, rows, variables []int) ([]Entry, error) {
	var c columnBuilder
	monomial := make(poly.Monomial, f.ring.NumVars())
	for t := range m.Column(j) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if slices.Max(t.Exponents) > poly.MaxExponent {
			return nil, errExponent()
		}
		for k, v := range variables {
			monomial[v] = uint32(t.Exponents[k])
		}
		c.add(f.ring, rows[t.Row], t.Coefficient, monomial)
	}
	return c.column(ctx)
}

func errExponent() error {
	return work.Limit("an exponent in the differential", "%d", uint32(poly.MaxExponent))
}

// A columnBuilder collects the terms of a column in any order.
type columnBuilder struct{ rows map[int]*poly.Builder }

func (c *columnBuilder) add(ring *poly.Ring, row int, coefficient field.Element, monomial poly.Monomial) {
	if c.rows == nil {
		c.rows = map[int]*poly.Builder{}
	}
	if c.rows[row] == nil {
		c.rows[row] = ring.NewBuilder(1)
	}
	c.rows[row].Add(coefficient, monomial)
}

func (c *columnBuilder) column(ctx context.Context) ([]Entry, error) {
	entries := make([]Entry, 0, len(c.rows))
	for row, builder := range c.rows {
		f, err := builder.Poly(ctx)
		if err != nil {
			return nil, err
		}
		if !f.IsZero() {
			entries = append(entries, Entry{row, f})
		}
	}
	slices.SortFunc(entries, func(a, b Entry) int { return a.Row - b.Row })
	return entries, nil
}

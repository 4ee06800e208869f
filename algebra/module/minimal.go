package module

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// needed returns elements of the basis that generate the module minimally, by ascending degree.
func (g *graded) needed(ctx context.Context) ([]*poly.Poly, error) {
	p, err := g.present(ctx, true)
	if err != nil {
		return nil, err
	}
	pairing, _, err := p.pair(ctx, pass{last: 2})
	if err != nil {
		return nil, err
	}
	var needed []*poly.Poly
	for _, place := range pairing.Needed() {
		needed = append(needed, g.basis[place])
	}
	return needed, nil
}

// MinimalGenerators returns a shortest list of generators of a graded module. If the
// given generators are homogeneous, it is those of them that earlier ones, or ones of
// lower degree, do not generate.
func (m *Module) MinimalGenerators(ctx context.Context, o Options) ([]Vector, error) {
	ctx, certainty := work.Track(ctx)
	g, err := m.graded(ctx, o.Weights)
	if err != nil {
		return nil, err
	}
	needed, err := g.needed(ctx)
	if err != nil {
		return nil, err
	}
	given := make([]*poly.Poly, len(m.generators))
	for i, v := range m.generators {
		if given[i], err = g.encode(ctx, v); err != nil {
			return nil, err
		}
	}
	if !slices.ContainsFunc(given, func(f *poly.Poly) bool { return !f.IsHomogeneous() }) {
		if needed, err = g.choose(ctx, slices.DeleteFunc(given, (*poly.Poly).IsZero), needed); err != nil {
			return nil, err
		}
	}
	vectors, err := g.decodeAll(ctx, needed)
	return marked(vectors, certainty), err
}

// choose picks minimal generators among the given ones, knowing some others.
func (g *graded) choose(ctx context.Context, given, minimal []*poly.Poly) ([]*poly.Poly, error) {
	ofDegree := func(fs []*poly.Poly, d int64) []*poly.Poly {
		return slices.DeleteFunc(slices.Clone(fs), func(f *poly.Poly) bool { return f.Degree() != d })
	}
	chosen := map[*poly.Poly]bool{}
	for done := 0; done < len(minimal); {
		d := minimal[done].Degree()
		candidates, count := ofDegree(given, d), len(ofDegree(minimal, d))
		if len(candidates) > count {
			var err error
			if candidates, err = g.independent(ctx, candidates, minimal[:done]); err != nil {
				return nil, err
			}
		}
		for _, f := range candidates {
			chosen[f] = true
		}
		done += count
	}
	return slices.DeleteFunc(given, func(f *poly.Poly) bool { return !chosen[f] }), nil
}

// independent returns the candidates that are linearly independent of the earlier
// ones, modulo the module that the lower elements generate.
func (g *graded) independent(ctx context.Context, candidates, lower []*poly.Poly) (kept []*poly.Poly, _ error) {
	vectors, err := g.decodeAll(ctx, lower)
	if err != nil {
		return nil, err
	}
	below, err := g.ideal(ctx, vectors)
	if err != nil {
		return nil, err
	}
	echelon, columns := sparse.NewEchelon(g.ring.Field()), map[string]int{}
	for _, f := range candidates {
		rest, err := below.NormalForm(ctx, f)
		if err != nil {
			return nil, err
		}
		var row sparse.Vector
		for c, m := range rest.Terms() {
			name := string(g.ring.AppendMonomial(nil, m))
			if _, known := columns[name]; !known {
				columns[name] = len(columns)
			}
			row = append(row, sparse.Entry{Index: columns[name], Value: c})
		}
		row.Sort()
		if row, err = echelon.Insert(ctx, row); err != nil {
			return nil, err
		}
		if row.Pivot() >= 0 {
			kept = append(kept, f)
		}
	}
	return kept, nil
}

package resolution

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/schreyer"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A presentation is a Gröbner basis of the toric ideal, for the weighted reverse
// lexicographic order on the listed variables.
type presentation struct {
	*graded
	variables []int
	basis     []schreyer.Binomial
}

// presentation puts the rays last. The leading terms then avoid them as far as
// the depth allows, which keeps Schreyer's resolution close to the minimal one.
func (g *graded) presentation(ctx context.Context) (*presentation, error) {
	if g.codimension() == 0 {
		return &presentation{graded: g}, nil
	}
	rays, others, err := g.splitRays(ctx)
	if err != nil {
		return nil, err
	}
	p := &presentation{graded: g, variables: slices.Concat(others, rays)}
	relations := make([]lattice.Vector, len(g.relations))
	for k, relation := range g.relations {
		relations[k] = pick(relation, p.variables)
	}
	basis, err := binomial.LatticeGroebner(ctx, relations, binomial.Order{Weights: []lattice.Vector{pick(g.weights, p.variables)}, Reverse: true})
	if err != nil {
		return nil, err
	}
	for _, b := range basis.Binomials() {
		lead, leadFits := b.Head.Int64s()
		trail, trailFits := b.Tail.Int64s()
		if !leadFits || !trailFits {
			return nil, work.Limit("an exponent in the resolution", "2^63")
		}
		p.basis = append(p.basis, schreyer.Binomial{Lead: lead, Trail: trail})
	}
	return p, nil
}

// cut sets to zero the variables that divide no leading term. They are a regular
// sequence, so the Betti numbers stay as they are.
func (p *presentation) cut() *presentation {
	var kept, dropped []int
	for k := range p.variables {
		if slices.ContainsFunc(p.basis, func(b schreyer.Binomial) bool { return b.Lead[k] > 0 }) {
			kept = append(kept, k)
		} else {
			dropped = append(dropped, k)
		}
	}
	cut := &presentation{graded: p.graded, variables: pick(p.variables, kept)}
	for _, b := range p.basis {
		image := schreyer.Binomial{Lead: pick(b.Lead, kept)}
		if !slices.ContainsFunc(dropped, func(k int) bool { return b.Trail[k] > 0 }) {
			image.Trail = pick(b.Trail, kept)
		}
		cut.basis = append(cut.basis, image)
	}
	return cut
}

// pair runs Schreyer's method far enough to know F_0 to F_last, and returns the
// degrees of their generators.
func (p *presentation) pair(ctx context.Context, k field.Field, last int) (*schreyer.Pairing, [][]lattice.Vector, error) {
	frame, err := schreyer.NewFrame(ctx, p.basis, pick(p.weights, p.variables), k, last+1)
	if err != nil {
		return nil, nil, err
	}
	met := newNumbering(p)
	pairing, err := frame.Pair(ctx, met.number)
	if err != nil {
		return nil, nil, err
	}
	var degrees [][]lattice.Vector
	for i, level := range pairing.Degrees() {
		if i <= last {
			degrees = append(degrees, pick(met.degrees, level))
		}
	}
	return pairing, degrees, nil
}

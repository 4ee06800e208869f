package fan

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A piece is a cone without some of its faces. Pieces can be disjoint where closed
// cones would overlap, so that no weight is examined twice.
type piece struct {
	*motzkin.Cone
	n      int
	strict []exact.Vector // forms that are not negative on the cone, and positive on the piece
}

func (p piece) clone() piece {
	return piece{p.Clone(), p.n, slices.Clip(p.strict)}
}

// centre lies in the relative interior of the cone.
func (p piece) centre() exact.Vector { return exact.Sum(p.n, p.Rays) }

func (p piece) isEmpty() bool { return !positiveAt(p.strict, p.centre()) }

// generic returns weights that, compared in turn, stand for a generic point of p.
func (p piece) generic() []exact.Vector {
	return slices.Concat([]exact.Vector{p.centre()}, p.Rays, p.Lineality)
}

// exceeds reports whether the form a is positive somewhere on the cone.
func (p piece) exceeds(a exact.Vector) bool {
	return !vanish(p.Lineality, a) || slices.ContainsFunc(p.Rays, func(r exact.Vector) bool { return a.Dot(r).Sign() > 0 })
}

// keepPositive cuts p down to where a is positive, and reports whether that may be
// anywhere.
func (p *piece) keepPositive(ctx context.Context, a exact.Vector) (bool, error) {
	if !p.exceeds(a) {
		return false, nil
	}
	p.strict = append(p.strict, a)
	return true, p.Cut(ctx, a)
}

// A hypersurface is the set of weights where two terms of a polynomial weigh most.
type hypersurface struct {
	polynomial *poly.Poly
	exponents  []exact.Vector
	vertices   work.Cache[[]exact.Vector]
}

func newHypersurface(f *poly.Poly) *hypersurface {
	h := &hypersurface{polynomial: f}
	for _, m := range f.Terms() {
		h.exponents = append(h.exponents, exponent(m))
	}
	return h
}

// corners returns exponents that give the same hypersurface: of a long polynomial,
// only the vertices of its Newton polytope.
func (h *hypersurface) corners(ctx context.Context) ([]exact.Vector, error) {
	if len(h.exponents) <= 8 {
		return h.exponents, nil
	}
	return h.vertices.Get(ctx, func(ctx context.Context) ([]exact.Vector, error) {
		p, err := NewtonPolytope(ctx, h.polynomial)
		if err != nil {
			return nil, err
		}
		vertices, err := p.Vertices(ctx)
		corners := make([]exact.Vector, len(vertices))
		for k, v := range vertices {
			corners[k] = exact.FromBig(v)
		}
		return corners, err
	})
}

// tiesAt reports whether the initial form by the weights has more than one term.
func (h *hypersurface) tiesAt(weights []exact.Vector) bool {
	var buffer [16]exact.Vector
	heaviest := h.exponents
	for _, w := range weights {
		var top exact.Int
		next := buffer[:0]
		for k, e := range heaviest {
			switch weight := w.Dot(e); {
			case k == 0 || weight.Cmp(top) > 0:
				top, next = weight, append(next[:0], e)
			case weight.Cmp(top) == 0:
				next = append(next, e)
			}
		}
		if heaviest = next; len(heaviest) == 1 {
			return false
		}
	}
	return true
}

// leaders counts the terms that no other outweighs or equals throughout p. The fewer
// they are, the fewer and simpler are the pieces that h cuts p into.
func (p piece) leaders(h *hypersurface) (count int) {
	for i, e := range h.exponents {
		leads := true
		for j := 0; j < len(h.exponents) && leads; j++ {
			leads = i == j || p.exceeds(e.Sub(h.exponents[j]))
		}
		if leads {
			count++
		}
	}
	return count
}

// meet divides the part of p on h into disjoint pieces,
// one for each pair of terms that can be the first two of largest weight.
func (p piece) meet(ctx context.Context, h *hypersurface) ([]piece, error) {
	s, err := h.corners(ctx)
	if err != nil {
		return nil, err
	}
	var pieces []piece
	for i := range len(s) - 1 {
		first, ok, err := p.whereFirstHeaviest(ctx, s, i)
		if err != nil {
			return nil, err
		}
		for j := i + 1; ok && j < len(s); j++ {
			lead := s[i].Sub(s[j])
			if first.survivesOn(lead) {
				tie := first.clone()
				if err := tie.Cut(ctx, lead.Neg()); err != nil {
					return nil, err
				}
				pieces = append(pieces, tie)
				first.strict = append(first.strict, lead)
				ok = first.exceeds(lead)
			}
		}
	}
	return pieces, nil
}

// survivesOn reports whether p meets the face where a, which is not negative on it,
// vanishes.
func (p piece) survivesOn(a exact.Vector) bool {
	var face []int
	for k, r := range p.Rays {
		if a.Dot(r).Sign() == 0 {
			face = append(face, k)
		}
	}
	return positiveAt(p.strict, p.Centre(p.n, face))
}

// whereFirstHeaviest returns the part of p, if any, on which term i is the first of
// largest weight.
func (p piece) whereFirstHeaviest(ctx context.Context, s []exact.Vector, i int) (part piece, ok bool, err error) {
	part = p.clone()
	for k, e := range s {
		if lead := s[i].Sub(e); k >= i {
			err = part.Cut(ctx, lead)
		} else if ok, err = part.keepPositive(ctx, lead); !ok {
			return part, false, err
		}
		if err != nil {
			return part, false, err
		}
	}
	return part, !part.isEmpty(), nil
}

// minus divides the part of p that breaks one of the inequalities into disjoint pieces.
func (p piece) minus(ctx context.Context, inequalities []exact.Vector) ([]piece, error) {
	var pieces []piece
	p = p.clone()
	for _, a := range inequalities {
		if !p.exceeds(a.Neg()) {
			continue
		}
		beyond := p.clone()
		if _, err := beyond.keepPositive(ctx, a.Neg()); err != nil {
			return nil, err
		}
		if !beyond.isEmpty() {
			pieces = append(pieces, beyond)
		}
		if err := p.Cut(ctx, a); err != nil {
			return nil, err
		}
	}
	return pieces, nil
}

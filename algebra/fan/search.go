package fan

import (
	"cmp"
	"context"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A cell is a Gröbner cone that lies in the tropical variety.
type cell struct {
	equations, facets, rays []exact.Vector
	centre                  exact.Vector
	forms                   []*poly.Poly // generate its initial ideal,
	moved                   symmetry     // once they are moved so
	orbit                   int          // the same number for all cells of one orbit
}

func (c *cell) contains(w exact.Vector) bool {
	return vanish(c.equations, w) && !slices.ContainsFunc(c.facets, func(a exact.Vector) bool { return a.Dot(w).Sign() < 0 })
}

// A search finds the tropical variety of a graded ideal. It assumes nothing about
// the ideal's components, so it cannot just walk from cone to cone.
//
// It keeps disjoint pieces that cover what is left of the variety. A generic point
// of a piece lies outside, and then some element of the ideal, a witness, has a
// monomial initial form there, and the piece shrinks to that element's tropical
// hypersurface. Or it lies inside, and then its Gröbner cone is recorded and taken
// from the piece. Either way the piece never meets that Gröbner cone's interior again.
//
// With symmetry it covers only a fundamental domain, and records each cone with its orbit.
type search struct {
	grading
	n     int
	group []symmetry

	mu        sync.Mutex
	witnesses []*hypersurface // by ascending length; replaced, never changed
	cells     []*cell
	centres   map[string]bool // of the cells
	waiting   [][]piece       // by dimension
	count     int             // of the pieces that ever waited
}

// tropicalCells returns the maximal cones, orthogonal to the lineality space.
func tropicalCells(ctx context.Context, g grading, group []symmetry) ([]*cell, error) {
	s := &search{grading: g, centres: map[string]bool{}, n: g.degrees.Len(), waiting: make([][]piece, len(g.complement)+1)}
	for _, move := range group {
		s.group = append(s.group, move.within(s.n))
	}
	for _, f := range slices.Concat(g.ideal.Generators(), g.basis) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !f.IsZero() {
			s.learn(f)
		}
	}
	if err := s.start(ctx); err != nil {
		return nil, err
	}
	// Large pieces go first, since their cells cover most of the small ones.
	for d := len(s.waiting) - 1; d >= 0; {
		pieces := s.waiting[d]
		if s.waiting[d] = nil; len(pieces) == 0 {
			d--
		}
		if err := work.For(ctx, len(pieces), func(ctx context.Context, _, k int) error {
			return s.settle(ctx, pieces[k])
		}); err != nil {
			return nil, err
		}
	}
	return maximalCells(ctx, s.cells)
}

// start cuts the whole space until there are pieces enough for all cores.
func (s *search) start(ctx context.Context) error {
	pieces := []piece{{Cone: motzkin.Subspace(s.complement), n: s.n}}
	domain, err := fundamentalDomain(ctx, s.n, s.group)
	if err = cmp.Or(err, pieces[0].Cut(ctx, domain...)); err != nil {
		return err
	}
	const piecesPerCore = 32 // their sizes vary widely
	for len(pieces) > 0 && len(pieces) < piecesPerCore*work.Cores() {
		parts, err := s.narrow(ctx, pieces[0])
		if err != nil {
			return err
		}
		pieces = append(pieces[1:], parts...)
	}
	return work.For(ctx, len(pieces), func(ctx context.Context, _, k int) error { return s.refine(ctx, pieces[k:k+1:k+1]) })
}

// learn adds a witness.
func (s *search) learn(f *poly.Poly) *hypersurface {
	h := newHypersurface(f)
	s.mu.Lock()
	defer s.mu.Unlock()
	at, _ := slices.BinarySearchFunc(s.witnesses, f.Len()+1, func(w *hypersurface, length int) int { return len(w.exponents) - length })
	s.witnesses = slices.Insert(slices.Clip(s.witnesses), at, h)
	return h
}

// shortWitness is the length up to which witnesses are compared, at a cost of its square.
const shortWitness = 4

// objection returns a known witness against the generic point of p, or nil. Of the
// shortest it takes the one that branches least.
func (s *search) objection(p piece) (best *hypersurface) {
	s.mu.Lock()
	witnesses := s.witnesses
	s.mu.Unlock()
	weights := p.generic()
	fewest := 0
	for _, w := range witnesses {
		if best != nil && (fewest == 1 || len(w.exponents) > len(best.exponents)) {
			break
		}
		if w.tiesAt(weights) {
			continue
		}
		if len(w.exponents) > shortWitness {
			return w
		}
		if count := p.leaders(w); best == nil || count < fewest {
			best, fewest = w, count
		}
	}
	return best
}

// narrow cuts p by a known witness. If there is none, it sets p to wait.
func (s *search) narrow(ctx context.Context, p piece) ([]piece, error) {
	if w := s.objection(p); w != nil {
		return p.meet(ctx, w)
	}
	span, err := exact.Span(ctx, s.n, slices.Concat(p.Rays, p.Lineality))
	s.mu.Lock()
	defer s.mu.Unlock()
	s.waiting[span.Dimension()] = append(s.waiting[span.Dimension()], p)
	if s.count++; s.count%64 == 0 && err == nil {
		work.Progress(ctx, "tropical variety: %d cones found, among %d candidates", len(s.cells), s.count)
		err = work.Reserve(ctx, "the tropical variety", 1024*float64(len(s.waiting[span.Dimension()])))
	}
	return nil, err
}

// refine narrows the pieces until all their parts wait.
func (s *search) refine(ctx context.Context, stack []piece) error {
	for len(stack) > 0 {
		if err := ctx.Err(); err != nil {
			return err
		}
		last := len(stack) - 1
		parts, err := s.narrow(ctx, stack[last])
		if err != nil {
			return err
		}
		stack = append(stack[:last], parts...)
	}
	return nil
}

// settle decides the generic point of p, and refines what that leaves of p.
func (s *search) settle(ctx context.Context, p piece) (err error) {
	var against *hypersurface
	s.mu.Lock()
	cells := s.cells
	s.mu.Unlock()
	inside := covering(cells, p)
	if inside == nil {
		against = s.objection(p)
	}
	if inside == nil && against == nil {
		if inside, against, err = s.examine(work.WithProgress(ctx, nil), p); err != nil {
			return err
		}
	}
	var parts []piece
	if inside != nil {
		parts, err = p.minus(ctx, inside.facets)
	} else {
		parts, err = p.meet(ctx, against)
	}
	if err != nil {
		return err
	}
	return s.refine(ctx, parts)
}

// covering returns a cell, if any, that holds the centre of p and spans all of it.
func covering(cells []*cell, p piece) *cell {
	centre := p.centre()
	for _, c := range slices.Backward(cells) {
		if c.contains(centre) && vanish(c.equations, p.Rays...) && vanish(c.equations, p.Lineality...) {
			return c
		}
	}
	return nil
}

// examine takes the initial ideal at the generic point of p. It returns that point's
// cell, or else a witness.
func (s *search) examine(ctx context.Context, p piece) (*cell, *hypersurface, error) {
	span, err := exact.Span(ctx, s.n, slices.Concat(p.Rays, p.Lineality))
	if err != nil {
		return nil, nil, err
	}
	weights := append([]exact.Vector{s.degrees, p.centre()}, span.Basis()...)
	basis, err := basisBy(ctx, s.ideal, weights...)
	if err != nil {
		return nil, nil, err
	}
	forms, err := initialForms(ctx, basis, weights[1:]...)
	if err != nil {
		return nil, nil, err
	}
	free, err := monomialFree(ctx, forms)
	if err != nil {
		return nil, nil, err
	}
	if !free {
		f, err := witness(ctx, basis, forms)
		if err != nil {
			return nil, nil, err
		}
		return nil, s.learn(f), nil
	}
	c, err := s.newCell(ctx, basis, forms)
	if err != nil {
		return nil, nil, err
	}
	return c, nil, s.record(ctx, c)
}

// record adds a cell and its orbit, unless another worker has.
func (s *search) record(ctx context.Context, c *cell) error {
	s.mu.Lock()
	defer s.mu.Unlock()
	c.moved, c.orbit = identity(s.n), len(s.cells)
	if !s.centres[c.centre.Key()] {
		s.centres[c.centre.Key()], s.cells = true, append(s.cells, c)
	}
	for k := c.orbit; k < len(s.cells); k++ {
		for _, move := range s.group {
			d := *s.cells[k]
			if d.centre = permute(move.to, []exact.Vector{d.centre})[0]; s.centres[d.centre.Key()] {
				continue
			}
			d.equations, d.facets, d.rays = permute(move.to, d.equations), permute(move.to, d.facets), permute(move.to, d.rays)
			d.moved = d.moved.then(move)
			s.centres[d.centre.Key()], s.cells = true, append(s.cells, &d)
		}
		if err := cmp.Or(ctx.Err(), work.ReserveList(ctx, "the tropical variety", float64(len(s.cells)), 0)); err != nil {
			return err
		}
	}
	return nil
}

// newCell returns the cone of the weights that give a basis the same initial forms.
func (s *search) newCell(ctx context.Context, basis, forms []*poly.Poly) (*cell, error) {
	ties, err := drops(ctx, forms)
	if err != nil {
		return nil, err
	}
	equations, err := exact.Span(ctx, s.n, ties)
	if err != nil {
		return nil, err
	}
	inequalities, err := drops(ctx, basis)
	if err != nil {
		return nil, err
	}
	cone, err := motzkin.Solve(ctx, s.n, inequalities, append(equations.Basis(), s.lineality...))
	if err != nil {
		return nil, err
	}
	c := &cell{equations: equations.Basis(), rays: cone.Rays, centre: exact.Sum(s.n, cone.Rays), forms: forms}
	for _, facet := range cone.Facets() {
		c.facets = append(c.facets, facet.Normal)
	}
	return c, nil
}

// maximalCells drops the cells that are faces of others.
func maximalCells(ctx context.Context, cells []*cell) ([]*cell, error) {
	if err := work.Sort(ctx, cells, func(a, b *cell) int { return len(a.equations) - len(b.equations) }); err != nil {
		return nil, err
	}
	var maximal, larger []*cell
	for k, c := range cells {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if k > 0 && len(c.equations) > len(cells[k-1].equations) {
			larger = maximal
		}
		if !slices.ContainsFunc(larger, func(d *cell) bool { return d.contains(c.centre) }) {
			maximal = append(maximal, c)
		}
	}
	return maximal, nil
}

package hilbert

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A boxSearch finds a Hilbert basis one element at a time. The vectors above no element
// found so far fill a union of boxes [0, u], and an integer program finds another element
// in a box or shows that there is none. Its cost depends on the length of the entries and
// not on their size, so it wins where a small basis has large entries.
type boxSearch struct {
	basis       []lattice.Vector
	bound       *big.Int         // on the sum of the coordinates of an element
	open, empty []lattice.Vector // corners u
	found       []lattice.Vector
}

func newBoxSearch(p Problem) *boxSearch {
	// An element is below the sum of d extremal vectors, whose entries are minors.
	n := len(p.Basis[0])
	bound := big.NewInt(int64(n * len(p.Basis)))
	for _, v := range p.Basis {
		plus, minus := v.Parts()
		bound.Mul(bound, fiber.Sum(plus.Add(minus)))
	}
	corner := slices.Repeat(lattice.Vector{bound}, n)
	for j, upper := range p.Upper {
		if upper != nil {
			corner[j] = upper
		}
	}
	if p.Truncated {
		corner[0] = big.NewInt(1)
	}
	return &boxSearch{basis: p.Basis, bound: bound, open: []lattice.Vector{corner}}
}

// run empties the boxes. If it is interrupted, it can be run again.
func (s *boxSearch) run(ctx context.Context) error {
	for len(s.open) > 0 {
		corner := s.open[len(s.open)-1]
		x, err := s.irreducible(ctx, corner)
		if err != nil {
			return err
		}
		if x == nil {
			s.open, s.empty = s.open[:len(s.open)-1], append(s.empty, corner)
			continue
		}
		open, err := s.split(ctx, x)
		if err != nil {
			return err
		}
		s.open, s.found = open, append(s.found, x)
		work.Progress(ctx, "%d elements, %d boxes to search", len(s.found), len(s.open))
	}
	return nil
}

// irreducible returns an element of the Hilbert basis in a box, or nil.
func (s *boxSearch) irreducible(ctx context.Context, corner lattice.Vector) (lattice.Vector, error) {
	x, err := s.point(ctx, corner, s.bound)
	if x == nil {
		return nil, err
	}
	// A reducible vector has a part of at most half its degree. Far smaller parts are
	// tried first, by bisecting the length of the degree.
	for none := 0; ; {
		degree := fiber.Sum(x)
		cut := max(1, (degree.BitLen()-none)/2)
		part, err := s.point(ctx, x, degree.Rsh(degree, uint(cut)))
		switch {
		case err != nil:
			return nil, err
		case part != nil:
			x = part
		case cut == 1:
			return x, nil
		default:
			none = degree.BitLen()
		}
	}
}

// point returns a non-zero lattice vector in a box, of at most the given degree, or nil.
func (s *boxSearch) point(ctx context.Context, corner lattice.Vector, degree *big.Int) (lattice.Vector, error) {
	n := len(corner)
	origin, basis := append(lattice.Zero(n), big.NewInt(-1), degree), slices.Clone(s.basis)
	for i, v := range basis {
		basis[i] = append(slices.Clip(v), fiber.Sum(v), fiber.Sum(v.Neg()))
	}
	for j, u := range corner {
		if u.Cmp(degree) < 0 {
			origin = append(origin, u)
			for i, v := range basis {
				basis[i] = append(v, new(big.Int).Neg(v[j]))
			}
		}
	}
	x, err := fiber.Point(ctx, origin, basis)
	if x == nil {
		return nil, err
	}
	return x[:n:n], nil
}

// split returns the open boxes without the vectors above x.
func (s *boxSearch) split(ctx context.Context, x lattice.Vector) (open []lattice.Vector, err error) {
	var pieces []lattice.Vector
	for _, u := range s.open {
		if !fiber.AtMost(x, u) {
			open = append(open, u)
			continue
		}
		for j, c := range x {
			if c.Sign() > 0 {
				piece := slices.Clone(u)
				piece[j] = new(big.Int).Sub(c, big.NewInt(1))
				pieces = append(pieces, piece)
			}
		}
	}
	// In descending order a box comes after those that hold it.
	if err := work.Sort(ctx, pieces, func(u, v lattice.Vector) int { return v.Compare(u) }); err != nil {
		return nil, err
	}
	for _, piece := range pieces {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		holds := func(u lattice.Vector) bool { return fiber.AtMost(piece, u) }
		if !slices.ContainsFunc(open, holds) && !slices.ContainsFunc(s.empty, holds) {
			open = append(open, piece)
		}
	}
	return open, nil
}

// Package module is submodules of a free module over a polynomial ring: their
// Gröbner bases, syzygies, and the minimal free resolutions of their quotients.
// An ideal is the case of rank 1; see [OfIdeal].
//
// Terms of a vector compare by the order of the ring, and in a tie the earlier
// position is the larger. Graded questions need a module that is homogeneous for
// some degrees of the positions. These are found from the vectors, and the least
// is 0 within each set of positions that the vectors link.
package module

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Vector is an element of a free module.
type Vector []*poly.Poly

// IsZero reports whether every entry is 0.
func (v Vector) IsZero() bool {
	return !slices.ContainsFunc(v, func(f *poly.Poly) bool { return !f.IsZero() })
}

// Proved reports whether no entry rests on an unproved result.
func (v Vector) Proved() bool { return work.Proved(v...) }

// String writes v as "(x, -y)", or "(x,)" if it has one entry.
func (v Vector) String() string {
	if len(v) == 1 {
		return "(" + v[0].String() + ",)"
	}
	return "(" + join(v) + ")"
}

func join[T fmt.Stringer](values []T) string {
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = v.String()
	}
	return strings.Join(texts, ", ")
}

func zeroVector(r *poly.Ring, rank int) Vector { return slices.Repeat(Vector{r.Zero()}, rank) }

// axis returns f at one position, and zeros at the others.
func axis(f *poly.Poly, position, rank int) Vector {
	v := zeroVector(f.Ring(), rank)
	v[position] = f
	return v
}

// marked returns copies of vectors that rest on the sources.
func marked(vectors []Vector, sources ...algebra.Certainty) []Vector {
	copies := make([]Vector, len(vectors))
	for i, v := range vectors {
		copies[i] = poly.AllRestingOn(slices.Clone(v), sources...)
	}
	return copies
}

// A Module is an immutable submodule of R^rank. It remembers what was computed for it.
type Module struct {
	ring       *poly.Ring
	rank       int
	generators []Vector
	unproved   bool
	coded      work.Cache[*coded]
	gradings   sync.Map // the text of the weights → *work.Cache[*graded]
}

// New returns the submodule of r^rank that the vectors generate.
func New(r *poly.Ring, rank int, generators ...Vector) (*Module, error) {
	if r.IsSeries() {
		return nil, fmt.Errorf("modules need a polynomial ring, not the power series ring %s", r)
	}
	if rank < 1 {
		return nil, errors.New("a vector needs at least one entry")
	}
	m := newModule(r, rank, marked(generators))
	for _, v := range generators {
		if err := m.check(v); err != nil {
			return nil, err
		}
	}
	return m, nil
}

func newModule(r *poly.Ring, rank int, generators []Vector) *Module {
	return &Module{ring: r, rank: rank, generators: generators, unproved: !work.Proved(generators...)}
}

// OfIdeal returns i as a submodule of R, whose quotient is R/I. The two share their bases.
func OfIdeal(i *groebner.Ideal) *Module {
	var generators []Vector
	for _, f := range i.Generators() {
		generators = append(generators, Vector{f})
	}
	m := newModule(i.Ring(), 1, generators)
	m.unproved = !i.Proved()
	m.coded.Set(&coded{plainCoding(i.Ring()), i})
	return m
}

func (m *Module) check(v Vector) error {
	if len(v) != m.rank {
		return fmt.Errorf("expected a vector of length %d, found one of length %d", m.rank, len(v))
	}
	return m.ring.Check(v...)
}

// Ring returns the ring of m.
func (m *Module) Ring() *poly.Ring { return m.ring }

// Length is the number of entries of each vector: the rank of the free module that holds m.
func (m *Module) Length() int { return m.rank }

// Generators returns the generators as they were given.
func (m *Module) Generators() []Vector { return marked(m.generators) }

// String writes m as "module([(x, y), (y, 0)])". Without generators it shows the zero vector.
func (m *Module) String() string {
	if len(m.generators) == 0 {
		return "module([" + zeroVector(m.ring, m.rank).String() + "])"
	}
	return "module([" + join(m.generators) + "])"
}

// Proved reports whether m rests on no unproved result.
func (m *Module) Proved() bool { return !m.unproved }

// RestingOn returns m, marked as unproved unless all the sources are proved.
// A nil m, the result of a failure, stays nil.
func (m *Module) RestingOn(sources ...algebra.Certainty) *Module {
	if m == nil || m.unproved || work.Proved(sources...) {
		return m
	}
	n := newModule(m.ring, m.rank, marked(m.generators, sources...))
	n.unproved = true
	return n
}

// ideal returns m coded under its own order.
func (m *Module) ideal(ctx context.Context) (*coded, error) {
	work.Rely(ctx, m)
	// Coding leaves nothing to chance, so one copy serves every level of proof.
	return m.coded.Get(work.WithProof(ctx, work.ProveIfSmall), func(ctx context.Context) (*coded, error) {
		c, err := orderedCoding(m.ring, m.rank)
		if err != nil {
			return nil, err
		}
		return c.ideal(ctx, m.generators)
	})
}

// Basis returns the reduced Gröbner basis: monic, and ascending by leading term.
func (m *Module) Basis(ctx context.Context) ([]Vector, error) {
	ctx, certainty := work.Track(ctx)
	c, err := m.ideal(ctx)
	if err != nil {
		return nil, err
	}
	basis, err := c.vectors(ctx)
	return marked(basis, certainty), err
}

// encode returns m and v in one ring.
func (m *Module) encode(ctx context.Context, v Vector) (*coded, *poly.Poly, error) {
	if err := m.check(v); err != nil {
		return nil, nil, err
	}
	c, err := m.ideal(ctx)
	if err != nil {
		return nil, nil, err
	}
	work.Rely(ctx, v)
	f, err := c.encode(ctx, v)
	return c, f, err
}

// NormalForm returns the remainder of v on division by a Gröbner basis.
func (m *Module) NormalForm(ctx context.Context, v Vector) (Vector, error) {
	c, f, err := m.encode(ctx, v)
	if err == nil {
		f, err = c.NormalForm(ctx, f)
	}
	if err != nil {
		return nil, err
	}
	return c.decode(ctx, f)
}

// Contains reports whether all the vectors belong to m.
func (m *Module) Contains(ctx context.Context, vectors ...Vector) (bool, error) {
	for _, v := range vectors {
		c, f, err := m.encode(ctx, v)
		if err != nil {
			return false, err
		}
		if inside, err := c.Contains(ctx, f); !inside {
			return false, err
		}
	}
	return true, nil
}

// Lift returns cofactors c, one for each generator g, with v = Σ c·g.
func (m *Module) Lift(ctx context.Context, v Vector) ([]*poly.Poly, error) {
	if inside, err := m.Contains(ctx, v); err != nil {
		return nil, err
	} else if !inside {
		return nil, errors.New("the vector is not in the module, so it has no cofactors")
	}
	c, f, err := m.encode(ctx, v)
	if err != nil {
		return nil, err
	}
	cofactors, err := c.Lift(ctx, f)
	for i := 0; i < len(m.generators) && err == nil; i++ {
		cofactors[i], err = c.scalar(ctx, cofactors[i])
	}
	if err != nil {
		return nil, err
	}
	return cofactors[:len(m.generators)], nil
}

// checkSame makes sure that m and n lie in one free module.
func (m *Module) checkSame(n *Module) error {
	if m.rank != n.rank {
		return fmt.Errorf("the modules lie in free modules of different ranks, %d and %d", m.rank, n.rank)
	}
	return m.ring.Check(n.ring.Zero())
}

// IsSubset reports whether m is contained in n.
func (m *Module) IsSubset(ctx context.Context, n *Module) (bool, error) {
	if err := m.checkSame(n); err != nil {
		return false, err
	}
	work.Rely(ctx, m, n)
	return n.Contains(ctx, m.generators...)
}

// Equal reports whether m and n, submodules of one free module, have the same elements.
func (m *Module) Equal(ctx context.Context, n *Module) (bool, error) {
	if inside, err := m.IsSubset(ctx, n); !inside {
		return false, err
	}
	return n.IsSubset(ctx, m)
}

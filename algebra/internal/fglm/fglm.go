// Package fglm changes the order of a zero-dimensional Gröbner basis over GF(p),
// by the algorithm of Faugère, Gianni, Lazard and Mora.
//
// It takes monomials in the new order, smallest first, and writes each as a
// vector in the quotient ring. One that is independent of those before it is
// standard; one that depends on them leads an element of the new basis.
//
// Where the powers of one linear form span the quotient ring, the sparse algorithm
// (sparse.go) does without that elimination. It is tried first for lex.
package fglm

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Convert returns the reduced basis in ring, ascending, given the reduced basis
// for another order. That must be [ZeroDimensional].
func Convert(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) ([]*poly.Poly, error) {
	p, ok := ring.Field().Prime()
	if !ok {
		return nil, fmt.Errorf("the matrices of the FGLM algorithm are over GF(p), not over %s", ring.Field())
	}
	if p < lanes.NarrowBelow {
		return convert[uint32](ctx, ring, basis, modular.New(p))
	}
	return convert[uint64](ctx, ring, basis, modular.New(p))
}

func convert[C lanes.Residue](ctx context.Context, ring *poly.Ring, basis []*poly.Poly, m modular.Modulus) ([]*poly.Poly, error) {
	if converted, _, err := inShape[C](ctx, ring, basis, m); converted != nil || err != nil {
		return converted, err
	}
	s, err := newStaircase(ctx, ring.NumVars(), basis)
	if err != nil {
		return nil, err
	}
	if len(s.monomials) == 0 {
		return []*poly.Poly{ring.One()}, nil
	}
	return newWalk[C](ring, basis, s, m).run(ctx)
}

// A walk goes up the monomials of the new order.
type walk[C lanes.Residue] struct {
	quotient[C]
	ring     *poly.Ring
	standard []entry[C]
	pivots   []int // by coordinate: the entry whose reduced vector starts there, or -1
	met      frontier
	next     []candidate // descending
	steps    []step
}

// An entry is a standard monomial of the new order, with its row of an LU
// decomposition: vector = reduced/inverse + Σ multiples[j]·(reduced of entry j).
type entry[C lanes.Residue] struct {
	monomial  poly.Monomial
	vector    vector[C]
	reduced   vector[C] // starts with 1
	inverse   uint64
	multiples []C
}

// A candidate is a variable times a standard monomial.
type candidate struct {
	monomial         poly.Monomial
	variable, parent int
}

func newWalk[C lanes.Residue](ring *poly.Ring, basis []*poly.Poly, s *staircase, m modular.Modulus) *walk[C] {
	d := len(s.monomials)
	q := quotient[C]{Field: lanes.New[C](m), staircase: s, basis: basis}
	q.products, q.sums = make([][]*vector[C], ring.NumVars()), make([]uint64, d)
	return &walk[C]{quotient: q, ring: ring, pivots: slices.Repeat([]int{-1}, d), met: frontier{}}
}

func (w *walk[C]) run(ctx context.Context) ([]*poly.Poly, error) {
	var basis []*poly.Poly
	spend, d := effort.Of(ctx), len(w.monomials)
	m, x := w.monomials[0], vector[C]{0, []C{1}}
	w.steps = []step{{}}
	for {
		multiples, rest, err := w.eliminate(ctx, x)
		if err != nil {
			return nil, err
		}
		if len(rest.values) > 0 {
			w.addStandard(m, x, multiples, rest)
		} else if g, err := w.relation(ctx, m, multiples); err == nil {
			basis = append(basis, g)
		} else {
			return nil, err
		}
		if len(w.next) == 0 {
			return basis, nil
		}
		if len(w.standard)%reportEntries == 0 {
			work.Progress(ctx, "FGLM: %d of %d standard monomials", len(w.standard), d)
			if err := work.Reserve(ctx, "the matrices of the FGLM algorithm", reportEntries*entryBytes*float64(d)); err != nil {
				return nil, err
			}
		}
		if err := spend(int64(w.cost)); err != nil {
			return nil, err
		}
		c := w.next[len(w.next)-1]
		m, w.next, w.cost = c.monomial, w.next[:len(w.next)-1], 0
		w.steps = append(w.steps, step{variable: c.variable, parent: c.parent})
		if x, err = w.multiply(ctx, c.variable, w.standard[c.parent].vector); err != nil {
			return nil, err
		}
	}
}

// eliminate writes x as multiples of the reduced vectors, and a rest.
func (w *walk[C]) eliminate(ctx context.Context, x vector[C]) (multiples []C, rest vector[C], err error) {
	w.add(1, &x)
	multiples = make([]C, len(w.standard))
	used := 0
	for i := x.start; i < len(w.sums); i++ {
		if j := w.pivots[i]; j >= 0 && w.sums[i] != 0 {
			if c := w.Reduce(w.sums[i]); c != 0 {
				multiples[j], used = C(c), max(used, j+1)
				w.add(w.P-c, &w.standard[j].reduced)
			}
		}
		if i%pollRows == 0 && ctx.Err() != nil {
			return nil, rest, ctx.Err()
		}
	}
	if used < len(multiples)/2 {
		multiples = append([]C(nil), multiples[:used]...)
	}
	return multiples, w.take(), nil
}

func (w *walk[C]) addPivot(m poly.Monomial, x vector[C], multiples []C, rest vector[C]) {
	inverse := w.Inv(uint64(rest.values[0]))
	w.add(inverse, &rest)
	w.pivots[rest.start] = len(w.standard)
	w.standard = append(w.standard, entry[C]{m, x, w.take(), inverse, multiples})
}

func (w *walk[C]) addStandard(m poly.Monomial, x vector[C], multiples []C, rest vector[C]) {
	w.addPivot(m, x, multiples, rest)
	w.steps[len(w.steps)-1].standard = true
	for v := range m {
		product := times(m, v)
		if !w.met.meet(product) {
			continue
		}
		// Multiplying by the last variable where possible needs the fewest products.
		at, _ := slices.BinarySearchFunc(w.next, product, func(c candidate, m poly.Monomial) int { return w.ring.Compare(m, c.monomial) })
		w.next = slices.Insert(w.next, at, w.viaLastVariable(product))
	}
	w.cost += len(m) * meetEffort(len(m))
}

func (w *walk[C]) viaLastVariable(m poly.Monomial) candidate {
	v := len(m) - 1
	for m[v] == 0 {
		v--
	}
	m[v]--
	parent, _ := slices.BinarySearchFunc(w.standard, m, func(e entry[C], m poly.Monomial) int { return w.ring.Compare(e.monomial, m) })
	m[v]++
	return candidate{m, v, parent}
}

// relation returns m minus its expression in the standard monomials, given that
// in the reduced vectors.
func (w *walk[C]) relation(ctx context.Context, m poly.Monomial, multiples []C) (*poly.Poly, error) {
	support, values, err := w.solve(ctx, multiples)
	if err != nil {
		return nil, err
	}
	w.steps[len(w.steps)-1].support = support
	b := w.ring.NewBuilder(1 + len(support))
	b.Add(field.One(), m)
	for i, j := range support {
		b.Add(w.ring.Field().Int(int64(values[i])), w.standard[j].monomial)
	}
	return b.Poly(ctx)
}

// solve returns the tail of a relation: its entries, descending, and their coefficients.
func (w *walk[C]) solve(ctx context.Context, multiples []C) (support []int, values []C, err error) {
	w.add(1, &vector[C]{0, multiples})
	for j := len(multiples) - 1; j >= 0; j-- {
		e := &w.standard[j]
		if c := w.Neg(w.Mul(w.Reduce(w.sums[j]), e.inverse)); c != 0 {
			support, values = append(support, j), append(values, C(c))
			w.add(c, &vector[C]{0, e.multiples})
		}
		if w.sums[j] = 0; ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
	}
	return support, values, nil
}

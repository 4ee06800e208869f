package decomposition

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An engine works on one given ideal, under grevlex. Its methods halt on an error.
type engine struct {
	ctx        context.Context
	certainty  work.Certainty
	given      *groebner.Ideal
	ring       *poly.Ring
	generators []*poly.Poly // those of the given ideal, in ring and without zeros
	random     *rand.Rand
	moduli     *lifting.Primes
	factored   map[string]factors // by the text of the polynomial
}

func newEngine(ctx context.Context, i *groebner.Ideal) *engine {
	e := &engine{given: i, ring: halt.Must(i.Ring().WithOrder(poly.Grevlex())), factored: map[string]factors{}}
	e.ctx, e.certainty = work.Track(ctx, i)
	e.generators = slices.DeleteFunc(e.convert(i.Generators(), e.ring), (*poly.Poly).IsZero)
	s := halt.Must(seed.Of(ctx, e.ring, e.generators))
	e.random, e.moduli = s.Stream(1, 0), lifting.NewPrimes(ctx, s)
	return e
}

func (e *engine) add(f, g *poly.Poly) *poly.Poly { return halt.Must(f.Add(e.ctx, g)) }
func (e *engine) sub(f, g *poly.Poly) *poly.Poly { return halt.Must(f.Sub(e.ctx, g)) }
func (e *engine) mul(f, g *poly.Poly) *poly.Poly { return halt.Must(f.Mul(e.ctx, g)) }
func (e *engine) monic(f *poly.Poly) *poly.Poly  { return halt.Must(f.Monic(e.ctx)) }

func (e *engine) product(fs []*poly.Poly) *poly.Poly {
	product := fs[0]
	for _, f := range fs[1:] {
		product = e.mul(product, f)
	}
	return product
}

func (e *engine) convert(fs []*poly.Poly, r *poly.Ring) []*poly.Poly {
	return halt.Must(poly.ConvertAll(e.ctx, fs, r))
}

func (e *engine) substitute(fs []*poly.Poly, values map[int]*poly.Poly) []*poly.Poly {
	return mapped(fs, func(f *poly.Poly) *poly.Poly { return halt.Must(f.Substitute(e.ctx, values)) })
}

// power returns the n-th power of variable v.
func power(r *poly.Ring, v int, n uint32) *poly.Poly {
	m := make(poly.Monomial, r.NumVars())
	m[v] = n
	return r.Monomial(m)
}

// withVariable returns r with a new last variable.
func withVariable(r *poly.Ring) *poly.Ring {
	return halt.Must(poly.NewRing(r.Field(), append(r.Names(), r.FreshName("t")), poly.Grevlex()))
}

// factors are the distinct irreducible factors of a polynomial, monic and simplest first.
type factors struct {
	distinct []*poly.Poly
	repeated bool
}

func (f factors) irreducible() bool { return len(f.distinct) == 1 && !f.repeated }

func (e *engine) factors(f *poly.Poly) factors {
	if f.Degree() == 1 {
		return factors{distinct: []*poly.Poly{e.monic(f)}}
	}
	key := f.String()
	found, known := e.factored[key]
	if !known {
		found = e.factorize(f)
		e.factored[key] = found
	}
	return found
}

// factorize is [engine.factors] for a polynomial of any ring.
func (e *engine) factorize(f *poly.Poly) (found factors) {
	for _, p := range halt.Must(factor.Polynomial(e.ctx, f)).Factors() {
		found.distinct, found.repeated = append(found.distinct, e.monic(p.Base)), found.repeated || p.Exponent > 1
	}
	return found
}

func mapped[A, B any](list []A, f func(A) B) []B {
	images := make([]B, len(list))
	for n, a := range list {
		images[n] = f(a)
	}
	return images
}

func every[T any](list []T, holds func(T) bool) bool {
	return !slices.ContainsFunc(list, func(t T) bool { return !holds(t) })
}

func filtered[T any](list []T, keep func(T) bool) []T {
	return slices.DeleteFunc(slices.Clone(list), func(t T) bool { return !keep(t) })
}

// with appends to a copy of list.
func with[T any](list []T, more ...T) []T { return slices.Concat(list, more) }

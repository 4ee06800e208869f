package semigroup

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An edge starts a run of elements or of gaps, and is a term of the polynomial with the
// coefficient 1 or -1.
type edge struct{ degree, sign int64 }

// terms returns, ascending, those of (1 - x) times the sum of x^n over the elements.
func (s *Numerical) terms(ctx context.Context) ([]edge, error) {
	const what = "the polynomial of the semigroup"
	c, _, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	ends, err := s.listUpTo(ctx, what, c, add(c, one), func(w classes, n int64) bool { return w.contains(n) != w.contains(n-1) })
	terms := make([]edge, len(ends))
	for i, n := range ends {
		terms[i] = edge{n.Int64(), int64(1 - i%2*2)}
	}
	return terms, err
}

// Polynomial returns (1 - x) times the sum of x^n over the elements, in a variable of r.
func (s *Numerical) Polynomial(ctx context.Context, r *poly.Ring, variable int) (*poly.Poly, error) {
	if variable < 0 || variable >= r.NumVars() {
		return nil, fmt.Errorf("the ring has no variable %d", variable)
	}
	terms, err := s.terms(ctx)
	if err != nil {
		return nil, err
	}
	if err := work.Reserve(ctx, "the polynomial of the semigroup", float64(len(terms))*float64(64+4*r.NumVars())); err != nil {
		return nil, err
	}
	b := r.NewBuilder(len(terms))
	for _, t := range terms {
		m := make(poly.Monomial, r.NumVars())
		m[variable] = uint32(t.degree) // below the longest list
		b.Add(r.Field().Int(t.sign), m)
	}
	return b.Poly(ctx)
}

// FromPolynomial returns the semigroup whose [Numerical.Polynomial] is f.
func FromPolynomial(ctx context.Context, f *poly.Poly) (*Numerical, error) {
	wrong := errors.New("the polynomial of a semigroup has one variable, and the coefficients 1, -1, …, 1 from the constant up")
	var edges []int64
	variable := 0
	for _, m := range f.Terms() {
		degree := int64(0)
		for i, e := range m {
			if e > 0 {
				variable, degree = i, int64(e)
			}
		}
		edges = append(edges, degree)
	}
	if slices.Sort(edges); len(edges)%2 == 0 || edges[0] != 0 {
		return nil, wrong
	}
	if err := work.ReserveList(ctx, "the list of gaps", float64(edges[len(edges)-1]), bytesOf(one)); err != nil {
		return nil, err
	}
	var gaps []*big.Int
	for run := range slices.Chunk(edges[1:], 2) {
		for n := run[0]; n < run[1] && poll(ctx, n) == nil; n++ {
			gaps = append(gaps, num(n))
		}
	}
	s, err := FromGaps(ctx, gaps)
	if err != nil {
		return nil, err
	}
	g, err := s.Polynomial(ctx, f.Ring(), variable)
	if err == nil && !g.Equal(f) {
		return nil, wrong
	}
	return s, cmp.Or(err, ctx.Err())
}

// HilbertSeries returns the sum of t^n over the elements.
func (s *Numerical) HilbertSeries(ctx context.Context) (groebner.HilbertSeries, error) {
	terms, err := s.terms(ctx)
	if err != nil {
		return groebner.HilbertSeries{}, err
	}
	degree := terms[len(terms)-1].degree
	if err := work.ReserveList(ctx, "the Hilbert series", float64(degree), bytesOf(one)); err != nil {
		return groebner.HilbertSeries{}, err
	}
	numerator, err := toInts(ctx, make([]int64, degree+1))
	if err != nil {
		return groebner.HilbertSeries{}, err
	}
	for _, t := range terms {
		numerator[t.degree].SetInt64(t.sign)
	}
	return groebner.HilbertSeries{Numerator: numerator, Dimension: 1}, nil
}

// exponents finds e_1, …, e_k for the polynomial ∏(1 - x^n)^e_n, by Newton's identities
// for the power sums of its roots. It returns nil if one of those passes a positive bound.
func exponents(ctx context.Context, terms []edge, k int, bound *big.Int) ([]*big.Int, error) {
	if err := work.ReserveList(ctx, "the cyclotomic exponents", float64(k), 128); err != nil {
		return nil, err
	}
	sums, e := make([]big.Int, k+1), make([]*big.Int, k+1)
	known := make([]big.Int, k+1) // the sum of d·e_d over the divisors d so far
	for n := 1; n <= k; n++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		p := &sums[n]
		for _, t := range terms[1:] {
			if t.degree > int64(n) {
				break
			}
			part := &sums[int64(n)-t.degree]
			if t.degree == int64(n) {
				part = num(n)
			}
			if t.sign > 0 {
				p.Sub(p, part)
			} else {
				p.Add(p, part)
			}
		}
		if bound != nil && p.CmpAbs(bound) > 0 {
			return nil, nil
		}
		rest := sub(p, &known[n])
		for multiple := 2 * n; multiple <= k && rest.Sign() != 0; multiple += n {
			known[multiple].Add(&known[multiple], rest)
		}
		e[n] = div(rest, num(n))
	}
	return e[1:], nil
}

// CyclotomicExponents returns the first k of the integers e_n for which the polynomial of
// s is the product of all (1 - x^n)^e_n.
func (s *Numerical) CyclotomicExponents(ctx context.Context, k int) ([]*big.Int, error) {
	if k < 0 {
		return nil, fmt.Errorf("a number of exponents cannot be %d", k)
	}
	terms, err := s.terms(ctx)
	if err != nil {
		return nil, err
	}
	return exponents(ctx, terms, k, nil)
}

// IsCyclotomic reports whether the polynomial of s is a product of cyclotomic polynomials.
// Complete intersections are so. The converse is a conjecture, and is not used.
func (s *Numerical) IsCyclotomic(ctx context.Context) (bool, error) {
	if symmetric, err := s.IsSymmetric(ctx); !symmetric {
		return false, err
	}
	if complete, err := s.IsCompleteIntersection(ctx); complete || err != nil {
		return complete, err
	}
	terms, err := s.terms(ctx)
	if err != nil {
		return false, err
	}
	return isKronecker(ctx, terms)
}

// isKronecker reports whether all roots are roots of unity.
func isKronecker(ctx context.Context, terms []edge) (bool, error) {
	const maxTotientRatio = 7 // n/φ(n) is smaller for all n below 10^14
	degree := terms[len(terms)-1].degree
	e, err := exponents(ctx, terms, int(maxTotientRatio*degree), num(degree))
	if e == nil {
		return false, err
	}
	// The finite product agrees with the polynomial beyond its degree. So they are equal
	// if the product is a polynomial too, of the same degree.
	total := new(big.Int)
	for d := 1; d <= len(e); d++ {
		times := new(big.Int)
		for n := d; n <= len(e); n += d {
			times.Add(times, e[n-1])
		}
		if times.Sign() < 0 {
			return false, nil
		}
		total.Add(total, mul(num(d), e[d-1]))
	}
	return equal(total, num(degree)), nil
}

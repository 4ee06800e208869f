package semigroup

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// These are the algorithms of E. J. Padrón Alemán, "Semigrupos numéricos e ideales
// asociados", chapter 3. Give t the degree 1 and xi the degree ai. Two monomials are
// congruent modulo the ideal of the xi - t^ai exactly when they have the same degree,
// and under lex the normal form is the one with the fewest t.

// maxTracedDivision is the number of steps after which a traced division is left,
// and the normal form is found by squaring.
const maxTracedDivision = 10_000

// powerOfT returns the exponents of t^n.
func (s *Numerical) powerOfT(n *big.Int) lattice.Vector {
	return slices.Concat(lattice.Vector{n}, origin(len(s.gens)))
}

// graph returns the binomials xi - t^ai.
func (s *Numerical) graph() []binomial.Binomial {
	list := make([]binomial.Binomial, len(s.gens))
	for i, a := range s.gens {
		list[i] = binomial.Binomial{Head: lattice.Unit(len(s.gens)+1, i+1), Tail: s.powerOfT(a)}
	}
	return list
}

// graphBasis returns the reduced Gröbner basis of the graph's ideal.
func (s *Numerical) graphBasis(ctx context.Context, order binomial.Order) (*binomial.Basis, error) {
	e := float64(len(s.gens))
	if err := work.Reserve(ctx, "the ideal of the semigroup", 100*e*e); err != nil {
		return nil, err
	}
	return binomial.Groebner(ctx, s.graph(), binomial.Options{Order: order, Saturated: true})
}

func (t *tracer) emitBasis(s *Numerical, basis *binomial.Basis) {
	if t.on() {
		t.emit(Step{Kind: IdealFormed}, s.graph()...)
		t.emit(Step{Kind: BasisFound}, basis.Binomials()...)
	}
}

// normalForm returns the lex basis and the exponents of the normal form of t^n.
func (s *Numerical) normalForm(ctx context.Context, n *big.Int, t *tracer) (*binomial.Basis, lattice.Vector, error) {
	basis, err := s.lex.Get(ctx, func(ctx context.Context) (*binomial.Basis, error) {
		return s.graphBasis(ctx, binomial.Order{})
	})
	if err != nil {
		return nil, nil, err
	}
	t.emitBasis(s, basis)
	if t.trace == nil {
		form, err := s.reducePower(ctx, basis, n)
		return basis, form, err
	}
	form := s.powerOfT(n)
	// The walk to the normal form can be as long as n is large.
	for rules, steps := basis.Binomials(), 0; t.err == nil; steps++ {
		if steps == maxTracedDivision {
			if form, err = s.reducePower(ctx, basis, n); err != nil {
				return nil, nil, err
			}
		}
		i := slices.IndexFunc(rules, func(b binomial.Binomial) bool { return divides(b.Head, form) })
		if i < 0 {
			break
		}
		k := repeats(rules[i], form)
		next := form.AddMultiple(k, rules[i].Vector().Neg())
		t.emit(Step{Kind: Reduced, Numbers: []*big.Int{k}}, term(form), rules[i], term(next))
		if form = next; ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
	}
	t.emit(Step{Kind: NormalForm}, term(s.powerOfT(n)), term(form))
	return basis, form, t.err
}

// reducePower finds the normal form of t^n by repeated squaring, so that each
// division starts close to its end.
func (s *Numerical) reducePower(ctx context.Context, basis *binomial.Basis, n *big.Int) (form lattice.Vector, err error) {
	form = s.powerOfT(zero)
	for bit := n.BitLen() - 1; bit >= 0 && err == nil; bit-- {
		form, err = basis.NormalForm(ctx, form.Add(form).Add(s.powerOfT(num(int(n.Bit(bit))))))
	}
	return form, err
}

func divides(u, v lattice.Vector) bool {
	for i, k := range u {
		if less(v[i], k) {
			return false
		}
	}
	return true
}

// repeats returns how often in a row b can be applied to the monomial m. Its head
// and its tail have no common variable.
func repeats(b binomial.Binomial, m lattice.Vector) *big.Int {
	times := sum(m)
	for i, k := range b.Head {
		if k.Sign() > 0 {
			times = smaller(times, div(m[i], k))
		}
	}
	return times
}

// StaircasePoint returns the exponents of the normal form of t^n under lex, t first.
// The first is the distance from n down to the semigroup, so it is positive exactly
// for the gaps, and the others are a factorization of the element reached.
func (s *Numerical) StaircasePoint(ctx context.Context, n *big.Int) (lattice.Vector, error) {
	if n.Sign() < 0 {
		return nil, fmt.Errorf("the staircase has a point for each natural number, but %s is negative", brief(n))
	}
	_, form, err := s.normalForm(ctx, n, &tracer{})
	return copies.Ints(form), err
}

// ContainsWith is [Numerical.Contains] by a chosen method. [Groebner] is Padrón's
// Algorithm 3: n is an element exactly when the normal form of t^n has no t.
func (s *Numerical) ContainsWith(ctx context.Context, n *big.Int, o Options) (bool, error) {
	method, err := o.choose("membership", Groebner)
	if err != nil || n.Sign() < 0 {
		return false, err
	}
	if method == Automatic {
		return s.Contains(ctx, n)
	}
	_, form, err := s.normalForm(ctx, n, s.newTracer(ctx, o.Trace, poly.Lex()))
	return err == nil && form[0].Sign() == 0, err
}

// AperyWith is [Numerical.Apery] by a chosen method. [Groebner] is Padrón's
// Algorithm 4, and [AperyOrder] needs m to be a minimal generator.
func (s *Numerical) AperyWith(ctx context.Context, m *big.Int, o Options) ([]*big.Int, error) {
	what, known := "an Apéry set", []Method{Groebner, AperyOrder}
	if o.Order != nil {
		o.Method, what, known = cmp.Or(o.Method, AperyOrder), "an Apéry set under a given order", known[1:]
	}
	method, err := o.choose(what, known...)
	if err != nil {
		return nil, err
	}
	if method == Automatic {
		return s.Apery(ctx, m)
	}
	if err := s.needListableApery(ctx, m); err != nil {
		return nil, err
	}
	var stairs []stair
	if ctx = work.Textbook(ctx, method.String()); method == AperyOrder {
		stairs, err = s.marquezStairs(ctx, m, o)
	} else {
		stairs, err = s.padronStairs(ctx, m, o.Trace)
	}
	if err != nil {
		return nil, err
	}
	degrees := make([]*big.Int, len(stairs))
	for i, stair := range stairs {
		degrees[i] = stair.degree
	}
	return degrees, nil
}

// padronStairs returns the standard monomials of L, the ideal of the relations
// among the xi together with a monomial of degree m.
func (s *Numerical) padronStairs(ctx context.Context, m *big.Int, trace func(Step)) ([]stair, error) {
	t := s.newTracer(ctx, trace, poly.Lex())
	basis, form, err := s.normalForm(ctx, m, t)
	if err != nil {
		return nil, err
	}
	relations := slices.DeleteFunc(basis.Binomials(), func(b binomial.Binomial) bool { return b.Head[0].Sign() > 0 })
	t.emit(Step{Kind: Eliminated}, relations...)
	completed, err := addMonomial(ctx, relations, form)
	if err != nil {
		return nil, err
	}
	t.emit(Step{Kind: MonomialAdded}, completed...)
	return s.stairs(ctx, m, completed, t, 0)
}

// addMonomial returns the reduced basis of the relations and x^first. The engine knows
// only differences of monomials, so a last variable that absorbs all others stands for 0.
func addMonomial(ctx context.Context, relations []binomial.Binomial, first lattice.Vector) ([]binomial.Binomial, error) {
	n := len(first)
	null := lattice.Unit(n+1, n)
	widen := func(v lattice.Vector) lattice.Vector { return append(slices.Clip(v), zero) }
	generators := []binomial.Binomial{{Head: widen(first), Tail: null}}
	for _, b := range relations {
		generators = append(generators, binomial.Binomial{Head: widen(b.Head), Tail: widen(b.Tail)})
	}
	for i := 1; i <= n; i++ {
		generators = append(generators, binomial.Binomial{Head: null.Add(lattice.Unit(n+1, i)), Tail: null})
	}
	basis, err := binomial.Groebner(ctx, generators, binomial.Options{})
	if err != nil {
		return nil, err
	}
	var reduced []binomial.Binomial
	for _, b := range basis.Binomials() {
		switch {
		case b.Head[n].Sign() > 0:
		case b.Tail[n].Sign() > 0:
			reduced = append(reduced, term(b.Head[:n]))
		default:
			reduced = append(reduced, binomial.Binomial{Head: b.Head[:n], Tail: b.Tail[:n]})
		}
	}
	return reduced, nil
}

// A stair is a standard monomial, with its degree in the semigroup.
type stair struct {
	exponents poly.Monomial
	degree    *big.Int
}

// stairs lists, by degree, the monomials without the given variables that are
// divisible by no head of the basis. There are m of them.
func (s *Numerical) stairs(ctx context.Context, m *big.Int, basis []binomial.Binomial, t *tracer, without ...int) ([]stair, error) {
	n := len(s.gens) + 1
	if err := work.Reserve(ctx, "the standard monomials", approx(m)*float64(120+4*n)); err != nil {
		return nil, err
	}
	var corners []poly.Monomial
	for _, i := range without {
		corners = append(corners, clamp(lattice.Unit(n, i)))
	}
	for _, b := range basis {
		if !slices.ContainsFunc(without, func(i int) bool { return b.Head[i].Sign() > 0 }) {
			corners = append(corners, clamp(b.Head))
		}
	}
	standard, err := monomial.Standard(ctx, n, corners, m.Int64())
	if err != nil {
		return nil, err
	}
	stairs := make([]stair, len(standard))
	for k, exponents := range standard {
		if err := poll(ctx, k); err != nil {
			return nil, err
		}
		degree := new(big.Int)
		for i, power := range exponents[1:] {
			if power > 0 {
				degree.Add(degree, mul(num(int64(power)), s.gens[i]))
			}
		}
		stairs[k] = stair{exponents, degree}
	}
	if err := work.Sort(ctx, stairs, func(a, b stair) int { return a.degree.Cmp(b.degree) }); err != nil {
		return nil, err
	}
	for k := 0; k < len(stairs) && t.on(); k++ {
		t.trace(Step{Kind: Standard, Polys: []*poly.Poly{t.ring.Monomial(stairs[k].exponents)}, Numbers: []*big.Int{stairs[k].degree}})
		t.err = ctx.Err()
	}
	return stairs, t.err
}

// Package mora computes standard bases of ideals of power series that
// polynomials generate.
//
// One engine, Buchberger's algorithm with the smallest monomial leading, runs
// in three ways. The écart of a polynomial is how far its degree passes that of
// its leading monomial, and the sugar of a pair is the degree that it would
// have if all were homogenised.
//
//   - Mora's tangent cone algorithm never lets a reduction pass its sugar. A
//     polynomial that is stuck becomes a reducer, and goes on at a higher sugar.
//   - Lazard's method also pairs the stuck polynomials with all others, which
//     amounts to a Gröbner basis of the homogenised generators. It does more,
//     but ends at a lower degree.
//   - Truncation drops all terms from some degree N on, and reduces freely. If
//     no standard monomial of degree N or more is left, the dropped terms lie in
//     the ideal by Nakayama's lemma, and the basis is right. If not, N grows.
//
// The first two also run with degrees weighted to suit the generators.
// All drop the terms beyond the highest corner once there is one. Each
// is far the best on some inputs, and nothing in the input tells which, so they
// race. Over QQ one more entrant lifts the reduced basis from primes and proves it.
// Lazard's method is also handed to F4, and an ideal of finite codimension is
// also solved under weights that suit it, from where the order is changed.
// Where the order does not matter, lex joins the race. Homogenised, it behaves
// like grevlex on polynomials, and it often wins when the codimension is infinite.
package mora

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Basis is a minimal standard basis, monic and ascending.
type Basis struct {
	Polys []*poly.Poly
	ring  *poly.Ring
	power int64 // as in a result
}

// Graded reports whether the order of r compares some positive weights first.
func Graded(r *poly.Ring) bool { return newGrading(r).graded }

// Compute returns a minimal standard basis of the ideal of the generators.
func Compute(ctx context.Context, r *poly.Ring, generators []*poly.Poly) (*Basis, error) {
	found, err := problem{ring: r, generators: generators}.solve(&meter{ctx: ctx})
	if err != nil {
		return nil, err
	}
	return found.asBasis(), nil
}

// ComputeAny is Compute under whichever order turns out quickest.
func ComputeAny(ctx context.Context, r *poly.Ring, generators []*poly.Poly) (*Basis, error) {
	found, err := problem{ring: r, generators: generators}.solveAny(&meter{ctx: ctx})
	if err != nil {
		return nil, err
	}
	return found.asBasis(), nil
}

func (r *result) asBasis() *Basis { return &Basis{r.basis, r.ring, r.power} }

// Leads returns minimal generators of the initial ideal under some order, or of a
// part of it that enough accepts.
func Leads(ctx context.Context, r *poly.Ring, generators []*poly.Poly, enough func([]poly.Monomial) bool) ([]poly.Monomial, error) {
	p := problem{ring: r, generators: generators}
	p.enough = func(m *meter, leads []poly.Monomial) bool { return m.spend(dimensionCost*len(leads)) && enough(leads) }
	found, err := p.solveAny(&meter{ctx: ctx})
	if err != nil {
		return nil, err
	}
	return found.leads, nil
}

// IsBasis reports whether the polynomials are a standard basis.
func IsBasis(ctx context.Context, r *poly.Ring, fs []*poly.Poly) (bool, error) {
	return problem{ring: r, seeds: fs}.keepsLeads(&meter{ctx: ctx})
}

// Contains reports whether all of fs lie in the ideal.
func (b *Basis) Contains(ctx context.Context, fs []*poly.Poly) (bool, error) {
	within := func(m *meter, r *poly.Ring, basis []*poly.Poly) (*result, error) {
		fs, err := poly.ConvertAll(m.ctx, fs, r)
		if err != nil {
			return nil, err
		}
		return problem{ring: r, seeds: basis, closed: true, generators: fs}.seekLead(m)
	}
	other := poly.Grevlex()
	if Graded(b.ring) {
		other = poly.Lex()
	}
	found, err := effort.ParallelRace(ctx,
		enter(knownBasisShare, func(m *meter) (*result, error) { return within(m, b.ring, b.Polys) }),
		enter(fallbackShare, func(m *meter) (*result, error) {
			found, err := problem{ring: b.ring, generators: b.Polys}.solveUnder(m, other)
			if err != nil {
				return nil, err
			}
			return within(m, found.ring, found.basis)
		}))
	return err == nil && !found.stopped, err
}

// Reduced returns the reduced standard basis. The codimension must be finite.
func (b *Basis) Reduced(ctx context.Context) ([]*poly.Poly, error) {
	return b.reduced(&meter{ctx: ctx})
}

// Power returns a degree from which on all monomials lie in the ideal. The
// codimension must be finite. Weights are at least 1, so what holds for
// weighted degrees holds for plain ones.
func (b *Basis) Power(ctx context.Context) (int64, error) { return b.findPower(&meter{ctx: ctx}) }

func (b *Basis) findPower(m *meter) (int64, error) {
	if b.power != unlimited {
		return b.power, nil
	}
	found, err := problem{ring: b.ring, generators: b.Polys}.solveUnder(m, poly.Grevlex())
	if err != nil {
		return 0, err
	}
	return found.power, nil
}

func (b *Basis) reduced(m *meter) ([]*poly.Poly, error) {
	how := plan{method: truncation, limit: unlimited, reduced: true}
	if !slices.ContainsFunc(b.Polys, func(f *poly.Poly) bool { return f.Len() > 1 }) {
		return b.Polys, nil
	}
	if !Graded(b.ring) { // then endlessly many monomials come before the highest corner
		power, err := b.findPower(m)
		if err != nil {
			return nil, err
		}
		how.limit = power + 1
	}
	found, err := problem{ring: b.ring, seeds: b.Polys, closed: true}.run(m, how)
	if err != nil {
		return nil, err
	}
	return found.basis, nil
}

package solve

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A representation that was lifted from primes is proved in exact arithmetic.
//
//   - Its points are solutions, if the generators vanish at them.
//   - They are distinct, if the linear form gives back the parameter.
//   - None is missing, if they are as many as the dimension of the quotient ring; or
//     else if the equations of the representation are nilpotent in that ring.

// proofBudget is the effort, in about nanoseconds, of a proof that nobody demanded.
// The basis is proved already, so the system is a small one.
const proofBudget = 3e8

var errDisproved = errors.New("the solutions that were found modulo primes are not those over QQ; write the generators in another order or with other multiples, which draws other primes")

// prove reports whether it went as far as a proof.
func (s *system) prove(ctx context.Context, i *groebner.Ideal) bool {
	switch work.ProofOf(ctx) {
	case work.NeverProve:
		return false
	case work.ProveIfSmall:
		ctx = effort.Within(ctx, proofBudget)
	}
	holds, err := s.holds(ctx, i)
	if errors.Is(err, effort.ErrSpent) {
		return false
	}
	if halt.On(err); !holds {
		halt.On(errDisproved)
	}
	return true
}

func (s *system) holds(ctx context.Context, i *groebner.Ideal) (_ bool, err error) {
	defer halt.Catch(&err)
	z := univariate.OverIntegers(ctx)
	difference := slices.Concat([]*big.Int{new(big.Int)}, s.Denominator)
	for v, c := range s.Form {
		difference = z.Sub(difference, z.Scale(s.Numerators[v], big.NewInt(c)))
	}
	if _, distinct := z.Divide(difference, s.Polynomial); !distinct {
		return false, nil
	}
	// Each term takes a product in the field, modulo two primes for each word of a coefficient and each degree.
	words, d := 1+float64(univariate.Height(s.Denominator))/64, float64(len(s.Polynomial))
	const productEffort = 4 // for each pair of coefficients
	for _, f := range i.Generators() {
		primes := 2 * words * float64(max(f.Degree(), 0))
		halt.On(effort.Of(ctx)(int64(min(primes*d*(productEffort*d*float64(f.Len())+words), 2*proofBudget))))
	}
	if !halt.Must(s.parametrization.Satisfies(effort.Unmetered(ctx), i.Generators()...)) {
		return false, nil
	}
	return s.isRadical() || s.isComplete(ctx, i), nil
}

// isComplete decides whether f(t) and each f'(t)·x - g(t) are nilpotent modulo i.
func (s *system) isComplete(ctx context.Context, i *groebner.Ideal) bool {
	ring, k := i.Ring(), i.Ring().Field()
	const termEffort = 200
	mul := func(f, g *poly.Poly) *poly.Poly {
		if !f.IsZero() && !g.IsZero() {
			words := int64(max(f.LeadingCoefficient().BitLen(), g.LeadingCoefficient().BitLen())) / 64
			halt.On(effort.Of(ctx)(int64(f.Len()) * int64(g.Len()) * (termEffort + termEffort*words + words*words)))
		}
		return halt.Must(i.NormalForm(ctx, halt.Must(f.Mul(ctx, g))))
	}
	t := ring.Zero()
	for v, c := range s.Form {
		t = halt.Must(t.Add(ctx, halt.Must(ring.Var(v).Scale(ctx, k.Int(c)))))
	}
	powers := []*poly.Poly{ring.One()}
	for len(powers) < len(s.Polynomial) {
		powers = append(powers, mul(powers[len(powers)-1], t))
	}
	at := func(f []*big.Int) *poly.Poly {
		sum := ring.NewAccumulator()
		for e, c := range f {
			halt.On(sum.Add(ctx, mul(powers[e], ring.Constant(k.BigInt(c)))))
		}
		return halt.Must(sum.Poly(ctx))
	}
	isNilpotent := func(f *poly.Poly) bool {
		// No multiplicity is higher than this.
		for e := 1; e < s.Dimension-len(s.Polynomial)+2 && !f.IsZero(); e *= 2 {
			f = mul(f, f)
		}
		return f.IsZero()
	}
	denominator := at(s.Denominator)
	for v, numerator := range s.Numerators {
		if !isNilpotent(halt.Must(mul(denominator, ring.Var(v)).Sub(ctx, at(numerator)))) {
			return false
		}
	}
	return isNilpotent(at(s.Polynomial))
}

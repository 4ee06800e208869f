package series

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxTextbookBasis bounds a basis of which every pair is treated.
const maxTextbookBasis = 500

// A Step is the treatment of one pair of the basis so far.
type Step struct {
	I, J int        // positions in the basis, which begins with the non-zero generators
	S    *poly.Poly // their minimal S-process; nil if coprime leading monomials settle the pair
	// Remainder is a final reduction of a unit times S. Unless it is 0, it joins the basis.
	Remainder *poly.Poly
	// Repeats tells that the reduction used one of its own earlier results,
	// where plain division might have gone on for ever.
	Repeats bool
	// Degree, unless [Exact], is one from which on all terms were dropped, as
	// they are known to lie in the ideal.
	Degree int64
}

// Buchberger returns a minimal standard basis by the textbook algorithm: it
// adds the final reductions of minimal S-processes until all are 0. It reduces
// by Mora's rule, so it always ends. Each pair is passed to trace unless that
// is nil. [Ideal.Basis] is much faster.
func Buchberger(ctx context.Context, generators []*poly.Poly, trace func(Step)) ([]*poly.Poly, error) {
	ctx, certainty := work.Track(ctx)
	basis, _, err := closeUnderProcesses(ctx, generators, true, trace)
	if err != nil {
		return nil, err
	}
	minimal, _, err := minimize(ctx, basis)
	return poly.AllRestingOn(minimal, certainty), err
}

// minimize returns, monic and ascending, the elements of a standard basis whose
// leading monomials no earlier one's divides, and the positions that they had.
func minimize(ctx context.Context, basis []*poly.Poly) (minimal []*poly.Poly, positions []int, err error) {
	ascending := make([]int, len(basis))
	for n := range ascending {
		ascending[n] = n
	}
	slices.SortStableFunc(ascending, func(a, b int) int {
		return basis[a].Ring().Order().Compare(basis[a].LeadingMonomial(), basis[b].LeadingMonomial())
	})
	for _, n := range ascending {
		if monomial.Contains(poly.LeadingMonomials(minimal), basis[n].LeadingMonomial()) {
			continue
		}
		g, err := basis[n].Monic(ctx)
		if err != nil {
			return nil, nil, err
		}
		minimal, positions = append(minimal, g), append(positions, n)
	}
	return minimal, positions, nil
}

// closeUnderProcesses treats all pairs, those with the least lcm first. A
// remainder joins the basis if grow is set, and otherwise shows that it is not closed.
func closeUnderProcesses(ctx context.Context, fs []*poly.Poly, grow bool, trace func(Step)) (basis []*poly.Poly, closed bool, err error) {
	if len(fs) == 0 {
		return nil, true, nil
	}
	r := fs[0].Ring()
	if err := checkLocal(r, fs...); err != nil {
		return nil, false, err
	}
	work.Rely(ctx, fs...)
	var pairs [][2]int
	add := func(g *poly.Poly) {
		for i := range basis {
			pairs = append(pairs, [2]int{i, len(basis)})
		}
		basis = append(basis, g)
	}
	lcm := func(p [2]int) poly.Monomial { return basis[p[0]].LeadingMonomial().LCM(basis[p[1]].LeadingMonomial()) }
	for _, f := range fs {
		if !f.IsZero() && len(basis) <= maxTextbookBasis {
			add(f)
		}
	}
	for closed = true; len(pairs) > 0; {
		if len(basis) > maxTextbookBasis {
			return nil, false, work.Limit("the basis of the textbook algorithm", "%d elements", maxTextbookBasis)
		}
		work.Progress(ctx, "Buchberger's algorithm: %d series, %d pairs left", len(basis), len(pairs))
		p := slices.MinFunc(pairs, func(p, q [2]int) int { return r.Order().Compare(lcm(p), lcm(q)) })
		pairs = slices.DeleteFunc(pairs, func(q [2]int) bool { return q == p })
		step, err := treatPair(ctx, basis, p[0], p[1])
		if err != nil {
			return nil, false, err
		}
		if trace != nil {
			trace(step)
		}
		switch {
		case step.Remainder.IsZero():
		case grow:
			add(step.Remainder)
		default:
			closed = false
		}
	}
	return basis, closed, nil
}

func treatPair(ctx context.Context, basis []*poly.Poly, i, j int) (step Step, err error) {
	step = Step{I: i, J: j, Remainder: basis[i].Ring().Zero(), Degree: Exact}
	if basis[i].LeadingMonomial().Coprime(basis[j].LeadingMonomial()) {
		return step, ctx.Err()
	}
	if step.S, err = SProcess(ctx, basis[i], basis[j]); err != nil {
		return step, err
	}
	err = step.reduce(ctx, basis)
	return step, err
}

func ecart(f *poly.Poly) int64 { return f.Degree() - f.LeadingMonomial().Degree() }

// reduce is Mora's normal form. It cancels the leading term with a divisor of
// least écart. If even that is larger than the dividend's, the dividend becomes
// a divisor too; using it later multiplies the start by a unit.
func (s *Step) reduce(ctx context.Context, basis []*poly.Poly) error {
	power, err := evidentPower(ctx, basis)
	if err != nil {
		return err
	}
	divisors, h := slices.Clone(basis), s.S
	for {
		if h.Degree() >= power {
			h, s.Degree = truncated(h, power).known, power
		}
		best := -1
		for i, g := range divisors {
			if !h.IsZero() && g.LeadingMonomial().Divides(h.LeadingMonomial()) && (best < 0 || ecart(g) < ecart(divisors[best])) {
				best = i
			}
		}
		if best < 0 {
			s.Remainder = h
			return ctx.Err()
		}
		s.Repeats = s.Repeats || best >= len(basis)
		if power == Exact && ecart(divisors[best]) > ecart(h) {
			divisors = append(divisors, h)
		}
		lead := h.LeadingCoefficient()
		if h, err = groebner.SPolynomial(ctx, h, divisors[best]); err == nil {
			h, err = h.Scale(ctx, lead) // as a step of division leaves it
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return err
		}
	}
}

// evidentPower returns a degree from which on the leading monomials of the
// basis show all terms to lie in its ideal, or else Exact.
func evidentPower(ctx context.Context, basis []*poly.Poly) (int64, error) {
	r, leads := basis[0].Ring(), poly.LeadingMonomials(basis)
	if !monomial.IsArtinian(r.NumVars(), leads) || slices.ContainsFunc(basis, lowersDegree) {
		return Exact, nil
	}
	return degreePastStaircase(ctx, r, leads)
}

// degreePastStaircase returns the least degree that no standard monomial reaches.
// They must be finitely many.
func degreePastStaircase(ctx context.Context, r *poly.Ring, leads []poly.Monomial) (int64, error) {
	// The Hilbert series is a polynomial, and its numerator has n degrees more.
	numerator, err := monomial.HilbertNumerator(ctx, leads)
	power := int64(0)
	for degree := range numerator {
		power = max(power, degree-int64(r.NumVars())+1)
	}
	return power, err
}

package numerical

import (
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// semigroupSteps sorts the steps of a Gröbner method into three tables.
type semigroupSteps struct {
	call                         *builtin.Call
	s                            *semigroup.Numerical
	m                            *big.Int // the generator of the Apéry order, or nil under lex
	outline, division, monomials *builtin.StepTable
	form                         *poly.Poly // the normal form of the power of t
}

func newSemigroupSteps(c *builtin.Call, s *semigroup.Numerical, title render.Phrase) *semigroupSteps {
	return &semigroupSteps{call: c, s: s, outline: c.Steps(title, "step", "result", "reason")}
}

func aperySymbol(s *semigroup.Numerical, m *big.Int) render.Formula {
	return polynomials.Applied("Ap", render.Formula{s, ", ", m})
}

// variableFor returns the variable of the minimal generator a.
func variableFor(s *semigroup.Numerical, r *poly.Ring, a *big.Int) *poly.Poly {
	for i, g := range s.Generators() {
		if g.Cmp(a) == 0 {
			return r.Var(i + 1)
		}
	}
	return r.One()
}

// asSum writes the degree of a monomial as a sum of multiples of the generators.
func asSum(s *semigroup.Numerical, m poly.Monomial) render.Formula {
	var terms render.Formula
	for i, a := range s.Generators() {
		if k := m[i+1]; k == 1 {
			terms = append(terms, " + ", a)
		} else if k > 1 {
			terms = append(terms, " + ", k, render.Math{Text: "*", LaTeX: ` \cdot `}, a)
		}
	}
	if terms == nil {
		return render.Formula{0}
	}
	return terms[1:]
}

func (t *semigroupSteps) trace(step semigroup.Step) {
	switch step.Kind {
	case semigroup.IdealFormed:
		t.outline.Add("ideal", step.Polys, "each variable is the power of t of its generator, so monomials of one degree are congruent")
		if r := step.Polys[0].Ring(); t.m != nil {
			t.outline.Add("matrix of the order", r.Order().Matrix(r.NumVars()), "its columns are for "+strings.Join(r.Names(), ", ")+"; order= chooses the rows after the second")
		}
	case semigroup.BasisFound:
		t.outline.Add("Gröbner basis", step.Polys, t.orderReason(step.Polys[0].Ring()))
	case semigroup.Reduced:
		if t.division == nil {
			t.division = t.call.Steps(render.Phrase{"Division of ", step.Polys[0], " by the basis"}, "monomial", "first divisor that fits", "times", "becomes")
		}
		t.division.Add(step.Polys[0], step.Polys[1], step.Numbers[0], step.Polys[2])
	case semigroup.NormalForm:
		t.form = step.Polys[1]
		t.outline.Add(render.Phrase{"normal form of ", step.Polys[0]}, t.form, "of all monomials of this degree, it has the fewest t")
	case semigroup.Eliminated:
		t.outline.Add("elements without t", step.Polys, "they are a Gröbner basis of the relations among the generators")
	case semigroup.MonomialAdded:
		t.outline.Add(render.Phrase{"basis with ", t.form, " added"}, step.Polys,
			render.Phrase{"its ideal holds a monomial exactly when the degree is ", asSum(t.s, t.form.LeadingMonomial()), " plus an element"})
	case semigroup.Standard:
		t.standard(step)
	case semigroup.Extremal, semigroup.Intersected:
	}
}

func (t *semigroupSteps) orderReason(r *poly.Ring) any {
	if t.m == nil {
		return "reduced, under lex with t first"
	}
	x := variableFor(t.s, r, t.m)
	return render.Phrase{"reduced, under an Apéry order: it eliminates t, then compares the degree without ", x,
		", so a normal form has as many ", x, " as it can"}
}

func (t *semigroupSteps) standard(step semigroup.Step) {
	if t.monomials == nil {
		title := render.Phrase{"The standard monomials"}
		if t.m != nil {
			title = append(title, " without t and ", variableFor(t.s, step.Polys[0].Ring(), t.m))
		}
		t.monomials = t.call.Steps(title, "monomial", "degree", "element")
	}
	if t.monomials.Full() {
		t.monomials.Add()
		return
	}
	t.monomials.Add(step.Polys[0], asSum(t.s, step.Polys[0].LeadingMonomial()), step.Numbers[0])
}

// last returns the table that is shown last.
func (t *semigroupSteps) last() *builtin.StepTable { return t.call.LastSteps() }

func explainMembership(c *builtin.Call, s *semigroup.Numerical, n *big.Int, _ semigroup.Method) (bool, error) {
	in, _, err := showMembership(c, s, n)
	return in, err
}

func explainStaircasePoint(c *builtin.Call, s *semigroup.Numerical, n *big.Int) (lattice.Vector, error) {
	if n.Sign() < 0 {
		return s.StaircasePoint(c, n)
	}
	_, form, err := showMembership(c, s, n)
	point := make(lattice.Vector, len(form))
	for i, k := range form {
		point[i] = big.NewInt(int64(k))
	}
	return point, err
}

// showMembership also returns the exponents of the normal form of t^n.
func showMembership(c *builtin.Call, s *semigroup.Numerical, n *big.Int) (bool, poly.Monomial, error) {
	t := newSemigroupSteps(c, s, render.Phrase{"Is ", n, " in ", s, "? Padrón's Algorithm 3"})
	in, err := s.ContainsWith(c, n, semigroup.Options{Method: semigroup.Groebner, Trace: t.trace})
	if err != nil {
		return false, nil, err
	}
	if t.form == nil {
		t.last().Note("No element is negative, so there is nothing to divide.")
		return false, nil, nil
	}
	form := t.form.LeadingMonomial()
	if in {
		t.last().Note("No t is left, so ", render.Formula{n, " = ", asSum(s, form)}, " is an element.")
	} else {
		floor := new(big.Int).Sub(n, big.NewInt(int64(form[0])))
		t.last().Note("A t is left, so ", n, " is a gap. Its exponent ", form[0], " is the distance down to the nearest element, ",
			render.Formula{floor, " = ", asSum(s, form)}, ".")
	}
	return in, form, nil
}

func explainNumericalApery(c *builtin.Call, s *semigroup.Numerical, m *big.Int, o semigroup.Options) ([]*big.Int, error) {
	name := "Padrón's Algorithm 4"
	if o.Method == semigroup.AperyOrder {
		name = "an Apéry order (Márquez-Campos)"
	}
	t := newSemigroupSteps(c, s, render.Phrase{aperySymbol(s, m), " by " + name})
	if o.Method == semigroup.AperyOrder {
		t.m = m
	}
	o.Trace = t.trace
	apery, err := s.AperyWith(c, m, o)
	if err == nil {
		t.last().Note("Their degrees are the Apéry set: one element in each class modulo ", m, ".")
	}
	return apery, err
}

// explainShiftedTypeSet serves any element m, though an Apéry order needs a generator.
func explainShiftedTypeSet(c *builtin.Call, s *semigroup.Numerical, m *big.Int, method semigroup.Method) ([]*big.Int, error) {
	gens := s.Generators()
	if method != "" || slices.ContainsFunc(gens, func(a *big.Int) bool { return a.Cmp(m) == 0 }) {
		return explainTypeSet(c, s, m)
	}
	maximal, err := s.TypeSetWith(c, m, semigroup.Options{})
	if err != nil {
		return nil, err
	}
	largest := gens[len(gens)-1]
	if _, err = explainTypeSet(c, s, largest); err == nil {
		c.LastSteps().Note("An Apéry order needs a generator, so these are for ", largest, ". Adding ", new(big.Int).Sub(m, largest),
			" to each gives the maximal elements of ", aperySymbol(s, m), ": ", maximal, ".")
	}
	return maximal, err
}

func explainTypeSet(c *builtin.Call, s *semigroup.Numerical, m *big.Int) ([]*big.Int, error) {
	orders := c.Steps(render.Phrase{"The maximal elements of ", aperySymbol(s, m), " by Apéry orders (Márquez-Campos)"},
		"order favours", "Gröbner basis", "extremal elements", "extremal in all so far")
	monomials := c.Steps("The standard monomial of each element, under the order that favours …", "element")
	var basis []*poly.Poly
	var extremal semigroup.Step
	row := 0
	maximal, err := s.TypeSetWith(c, m, semigroup.Options{Method: semigroup.AperyOrder, Trace: func(step semigroup.Step) {
		switch step.Kind {
		case semigroup.IdealFormed:
			if len(orders.Notes) == 0 {
				orders.Note("The bases are of the ideal of ", step.Polys, ".")
				orders.Note("An element is extremal if no multiple of its monomial is standard and free of t and ",
					variableFor(s, step.Polys[0].Ring(), m), ".")
			}
		case semigroup.BasisFound:
			basis, row = step.Polys, 0
		case semigroup.Standard:
			if len(orders.Rows) == 0 {
				monomials.Add(step.Numbers[0])
			}
			if row < len(monomials.Rows) {
				monomials.Rows[row] = append(monomials.Rows[row], step.Polys[0])
			}
			row++
		case semigroup.Extremal:
			extremal = step
		case semigroup.Intersected:
			favoured := basis[0].Ring().Var(extremal.Variable)
			orders.Add(favoured, basis, extremal.Numbers, step.Numbers)
			monomials.Header = append(monomials.Header, favoured)
		default:
		}
	}})
	switch {
	case err != nil:
	case len(maximal) == 1:
		monomials.Note("Only ", maximal[0], " is extremal under every order, so the Gorenstein condition holds: the semigroup is symmetric.")
	default:
		monomials.Note("The elements ", maximal, " are extremal under every order, so the type is ", len(maximal),
			" and the Gorenstein condition fails: the semigroup is not symmetric.")
	}
	return maximal, err
}

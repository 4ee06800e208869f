package solving

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/solve"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// A lesson shows how the solutions come out of a lex basis.
type lesson struct {
	c     *builtin.Call
	ring  *poly.Ring // with the order lex
	basis []*poly.Poly
	real  bool
	table *builtin.StepTable // of the extensions
	err   error
}

func explainSolve(c *builtin.Call, i *groebner.Ideal, real onlyReal) (interp.Value, error) {
	lex, err := i.WithOrder(c, poly.Lex())
	if err != nil {
		return nil, err
	}
	l := &lesson{c: c, ring: lex.Ring(), real: bool(real)}
	if l.basis, err = lex.Basis(c); err != nil {
		return nil, err
	}
	l.showBasis()
	found, err := solutionsOf(c, i, l.real, l)
	return found, cmp.Or(err, l.err)
}

func name(place int) render.Math { return render.Indexed("g", place+1) }

func separated[T any](parts []T, separator any) (f render.Formula) {
	for i, part := range parts {
		if i > 0 {
			f = append(f, separator)
		}
		f = append(f, part)
	}
	return f
}

var comma = render.Math{Text: ", ", LaTeX: `,\;`}

func (l *lesson) variables(numbers []int) []interp.Value {
	return values(numbers, func(v int) interp.Value { return l.ring.Var(v) })
}

func (l *lesson) showBasis() {
	all := make([]int, l.ring.NumVars())
	for v := range all {
		all[v] = v
	}
	t := l.c.Steps(render.Phrase{"Elimination: the reduced lex basis, for ", separated(l.variables(all), " > ")}, "", "element", "variables")
	for place, g := range l.basis {
		t.Add(name(place), g, separated(l.variables(variablesOf(g)), comma))
	}
	if len(l.basis) == 1 && l.basis[0].IsConstant() {
		t.Note("The basis is 1, so there is no solution.")
	}
}

// traced returns the options under which l, unless it is nil, hears the steps.
func traced[T any](l *lesson, convert func(T) interp.Value) (options solve.Options[T]) {
	if l != nil {
		options.Trace = func(s solve.Step[T]) {
			if l.err == nil {
				l.err = l.hear(solve.Step[interp.Value]{
					Variable: s.Variable, Elements: s.Elements,
					Known: values(s.Known, convert), Polynomial: values(s.Polynomial, convert), Values: values(s.Values, convert),
				})
			}
		}
	}
	return options
}

// listed is the cell of some roots.
func (l *lesson) listed(roots []interp.Value) any {
	switch {
	case len(roots) > 0:
		var phrase render.Phrase // its parts may wrap
		for _, part := range separated(roots, ", ") {
			phrase = append(phrase, part)
		}
		return phrase
	case l.real:
		return "none is real"
	}
	return render.Phrase{"none in ", l.ring.Field()}
}

func (l *lesson) hear(s solve.Step[interp.Value]) error {
	if len(s.Known) == 0 && len(s.Elements) > 0 {
		return l.showEliminant(s.Elements[0])
	}
	if l.table == nil {
		l.table = l.c.Steps("Extension: the known values go into the basis, which leaves an equation in one variable", "known", "from", "equation", "roots")
	}
	if l.table.Full() {
		l.table.Add()
		return nil
	}
	var known render.Phrase
	for j, a := range s.Known {
		if j > 0 {
			known = append(known, ", ")
		}
		known = append(known, render.Formula{l.ring.Var(s.Variable + 1 + j), " = ", a})
	}
	if len(s.Polynomial) == 0 {
		l.table.Add(known, nil, render.Phrase{l.ring.Var(s.Variable), " is free"}, render.Phrase{"all of ", l.ring.Field()})
		return nil
	}
	equation, err := l.equation(s.Polynomial, s.Variable)
	l.table.Add(known, separated(values(s.Elements, func(place int) interp.Value { return name(place) }), comma), equation, l.listed(s.Values))
	return err
}

func (l *lesson) showEliminant(place int) error {
	factors, err := factor.Polynomial(l.c, l.basis[place])
	if err != nil {
		return err
	}
	t := l.c.Steps(render.Phrase{"The factors of the eliminant ", name(place)}, "factor", "exponent", render.Phrase{"values of ", l.ring.Var(l.ring.NumVars() - 1)})
	for _, part := range factors.Factors() {
		found, err := roots(l.c, part.Base, l.real)
		if err != nil {
			return err
		}
		t.Add(part.Base, part.Exponent, l.listed(found))
	}
	return nil
}

// equation writes that a polynomial in variable v is 0. Its coefficients may be irrational.
func (l *lesson) equation(coefficients []interp.Value, v int) (render.Formula, error) {
	var formula render.Formula
	for e, a := range slices.Backward(coefficients) {
		if !interp.Truth(a) {
			continue
		}
		term, err := l.term(a, l.ring.Monomial(power(l.ring, v, e)))
		if err != nil {
			return nil, err
		}
		if size, negative := strings.CutPrefix(term.Text, "-"); len(formula) > 0 && negative {
			formula, term = append(formula, " - "), render.Math{Text: size, LaTeX: strings.TrimPrefix(term.LaTeX, "-")}
		} else if len(formula) > 0 {
			formula = append(formula, " + ")
		}
		formula = append(formula, term)
	}
	return append(formula, " = 0"), nil
}

func (l *lesson) term(a interp.Value, monomial *poly.Poly) (render.Math, error) {
	term := a
	if !isAlgebraic(a) {
		c, err := polynomials.AsPolynomial(a, l.ring)
		if err == nil {
			term, err = monomial.Scale(l.c, c.LeadingCoefficient())
		}
		if err != nil {
			return render.Math{}, err
		}
	} else if !monomial.IsConstant() {
		text, err := render.Text(l.c, a)
		if err != nil {
			return render.Math{}, err
		}
		if term = (render.Formula{a, render.Math{Text: "*", LaTeX: `\,`}, monomial}); strings.Contains(text, " ") {
			term = render.Formula{"(", a, render.Math{Text: ")*", LaTeX: `)\,`}, monomial}
		}
	}
	text, err := render.Text(l.c, term)
	latex, latexErr := render.LaTeX(l.c, term)
	return render.Math{Text: text, LaTeX: latex}, cmp.Or(err, latexErr)
}

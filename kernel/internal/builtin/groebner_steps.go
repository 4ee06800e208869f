package builtin

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// element is the symbol of the polynomial at position i: f1, f2, ….
func element(i int) render.Math { return render.Indexed("f", i+1) }

func pairOf(i, j int) render.Formula { return render.Formula{"(", element(i), ", ", element(j), ")"} }

// applied is an operator such as LT with its argument.
func applied(operator string, argument any) render.Formula {
	return render.Formula{render.Math{Text: operator, LaTeX: `\operatorname{` + operator + "}"}, "(", argument, ")"}
}

// listed continues a title with "f1 = …, f2 = …".
func listed(title render.Phrase, fs []*poly.Poly) render.Phrase {
	const most = 12
	for i, f := range fs[:min(len(fs), most)] {
		if i > 0 {
			title = append(title, ", ")
		}
		title = append(title, render.Formula{element(i), " = ", f})
	}
	if len(fs) == 0 {
		return append(title, "the empty list")
	}
	if len(fs) > most {
		title = append(title, " and ", len(fs)-most, " more")
	}
	return title
}

func explainDivision(c *call, f *poly.Poly, divisors []*poly.Poly) ([]*poly.Poly, *poly.Poly, error) {
	table := c.steps(listed(render.Phrase{"Division of ", f, " by "}, divisors), "step", "left to divide", "reason", "action")
	n := 0
	quotients, remainder, err := groebner.Divide(c, f, divisors, func(step groebner.DivisionStep) {
		n++
		table.add(divisionRow(n, step.Dividend, step.Divisor, step.Term, divisors)...)
	})
	if err == nil {
		var result render.Phrase
		for i, q := range quotients {
			result = append(result, render.Formula{render.Indexed("q", i+1), " = ", q}, ", ")
		}
		table.note("Nothing is left: ", result, "and the remainder is ", remainder, ".")
	}
	return quotients, remainder, err
}

// divisionRow describes step n, in which divisor i fits, or none if i is negative.
func divisionRow(n int, dividend *poly.Poly, i int, term *poly.Poly, divisors []*poly.Poly) []any {
	lead := dividend.LeadingTerm()
	if i < 0 {
		return []any{n, dividend, render.Phrase{"no leading term divides ", lead}, render.Phrase{"move ", lead, " to the remainder"}}
	}
	return []any{
		n, dividend,
		render.Phrase{render.Formula{applied("LT", element(i)), " = ", divisors[i].LeadingTerm()}, " divides ", lead},
		render.Phrase{"add ", term, " to ", render.Indexed("q", i+1), ", and subtract that multiple of ", element(i)},
	}
}

func explainCriterion(c *call, i *groebner.Ideal) (bool, error) {
	fs := i.Generators()
	table := c.steps(listed(render.Phrase{"Buchberger's criterion for "}, fs), "pair", "S-polynomial", "remainder", "so")
	holds, err := groebner.IsBasis(c, fs, func(step groebner.CriterionStep) {
		verdict := any("the pair passes")
		if !step.Remainder.IsZero() {
			verdict = render.Phrase{"the pair fails: the remainder is in the ideal, but no leading term divides ", step.Remainder.LeadingTerm()}
		}
		table.add(pairOf(step.I, step.J), step.S, step.Remainder, verdict)
	})
	if holds {
		table.note("Every S-polynomial leaves remainder 0, so this is a Gröbner basis.")
	} else if err == nil {
		table.note("An S-polynomial leaves a remainder, so this is not a Gröbner basis.")
	}
	return holds, err
}

func explainBuchberger(c *call, i *groebner.Ideal, order *poly.Order, method groebner.Method, _ *bool) (_ []*poly.Poly, err error) {
	if order != nil {
		if i, err = i.WithOrder(c, *order); err != nil {
			return nil, err
		}
	}
	generators := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
	pairs := c.steps(listed(render.Phrase{"Buchberger's algorithm, in the order " + i.Ring().Order().String() + ", for "}, generators),
		"pair", "lcm", "S-polynomial", "remainder", "so")
	if method != groebner.Automatic && method != groebner.Buchberger {
		pairs.note("These are the steps of the textbook algorithm; the method ", string(method), " has none to show, and gives the same basis.")
	}
	cleaning := c.steps("From this basis to the reduced one", "element", "becomes", "reason")
	elements := generators
	basis, err := c.basis(i, nil, groebner.Options{Method: groebner.Buchberger, Trace: func(step groebner.Step) {
		switch step.Kind {
		case groebner.Generator:
		case groebner.Coprime, groebner.Chain, groebner.Reduced:
			if step.Kind == groebner.Reduced && !step.Result.IsZero() {
				monic, _ := step.Result.Monic(context.WithoutCancel(c))
				elements = append(elements, monic)
			}
			pairs.add(pairRow(i.Ring(), step, elements)...)
		case groebner.Redundant:
			cleaning.add(render.Formula{element(step.I), " = ", elements[step.I]}, "dropped",
				render.Phrase{render.Formula{applied("LT", element(step.K)), " = ", elements[step.K].LeadingTerm()}, " divides its leading term"})
		case groebner.TailReduced:
			cleaning.add(render.Formula{element(step.I), " = ", elements[step.I]}, step.Result, cleaningReason(elements[step.I], step.Result))
		}
	}})
	if err == nil {
		pairs.note("No pair is left, so the elements are a Gröbner basis. (An element forms no new pairs once a later leading term divides its own.)")
	}
	return basis, err
}

func pairRow(r *poly.Ring, step groebner.Step, elements []*poly.Poly) []any {
	row := []any{pairOf(step.I, step.J), r.Monomial(step.LCM)}
	switch {
	case step.Kind == groebner.Coprime:
		return append(row, nil, nil, "skipped: the leading monomials are coprime")
	case step.Kind == groebner.Chain:
		return append(row, nil, nil, render.Phrase{"skipped by the chain criterion: ", applied("LT", element(step.K)), " divides the lcm"})
	case step.Result.IsZero():
		return append(row, step.S, step.Result, "nothing new")
	case step.Result.Len() > 3: // too long to repeat
		return append(row, step.S, step.Result, render.Phrase{"add it, made monic, as ", element(step.K)})
	}
	return append(row, step.S, step.Result, render.Phrase{"add ", render.Formula{element(step.K), " = ", elements[step.K]}})
}

func cleaningReason(before, after *poly.Poly) string {
	sameMonomials := before.Len() == after.Len()
	for i := 0; sameMonomials && i < before.Len(); i++ {
		_, m := before.Term(i)
		_, n := after.Term(i)
		sameMonomials = m.Equal(n)
	}
	switch {
	case before.Equal(after):
		return "it is monic, and no other leading term divides a term"
	case sameMonomials:
		return "divided by its leading coefficient"
	}
	return "replaced by its monic remainder on division by the others"
}

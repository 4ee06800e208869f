package polynomials

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/polled"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// Element is the symbol of the polynomial at position i: f1, f2, ….
func Element(i int) render.Math { return render.Indexed("f", i+1) }

// PairOf is the symbol of a pair: (f1, f2).
func PairOf(i, j int) render.Formula { return render.Formula{"(", Element(i), ", ", Element(j), ")"} }

// Applied is an operator such as LT with its argument.
func Applied(operator string, argument any) render.Formula {
	return render.Formula{render.Math{Text: operator, LaTeX: `\operatorname{` + operator + "}"}, "(", argument, ")"}
}

// Listed continues a title with "f1 = …, f2 = …".
func Listed(title render.Phrase, fs []*poly.Poly) render.Phrase {
	const most = 12
	for i, f := range fs[:min(len(fs), most)] {
		if i > 0 {
			title = append(title, ", ")
		}
		title = append(title, render.Formula{Element(i), " = ", f})
	}
	if len(fs) == 0 {
		return append(title, "the empty list")
	}
	if len(fs) > most {
		title = append(title, " and ", len(fs)-most, " more")
	}
	return title
}

func explainDivision(c *builtin.Call, f *poly.Poly, divisors []*poly.Poly) ([]*poly.Poly, *poly.Poly, error) {
	table := c.Steps(Listed(render.Phrase{"Division of ", f, " by "}, divisors), "step", "left to divide", "reason", "action")
	n := 0
	quotients, remainder, err := groebner.Divide(c, f, divisors, func(step groebner.DivisionStep) {
		n++
		table.Add(DivisionRow(n, step.Dividend, step.Divisor, step.Term, divisors)...)
	})
	if err == nil {
		var result render.Phrase
		for i, q := range quotients {
			result = append(result, render.Formula{render.Indexed("q", i+1), " = ", q}, ", ")
		}
		table.Note("Nothing is left: ", result, "and the remainder is ", remainder, ".")
	}
	return quotients, remainder, err
}

// DivisionRow describes step n, in which divisor i fits, or none if i is negative.
func DivisionRow(n int, dividend *poly.Poly, i int, term *poly.Poly, divisors []*poly.Poly) []any {
	lead := dividend.LeadingTerm()
	if i < 0 {
		return []any{n, dividend, render.Phrase{"no leading term divides ", lead}, render.Phrase{"move ", lead, " to the remainder"}}
	}
	return []any{
		n, dividend,
		render.Phrase{render.Formula{Applied("LT", Element(i)), " = ", divisors[i].LeadingTerm()}, " divides ", lead},
		render.Phrase{"add ", term, " to ", render.Indexed("q", i+1), ", and subtract that multiple of ", Element(i)},
	}
}

func explainCriterion(c *builtin.Call, i *groebner.Ideal) (bool, error) {
	fs := i.Generators()
	table := c.Steps(Listed(render.Phrase{"Buchberger's criterion for "}, fs), "pair", "S-polynomial", "remainder", "so")
	holds, err := groebner.IsBasis(c, fs, func(step groebner.CriterionStep) {
		verdict := any("the pair passes")
		if !step.Remainder.IsZero() {
			verdict = render.Phrase{"the pair fails: the remainder is in the ideal, but no leading term divides ", step.Remainder.LeadingTerm()}
		}
		table.Add(PairOf(step.I, step.J), step.S, step.Remainder, verdict)
	})
	if holds {
		table.Note("Every S-polynomial leaves remainder 0, so this is a Gröbner basis.")
	} else if err == nil {
		table.Note("An S-polynomial leaves a remainder, so this is not a Gröbner basis.")
	}
	return holds, err
}

// readableSteps is the size in characters, roughly, at which a table of pairs counts as
// full. A few rows can reach it, since the coefficients of a textbook run swell.
const readableSteps = 100_000

// written estimates the characters of some polynomials.
func written(fs ...*poly.Poly) (size int) {
	const perTerm, bitsPerDigit = 10, 3
	for _, f := range fs {
		for coefficient := range f.Terms() {
			size += perTerm + coefficient.BitLen()/bitsPerDigit
		}
	}
	return size
}

func explainBuchberger(c *builtin.Call, i *groebner.Ideal, order *poly.Order, method groebner.Method, _ *bool, criteria bool) (_ []*poly.Poly, err error) {
	if order != nil {
		if i, err = i.WithOrder(c, *order); err != nil {
			return nil, err
		}
	}
	elements := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
	pairs := c.Steps(Listed(render.Phrase{"Buchberger's algorithm, in the order " + i.Ring().Order().String() + ", for "}, elements),
		"pair", "lcm", "S-polynomial", "remainder", "so")
	if method != groebner.Automatic && method != groebner.Buchberger {
		pairs.Note("These are the steps of the textbook algorithm; the method ", string(method), " has none to show, and gives the same basis.")
	}
	textbook, giveUp := context.WithCancel(c)
	defer giveUp()
	textbook = polled.Child(textbook)
	var cleaning []groebner.Step
	size, mayStop := 0, method != groebner.Buchberger && !c.IsCounting()
	_, err = i.BasisWith(textbook, groebner.Options{NoCriteria: !criteria, Trace: func(step groebner.Step) {
		switch step.Kind {
		case groebner.Generator:
		case groebner.Redundant, groebner.TailReduced:
			cleaning = append(cleaning, step)
		default:
			if step.Kind == groebner.Reduced {
				size += written(step.S, step.Result)
			}
			if mayStop && (pairs.Full() || size > readableSteps) {
				giveUp()
				return
			}
			if step.Kind == groebner.Reduced && !step.Result.IsZero() {
				monic, _ := step.Result.Monic(context.WithoutCancel(c))
				elements = append(elements, monic)
			}
			pairs.Add(pairRow(i.Ring(), step, elements)...)
		}
	}})
	switch {
	case textbook.Err() != nil && c.Err() == nil:
		pairs.Note(`The table is full, so the textbook algorithm stops here, and the fast engine finds the basis. With method="buchberger" it would go on.`)
		return basisOf(c, i, nil, groebner.Options{Method: method})
	case err != nil:
		return nil, err
	case criteria:
		pairs.Note("No pair is left, so the elements are a Gröbner basis. (An element forms no new pairs once a later leading term divides its own. With criteria=False no pair is skipped.)")
	default:
		pairs.Note("No pair is left, so the elements are a Gröbner basis.")
	}
	explainCleaning(c, cleaning, elements)
	return basisOf(c, i, nil, groebner.Options{})
}

func explainCleaning(c *builtin.Call, steps []groebner.Step, elements []*poly.Poly) {
	table := c.Steps("From this basis to the reduced one", "element", "becomes", "reason")
	for _, step := range steps {
		name := render.Formula{Element(step.I), " = ", elements[step.I]}
		if step.Kind == groebner.TailReduced {
			table.Add(name, step.Result, cleaningReason(elements[step.I], step.Result))
			continue
		}
		lead := render.Formula{Applied("LT", Element(step.K)), " = ", elements[step.K].LeadingTerm()}
		table.Add(name, "dropped", render.Phrase{lead, " divides its leading term"})
	}
}

func pairRow(r *poly.Ring, step groebner.Step, elements []*poly.Poly) []any {
	row := []any{PairOf(step.I, step.J), r.Monomial(step.LCM)}
	switch {
	case step.Kind == groebner.Coprime:
		return append(row, nil, nil, "skipped: the leading monomials are coprime")
	case step.Kind == groebner.Chain:
		return append(row, nil, nil, render.Phrase{"skipped by the chain criterion: ", Applied("LT", Element(step.K)), " divides the lcm"})
	case step.Result.IsZero():
		return append(row, step.S, step.Result, "nothing new")
	case step.Result.Len() > 3: // too long to repeat
		return append(row, step.S, step.Result, render.Phrase{"add it, made monic, as ", Element(step.K)})
	}
	return append(row, step.S, step.Result, render.Phrase{"add ", render.Formula{Element(step.K), " = ", elements[step.K]}})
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

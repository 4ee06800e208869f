package series

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func explainSeriesDivision(c *builtin.Call, f *poly.Poly, divisors []*poly.Poly, precision *int64, final bool) ([]interp.Value, interp.Value, error) {
	title := polynomials.Listed(render.Phrase{"Division of ", f, " by "}, divisors)
	if precision != nil {
		title = append(title, ", modulo terms of degree ", *precision)
	}
	table := c.Steps(title, "step", "left to divide", "reason", "action")
	n := 0
	quotients, remainder, err := divideSeries(c, f, divisors, precision, final, func(step series.DivisionStep) {
		n++
		row := polynomials.DivisionRow(n, step.Dividend, step.Divisor, step.Term, divisors)
		if final && step.Divisor < 0 {
			row[len(row)-1] = "stop: all of it is the final reduction"
		}
		table.Add(row...)
	})
	if err != nil {
		// An endless division fills the table, and its beginning says all.
		const shown = 12
		if len(table.Rows) > shown && c.Err() == nil {
			table.Keep(shown)
			table.Note("These are the first ", shown, " of ", n, " steps.")
		}
		return nil, nil, err
	}
	result := render.Phrase{"Nothing is left: "}
	if final {
		result = render.Phrase{"The division has stopped: "}
	} else if isTruncatedSeries(remainder) {
		result = render.Phrase{"Nothing is left within the precision: "}
	}
	for i, q := range quotients {
		result = append(result, render.Formula{render.Indexed("q", i+1), " = ", q}, ", ")
	}
	table.Note(result, "and the remainder is ", remainder, ".")
	return quotients, remainder, nil
}

// processRow describes one pair, given what follows from a remainder other than 0.
func processRow(c *builtin.Call, basis []*poly.Poly, step series.Step, consequence any) []any {
	if step.S == nil {
		var process any
		if s, err := series.SProcess(c, basis[step.I], basis[step.J]); err == nil {
			process = s
		}
		return []any{polynomials.PairOf(step.I, step.J), process, nil, "nothing new: the leading monomials are coprime, so it need not be reduced"}
	}
	verdict := render.Phrase{"nothing new"}
	if !step.Remainder.IsZero() {
		verdict = render.Phrase{consequence}
	}
	if step.Repeats {
		verdict = append(verdict, "; the reduction came back to a multiple of an earlier step, which Mora's rule cancels at the cost of a unit")
	}
	if step.Degree != series.Exact {
		verdict = append(verdict, "; terms from degree ", step.Degree, " on lie in the ideal")
	}
	return []any{polynomials.PairOf(step.I, step.J), step.S, step.Remainder, verdict}
}

func explainStandardCriterion(c *builtin.Call, i *series.Ideal) (bool, error) {
	fs := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
	table := c.Steps(polynomials.Listed(render.Phrase{"The test by minimal S-processes for "}, fs), "pair", "S-process", "final reduction", "so")
	holds, err := series.IsBasis(c, fs, func(step series.Step) {
		table.Add(processRow(c, fs, step, render.Phrase{"the pair fails: no leading term divides ", step.Remainder.LeadingTerm()})...)
	})
	if holds {
		table.Note("Every minimal S-process reduces to 0, so this is a standard basis.")
	} else if err == nil {
		table.Note("An S-process leaves a remainder, so this is not a standard basis.")
	}
	return holds, err
}

// explainStandardBasis returns what its steps gave.
func explainStandardBasis(c *builtin.Call, i *series.Ideal, precision *int64) ([]interp.Value, error) {
	generators := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
	title := "Buchberger's algorithm, with the smallest monomial under " + i.Ring().Order().String() + " leading, for "
	table := c.Steps(polynomials.Listed(render.Phrase{title}, generators), "pair", "S-process", "final reduction", "so")
	var fates []series.Fate
	basis, err := i.TextbookBasis(c, precisionOf(precision), func(step series.Step) {
		table.Add(processRow(c, generators, step, render.Phrase{"add it as ", polynomials.Element(len(generators))})...)
		if !step.Remainder.IsZero() {
			generators = append(generators, step.Remainder)
		}
	}, func(fate series.Fate) { fates = append(fates, fate) })
	if err != nil {
		return nil, err
	}
	table.Note("No pair is left, so this is a standard basis, of ", interp.Count(len(generators), "element"), ".")
	if len(fates) > 0 {
		explainFates(c, fates)
	}
	return seriesValues(basis), nil
}

// explainFates tells what becomes of each element on the way to the result.
func explainFates(c *builtin.Call, fates []series.Fate) {
	reduced := fates[0].Reduced
	title, change := "From this basis to a minimal one", "made monic"
	if reduced {
		title, change = "From this basis to the reduced one", "made monic, with its tail completely reduced"
	}
	table := c.Steps(title, "element", "becomes", "reason")
	for n, fate := range fates {
		name := render.Formula{polynomials.Element(n), " = ", fate.Element}
		result, _ := seriesValue(fate.Result, nil)
		switch {
		case fate.Keeper != n:
			lead := render.Formula{polynomials.Applied("LT", polynomials.Element(fate.Keeper)), " = ", fates[fate.Keeper].Element.LeadingTerm()}
			table.Add(name, "dropped", render.Phrase{lead, " divides its leading term"})
		case !isTruncatedSeries(result) && fate.Result.Poly().Equal(fate.Element):
			table.Add(name, result, "it stays as it is")
		default:
			table.Add(name, result, change)
		}
	}
	if !reduced {
		table.Note("The codimension is infinite, so a minimal basis is not unique, and standard_basis alone may give another with the same leading monomials.")
	}
}

package modules

import (
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/subalgebra"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

// mostNamed is how many generators the title of a table spells out.
const mostNamed = 12

func explainSyzygies(c *builtin.Call, f spanned, weights []int64) (interp.Value, error) {
	show := func(v module.Vector) any {
		if f.ideal {
			return v[0]
		}
		return render.Entries(v)
	}
	generators := f.Generators()
	title := render.Phrase{"Schreyer's algorithm on "}
	for i, v := range generators[:min(len(generators), mostNamed)] {
		if i > 0 {
			title = append(title, ", ")
		}
		title = append(title, render.Formula{polynomials.Element(i), " = ", show(v)})
	}
	if len(generators) > mostNamed {
		title = append(title, " and ", len(generators)-mostNamed, " more")
	}
	table := c.Steps(title, "pair", "S", "division", "outcome")
	z, err := f.Syzygies(c, module.Options{Weights: weights, Trace: func(step module.Step) {
		var outcome any = render.Phrase{"the syzygy ", render.Entries(step.Relation)}
		if step.Relation.IsZero() {
			outcome = "the zero syzygy"
		}
		division := combination(step.Quotients)
		if !step.Remainder.IsZero() {
			next := polynomials.Element(len(step.Quotients))
			division = combination(append(step.Quotients, f.Ring().One()))
			outcome = render.Phrase{"add ", render.Formula{next, " = ", show(step.Remainder)}, ", with cofactors ", render.Entries(step.Relation)}
		}
		table.Add(polynomials.PairOf(step.I, step.J), show(step.S), division, outcome)
	}})
	if err != nil {
		return nil, err
	}
	table.Note("Each S that divides without remainder gives a syzygy, written in the generators by the cofactors. " +
		"A pair is left out if its terms lead in different positions, or if its syzygy would lead with a multiple of another's leading term.")
	table.Note("By Schreyer's theorem these generate all relations. The answer is their reduced basis, less what is redundant if they are homogeneous.")
	return tuples(z.Generators(), nil)
}

// combination writes Σ q·f.
func combination(quotients []*poly.Poly) render.Formula {
	var sum render.Formula
	for i, q := range quotients {
		if q.IsZero() {
			continue
		}
		sign := " + "
		if c := q.Ring().Field().Lift(q.LeadingCoefficient()); q.Len() == 1 && c.Value() == nil && c.Sign() < 0 {
			sign, q = " - ", q.Neg()
		}
		switch {
		case sum != nil:
			sum = append(sum, sign)
		case sign == " - ":
			sum = append(sum, "-")
		}
		switch {
		case q.Len() > 1:
			sum = append(sum, "(", q, ")", times)
		case !q.Equal(q.Ring().One()):
			sum = append(sum, q, times)
		}
		sum = append(sum, polynomials.Element(i))
	}
	if sum == nil {
		return render.Formula{"0"}
	}
	return sum
}

var times = render.Math{Text: "*", LaTeX: `\,`}

func explainSubalgebraBasis(c *builtin.Call, fs []*poly.Poly, degree *int64) ([]*poly.Poly, error) {
	table := c.Steps("Subalgebra basis", "leading terms cancel in", "difference", "after subduction", "outcome")
	var steps []subalgebra.Step
	added := 0
	b, err := completeBasis(c, fs, degree, func(step subalgebra.Step) {
		if steps = append(steps, step); step.Added {
			added++
		}
	})
	if err != nil {
		return nil, err
	}
	size := len(b.Elements) - added
	table.Title = c.Cell(polynomials.Listed(render.Phrase{"Subalgebra basis, from "}, b.Elements[:size]))
	for _, step := range steps {
		var outcome any = "nothing new"
		if step.Added {
			outcome = render.Phrase{"add ", render.Formula{polynomials.Element(size), " = ", b.Elements[size]}}
			size++
		} else if !step.Remainder.IsZero() {
			outcome = render.Phrase{"stop: its degree passes ", b.Degree}
		}
		table.Add(append(append(product(step.Left), " - "), product(step.Right)...), step.Difference, step.Remainder, outcome)
	}
	table.Note("The generators are first made monic, and subduced by the smaller ones: products of those are subtracted while they cancel the leading term.")
	if b.Complete {
		table.Note("Every relation among the leading monomials now subduces to 0, so the basis is complete.")
	}
	return warnIfPartial(c, b, nil)
}

// product writes a product of powers of elements.
func product(powers lattice.Vector) (factors render.Formula) {
	for i, e := range powers {
		if e.Sign() == 0 {
			continue
		}
		if factors != nil {
			factors = append(factors, times)
		}
		power := polynomials.Element(i)
		if e.BitLen() > 1 {
			power = render.Math{Text: power.Text + "^" + e.String(), LaTeX: power.LaTeX + "^{" + e.String() + "}"}
		}
		factors = append(factors, power)
	}
	return factors
}

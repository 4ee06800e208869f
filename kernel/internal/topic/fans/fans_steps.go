package fans

import (
	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func explainDegeneration(c *builtin.Call, i *groebner.Ideal, w lattice.Vector, convention fanConvention) (*groebner.Ideal, error) {
	var steps []fan.DegenerationStep
	family, err := fan.Degeneration(c, i, w, convention.get(), func(step fan.DegenerationStep) { steps = append(steps, step) })
	if err != nil {
		return nil, err
	}
	extreme := map[fan.Convention]string{fan.Max: "largest", fan.Min: "least"}[convention.get()]
	t := family.Ring().Var(i.Ring().NumVars())
	table := c.Steps(render.Phrase{"Degeneration along the weight ", w}, "basis element", "weights of its terms", extreme, "in the family", "initial form")
	var general, special []*poly.Poly
	for _, step := range steps {
		general, special = append(general, step.Element), append(special, step.Initial)
		table.Add(step.Element, step.Weights, step.Weight, step.Family, step.Initial)
	}
	table.Note("The first column is the reduced Gröbner basis in an order that compares weights first; other generators could make the fibre at 0 too large.")
	table.Note("Each term is multiplied by ", t, " to the distance of its weight from the ", extreme, ".")

	fibres := c.Steps("The fibres", t, "ideal", "reason")
	for value, generators := range [][]*poly.Poly{special, general} {
		fibre, err := groebner.NewIdeal(i.Ring(), generators...)
		if err != nil {
			return nil, err
		}
		fibres.Add(value, fibre, [...]string{"only the initial forms are left: the initial ideal", "the basis comes back: the given ideal"}[value])
	}
	fibres.Note("A fibre at any other value is the one at 1 with its variables rescaled. The standard monomials are a basis of every fibre, so the family is flat.")
	return family, nil
}

package fans

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

const symmetryHelp = ` symmetry is a list of permutations, each as the images of the variables in turn, or as their numbers from 0 or from 1. ` +
	`They must keep I, perhaps after changes of sign that are found for you. The cones are the same, but only one of each orbit is computed.`

func init() {
	topic.Declare(builtin.Form{
		Call:    `cone_orbits(F)`,
		Help:    `The orbits of the maximal cones under the symmetry that F was given, each as positions in maximal_cones(F).`,
		Example: fanPoints + "cone_orbits(groebner_fan(I, symmetry=[[y, x]]))", Shows: "[[0, 1], [2]]",
		Run: func(f anyFan) [][]int { return f.Orbits() },
	})
}

// withSymmetry reads symmetry=.
func withSymmetry(c *builtin.Call, i *groebner.Ideal, permutations [][]interp.Value) (o fan.Options, _ error) {
	for k, images := range permutations {
		p, numbered := make([]int, len(images)), true
		for v, image := range images {
			f, isPolynomial := image.(*poly.Poly)
			var err error
			if numbered = numbered && !isPolynomial; !isPolynomial {
				p[v], err = builtin.As[int](c, image)
			} else if err = i.Ring().Check(f); err == nil {
				p[v] = max(f.Variable(), f.Neg().Variable())
			}
			if err != nil {
				return o, interp.Errorf(interp.TypeError, "symmetry number %d must list variables of the ideal's ring, or their numbers", k+1)
			}
		}
		if numbered && !slices.Contains(p, 0) {
			for v := range p {
				p[v]--
			}
		}
		o.Symmetry = append(o.Symmetry, p)
	}
	return o, nil
}

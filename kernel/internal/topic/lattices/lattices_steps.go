package lattices

import (
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// toricSteps returns options whose trace fills a table.
func toricSteps(c *builtin.Call, o toric.Options) toric.Options {
	table := c.Steps(toricTitle(o.Method), "step", "reason", "result")
	o.Trace = func(s toric.Step) {
		action, reason := toricWords(s)
		if s.Kind == toric.GroebnerBasis {
			reason = render.Phrase{"the order compares the power of ", s.Variables[0], ", then by " + o.Order.String()}
		}
		result := toricList(s.Binomials)
		switch {
		case s.Kind == toric.Chosen:
			result = toricList(s.Variables)
		case len(s.Vectors) > 0:
			result = toricList(s.Vectors)
		}
		table.Add(action, reason, result)
	}
	return o
}

func toricTitle(method toric.Method) string {
	switch method {
	case toric.Elimination:
		return "The ideal by elimination"
	case toric.HostenSturmfels:
		return "The ideal by the method of Hoşten, Sturmfels and Shapiro"
	case toric.Algebraic:
		return "The ideal by the algebraic method, which removes torsion from the lattice"
	case toric.Geometric:
		return "The ideal by the geometric method, which removes torsion from the ideal"
	}
	return "The ideal by the method of Di Biase and Urbanke"
}

// toricList writes the first items with commas between them, so that a line can break there.
func toricList[T any](items []T) render.Phrase {
	const most = 40
	if len(items) == 0 {
		return render.Phrase{"none"}
	}
	list := render.Phrase{items[0]}
	for _, item := range items[1:min(len(items), most)] {
		list = append(list, ", ", item)
	}
	if len(items) > most {
		list = append(list, " and ", len(items)-most, " more")
	}
	return list
}

// toricWords says what a step did, and why.
func toricWords(s toric.Step) (action, reason any) {
	x := toricList(s.Variables)
	switch s.Kind {
	case toric.Quotient:
		return "pass to a semigroup", render.Phrase{"these have the lattice as relations, modulo ", s.Moduli}
	case toric.TorsionFree:
		return "remove the torsion", "each modulus becomes one more generator"
	case toric.Relations:
		return "find the relations", "they are the integer kernel of the generators"
	case toric.Projected:
		return "drop the extra coordinates", "they only count multiples of the moduli"
	case toric.Reduced:
		return "reduce the basis by LLL", "short vectors give low degrees"
	case toric.BasisIdeal:
		return "take the basis as binomials", "the answer is their saturation by all variables"
	case toric.Inverted:
		return render.Phrase{"add a variable ", x}, "this binomial makes every variable invertible"
	case toric.GroebnerBasis:
		return "find a Gröbner basis", nil
	case toric.Eliminated:
		return render.Phrase{"eliminate ", x}, "what is left generates the saturation"
	case toric.Lawrence:
		return render.Phrase{"take the Lawrence lifting in ", x}, "the lattice is not pointed, but with those coordinates of −u added it is"
	case toric.Graded:
		return "choose weights", "the ideal must be homogeneous for positive weights"
	case toric.Chosen:
		return "choose variables", "once these are invertible, the binomials invert the others"
	case toric.RevlexBasis:
		return "find a Gröbner basis", render.Phrase{"under revlex with ", x, " last, leading terms have the least of it"}
	case toric.Divided:
		return render.Phrase{"divide out ", x}, render.Phrase{"this saturates the ideal by ", x}
	case toric.SameOrthant:
		return "move into one orthant", "a multiple of the vector before gives each vector its signs"
	case toric.SignsChanged:
		const enough = "a non-negative basis generates its ideal"
		if len(s.Variables) == 0 {
			return "take the basis as binomials", enough
		}
		return render.Phrase{"change the sign of ", x}, enough
	case toric.SignRestored:
		return render.Phrase{"move ", x, " across"}, "this restores its sign, and such a basis still generates"
	case toric.SetToOne:
		return render.Phrase{"set ", x, " to 1"}, "this projects the lattice to the original coordinates"
	case toric.NakayamaTest:
		if len(s.Binomials) == 0 {
			return "look for a monomial minus 1", "there is none, so the semigroup is pointed"
		}
		return "look for a monomial minus 1", "there is one, so the semigroup is not pointed"
	case toric.Minimal:
	}
	return "minimize", "no fewer binomials generate this ideal"
}

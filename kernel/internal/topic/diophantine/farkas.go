package diophantine

import (
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `farkas(vectors)`,
		Help: `A vector w whose product is positive with the first of the vectors and negative with none, or None. ` +
			`It is found by the algorithm of Farkas (Vigneron's II-C.2), whose cost can be exponential.`,
		Example: "farkas([(1, 0), (-1, 2)])\nfarkas([(1, 1), (-2, -2)]) == None", Shows: "(2, 1)\nTrue",
		Run: func(c *builtin.Call, vectors [][]*big.Rat) (interp.Value, error) {
			w, err := diophantine.Separate(c, vectors, diophantine.Options{})
			return rationalTuple(w), err
		},
		Explain: func(c *builtin.Call, vectors [][]*big.Rat) (interp.Value, error) {
			w, err := diophantine.Separate(c, vectors, diophantine.Options{Trace: (&systemSteps{Call: c}).farkas})
			return rationalTuple(w), err
		},
	})
}

func rationalTuple(v []*big.Rat) interp.Value {
	if v == nil {
		return interp.None{}
	}
	tuple := make(interp.Tuple, len(v))
	for k, c := range v {
		tuple[k] = interp.Rat(c)
	}
	return tuple
}

// primed is a letter after some projections, as in p′ or v″3.
func primed(letter string, depth int, index string) render.Math {
	symbol := render.Math{Text: letter + strings.Repeat("'", depth) + index, LaTeX: letter}
	if index != "" {
		symbol.LaTeX += "_{" + index + "}"
	}
	symbol.LaTeX += strings.Repeat("'", depth)
	return symbol
}

// vector is the symbol of the vector in place i.
func (s *systemSteps) vector(i, depth int) render.Math {
	return primed("v", depth, strconv.Itoa(s.names[i]))
}

func (s *systemSteps) vectors(vectors [][]*big.Rat, depth int) (list render.Phrase) {
	for i, v := range vectors {
		list = append(list, ", ", render.Formula{s.vector(i, depth), " = ", rationalTuple(v)})
	}
	return list[1:]
}

// farkas shows the steps of II-C.2 to II-C.6.
func (s *systemSteps) farkas(step diophantine.Step) {
	switch step := step.(type) {
	case diophantine.Spanned:
		s.spanned(step)
	case diophantine.Posed:
		if s.kernel == nil {
			for i := range step.Vectors {
				s.names = append(s.names, i+1)
			}
		}
		s.open("", render.Phrase{"Farkas's algorithm (II-C.2): w with ", render.Formula{"w", times, s.vector(0, 0), " > 0"},
			" and no product negative, for ", s.vectors(step.Vectors, 0)}, "vector", "solution so far", "product", "so")
	case diophantine.Projected:
		if s.kernel != nil { // within a system, the inner recursions would fill pages
			return
		}
		s.table.Add(s.vector(step.Index, step.Depth), solutionSoFar(step.Depth, step.P), step.Product,
			render.Phrase{"negative: project, and solve for ", s.vectors(step.Vectors, step.Depth+1)})
	case diophantine.Tested:
		s.tested(step)
	case diophantine.Refuted:
		sum := render.Formula{s.vector(0, 0)}
		for i, μ := range step.Mu {
			if μ.Sign() != 0 {
				sum = append(sum, " + ", μ, times, s.vector(i+1, 0))
			}
		}
		s.table.Note("There is no w, because ", append(sum, " = 0"), " with coefficients μ that are not negative.")
	case diophantine.Separated:
		s.separated(step)
	case diophantine.Combined:
		s.combined(step)
	}
}

var times = render.Math{Text: "*", LaTeX: ` \cdot `}

func solutionSoFar(depth int, p []*big.Rat) render.Formula {
	return render.Formula{primed("p", depth, ""), " = ", rationalTuple(p)}
}

func (s *systemSteps) spanned(step diophantine.Spanned) {
	if s.kernel == nil {
		title := "A basis of the rational solutions of A·x = 0 (II-C.3); its columns are the vectors v"
		if step.Homogenized {
			title = "A basis of the rational solutions (t, x) of A·x = t·b (II-C.6); its columns are the vectors v"
		}
		t := s.open("", title, "row", "solution")
		for i, row := range step.Basis {
			t.Add(render.Indexed("c", i+1), row)
		}
	}
	s.kernel, s.names = step.Basis, nil
	for i, n := 0, step.Basis.Width(); i < n; i++ {
		s.names = append(s.names, (max(step.Lead, 0)+i)%n+1)
	}
}

func (s *systemSteps) tested(step diophantine.Tested) {
	name, p := s.vector(step.Index, step.Depth), primed("p", step.Depth, "")
	switch {
	case s.kernel != nil && step.Depth > 0:
	case s.kernel != nil && step.P != nil && step.Product.Sign() < 0:
		verdict := render.Phrase{"negative, and the projections of the earlier vectors have no solution"}
		if step.W != nil {
			verdict = render.Phrase{"negative: solving for the projections of the earlier vectors gives ", solutionSoFar(0, step.W)}
		}
		s.table.Add(name, solutionSoFar(0, step.P), step.Product, verdict)
	case step.P == nil && step.W == nil:
		s.table.Add(name, nil, nil, "it is zero, so no product with it is positive")
	case step.P == nil:
		s.table.Add(name, nil, nil, render.Phrase{"start from ", solutionSoFar(step.Depth, step.W)})
	case step.Product.Sign() >= 0:
		s.table.Add(name, solutionSoFar(step.Depth, step.P), step.Product, render.Phrase{"not negative: keep ", p})
	case step.W != nil:
		s.table.Add(name, nil, nil, render.Phrase{"move ", primed("p", step.Depth+1, ""), " along ", p, " until the product is 0: ", solutionSoFar(step.Depth, step.W)})
	}
	if step.Depth == 0 && step.Index == len(s.names)-1 && step.W != nil {
		s.table.Note("So ", render.Formula{"w = ", rationalTuple(step.W)}, ".")
	}
}

func (s *systemSteps) separated(step diophantine.Separated) {
	switch {
	case s.kernel == nil:
		s.open("no kernel", "Farkas's algorithm: the equations have no rational solution but zero")
	case step.X != nil && step.Unknown-min(step.Lead, 0)+1 == s.names[len(s.names)-1]:
		s.table.Note("Its products with the columns, made primitive, are the solution ", step.X, ". explain(farkas(vectors)) shows the projections too.")
	}
}

// mostGenerators is the number up to which all generators of II-C.5 are listed.
const mostGenerators = 16

func (s *systemSteps) combined(step diophantine.Combined) {
	t := s.open("", render.Phrase{"II-C.5: generators s of the natural x with A·x a multiple of b, which is ",
		render.Formula{"m = ", render.Math{Text: "μ", LaTeX: `\mu`}, times, "s"}, " for ", render.Formula{render.Math{Text: "μ", LaTeX: `\mu`}, " = ", rationalTuple(step.Mu)}},
		"generator", "s", "m", "times taken, y")
	var listed []*big.Rat
	for j, x := range step.Generators {
		var taken any
		if step.Coefficients != nil {
			taken = step.Coefficients[j]
		}
		isNew := !slices.ContainsFunc(listed, func(m *big.Rat) bool { return m.Cmp(step.Multiples[j]) == 0 })
		if len(step.Generators) <= mostGenerators || isNew && len(listed) < mostGenerators || taken != nil && step.Coefficients[j].Sign() > 0 {
			listed = append(listed, step.Multiples[j])
			t.Add(render.Indexed("s", j+1), x, step.Multiples[j], taken)
		}
	}
	if len(step.Equations) > 0 {
		t.Note("They generate the natural solutions of ", render.Formula{"C", times, "x = 0"}, " for ", render.Formula{"C = ", step.Equations}, ".")
	}
	if len(listed) < len(step.Generators) {
		t.Note("There are ", len(step.Generators), " generators. Shown are those taken, and the first with each of some values of m.")
	}
	if step.Coefficients == nil {
		t.Note("No natural combination of the m is 1.")
	} else {
		t.Note("The m, taken so many times, add up to 1.")
	}
}

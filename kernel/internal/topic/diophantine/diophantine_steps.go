package diophantine

import (
	"cmp"
	"context"
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// systemSteps turns the steps of the Diophantine algorithms into tables.
type systemSteps struct {
	*builtin.Call
	system diophantine.System
	method diophantine.Method
	table  *builtin.StepTable
	kind   string         // of the steps in that table
	kernel lattice.Matrix // whose columns Farkas's algorithm was given
	names  []int          // the number of each of those vectors
	kept   render.Phrase  // how the answer is read from an enlarged system
}

// ContiTraversoSteps returns the trace that shows the steps of that method for A·x = b.
func ContiTraversoSteps(c *builtin.Call, a lattice.Matrix) func(diophantine.Step) {
	return (&systemSteps{Call: c, system: diophantine.System{A: a}, method: diophantine.ContiTraverso}).show
}

func explainMinimalSolutions(c *builtin.Call, solve func(context.Context, diophantine.System, diophantine.Options) ([]lattice.Vector, error),
	system diophantine.System, method diophantine.Method,
) ([]lattice.Vector, error) {
	s := &systemSteps{Call: c, system: system, method: cmp.Or(method, diophantine.ContejeanDevie)}
	solutions, err := solve(c, system, diophantine.Options{Method: s.method, Trace: s.show})
	if err != nil || s.table == nil {
		return solutions, err
	}
	reason := map[diophantine.Method]string{
		diophantine.ContejeanDevie: "No vector is left to raise",
		diophantine.Exhaustive:     "The bound is reached",
		diophantine.OneEquation:    "No row is left",
	}[s.method]
	s.table.Note(cmp.Or(reason, "No slice is left"), ". The answer is the minimal solutions found", s.kept, ": ", len(solutions), " in all.")
	return solutions, nil
}

// withOrder lets an order alone choose the method that the thesis shows it with.
func withOrder(method diophantine.Method, order *poly.Order) diophantine.Options {
	if order == nil {
		return diophantine.Options{Method: method}
	}
	return diophantine.Options{Method: cmp.Or(method, diophantine.SemigroupIdeal), Order: *order}
}

func explainNaturalSolution(c *builtin.Call, a lattice.Matrix, b, mod lattice.Vector, method diophantine.Method, order *poly.Order, r relations, within bounds) (lattice.Vector, error) {
	if err := explainable(r, within, method); err != nil {
		return nil, err
	}
	chosen := withOrder(method, order)
	method = chosen.Method
	s := &systemSteps{Call: c, system: diophantine.System{A: a, B: b, Mod: mod}, method: cmp.Or(method, diophantine.SemigroupIdeal)}
	x, err := diophantine.NaturalSolution(c, s.system, diophantine.Options{Method: s.method, Order: chosen.Order, Trace: s.show})
	switch {
	case err != nil:
		return nil, err
	case x == nil && b.IsZero():
		s.table.Note("So zero is the only solution.")
	case x == nil:
		s.table.Note("So there is no solution.")
	default:
		s.table.Note("So ", x, " is a solution.")
	}
	if method != "" || x == nil {
		return x, nil
	}
	other, err := diophantine.NaturalSolution(c, s.system, diophantine.Options{})
	if err == nil && !other.Equal(x) {
		s.table.Note("The default search, which has no steps to show, finds ", other, ".")
	}
	return other, err
}

// open starts a table, unless the last step was of the same kind.
func (s *systemSteps) open(kind string, title any, header ...any) *builtin.StepTable {
	if kind == "" || kind != s.kind {
		s.kind, s.table = kind, s.Steps(title, header...)
	}
	return s.table
}

func (s *systemSteps) show(step diophantine.Step) {
	switch step := step.(type) {
	case diophantine.Enlarged:
		s.enlarged(step)
	case diophantine.Bounded:
		t := s.open("", "Bounds on the sum of the coordinates of a minimal solution", "bound", "value", "reason")
		t.Add("II-B.2", step.Bounds.Minors, "(m + 1)(r − m) times the largest minor, for rank m and r unknowns")
		t.Add("II-B.3", step.Bounds.Power, "1 plus the largest norm of a row, to the power m")
		t.Add("II-B.4", step.Bounds.Product, "the product over the rows of 1 plus the norm")
	case diophantine.Examined:
		s.examined(step)
	case diophantine.Substituted:
		s.open("rows", "One equation at a time, in the coefficients c of the generators so far",
			"row", "equation", "its minimal solutions", "minimal among the vectors that they give").
			Add(step.Row+1, render.Formula{linearForm("c", step.Equation), " = 0"}, step.Solutions, step.Generators)
	case diophantine.Sliced:
		s.sliced(step)
	case diophantine.Spanned, diophantine.Posed, diophantine.Tested, diophantine.Projected, diophantine.Refuted, diophantine.Separated, diophantine.Combined:
		s.farkas(step)
	case diophantine.Generated:
		s.generated(step)
	case diophantine.Reduced:
		verdict := "which still holds an auxiliary variable."
		if step.Solves {
			verdict = "which is free of the auxiliary variables."
		}
		s.table.Note("The monomial of b is ", PowerProduct(step.Variables, step.Monomial), ". Its normal form is ",
			PowerProduct(step.Variables, step.NormalForm), ", ", verdict)
	}
}

func (s *systemSteps) enlarged(step diophantine.Enlarged) {
	t := s.open("", "New unknowns", "unknown", "column", "reason")
	for j := step.Unknowns; j < step.A.Width(); j++ {
		reason := "the quotient by a modulus, which turns a congruence into an equation"
		if step.Homogenized && j == step.Unknowns {
			reason = "it takes in the right-hand side, and must be 1"
		}
		t.Add(render.Indexed("x", j+1), step.A.Column(j), reason)
	}
	if step.Homogenized {
		s.kept = render.Phrase{" that have ", render.Formula{render.Indexed("x", step.Unknowns+1), " = 1"}}
	}
	s.kept = append(s.kept, ", without the new unknowns")
	t.Note("From here on the matrix is ", step.A, ".")
}

func (s *systemSteps) examined(step diophantine.Examined) {
	verdict := any("a minimal solution")
	switch {
	case s.kind == "vectors" && s.table.Full():
		s.table.Add()
		return
	case step.Above != nil:
		verdict = render.Phrase{"dropped: it is above the solution ", step.Above}
	case step.Image.IsZero():
	case len(step.Raised) == 0:
		verdict = "dropped: no column turns the image back"
	default:
		raised := render.Formula{}
		for _, j := range step.Raised {
			raised = append(raised, ", ", render.Indexed("x", j+1))
		}
		verdict = render.Phrase{"raise ", raised[1:]}
	}
	if s.method == diophantine.Exhaustive {
		s.open("vectors", "Every solution under the least bound, by the sum of its coordinates", "x", "so").Add(step.X, verdict)
		return
	}
	title := "Contejean–Devie: raise each unknown whose column has a negative product with the image"
	if len(step.Image) == 1 {
		title = "Clausen–Fortenbacher: raise each unknown whose coefficient is opposite in sign to the image"
	}
	s.open("vectors", title, "x", "image", "so").Add(step.X, step.Image, verdict)
}

func (s *systemSteps) sliced(step diophantine.Sliced) {
	t := s.open("slices", "Dickson's recursion: a minimal solution other than s has some coordinate below that of s", "slice", "a solution s", "so")
	if t.Full() {
		t.Add()
		return
	}
	slice, below := render.Phrase{}, render.Formula{}
	if step.Depth > 0 {
		slice = append(slice, fmt.Sprintf("auxiliary system at depth %d: ", step.Depth))
	}
	for k, j := range step.Unknowns {
		slice = append(slice, render.Formula{render.Indexed("x", j+1), " = ", step.Values[k]}, ", ")
	}
	for j, c := range step.Floor {
		if c.Sign() > 0 && !slices.Contains(step.Unknowns, j) {
			slice = append(slice, render.Formula{render.Indexed("x", j+1), render.Math{Text: " >= ", LaTeX: ` \geq `}, c}, ", ")
		}
	}
	if len(step.Unknowns) == 0 {
		slice = append(slice, "all", nil)
	}
	for j, c := range step.Solution {
		if c.Sign() > 0 && !slices.Contains(step.Unknowns, j) && (step.Floor == nil || c.Cmp(step.Floor[j]) > 0) {
			below = append(below, ", ", render.Indexed("x", j+1), " < ", c)
		}
	}
	switch slice = slice[:len(slice)-1]; {
	case step.Above != nil:
		t.Add(slice, nil, render.Phrase{"passed over: all of it is above ", step.Above})
	case step.Solution == nil && s.system.B == nil && step.Values.IsZero() && step.Floor.IsZero():
		t.Add(slice, nil, "no solution but zero")
	case step.Solution == nil:
		t.Add(slice, nil, "no solution")
	case len(below) == 0 || len(step.Unknowns) == len(step.Solution)-1:
		t.Add(slice, step.Solution, "the least solution of this slice")
	default:
		t.Add(slice, step.Solution, render.Phrase{"go on to the slices with ", below[1:]})
	}
}

func (s *systemSteps) generated(step diophantine.Generated) {
	homogeneous := len(step.Variables) == s.system.A.Width()
	last := PowerProduct(step.Variables[len(step.Variables)-1:], lattice.NewVector(1))
	var title, wanted any
	switch {
	case s.method == diophantine.ContiTraverso && step.Groebner:
		title, wanted = "Its Gröbner basis, in an order that eliminates the auxiliary variables", "a monomial in z minus 1"
	case s.method == diophantine.ContiTraverso:
		title = "Conti–Traverso: the ideal in which each z is the monomial of its column, in an auxiliary y for each row"
	case homogeneous:
		title, wanted = "Generators of the ideal of the semigroup of the columns", "a monomial minus 1"
	case step.Groebner:
		s.table.Note("A monomial minus 1 is among them, so the semigroup is not Nakayama and a Gröbner basis is needed.")
		title, wanted = render.Phrase{"Its Gröbner basis, in an order that eliminates ", last}, render.Phrase{last, " minus a monomial in the others"}
	default:
		title = render.Phrase{"Generators of the ideal of the semigroup of the columns and b, whose variable is ", last}
		wanted = render.Phrase{last, " minus a monomial in the others"}
	}
	t := s.open("", title, "binomial", "remark")
	for i, b := range step.Binomials {
		var remark any
		if i == step.Witness {
			remark = wanted
		}
		t.Add(PowerDifference(step.Variables, b), remark)
	}
	const inSight = 20 // a later row may be folded away
	switch {
	case step.Witness >= inSight:
		t.Note("Among them is ", wanted, ": ", PowerDifference(step.Variables, step.Binomials[step.Witness]), ".")
	case step.Decides && len(step.Binomials) == 0:
		t.Note("The ideal is zero.")
	case step.Decides && step.Witness < 0:
		t.Note("None of them is, up to sign, ", wanted, ".")
	}
}

// linearForm writes Σ coefficient·letter_j.
func linearForm(letter string, coefficients lattice.Vector) (f render.Formula) {
	for j, c := range coefficients {
		if c.Sign() == 0 {
			continue
		}
		size, negative := strings.CutPrefix(c.String(), "-")
		switch {
		case len(f) == 0 && negative:
			f = append(f, "-")
		case negative:
			f = append(f, " - ")
		case len(f) > 0:
			f = append(f, " + ")
		}
		if size != "1" {
			f = append(f, render.Math{Text: size + "*", LaTeX: size + " "})
		}
		f = append(f, render.Indexed(letter, j+1))
	}
	if len(f) == 0 {
		return render.Formula{"0"}
	}
	return f
}

// PowerProduct writes a monomial whose exponents may be too large for a ring.
func PowerProduct(names []string, exponents lattice.Vector) render.Math {
	var text, latex []string
	for j, e := range exponents {
		if e.BitLen() == 1 {
			text, latex = append(text, names[j]), append(latex, render.VariableLaTeX(names[j]))
		} else if e.Sign() > 0 {
			text, latex = append(text, names[j]+"^"+e.String()), append(latex, render.VariableLaTeX(names[j])+"^{"+e.String()+"}")
		}
	}
	return render.Math{Text: cmp.Or(strings.Join(text, "*"), "1"), LaTeX: cmp.Or(strings.Join(latex, " "), "1")}
}

// PowerDifference writes a binomial as [PowerProduct] does a monomial.
func PowerDifference(names []string, b diophantine.Binomial) render.Formula {
	return render.Formula{PowerProduct(names, b.Head), " - ", PowerProduct(names, b.Tail)}
}

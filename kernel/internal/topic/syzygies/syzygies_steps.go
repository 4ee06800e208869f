package syzygies

import (
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func explainCheckSet(c *builtin.Call, s syzygySemigroup, i int) (interp.Value, error) {
	steps := &syzygySteps{Call: c, semigroup: s}
	degrees, err := resolution.CheckSetWith(c, s.Semigroup, i, resolution.Options{Trace: steps.add})
	if err == nil {
		steps.conclude("The check set of ", freeModule(i), " has ", interp.Count(len(degrees), "degree"), ".")
	}
	return s.degrees(c, degrees, err)
}

func explainBettiDegrees(c *builtin.Call, s syzygySemigroup, i int, _ string, k field.Field) (interp.Value, error) {
	steps := &syzygySteps{Call: c, semigroup: s}
	degrees, err := resolution.BettiDegrees(c, s.Semigroup, i, resolution.Options{Field: k, Method: resolution.Simplicial, Trace: steps.add})
	if err == nil {
		steps.conclude(freeModule(i), " has ", interp.Count(len(degrees), "generator"), ".")
	}
	return s.degrees(c, degrees, err)
}

func explainResolution(c *builtin.Call, s syzygySemigroup, method string, k field.Field) (render.Resolution, error) {
	steps := &syzygySteps{Call: c, semigroup: s}
	f, err := s.resolve(c, resolution.Options{Field: k, Method: resolution.Simplicial, Trace: steps.add})
	if err == nil {
		steps.conclude("No degree gives ", freeModule(len(f.Betti().Ranks())), " a generator, so the resolution ends.")
		if method == "schreyer" {
			steps.conclude("These are the steps of the simplicial method; Schreyer's has none to show, and gives the same resolution up to a change of bases.")
		}
	}
	return f, err
}

func freeModule(i int) render.Math {
	symbol := render.Indexed("F", i)
	symbol.Text = "F_" + symbol.Text[1:]
	return symbol
}

func complexOfDegree() render.Math { return render.Math{Text: "Δ_m", LaTeX: `\Delta_m`} }

// syzygySteps opens a table for each stage of the simplicial method at each level.
type syzygySteps struct {
	*builtin.Call
	semigroup syzygySemigroup
	table     *builtin.StepTable
	stage     string
	level     int
	built     int  // the generators of this level so far
	underWay  bool // whether the next of them has a row yet
}

func (s *syzygySteps) enter(stage string, level int, title render.Phrase, header ...any) {
	if stage != s.stage || level != s.level {
		s.stage, s.level, s.built = stage, level, 0
		s.table = s.Steps(title, header...)
	}
}

func (s *syzygySteps) conclude(parts ...any) {
	if s.table == nil {
		s.table = s.Steps("There is no complex to look at.")
	}
	s.table.Note(parts...)
}

func (s *syzygySteps) add(step resolution.Step) {
	switch step := step.(type) {
	case resolution.PolygonStep:
		s.polygon(step)
	case resolution.TriangulationStep:
		s.triangulation(step)
	case resolution.HomologyStep:
		s.homology(step)
	case resolution.LiftStep:
		s.lift(step)
	}
}

func (s *syzygySteps) degrees(list []lattice.Vector) any {
	var formula render.Formula
	for j, m := range list {
		if j > 0 {
			formula = append(formula, ", ")
		}
		formula = append(formula, s.semigroup.degree(m))
	}
	if formula == nil {
		return nil
	}
	return formula
}

func simplices(faces []simplicial.Face) []render.Simplex {
	list := make([]render.Simplex, len(faces))
	for j, face := range faces {
		list[j] = render.Simplex(face)
	}
	return list
}

func (s *syzygySteps) polygon(step resolution.PolygonStep) {
	header := []any{"polygon", "minimal solutions", "their S-minimal degrees", "so"}
	row := []any{faceTuple(step.Polygon), step.Solutions}
	if step.BySides {
		header, row = []any{"polygon", "S-minimal degrees in which its sides are faces", "so"}, row[:1]
	}
	s.enter("check", 2, render.Phrase{"The check set of ", freeModule(2), ", from holes (IV-A.8)"}, header...)
	var verdict any = render.Phrase{"check ", s.degrees(step.Holes), ": the polygon is a hole there"}
	switch {
	case len(step.Minimal) == 0:
		verdict = "it is never a hole"
	case len(step.Holes) > 0:
	case len(step.Polygon) == 3:
		verdict = "nothing: the triangle is filled there"
	default:
		verdict = "nothing: it has a diagonal there"
	}
	s.table.Add(append(row, s.degrees(step.Minimal), verdict)...)
}

func (s *syzygySteps) triangulation(step resolution.TriangulationStep) {
	s.enter("check", step.Level, render.Phrase{"The check set of ", freeModule(step.Level), ", from ", step.Level - 1, "-triangulations (V-A.9)"},
		"degree m", "faces for which m is S-minimal", "so")
	verdict := render.Phrase{"drop m: their union ", render.Simplex(step.Vertices), " is a face"}
	if step.Kept {
		verdict = render.Phrase{"check m: their union ", render.Simplex(step.Vertices), " is no face"}
	}
	s.table.Add(s.semigroup.degree(step.Degree), simplices(step.Faces), verdict)
}

func (s *syzygySteps) homology(step resolution.HomologyStep) {
	s.enter("homology", step.Level, render.Phrase{"The reduced homology of ", complexOfDegree(), " in dimension ", step.Level - 1, " (III-A.4)"},
		"degree m", "facets", "cycles that do not bound", "so")
	var cycles any
	verdict := render.Phrase{"every cycle bounds: no generator"}
	if len(step.Cycles) > 0 {
		cycles, verdict = step.Cycles, render.Phrase{interp.Count(len(step.Cycles), "generator") + " of ", freeModule(step.Level)}
	}
	if n := len(step.Complex.Components()); step.Level == 1 && n > 1 {
		verdict = append(render.Phrase{n, " components: "}, verdict...)
	} else if step.Level == 1 {
		verdict = render.Phrase{"connected: no generator"}
	}
	s.table.Add(s.semigroup.degree(step.Degree), simplices(step.Complex.Facets()), cycles, verdict)
}

func (s *syzygySteps) lift(step resolution.LiftStep) {
	if step.Level == 1 {
		s.enter("lift", 1, render.Phrase{"Minimal generators of the ideal: monomials from two components of ", complexOfDegree(), " (III-B)"},
			"degree m", "cycle", "binomial", "so")
		s.built++
		s.table.Add(s.semigroup.degree(step.Degree), step.Cycle, moduleElement(step.Boundary, 0), s.generatorOf(1))
		return
	}
	s.enter("lift", step.Level, render.Phrase{"Syzygies from cycles, for ", freeModule(step.Level), " (III-C)"},
		"degree m", "cycle", "face", "boundary at the face", "so")
	row := []any{nil, nil}
	if !s.underWay {
		row = []any{s.semigroup.degree(step.Degree), step.Cycle}
		s.built++
	}
	s.underWay = len(step.Face) > 0
	level := step.Level - 1 - len(step.Face)
	verdict := s.generatorOf(step.Level)
	if s.underWay {
		verdict = render.Phrase{"it is the image of ", moduleElement(step.Preimage, level+1), " in ", freeModule(level + 1)}
	}
	s.table.Add(append(row, render.Simplex(step.Face), moduleElement(step.Boundary, level), verdict)...)
}

func (s *syzygySteps) generatorOf(level int) render.Phrase {
	return render.Phrase{"let it be the image of ", render.Indexed("e", s.built), " in ", freeModule(level)}
}

// moduleElement writes an element of F_level in the basis e1, e2, ….
func moduleElement(column []resolution.Entry, level int) any {
	if len(column) == 0 {
		return 0
	}
	if level == 0 {
		return column[0].Poly
	}
	var sum render.Formula
	times := render.Math{Text: "*", LaTeX: `\,`}
	for j, e := range column {
		f, sign := e.Poly, " + "
		if f.Ring().Field().Lift(f.LeadingCoefficient()).Sign() < 0 {
			f, sign = f.Neg(), " - "
		}
		if j == 0 {
			sign = strings.Trim(sign, " +")
		}
		switch sum = append(sum, sign); {
		case f.Len() > 1:
			sum = append(sum, "(", f, ")", times)
		case !f.Equal(f.Ring().One()):
			sum = append(sum, f, times)
		}
		sum = append(sum, render.Indexed("e", e.Row+1))
	}
	return sum
}

package syzygies

import (
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	affinetopic "github.com/gbkernel/gbkernel/kernel/internal/topic/affine"
)

// A shape is a polygon or a triangulation.
type shape struct {
	polygon []int
	faces   []simplicial.Face
}

func (σ shape) system(c *builtin.Call, s syzygySemigroup) (*resolution.CheckSystem, error) {
	if σ.faces != nil {
		return resolution.TriangulationSystem(c, s.Semigroup, σ.faces)
	}
	return resolution.PolygonSystem(c, s.Semigroup, σ.polygon)
}

func toShape(c *builtin.Call, v interp.Value) (σ shape, err error) {
	list, ok := v.(interp.Sequence)
	if !ok || list.Len() == 0 {
		return σ, builtin.ErrKind
	}
	if _, nested := list.At(0).(interp.Sequence); nested {
		σ.faces, err = builtin.As[[]simplicial.Face](c, v)
	} else {
		σ.polygon, err = builtin.As[[]int](c, v)
	}
	return σ, err
}

func declareCheckSystems() {
	builtin.Accept("a polygon or a list of faces", toShape)
	topic.Declare(builtin.Form{
		Call: `check_system(S, shape)`,
		Help: `The matrix A and the vector e of the system A·α = 0, α ≥ e, which says that some faces lie in one complex Δ_m. ` +
			`The shape is a polygon σ, as its vertices in cyclic order (Vigneron IV-A), or a triangulation τ, as a list of faces (V-A). ` +
			`With torsion, the rows are congruences where the coordinates of S are.`,
		Example: "check_system(<5, 8, 9>, (1, 2, 3))", Shows: "([[5, 8, -8, -9, 0, 0], [0, 0, 8, 9, -5, -9]], (1, 1, 1, 1, 1, 1))",
		Run: func(c *builtin.Call, s syzygySemigroup, σ shape) (lattice.Matrix, lattice.Vector, error) {
			system, err := σ.system(c, s)
			if err != nil {
				return nil, nil, err
			}
			return system.Shifted().A, system.Floor(), nil
		},
	}, builtin.Form{
		Call:    `check_solutions(S, shape)`,
		Help:    `HR, the minimal solutions α of check_system(S, shape).`,
		Example: "check_solutions(<5, 8, 9>, (1, 2, 3))[0]", Shows: "(1, 6, 1, 5, 7, 2)",
		Run: func(c *builtin.Call, s syzygySemigroup, σ shape) ([]lattice.Vector, error) {
			system, err := σ.system(c, s)
			if err != nil {
				return nil, err
			}
			return system.Solutions(c)
		},
	}, builtin.Form{
		Call:    `check_degrees(S, shape)`,
		Help:    `C, the S-minimal degrees of check_solutions(S, shape). check_set gathers those in which σ is a hole, or the union of τ is no face.`,
		Example: "check_degrees(<5, 8, 9>, [(1,), (3,)])", Shows: "[14, 18, 25]",
		Run: func(c *builtin.Call, s syzygySemigroup, σ shape) (interp.Value, error) {
			system, err := σ.system(c, s)
			if err != nil {
				return nil, err
			}
			degrees, err := system.Degrees(c, nil)
			return s.degrees(c, degrees, err)
		},
		Explain: explainCheckDegrees,
	}, builtin.Form{
		Call: `isolation_vertices(S, A, B)`,
		Help: `HE(A, B), for sets A ⊆ B of numbers of generators (Vigneron III-B.2): the least positive coefficients on A whose sum can be written ` +
			`without A, and with a generator outside B.`,
		Example: "isolation_vertices(<5, 8, 9>, [1, 2], [1, 2])", Shows: "[(1, 5), (2, 1)]",
		Run: func(c *builtin.Call, s syzygySemigroup, a, b []int) ([]lattice.Vector, error) {
			return resolution.IsolationVertices(c, s.Semigroup, a, b)
		},
	}, builtin.Form{
		Call: `isolated_sets(S, m, B)`,
		Help: `The subsets of B that are m-isolated from the generators outside B (Vigneron III-B.3). ` +
			`B is a component of a disconnected Δ_m exactly when such sets, linked by common elements, cover it (III-B.5).`,
		Example: "isolated_sets(<5, 8, 9>, 18, [1, 2])", Shows: "[(1, 2)]",
		Run: func(c *builtin.Call, s syzygySemigroup, m affinetopic.Element, b []int) ([]interp.Value, error) {
			sets, err := resolution.IsolatedSets(c, s.Semigroup, lattice.Vector(m), b, nil)
			return faceTuples(sets), err
		},
		Explain: explainIsolatedSets,
	})
}

func explainCheckDegrees(c *builtin.Call, s syzygySemigroup, σ shape) (interp.Value, error) {
	system, err := σ.system(c, s)
	if err != nil {
		return nil, err
	}
	name, latex, kept, dropped := "σ", `\sigma`, "σ is a hole of its complex", "σ is no hole of its complex"
	title := render.Phrase{"The system of the polygon σ = ", faceTuple(σ.polygon), " (IV-A)"}
	if σ.faces != nil {
		name, latex, kept, dropped = "τ", `\tau`, "the union of τ is no face", "the union of τ is a face"
		title = render.Phrase{"The system of the triangulation τ = ", simplices(σ.faces), " (V-A)"}
	}
	symbol := func(letters string) render.Math {
		return render.Math{Text: letters + "_" + name, LaTeX: `\mathit{` + letters + `}_` + latex}
	}
	shifted := system.Shifted()
	objects := c.Steps(title, "object", "value", "meaning")
	objects.Add(symbol("A"), shifted.A, "each block of α has the degree of the next")
	objects.Add(symbol("e"), system.Floor(), "each block uses the vertices of its face")
	objects.Add(render.Formula{"-", symbol("A"), " ", symbol("e")}, shifted.B, "the right-hand side for α − e")
	solutions := c.Steps(render.Phrase{symbol("HR"), ": the minimal solutions, and their degrees"}, "α − e", "α", "degree m", "so")
	degrees, err := system.Degrees(c, func(step resolution.Checked) {
		var verdict any
		if step.Minimal {
			verdict = "S-minimal; " + map[bool]string{true: kept, false: dropped}[step.Kept]
		}
		solutions.Add(step.Solution.Sub(system.Floor()), step.Solution, s.degree(step.Degree), verdict)
	})
	if err == nil {
		solutions.Note(symbol("C"), " holds the S-minimal degrees, of which there are ", len(degrees), ".")
	}
	return s.degrees(c, degrees, err)
}

func explainIsolatedSets(c *builtin.Call, s syzygySemigroup, m affinetopic.Element, b []int) ([]interp.Value, error) {
	if _, err := s.Reduce(lattice.Vector(m)); err != nil {
		return nil, err
	}
	t := c.Steps(render.Phrase{"The subsets A of B = ", render.Simplex(b), " that are m-isolated, for m = ", s.degree(lattice.Vector(m)), " (III-B.3)"},
		"A", "HE(A, B)", "vertex of degree m", "so")
	sets, err := resolution.IsolatedSets(c, s.Semigroup, lattice.Vector(m), b, func(step resolution.IsolationStep) {
		switch {
		case step.Gamma == nil:
			t.Add(render.Simplex(step.A), step.Vertices, nil, "not isolated")
		case step.Smaller != nil:
			t.Add(render.Simplex(step.A), step.Vertices, step.Gamma, render.Phrase{"not isolated: it lies above a vertex of ", render.Simplex(step.Smaller)})
		default:
			t.Add(render.Simplex(step.A), step.Vertices, step.Gamma, "isolated")
		}
	})
	if err != nil {
		return nil, err
	}
	if len(t.Rows) == 0 {
		t.Note("None is: that needs m to be a sum of the generators outside B, and A not to be empty.")
	}
	linked, err := simplicial.New(c, sets)
	if err != nil {
		return nil, err
	}
	if parts := linked.Components(); len(parts) == 1 && len(parts[0]) == len(b) {
		t.Note("The isolated sets are linked and cover B, so ", complexOfDegree(), " is disconnected, with B as a component (III-B.5).")
	} else {
		t.Note("No linked isolated sets cover B, so B is no component of a disconnected ", complexOfDegree(), " (III-B.5).")
	}
	return faceTuples(sets), nil
}

package resolution

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
)

// A Step of the [Simplicial] method is a [PolygonStep], a [TriangulationStep], a
// [HomologyStep], a [LiftStep] or a [HeightStep].
type Step interface{ step() }

// A PolygonStep solves the system of one polygon σ, for the check set of F_2.
type PolygonStep struct {
	Polygon   []int            // the vertices of σ, in cyclic order
	BySides   bool             // whether it was solved a side at a time, with every generator allowed
	Solutions int              // if not, how many minimal solutions it has
	Minimal   []lattice.Vector // the S-minimal degrees of its solutions
	Holes     []lattice.Vector // those m among them for which σ is a hole of Δ_m
}

// A TriangulationStep finds a degree that is S-minimal among those whose complex
// holds the given faces, for the check set of F_Level.
type TriangulationStep struct {
	Level    int
	Degree   lattice.Vector
	Faces    []simplicial.Face // τ, all faces with Level vertices
	Vertices simplicial.Face   // F, their union
	Kept     bool              // whether F is no face, so that the degree is to be checked
}

// A HomologyStep checks one degree m. Each cycle gives F_Level a generator there.
type HomologyStep struct {
	Level   int
	Degree  lattice.Vector
	Complex *simplicial.Complex // Δ_m
	Cycles  []simplicial.Chain  // a basis of its homology in dimension Level - 1
}

// A LiftStep is one move from a cycle to its syzygy, a generator of F_Level. At a
// face with j vertices, Boundary is the element b of F_(Level-1-j), and Preimage
// an element a that maps to it. At the empty face, Boundary is the syzygy.
type LiftStep struct {
	Level    int
	Degree   lattice.Vector
	Cycle    simplicial.Chain
	Face     simplicial.Face
	Boundary []Entry
	Preimage []Entry
}

// A HeightStep gives the degrees of the generators of F_Level, for the regularity (V-C.2).
type HeightStep struct {
	Level   int
	Degrees []lattice.Vector
	Largest *big.Int // of their total degrees
}

func (HeightStep) step()        {}
func (PolygonStep) step()       {}
func (TriangulationStep) step() {}
func (HomologyStep) step()      {}
func (LiftStep) step()          {}

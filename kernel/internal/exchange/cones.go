package exchange

import (
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	dialects["normaliz"] = dialect{title: "Normaliz", takes: "a cone, a polytope, a linear system or a semigroup", define: (*Exporter).Refuse}
	Register(defineCone)
	Register(definePolyhedron)
	Register(defineSystem)
	Register(func(e *Exporter, s polyhedra.Series) string {
		degrees := lattice.Vector{}
		for _, d := range s.Denominator() {
			degrees = append(degrees, big.NewInt(int64(d)))
		}
		return e.padded(s, "The first row is the numerator, from the constant up. The denominator has 1 - t^d for each d > 0 in the second.", texts(s.Numerator()), texts(degrees))
	})
	Register(func(e *Exporter, q polyhedra.QuasiPolynomial) string {
		var rows [][]string
		for _, f := range q.Constituents() {
			rows = append(rows, ratTexts(f))
		}
		if e.roundsFractions || e.system == "4ti2" {
			return e.Fail(fmt.Errorf("%s has no matrix of fractions outside a ring; export constituents(q) instead", e.title))
		}
		return e.padded(q, "Each row has the coefficients for one residue, from the constant up.", rows...)
	})
}

// Integral multiplies some fractions by their least common denominator.
func Integral(fractions []*big.Rat) lattice.Vector {
	common := big.NewInt(1)
	for _, x := range fractions {
		if !x.IsInt() {
			common.Mul(common, new(big.Rat).SetFrac(common, x.Denom()).Denom())
		}
	}
	v := make(lattice.Vector, len(fractions))
	for i, x := range fractions {
		v[i] = new(big.Int).Quo(common, x.Denom())
		v[i].Mul(v[i], x.Num())
	}
	return v
}

func ratTexts(fractions []*big.Rat) (list []string) {
	for _, x := range fractions {
		list = append(list, x.RatString())
	}
	return list
}

// padded writes rows as a matrix, with zeros after the short ones.
func (e *Exporter) padded(v interp.Value, comment string, rows ...[]string) string {
	if e.matrix == nil {
		return e.Refuse(v)
	}
	width := 1
	for _, r := range rows {
		width = max(width, len(r))
	}
	for i, r := range rows {
		rows[i] = append(r, slices.Repeat([]string{"0"}, width-len(r))...)
	}
	return e.Comment(comment) + e.matrix(rows, false)
}

func (e *Exporter) generatorsOf(c *polyhedra.Cone) (rays, lines []lattice.Vector) {
	rays, err := c.Rays(e.ctx)
	e.Fail(err)
	lines, err = c.Lineality(e.ctx)
	e.Fail(err)
	if c.Lattice() != nil && e.system != "normaliz" {
		e.Fail(errors.New(`only Normaliz keeps the lattice of a cone or a polytope; export it to "normaliz"`))
	}
	return rays, lines
}

// withOpposites writes each line as two rays, and the origin as one.
func withOpposites(n int, rays, lines []lattice.Vector) [][]string {
	for _, l := range lines {
		rays = append(rays, l, l.Neg())
	}
	if len(rays) == 0 {
		rays = append(rays, lattice.Zero(n))
	}
	return vectorTexts(rays)
}

func normalizItem(keyword string, vectors []lattice.Vector) string {
	text := fmt.Sprintf("\n%s %d", keyword, len(vectors))
	for _, r := range vectorTexts(vectors) {
		text += "\n" + strings.Join(r, " ")
	}
	return text
}

func normalizCone(c *polyhedra.Cone, rays, lines []lattice.Vector) string {
	text := fmt.Sprint("amb_space ", c.AmbientDimension()) + normalizItem("cone", rays)
	if len(lines) > 0 {
		text += normalizItem("subspace", lines)
	}
	if group := c.Lattice(); group != nil {
		text += normalizItem("lattice", group)
	}
	return text
}

func defineCone(e *Exporter, c *polyhedra.Cone) string {
	rays, lines := e.generatorsOf(c)
	rows := withOpposites(c.AmbientDimension(), rays, lines)
	switch e.system {
	case "normaliz":
		if grading := c.Grading(); grading != nil {
			return normalizCone(c, rays, lines) + "\ngrading\n" + strings.Join(texts(grading), " ")
		}
		return normalizCone(c, rays, lines)
	case "macaulay2":
		return "needsPackage \"Polyhedra\";\nC = coneFromVData transpose matrix " + nested(rows, "{", "}") + ";"
	case "sage":
		return "C = Cone(" + nested(rows, "[", "]") + ")"
	}
	return e.padded(c, "The rows generate the cone.", rows...)
}

func definePolyhedron(e *Exporter, p *polyhedra.Polyhedron) string {
	n := p.AmbientDimension()
	rays, lines := e.generatorsOf(p.Cone())
	vertices, err := p.Vertices(e.ctx)
	e.Fail(err)
	var points [][]string
	for _, v := range vertices {
		points = append(points, ratTexts(v))
	}
	var directions []lattice.Vector
	for _, r := range rays {
		if r[n].Sign() == 0 {
			directions = append(directions, r[:n])
		}
	}
	for _, l := range lines {
		directions = append(directions, l[:n], l[:n].Neg())
	}
	switch {
	case e.system == "normaliz":
		return normalizPolyhedron(e, p, rays, lines)
	case e.system == "macaulay2" && len(points) == 0:
		return fmt.Sprintf("needsPackage \"Polyhedra\";\nP = emptyPolyhedron %d;", n)
	case e.system == "macaulay2":
		return fmt.Sprintf("needsPackage \"Polyhedra\";\nP = convexHull(transpose matrix %s,\n  transpose matrix %s);", nested(points, "{", "}"), nested(withOpposites(n, directions, nil), "{", "}"))
	case e.system == "sage" && len(points) == 0:
		return fmt.Sprintf("P = Polyhedron(ambient_dim=%d)", n)
	case e.system == "sage":
		return fmt.Sprintf("P = Polyhedron(vertices=%s,\n  rays=%s)", nested(points, "[", "]"), nested(vectorTexts(directions), "[", "]"))
	}
	return e.padded(p, "The rows generate the cone over the polytope, whose height is the last coordinate.", withOpposites(n+1, rays, lines)...)
}

// normalizPolyhedron writes the cone over p, and says where to cut it.
func normalizPolyhedron(e *Exporter, p *polyhedra.Polyhedron, rays, lines []lattice.Vector) string {
	n := p.AmbientDimension()
	if p.Cone().Lattice() != nil {
		return "/* The last coordinate is the height. */\n" + normalizCone(p.Cone(), rays, lines) + fmt.Sprint("\ndehomogenization\nunit_vector ", n+1)
	}
	var vertices, directions, subspace []lattice.Vector
	for _, r := range rays {
		if r[n].Sign() > 0 {
			vertices = append(vertices, r)
		} else {
			directions = append(directions, r[:n])
		}
	}
	for _, l := range lines {
		subspace = append(subspace, l[:n])
	}
	if len(vertices) == 0 {
		return fmt.Sprint("amb_space ", n) + normalizItem("inhom_equations", []lattice.Vector{lattice.Unit(n+1, n)})
	}
	return fmt.Sprint("amb_space ", n) + normalizItem("vertices", vertices) + normalizItem("cone", directions) + normalizItem("subspace", subspace)
}

// defineSystem writes the constraints for Normaliz, and the augmented matrix of plain equations for the others.
func defineSystem(e *Exporter, s *render.LinearSystem) string {
	n, sides := max(s.A.Width(), len(s.Bounds)), s.B
	if sides == nil {
		sides = lattice.Zero(len(s.A))
	}
	rows := vectorTexts(s.A)
	if e.system != "normaliz" {
		if s.Relations != nil || s.Bounds != nil || !s.Mod.IsZero() || len(rows) == 0 || e.system == "4ti2" && !sides.IsZero() {
			return e.Fail(fmt.Errorf(`one matrix of %s cannot hold this system; export it to "normaliz", or export its parts`, e.title))
		}
		for i := 0; i < len(rows) && e.system != "4ti2"; i++ {
			rows[i] = append(rows[i], sides[i].String())
		}
		return e.padded(s, "The last column is the right-hand side.", rows...)
	}
	var lines []string
	add := func(row []string, relation string, side *big.Int, after string) {
		if side != nil {
			lines = append(lines, fmt.Sprintf("\n%s %s %v%s", strings.Join(row, " "), relation, side, after))
		}
	}
	for i, row := range rows {
		switch {
		case s.Mod != nil && s.Mod[i].Sign() != 0:
			add(row, "~", sides[i], " ("+s.Mod[i].String()+")")
		case s.Relations != nil:
			add(row, render.Relations[s.Relations[i]], sides[i], "")
		default:
			add(row, "=", sides[i], "")
		}
	}
	for j, r := range s.Bounds {
		add(texts(lattice.Unit(n, j)), ">=", r.Low, "")
		add(texts(lattice.Unit(n, j)), "<=", r.High, "")
	}
	signs := map[bool]string{true: "\nnonnegative", false: normalizItem("inequalities", lattice.Matrix{lattice.Zero(n)})}[s.Bounds == nil]
	return fmt.Sprintf("amb_space %d\nconstraints %d%s%s", n, len(lines), strings.Join(lines, ""), signs)
}

package syzygies

import (
	"math/big"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// widestBoundary is the number of columns up to which a boundary matrix fits a page.
const widestBoundary = 24

func explainHomology(c *builtin.Call, k render.SimplicialComplex, i int, over field.Field) (int, error) {
	var ranks [2]int
	for d := range ranks {
		var err error
		if ranks[d], err = showBoundary(c, k, i+1-d, over); err != nil {
			return 0, err
		}
	}
	faces, err := k.Faces(c, i)
	if err != nil {
		return 0, err
	}
	cycles, dimension := len(faces)-ranks[1], len(faces)-ranks[1]-ranks[0]
	t := c.Steps(render.Phrase{"The reduced homology in dimension ", i, ", over ", over}, "space", "dimension", "reason")
	t.Add("chains", len(faces), render.Phrase{"one for each face with ", i + 1, " vertices"})
	t.Add("cycles", cycles, render.Phrase{"the kernel of ", boundaryMap(i)})
	t.Add("boundaries", ranks[0], render.Phrase{"the image of ", boundaryMap(i + 1)})
	t.Add("homology", dimension, "cycles modulo boundaries")
	basis, err := k.Cycles(c, i, over)
	if len(basis) > 0 {
		t.Note("A basis is given by the classes of ", basis, ".")
	}
	return dimension, err
}

func boundaryMap(i int) render.Math {
	return render.Math{Text: "∂" + strconv.Itoa(i), LaTeX: `\partial_{` + strconv.Itoa(i) + "}"}
}

// showBoundary tabulates ∂_i between its faces, and returns its rank.
func showBoundary(c *builtin.Call, k render.SimplicialComplex, i int, over field.Field) (rank int, err error) {
	faces, err := k.Faces(c, i)
	if err == nil {
		rank, err = k.BoundaryRank(c, i, over)
	}
	if err != nil {
		return 0, err
	}
	title := render.Phrase{"The boundary map ", boundaryMap(i), ", of rank ", rank}
	if len(faces) == 0 || len(faces) > widestBoundary {
		c.Steps(title).Note("It has " + interp.Count(len(faces), "column") + "; boundary_matrix(K, " + strconv.Itoa(i) + ") is its matrix.")
		return rank, nil
	}
	sides, err := k.Faces(c, i-1)
	if err != nil {
		return 0, err
	}
	matrix, err := k.Boundary(c, i)
	header := []any{"face"}
	for _, face := range faces {
		header = append(header, render.Simplex(face))
	}
	t := c.Steps(title, header...)
	for j, entries := range matrix {
		row := []any{render.Simplex(sides[j])}
		for _, e := range entries {
			row = append(row, e)
		}
		t.Add(row...)
	}
	return rank, err
}

func regularity(c *builtin.Call, s syzygySemigroup, opts resolution.Options) (interp.Value, error) {
	n, err := resolution.RegularityWith(c, s.Semigroup, opts)
	if n == nil {
		return interp.Infinity{Negative: true}, err
	}
	return c.ToValue(n)
}

func explainRegularity(c *builtin.Call, s syzygySemigroup, k field.Field, _ string) (interp.Value, error) {
	steps := &syzygySteps{Call: c, semigroup: s}
	var heights []resolution.HeightStep
	n, err := regularity(c, s, resolution.Options{Field: k, Method: resolution.Simplicial, Trace: func(step resolution.Step) {
		if height, ok := step.(resolution.HeightStep); ok {
			heights = append(heights, height)
		}
		steps.add(step)
	}})
	if err != nil {
		return nil, err
	}
	sub := func(letter string) render.Math { return render.Math{Text: letter + "_i", LaTeX: letter + "_i"} }
	t := c.Steps("The regularity, from the degrees of the syzygies (V-C.2)", "i", "module", render.Phrase{"degrees ", sub("C")},
		render.Phrase{"largest total degree ", sub("t")}, render.Formula{sub("t"), " - i"})
	for i, h := range heights {
		t.Add(i, freeModule(h.Level), steps.degrees(h.Degrees), h.Largest, new(big.Int).Sub(h.Largest, big.NewInt(int64(i))))
	}
	t.Note("The regularity is the largest ", render.Formula{sub("t"), " - i"}, ", where i = 0 stands for the generators of the ideal: ", n, ".")
	return n, nil
}

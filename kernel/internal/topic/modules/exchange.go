package modules

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	builtin.ListedBy[*module.Module]("generators(M)")
	builtin.ListedBy[*module.Resolution]("differential(F, i)")
	topic.Synonyms([]builtin.Synonym{
		{Ours: "syzygies(F)", Singular: "syz", Macaulay2: "syz", Sage: "syzygy_module"},
		{Ours: "module([(x, y), (y, 0)])", Singular: "module", Macaulay2: "image cokernel coker"},
		{Ours: "kernel(A, modulo=I)", Singular: "modulo", Macaulay2: "kernel ker"},
		{Ours: "minimal_generators(I)", Singular: "minbase", Macaulay2: "mingens trim"},
		{Ours: "codimension(I)", Macaulay2: "codim"},
		{Ours: "degree(I)", Singular: "mult"},
		{Ours: "hilbert_polynomial(I)", Singular: "hilbPoly", Macaulay2: "hilbertPolynomial", Sage: "hilbert_polynomial"},
		{Ours: "rees_ideal(I)", Singular: "ReesAlgebra", Macaulay2: "reesIdeal"},
		{Ours: "tangent_cone(I)", Singular: "tangentcone", Macaulay2: "tangentCone"},
		{Ours: "subalgebra_basis(F)", Singular: "sagbi", Macaulay2: "sagbi subalgebraBasis"},
		{Ours: "value_semigroup(F)", GAP: "SemigroupOfValuesOfCurve_Local"},
	})
	exchange.Register(exportModule)
	exchange.Register(exportResolution)
}

// exportModule defines the matrix A whose columns are the generators, and its image M.
func exportModule(e *exchange.Exporter, m *module.Module) string {
	image, holds := map[string]string{"singular": "module M = A;", "macaulay2": "M = image A;"}[e.System()]
	if !holds {
		return e.Refuse(m)
	}
	rows := make(interp.Tuple, m.Length())
	vectors := render.Spanning(m)
	for i := range rows {
		row := make(interp.Tuple, len(vectors))
		for j, v := range vectors {
			row[j] = v[i]
		}
		rows[i] = row
	}
	return e.Define(rows) + "\n" + image
}

// exportResolution defines the differentials as dd1, dd2, ….
func exportResolution(e *exchange.Exporter, f *module.Resolution) string {
	if !slices.Contains([]string{"singular", "macaulay2"}, e.System()) {
		return e.Refuse(f)
	}
	lines := []string{e.Define(f.Ring())}
	for i := 1; i < len(f.Betti().Ranks()); i++ {
		d, err := f.Differential(e.Context(), i)
		if err != nil {
			return e.Fail(err)
		}
		height, width := d.Size()
		rows := make([]string, height)
		for row := range rows {
			entries := make([]string, width)
			for j := range entries {
				entries[j] = e.Entry(d.At(row, j))
			}
			rows[row] = strings.Join(entries, ", ")
		}
		if e.System() == "singular" {
			lines = append(lines, fmt.Sprintf("matrix dd%d[%d][%d] = %s;", i, height, width, strings.Join(rows, ",\n  ")))
		} else {
			lines = append(lines, fmt.Sprintf("dd%d = matrix {{%s}};", i, strings.Join(rows, "},\n  {")))
		}
	}
	return strings.TrimSpace(strings.Join(lines, "\n"))
}

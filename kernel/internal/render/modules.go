package render

import (
	"fmt"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[*module.Module]{
		Noun: "a module", Write: writeModule, Pastes: true,
		Size: func(m *module.Module) string { return interp.Count(len(m.Generators()), "generator") },
	})
	Register(Form[*module.Resolution]{
		Noun: "a resolution", Source: saveModuleResolution,
		Write: func(p *Printer, f *module.Resolution) { writeFreeModules(p, f.Betti()) },
	})
}

// Spanning returns the generators of m, or the zero vector if it has none, so that its length shows.
func Spanning(m *module.Module) []module.Vector {
	if vectors := m.Generators(); len(vectors) > 0 {
		return vectors
	}
	return []module.Vector{slices.Repeat(module.Vector{m.Ring().Zero()}, m.Length())}
}

// Entries returns a vector as a tuple.
func Entries(v module.Vector) interp.Tuple {
	entries := make(interp.Tuple, len(v))
	for i, f := range v {
		entries[i] = f
	}
	return entries
}

func writeModule(p *Printer, m *module.Module) {
	vectors := Spanning(m)
	p.Either("module([", `\langle `)
	p.Each(len(vectors), func(i int) { p.Value(Entries(vectors[i])) })
	p.Either("])", fmt.Sprintf(` \rangle \subseteq R^{%d}`, m.Length()))
}

func saveModuleResolution(p *Printer, f *module.Resolution) {
	p.Write("resolution(")
	writeModule(p, f.Module())
	p.Write(", weights=" + strings.ReplaceAll(fmt.Sprint(f.Weights()), " ", ", ") + ")")
}

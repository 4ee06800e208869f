package render

import (
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/resolution"
	"github.com/gbkernel/gbkernel/algebra/simplicial"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A SimplicialComplex is a complex with the title of its figure.
type SimplicialComplex struct {
	*simplicial.Complex
	Title figure.Text
}

// A Resolution remembers how it was asked for: the degrees of a numerical
// semigroup are numbers, and the method fixes the bases.
type Resolution struct {
	*resolution.Resolution
	Numerical bool
	Method    resolution.Method
}

// A Simplex is a face written as a set.
type Simplex []int

func init() {
	Register(Form[SimplicialComplex]{
		Noun: "a simplicial complex", Write: writeSimplicialComplex, Pastes: true,
		Size: func(c SimplicialComplex) string { return interp.Count(len(c.Facets()), "facet") },
	})
	Register(Form[Simplex]{Noun: "a face", Write: writeSimplex})
	Register(Form[simplicial.Chain]{
		Noun: "a chain", Write: writeChain,
		Size: func(c simplicial.Chain) string { return interp.Count(len(c.Terms), "term") },
	})
	Register(Form[Resolution]{Noun: "a resolution", Write: writeResolution, Source: saveResolution})
}

func writeSimplicialComplex(p *Printer, c SimplicialComplex) {
	facets := c.Facets()
	p.Either("simplicial_complex([", `\langle `)
	p.Each(len(facets), func(i int) {
		if p.latex {
			writeSimplex(p, Simplex(facets[i]))
		} else {
			p.Write(facets[i].String())
		}
	})
	p.Either("])", ` \rangle`)
}

func writeSimplex(p *Printer, s Simplex) {
	if len(s) == 0 {
		p.Either("{}", `\emptyset`)
		return
	}
	vertices := make([]string, len(s))
	for i, v := range s {
		vertices[i] = strconv.Itoa(v)
	}
	list := strings.Join(vertices, ", ")
	p.Either("{"+list+"}", `\{`+list+`\}`)
}

func writeChain(p *Printer, c simplicial.Chain) {
	for i := 0; i < len(c.Terms) && !p.Done(); i++ {
		p.Coefficient(c.Field.Lift(c.Terms[i].Coefficient), i == 0, false)
		writeSimplex(p, Simplex(c.Terms[i].Face))
	}
}

func writeResolution(p *Printer, f Resolution) { writeFreeModules(p, f.Betti()) }

func writeFreeModules(p *Printer, t *resolution.Table) {
	for _, rank := range t.Ranks() {
		p.Power("R", rank)
		p.Either(" <- ", weakBreak+` \longleftarrow `)
	}
	p.Write("0")
}

func saveResolution(p *Printer, f Resolution) {
	p.Write("resolution(")
	if f.Numerical {
		p.Write("semigroup(")
		List(p, slices.Concat(f.Semigroup().Generators()...))
		p.Write(")")
	} else {
		p.Value(f.Semigroup())
	}
	if f.Method == resolution.Simplicial {
		p.Write(`, method="simplicial"`)
	}
	p.Write(", field=" + f.Ring().Field().String() + ")")
}

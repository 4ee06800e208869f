package render

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[*semigroup.Numerical]{
		Noun: "a numerical semigroup", Pastes: true,
		Size: func(s *semigroup.Numerical) string { return interp.Count(s.EmbeddingDimension(), "generator") },
		Write: func(p *Printer, s *semigroup.Numerical) {
			gens := s.Generators()
			p.Either("semigroup(", `\langle `)
			p.Each(len(gens), func(i int) { p.Number(interp.BigInt(gens[i])) })
			p.Either(")", ` \rangle`)
		},
	})
	Register(Form[*relative.Ideal]{
		Noun: "an ideal of a numerical semigroup", Pastes: true,
		Size: func(i *relative.Ideal) string { return interp.Count(len(i.Generators()), "generator") },
		Write: func(p *Printer, i *relative.Ideal) {
			gens := i.Generators()
			writeTranslates(p, i.Semigroup(), len(gens), func(k int) { p.Number(interp.BigInt(gens[k])) })
		},
	})
	Register(Form[*affine.Ideal]{
		Noun: "an ideal of an affine semigroup", Pastes: true,
		Size: func(i *affine.Ideal) string { return interp.Count(len(i.Generators()), "generator") },
		Write: func(p *Printer, i *affine.Ideal) {
			gens := i.Generators()
			writeTranslates(p, i.Semigroup(), len(gens), func(k int) { p.Write(gens[k].String()) })
		},
	})
}

// writeTranslates writes an ideal of a semigroup. In a formula it is its generators plus the semigroup.
func writeTranslates(p *Printer, s any, count int, generator func(k int)) {
	if p.IsLaTeX() {
		p.Write(`\{`)
		p.Each(count, generator)
		p.Write(`\} + `)
		p.Value(s)
		return
	}
	p.Write("ideal(")
	p.Value(s)
	p.Write(", [")
	p.Each(count, generator)
	p.Write("])")
}

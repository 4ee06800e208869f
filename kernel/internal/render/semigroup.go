package render

import (
	"github.com/gbkernel/gbkernel/algebra/semigroup"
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
}

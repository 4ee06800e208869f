package render

import (
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	register(form[*semigroup.Numerical]{
		noun: "a numerical semigroup", pastes: true,
		size: func(s *semigroup.Numerical) string { return interp.Count(s.EmbeddingDimension(), "generator") },
		write: func(p *Printer, s *semigroup.Numerical) {
			gens := s.Generators()
			p.Either("semigroup(", `\langle `)
			p.Each(len(gens), func(i int) { p.number(field.QQ().BigInt(gens[i])) })
			p.Either(")", ` \rangle`)
		},
	})
}

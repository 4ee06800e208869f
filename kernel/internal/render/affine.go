package render

import (
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[*affine.Semigroup]{
		Noun:  "an affine semigroup",
		Size:  func(s *affine.Semigroup) string { return interp.Count(len(s.Generators()), "generator") },
		Write: writeAffine, Pastes: true,
	})
}

func writeAffine(p *Printer, s *affine.Semigroup) {
	generators, torsion := s.Generators(), s.Torsion()
	p.Either("semigroup([", `\langle `)
	p.Each(len(generators), func(i int) {
		entries := make(interp.Tuple, len(generators[i]))
		for j, c := range generators[i] {
			entries[j] = interp.BigInt(c)
		}
		p.Value(entries)
	})
	p.Either("]", ` \rangle`)
	switch free := s.Coordinates() - len(torsion); {
	case len(torsion) == 0:
	case p.IsLaTeX():
		p.Write(` \subseteq `)
		if free == 1 {
			p.Write(`\mathbb{Z}`)
		} else if free > 1 {
			p.Write(`\mathbb{Z}^{` + strconv.Itoa(free) + "}")
		}
		for i, a := range torsion {
			if free+i > 0 {
				p.Write(` \oplus `)
			}
			p.Write(`\mathbb{Z}/`)
			p.Integer(a)
		}
	default:
		p.Write(", torsion=[")
		p.Each(len(torsion), func(i int) { p.Integer(torsion[i]) })
		p.Write("]")
	}
	p.Either(")", "")
}

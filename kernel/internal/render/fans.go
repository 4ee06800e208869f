package render

import (
	"context"
	"fmt"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[*fan.Fan]{
		Noun:   "a Gröbner fan",
		Pastes: true,
		Size:   func(f *fan.Fan) string { return interp.Count(f.Len(), "maximal cone") },
		Write: func(p *Printer, f *fan.Fan) {
			writeFanOf(p, "groebner_fan", "GF", f.Ideal(), f.Convention(), f.Symmetry())
			p.Either("", `\text{, with `+interp.Count(f.Len(), "maximal cone")+"}")
		},
	})
	Register(Form[*fan.TropicalVariety]{Noun: "a tropical variety", Pastes: true, Write: func(p *Printer, t *fan.TropicalVariety) {
		writeFanOf(p, "tropical_variety", "Trop", t.Ideal(), t.Convention(), t.Symmetry())
	}})
	Register(Form[*fan.Polytope]{Noun: "a Newton polytope", Pastes: true, Bundle: newtonBundle, Write: func(p *Printer, n *fan.Polytope) {
		p.Either("newton_polytope(", `\operatorname{Newt}(`)
		p.Value(n.Polynomial())
		p.Write(")")
	}})
}

func writeFanOf(p *Printer, function, symbol string, i *groebner.Ideal, c fan.Convention, symmetry [][]int) {
	p.Either(function+"(", `\operatorname{`+symbol+"}")
	if c == fan.Min {
		p.Either("", `_{\min}`)
	}
	p.Value(i)
	if c == fan.Min {
		p.Either(`, convention="min"`, "")
	}
	if len(symmetry) > 0 {
		p.Either(", symmetry="+strings.ReplaceAll(fmt.Sprint(symmetry), " ", ", "), "")
	}
	p.Either(")", "")
}

// newtonBundle shows a polytope as its picture, and as text if it has none.
func newtonBundle(ctx context.Context, n *fan.Polytope) (map[string]string, error) {
	picture, err := figure.NewtonPolytope(ctx, n)
	if err != nil {
		return map[string]string{}, ctx.Err()
	}
	return FigureBundle(ctx, picture)
}

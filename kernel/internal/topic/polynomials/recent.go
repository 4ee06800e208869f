package polynomials

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// recent is what a session remembers of its last ideals.
type recent struct {
	// ideals were lately made from lists, so that a list used again keeps its basis.
	ideals []*groebner.Ideal
	basis  []*poly.Poly // the last that groebner returned
}

// Forget drops the remembered bases, which no variable may hold any longer.
func (m *recent) Forget() { *m = recent{} }

func (m *recent) remember(i *groebner.Ideal) {
	const most = 4
	m.ideals = append([]*groebner.Ideal{i}, m.ideals[:min(len(m.ideals), most-1)]...)
}

// recall returns the remembered ideal with these very generators, which has its basis and its caveats, or nil.
func (m *recent) recall(r *poly.Ring, generators []*poly.Poly) *groebner.Ideal {
	for _, known := range m.ideals {
		if known.Ring() == r && slices.Equal(known.Generators(), generators) {
			return known
		}
	}
	return nil
}

// missed warns when f in G searched a Gröbner basis, since its ideal is often meant.
func missed(c *builtin.Call, list interp.Sequence) {
	basis := builtin.State[recent](c).basis
	if list.Len() != len(basis) || len(basis) == 0 {
		return
	}
	for i, g := range basis {
		if entry, _ := list.At(i).(*poly.Poly); entry != g {
			return
		}
	}
	c.Warn("warning: f in G searches the list G; for membership in its ideal, write f in ideal(G)")
}

package polynomials

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// recent is what a session remembers of its last ideals.
type recent struct {
	// ideals were lately made from lists, so that a list used again keeps its basis.
	ideals []*groebner.Ideal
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

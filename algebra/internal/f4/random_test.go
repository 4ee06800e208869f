package f4

import (
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// If the combinations were the same for all inputs, one could be built to cancel in them.
func TestRandomRowsFollowTheInput(t *testing.T) {
	const p, n = 32003, 20
	r, identity := polytest.Ring(p, "x", poly.Lex()), &matrix{width: n}
	for column := range uint32(n) {
		identity.lower = append(identity.lower, row{lead: column})
	}
	firstCombination := func(text string) []uint32 {
		a, values := newResidues[uint32](t.Context(), r, modular.New(p)), [][]uint32{{1}}
		polytest.Must(a.encode(t.Context(), r.MustParse(text)))
		err := a.begin(t.Context(), identity, values)
		if err == nil {
			err = a.eliminateRandom(t.Context(), identity, identity.lower, values)
		}
		if err != nil || len(a.found) != n {
			t.Fatalf("rank %d, error %v", len(a.found), err)
		}
		return a.pivots[a.found[0]].values
	}
	if first := firstCombination("x + 1"); !slices.Equal(first, firstCombination("x + 1")) || slices.Equal(first, firstCombination("x + 2")) {
		t.Error("the combinations must repeat for one input, and differ for another")
	}
}

func TestAProofUsesNoRandomRows(t *testing.T) {
	r := polytest.Numbered(32003, 8, poly.Grevlex())
	fs := polytest.Katsura(r)
	basis := polytest.Must(Basis(t.Context(), r, fs, Options{}))
	for _, level := range []work.Proof{work.ProveIfSmall, work.AlwaysProve} {
		ctx := work.WithProof(t.Context(), level)
		for name, holds := range map[string]func(computation) bool{
			"the basis":        func(c computation) bool { return equal(polytest.Must(c.reducedBasis(ctx, fs, Options{})), basis) },
			"its verification": func(c computation) bool { return polytest.Must(c.verify(ctx, basis, fs, 0)) },
		} {
			_, err := withEngine(ctx, r, nil, Options{}, func(c computation) (bool, error) {
				right, random := holds(c), c.(*engine[uint32]).arithmetic.(*residues[uint32]).matrices
				if !right || (random == 0) != (level == work.AlwaysProve) {
					t.Errorf("%s at level %d: right: %v, with %d random matrices", name, level, right, random)
				}
				return right, nil
			})
			if err != nil {
				t.Error(err)
			}
		}
	}
}

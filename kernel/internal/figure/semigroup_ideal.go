package figure

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup/relative"
)

// The parts that a number can play beside an ideal I of S. A fill means I, and a frame S.
const (
	idealGenerator = iota
	idealGeneratorOutside
	inBoth
	inIdeal
	inSemigroup
	inNeither
)

var idealRoles = []numberRole{
	idealGenerator:        {"generator, in S", Style{Fill: Red.Tint(0.6), Stroke: Blue, Width: 2}, Font{Bold: true}},
	idealGeneratorOutside: {"generator, not in S", Style{Fill: Red.Tint(0.6)}, Font{Bold: true}},
	inBoth:                {"in the ideal and S", Style{Fill: Red.Tint(0.2), Stroke: Blue, Width: 2}, Font{}},
	inIdeal:               {"in the ideal only", Style{Fill: Red.Tint(0.2)}, Font{}},
	inSemigroup:           {"in S only", Style{Stroke: Blue, Width: 2}, Font{}},
	inNeither:             {"in neither", Style{Stroke: Faint}, Font{Color: Muted}},
}

// IdealRows draws an ideal over its semigroup as [SemigroupRows] does. If first is nil, the
// rows go on until both have begun in every column.
func IdealRows(ctx context.Context, i *relative.Ideal, first, last *big.Int) (*Figure, error) {
	s, gens := i.Semigroup(), i.Generators()
	f, err := s.Frobenius(ctx)
	if err != nil {
		return nil, err
	}
	m := s.Multiplicity()
	if first == nil {
		first = slices.MinFunc([]*big.Int{new(big.Int), i.Minimum()}, (*big.Int).Cmp)
		last = slices.MaxFunc([]*big.Int{f, i.Frobenius()}, (*big.Int).Cmp)
		last.Add(last, m)
	}
	c := &Canvas{Title: Textf("{%s} + %s", abridged(gens), semigroupName(s))}
	c.Caption = Textf("An ideal of S with minimum %s and conductor %s. ", Number(i.Minimum()), Number(i.Conductor()))
	return numberRows(c, m, first, last, idealRoles, func(n *big.Int) (int, error) {
		role := inSemigroup
		if hasNumber(gens, n) {
			role = idealGenerator
		} else if i.Contains(n) {
			role = inBoth
		}
		in, err := s.Contains(ctx, n)
		if !in {
			role++ // each role outside S follows its twin
		}
		return role, err
	})
}

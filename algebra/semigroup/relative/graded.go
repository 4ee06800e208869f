package relative

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
)

// AperyTable returns the Apéry lists of the multiplicity for s and for the multiples of its
// maximal ideal, up to the reduction number.
func AperyTable(ctx context.Context, s *semigroup.Numerical) ([][]*big.Int, error) {
	maximal, err := Maximal(ctx, s)
	if err != nil {
		return nil, err
	}
	rungs, err := maximal.rungs(ctx)
	var rows [][]*big.Int
	for n := 0; n < len(rungs) && err == nil; n++ {
		rows = append(rows, (&Ideal{min: big.NewInt(int64(n) * maximal.gens[0])}).numbers(rungs[n]))
		err = ctx.Err()
	}
	return rows, err
}

// A TangentCone is the ring that the powers of the maximal ideal of k[[S]] give. It has a
// monomial for each element of S, graded by the length of its longest factorization.
type TangentCone struct {
	maximal *Ideal
	blowUp  table
	torsion []monomial
}

// A monomial is the element adjusted + order·m.
type monomial struct{ adjusted, order int64 }

// NewTangentCone finds the torsion: the monomials that a power of t^m kills.
func NewTangentCone(ctx context.Context, s *semigroup.Numerical) (*TangentCone, error) {
	maximal, err := Maximal(ctx, s)
	if err != nil {
		return nil, err
	}
	// An entry that rests on the ladder and later falls again is torsion while it rests.
	// The first rest is from the order of the Apéry element on.
	cone, l := &TangentCone{maximal: maximal}, maximal.ladder()
	last, since := slices.Clone(l.w), make([]int64, len(l.w))
	for moved := true; moved; {
		if moved, err = l.step(ctx); err != nil {
			return nil, err
		}
		for _, x := range l.lowered {
			r := l.w.class(x)
			for order := since[r]; order < l.n-1; order++ {
				if cone.torsion, err = work.Grow(ctx, cone.torsion, 1); err != nil {
					return nil, err
				}
				cone.torsion = append(cone.torsion, monomial{last[r], order})
			}
			last[r], since[r] = x, l.n
		}
	}
	cone.blowUp = l.w
	return cone, nil
}

func (t *TangentCone) element(x monomial) *big.Int {
	n := big.NewInt(x.order)
	return plus(n.Mul(n, t.maximal.min), x.adjusted)
}

// Torsion returns the elements of the torsion monomials, ascending. There is none exactly
// when the ring is Cohen–Macaulay.
func (t *TangentCone) Torsion() []*big.Int {
	var list []*big.Int
	for _, x := range t.torsion {
		list = append(list, t.element(x))
	}
	slices.SortFunc(list, (*big.Int).Cmp)
	return list
}

// Adjustment returns, ascending, the numbers x - m·ord(x) for the elements x.
func (t *TangentCone) Adjustment() []int64 {
	list := slices.Clone(t.blowUp)
	for _, x := range t.torsion {
		list = append(list, x.adjusted)
	}
	slices.Sort(list)
	return slices.Compact(list)
}

// BuchsbaumNumber returns the least k for which the k-th power of the maximal ideal kills
// the torsion.
func (t *TangentCone) BuchsbaumNumber(ctx context.Context) (int64, error) {
	// A product of torsion is torsion or zero, so this is the longest chain within it.
	descending := slices.Clone(t.torsion)
	if err := work.Sort(ctx, descending, func(x, y monomial) int { return cmp.Compare(y.order, x.order) }); err != nil {
		return 0, err
	}
	chain, longest := map[monomial]int64{}, int64(0)
	for _, x := range descending {
		if err := ctx.Err(); err != nil {
			return 0, err
		}
		for _, g := range t.maximal.basis {
			chain[x] = max(chain[x], 1+chain[monomial{x.adjusted + g, x.order + 1}])
		}
		longest = max(longest, chain[x])
	}
	return longest, nil
}

// MaximalDenumerant returns the most longest factorizations that one element has.
func (t *TangentCone) MaximalDenumerant(ctx context.Context) (*big.Int, error) {
	// Far up a class, they are the ways to write its entry of the blow-up in the generators
	// less m. Only torsion can have more (Bryant and Hamblin).
	ascending := slices.Clone(t.blowUp)
	if err := work.Sort(ctx, ascending, cmp.Compare); err != nil {
		return nil, err
	}
	ways := make([]big.Int, len(ascending))
	most := ways[0].SetInt64(1)
	for _, g := range t.maximal.basis[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		for _, x := range ascending {
			if r := t.blowUp.class(x + g); t.blowUp[r] == x+g {
				if ways[r].Add(&ways[r], &ways[t.blowUp.class(x)]).Cmp(most) > 0 {
					most = &ways[r]
				}
			}
		}
	}
	for _, x := range t.torsion {
		set, err := t.maximal.s.FactorizationSet(ctx, t.element(x))
		if err != nil {
			return nil, err
		}
		if count := big.NewInt(int64(set.MaximalDenumerant())); count.Cmp(most) > 0 {
			most = count
		}
	}
	return new(big.Int).Set(most), nil
}

package numerical

import (
	"cmp"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func declareSemigroupFigures() {
	topic.Declare(builtin.Form{
		Call: `hasse(S, m=None)`,
		Help: `The Hasse diagram of the Apéry set of m, by default the multiplicity, where v is below w if w − v is in S. ` +
			`The maximal elements are marked.`,
		Example: "hasse(<7, 8, 10>, 18)", Shows: "[figure: Hasse diagram. Ap(⟨7, 8, 10⟩, 18). 18 elements, 2 of them maximal. Maximal: 31, 37.]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, m *big.Int) (*figure.Figure, error) {
			return figure.AperyHasse(c, s, cmp.Or(m, s.Multiplicity()))
		},
	}, builtin.Form{
		Call: `plot(S, between=None)`,
		Help: `The natural numbers in rows of the multiplicity, marked as gaps, elements, generators, Apéry elements and pseudo-Frobenius numbers. ` +
			`between=(a, b) shows only the rows from a to b.`,
		Example: "plot(<7, 8, 10>)", Shows: "[figure: ⟨7, 8, 10⟩. Multiplicity 7, Frobenius number 19. A column is a class modulo the multiplicity.]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, between *[2]*big.Int) (*figure.Figure, error) {
			if between == nil {
				return figure.SemigroupRows(c, s, nil, nil)
			}
			if between[0].Sign() < 0 || between[0].Cmp(between[1]) > 0 {
				return nil, fmt.Errorf("between=(a, b) needs 0 ≤ a ≤ b, found (%s, %s)", between[0], between[1])
			}
			return figure.SemigroupRows(c, s, between[0], between[1])
		},
	}, builtin.Form{
		Call: `staircase(S, m=None, order=None)`,
		Help: `The standard monomials behind the Apéry set of m, by default the multiplicity, each labelled by its degree in S; in slices past two dimensions. ` +
			`They are those of the method "apery-order" if m is a minimal generator, and else those of "groebner". order is as in apery.`,
		Example: "staircase(<7, 8, 9, 13>, 13)", Shows: "[figure: Ap(⟨7, 8, 9, 13⟩, 13) as a staircase of standard monomials.]",
		Run: func(c *builtin.Call, s *semigroup.Numerical, m *big.Int, order interp.Value) (*figure.Figure, error) {
			o, err := aperyOptions(c, s, semigroup.Automatic, order)
			if err != nil {
				return nil, err
			}
			return figure.AperyStaircase(c, s, cmp.Or(m, s.Multiplicity()), o.Order)
		},
	}, builtin.Form{
		Call:    `factorization_graph(S, n)`,
		Help:    `The factorizations of the element n, joined when they share a generator. It has several components exactly when n is a Betti element.`,
		Example: "factorization_graph(<6, 9, 20>, 60)", Shows: "[figure: Factorizations of 60 in ⟨6, 9, 20⟩: 5 factorizations in 2 components.]",
		Run: figure.FactorizationGraph,
	}, builtin.Form{
		Call: `semigroup_tree(g, root=None)`,
		Help: `The tree of numerical semigroups down to genus g, from the natural numbers or from the given root. ` +
			`A child lacks one generator of its parent that is above the parent's Frobenius number.`,
		Example: "semigroup_tree(4)", Shows: "[figure: The tree of numerical semigroups, to genus 4, with 15 semigroups.]",
		Run: func(c *builtin.Call, genus *big.Int, root *semigroup.Numerical) (_ *figure.Figure, err error) {
			if root == nil {
				if root, err = semigroup.New(c, []*big.Int{big.NewInt(1)}); err != nil {
					return nil, err
				}
			}
			return figure.SemigroupTree(c, root, genus)
		},
	})
}

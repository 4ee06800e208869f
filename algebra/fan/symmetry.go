package fan

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Options say what is known of a fan beforehand. They change the time, and not the cones.
type Options struct {
	// Symmetry lists permutations, each of which sends variable v to variable p[v]. They must
	// map the ideal to itself once some variables change sign, which is checked. Only one
	// cone of each orbit is then computed.
	Symmetry [][]int
}

// A symmetry sends variable v to variable to[v], negated if negates[to[v]].
type symmetry struct {
	to      []int
	negates []bool
}

func identity(n int) symmetry {
	s := symmetry{make([]int, n), make([]bool, n)}
	for v := range s.to {
		s.to[v] = v
	}
	return s
}

// then is s followed by t.
func (s symmetry) then(t symmetry) symmetry {
	u := symmetry{make([]int, len(s.to)), make([]bool, len(s.to))}
	for v, w := range s.to {
		u.to[v], u.negates[t.to[w]] = t.to[w], s.negates[w] != t.negates[t.to[w]]
	}
	return u
}

// within extends s to n variables, fixing the new ones.
func (s symmetry) within(n int) symmetry {
	t := identity(n)
	copy(t.to, s.to)
	copy(t.negates, s.negates)
	return t
}

func inverse(p []int) []int {
	q := make([]int, len(p))
	for v, w := range p {
		q[w] = v
	}
	return q
}

// permute moves weights, or forms on them.
func permute(p []int, vectors []exact.Vector) []exact.Vector {
	from, images := inverse(p), make([]exact.Vector, len(vectors))
	for k, w := range vectors {
		images[k] = exact.Tabulate(len(p), func(v int) exact.Int { return w.At(from[v]) })
	}
	return images
}

// apply moves polynomials, whose ring may lack the last variables of s.
func (s symmetry) apply(ctx context.Context, fs []*poly.Poly) ([]*poly.Poly, error) {
	return mapPolys(fs, func(f *poly.Poly) (*poly.Poly, error) {
		b, image := f.Ring().NewBuilder(f.Len()), make(poly.Monomial, f.Ring().NumVars())
		for c, m := range f.Terms() {
			for v, e := range m {
				if image[s.to[v]] = e; e%2 == 1 && s.negates[s.to[v]] {
					c = f.Ring().Field().Neg(c)
				}
			}
			b.Add(c, image)
		}
		return b.Poly(ctx)
	})
}

// symmetriesOf checks the permutations, and finds the signs that go with each.
func symmetriesOf(ctx context.Context, i *groebner.Ideal, permutations [][]int) (all []symmetry, _ error) {
	n := i.Ring().NumVars()
	for k, p := range permutations {
		s := identity(n)
		if !slices.Equal(slices.Sorted(slices.Values(p)), s.to) {
			return nil, fmt.Errorf("symmetry number %d is no permutation: it must name each of the %d variables once", k+1, n)
		}
		s.to = slices.Clone(p)
		moved, err := s.apply(ctx, i.Generators())
		if err != nil {
			return nil, err
		}
		image, err := groebner.NewIdeal(i.Ring(), moved...)
		if err != nil {
			return nil, err
		}
		var bases [2][]*poly.Poly
		for j, ideal := range []*groebner.Ideal{i, image} {
			if bases[j], err = basisIn(ctx, ideal, poly.Grevlex()); err != nil {
				return nil, err
			}
		}
		if s.negates = signsBetween(i.Ring().Field(), n, bases[0], bases[1]); s.negates == nil {
			return nil, fmt.Errorf("symmetry number %d does not map the ideal to itself, even if some variables change sign", k+1)
		}
		all = append(all, s)
	}
	return all, nil
}

func permutations(group []symmetry) (all [][]int) {
	for _, s := range group {
		all = append(all, slices.Clone(s.to))
	}
	return all
}

// Symmetry returns the permutations that f was given.
func (f *Fan) Symmetry() (all [][]int) {
	for _, p := range f.symmetry {
		all = append(all, slices.Clone(p))
	}
	return all
}

// Orbits sorts the numbers of the maximal cones into orbits under [Fan.Symmetry], in the order of their least members.
func (f *Fan) Orbits() (orbits [][]int) {
	places := map[int]int{}
	for k, c := range f.cones {
		if _, known := places[c.orbit]; !known {
			places[c.orbit], orbits = len(orbits), append(orbits, nil)
		}
		orbits[places[c.orbit]] = append(orbits[places[c.orbit]], k)
	}
	return orbits
}

// signsBetween returns variables whose change of sign turns one reduced basis into another,
// or nil. Each term gives a linear equation over GF(2), with its right-hand side in bit n.
func signsBetween(k field.Field, n int, these, those []*poly.Poly) []bool {
	pivots := make([]*big.Int, n) // the equation whose first unknown is v
	holds := func(equation *big.Int) bool {
		for equation.Sign() != 0 {
			switch v := int(equation.TrailingZeroBits()); {
			case v == n:
				return false
			case pivots[v] == nil:
				pivots[v] = equation
				return true
			default:
				equation.Xor(equation, pivots[v])
			}
		}
		return true
	}
	agree := func(f, g *poly.Poly) bool {
		for j := 0; j < f.Len() && f.Len() == g.Len(); j++ {
			a, m := f.Term(j)
			b, other := g.Term(j)
			equation := new(big.Int)
			for v, e := range f.LeadingMonomial() {
				equation.SetBit(equation, v, uint((e^m[v])&1))
			}
			if !a.Equal(b) {
				equation.SetBit(equation, n, 1)
			}
			if !m.Equal(other) || !a.Equal(b) && !a.Equal(k.Neg(b)) || k.Characteristic() != 2 && !holds(equation) {
				return false
			}
		}
		return f.Len() == g.Len()
	}
	if !slices.EqualFunc(these, those, agree) {
		return nil
	}
	negates := make([]bool, n)
	for v, equation := range slices.Backward(pivots) {
		for w := v + 1; equation != nil && w <= n; w++ {
			negates[v] = negates[v] != (equation.Bit(w) == 1 && (w == n || negates[w]))
		}
	}
	return negates
}

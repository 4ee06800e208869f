package fglm

import (
	"context"
	"encoding/binary"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// MaxDimension is the largest dimension of a quotient ring that is converted.
// The matrices are dense, so they grow with its square.
const MaxDimension = 50_000

// ZeroDimensional reports whether the ideal of a Gröbner basis has finitely many
// standard monomials.
func ZeroDimensional(ring *poly.Ring, basis []*poly.Poly) bool {
	bounded := make([]bool, ring.NumVars())
	for _, m := range poly.LeadingMonomials(basis) {
		degree := m.Degree()
		for v, e := range m {
			bounded[v] = bounded[v] || int64(e) == degree
		}
	}
	return !slices.Contains(bounded, false)
}

func key(m poly.Monomial) string {
	bytes := make([]byte, 0, 64)
	for _, e := range m {
		bytes = binary.AppendUvarint(bytes, uint64(e))
	}
	return string(bytes)
}

func times(m poly.Monomial, v int) poly.Monomial {
	product := slices.Clone(m)
	product[v]++
	return product
}

// A frontier finds the monomials whose proper divisors are all standard. Those
// are standard too, or else leading monomials of the reduced basis.
type frontier map[string]int

// meet notes that m is a standard monomial times a variable, and reports
// whether it has now been met through each of its variables.
func (f frontier) meet(m poly.Monomial) bool {
	variables := 0
	for _, e := range m {
		variables += int(min(e, 1))
	}
	k := key(m)
	if f[k]++; f[k] < variables {
		return false
	}
	delete(f, k)
	return true
}

// A staircase numbers the standard monomials of a reduced basis, from 1 upwards.
type staircase struct {
	monomials []poly.Monomial
	index     map[string]int
	leading   map[string]*poly.Poly
}

func newStaircase(ctx context.Context, n int, basis []*poly.Poly) (*staircase, error) {
	s := &staircase{index: map[string]int{}, leading: map[string]*poly.Poly{}}
	for _, g := range basis {
		s.leading[key(g.LeadingMonomial())] = g
	}
	add := func(m poly.Monomial) {
		if k := key(m); s.leading[k] == nil {
			s.index[k] = len(s.monomials)
			s.monomials = append(s.monomials, m)
		}
	}
	add(make(poly.Monomial, n))
	spend, met := effort.Of(ctx), frontier{}
	for i := 0; i < len(s.monomials); i++ {
		if len(s.monomials) > MaxDimension {
			return nil, work.Limit("the dimension of the quotient ring in the FGLM algorithm", "%d", MaxDimension)
		}
		for v := range n {
			if m := times(s.monomials[i], v); met.meet(m) {
				add(m)
			}
			if err := spend(int64(meetEffort(n))); err != nil {
				return nil, err
			}
		}
	}
	return s, nil
}

package builtin

import (
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// Collect returns a sum as a polynomial, if the values of its names are variables of one ring and nothing fails.
func (*Library) Collect(t *interp.Thread, s *syntax.WrittenSum, values []interp.Value) interp.Value {
	var ring *poly.Ring
	variables := make([]int, len(values))
	for i, v := range values {
		x, ok := v.(*poly.Poly)
		if !ok || !x.Proved() || ring != nil && x.Ring() != ring {
			return nil
		}
		if ring, variables[i] = x.Ring(), x.Variable(); variables[i] < 0 {
			return nil
		}
	}
	const termBytes, exponentBytes, copies = 16, 4, 2 // as it is written, and sorted
	if work.Reserve(t, "the polynomial", copies*float64(len(s.Ends))*float64(termBytes+exponentBytes*ring.NumVars())) != nil {
		return nil
	}
	b, m, start := ring.NewBuilder(len(s.Ends)), make(poly.Monomial, ring.NumVars()), 0
	for i, end := range s.Ends {
		c, err := ring.Field().Reduce(s.Coefficients[i])
		if err != nil || t.Err() != nil {
			return nil
		}
		clear(m)
		for _, power := range s.Factors[start:end] {
			e := &m[variables[power.Name]]
			if power.Exponent > poly.MaxExponent-*e {
				return nil
			}
			*e += power.Exponent
		}
		b.Add(c, m)
		start = end
	}
	f, err := b.Poly(t)
	if err != nil {
		return nil
	}
	return f
}

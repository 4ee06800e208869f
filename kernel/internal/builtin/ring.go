package builtin

import (
	"cmp"
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// HasRing is a value that belongs to a ring.
type HasRing interface{ Ring() *poly.Ring }

// RingIn returns the ring of v, or of the first entry that has one, down to the given depth.
func RingIn(v interp.Value, depth int) *poly.Ring {
	switch v := v.(type) {
	case HasRing:
		return v.Ring()
	case interp.Range:
	case interp.Sequence:
		for i := 0; i < v.Len() && depth > 0; i++ {
			if r := RingIn(v.At(i), depth-1); r != nil {
				return r
			}
		}
	}
	return nil
}

// Ring is where the call's numbers are constants: the ring of its other
// arguments, or else the current one. It is nil if there is neither.
func (c *Call) Ring() *poly.Ring {
	if c.argumentRing == nil {
		c.argumentRing = cmp.Or(RingIn(interp.Tuple(c.Args.Positional), 3), c.library.ring)
	}
	return c.argumentRing
}

// InSeriesRing is the condition of the forms for power series rings.
func InSeriesRing(c *Call) bool { return c.Ring() != nil && c.Ring().IsSeries() }

// HasPolynomials is the condition of forms that plain numbers must not reach.
func HasPolynomials(c *Call) bool { return RingIn(interp.Tuple(c.Args.Positional), 2) != nil }

// ErrNoRing is the failure of a call that needs a current ring.
var ErrNoRing = errors.New("there is no current ring; declare one first, as in ring QQ[x, y]")

// CurrentRing returns the ring that was last declared or used.
func (c *Call) CurrentRing() (*poly.Ring, error) {
	if c.library.ring == nil {
		return nil, ErrNoRing
	}
	return c.library.ring, nil
}

// VariablesOf lists the variables of r, within the memory limit.
func (c *Call) VariablesOf(r *poly.Ring) ([]*poly.Poly, error) {
	n := r.NumVars()
	err := work.Reserve(c, fmt.Sprintf("the %d variables", n), 4*float64(n)*float64(n))
	variables := make([]*poly.Poly, n)
	for i := 0; i < n && err == nil; i++ {
		variables[i], err = r.Var(i), c.Err()
	}
	return variables, err
}

// Use makes r current, and binds its variables and the generators of its field.
func (c *Call) Use(r *poly.Ring) error {
	variables, err := c.VariablesOf(r)
	if err != nil {
		return err
	}
	for _, generator := range r.Field().Generators() {
		variables = append(variables, r.Constant(generator))
	}
	c.library.ring, c.Globals.Variables = r, append(r.Names(), r.Field().Names()...)
	for i, name := range c.Globals.Variables {
		c.Globals.Set(name, variables[i], nil)
	}
	c.tell("ring", r)
	return nil
}

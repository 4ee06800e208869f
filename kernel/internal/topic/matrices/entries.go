package matrices

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/linear"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// rows is a matrix that a cell gave.
type rows struct {
	value       interp.Value
	entries     [][]interp.Value
	polynomials [][]*poly.Poly // nil if it has none
}

func init() { builtin.Accept("a matrix (a list of rows of numbers or polynomials)", toRows) }

func toRows(c *builtin.Call, v interp.Value) (a rows, err error) {
	if a.entries, err = builtin.As[[][]interp.Value](c, v); err != nil {
		return a, err
	}
	a.value = v
	for _, row := range a.entries {
		if slices.ContainsFunc(row, func(entry interp.Value) bool { return !isScalar(c, entry) }) {
			return a, builtin.ErrKind
		}
	}
	if _, err = linear.Width(a.entries); err == nil && builtin.RingIn(v, 2) != nil {
		a.polynomials, err = builtin.As[[][]*poly.Poly](c, v)
	}
	return a, err
}

// constantsFrom is the number of rows from which package matrix repays the conversion.
const constantsFrom = 16

// constants returns a large matrix of fractions as one of polynomials, and any other as nil.
func (a rows) constants(c *builtin.Call) [][]*poly.Poly {
	if len(a.entries) < constantsFrom || len(a.entries[0]) < constantsFrom {
		return nil
	}
	ring, _ := poly.ParseRing("QQ[x]")
	constants := make([][]*poly.Poly, len(a.entries))
	for i, row := range a.entries {
		for _, entry := range row {
			n, ok := entry.(interp.Number)
			if !ok || c.Err() != nil {
				return nil
			}
			constants[i] = append(constants[i], ring.Constant(n.Element()))
		}
	}
	return constants
}

func numberOf(constant *poly.Poly) interp.Value {
	return interp.FromElement(constant.LeadingCoefficient())
}

func numbersOf(constants [][]*poly.Poly) [][]interp.Value {
	numbers := make([][]interp.Value, len(constants))
	for i, row := range constants {
		for _, constant := range row {
			numbers[i] = append(numbers[i], numberOf(constant))
		}
	}
	return numbers
}

// isScalar accepts numbers of every kind, and polynomials.
func isScalar(c *builtin.Call, v interp.Value) bool {
	switch v.(type) {
	case interp.Number, *poly.Poly:
		return true
	case interp.Sequence, string:
		return false
	}
	zero, err := c.Binary("-", v, v)
	return err == nil && isZero(zero)
}

func isZero(v interp.Value) bool {
	n, ok := v.(interp.Number)
	return ok && n.IsZero()
}

// arithmetic is that of the language, which knows algebraic numbers too.
func arithmetic(c *builtin.Call) linear.Domain[interp.Value] {
	operator := func(op string) func(a, b interp.Value) (interp.Value, error) {
		return func(a, b interp.Value) (interp.Value, error) { return c.Binary(op, a, b) }
	}
	return linear.Domain[interp.Value]{
		Zero: interp.Int(0), One: interp.Int(1), IsZero: isZero,
		Add: operator("+"), Sub: operator("-"), Mul: operator("*"), Quo: operator("/"),
	}
}

// product takes a vector for a row on the left, and for a column on the right.
func product(c *builtin.Call, left, right interp.Sequence) (any, error) {
	var factors [2]rows
	var isVector [2]bool
	for side, v := range [2]interp.Sequence{left, right} {
		var err error
		if isVector[side] = v.Len() > 0 && isScalar(c, v.At(0)); isVector[side] {
			v = interp.Tuple{v}
		}
		if factors[side], err = builtin.As[rows](c, v); err != nil {
			return nil, interp.Errorf(interp.TypeError, "@ multiplies matrices and vectors: %v", err)
		}
	}
	b := factors[1].entries
	if isVector[1] {
		b = slices.Collect(slices.Chunk(b[0], 1))
	}
	ab, err := arithmetic(c).Product(c, factors[0].entries, b)
	switch {
	case err != nil:
		return nil, err
	case isVector[0] && isVector[1]:
		return ab[0][0], nil
	case isVector[0] || isVector[1]:
		return interp.Tuple(slices.Concat(ab...)), nil
	}
	return ab, nil
}

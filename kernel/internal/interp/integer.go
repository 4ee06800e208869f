package interp

import (
	"math"
	"math/bits"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// An integer is arithmetic on names and numerals, compiled a second time for when all is machine
// integers. It then boxes nothing on the way. It has no effect, so where it fails the usual code runs.
type integer struct {
	code        operator // otherOperator at a leaf
	left, right *integer
	variable    *variable // nil for a numeral
	slot        int       // of a variable of the running frame, and else -1
	numeral     int64
}

// integer returns nil unless e is such arithmetic, in code that may run many times.
func (c *compiler) integer(e syntax.Expr) *integer {
	// Each part of a formula that fails tries again, so a long one is left to its parts.
	budget := 32
	if !c.repeats {
		return nil
	}
	return c.integerWithin(e, &budget)
}

func (c *compiler) integerWithin(e syntax.Expr, nodes *int) *integer {
	if *nodes--; *nodes < 0 {
		return nil
	}
	join := func(left *integer, op string, operand syntax.Expr) *integer {
		if left == nil || operatorOf(op) == otherOperator {
			return nil
		}
		right := c.integerWithin(operand, nodes)
		if right == nil {
			return nil
		}
		return &integer{code: operatorOf(op), left: left, right: right, slot: -1}
	}
	switch e := e.(type) {
	case *syntax.Number:
		if n, ok := e.Value.Int64(); ok {
			return &integer{numeral: n, slot: -1}
		}
	case *syntax.Name:
		leaf := &integer{variable: c.variable(e), slot: -1}
		if leaf.variable.global == nil && leaf.variable.hops == 0 {
			leaf.slot = leaf.variable.slot
		}
		return leaf
	case *syntax.Group:
		return c.integerWithin(e.Inner, nodes)
	case *syntax.Unary:
		return join(&integer{slot: -1}, e.Op, e.Operand)
	case *syntax.Power:
		return join(c.integerWithin(e.Base, nodes), "^", e.Exponent)
	case *syntax.Chain:
		if isSuspect(e) {
			return nil
		}
		result := c.integerWithin(e.First, nodes)
		for i := 0; i < len(e.Links) && result != nil; i++ {
			result = join(result, e.Links[i].Op, e.Links[i].Operand)
		}
		return result
	}
	return nil
}

// quick is the value of a numeral, or of a small integer in the running frame.
func (e *integer) quick(f *frame) (int64, bool) {
	if e.slot >= 0 {
		return small(f.slots[e.slot])
	}
	return e.numeral, e.left == nil && e.variable == nil
}

func (e *integer) value(f *frame) (int64, bool) {
	if e.left == nil {
		if e.variable == nil {
			return e.numeral, true
		}
		return Word(e.variable.held(f))
	}
	m, ok := e.left.quick(f)
	if !ok {
		if m, ok = e.left.value(f); !ok {
			return e.remainder(f)
		}
	}
	n, ok := e.right.quick(f)
	if !ok {
		if n, ok = e.right.value(f); !ok {
			return 0, false
		}
	}
	if uint64(m|n) < 1<<31 { // the commonest case needs no checks
		switch {
		case e.code == add:
			return m + n, true
		case e.code == subtract:
			return m - n, true
		case e.code == multiply:
			return m * n, true
		case e.code == modulo && n != 0:
			return int64(uint32(m) % uint32(n)), true
		}
	}
	result, ok := onWords(e.code, m, n)
	return result, ok && result != math.MinInt64 // which has no negative
}

// remainder is the value of e if it is a remainder by a positive word, although what is divided passes a word.
func (e *integer) remainder(f *frame) (int64, bool) {
	if e.code != modulo || !e.left.keepsResidues() {
		return 0, false
	}
	m, ok := e.right.value(f)
	if !ok || m <= 0 {
		return 0, false
	}
	r, ok := e.left.residue(f, uint64(m))
	return int64(r), ok
}

func (e *integer) keepsResidues() bool {
	return e.code == add || e.code == subtract || e.code == multiply
}

// residue works out sums and products modulo m.
func (e *integer) residue(f *frame, m uint64) (uint64, bool) {
	if !e.keepsResidues() {
		n, ok := e.value(f)
		r, _ := onWords(modulo, n, int64(m))
		return uint64(r), ok
	}
	a, ok := e.left.residue(f, m)
	if !ok {
		return 0, false
	}
	b, ok := e.right.residue(f, m)
	switch e.code {
	case add:
		return (a + b) % m, ok
	case subtract:
		return (a + m - b) % m, ok
	}
	high, low := bits.Mul64(a, b)
	return bits.Rem64(high, low, m), ok
}

// orIntegers returns code that tries e as an [integer] before it runs the usual code.
func (c *compiler) orIntegers(e syntax.Expr, usual expr) expr {
	formula := c.integer(e)
	if formula == nil {
		return usual
	}
	return func(f *frame) (Value, error) {
		if n, ok := formula.value(f); ok {
			return fromWord(n), nil
		}
		return usual(f)
	}
}

// orIntegerComparison is the same for a comparison of two.
func (c *compiler) orIntegerComparison(e *syntax.Chain, k *comparison, usual test) test {
	if len(e.Links) > 1 || !k.ofIntegers {
		return usual
	}
	left, right := c.integer(e.First), c.integer(e.Links[0].Operand)
	if left == nil || right == nil {
		return usual
	}
	return func(f *frame) (bool, error) {
		m, ok := left.quick(f)
		if !ok {
			m, ok = left.value(f)
		}
		n, alsoOK := right.quick(f)
		if ok && !alsoOK {
			n, alsoOK = right.value(f)
		}
		if ok && alsoOK {
			return k.outcome(m, n), nil
		}
		return usual(f)
	}
}

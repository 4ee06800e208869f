package general

import (
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `round(x, n=0)`,
		Help:    `The nearest number with n decimal places; a tie goes to the even digit. It is exact, and prints as a decimal. A tuple or a list is rounded entry by entry.`,
		Example: `round(22/7, 2)`, Shows: "3.14",
		Run: func(c *builtin.Call, x interp.Value, places int) (interp.Value, error) {
			return roundAll(c, x, places, 0)
		},
	}, builtin.Form{
		Call:    `int(x)`,
		Help:    `The integer part of a number, which is cut towards zero, or the integer that a string or a truth value stands for.`,
		Example: `int(-7/2), int("12")`, Shows: "(-3, 12)",
		Direct: onValue(integerPart),
		Run:    integerPart,
	})
}

// A calculation applies operators until one fails.
type calculation struct {
	*builtin.Call
	err error
}

func (k *calculation) do(a interp.Value, op string, b interp.Value) (v interp.Value) {
	if k.err == nil {
		v, k.err = k.Binary(op, a, b)
	}
	return v
}

func (k *calculation) holds(a interp.Value, op string, b interp.Value) (holds bool) {
	if k.err == nil {
		holds, k.err = k.Compare(op, a, b)
	}
	return holds
}

// floor serves every kind of real number that has a form of floor.
func (k *calculation) floor(x interp.Value) (v interp.Value) {
	if _, rational := x.(interp.Number); rational {
		return k.do(x, "//", interp.Int(1))
	}
	if k.err == nil {
		v, k.err = k.Apply("floor", x)
	}
	return v
}

func (k *calculation) powerOfTen(n int) interp.Value { return k.do(interp.Int(10), "^", interp.Int(n)) }

// scaled returns the integer nearest to x·10^places; of two, the even one.
func (k *calculation) scaled(x interp.Value, places int) interp.Value {
	one, two := interp.Int(1), interp.Int(2)
	shifted := k.do(k.do(x, "*", k.powerOfTen(places)), "+", k.do(one, "/", two))
	n := k.floor(shifted)
	if k.holds(shifted, "==", n) {
		return k.do(n, "-", k.do(n, "%", two))
	}
	return n
}

// checkReal refuses what is surely no real number. Whether a value of the library is one, its floor tells.
func checkReal(c *builtin.Call, x interp.Value) error {
	if _, ok := x.(interp.Number); ok || builtin.IsStructure(x) && builtin.RingIn(x, 0) == nil {
		if v, err := c.Library.Operate(c.Thread, "*", x, interp.Int(1)); ok || v != nil || err != nil {
			return err
		}
	}
	return interp.Errorf(interp.TypeError, "%s expects a number, found %s", c.Name, c.Library.Describe(x))
}

func roundAll(c *builtin.Call, x interp.Value, places, depth int) (interp.Value, error) {
	if s, ok := x.(interp.Sequence); ok && depth < 2 { // a list of points
		items, err := interp.Generate(c, s.Len(), func(i int) (interp.Value, error) { return roundAll(c, s.At(i), places, depth+1) })
		if _, isTuple := x.(interp.Tuple); isTuple {
			return interp.Tuple(items), err
		}
		return interp.NewList(items), err
	}
	k := &calculation{c, checkReal(c, x)}
	n, _ := k.do(k.scaled(x, places), "/", k.powerOfTen(places)).(interp.Number)
	return n.AsDecimal(), k.err
}

func integerPart(c *builtin.Call, x interp.Value) (interp.Value, error) {
	switch x := x.(type) {
	case bool:
		return c.Binary("+", x, interp.Int(0))
	case string:
		return parseInteger(c, x)
	}
	k := &calculation{c, checkReal(c, x)}
	n := k.floor(x)
	if k.holds(n, "<", interp.Int(0)) && k.holds(n, "!=", x) {
		n = k.do(n, "+", interp.Int(1))
	}
	return n, k.err
}

package general

import (
	"errors"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	builtin.Accept("a list", func(c *builtin.Call, v interp.Value) (interp.Walk, error) {
		if walk := c.Walker(v); walk != nil {
			return walk, nil
		}
		return nil, builtin.ErrKind
	})
	topic.Declare(builtin.Form{
		Call:    `sum(list, start=None)`,
		Help:    `The sum of numbers, polynomials, vectors, lists or ideals, after start if that is given. The empty sum is 0.`,
		Example: `sum(1/n for n in range(1, 5))`, Shows: "25/12",
		Streams: true, Quick: overList(0, interp.AddWords),
		Direct: onWalk(func(c *builtin.Call, s interp.Walk) (interp.Value, error) { return fold(c, "+", 0, s, nil) }),
		Run: func(c *builtin.Call, s interp.Walk, start interp.Value) (interp.Value, error) {
			return fold(c, "+", 0, s, start)
		},
	}, builtin.Form{
		Call:    `product(list, start=None)`,
		Help:    `The product of numbers, polynomials or ideals, after start if that is given. The empty product is 1.`,
		Example: `product(range(1, 6))`, Shows: "120",
		Streams: true,
		Direct:  onWalk(func(c *builtin.Call, s interp.Walk) (interp.Value, error) { return fold(c, "*", 1, s, nil) }),
		Run: func(c *builtin.Call, s interp.Walk, start interp.Value) (interp.Value, error) {
			if _, list := start.(interp.Sequence); list {
				return nil, interp.Errorf(interp.TypeError, "product multiplies the entries of one list; for all pairs, write cartesian_product(A, B)")
			}
			return fold(c, "*", 1, s, start)
		},
	}, builtin.Form{
		Call:    `mean(list)`,
		Help:    `The sum of the entries over their number, exactly. round(mean(L), 2) prints it as a decimal.`,
		Example: `mean([1, 2, 4])`, Shows: "7/3",
		Streams: true,
		Run:     mean,
	}, builtin.Form{
		Call:    `all(list)`,
		Help:    `Whether every entry is true. A comprehension is evaluated only up to the first that is false.`,
		Example: `all(n^2 >= n for n in range(9))`, Shows: "True",
		Lazy:   true,
		Direct: onValue(allHold), Run: allHold,
	}, builtin.Form{
		Call:    `any(list)`,
		Help:    `Whether some entry is true. A comprehension is evaluated only up to the first that is.`,
		Example: `any(n^2 == 2 for n in range(9))`, Shows: "False",
		Lazy:   true,
		Direct: onValue(anyHolds), Run: anyHolds,
	})
}

func fold(c *builtin.Call, op string, empty int, s interp.Walk, start interp.Value) (interp.Value, error) {
	v, err := c.Fold(op, s)
	if _, truth := v.(bool); (truth || v == nil) && start == nil {
		start = interp.Int(empty) // a lone True counts as 1
	}
	switch {
	case err != nil || start == nil:
		return v, err
	case v == nil:
		return start, nil
	}
	return c.Binary(op, start, v)
}

func mean(c *builtin.Call, s interp.Walk) (interp.Value, error) {
	count := 0
	sum, err := c.Fold("+", func(yield func(interp.Value) (bool, error)) error {
		return s(func(v interp.Value) (bool, error) {
			count++
			return yield(v)
		})
	})
	if err == nil && count == 0 {
		err = errors.New("an empty list has no mean")
	}
	if err != nil {
		return nil, err
	}
	return c.Binary("/", sum, interp.Int(count))
}

func allHold(c *builtin.Call, s interp.Value) (bool, error) {
	found, err := find(c, s, false)
	return !found, err
}

func anyHolds(c *builtin.Call, s interp.Value) (bool, error) { return find(c, s, true) }

// find reports whether an entry has the given truth. The list is a thunk unless it was evaluated elsewhere, as in L.any().
func find(c *builtin.Call, list interp.Value, truth bool) (found bool, err error) {
	var walk interp.Walk
	if thunk, ok := list.(*interp.Thunk); ok {
		walk = thunk.Each
	} else if walk = c.Walker(list); walk == nil {
		return false, interp.Errorf(interp.TypeError, "%s expected a list, found %s", c.Name, c.Library.Describe(list))
	}
	err = walk(func(v interp.Value) (bool, error) {
		found = c.Holds(v) == truth
		return !found, nil
	})
	return found, err
}

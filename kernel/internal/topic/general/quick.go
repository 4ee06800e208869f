package general

import (
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// The short ways of the calls that loops repeat. Each returns nil to leave a call to its Run.

type (
	quick  = func(*interp.Thread, []interp.Value) (interp.Value, error)
	direct = func(*builtin.Call) (interp.Value, error)
)

// quickOn is the quick form of a function of n arguments, of which the first is a T.
func quickOn[T any](n int, run func(*interp.Thread, T, []interp.Value) (interp.Value, error)) quick {
	return func(t *interp.Thread, args []interp.Value) (interp.Value, error) {
		if len(args) == n {
			if first, ok := args[0].(T); ok {
				return run(t, first, args)
			}
		}
		return nil, nil
	}
}

// onWord is the quick form of a function of one machine integer.
func onWord(run func(int64) interp.Value) quick {
	return func(_ *interp.Thread, args []interp.Value) (interp.Value, error) {
		if len(args) == 1 {
			if n, ok := interp.Word(args[0]); ok {
				return run(n), nil
			}
		}
		return nil, nil
	}
}

// A wordJoin is an operation on machine integers, which may overflow.
type wordJoin func(a, b int64) (_ int64, fits bool)

// quickLength is the longest list that a quick form reads, since it is deaf to interrupts.
const quickLength = 1 << 16

// overList is the quick form of a function that joins the machine integers of one list to a start.
func overList(start int64, join wordJoin) quick {
	return quickOn(1, func(t *interp.Thread, v interp.Value, _ []interp.Value) (interp.Value, error) {
		switch v.(type) {
		case *interp.List, interp.Tuple:
			s, err := t.Listed(v)
			if err != nil || s.Len() > quickLength {
				return nil, err
			}
			return joinWords(start, join, s.Len(), s.At), nil
		}
		return nil, nil
	})
}

// overWords is like overList, and also takes the integers as arguments.
func overWords(start int64, join wordJoin) quick {
	sole := overList(start, join)
	return func(t *interp.Thread, args []interp.Value) (interp.Value, error) {
		if len(args) == 1 {
			return sole(t, args)
		}
		return joinWords(start, join, len(args), func(i int) interp.Value { return args[i] }), nil
	}
}

func joinWords(result int64, join wordJoin, count int, at func(int) interp.Value) interp.Value {
	if count == 0 {
		return nil
	}
	for i := range count {
		n, ok := interp.Word(at(i))
		if ok {
			result, ok = join(result, n)
		}
		if !ok {
			return nil
		}
	}
	return interp.Int(result)
}

func itself(n int64) interp.Value      { return interp.Int(n) }
func wordIsPrime(n int64) interp.Value { return n > 0 && bignum.IsPrimeWord(uint64(n)) }

func wordMin(a, b int64) (int64, bool) { return min(a, b), true }
func wordMax(a, b int64) (int64, bool) { return max(a, b), true }

func wordGCD(a, b int64) (int64, bool) {
	return int64(bignum.WordGCD(uint64(a), uint64(max(b, -b)))), true
}

func wordLCM(a, b int64) (int64, bool) {
	gcd, _ := wordGCD(a, b)
	return interp.MultiplyWords(a/max(gcd, 1), max(b, -b))
}

func wordFactorial(n int64) interp.Value {
	product, fits := int64(1), n >= 0
	for ; n > 1 && fits; n-- {
		product, fits = interp.MultiplyWords(product, n)
	}
	if !fits {
		return nil
	}
	return interp.Int(product)
}

func quickBinomial(_ *interp.Thread, args []interp.Value) (interp.Value, error) {
	if len(args) != 2 {
		return nil, nil
	}
	n, ok := interp.Word(args[0])
	k, alsoOK := interp.Word(args[1])
	switch {
	case !ok || !alsoOK || n < 0:
		return nil, nil
	case k < 0 || k > n:
		return interp.Int(0), nil
	}
	c := int64(1)
	for i := range min(k, n-k) {
		if c, ok = interp.MultiplyWords(c, n-i); !ok {
			return nil, nil
		}
		c /= i + 1
	}
	return interp.Int(c), nil
}

// quickRange answers for machine integers.
func quickRange(_ *interp.Thread, args []interp.Value) (interp.Value, error) {
	given, ok := [3]int64{0, 0, 1}, len(args) >= 1 && len(args) <= 3
	for i := 0; i < len(args) && ok; i++ {
		given[i], ok = interp.Word(args[i])
	}
	start, stop, step := given[0], given[1], given[2]
	if len(args) == 1 {
		start, stop = 0, start
	}
	low, high := start, stop
	if step < 0 {
		low, high = stop, start
	}
	if !ok || step == 0 || low < high && high-low < 0 {
		return nil, nil
	}
	r := interp.Range{Start: interp.Int(start), Step: interp.Int(step)}
	if low < high {
		r.Count = int((high-low-1)/max(step, -step)) + 1
	}
	return r, nil
}

// onEntries is the direct form of a function of n arguments, of which the first is a list, a tuple or a range.
func onEntries[R any](n int, run func(*builtin.Call, interp.Sequence) (R, error)) direct {
	return func(c *builtin.Call) (interp.Value, error) {
		if len(c.Args.Positional) != n {
			return nil, nil
		}
		s, ok := c.Args.Positional[0].(interp.Sequence)
		if !ok {
			return nil, nil
		}
		return converted(c)(run(c, s))
	}
}

// onWalk is the direct form of a function of one list, tuple, range or comprehension.
func onWalk[R any](run func(*builtin.Call, interp.Walk) (R, error)) direct {
	return func(c *builtin.Call) (interp.Value, error) {
		if len(c.Args.Positional) == 1 {
			switch v := c.Args.Positional[0].(type) {
			case interp.Walk, *interp.List, interp.Tuple, interp.Range:
				return converted(c)(run(c, c.Walker(v)))
			}
		}
		return nil, nil
	}
}

// onValue is the direct form of a function of one argument of any kind.
func onValue[R any](run func(*builtin.Call, interp.Value) (R, error)) direct {
	return func(c *builtin.Call) (interp.Value, error) {
		if len(c.Args.Positional) != 1 {
			return nil, nil
		}
		return converted(c)(run(c, c.Args.Positional[0]))
	}
}

func directZip(c *builtin.Call) (interp.Value, error) {
	lists := make([]interp.Sequence, len(c.Args.Positional))
	for i, v := range c.Args.Positional {
		if lists[i], _ = v.(interp.Sequence); lists[i] == nil {
			return nil, nil
		}
	}
	return converted(c)(zip(c, lists))
}

func converted(c *builtin.Call) func(any, error) (interp.Value, error) {
	return func(result any, err error) (interp.Value, error) {
		if err != nil {
			return nil, err
		}
		return c.ToValue(result)
	}
}

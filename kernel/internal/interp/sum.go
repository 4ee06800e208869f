package interp

// A growingSum stands in a variable for a long polynomial to which a loop adds terms, since adding
// each at once would copy all the others. It is a stack of partial sums, which are joined as in
// counting in binary. It never changes, and reading the variable replaces it by its total.
type growingSum struct {
	part    Value
	terms   int
	below   *growingSum // nil under the value that the variable had
	zero    Value
	library Library
}

// grow returns held + v or held - v as a growing sum, or nil if that does not apply.
func (t *Thread) grow(op string, held, v Value) (Value, error) {
	sum, growing := held.(*growingSum)
	if !growing {
		if isCore(held) {
			return nil, nil
		}
		zero := t.Library.Zero(held)
		if zero == nil {
			return nil, nil
		}
		sum = &growingSum{part: held, zero: zero, library: t.Library}
	}
	if _, number := v.(Number); !number && !sameType(v, sum.zero) {
		return nil, nil
	}
	part, err := t.Binary(op, sum.zero, v) // fails just as the whole sum would
	top := *sum
	top.part, top.terms, top.below = part, 1, sum
	for err == nil && top.below.terms == top.terms {
		top.part, err = t.Binary("+", top.below.part, top.part)
		top.terms, top.below = 2*top.terms, top.below.below
	}
	return &top, err
}

func (s *growingSum) total(t *Thread) (v Value, err error) {
	for v, s = s.part, s.below; s != nil && err == nil; s = s.below {
		v, err = t.Binary("+", s.part, v)
	}
	return v, err
}

// Fold joins the entries of a walk by an associative operator, and returns nil if there are none.
// It joins parts of like size, so that a long sum of terms is not quadratic.
func (t *Thread) Fold(op string, entries Walk) (v Value, err error) {
	var parts []Value
	code, count := operatorOf(op), 0
	err = entries(func(v Value) (_ bool, err error) {
		if count == 1 {
			if joined := quickly(code, parts[0], v); joined != nil {
				parts[0] = joined
				return true, nil
			}
		}
		// As in counting in binary, each trailing one of the count is a carry.
		for carries := count; err == nil && carries%2 == 1; carries /= 2 {
			v, err = t.Binary(op, parts[len(parts)-1], v)
			parts = parts[:len(parts)-1]
		}
		parts, count = append(parts, v), count+1
		return true, err
	})
	for i := len(parts) - 1; i >= 0 && err == nil; i-- {
		if v == nil {
			v = parts[i]
		} else {
			v, err = t.Binary(op, parts[i], v)
		}
	}
	return v, err
}

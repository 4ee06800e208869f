package interp

import (
	"cmp"
	"reflect"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
)

// MaxValueDepth is the deepest nesting of lists that can be compared or shown.
const MaxValueDepth = 1000

// ErrTooDeep returns the error for lists nested past [MaxValueDepth].
func ErrTooDeep() error {
	return work.Limit("the nesting of this value, or of a list that holds itself,", "%d levels", MaxValueDepth)
}

// Compare applies a comparison, "in" or "is", or a negation of those.
func (t *Thread) Compare(op string, a, b Value) (holds bool, err error) {
	switch op {
	case "==", "!=":
		holds, err = t.equal(a, b, 0)
		return err == nil && holds == (op == "=="), err
	case "in", "not in":
		holds, err = t.contains(b, a)
		return err == nil && holds == (op == "in"), err
	case "is", "is not":
		_, isList := a.(*List)
		if holds = reflect.TypeOf(a) == reflect.TypeOf(b) && (!isList || a == b); holds {
			holds, err = t.equal(a, b, 0)
		}
		return err == nil && holds == (op == "is"), err
	case "⊆":
		return t.isSubset(a, b)
	case "⊇":
		return t.isSubset(b, a)
	case ">":
		return t.less(b, a, false, 0)
	case ">=":
		return t.less(b, a, true, 0)
	}
	return t.less(a, b, op == "<=", 0)
}

func (t *Thread) isSubset(a, b Value) (bool, error) {
	entries, ok := a.(Sequence)
	if !ok {
		return t.less(a, b, true, 0)
	}
	for entry := range Entries(entries) {
		if holds, err := t.contains(b, entry); !holds {
			return false, err
		}
	}
	return true, nil
}

// alike returns a and b as sequences if both are tuples, or neither is.
func alike(a, b Value) (u, v Sequence, ok bool) {
	u, aOK := a.(Sequence)
	v, bOK := b.(Sequence)
	_, aIsTuple := a.(Tuple)
	_, bIsTuple := b.(Tuple)
	return u, v, aOK && bOK && aIsTuple == bIsTuple
}

func (t *Thread) equal(a, b Value, depth int) (bool, error) {
	if x, ok := asNumber(a); ok {
		if y, ok := asNumber(b); ok {
			return x.q.Equal(y.q), nil
		}
	}
	if u, v, ok := alike(a, b); ok {
		if u.Len() != v.Len() {
			return false, nil
		}
		i, err := t.firstDifference(u, v, depth)
		return i == u.Len(), err
	}
	sameType := reflect.TypeOf(a) == reflect.TypeOf(b)
	if isCore(a) && isCore(b) {
		return sameType && a == b, nil
	}
	for _, operands := range [...][2]Value{{a, b}, {b, a}} {
		if v, err := t.Library.Operate(t, "==", operands[0], operands[1]); v != nil || err != nil {
			return err == nil && Truth(v), err
		}
	}
	if !sameType {
		return false, nil
	}
	if reflect.ValueOf(a).Comparable() && a == b {
		return true, nil
	}
	return false, t.undefined("==", a, b)
}

// firstDifference returns the first index at which u and v differ or one ends.
func (t *Thread) firstDifference(u, v Sequence, depth int) (int, error) {
	if depth > MaxValueDepth {
		return -1, ErrTooDeep()
	}
	_, uIsRange := u.(Range)
	_, vIsRange := v.(Range)
	n := min(u.Len(), v.Len())
	for i := range n {
		if uIsRange && vIsRange && i == 2 {
			break // two entries fix a range
		}
		if err := t.Err(); err != nil {
			return -1, err
		}
		if same, err := t.equal(u.At(i), v.At(i), depth+1); !same {
			return i, err
		}
	}
	return n, nil
}

func (t *Thread) less(a, b Value, orEqual bool, depth int) (bool, error) {
	order, ordered, err := orderScalars(t, a, b)
	if u, v, ok := alike(a, b); ok {
		i, err := t.firstDifference(u, v, depth)
		if err != nil {
			return false, err
		}
		if i < min(u.Len(), v.Len()) {
			return t.less(u.At(i), v.At(i), false, depth+1)
		}
		order, ordered = cmp.Compare(u.Len(), v.Len()), true
	}
	if ordered {
		return err == nil && (order < 0 || orEqual && order == 0), err
	}
	// The library gives only <=, which may be a partial order.
	var v Value
	if !isCore(a) || !isCore(b) {
		v, err = t.Library.Operate(t, "<=", a, b)
	}
	if v == nil && err == nil {
		err = Errorf(TypeError, "cannot put %s and %s in order", t.Library.Describe(a), t.Library.Describe(b))
	}
	if err != nil || !Truth(v) || orEqual {
		return err == nil && Truth(v), err
	}
	same, err := t.equal(a, b, depth)
	return err == nil && !same, err
}

func orderScalars(t *Thread, a, b Value) (order int, ordered bool, err error) {
	if s, ok := a.(string); ok {
		other, ok := b.(string)
		return strings.Compare(s, other), ok, nil
	}
	aSign, aInfinite, aOK := extendedSign(a)
	bSign, bInfinite, bOK := extendedSign(b)
	switch {
	case !aOK || !bOK:
		return 0, false, nil
	case aInfinite && bInfinite:
		return aSign - bSign, true, nil
	case aInfinite:
		return aSign, true, nil
	case bInfinite:
		return -bSign, true, nil
	}
	x, _ := asNumber(a)
	y, _ := asNumber(b)
	order, err = compareNumbers(t, x, y)
	return order, true, err
}

func (t *Thread) contains(container, item Value) (bool, error) {
	switch container := container.(type) {
	case string:
		if part, ok := item.(string); ok {
			return strings.Contains(container, part), nil
		}
	case Sequence:
		if r, ok := container.(Range); ok && isCore(item) {
			return r.contains(item), nil
		}
		for entry := range Entries(container) {
			if err := t.Err(); err != nil {
				return false, err
			}
			if same, err := t.equal(item, entry, 0); same || err != nil {
				return err == nil, err
			}
		}
		t.Library.Missed(t, item, container)
		return false, nil
	default:
		if v, err := t.Library.Operate(t, "in", item, container); v != nil || err != nil {
			return err == nil && Truth(v), err
		}
	}
	return false, t.undefined("in", item, container)
}

func (r Range) contains(v Value) bool {
	n, ok := asNumber(v)
	i, err := qq.Div(qq.Sub(n.q, r.Start.q), r.Step.q)
	return ok && err == nil && i.IsInt() && i.Sign() >= 0 && i.Cmp(Int(r.Count).q) < 0
}

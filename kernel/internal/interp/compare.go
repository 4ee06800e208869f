package interp

import (
	"cmp"
	"errors"
	"reflect"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// MaxValueDepth is the deepest nesting of lists that can be compared or shown.
const MaxValueDepth = 1000

// ErrTooDeep returns the error for lists nested past [MaxValueDepth].
func ErrTooDeep() error {
	return work.Limit("the nesting of this value, or of a list that holds itself,", "%d levels", MaxValueDepth)
}

func sameType(a, b Value) bool { return reflect.TypeOf(a) == reflect.TypeOf(b) }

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
		mutable := sameType(a, (*List)(nil)) || sameType(a, (*Dict)(nil))
		if holds = sameType(a, b) && (!mutable || a == b); holds {
			holds, err = t.equal(a, b, 0)
		}
		return err == nil && holds == (op == "is"), err
	case "⊇":
		return t.Compare("⊆", b, a)
	case "⊆":
		if _, ok := a.(Sequence); ok && (isCore(b) || t.isPlainStructure(b)) {
			return t.isSubset(a, b)
		}
		op = "<="
	}
	if isList(a) && isList(b) && (isSet(a) || isSet(b)) {
		return t.compareSets(op, a, b)
	}
	if op[0] == '>' {
		a, b = b, a
	}
	if len(op) == 2 && isSet(a) && t.isPlainStructure(b) {
		return t.isSubset(a, b)
	}
	return t.less(a, b, len(op) == 2, 0)
}

// isPlainStructure reports whether v is a value such as a semigroup, beside which a list stands for no ideal.
func (t *Thread) isPlainStructure(v Value) bool { return !isCore(v) && !t.Library.InRing(v) }

// compareSets reads < <= > or >= as inclusion.
func (t *Thread) compareSets(op string, a, b Value) (bool, error) {
	if op[0] == '>' {
		a, b = b, a
	}
	if holds, err := t.isSubset(a, b); !holds || len(op) == 2 {
		return holds, err
	}
	same, err := t.isSubset(b, a)
	return err == nil && !same, err
}

// Precedes is the < by which values are sorted. It orders sets as the lists that they are.
func (t *Thread) Precedes(a, b Value) (bool, error) {
	m, aIsSmall := small(a)
	if n, ok := small(b); ok && aIsSmall {
		return m < n, nil
	}
	return t.less(a, b, false, 0)
}

// alike returns a and b as sequences if both are tuples, or neither is.
func (t *Thread) alike(a, b Value) (u, v Sequence, ok bool) {
	u, aOK := a.(Sequence)
	v, bOK := b.(Sequence)
	_, aIsTuple := a.(Tuple)
	_, bIsTuple := b.(Tuple)
	if aOK && bOK && aIsTuple != bIsTuple {
		t.otherBrackets = true
	}
	return u, v, aOK && bOK && aIsTuple == bIsTuple
}

func (t *Thread) equal(a, b Value, depth int) (bool, error) {
	m, aIsSmall := small(a)
	if n, ok := small(b); ok && aIsSmall {
		return m == n, nil
	}
	if err := t.pollFor(a); err != nil {
		return false, err
	}
	if x, ok := asNumber(a); ok {
		if y, ok := asNumber(b); ok {
			return x.Element().Equal(y.Element()), nil
		}
	}
	if u, v, ok := t.alike(a, b); ok {
		if u.Len() != v.Len() {
			return false, nil
		}
		i, err := t.firstDifference(u, v, depth)
		if err == nil && i < u.Len() && isSet(a) && isSet(b) && a.(*List).set.unordered {
			return t.isSubset(a, b)
		}
		return i == u.Len(), err
	}
	if isCore(a) && isCore(b) {
		if d, ok := a.(*Dict); ok && sameType(a, b) {
			return t.equalDicts(d, b.(*Dict), depth)
		}
		return sameType(a, b) && a == b, nil
	}
	for _, operands := range [...][2]Value{{a, b}, {b, a}} {
		if v, err := t.Library.Operate(t, "==", operands[0], operands[1]); v != nil || err != nil {
			return err == nil && Truth(v), err
		}
	}
	if !sameType(a, b) {
		return false, nil
	}
	if reflect.ValueOf(a).Comparable() && a == b {
		return true, nil
	}
	return false, t.undefined("==", a, b)
}

func (t *Thread) equalDicts(a, b *Dict, depth int) (bool, error) {
	if depth > MaxValueDepth {
		return false, ErrTooDeep()
	}
	syntax.Pace(depth-1, depth)
	if a.Len() != b.Len() {
		return false, nil
	}
	for key, v := range a.All() {
		other, err := b.Get(t, key)
		if other == nil {
			return false, err
		}
		if same, err := t.equal(v, other, depth+1); !same {
			return false, err
		}
	}
	return true, nil
}

// firstDifference returns the first index at which u and v differ or one ends.
func (t *Thread) firstDifference(u, v Sequence, depth int) (int, error) {
	if depth > MaxValueDepth {
		return -1, ErrTooDeep()
	}
	syntax.Pace(depth-1, depth)
	_, uIsRange := u.(Range)
	_, vIsRange := v.(Range)
	n := min(u.Len(), v.Len())
	for i := range n {
		if uIsRange && vIsRange && i == 2 {
			break // two entries fix a range
		}
		if err := t.tick(); err != nil {
			return -1, err
		}
		if same, err := t.equal(u.At(i), v.At(i), depth+1); !same {
			return i, err
		}
	}
	return n, nil
}

// An unordered is the error for two values that have no order.
type unordered struct{ a, b Value }

func (unordered) Error() string        { return errUnordered.Error() }
func (unordered) Is(target error) bool { return target == errUnordered }

func (t *Thread) less(a, b Value, orEqual bool, depth int) (bool, error) {
	holds, err := t.isBelow(a, b, orEqual, depth)
	if pair, ok := errors.AsType[unordered](err); ok {
		err = Errorf(TypeError, "cannot put %s and %s in order%s", t.Library.Describe(pair.a), t.Library.Describe(pair.b), callHint(pair.a, pair.b))
	}
	return holds, err
}

// totalOrder compares two values as sorting does. It fails with errUnordered if neither is below the other and
// they differ. On plain values it needs no library.
func (t *Thread) totalOrder(a, b Value) (int, error) {
	m, aIsSmall := small(a)
	if n, ok := small(b); ok && aIsSmall {
		return cmp.Compare(m, n), nil
	}
	order := -1
	holds, err := t.isBelow(a, b, false, 0)
	if err == nil && !holds {
		order = 1
		holds, err = t.isBelow(b, a, false, 0)
	}
	if err == nil && !holds {
		order = 0
		holds, err = t.equal(a, b, 0)
	}
	if err == nil && holds || t.isFatal(err) {
		return order, err
	}
	return 0, errUnordered
}

// isFatal reports whether a comparison failed for any other reason than what it was given.
func (t *Thread) isFatal(err error) bool {
	if _, refused := errors.AsType[unordered](err); err == nil || refused {
		return false
	}
	return t.Err() != nil || errors.As(err, new(*work.LimitError)) || errors.As(err, new(*work.PanicError))
}

func (t *Thread) isBelow(a, b Value, orEqual bool, depth int) (bool, error) {
	order, ordered, err := orderScalars(t, a, b)
	if !ordered {
		u, v, ok := t.alike(a, b)
		if !ok {
			return t.isBelowInLibrary(a, b, orEqual, depth)
		}
		i, err := t.firstDifference(u, v, depth)
		if err != nil {
			return false, err
		}
		if i < min(u.Len(), v.Len()) {
			syntax.Pace(depth-1, depth)
			return t.isBelow(u.At(i), v.At(i), false, depth+1)
		}
		order = cmp.Compare(u.Len(), v.Len())
	}
	return err == nil && (order < 0 || orEqual && order == 0), err
}

// isBelowInLibrary uses the library's <=, which may be a partial order.
func (t *Thread) isBelowInLibrary(a, b Value, orEqual bool, depth int) (bool, error) {
	if isCore(a) && isCore(b) {
		return false, unordered{a, b}
	}
	v, err := t.Library.Operate(t, "<=", a, b)
	if v == nil && err == nil {
		// What compares with 0 and lies in no ring is a real number, and so lies between the infinities.
		for i, pair := range [...][2]Value{{a, b}, {b, a}} {
			if infinity, ok := pair[1].(Infinity); ok && !t.Library.InRing(pair[0]) {
				if v, err := t.Library.Operate(t, "<=", pair[0], Int(0)); v != nil || err != nil {
					return err == nil && infinity.Negative == (i == 1), err
				}
			}
		}
		return false, unordered{a, b}
	}
	if err != nil || !Truth(v) || orEqual {
		return err == nil && Truth(v), err
	}
	same, err := t.equal(a, b, depth)
	return err == nil && !same, err
}

func orderScalars(t *Thread, a, b Value) (order int, ordered bool, err error) {
	if m, ok := Word(a); ok {
		if n, ok := Word(b); ok {
			return cmp.Compare(m, n), true, nil
		}
	}
	if s, ok := a.(string); ok {
		other, ok := b.(string)
		return strings.Compare(s, other), ok, t.pollFor(a)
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

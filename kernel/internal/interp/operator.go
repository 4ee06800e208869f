package interp

import (
	"cmp"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Binary applies one of + - * / // % ^ | & @.
func (t *Thread) Binary(op string, a, b Value) (v Value, err error) {
	code := operatorOf(op)
	if v = quickly(code, a, b); v != nil {
		return v, nil
	}
	if err := t.Err(); err != nil {
		return nil, err
	}
	x, aIsNumber := asNumber(a)
	y, bIsNumber := asNumber(b)
	switch {
	case code == otherOperator && op != "@", code == subtract && isList(a):
		v, err = t.onSets(op, a, b)
	case code == otherOperator:
	case aIsNumber && bIsNumber:
		if v = quickly(code, x, y); v != nil { // of truth values
			return v, nil
		}
		if code == raise && !y.IsInt() { // a root
			if v, err = t.Library.Operate(t, op, x, y); v != nil || err != nil {
				return v, err
			}
		}
		return arithmetic(t, op, x, y)
	default:
		v, err = t.onSequences(op, a, b)
	}
	switch {
	case v != nil || err != nil:
	case isCore(a) && isCore(b) && op != "@":
		v = onInfinity(op, a, b)
	default:
		v, err = t.Library.Operate(t, op, a, b)
	}
	if v == nil && err == nil {
		err = t.undefined(op, a, b)
	}
	return v, err
}

func (t *Thread) undefined(op string, a, b Value) error {
	return Errorf(TypeError, "cannot apply '%s' to %s and %s%s", op, t.Library.Describe(a), t.Library.Describe(b), cmp.Or(callHint(a, b), operatorHint(op, a, b)))
}

func callHint(values ...Value) string {
	for _, v := range values {
		if f, ok := v.(Callable); ok {
			return "; to call it, write " + f.Name() + "(…)"
		}
	}
	return ""
}

func isSingle(v Value) bool { return isList(v) && v.(Sequence).Len() == 1 }

func operatorHint(op string, a, b Value) string {
	_, aIsNumber := asNumber(a)
	_, bIsNumber := asNumber(b)
	rows, _ := shape(a)
	switch {
	case (sameType(a, "") || sameType(b, "")) && (op == "%" || op == "+"):
		return `; to build text, write f"a {b}" or "a" + str(b)`
	case (op == "&" || op == "|") && (aIsNumber || bIsNumber):
		return "; conditions are joined by and and or, and a divides b if b % a == 0"
	case rows > 0 && (op == "^" || op == "*"):
		return "; the product of matrices is A @ B"
	case op == "*" && sameType(a, Tuple{}) && sameType(a, b):
		return "; the dot product is sum(a*b for a, b in zip(u, v))"
	case op == "-" && isList(a) && isList(b):
		return "; a vector is a tuple, such as (1, 2), and a difference of sets is set(A) - set(B)"
	case op == "in" && !isCore(b) && sameType(a, b):
		return "; inclusion is A <= B"
	case op == "in" && !isCore(b) && isList(a):
		return "; for all its entries, write L ⊆ A"
	case op == "%" && !isCore(a) && isList(b):
		return "; write f % ideal(G) for the normal form, or divide(f, G)"
	case (op == "^" || op == "*") && (isSingle(a) || isSingle(b)):
		return "; square brackets make lists and braces sets, and only round brackets group"
	case op == "-" && isList(a) && !isCore(b):
		return "; a difference of sets is set(A) - B"
	case isList(a) && isScalar(b) && op != "in" && op != "|" && op != "&":
		return "; for each entry, write [a " + op + " b for a in L], or use a tuple such as (1, 2) as a vector"
	case (op == "-" || op == "/") && isCore(a) && (isList(a) || isList(b)):
		return "; a vector is a tuple, such as (1, 2)"
	}
	return ""
}

// Unary applies a sign.
func (t *Thread) Unary(op string, v Value) (Value, error) {
	switch v := v.(type) {
	case Number:
		if op == "+" {
			return v, nil
		}
		return v.Neg(), nil
	case string, *List, *Dict, Range, None, Callable:
	default:
		sign := Int(1)
		if op == "-" {
			sign = Int(-1)
		}
		if isCore(v) {
			return t.Binary("*", sign, v)
		}
		if signed, err := t.Library.Operate(t, op, v); signed != nil || err != nil {
			return signed, err
		}
	}
	return nil, Errorf(TypeError, "cannot apply the sign '%s' to %s", op, t.Library.Describe(v))
}

// onSequences is the arithmetic of vectors, lists and strings, or nil if none applies.
func (t *Thread) onSequences(op string, a, b Value) (Value, error) {
	u, aIsTuple := a.(Tuple)
	v, bIsTuple := b.(Tuple)
	switch {
	case aIsTuple && bIsTuple && (op == "+" || op == "-"):
		if len(u) != len(v) {
			return nil, Errorf(ValueError, "tuples add as vectors, and these have lengths %d and %d; to join them, write tuple(list(a) + list(b))", len(u), len(v))
		}
		sum, err := t.vector(op, len(u), u.At, v.At)
		if err == nil && op == "+" && len(u) > 0 && !isCore(sum.(Tuple)[0]) {
			t.Library.Notice(t, AddedTuples, sum)
		}
		return sum, err
	case aIsTuple && isScalar(b) && op != "+" && op != "-" && op != "^":
		return t.vector(op, len(u), u.At, func(int) Value { return b })
	case bIsTuple && isScalar(a) && op == "*":
		return t.vector(op, len(v), func(int) Value { return a }, v.At)
	case aIsTuple || bIsTuple:
		return nil, nil
	case op == "+":
		return t.join(a, b)
	case op == "*":
		if n, ok := a.(Number); ok {
			return t.repeat(b, n)
		}
		if n, ok := b.(Number); ok {
			return t.repeat(a, n)
		}
	}
	return nil, nil
}

func isScalar(v Value) bool {
	_, number := v.(Number)
	return number || !isCore(v)
}

func (t *Thread) vector(op string, n int, left, right func(int) Value) (Value, error) {
	items, err := Generate(t, n, func(i int) (Value, error) {
		a, b := left(i), right(i)
		if !isScalar(a) || !isScalar(b) {
			return nil, Errorf(TypeError, "tuples are vectors under '%s', and need numbers as entries, not %s and %s", op, t.Library.Describe(a), t.Library.Describe(b))
		}
		return t.Binary(op, a, b)
	})
	return Tuple(items), err
}

func (t *Thread) join(a, b Value) (Value, error) {
	if s, ok := a.(string); ok {
		more, ok := b.(string)
		if !ok {
			return nil, nil
		}
		return t.Concatenate(s, more)
	}
	first, ok := a.(Sequence)
	second, alsoOK := b.(Sequence)
	if !ok || !alsoOK {
		return nil, nil
	}
	if head, ok := stored(first); ok {
		if tail, ok := stored(second); ok {
			return NewList(slices.Concat(head, tail)), nil
		}
	}
	const tooMany = work.MaxList + 1 // keeps the sum of two ranges' lengths from wrapping
	items, err := Generate(t, min(first.Len(), tooMany)+min(second.Len(), tooMany), func(i int) (Value, error) {
		if i < first.Len() {
			return first.At(i), nil
		}
		return second.At(i - first.Len()), nil
	})
	return NewList(items), err
}

func (t *Thread) repeat(v Value, times Number) (Value, error) {
	s, isString := v.(string)
	entries, isSequence := v.(Sequence)
	if !isString && !isSequence || !times.IsInt() {
		return nil, nil
	}
	n, err := t.integer(times)
	if err != nil {
		return nil, err
	}
	if n = max(n, 0); isString {
		if err := reserveString(t, float64(n)*float64(len(s))); err != nil {
			return nil, err
		}
		return strings.Repeat(s, n), nil
	}
	if err := work.ReserveList(t, "the list", float64(n)*float64(entries.Len()), entryBytes); err != nil {
		return nil, err
	}
	if n > 1 && entries.Len() == 1 {
		if row, ok := entries.At(0).(*List); ok {
			row.repeated = true
		}
	}
	items, err := Generate(t, n*entries.Len(), func(i int) (Value, error) { return entries.At(i % entries.Len()), nil })
	return NewList(items), err
}

// onInfinity is the arithmetic of infinity where that has a limit, and else nil.
func onInfinity(op string, a, b Value) Value {
	x, aInfinite, aOK := extendedSign(a)
	y, bInfinite, bOK := extendedSign(b)
	if op == "-" {
		op, y = "+", -y
	}
	switch {
	case !aOK || !bOK:
	case op == "+" && aInfinite && (!bInfinite || x == y):
		return a
	case op == "+" && !aInfinite:
		return Infinity{y < 0}
	case (op == "*" || op == "/" && !bInfinite) && x*y != 0:
		return Infinity{x != y}
	case op == "/" && !aInfinite:
		return Int(0)
	}
	return nil
}

func extendedSign(v Value) (sign int, infinite, ok bool) {
	if infinity, ok := v.(Infinity); ok {
		if infinity.Negative {
			return -1, true, true
		}
		return 1, true, true
	}
	n, ok := asNumber(v)
	return n.Sign(), false, ok
}

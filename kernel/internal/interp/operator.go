package interp

import (
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Binary applies one of + - * / // % ^ | & @.
func (t *Thread) Binary(op string, a, b Value) (v Value, err error) {
	x, aIsNumber := asNumber(a)
	y, bIsNumber := asNumber(b)
	if op == "|" || op == "&" || op == "@" {
		if v, err = t.Library.Operate(t, op, a, b); v == nil && err == nil {
			err = t.undefined(op, a, b)
		}
		return v, err
	}
	if aIsNumber && bIsNumber {
		return arithmetic(t, op, x, y)
	}
	if v, err = t.onSequences(op, a, b); v != nil || err != nil {
		return v, err
	}
	if isCore(a) && isCore(b) {
		v = onInfinity(op, a, b)
	} else {
		v, err = t.Library.Operate(t, op, a, b)
	}
	if v == nil && err == nil {
		err = t.undefined(op, a, b)
	}
	return v, err
}

func (t *Thread) undefined(op string, a, b Value) error {
	hint := ""
	if _, text := a.(string); text && (op == "%" || op == "+") {
		hint = `; to build text, write "a" + str(b)`
	}
	for _, v := range []Value{a, b} {
		if f, ok := v.(Callable); ok {
			hint = "; to call it, write " + f.Name() + "(…)"
		} else if _, ok := v.(*List); ok && hint == "" && (op == "-" || op == "/") {
			hint = "; a vector is a tuple, such as (1, 2)"
		}
	}
	return Errorf(TypeError, "cannot apply '%s' to %s and %s%s", op, t.Library.Describe(a), t.Library.Describe(b), hint)
}

// Unary applies a sign.
func (t *Thread) Unary(op string, v Value) (Value, error) {
	switch v.(type) {
	case string, *List, Range, None, Callable:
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

// Fold joins term(0), …, term(n - 1) by an associative operator, for n ≥ 1. It
// joins parts of like size, so that a long sum of terms is not quadratic.
func (t *Thread) Fold(op string, n int, term func(i int) (Value, error)) (Value, error) {
	var parts []Value
	for i := range n {
		v, err := term(i)
		// As in counting in binary, each trailing one of i is a carry.
		for carries := i; err == nil && len(parts) > 0 && (carries%2 == 1 || i == n-1); carries /= 2 {
			v, err = t.Binary(op, parts[len(parts)-1], v)
			parts = parts[:len(parts)-1]
		}
		if err == nil {
			err = t.Err()
		}
		if err != nil {
			return nil, err
		}
		parts = append(parts, v)
	}
	return parts[0], nil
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
		return t.vector(op, len(u), u.At, v.At)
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

func reserveString(t *Thread, bytes float64) error {
	if bytes > work.MaxList {
		return work.Limit("the string", "%d bytes", work.MaxList)
	}
	return work.Reserve(t, "the string", bytes)
}

func (t *Thread) join(a, b Value) (Value, error) {
	if s, ok := a.(string); ok {
		more, ok := b.(string)
		if !ok {
			return nil, nil
		}
		if err := reserveString(t, float64(len(s)+len(more))); err != nil {
			return nil, err
		}
		return s + more, nil
	}
	first, ok := a.(Sequence)
	second, alsoOK := b.(Sequence)
	if !ok || !alsoOK {
		return nil, nil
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

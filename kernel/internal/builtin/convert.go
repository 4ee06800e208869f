package builtin

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// ErrKind is what a conversion returns for a value of another kind, so that
// other forms are tried. Any other error is shown if none of them fits.
var ErrKind = errors.New("a value of another kind")

// A Mismatch says which kind of value was expected.
type Mismatch struct {
	expected, found string
	entry           *Mismatch // for a list, that of its first wrong entry
}

func (m *Mismatch) Error() string { return "expected " + m.expected + ", found " + m.found }

type converter func(*Call, interp.Value) (reflect.Value, error)

type conversion struct {
	noun string
	from converter
}

var (
	conversions = map[reflect.Type]conversion{}
	standIns    = map[[2]reflect.Type]converter{} // by the types from and to
	valueType   = reflect.TypeFor[interp.Value]()
)

// Accept says which values a parameter of type T takes, beside those that are a T.
func Accept[T any](noun string, from func(*Call, interp.Value) (T, error)) {
	t := reflect.TypeFor[T]()
	if _, taken := conversions[t]; taken {
		panic(fmt.Sprintf("%v has a conversion already; use AcceptAlso", t))
	}
	conversions[t] = conversion{noun, erase(from)}
}

// AcceptAlso lets a value of the concrete type V stand for a T, wherever a parameter takes one.
func AcceptAlso[V, T any](from func(*Call, V) (T, error)) {
	types := [2]reflect.Type{reflect.TypeFor[V](), reflect.TypeFor[T]()}
	if standIns[types] != nil {
		panic(fmt.Sprintf("%v stands for %v already", types[0], types[1]))
	}
	standIns[types] = erase(from)
}

func erase[V, T any](from func(*Call, V) (T, error)) converter {
	return func(c *Call, v interp.Value) (reflect.Value, error) {
		converted, err := from(c, v.(V))
		return reflect.ValueOf(&converted).Elem(), err
	}
}

// As converts v as for a parameter of type T.
func As[T any](c *Call, v interp.Value) (converted T, err error) {
	value, err := convert(c, v, reflect.TypeFor[T]())
	if err == nil {
		converted = value.Interface().(T)
	}
	return converted, err
}

func init() {
	Accept("an integer", func(_ *Call, v interp.Value) (*big.Int, error) {
		if n, ok := v.(interp.Number); ok && n.IsInt() {
			return n.Num(), nil
		}
		return nil, ErrKind
	})
	Accept("an integer", toInt64)
	Accept("an integer", func(c *Call, v interp.Value) (int, error) {
		n, err := toInt64(c, v)
		return int(n), err
	})
	Accept("a natural number", func(c *Call, v interp.Value) (uint64, error) {
		n, err := toInt64(c, v)
		if n < 0 {
			return 0, fmt.Errorf("expected a natural number, found %d", n)
		}
		return uint64(n), err
	})
	Accept("a number", func(_ *Call, v interp.Value) (*big.Rat, error) {
		if n, ok := v.(interp.Number); ok {
			return n.Rat(), nil
		}
		return nil, ErrKind
	})
	Accept("a list", func(c *Call, v interp.Value) (interp.Sequence, error) {
		if s, err := c.Listed(v); s != nil || err != nil {
			return s, err
		}
		return nil, ErrKind
	})
	Accept("a function", func(*Call, interp.Value) (interp.Callable, error) { return nil, ErrKind })
	Accept("True or False", func(*Call, interp.Value) (bool, error) { return false, ErrKind })
	Accept("a vector of integers", func(c *Call, v interp.Value) (lattice.Vector, error) { return As[[]*big.Int](c, v) })
	Accept("a matrix (a list of rows of integers)", func(c *Call, v interp.Value) (lattice.Matrix, error) { return As[[]lattice.Vector](c, v) })
}

func toInt64(_ *Call, v interp.Value) (int64, error) {
	n, ok := v.(interp.Number)
	if !ok || !n.IsInt() {
		return 0, ErrKind
	}
	small, ok := n.Int64()
	if !ok {
		return 0, work.Limit("this argument", "2^63 - 1")
	}
	return small, nil
}

// noun names what a parameter of type t takes; it is "" if nothing can be converted to t.
func noun(t reflect.Type) string {
	if conversion, ok := conversions[t]; ok {
		return conversion.noun
	}
	if noun := render.Noun(t); noun != "" {
		return noun
	}
	switch t.Kind() {
	case reflect.Interface:
		return "a value"
	case reflect.String:
		return "a string"
	case reflect.Pointer:
		return noun(t.Elem())
	case reflect.Slice, reflect.Array:
		if entry := noun(t.Elem()); entry != "" && t.Kind() == reflect.Array {
			return fmt.Sprintf("a tuple of %d %s", t.Len(), plural(entry))
		} else if entry != "" {
			return "a list of " + plural(entry)
		}
	}
	return ""
}

// plural turns "a vector of integers" into "vectors of integers".
func plural(noun string) string {
	_, noun, _ = strings.Cut(noun, " ")
	if head, tail, ok := strings.Cut(noun, " of "); ok {
		return head + "s of " + tail
	}
	return noun + "s"
}

// convert returns v as a Go value of type t. It fails with a [*Mismatch] if v is of another kind.
func convert(c *Call, v interp.Value, t reflect.Type) (reflect.Value, error) {
	value := reflect.ValueOf(v)
	if value.Type() == t || t.Kind() == reflect.Interface && value.Type().Implements(t) {
		return value, nil
	}
	err := ErrKind
	conversion, special := conversions[t]
	standIn := standIns[[2]reflect.Type{value.Type(), t}]
	switch s, isString := v.(string); {
	case standIn != nil:
		value, err = standIn(c, v)
	case special:
		value, err = conversion.from(c, v)
	case t.Kind() == reflect.String && isString:
		return reflect.ValueOf(s).Convert(t), nil
	case render.Noun(t) != "":
	case t.Kind() == reflect.Slice || t.Kind() == reflect.Array:
		return convertEntries(c, v, t)
	case t.Kind() == reflect.Pointer:
		pointer := reflect.New(t.Elem())
		if value, err = convert(c, v, t.Elem()); err == nil {
			pointer.Elem().Set(value)
		}
		return pointer, err
	}
	var inner *Mismatch
	if errors.As(err, &inner) {
		return value, &Mismatch{expected: noun(t), found: inner.found}
	}
	if errors.Is(err, ErrKind) {
		return value, &Mismatch{expected: noun(t), found: render.Describe(v)}
	}
	return value, err
}

func convertEntries(c *Call, v interp.Value, t reflect.Type) (reflect.Value, error) {
	entries, ok := v.(interp.Sequence)
	result := reflect.New(t).Elem()
	if !ok || t.Kind() == reflect.Array && entries.Len() != t.Len() {
		return result, &Mismatch{expected: noun(t), found: render.Describe(v)}
	}
	for i := range entries.Len() {
		entry, err := convert(c, entries.At(i), t.Elem())
		var wrong *Mismatch
		if errors.As(err, &wrong) {
			return result, &Mismatch{noun(t), render.Describe(v) + " that holds " + wrong.found, wrong}
		}
		if err == nil && i == 0 && t.Kind() == reflect.Slice {
			err = work.ReserveList(c, "the list", float64(entries.Len()), 64)
		}
		if err = errors.Join(err, c.Err()); err != nil {
			return result, err
		}
		if i == 0 && t.Kind() == reflect.Slice {
			result = reflect.MakeSlice(t, entries.Len(), entries.Len())
		}
		result.Index(i).Set(entry)
	}
	if entries.Len() == 0 && t.Kind() == reflect.Slice {
		result = reflect.MakeSlice(t, 0, 0) // nil is for an argument that was left out
	}
	return result, nil
}

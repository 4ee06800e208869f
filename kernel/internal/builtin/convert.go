package builtin

import (
	"errors"
	"fmt"
	"math/big"
	"reflect"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// errKind is what a conversion returns for a value of another kind, so that
// other forms are tried. Any other error is shown if none of them fits.
var errKind = errors.New("a value of another kind")

// A mismatch says which kind of value was expected.
type mismatch struct {
	expected, found string
	entry           *mismatch // for a list, that of its first wrong entry
}

func (m *mismatch) Error() string { return "expected " + m.expected + ", found " + m.found }

type conversion struct {
	noun string
	from func(*call, interp.Value) (reflect.Value, error)
}

var (
	conversions = map[reflect.Type]conversion{}
	valueType   = reflect.TypeFor[interp.Value]()
)

// accept says which values a parameter of type T takes, beside those that are a T.
func accept[T any](noun string, from func(*call, interp.Value) (T, error)) {
	conversions[reflect.TypeFor[T]()] = conversion{noun, func(c *call, v interp.Value) (reflect.Value, error) {
		converted, err := from(c, v)
		return reflect.ValueOf(&converted).Elem(), err
	}}
}

// as converts v as for a parameter of type T.
func as[T any](c *call, v interp.Value) (converted T, err error) {
	value, err := convert(c, v, reflect.TypeFor[T]())
	if err == nil {
		converted = value.Interface().(T)
	}
	return converted, err
}

func init() {
	accept("an integer", func(_ *call, v interp.Value) (*big.Int, error) {
		if n, ok := v.(interp.Number); ok && n.IsInt() {
			return n.Num(), nil
		}
		return nil, errKind
	})
	accept("an integer", toInt64)
	accept("an integer", func(c *call, v interp.Value) (int, error) {
		n, err := toInt64(c, v)
		return int(n), err
	})
	accept("a natural number", func(c *call, v interp.Value) (uint64, error) {
		n, err := toInt64(c, v)
		if n < 0 {
			return 0, fmt.Errorf("expected a natural number, found %d", n)
		}
		return uint64(n), err
	})
	accept("a number", func(_ *call, v interp.Value) (*big.Rat, error) {
		if n, ok := v.(interp.Number); ok {
			return n.Rat(), nil
		}
		return nil, errKind
	})
	accept("a list", func(_ *call, v interp.Value) (interp.Sequence, error) {
		if s, ok := interp.AsSequence(v); ok {
			return s, nil
		}
		return nil, errKind
	})
	accept("a function", func(*call, interp.Value) (interp.Callable, error) { return nil, errKind })
	accept("True or False", func(*call, interp.Value) (bool, error) { return false, errKind })
	accept("a vector of integers", func(c *call, v interp.Value) (lattice.Vector, error) { return as[[]*big.Int](c, v) })
	accept("a matrix (a list of rows of integers)", func(c *call, v interp.Value) (lattice.Matrix, error) { return as[[]lattice.Vector](c, v) })
}

func toInt64(_ *call, v interp.Value) (int64, error) {
	n, ok := v.(interp.Number)
	if !ok || !n.IsInt() {
		return 0, errKind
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

// convert returns v as a Go value of type t. It fails with a [*mismatch] if v is of another kind.
func convert(c *call, v interp.Value, t reflect.Type) (reflect.Value, error) {
	value := reflect.ValueOf(v)
	if value.Type() == t || t.Kind() == reflect.Interface && value.Type().Implements(t) {
		return value, nil
	}
	err := errKind
	conversion, special := conversions[t]
	switch s, isString := v.(string); {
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
	var inner *mismatch
	if errors.As(err, &inner) {
		return value, &mismatch{expected: noun(t), found: inner.found}
	}
	if errors.Is(err, errKind) {
		return value, &mismatch{expected: noun(t), found: render.Describe(v)}
	}
	return value, err
}

func convertEntries(c *call, v interp.Value, t reflect.Type) (reflect.Value, error) {
	entries, ok := v.(interp.Sequence)
	result := reflect.New(t).Elem()
	if !ok || t.Kind() == reflect.Array && entries.Len() != t.Len() {
		return result, &mismatch{expected: noun(t), found: render.Describe(v)}
	}
	for i := range entries.Len() {
		entry, err := convert(c, entries.At(i), t.Elem())
		var wrong *mismatch
		if errors.As(err, &wrong) {
			return result, &mismatch{noun(t), render.Describe(v) + " that holds " + wrong.found, wrong}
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

// value turns a result of the algebra into a value of the language.
func (c *call) value(result any) (interp.Value, error) {
	v := reflect.ValueOf(result)
	if vector, ok := result.(lattice.Vector); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() || ok && vector == nil {
		return interp.None{}, nil
	}
	switch result := result.(type) {
	case *big.Int:
		return field.QQ().BigInt(result), nil
	case *big.Rat:
		return field.QQ().Rat(result)
	case lattice.Vector, poly.Monomial:
		items, err := c.values(v)
		return interp.Tuple(items), err
	case lattice.Matrix:
		rows, err := interp.Generate(c, len(result), func(i int) (interp.Value, error) { return c.value([]*big.Int(result[i])) })
		return interp.NewList(rows), err
	}
	switch {
	case v.CanInt():
		return interp.Int(v.Int()), nil
	case v.CanUint():
		return field.QQ().BigInt(new(big.Int).SetUint64(v.Uint())), nil
	case render.Noun(v.Type()) != "":
	case v.Kind() == reflect.String:
		return v.String(), nil
	case v.Kind() == reflect.Slice:
		items, err := c.values(v)
		return interp.NewList(items), err
	case v.Kind() == reflect.Array:
		items, err := c.values(v)
		return interp.Tuple(items), err
	}
	return result, nil
}

func (c *call) values(list reflect.Value) ([]interp.Value, error) {
	return interp.Generate(c, list.Len(), func(i int) (interp.Value, error) { return c.value(list.Index(i).Interface()) })
}

// orInfinity is a count that the algebra leaves nil when it is infinite.
func orInfinity(n *big.Int, err error) (interp.Value, error) {
	if n == nil {
		return interp.Infinity{}, err
	}
	return field.QQ().BigInt(n), err
}

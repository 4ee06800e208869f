package builtin

import (
	"cmp"
	"reflect"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

var (
	walks = map[reflect.Type]func(c *Call, v interp.Value, yield func(any) bool) error{}
	keys  = map[reflect.Type]func(c *Call, v interp.Value) (any, error){}
)

// Walk lets a loop or a comprehension take the entries of a T one at a time. The entries are anything that a
// built-in could return. each calls yield on its own goroutine, and stops once that returns false.
// Wherever else a list is expected, a T is listed first.
func Walk[T any](each func(c *Call, v T, yield func(entry any) (more bool)) error) {
	walks[reflect.TypeFor[T]()] = func(c *Call, v interp.Value, yield func(any) bool) error { return each(c, v.(T), yield) }
}

// Key lets dictionaries and sets find a T quickly. key returns anything that a built-in could return, and the
// same for values that are ==; a T that may equal a number or a polynomial returns that. Values with
// one key are told apart by ==, and so are all values of a type that has none.
func Key[T any](key func(c *Call, v T) (any, error)) {
	keys[reflect.TypeFor[T]()] = func(c *Call, v interp.Value) (any, error) { return key(c, v.(T)) }
}

// Walker returns the walk over the entries of v, or nil if it has none.
func (*Library) Walker(t *interp.Thread, v interp.Value) interp.Walk {
	each := walks[reflect.TypeOf(v)]
	if each == nil {
		return nil
	}
	return func(yield func(interp.Value) (bool, error)) (failure error) {
		c, more := newCall(t, "for", interp.Args{Positional: []interp.Value{v}}), true
		err := each(c, v, func(entry any) bool {
			if more {
				if entry, failure = c.ToValue(entry); failure == nil {
					more, failure = yield(entry)
				}
			}
			more = more && failure == nil
			return more
		})
		return cmp.Or(failure, err)
	}
}

// Key returns a simpler value that all values equal to v share.
func (*Library) Key(t *interp.Thread, v interp.Value) (interp.Value, error) {
	key := keys[reflect.TypeOf(v)]
	if key == nil {
		return interp.None{}, nil
	}
	c := newCall(t, "key", interp.Args{Positional: []interp.Value{v}})
	simpler, err := key(c, v)
	if err != nil {
		return nil, err
	}
	return c.ToValue(simpler)
}

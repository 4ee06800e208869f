package copies_test

import (
	"context"
	"fmt"
	"math/big"
	"reflect"
	"strings"
)

// A scribbler changes all that a caller can change through some values.
type scribbler struct {
	integers  []*big.Int
	fractions []*big.Rat
	places    []reflect.Value // the elements of slices
	spare     []reflect.Value // the places that append would fill
}

func scribblerOf(values []reflect.Value) *scribbler {
	s := new(scribbler)
	for _, v := range values {
		s.collect(v)
	}
	return s
}

func (s *scribbler) collect(v reflect.Value) {
	switch v.Kind() {
	case reflect.Interface:
		s.collect(v.Elem())
	case reflect.Pointer:
		if x, ok := v.Interface().(*big.Int); ok && x != nil {
			s.integers = append(s.integers, x)
		} else if x, ok := v.Interface().(*big.Rat); ok && x != nil {
			s.fractions = append(s.fractions, x)
		}
	case reflect.Slice:
		for i, whole := 0, v.Slice(0, v.Cap()); i < v.Cap(); i++ {
			if i >= v.Len() {
				s.spare = append(s.spare, whole.Index(i))
				continue
			}
			s.collect(v.Index(i))
			s.places = append(s.places, v.Index(i))
		}
	case reflect.Array:
		for i := range v.Len() {
			s.collect(v.Index(i))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if v.Type().Field(i).IsExported() {
				s.collect(v.Field(i))
			}
		}
	}
}

// scribble reports whether each number and each place was apart from the others.
func (s *scribbler) scribble() (apart bool) {
	const mark = 1000
	for i, x := range s.integers {
		x.SetInt64(int64(mark + i))
	}
	for i, x := range s.fractions {
		x.SetInt64(int64(mark + i))
	}
	apart = true
	for i, x := range s.integers {
		apart = apart && x.Int64() == int64(mark+i)
	}
	for i, x := range s.fractions {
		apart = apart && x.Num().Int64() == int64(mark+i)
	}
	seen := map[uintptr]bool{}
	for _, place := range append(s.places, s.spare...) {
		apart = apart && !seen[place.UnsafeAddr()]
		seen[place.UnsafeAddr()] = true
		if place.CanInt() {
			place.SetInt(mark)
		} else {
			place.SetZero()
		}
	}
	return apart
}

// describe writes out values with all that they point to, exported or not, but for caches.
func describe(values []reflect.Value) string {
	var text strings.Builder
	open := map[uintptr]bool{}
	var write func(reflect.Value)
	write = func(v reflect.Value) {
		text.WriteByte('(')
		defer text.WriteByte(')')
		switch v.Kind() {
		case reflect.Invalid, reflect.Func, reflect.UnsafePointer, reflect.Map:
		case reflect.Interface:
			write(v.Elem())
		case reflect.Pointer:
			if !open[v.Pointer()] && !v.Type().Implements(reflect.TypeFor[context.Context]()) {
				open[v.Pointer()] = true
				write(v.Elem())
				delete(open, v.Pointer())
			}
		case reflect.Slice, reflect.Array:
			for i := range v.Len() {
				write(v.Index(i))
			}
		case reflect.Struct:
			for i := range v.NumField() {
				write(v.Field(i))
			}
		default:
			fmt.Fprint(&text, v)
		}
	}
	for _, v := range values {
		write(v)
	}
	return text.String()
}

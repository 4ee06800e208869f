package copies

import (
	"math/big"
	"reflect"
)

// Steps returns a trace that hands trace a copy of each step, or nil for nil. A
// listener can then keep or change a step while the algorithm goes on with the original.
func Steps[S any](trace func(S)) func(S) {
	if trace == nil {
		return nil
	}
	return func(step S) {
		detach(reflect.ValueOf(&step).Elem())
		trace(step)
	}
}

// detach replaces by copies all that can be changed through v. Going by reflection, it
// cannot miss a new field. Other pointers and unexported fields hold immutable values.
func detach(v reflect.Value) {
	switch v.Kind() {
	case reflect.Pointer:
		switch x := v.Interface().(type) {
		case *big.Int:
			v.Set(reflect.ValueOf(Int(x)))
		case *big.Rat:
			if x != nil {
				v.Set(reflect.ValueOf(new(big.Rat).Set(x)))
			}
		}
	case reflect.Slice:
		if v.IsNil() {
			return
		}
		v.Set(reflect.AppendSlice(reflect.MakeSlice(v.Type(), 0, v.Len()), v))
		for i := range v.Len() {
			detach(v.Index(i))
		}
	case reflect.Struct:
		for i := range v.NumField() {
			if field := v.Field(i); field.CanSet() {
				detach(field)
			}
		}
	case reflect.Interface:
		if !v.IsNil() {
			held := reflect.New(v.Elem().Type()).Elem()
			held.Set(v.Elem())
			detach(held)
			v.Set(held)
		}
	}
}

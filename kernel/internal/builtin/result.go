package builtin

import (
	"math/big"
	"reflect"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// ToValue turns a result of the algebra into a value of the language.
func (c *Call) ToValue(result any) (interp.Value, error) {
	switch entries := result.(type) {
	case interp.Number, bool, string, interp.Tuple: // loops and long lists are spared the search below
		return result, nil
	case []interp.Value:
		items, err := interp.Generate(c, len(entries), func(i int) (interp.Value, error) { return c.ToValue(entries[i]) })
		return interp.NewList(items), err
	}
	v := reflect.ValueOf(result)
	if vector, ok := result.(lattice.Vector); !v.IsValid() || v.Kind() == reflect.Pointer && v.IsNil() || ok && vector == nil {
		return interp.None{}, nil
	}
	switch result := result.(type) {
	case *poly.Poly, *interp.List:
		return result, nil
	case *big.Int:
		return interp.BigInt(result), nil
	case *big.Rat:
		return interp.Rat(result), nil
	case lattice.Vector, poly.Monomial:
		items, err := c.values(v)
		return interp.Tuple(items), err
	case lattice.Matrix:
		rows, err := interp.Generate(c, len(result), func(i int) (interp.Value, error) { return c.ToValue([]*big.Int(result[i])) })
		return interp.NewList(rows), err
	}
	switch {
	case v.CanInt():
		return interp.Int(v.Int()), nil
	case v.CanUint():
		return interp.BigInt(new(big.Int).SetUint64(v.Uint())), nil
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

func (c *Call) values(list reflect.Value) ([]interp.Value, error) {
	return interp.Generate(c, list.Len(), func(i int) (interp.Value, error) { return c.ToValue(list.Index(i).Interface()) })
}

// OrInfinity is a count that the algebra leaves nil when it is infinite.
func OrInfinity(n *big.Int, err error) (interp.Value, error) {
	if n == nil {
		return interp.Infinity{}, err
	}
	return interp.BigInt(n), err
}

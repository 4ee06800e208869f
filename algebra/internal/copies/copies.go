// Package copies keeps the library's memory apart from its caller's.
//
// Inside the library, integers and vectors are shared freely and never changed. What
// crosses the public API, in a result, a step or a kept argument, is copied here, so
// that each integer in it is distinct from every other.
package copies

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/internal/readonly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// IntBytes is the memory of one small integer in a vector: a pointer, a header and a digit.
const IntBytes = 8 + 32 + 8

// Words returns a copy of integers that are known to fit machine words.
func Words(v []*big.Int) []int64 {
	words := make([]int64, len(v))
	for i, x := range v {
		words[i] = x.Int64()
	}
	return words
}

// Int returns a copy of x, or nil for nil.
func Int(x *big.Int) *big.Int {
	if x == nil {
		return nil
	}
	return new(big.Int).Set(x)
}

// Ints returns a copy of v and its integers, in three allocations. Nil stays nil.
func Ints[V ~[]*big.Int](v V) V {
	if v == nil {
		return nil
	}
	size := 0
	for _, x := range v {
		if x != nil {
			size += len(x.Bits())
		}
	}
	out, values, digits := make(V, len(v)), make([]big.Int, len(v)), make([]big.Word, size)
	for i, x := range v {
		if x == nil {
			continue
		}
		out[i] = &values[i]
		if n := copy(digits, x.Bits()); n > 0 {
			// With no spare capacity, an integer that grows moves away from its neighbours.
			if values[i].SetBits(digits[:n:n]); x.Sign() < 0 {
				values[i].Neg(&values[i])
			}
			digits = digits[n:]
		}
	}
	return out
}

// Vectors returns a copy of a list no longer than the caller's input. Nil stays nil.
func Vectors[L ~[]V, V ~[]*big.Int](list L) L {
	if list == nil {
		return nil
	}
	out := make(L, len(list))
	for i, v := range list {
		out[i] = Ints(v)
	}
	return out
}

// Separate replaces each vector of a new list, which may be long, by a copy, unless the
// caller has made the [readonly.Promise]. It passes on the error of the computation that made the list.
func Separate[V ~[]*big.Int](ctx context.Context, list []V, err error) ([]V, error) {
	if err != nil {
		return nil, err
	}
	if len(list) == 0 || readonly.Promised(ctx) {
		return list, nil
	}
	if err := work.Reserve(ctx, "the list of vectors", IntBytes*float64(len(list))*float64(len(list[0]))); err != nil {
		return nil, err
	}
	for i, v := range list {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		list[i] = Ints(v)
	}
	return list, nil
}

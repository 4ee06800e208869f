package builtin

import (
	"context"
	"errors"
)

// Reduce joins the values, from start on, by an operation.
func Reduce[T any](c *Call, op func(context.Context, T, T) (T, error), start T, values []T) (_ T, err error) {
	for i := 0; i < len(values) && err == nil; i++ {
		start, err = op(c, start, values[i])
	}
	return start, err
}

// IntersectAll is the run of intersect, for ideals or semigroups.
func IntersectAll[T interface {
	Intersect(context.Context, T) (T, error)
}](c *Call, values []T) (none T, err error) {
	if len(values) == 0 {
		return none, errors.New("intersect needs at least one ideal or semigroup")
	}
	return Reduce(c, func(ctx context.Context, a, b T) (T, error) { return a.Intersect(ctx, b) }, values[0], values[1:])
}

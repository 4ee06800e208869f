// Package readonly lets a caller within the module do without the copies that the
// public API makes. A long list of vectors with small entries is about six times as
// large once each integer in it is distinct, which is waste if it is only converted.
package readonly

import "context"

type key struct{}

// Promise returns a context whose caller changes no integer of the result. Pass it
// to one call: the vectors that come back may share integers with each other, with the
// arguments and with the library.
func Promise(ctx context.Context) context.Context { return context.WithValue(ctx, key{}, true) }

// Promised reports whether ctx comes from [Promise].
func Promised(ctx context.Context) bool { return ctx.Value(key{}) != nil }

// Package halt lets deep arithmetic stop without an error result at every level.
//
// A function that halts must run under a deferred [Catch] on its own goroutine.
// No halt may pass a public API.
package halt

import "context"

type signal struct{ err error }

// On halts if err is not nil.
func On(err error) {
	if err != nil {
		panic(signal{err})
	}
}

// Poll halts if ctx is done.
func Poll(ctx context.Context) { On(ctx.Err()) }

// Must returns value, or halts if err is not nil.
func Must[T any](value T, err error) T {
	On(err)
	return value
}

// Catch turns a halt into *err, when it is deferred. Any other panic goes on.
func Catch(err *error) {
	switch r := recover().(type) {
	case nil:
	case signal:
		*err = r.err
	default:
		panic(r)
	}
}

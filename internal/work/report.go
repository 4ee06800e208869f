// Package work is what every long computation needs: progress reports, limits,
// parallel loops that survive a panic, and caches filled only by complete results.
package work

import (
	"context"
	"fmt"
)

type (
	progressKey struct{}
	caveatKey   struct{}
)

// WithProgress sends the reports of [Progress] to report; nil silences them.
func WithProgress(ctx context.Context, report func(string)) context.Context {
	return context.WithValue(ctx, progressKey{}, report)
}

// Progress describes the state of a computation in one line. It formats its
// arguments, so it belongs in outer loops.
func Progress(ctx context.Context, format string, args ...any) {
	if report, _ := ctx.Value(progressKey{}).(func(string)); report != nil {
		report(fmt.Sprintf(format, args...))
	}
}

// WithCaveats sends the reports of [Caveat] to report; nil silences them.
func WithCaveats(ctx context.Context, report func(string)) context.Context {
	return context.WithValue(ctx, caveatKey{}, report)
}

// Caveat says that the result being computed is not proved. It must be said
// again whenever such a result is taken from a cache.
func Caveat(ctx context.Context, sentence string) {
	if report, _ := ctx.Value(caveatKey{}).(func(string)); report != nil {
		report(sentence)
	}
}

// Package work is what every long computation needs: progress reports, limits,
// parallel loops that survive a panic, and caches filled only by complete results.
package work

import (
	"context"
	"fmt"
)

type progressKey struct{}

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

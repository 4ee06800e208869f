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

// Textbook marks a method that is for study, and may be exponentially slow. Its
// progress line, which appears only once it has taken a while, names the way out.
func Textbook(ctx context.Context, method string) context.Context {
	report, _ := ctx.Value(progressKey{}).(func(string))
	if report == nil {
		return ctx
	}
	advice := fmt.Sprintf("the method %q is for small examples, and the default, without method=, is far faster", method)
	report(advice)
	return WithProgress(ctx, func(status string) { report(status + "; " + advice) })
}

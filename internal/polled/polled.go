// Package polled lets a computation be stopped on a thread that nothing preempts.
//
// A busy worker in a browser hears no message and runs no timer. Its context therefore
// gives way whenever it is polled. But a context that can be cancelled on its own never
// polls its parent, so whoever derives one for long work passes it through [Child].
package polled

import "context"

type pauseKey struct{}

type pausing struct {
	context.Context
	pause func()
}

func (p *pausing) Err() error {
	p.pause()
	return p.Context.Err()
}

// WithPause returns a context that calls pause each time it is polled.
func WithPause(ctx context.Context, pause func()) context.Context {
	return &pausing{context.WithValue(ctx, pauseKey{}, pause), pause}
}

// Child makes ctx pause as its ancestor does. Outside a browser it returns ctx itself.
func Child(ctx context.Context) context.Context {
	if pause, ok := ctx.Value(pauseKey{}).(func()); ok {
		return &pausing{ctx, pause}
	}
	return ctx
}

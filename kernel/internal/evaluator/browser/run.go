//go:build js

package main

import (
	"context"
	"time"

	"github.com/gbkernel/gbkernel/internal/progress"
	"github.com/gbkernel/gbkernel/kernel/internal/document"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// run evaluates a cell, and reports its outputs and progress as it goes. There
// is one thread, so the goroutines need no lock.
func (s *server) run(ctx context.Context, q question) *transcript.Failure {
	out := new(transcript.Transcript)
	reader := document.NewReader(context.Background()) // what was shown before an interrupt is still set
	flush := func() {
		for _, output := range out.News() {
			kind, content := output.Content(q.Count)
			content["output_type"] = kind
			message := object{"type": "output", "output": content, "html": ""}
			if q.HTML && output.Data != nil {
				message["html"] = reader.OutputHTML(output)
			}
			report(message)
		}
	}
	started, status := time.Now(), ""
	stop := repeat(progress.Interval, func() {
		flush()
		if elapsed := time.Since(started); elapsed >= progress.Delay {
			report(object{"type": "progress", "line": progress.Line(elapsed, status)})
		}
	})
	failure := func() *transcript.Failure {
		defer stop()
		return s.session.Record(ctx, q.Code, out, func(latest string) { status = latest })
	}()
	out.Finish(failure)
	flush()
	return failure
}

// repeat calls f at intervals. No call is under way once stop has returned.
func repeat(interval time.Duration, f func()) (stop func()) {
	stopping := make(chan struct{})
	go func() {
		ticker := time.NewTicker(interval)
		defer ticker.Stop()
		for {
			select {
			case <-stopping:
				return
			case <-ticker.C:
				f()
			}
		}
	}()
	return func() { stopping <- struct{}{} }
}

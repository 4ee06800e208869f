package main

import (
	"context"
	"fmt"
	"strings"
	"time"
)

// An input is slow if a user would notice the wait, and the peer is well ahead.
const (
	noticeable = 200 * time.Millisecond
	slowFactor = 2
)

func (t *trial) isSlow(ours time.Duration) bool {
	return ours > noticeable && ours > slowFactor*t.peerTime
}

// reportSlow times each question once, as the peer answered it: without the other
// methods, and without reading the peer's answers. It prints the program if it is slow.
func (r *runner) reportSlow(ctx context.Context, title string, t *trial) bool {
	lines := []string{t.ours}
	for _, q := range t.questions {
		if len(q.ours) > 0 && !q.extra {
			lines = append(lines, "print("+q.ours[0]+")")
		}
	}
	program, start := strings.Join(lines, "\n"), r.now()
	_, err := r.evaluate(ctx, program)
	ours, outcome := r.now().Sub(start), "took"
	if ctx.Err() != nil || !t.isSlow(ours) {
		return false
	}
	if err != nil {
		outcome = "stopped after"
	}
	fmt.Fprintf(r.out, "\n# %s: SLOW\n%s\n# gbkernel %s %.3f s, and the peer took %.3f s\n\n", title, program, outcome, ours.Seconds(), t.peerTime.Seconds())
	return true
}

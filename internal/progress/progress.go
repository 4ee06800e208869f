// Package progress words and times the line that a long computation shows, in
// a notebook and in a terminal alike.
package progress

import (
	"strings"
	"time"
)

const (
	// Delay is how long a computation is silent before the line appears.
	Delay = time.Second
	// Interval is how often output is sent on and the line is brought up to date.
	Interval = 100 * time.Millisecond
)

// Line gives the time taken and the computation's last report, if any.
func Line(elapsed time.Duration, status string) string {
	line := "running for " + elapsed.Truncate(time.Second).String()
	if status == "" {
		return line
	}
	return line + ": " + strings.Join(strings.Fields(status), " ")
}

//go:build js

package main

import (
	"runtime"
	"time"
)

const (
	// slice is how long the worker may be deaf to the page. A pause costs well under a hundredth of it.
	slice = 20 * time.Millisecond
	// longestStride is the most polls between two looks at the clock, each of which is a call
	// to JavaScript. It also bounds the depth that a recursion gains between two of them.
	longestStride = 32
	// quickStride is the time below which a stride is lengthened.
	quickStride = time.Millisecond
)

// A pacer shares the worker's one thread between a computation and all else:
// the page's messages, the memory guard, and the reports of progress.
type pacer struct {
	stride, left     int
	looked, listened time.Time
	resumed          chan struct{} // not nil during a pause
}

func (p *pacer) poll() {
	if p.left--; p.left > 0 {
		return
	}
	now := time.Now()
	if now.Sub(p.looked) < quickStride {
		p.stride = min(2*p.stride, longestStride)
	} else {
		p.stride = 1
	}
	p.left, p.looked = p.stride, now
	if now.Sub(p.listened) < slice {
		// This runs the timers, and unwinds JavaScript's stack, whose overflow Go cannot catch.
		runtime.Gosched()
		return
	}
	// JavaScript runs again only once every goroutine is blocked.
	if p.resumed == nil {
		p.resumed = make(chan struct{})
		host.Call("pause")
	}
	<-p.resumed
}

func (p *pacer) resume() {
	close(p.resumed)
	p.resumed, p.listened = nil, time.Now()
}

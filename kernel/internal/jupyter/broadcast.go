package jupyter

import (
	"sync/atomic"
	"time"

	"github.com/google/uuid"

	"github.com/gbkernel/gbkernel/internal/progress"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// A broadcast publishes a running cell's outputs in batches, and a progress
// line once the cell has shown nothing for a second.
//
// Jupyter cannot remove one output. A line that stands alone is removed by
// clearing the cell. One that follows other outputs is blanked instead, since
// sending those again would show them twice in a console.
type broadcast struct {
	out     *transcript.Transcript
	count   int
	publish func(kind string, content object)
	status  atomic.Pointer[string]
	stop    chan struct{}
	stopped chan struct{}

	started, lastOutput time.Time
	published           bool   // some output has been
	line, lineID        string // the progress line, while it is shown
}

func startBroadcast(out *transcript.Transcript, count int, publish func(string, object)) *broadcast {
	now := time.Now()
	b := &broadcast{
		out: out, count: count, publish: publish, started: now, lastOutput: now,
		stop: make(chan struct{}), stopped: make(chan struct{}),
	}
	b.report("")
	go b.run()
	return b
}

func (b *broadcast) report(status string) { b.status.Store(&status) }

func (b *broadcast) run() {
	defer close(b.stopped)
	ticker := time.NewTicker(progress.Interval)
	defer ticker.Stop()
	for {
		select {
		case <-b.stop:
			return
		case <-ticker.C:
			b.flush()
			b.showProgress()
		}
	}
}

func (b *broadcast) flush() {
	news := b.out.News()
	if len(news) == 0 {
		return
	}
	if b.line != "" && !b.published {
		b.clear(true)
	}
	for _, output := range news {
		b.publish(output.Content(b.count))
	}
	b.published, b.lastOutput = true, time.Now()
}

// clear empties the cell. If outputs follow, the front end waits for them, so
// that nothing flickers.
func (b *broadcast) clear(outputsFollow bool) {
	b.publish("clear_output", object{"wait": outputsFollow})
	b.line = ""
}

func (b *broadcast) showProgress() {
	kind := "update_display_data"
	if b.line == "" {
		if time.Since(b.lastOutput) < progress.Delay {
			return
		}
		kind, b.lineID = "display_data", uuid.NewString()
	}
	if line := progress.Line(time.Since(b.started), *b.status.Load()); line != b.line {
		b.line = line
		b.publishLine(kind)
	}
}

func (b *broadcast) publishLine(kind string) {
	b.publish(kind, object{"data": object{"text/plain": b.line}, "metadata": object{}, "transient": object{"display_id": b.lineID}})
}

func (b *broadcast) finish() {
	close(b.stop)
	<-b.stopped
	if b.line != "" && b.published {
		b.line = ""
		b.publishLine("update_display_data")
	}
	if b.flush(); b.line != "" {
		b.clear(false)
	}
}

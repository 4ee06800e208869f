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
// Jupyter cannot remove one output. So that the line leaves nothing in a saved
// notebook, the cell is cleared at the end and its outputs are sent again.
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
	b.send(news)
	b.published, b.lastOutput = true, time.Now()
}

func (b *broadcast) send(outputs []transcript.Output) {
	for _, output := range outputs {
		b.publish(output.Content(b.count))
	}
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
		b.publish(kind, object{"data": object{"text/plain": line}, "metadata": object{}, "transient": object{"display_id": b.lineID}})
	}
}

func (b *broadcast) finish() {
	close(b.stop)
	<-b.stopped
	if b.line == "" {
		b.flush()
		return
	}
	outputs := b.out.Outputs()
	b.clear(len(outputs) > 0)
	b.send(outputs)
}

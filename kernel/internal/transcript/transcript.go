// Package transcript collects what a notebook cell shows, within limits that
// spare the Jupyter server and the browser. What is left out depends only on
// what was shown, never on timing, so a notebook runs to the same bytes twice.
package transcript

import (
	"bytes"
	"context"
	"io"
	"sync"
	"unicode/utf8"
)

// Limits on one cell. A Jupyter server stops forwarding beyond 3,000 messages
// or 3 MB of text in three seconds, and a cell's outputs may be sent twice.
const (
	maxOutputs      = 500
	maxStreamLines  = 10_000
	maxStreamBytes  = 400_000
	maxDisplayBytes = 16 << 20
)

// A Bundle holds the forms of one value by MIME type.
type Bundle = map[string]string

// A Transcript is the outputs of one cell. Its zero value is empty, and its
// methods may be called from any goroutine.
type Transcript struct {
	mu             sync.Mutex
	entries        []entry
	stdout, stderr stream
	displayBytes   int
	displaysCut    int

	// How far [Transcript.News] has come: whole entries, then bytes of the next.
	told, toldBytes int
}

// An entry is an output whose text may still grow.
type entry struct {
	Output
	text []byte
}

// Stdout is where the cell prints.
func (t *Transcript) Stdout() io.Writer { return writer{t, &t.stdout, "stdout"} }

// Stderr is where the cell warns. It has its own allowance of text, so that
// printing much hides no warning.
func (t *Transcript) Stderr() io.Writer { return writer{t, &t.stderr, "stderr"} }

type writer struct {
	transcript *Transcript
	stream     *stream
	name       string
}

func (w writer) Write(p []byte) (int, error) {
	t := w.transcript
	t.mu.Lock()
	defer t.mu.Unlock()
	hasRoom := len(t.entries) < maxOutputs || t.entries[len(t.entries)-1].Stream == w.name
	t.write(w.name, w.stream.admit(p, hasRoom))
	return len(p), nil
}

func (t *Transcript) write(name string, text []byte) {
	if len(text) == 0 {
		return
	}
	if n := len(t.entries); n == 0 || t.entries[n-1].Stream != name {
		t.entries = append(t.entries, entry{Output: Output{Stream: name}})
	}
	last := &t.entries[len(t.entries)-1]
	last.text = append(last.text, text...)
}

// Display adds a value. It renders only what it keeps, and always keeps the
// cell's result.
func (t *Transcript) Display(ctx context.Context, result bool, render func(context.Context) (Bundle, error)) error {
	if !result && t.cutDisplay() {
		return nil
	}
	data, err := render(ctx)
	if err != nil {
		return err
	}
	t.mu.Lock()
	defer t.mu.Unlock()
	if result {
		t.settle()
	}
	for _, form := range data {
		t.displayBytes += len(form)
	}
	t.entries = append(t.entries, entry{Output: Output{Data: data, Result: result}})
	return nil
}

func (t *Transcript) cutDisplay() bool {
	t.mu.Lock()
	defer t.mu.Unlock()
	full := len(t.entries) >= maxOutputs || t.displayBytes >= maxDisplayBytes
	if full {
		t.displaysCut++
	}
	return full
}

// Finish ends the cell: it says what was left out, and adds the failure, if any.
func (t *Transcript) Finish(failure *Failure) {
	t.mu.Lock()
	defer t.mu.Unlock()
	t.settle()
	if failure != nil {
		t.entries = append(t.entries, entry{Output: Output{Failure: failure}})
	}
}

// Outputs returns everything so far, with neighbouring text joined.
func (t *Transcript) Outputs() []Output {
	t.mu.Lock()
	defer t.mu.Unlock()
	outputs := make([]Output, len(t.entries))
	for i, e := range t.entries {
		outputs[i] = e.withText(e.text)
	}
	return outputs
}

// News returns what was added since the last call.
func (t *Transcript) News() []Output {
	t.mu.Lock()
	defer t.mu.Unlock()
	var news []Output
	for ; t.told < len(t.entries); t.told, t.toldBytes = t.told+1, 0 {
		e := t.entries[t.told]
		text := e.text[t.toldBytes:]
		growing := e.Stream != "" && t.told == len(t.entries)-1
		if growing {
			text = wholeRunes(text)
		}
		if e.Stream == "" || len(text) > 0 {
			news = append(news, e.withText(text))
		}
		if growing {
			t.toldBytes += len(text)
			break
		}
	}
	return news
}

func (e entry) withText(text []byte) Output {
	e.Text = string(bytes.ToValidUTF8(text, []byte("\uFFFD")))
	return e.Output
}

// wholeRunes drops a character whose last bytes are missing.
func wholeRunes(text []byte) []byte {
	for i := len(text) - 1; i >= max(0, len(text)-utf8.UTFMax); i-- {
		if utf8.RuneStart(text[i]) {
			if utf8.FullRune(text[i:]) {
				break
			}
			return text[:i]
		}
	}
	return text
}

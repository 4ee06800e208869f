//go:build js

// Browser is the evaluator as a WebAssembly module. It runs in the worker of
// web/src/worker, and answers the questions of web/src/protocol.ts.
package main

import (
	"context"
	"encoding/json"
	"fmt"
	"strconv"
	"syscall/js"

	"github.com/gbkernel/gbkernel/internal/memory"
	"github.com/gbkernel/gbkernel/internal/polled"
	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/document"
	"github.com/gbkernel/gbkernel/kernel/internal/evaluator"
	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

type object = map[string]any

var host = js.Global().Get("gbkernelHost")

// A question is asked by the page, which waits for the answer before it asks
// another that reads the variables.
type question struct {
	Type, Code    string
	Cursor, Count int
	HTML          bool
	Notebook      json.RawMessage
}

type server struct {
	session   *evaluator.Session
	pacer     pacer
	interrupt context.CancelFunc
}

func main() {
	memory.CollectLate()
	if err := memory.Configure(strconv.Itoa(host.Get("memoryLimit").Int())); err != nil {
		panic(err)
	}
	s := &server{session: evaluator.NewSession(pageFiles{}), interrupt: func() {}}
	host.Call("ready", object{
		"ask":       callback(func(args []js.Value) { s.ask(args[0].Int(), args[1].String()) }),
		"interrupt": callback(func([]js.Value) { s.interrupt() }),
		"resume":    callback(func([]js.Value) { s.pacer.resume() }),
	})
	select {}
}

// callback makes f callable from JavaScript. It must not block.
func callback(f func(args []js.Value)) js.Func {
	return js.FuncOf(func(_ js.Value, args []js.Value) any { f(args); return nil })
}

func report(message object) {
	text, err := json.Marshal(message)
	if err != nil {
		panic(err)
	}
	host.Call("report", string(text))
}

func (s *server) ask(id int, text string) {
	var q question
	if err := json.Unmarshal([]byte(text), &q); err != nil {
		report(object{"type": "answer", "id": id, "fault": err.Error()})
		return
	}
	ctx, cancel := context.WithCancel(context.Background())
	if q.Type == "run" {
		s.interrupt = cancel
	}
	go func() {
		defer cancel()
		reply := object{"type": "answer", "id": id}
		if err := work.Guard(func() (err error) {
			reply["value"], err = s.answer(polled.WithPause(ctx, s.pacer.poll), q)
			return err
		}); err != nil {
			reply["fault"] = err.Error()
		}
		report(reply)
	}()
}

func (s *server) answer(ctx context.Context, q question) (any, error) {
	switch q.Type {
	case "run":
		if failure := s.run(ctx, q); failure != nil {
			return object{"failure": failure.Content()}, nil
		}
		return object{"failure": nil}, nil
	case "complete":
		completions, start, end := s.session.Complete(q.Code, q.Cursor)
		matches := make([]object, len(completions))
		for i, c := range completions {
			matches[i] = object{"text": c.Text, "type": c.Kind}
		}
		return object{"matches": matches, "start": start, "end": end}, nil
	case "inspect":
		help, found := s.session.Inspect(q.Code, q.Cursor)
		if !found {
			return nil, nil
		}
		data, err := help.Bundle(ctx)
		return object{"data": data, "html": document.NewReader(ctx).OutputHTML(transcript.Output{Data: data})}, err
	case "isComplete":
		status, indent := evaluator.IsComplete(q.Code)
		return object{"status": status, "indent": indent}, nil
	case "markdown":
		return markdown(ctx, q.Notebook)
	case "info":
		return object{"protocol": release.Protocol, "version": release.Version, "banner": release.Banner, "language": release.LanguageInfo()}, nil
	}
	return nil, fmt.Errorf("there is no question %q", q.Type)
}

// markdown sets the last cell of a notebook. The others may define its macros.
func markdown(ctx context.Context, file []byte) (html string, err error) {
	n, err := notebook.Parse(file)
	if err != nil {
		return "", err
	}
	reader := document.NewReader(ctx)
	for _, cell := range n.Cells() {
		html = reader.MarkdownHTML(cell.Source, cell.Attachments)
	}
	return html, nil
}

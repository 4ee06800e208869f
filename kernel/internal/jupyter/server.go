// Package jupyter answers the requests of Jupyter's messaging protocol on
// behalf of an interpreter.
package jupyter

import (
	"context"
	"encoding/json"
	"errors"
	"os"
	"os/signal"
	"strings"
	"sync"
	"time"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
	"github.com/gbkernel/gbkernel/kernel/internal/wire"
)

const (
	// subscriberWait is how long the first requests wait for someone to hear their output.
	subscriberWait = time.Second
	// shutdownWait is how long a shutdown waits for the running cell to stop.
	shutdownWait = time.Second
)

// An Interpreter is the language behind a kernel. Its methods are called one at
// a time, and its cursors count code points.
type Interpreter interface {
	// Evaluate returns nil on success. It may call progress from any goroutine.
	Evaluate(ctx context.Context, code string, out *transcript.Transcript, progress func(string)) *transcript.Failure
	Complete(code string, cursor int) (matches []Completion, start, end int)
	// Inspect returns nil if it knows nothing about the name at the cursor.
	Inspect(ctx context.Context, code string, cursor int) (transcript.Bundle, error)
	IsComplete(code string) (status, indent string)
}

// A Completion is a name and what kind of thing it names.
type Completion struct{ Text, Kind string }

// An object is the content of a message. Front ends fail on null in place of
// an empty map or list, so none in it may be nil.
type object = map[string]any

type server struct {
	channels    *wire.Channels
	interpreter Interpreter
	stop        context.CancelFunc

	// These belong to the shell's goroutine.
	count   int
	history history
	doomed  []*wire.Request // queued behind a cell that failed

	mu        sync.Mutex
	interrupt context.CancelFunc
}

// Serve runs a kernel until a client shuts it down, the process that started it
// ends, or ctx is done.
func Serve(ctx context.Context, connection wire.Connection, interpreter Interpreter) error {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt)
	defer signal.Stop(signals)
	orphaned := watchParent(os.Getenv("JPY_PARENT_PID"))
	channels, err := wire.Listen(connection)
	if err != nil {
		return err
	}
	defer channels.Close()

	ctx, stop := context.WithCancel(ctx)
	defer stop()
	s := &server{channels: channels, interpreter: interpreter, stop: stop, interrupt: func() {}}
	shellDone := make(chan struct{})
	go func() {
		defer close(shellDone)
		s.serveShell(ctx)
	}()
	s.serveControl(ctx, signals, orphaned)
	select {
	case <-shellDone:
	case <-time.After(shutdownWait):
	}
	return nil
}

func (s *server) serveControl(ctx context.Context, signals <-chan os.Signal, orphaned func() bool) {
	watch := time.NewTicker(parentInterval)
	defer watch.Stop()
	for {
		select {
		case <-ctx.Done():
			return
		case <-signals:
			s.interruptCell()
		case <-watch.C:
			if orphaned() {
				s.stop()
			}
		case request := <-s.channels.Control:
			s.handle(request, func() (object, error) { return s.answerControl(request) })
		}
	}
}

func (s *server) serveShell(ctx context.Context) {
	select {
	case <-s.channels.Subscribed:
	case <-time.After(subscriberWait):
	case <-ctx.Done():
	}
	s.status(nil, "starting")
	for ctx.Err() == nil {
		select {
		case <-ctx.Done():
		case request := <-s.channels.Shell:
			s.handleShell(ctx, request)
		}
		for _, request := range s.doomed {
			if request.Type == "execute_request" {
				s.handle(request, func() (object, error) { return object{"status": "aborted", "execution_count": s.count}, nil })
			} else {
				s.handleShell(ctx, request)
			}
		}
		s.doomed = nil
	}
}

// handleShell makes a request interruptible before any client sees it start.
func (s *server) handleShell(ctx context.Context, request *wire.Request) {
	ctx, cancel := context.WithCancel(ctx)
	defer cancel()
	s.mu.Lock()
	s.interrupt = cancel
	s.mu.Unlock()
	s.handle(request, func() (object, error) { return s.answerShell(ctx, request) })
}

func (s *server) interruptCell() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.interrupt()
}

// handle sends the reply that answer gives, if any, between busy and idle.
func (s *server) handle(request *wire.Request, answer func() (object, error)) {
	s.status(request, "busy")
	var reply object
	err := work.Guard(func() (err error) {
		reply, err = answer()
		return err
	})
	if err != nil {
		reply = errorReply(failureOf(err))
		if request.Type == "execute_request" {
			reply["execution_count"] = s.count
		}
	}
	if name, ok := strings.CutSuffix(request.Type, "_request"); ok && reply != nil {
		s.channels.Reply(request, name+"_reply", reply)
	}
	s.status(request, "idle")
	if request.Type == "shutdown_request" {
		s.stop()
	}
}

func (s *server) status(parent *wire.Request, state string) {
	s.channels.Publish(parent, "status", object{"execution_state": state})
}

func failureOf(err error) *transcript.Failure {
	kind := "RequestError"
	if _, ok := errors.AsType[*work.PanicError](err); ok {
		kind = "InternalError"
	}
	return &transcript.Failure{Kind: kind, Message: err.Error(), Report: kind + ": " + err.Error()}
}

func errorReply(failure *transcript.Failure) object {
	reply := failure.Content()
	reply["status"] = "error"
	return reply
}

// decoded calls answer with the request's content.
func decoded[T any](request *wire.Request, answer func(T) (object, error)) (object, error) {
	var content T
	if err := json.Unmarshal(request.Content, &content); err != nil {
		return nil, err
	}
	return answer(content)
}

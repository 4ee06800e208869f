package jupyter

import (
	"context"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/gbkernel/gbkernel/internal/farewell"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
	"github.com/gbkernel/gbkernel/kernel/internal/wire"
)

const (
	// burstGap is the longest pause between two cells that were sent together.
	burstGap = 50 * time.Millisecond
	// burstLimit bounds the wait for a burst to end.
	burstLimit = time.Second
)

type executeRequest struct {
	Code            string            `json:"code"`
	Silent          bool              `json:"silent"`
	StoreHistory    *bool             `json:"store_history"`
	StopOnError     *bool             `json:"stop_on_error"`
	UserExpressions map[string]string `json:"user_expressions"`
}

func trueByDefault(flag *bool) bool { return flag == nil || *flag }

func (s *server) execute(ctx context.Context, request *wire.Request, c executeRequest) object {
	if !c.Silent && trueByDefault(c.StoreHistory) && strings.TrimSpace(c.Code) != "" {
		s.count++
		s.history.add(s.count, c.Code)
	}
	out := new(transcript.Transcript)
	var failure *transcript.Failure
	payload := []object{}
	if !c.Silent {
		s.channels.Publish(request, "execute_input", object{"code": c.Code, "execution_count": s.count})
	}
	switch {
	case farewell.Is(strings.TrimSpace(c.Code), s.bound):
		// A console leaves, and shuts down a kernel of its own. A notebook keeps its variables.
		payload = append(payload, object{"source": "ask_exit", "keepkernel": false})
	case c.Silent:
		failure = s.evaluate(ctx, c.Code, out, nil)
	default:
		live := startBroadcast(out, s.count, func(kind string, content object) { s.channels.Publish(request, kind, content) })
		failure = s.evaluate(ctx, c.Code, out, live.report)
		live.finish()
	}
	if failure == nil {
		return object{
			"status": "ok", "execution_count": s.count, "payload": payload,
			"user_expressions": s.evaluateAll(ctx, c.UserExpressions),
		}
	}
	if !c.Silent && trueByDefault(c.StopOnError) {
		s.doomed = s.takeQueue(request.Received)
	}
	reply := errorReply(failure)
	reply["execution_count"] = s.count
	return reply
}

func (s *server) bound(name string) bool {
	matches, _, _ := s.interpreter.Complete(name, len(name))
	return slices.ContainsFunc(matches, func(c Completion) bool { return c.Text == name })
}

func (s *server) evaluate(ctx context.Context, code string, out *transcript.Transcript, progress func(string)) (failure *transcript.Failure) {
	if err := work.Guard(func() error {
		failure = s.interpreter.Evaluate(ctx, code, out, progress)
		return nil
	}); err != nil {
		failure = failureOf(err)
	}
	out.Finish(failure)
	return failure
}

func (s *server) evaluateAll(ctx context.Context, expressions map[string]string) object {
	values := object{}
	for _, name := range slices.Sorted(maps.Keys(expressions)) {
		out := new(transcript.Transcript)
		if failure := s.evaluate(ctx, expressions[name], out, nil); failure != nil {
			values[name] = errorReply(failure)
			continue
		}
		data := transcript.Bundle{"text/plain": "None"}
		for _, output := range out.Outputs() {
			if output.Result {
				data = output.Data
			}
		}
		values[name] = object{"status": "ok", "data": data, "metadata": object{}}
	}
	return values
}

// takeQueue returns the requests that were sent along with a cell that failed.
// A cell can fail before the next one of "Run All" has crossed the network, so
// it waits for a pause. It runs before the reply is sent, so it never takes a
// request from a client that has seen the reply.
func (s *server) takeQueue(last time.Time) []*wire.Request {
	var queue []*wire.Request
	for deadline := time.Now().Add(burstLimit); time.Now().Before(deadline); {
		var request *wire.Request
		select {
		case request = <-s.channels.Shell:
		case <-time.After(time.Until(last.Add(burstGap))):
			if len(s.channels.Shell) == 0 {
				return queue
			}
			continue
		}
		queue, last = append(queue, request), request.Received
		if time.Since(last) > burstGap {
			// It has waited in the backlog, and more may be waiting behind that.
			last = time.Now()
		}
	}
	return queue
}

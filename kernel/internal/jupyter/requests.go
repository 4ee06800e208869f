package jupyter

import (
	"context"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/internal/release"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
	"github.com/gbkernel/gbkernel/kernel/internal/wire"
)

// answerControl answers what needs no interpreter, and ignores unknown types.
func (s *server) answerControl(request *wire.Request) (object, error) {
	switch request.Type {
	case "kernel_info_request":
		return kernelInfo(), nil
	case "interrupt_request":
		s.interruptCell()
		return object{"status": "ok"}, nil
	case "shutdown_request":
		return decoded(request, func(c struct{ Restart bool }) (object, error) {
			return object{"status": "ok", "restart": c.Restart}, nil
		})
	}
	return nil, nil
}

func (s *server) answerShell(ctx context.Context, request *wire.Request) (object, error) {
	switch request.Type {
	case "execute_request":
		return decoded(request, func(c executeRequest) (object, error) { return s.execute(ctx, request, c), nil })
	case "complete_request":
		return decoded(request, s.complete)
	case "inspect_request":
		return decoded(request, func(at place) (object, error) { return s.inspect(ctx, at) })
	case "is_complete_request":
		return decoded(request, s.isComplete)
	case "history_request":
		return decoded(request, s.history.answer)
	case "comm_info_request":
		return object{"status": "ok", "comms": object{}}, nil
	case "comm_open":
		return decoded(request, func(c object) (object, error) {
			s.channels.Publish(request, "comm_close", object{"comm_id": c["comm_id"], "data": object{}})
			return nil, nil
		})
	}
	return s.answerControl(request)
}

func kernelInfo() object {
	return object{
		"status":                 "ok",
		"protocol_version":       release.Protocol,
		"implementation":         release.KernelName,
		"implementation_version": release.Version,
		"language_info":          release.LanguageInfo(),
		"banner":                 release.Banner,
		"debugger":               false,
		"help_links":             []object{},
		"supported_features":     []string{},
	}
}

// A place is a cursor in a cell.
type place struct {
	Code   string `json:"code"`
	Cursor *int   `json:"cursor_pos"`
}

func (p place) cursor() int {
	end := utf8.RuneCountInString(p.Code)
	if p.Cursor == nil {
		return end
	}
	return max(0, min(*p.Cursor, end))
}

func (s *server) complete(at place) (object, error) {
	completions, start, end := s.interpreter.Complete(at.Code, at.cursor())
	matches, types := make([]string, len(completions)), make([]object, len(completions))
	for i, c := range completions {
		matches[i] = c.Text
		types[i] = object{"start": start, "end": end, "text": c.Text, "type": c.Kind}
	}
	return object{
		"status": "ok", "matches": matches, "cursor_start": start, "cursor_end": end,
		"metadata": object{"_jupyter_types_experimental": types},
	}, nil
}

func (s *server) inspect(ctx context.Context, at place) (object, error) {
	data, err := s.interpreter.Inspect(ctx, at.Code, at.cursor())
	if data == nil {
		data = transcript.Bundle{}
	}
	return object{"status": "ok", "found": len(data) > 0, "data": data, "metadata": object{}}, err
}

func (s *server) isComplete(at place) (object, error) {
	status, indent := s.interpreter.IsComplete(at.Code)
	if status == "incomplete" {
		return object{"status": status, "indent": indent}, nil
	}
	return object{"status": status}, nil
}

package kernel

import (
	"context"

	"github.com/gbkernel/gbkernel/kernel/internal/jupyter"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
	"github.com/gbkernel/gbkernel/kernel/internal/wire"
)

// Serve runs a Jupyter kernel with a new [Session], on the sockets that a
// connection file names. It returns nil when a client shuts the kernel down,
// the Jupyter process that started it ends, or ctx is done. While it runs, an
// interrupt signal stops the running cell and not the process.
func Serve(ctx context.Context, connectionFile string) error {
	connection, err := wire.ReadConnection(connectionFile)
	if err != nil {
		return err
	}
	return jupyter.Serve(ctx, connection, interpreter{NewSession()})
}

// An interpreter is a session as a notebook sees it.
type interpreter struct{ *Session }

func (s interpreter) Evaluate(ctx context.Context, code string, out *transcript.Transcript, progress func(string)) *transcript.Failure {
	return s.evaluator().Record(ctx, code, out, progress)
}

func (s interpreter) Complete(code string, cursor int) (matches []jupyter.Completion, start, end int) {
	completions, start, end := s.Session.Complete(code, cursor)
	for _, c := range completions {
		matches = append(matches, jupyter.Completion{Text: c.Text, Kind: c.Kind})
	}
	return matches, start, end
}

func (s interpreter) Inspect(ctx context.Context, code string, cursor int) (transcript.Bundle, error) {
	help, found := s.Session.Inspect(code, cursor)
	if !found {
		return nil, nil
	}
	return help.Bundle(ctx)
}

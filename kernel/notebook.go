package kernel

import (
	"context"
	"errors"

	"github.com/gbkernel/gbkernel/kernel/internal/notebook"
	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// EvaluateNotebook runs the code cells of an .ipynb file. It returns the file
// with new outputs and all else kept, and a sentence for each cell whose outputs
// have changed. If a cell fails, and is not tagged raises-exception, the run
// ends: the file then comes with the error, and its later cells have no outputs.
func (s *Session) EvaluateNotebook(ctx context.Context, file []byte) (ran []byte, changes []string, err error) {
	n, err := notebook.Parse(file)
	if err != nil {
		return nil, nil, err
	}
	changes, failure := n.Run(ctx, func(ctx context.Context, code string, out *transcript.Transcript) *transcript.Failure {
		return interpreter{s}.Evaluate(ctx, code, out, nil)
	})
	ran, err = n.Bytes()
	return ran, changes, errors.Join(failure, err)
}

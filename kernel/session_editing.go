package kernel

import "github.com/gbkernel/gbkernel/kernel/internal/evaluator"

// A Completion is a word that could stand at the cursor.
type Completion struct {
	Text string
	Kind string // "param", "instance", "function", "keyword" or "value"
}

// Complete lists the words that could replace the code from start to end. All
// positions count code points.
func (s *Session) Complete(code string, cursor int) (matches []Completion, start, end int) {
	completions, start, end := s.evaluator().Complete(code, cursor)
	for _, c := range completions {
		matches = append(matches, Completion(c))
	}
	return matches, start, end
}

// Inspect returns help on the name at the cursor, which counts code points, or
// else on the function whose arguments the cursor is among.
func (s *Session) Inspect(code string, cursor int) (Display, bool) {
	help, found := s.evaluator().Inspect(code, cursor)
	return Display{shown: help}, found
}

// IsComplete says whether a console should run code: the status is "complete",
// "invalid", or "incomplete" with the indentation for the next line. A block is
// complete once an empty line follows it.
func (s *Session) IsComplete(code string) (status, indent string) {
	return evaluator.IsComplete(code)
}

package evaluator

import (
	"context"
	"errors"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A Completion is a word that could stand at the cursor.
type Completion struct {
	Text string
	Kind string // "param", "instance", "function", "keyword" or "value"
}

// Complete lists the words that could replace the code from start to end. All
// positions count code points.
func (s *Session) Complete(code string, cursor int) (matches []Completion, start, end int) {
	at := syntax.Locate(code, cursor)
	end = at.Cursor
	start = end - utf8.RuneCountInString(at.Prefix)
	prefix := at.Prefix
	offer := func(kind string, words ...string) {
		for _, word := range words {
			if strings.HasPrefix(word, prefix) && !slices.ContainsFunc(matches, func(c Completion) bool { return c.Text == word }) {
				matches = append(matches, Completion{word, kind})
			}
		}
	}
	callee := s.lookup(at.Callee)
	switch {
	case at.InComment:
		return nil, start, end
	case at.InString:
		offer("value", builtin.Choices(callee, at.Keyword)...)
		return matches, start, end
	case at.StartsArgument:
		for _, keyword := range builtin.Keywords(callee) {
			offer("param", keyword+"=")
		}
	}
	prefix = syntax.CanonicalName(prefix)
	for _, name := range slices.Concat(s.globals.Names(), slices.Sorted(slices.Values(s.library.Names()))) {
		if _, callable := s.lookup(name).(interp.Callable); callable {
			offer("function", name)
		} else if !at.AfterDot {
			offer("instance", name)
		}
	}
	if !at.AfterDot {
		offer("keyword", slices.Concat([]string{"ring", "order", "try", "except", "finally", "raise", "del"}, syntax.Keywords, syntax.ErrorKinds)...)
	}
	return matches, start, end
}

func (s *Session) lookup(name string) interp.Value {
	if v := s.globals.Get(name); v != nil {
		return v
	}
	v, _ := s.library.Lookup(name)
	return v
}

// Inspect returns help on the name at the cursor, which counts code points, or
// else on the function whose arguments the cursor is among.
func (s *Session) Inspect(code string, cursor int) (Display, bool) {
	at := syntax.Locate(code, cursor)
	subject := s.lookup(at.Word)
	if at.InString || subject == nil {
		subject = s.lookup(at.Callee)
	}
	if subject == nil {
		return Display{}, false
	}
	help, err := builtin.Help(context.Background(), subject)
	return Display{value: help}, err == nil
}

// IsComplete says whether a console should run code: the status is "complete",
// "invalid", or "incomplete" with the indentation for the next line. A block is
// complete once an empty line follows it.
func IsComplete(code string) (status, indent string) {
	last := code[strings.LastIndexByte(code, '\n')+1:]
	indent = last[:len(last)-len(strings.TrimLeft(last, " \t"))]
	program, err := syntax.Parse(context.Background(), &syntax.Source{Text: code})
	var fault *syntax.Error
	switch {
	case errors.As(err, &fault) && fault.Incomplete:
		if strings.HasSuffix(strings.TrimSpace(last), ":") {
			indent += "    "
		}
		return "incomplete", indent
	case err != nil:
		return "invalid", ""
	case strings.HasSuffix(last, `\`) || len(program) > 0 && syntax.HasBlock(program[len(program)-1]) && indent != "" && indent != last:
		return "incomplete", indent
	}
	return "complete", ""
}

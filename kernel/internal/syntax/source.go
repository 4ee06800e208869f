// Package syntax reads the cell language into a tree.
package syntax

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"
)

// A Source is the text of a cell or a file.
type Source struct {
	Name string // empty for a cell
	Text string
}

// A Span is a range of bytes in a source.
type Span struct{ Start, End int }

// Where returns s, and makes every node that embeds a Span a [Node].
func (s Span) Where() Span { return s }

// Position returns the line and column of a byte offset, counted from 1 in code points.
func (s *Source) Position(offset int) (line, column int) {
	before := s.Text[:offset]
	return strings.Count(before, "\n") + 1, utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:]) + 1
}

// Underline quotes the line where span starts, with carets beneath the span.
// A long line is cut to the neighbourhood.
func (s *Source) Underline(span Span) string {
	const around = 60
	lineStart := strings.LastIndexByte(s.Text[:span.Start], '\n') + 1
	rest, _, _ := strings.Cut(s.Text[span.Start:], "\n")
	rest = strings.TrimRight(rest, "\r")
	before, after := []rune(s.Text[lineStart:span.Start]), []rune(rest)
	marked := utf8.RuneCountInString(rest[:max(0, min(len(rest), span.End-span.Start))])
	if len(before) > around {
		before = append([]rune("…"), before[len(before)-around:]...)
	}
	if len(after) > around {
		after, marked = append(after[:around], '…'), min(marked, around)
	}
	visible := strings.Map(func(c rune) rune {
		if unicode.IsControl(c) {
			return ' '
		}
		return c
	}, string(before)+string(after))
	line, _ := s.Position(span.Start)
	number := fmt.Sprint(line)
	return fmt.Sprintf("  %s | %s\n  %*s | %*s%s", number, visible, len(number), "", len(before), "", strings.Repeat("^", max(marked, 1)))
}

// An Error is a fault in the form of a program.
type Error struct {
	Span
	Message    string
	Incomplete bool // more lines could mend it
}

func (e *Error) Error() string { return e.Message }

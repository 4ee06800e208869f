package interp

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"strconv"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// bare is a library with one built-in, range(start, step, count), and no values of its own.
type bare struct{}

func (bare) Lookup(name string) (Value, bool) {
	if name == "range" {
		return makeRange{}, true
	}
	return nil, false
}
func (bare) Names() []string                                    { return []string{"range"} }
func (bare) Operate(*Thread, string, ...Value) (Value, error)   { return nil, nil }
func (bare) Describe(v Value) string                            { return fmt.Sprintf("a %T", v) }
func (bare) Notice(*Thread, Event, ...Value)                    {}
func (bare) InRing(Value) bool                                  { return false }
func (bare) Collect(*Thread, *syntax.WrittenSum, []Value) Value { return nil }
func (bare) Zero(Value) Value                                   { return nil }
func (bare) Reserves(string) bool                               { return true }
func (bare) Walker(*Thread, Value) Walk                         { return nil }
func (bare) Key(*Thread, Value) (Value, error)                  { return None{}, nil }
func (bare) Lister(Value) string                                { return "" }
func (bare) Suggest(*Thread, string) string                     { return "" }

type makeRange struct{}

func (makeRange) Name() string { return "range" }
func (makeRange) Call(t *Thread, args Args) (Value, error) {
	count, err := t.integer(args.Positional[2])
	return Range{args.Positional[0].(Number), args.Positional[1].(Number), count}, err
}

// run returns the text of each value that a program shows, and then the kind of any error.
// In both, "; " stands for a new line.
func run(ctx context.Context, program string) string {
	var shown []string
	t := &Thread{
		Context: ctx, Library: bare{}, Globals: &Globals{}, Stdout: io.Discard, Stderr: io.Discard,
		Show: func(v Value, _ bool) error { shown = append(shown, text(v)); return nil },
	}
	if failure, ok := errors.AsType[*Error](t.Run(&syntax.Source{Text: strings.ReplaceAll(program, "; ", "\n")})); ok {
		shown = append(shown, failure.Kind)
	}
	return strings.Join(shown, "; ")
}

// text writes a value as a program would.
func text(v Value) string {
	switch v := v.(type) {
	case bool:
		return truth(v)
	case string:
		return strconv.Quote(v)
	case Sequence:
		var entries []string
		for entry := range Entries(v) {
			entries = append(entries, text(entry))
		}
		if _, ok := v.(Tuple); ok {
			return tuple(entries)
		}
		return list(entries)
	}
	return fmt.Sprint(v)
}

func truth(holds bool) string { return map[bool]string{true: "True", false: "False"}[holds] }

func list(entries []string) string { return "[" + strings.Join(entries, ", ") + "]" }

func tuple(entries []string) string {
	if len(entries) == 1 {
		return "(" + entries[0] + ",)"
	}
	return "(" + strings.Join(entries, ", ") + ")"
}

// check ends the test at the first program that shows anything else, since the next thousand would too.
func check(t *testing.T, program, want string) {
	t.Helper()
	if got := run(t.Context(), program); got != want {
		t.Fatalf("%.2000s\ngave %.500s\nwant %.500s", program, got, want)
	}
}

func seeded() *rand.Rand { return rand.New(rand.NewPCG(1, 2)) }

func pick[T any](random *rand.Rand, choices ...T) T { return choices[random.IntN(len(choices))] }

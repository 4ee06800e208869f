package kernel_test

import (
	"context"
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/unicode/norm"

	"github.com/gbkernel/gbkernel/kernel"
)

func ExampleSession() {
	ctx := context.Background()
	out := kernel.Output{Stdout: os.Stdout, Display: func(d kernel.Display) error { return d.WriteText(ctx, os.Stdout) }}
	if err := kernel.NewSession().Evaluate(ctx, "ring QQ[x, y]\ngroebner(<x^2 - y, x y - 1>)", out); err != nil {
		fmt.Println(err)
	}
	// Output: [y^2 - x, x*y - 1, x^2 - y]
}

func TestAnErrorKeepsWhatWasAssigned(t *testing.T) {
	s := kernel.NewSession()
	_, err := evaluate(t.Context(), s, "a = 1\nb = [a, α]\nc = 3")
	var failure *kernel.Error
	if !errors.As(err, &failure) || failure.Kind != "NameError" || failure.Line != 2 || failure.Column != 9 {
		t.Fatalf("got %#v", err)
	}
	if got, err := evaluate(t.Context(), s, "a\nc"); got != "1" || err == nil {
		t.Errorf("afterwards got %q, %v", got, err)
	}
}

type writerFunc func()

func (f writerFunc) Write(p []byte) (int, error) { f(); return len(p), nil }

func TestAnInterruptKeepsVariables(t *testing.T) {
	s := kernel.NewSession()
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	checkFailure(t, s.Evaluate(ctx, "n = 7\nprint()\nwhile True: pass", kernel.Output{Stdout: writerFunc(cancel)}), "Interrupted")
	if got, err := evaluate(t.Context(), s, "n"); got != "7" {
		t.Errorf("afterwards got %q, %v", got, err)
	}
}

func TestAPanicIsAnErrorOfTheCell(t *testing.T) {
	s := kernel.NewSession()
	err := s.Evaluate(t.Context(), "n = 7\n2(1 + print())", kernel.Output{Stdout: writerFunc(func() { panic("boom") })})
	if err == nil || !strings.HasPrefix(err.Error(), "InternalError at line 2") || strings.Contains(err.Error(), "goroutine") {
		t.Fatalf("got %v", err)
	}
	if got, err := evaluate(t.Context(), s, "n"); got != "7" {
		t.Errorf("afterwards got %q, %v", got, err)
	}
}

func TestOnlyTheLastExpressionIsTheResult(t *testing.T) {
	for code, want := range map[string][]bool{"1\n2": {false, true}, "1; 2;": nil, "1\nn = 2": {false}, "display(1)\nNone": {false}} {
		var got []bool
		err := kernel.NewSession().Evaluate(t.Context(), code, kernel.Output{Display: func(d kernel.Display) error { got = append(got, d.Result); return nil }})
		if err != nil || !slices.Equal(got, want) {
			t.Errorf("%q: got %v, %v", code, got, err)
		}
	}
}

func TestWarnings(t *testing.T) {
	for code, lines := range map[string]int{
		"x = 1": 1, "for x in range(9): pass": 1, "[x for x in range(9)]": 0, "f = x^2\nf(2)": 1, "x(x + 1)": 0,
		"G = groebner([x^2])\nx^3 in G": 1, "G = groebner([x^2])\nx^2 in G, x^3 in ideal(G), x^3 in [x^2]": 0,
	} {
		var stderr strings.Builder
		err := kernel.NewSession().Evaluate(t.Context(), "ring QQ[x]\n"+code, kernel.Output{Stderr: &stderr})
		if err != nil || strings.Count(stderr.String(), "\n") != lines {
			t.Errorf("%q warned %q, %v", code, stderr.String(), err)
		}
	}
}

// cursorAt removes the bar from code, and returns its place in code points.
func cursorAt(code string) (string, int) {
	before, after, _ := strings.Cut(code, "|")
	return before + after, len([]rune(before))
}

func TestSessionCompletes(t *testing.T) {
	s := kernel.NewSession()
	if _, err := evaluate(t.Context(), s, "αβ = 1\ndef mine(depth): pass"); err != nil {
		t.Fatal(err)
	}
	for code, want := range map[string]string{
		"s_pol|": "[{s_polynomial function}] 0 5", "'𝑥' + 2α| + 1": "[{αβ instance}] 7 8", "mine(dept|": "[{depth= param}] 5 9",
		"groebner(I, meth|)": "[{method= param}] 12 16", `groebner(I, method="f|`: "[{f4 value} {fglm value}] 20 21",
		"I.α|": "[] 2 3", "# s_pol|": "[] 2 7", "whil|": "[{while keyword}] 0 4",
	} {
		matches, start, end := s.Complete(cursorAt(code))
		if got := fmt.Sprint(matches[:min(len(matches), strings.Count(want, "{")+strings.Count(want, "[]"))], start, end); got != want {
			t.Errorf("%s: got %s, want %s", code, got, want)
		}
	}
}

func TestSessionInspects(t *testing.T) {
	s := kernel.NewSession()
	if _, err := evaluate(t.Context(), s, "ring QQ[x]\ndef twice(n):\n    'Doubles n.'\n    return 2n"); err != nil {
		t.Fatal(err)
	}
	for code, want := range map[string]string{
		"groeb|ner": "groebner(I, order=None", "diff([1, 2], |": "diff(f, x)", "twice|": "twice(n)\n\nDoubles n.", "len(x|)": "a polynomial of QQ[x]", "nothing|": "",
	} {
		var text strings.Builder
		if page, found := s.Inspect(cursorAt(code)); found != (want != "") || found && (page.WriteText(t.Context(), &text) != nil || !strings.HasPrefix(text.String(), want)) {
			t.Errorf("%s: got %q", code, text.String())
		}
	}
}

func TestSessionKnowsWhenCodeIsComplete(t *testing.T) {
	for code, want := range map[string]string{
		"1 + 1": "complete/", "": "complete/", "f(1,": "incomplete/", "I = <x,": "incomplete/", "if a:": "incomplete/    ", "def f():\n  for a in b:": "incomplete/      ",
		"if a:\n  b": "incomplete/  ", "if a:\n  b\n": "complete/", "if a:\n  b\n  ": "complete/", "1 +": "invalid/", "f(]": "invalid/",
	} {
		if status, indent := kernel.NewSession().IsComplete(code); status+"/"+indent != want {
			t.Errorf("%q: got %s/%s, want %s", code, status, indent, want)
		}
	}
}

func FuzzEvaluate(f *testing.F) {
	for _, seed := range []string{
		"ring GF(7)[x, y] order lex\nI = <x^2 - y, x(y + 1)^2>\nexplain(groebner(I)), x in I, I^2 <= I", "L = [1, (2, 3), 'a']; L[::-1][0] * 2; L[1] += (1/2, 0)\nL",
		"def f(n, k=2):\n    return [k^i for i in range(n) if i % 2]\nsorted(f(5), key=lambda v: -v)[-1:], max(infinity, 1)",
		"S = <3, 5>; a, b = S.apery()[1:]; table(zip([a], [b]), header=['a', 'b']), S == <(3,), (5,)>", "ring QQ[[X]]\ninverse(1 - X, precision=3)^2 - X; X?",
	} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, code string) {
		if regexp.MustCompile(`save|export|load|read_`).MatchString(norm.NFKC.String(code)) {
			t.Skip("it would touch files")
		}
		ctx, cancel := context.WithTimeout(t.Context(), 100*time.Millisecond)
		defer cancel()
		err := kernel.NewSession().Evaluate(ctx, code, kernel.Output{Display: func(d kernel.Display) error {
			_, err := d.Bundle(ctx)
			return err
		}})
		var failure *kernel.Error
		if err != nil && (!errors.As(err, &failure) || failure.Kind == "InternalError") {
			t.Fatal(err)
		}
	})
}

func TestTheZeroSessionEvaluates(t *testing.T) {
	if got, err := evaluate(t.Context(), &kernel.Session{}, "n = 6\nfrobenius(<n, 9, 20>)"); got != "43" {
		t.Errorf("got %q, %v", got, err)
	}
}

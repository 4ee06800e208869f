package transcript

import (
	"context"
	"fmt"
	"math/rand/v2"
	"reflect"
	"strings"
	"testing"
	"unicode/utf8"
)

func show(t *testing.T, out *Transcript, result bool, text string) {
	t.Helper()
	if err := out.Display(t.Context(), result, func(context.Context) (Bundle, error) { return Bundle{"text/plain": text}, nil }); err != nil {
		t.Fatal(err)
	}
}

func TestAMillionLinesKeepTheirHeadAndTail(t *testing.T) {
	var out Transcript
	for i := range 1_000_000 {
		fmt.Fprintln(out.Stdout(), i)
	}
	fmt.Fprintln(out.Stderr(), "a warning")
	show(t, &out, true, "result")
	out.Finish(nil)
	got := out.Outputs()
	if len(got) != 4 {
		t.Fatalf("got %d outputs", len(got))
	}
	if head := got[0].Text; !strings.HasPrefix(head, "0\n1\n") || !strings.HasSuffix(head, "\n9999\n") {
		t.Errorf("the head ends in %q", head[len(head)-20:])
	}
	if note := got[1].Text; !strings.HasPrefix(note, "a warning\n") || !strings.Contains(note, ": 989990 lines of printed text.") {
		t.Error(note)
	}
	if tail := got[2].Text; !strings.HasPrefix(tail, "999990\n") || !strings.HasSuffix(tail, "999999\n") {
		t.Error(tail)
	}
	if !got[3].Result {
		t.Error("the result is not last")
	}
}

func TestALittleTooMuchLosesNothing(t *testing.T) {
	var out Transcript
	text := strings.Repeat("x\n", maxStreamLines+tailLines)
	fmt.Fprint(out.Stdout(), text)
	out.Finish(nil)
	if got := out.Outputs(); len(got) != 1 || got[0].Text != text {
		t.Errorf("got %d outputs", len(got))
	}
}

func TestOneLongLineIsCutBetweenCharacters(t *testing.T) {
	var out Transcript
	fmt.Fprintln(out.Stdout(), strings.Repeat("⟨", 1_000_000))
	out.Finish(nil)
	got := out.Outputs()
	missing := 3_000_001 - len(got[0].Text) - len(got[2].Text)
	if !strings.Contains(got[1].Text, fmt.Sprint(": ", missing, " bytes")) || strings.ContainsRune(got[0].Text+got[2].Text, utf8.RuneError) {
		t.Errorf("%d bytes are missing: %s", missing, got[1].Text)
	}
}

func TestDisplaysAreLimitedByNumberAndSize(t *testing.T) {
	for size, kept := range map[int]int{1: maxOutputs, 1 << 20: maxDisplayBytes >> 20} {
		var out Transcript
		text := strings.Repeat("x", size)
		for range 5000 {
			show(t, &out, false, text)
		}
		out.Finish(&Failure{Kind: "Error"})
		got := out.Outputs()
		if len(got) != kept+2 || !strings.Contains(got[kept].Text, fmt.Sprint(5000-kept, " displayed values")) || got[kept+1].Failure == nil {
			t.Errorf("size %d: got %d outputs", size, len(got))
		}
	}
}

func TestAlternatingStreamsAreLimited(t *testing.T) {
	var out Transcript
	for range 5000 {
		fmt.Fprintln(out.Stdout(), "a")
		fmt.Fprintln(out.Stderr(), "b")
	}
	out.Finish(nil)
	if n := len(out.Outputs()); n > maxOutputs+3 {
		t.Errorf("got %d outputs", n)
	}
}

func TestNewsAddUpToTheOutputs(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var out Transcript
	var heard []Output
	listen := func() {
		for _, news := range out.News() {
			if n := len(heard); n > 0 && news.Stream != "" && heard[n-1].Stream == news.Stream {
				heard[n-1].Text += news.Text
			} else {
				heard = append(heard, news)
			}
		}
	}
	for range 300 {
		if random.IntN(4) == 0 {
			show(t, &out, false, "value")
		}
		stream := out.Stdout()
		if random.IntN(3) == 0 {
			stream = out.Stderr()
		}
		for _, b := range []byte("aö⟨𝔽\n") {
			_, _ = stream.Write([]byte{b})
			if random.IntN(3) == 0 {
				listen()
			}
		}
	}
	out.Finish(nil)
	listen()
	if want := out.Outputs(); !reflect.DeepEqual(heard, want) {
		t.Errorf("heard %v, want %v", heard, want)
	}
}

package notebook

import (
	"bytes"
	"context"
	"fmt"
	"strings"
	"testing"

	"golang.org/x/text/encoding/unicode"

	"github.com/gbkernel/gbkernel/kernel/internal/transcript"
)

// shout prints its code, and gives it in capitals as the result.
func shout(ctx context.Context, code string, out *transcript.Transcript) *transcript.Failure {
	if code == "fail" {
		return &transcript.Failure{Kind: "Error", Message: "no", Report: "Error: no\n^^^^"}
	}
	fmt.Fprintln(out.Stdout(), code)
	_ = out.Display(ctx, true, func(context.Context) (transcript.Bundle, error) {
		return transcript.Bundle{"text/plain": strings.ToUpper(code)}, nil
	})
	return nil
}

func document(cells ...string) string {
	return `{"nbformat": 4, "nbformat_minor": 5, "metadata": {}, "cells": [` + strings.Join(cells, ",") + `]}`
}

func code(source, tag, outputs string) string {
	return fmt.Sprintf(`{"cell_type": "code", "source": %q, "metadata": {"tags": [%q]}, "outputs": [%s]}`, source, tag, outputs)
}

func run(t *testing.T, text string) (written string, changes []string, failure error) {
	t.Helper()
	n, err := Parse([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	changes, failure = n.Run(t.Context(), shout)
	data, err := n.Bytes()
	if err != nil {
		t.Fatal(err)
	}
	return string(data), changes, failure
}

const rich = "\uFEFF" + `{"nbformat": 4, "nbformat_minor": 5, "future": [1.50, 12345678901234567890123],
 "metadata": {"authors": ["Gröbner <w>"], "kernelspec": {"name": "gbkernel", "display_name": "mine"}},
 "cells": [
  {"cell_type": "markdown", "id": "cell-2", "source": "a", "metadata": {}, "attachments": {"p.png": {"image/png": "AAAA"}}},
  {"cell_type": "code", "source": ["x\n", "y"], "metadata": {"mine": true}, "extra": null},
  {"cell_type": "code", "id": "cell-2", "source": " "}]}`

func TestRunKeepsWhatItDoesNotKnow(t *testing.T) {
	first, changes, err := run(t, rich)
	if err != nil || len(changes) != 1 {
		t.Fatal(changes, err)
	}
	for _, want := range []string{
		"1.50", "12345678901234567890123", "Gröbner <w>", `"display_name": "mine"`, `"image/png": "AAAA"`, `"mine": true`, `"extra": null`,
		`"id": "cell-2"`, `"id": "cell-5"`, `"id": "cell-3"`, `"execution_count": null`, "\"X\\n\",\n       \"Y\"", `"file_extension": ".gb"`,
	} {
		if strings.Count(first, want) != 1 {
			t.Errorf("want %s once in %s", want, first)
		}
	}
	if second, changes, err := run(t, first); second != first || changes != nil || err != nil {
		t.Errorf("a second run gave %v, %v and\n%s", changes, err, second)
	}
}

func TestOurNotebooksAreAccepted(t *testing.T) {
	want, _, _ := run(t, rich)
	for _, order := range []unicode.Endianness{unicode.LittleEndian, unicode.BigEndian} {
		encoded, err := unicode.UTF16(order, unicode.IgnoreBOM).NewEncoder().String(rich)
		if got, _, _ := run(t, encoded); got != want || err != nil {
			t.Errorf("from UTF-16 came %s, %v", got, err)
		}
	}
	for _, metadata := range []string{`"language_info": {"name": "gb"}`, `"language_info": {"name": "python"}, "kernelspec": {"name": "gbkernel"}`} {
		if _, err := Parse([]byte(`{"nbformat": 4, "cells": [], "metadata": {` + metadata + `}}`)); err != nil {
			t.Error(err)
		}
	}
}

func TestChanges(t *testing.T) {
	stream := func(text string) string { return `{"output_type": "stream", "name": "stdout", "text": ` + text + `}` }
	result := func(data string) string {
		return `{"output_type": "execute_result", "execution_count": 9, "data": {` + data + `}}`
	}
	blank := func(text string) string {
		return `{"output_type": "display_data", "metadata": {}, "data": {"text/plain": ` + text + `}},`
	}
	printed, same := stream(`"ab\n"`)+",", result(`"text/plain": "AB"`)
	for _, test := range []struct{ tag, outputs, want string }{
		{"", printed + same, ""},
		{"", stream(`"a"`) + "," + stream(`["b", "\n"]`) + "," + same, ""},
		{"", printed + result(`"text/plain": "AC"`), `cell 1 (ab): its result was "AC" and is now "AB"`},
		{"", printed + result(`"text/plain": "AB", "text/html": "x"`), "cell 1 (ab): the saved result in text/html no longer appears"},
		{"", same, "cell 1 (ab): result was saved where there is now stdout"},
		{"", "", "cell 1 (ab): its stdout is not in the saved outputs"},
		{"", printed + blank(`""`) + same, ""},
		{"", stream(`"a"`) + "," + blank(`[]`) + stream(`"b\n"`) + "," + blank(`[""]`) + same, ""},
		{"", printed + blank(`"x"`) + same, "cell 1 (ab): display was saved where there is now result"},
		{tagVaries, "", ""},
		{tagSkip, same, ""},
	} {
		_, changes, err := run(t, document(code("ab", test.tag, test.outputs)))
		if got := strings.Join(changes, ""); got != test.want || err != nil {
			t.Errorf("%s: got %q, %v; want %q", test.outputs, got, err, test.want)
		}
	}
}

func TestAFailureEndsTheRunUnlessExpected(t *testing.T) {
	written, _, err := run(t, document(code("fail", "", ""), code("later", "", `{"output_type": "stream", "text": "old"}`)))
	if err == nil || err.Error() != "cell 1 (fail) failed:\nError: no\n^^^^" {
		t.Errorf("got %v", err)
	}
	if !strings.Contains(written, `"ename": "Error"`) || strings.Contains(written, "LATER") || strings.Contains(written, "old") {
		t.Error(written)
	}
	if written, _, err := run(t, document(code("fail", tagRaises, ""), code("later", "", ""))); err != nil || !strings.Contains(written, "LATER") {
		t.Error(written, err)
	}
}

var refused = map[string]string{
	"":               "empty",
	"{":              "not a notebook",
	"[]":             "one JSON object",
	"null":           "one JSON object",
	document() + "}": "one JSON object",
	"{\"\xe9\": 1}":  "UTF-8",
	`{"nbformat": 4, "cells": [], "metadata": {"language_info": {"name": "python"}}}`:                    "python",
	`{"nbformat": 4, "cells": [], "metadata": {"kernelspec": null, "jupytext": {"main_language": "R"}}}`: "language R",
	document(`{"cell_type": "code", "source": "", "metadata": {"vscode": {"languageId": "julia"}}}`):     "julia",
	`{"nbformat": 3, "worksheets": []}`:              "nbformat 4",
	`{"nbformat": {}}`:                               "nbformat 4",
	`{"nbformat": 4}`:                                "no list of cells",
	document("null"):                                 "cell 1 has no type",
	document(`{"cell_type": "code", "source": [1]}`): "not text",
	`{"nbformat": 4, "cells": [], "metadata": {"kernelspec": {"name": "python3"}}}`: "python3",
}

func TestParseRefuses(t *testing.T) {
	for text, want := range refused {
		if _, err := Parse([]byte(text)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: got %v, want %q", text, err, want)
		}
	}
}

// Whatever is accepted is written in a form that a second run leaves alone.
func FuzzNotebook(f *testing.F) {
	f.Add([]byte(rich))
	f.Add([]byte(document(code("fail", tagRaises, ""), code("a", tagSkip, `{"output_type": "error"}`))))
	for text := range refused {
		f.Add([]byte(text))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if _, err := Parse(bytes.Clone(data)); err != nil {
			return
		}
		first, _, _ := run(t, string(data))
		if second, changes, _ := run(t, first); second != first || changes != nil {
			t.Errorf("%s\nbecame, with %v,\n%s", first, changes, second)
		}
	})
}

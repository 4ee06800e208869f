package render

import (
	"context"
	"reflect"
	"strings"
)

// The most that a notebook is sent of one value, in bytes. A browser typesets
// slowly, so a long formula is shown as text, and a longer text is cut.
const (
	maxLaTeX = 8_000
	maxText  = 20_000
	headText = 1_000 // what is kept of a text that is cut
)

// Bundle returns v by MIME type, for a notebook. A huge value is shortened.
func Bundle(ctx context.Context, v any) (map[string]string, error) {
	f := forms[reflect.TypeOf(v)]
	text, whole, err := limited(ctx, v, false, maxText)
	if err != nil {
		return nil, err
	}
	if !whole {
		size := Describe(v)
		if f.Size != nil {
			size += " with " + f.Size(v)
		}
		text = head(text, headText) + "\n(cut short: " + size + `; print(v) shows more, and save(v, "v.gb") writes it all)`
	}
	bundle := map[string]string{}
	switch {
	case f.Bundle != nil:
		bundle, err = f.Bundle(ctx, v)
	case whole && f.Write != nil:
		var latex string
		if latex, whole, err = limited(ctx, v, true, maxLaTeX); whole {
			if latex = wrap(latex); latex != "" {
				bundle["text/latex"] = "$" + latex + "$"
			}
		}
	}
	if err != nil {
		return nil, err
	}
	if f.Bundle == nil && len(bundle) == 0 && len(text) > lineWidth {
		bundle["text/html"] = flowing(text)
	}
	bundle["text/plain"] = text
	return bundle, nil
}

// TextOnly is the bundle of values that are no formulas.
func TextOnly[T any](context.Context, T) (map[string]string, error) { return map[string]string{}, nil }

// head returns about n bytes of text, cut at a space if there is one, and an ellipsis.
func head(text string, n int) string {
	text = strings.ToValidUTF8(text[:min(n, len(text))], "")
	if i := strings.LastIndexAny(text, " \n"); i > n/2 {
		return text[:i+1] + "…"
	}
	return text + "…"
}

// flowing sets text that breaks at its spaces. Jupyter breaks plain text anywhere, even within a number.
func flowing(text string) string {
	w := &htmlWriter{}
	w.words(text)
	return "<div><samp>" + strings.ReplaceAll(w.String(), "\n", "<br>") + "</samp></div>"
}

// Brief returns the plain text of v, cut to about n bytes.
func Brief(ctx context.Context, v any, n int) (string, error) {
	text, whole, err := limited(ctx, v, false, n)
	if !whole && err == nil {
		text = head(text, n)
	}
	return text, err
}

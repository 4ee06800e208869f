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
	headText = 2_000 // what is kept of a text that is cut
)

// lineWidth is the number of characters at which a formula is broken.
const lineWidth = 88

// Bundle returns v by MIME type, for a notebook. A huge value is shortened.
func Bundle(ctx context.Context, v any) (map[string]string, error) {
	f := forms[reflect.TypeOf(v)]
	text, whole, err := limited(ctx, v, false, maxText)
	if err != nil {
		return nil, err
	}
	if !whole {
		size := Describe(v)
		if f.size != nil {
			size += " with " + f.size(v)
		}
		text = head(text, headText) + "\n(cut short: " + size + `; print(v) shows more, and save(v, "v.gb") writes it all)`
	}
	bundle := map[string]string{}
	switch {
	case f.bundle != nil:
		bundle, err = f.bundle(ctx, v)
	case whole && f.write != nil:
		var latex string
		if latex, err = formula(ctx, v, lineWidth, maxLaTeX); latex != "" {
			bundle["text/latex"] = "$" + latex + "$"
		}
	}
	if err != nil {
		return nil, err
	}
	bundle["text/plain"] = text
	return bundle, nil
}

// textOnly is the bundle of values that are no formulas.
func textOnly[T any](context.Context, T) (map[string]string, error) { return map[string]string{}, nil }

// head returns about n bytes of text, cut at a space if there is one, and an ellipsis.
func head(text string, n int) string {
	text = strings.ToValidUTF8(text[:min(n, len(text))], "")
	if i := strings.LastIndexAny(text, " \n"); i > n/2 {
		return text[:i+1] + "…"
	}
	return text + "…"
}

// formula returns v as LaTeX in lines of about the given width, or "" if it is
// too long, or has a part that is too wide.
func formula(ctx context.Context, v any, width, limit int) (string, error) {
	latex, whole, err := limited(ctx, v, true, limit)
	if !whole {
		return "", err
	}
	return wrap(latex, width), nil
}

// Brief returns the plain text of v, cut to about n bytes.
func Brief(ctx context.Context, v any, n int) (string, error) {
	text, whole, err := limited(ctx, v, false, n)
	if !whole && err == nil {
		text = head(text, n)
	}
	return text, err
}

package render

import (
	"cmp"
	"context"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/figure"
)

const pageStyle = `body { font: 17px/1.7 Georgia, serif; font-variant-numeric: lining-nums; margin: 2em; overflow-wrap: anywhere }
img { max-width: 100% }
figure { margin: 1em 0; break-inside: avoid }
figcaption { font-weight: bold }
table { border-collapse: collapse }
th { border-bottom: 1px solid }
th, td { padding: 0.15em 0.7em; overflow-wrap: normal }`

// HTMLDocument returns a page that shows all of the values, and needs no script or network.
func HTMLDocument(ctx context.Context, values ...any) (string, error) {
	w := &htmlWriter{ctx: ctx, page: true}
	w.WriteString(`<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>gbkernel</title>
<style>
` + pageStyle + `
</style>
</head>
<body>
`)
	illustrate(ctx, values, w.section, func(f *figure.Figure, label string) {
		w.WriteString("<figure>")
		if label != "" {
			w.WriteString("<figcaption>" + label + "</figcaption>")
		}
		w.WriteString(image(f) + "</figure>")
	})
	w.WriteString("\n</body>\n</html>\n")
	return w.String(), cmp.Or(w.err, ctx.Err())
}

func (w *htmlWriter) section(ctx context.Context, v any) {
	w.ctx = ctx
	if t, ok := AsTable(ctx, v); ok {
		w.table(t)
	} else if _, ok := v.(Prose); ok {
		w.paragraph(v, `<pre style="white-space: pre-wrap">`, "</pre>")
	} else {
		w.paragraph(v, `<div style="white-space: pre-wrap">`, "</div>")
	}
}

// whole writes all of a value on a saved page.
func (w *htmlWriter) whole(v any) {
	latex, _, err := limited(w.ctx, v, true, 0)
	w.err = cmp.Or(w.err, err)
	betweenEntries := allowBreak
	if hasLongEntries(latex) {
		betweenEntries = `\\ `
	}
	w.formula(v, strings.NewReplacer(strongBreak, betweenEntries, weakBreak, allowBreak).Replace(latex))
}

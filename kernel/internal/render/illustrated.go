package render

import (
	"context"
	"io"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A plates gathers the figures that a printer meets within a value. The printer
// writes "figure 1" for the first, and the document shows them after the value.
type plates struct{ figures []*figure.Figure }

type platesKey struct{}

func writeFigure(p *Printer, f *figure.Figure) {
	all, ok := p.ctx.Value(platesKey{}).(*plates)
	if !ok {
		p.Words("[figure: " + f.Alt + "]")
		return
	}
	i := slices.IndexFunc(all.figures, func(g *figure.Figure) bool { return *g == *f })
	if i < 0 {
		i, all.figures = len(all.figures), append(all.figures, f)
	}
	p.Words("figure " + strconv.Itoa(i+1))
}

// HoldsFigure reports whether a figure is a part of v.
func HoldsFigure(ctx context.Context, v any) (bool, error) {
	all := &plates{}
	err := WriteText(context.WithValue(ctx, platesKey{}, all), io.Discard, v)
	return all.figures != nil, err
}

// illustrate lays out the values of a document. A figure, or a list of nothing else,
// is drawn in its place; the figures within other values are numbered, and come last.
func illustrate(ctx context.Context, values []any, write func(context.Context, any), draw func(f *figure.Figure, label string)) {
	all := &plates{}
	ctx = context.WithValue(ctx, platesKey{}, all)
	for _, v := range values {
		figures := onlyFigures(v)
		if figures == nil {
			write(ctx, v)
		}
		for _, f := range figures {
			draw(f, "")
		}
	}
	for i, f := range all.figures {
		draw(f, "Figure "+strconv.Itoa(i+1))
	}
}

func onlyFigures(v any) (figures []*figure.Figure) {
	list, ok := v.(interp.Sequence)
	if !ok {
		if f, ok := v.(*figure.Figure); ok {
			return []*figure.Figure{f}
		}
		return nil
	}
	for i := range list.Len() {
		f, ok := list.At(i).(*figure.Figure)
		if !ok {
			return nil
		}
		figures = append(figures, f)
	}
	return figures
}

package files

import (
	"bytes"
	"fmt"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/general"
)

// evaluate gives the value of an argument, and the tables that were displayed on the way to it.
// Those are the steps of explain, which returns only the result.
func evaluate(c *builtin.Call, argument interp.Value) (v interp.Value, steps []any, err error) {
	thunk, ok := argument.(*interp.Thunk)
	if !ok {
		return argument, nil, nil
	}
	show := c.Show
	defer func() { c.Show = show }()
	c.Show = func(v interp.Value, result bool) error {
		if _, ok := v.(*render.Table); ok {
			steps = append(steps, v)
		}
		return show(v, result)
	}
	v, err = thunk.Eval()
	return v, steps, err
}

func save(c *builtin.Call, value, name interp.Value) error {
	v, steps, err := evaluate(c, value)
	if err == nil {
		name, _, err = evaluate(c, name)
	}
	if err != nil {
		return err
	}
	path, ok := name.(string)
	if !ok {
		return interp.Errorf(interp.TypeError, "save expects a string for path, found %s; call it as save(value, path)", render.Describe(name))
	}
	text, err := savedText(c, v, steps, path)
	if err != nil {
		return err
	}
	return writeText(c, path, text)
}

func savedText(c *builtin.Call, v interp.Value, steps []any, path string) (text string, err error) {
	_, isFigure := v.(*figure.Figure)
	kind := extension(path)
	if steps != nil && (kind == ".gb" || kind == ".csv" || kind == ".svg") {
		c.Warn(path + " gets the result without the steps; a .tex or .html file holds both")
	}
	switch {
	case kind == ".html" || kind == ".htm":
		text, err = render.HTMLDocument(c, documentParts(c, v, steps)...)
	case kind == ".tex":
		text, err = render.LaTeXDocument(c, documentParts(c, v, steps)...)
	case kind == ".svg":
		text, err = svgText(c, v)
	case isFigure:
		err = interp.Errorf(interp.TypeError, "a figure can be saved as .svg, .tex or .html, not as %s", path)
	case kind == ".gb":
		if text, err = render.Program(c, v); err == nil && len(c.Caveats()) > 0 {
			header, body, _ := strings.Cut(text, "\n")
			text = header + "\nmark_unproved()\n" + body
		}
	case kind == ".csv":
		text, err = csvText(c, v)
	default:
		err = fmt.Errorf("expected a path that ends in .gb, .svg, .tex, .csv or .html, found %q", path)
	}
	return text, err
}

// documentParts lists the steps, the value, and the figure that a notebook shows for it, if it can be drawn.
func documentParts(c *builtin.Call, v interp.Value, steps []any) []any {
	parts := append(steps, v)
	if picture, err := exchange.Figure(c, v); err == nil && picture != nil && v != interp.Value(picture) {
		parts = append(parts, picture)
	}
	return parts
}

func svgText(c *builtin.Call, v interp.Value) (string, error) {
	picture, err := exchange.Figure(c, v)
	if err != nil {
		return "", err
	}
	if picture == nil {
		return "", interp.Errorf(interp.TypeError, "only a figure can be saved as .svg, and this is %s", render.Describe(v))
	}
	return picture.SVG, nil
}

func csvText(c *builtin.Call, v interp.Value) (string, error) {
	if _, ok := v.(*interp.Dict); ok {
		pairs, err := c.Apply("items", v)
		if err != nil {
			return "", err
		}
		v = pairs
	}
	table, ok := render.AsTable(c, v)
	if !ok {
		rows, ok := v.(interp.Sequence)
		if !ok {
			return "", interp.Errorf(interp.TypeError, "only a table, a matrix or a list can be saved as .csv, and this is %s", render.Describe(v))
		}
		var err error
		if table, err = general.MakeTable(c, rows, nil, nil, nil); err != nil {
			return "", err
		}
	}
	data, err := exchange.CSV(c, table)
	if err == nil && bytes.Contains(data, []byte("[figure: ")) {
		var drawn bool
		if drawn, err = render.HoldsFigure(c, table); drawn {
			c.Warn("a .csv file holds only the description of a figure; a .tex or .html file shows it")
		}
	}
	return string(data), err
}

package render

import (
	"context"
	"fmt"
	"reflect"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// savedHeader opens every saved value. The number is that of the format.
const savedHeader = "# A value saved by gbkernel, format 1. load(path) returns it.\n"

// Program returns a program whose last expression is v, rings included.
func Program(ctx context.Context, v any) (string, error) {
	s := &saver{}
	p := &Printer{ctx: ctx, saver: s}
	if p.Value(v); p.err != nil {
		return "", p.err
	}
	switch {
	case len(s.parts) == 0:
		return savedHeader + string(p.text) + "\n", nil
	case !slices.ContainsFunc(s.parts, func(part savedPart) bool { return part.isRing || !part.ring.Equal(s.parts[0].ring) }):
		text := s.fill(string(p.text), func(i int) string { return s.parts[i].text })
		return savedHeader + "ring " + s.parts[0].ring.String() + "\n" + text + "\n", nil
	}
	return savedHeader + s.acrossRings(string(p.text)), nil
}

// A saver sets aside each part of a value that needs a ring to be current.
type saver struct {
	parts  []savedPart
	inside *poly.Ring // that of the part being written
}

type savedPart struct {
	ring   *poly.Ring
	text   string
	isRing bool
}

// gap stands in the text for the next part. Strings hold it only as an escape.
const gap = "\x00"

func (s *saver) fill(text string, part func(i int) string) string {
	var b strings.Builder
	for i, piece := range strings.Split(text, gap) {
		if i > 0 {
			b.WriteString(part(i - 1))
		}
		b.WriteString(piece)
	}
	return b.String()
}

// acrossRings writes a function that builds the parts one by one, each in its
// ring, so that their names stay out of the session.
func (s *saver) acrossRings(text string) string {
	stem := "saved_"
	for slices.ContainsFunc(s.parts, func(part savedPart) bool { return strings.Contains(part.ring.String(), stem) }) {
		stem += "_"
	}
	name := func(i int) string { return fmt.Sprint(stem, i+1) }
	lines := []string{"def " + stem + "value():"}
	for i, part := range s.parts {
		if part.isRing {
			lines = append(lines, "ring "+name(i)+" = "+part.ring.String())
			continue
		}
		if i == 0 || !part.ring.Equal(s.parts[i-1].ring) {
			lines = append(lines, "ring "+part.ring.String())
		}
		lines = append(lines, name(i)+" = "+part.text)
	}
	return strings.Join(append(lines, "return "+s.fill(text, name)), "\n    ") + "\n" + stem + "value()\n"
}

// save writes v as an expression that evaluates to it.
func (p *Printer) save(v any) {
	f := forms[reflect.TypeOf(v)]
	if f.Source == nil {
		p.Fail(interp.Errorf(interp.TypeError, "%s cannot be saved as a .gb file; save what it was computed from, or write it as .tex or .html", Describe(v)))
		return
	}
	s, start := p.saver, len(p.text)
	r, isRing := v.(*poly.Ring)
	if inRing, ok := v.(interface{ Ring() *poly.Ring }); ok {
		r = inRing.Ring()
	}
	if r == nil || s.inside != nil {
		f.Source(p, v)
		return
	}
	s.inside = r
	f.Source(p, v)
	if constant, ok := v.(*poly.Poly); ok && constant.IsConstant() {
		p.Write(" + 0*" + r.Name(0)) // or it would come back as a number
	}
	s.parts, s.inside = append(s.parts, savedPart{r, string(p.text[start:]), isRing}), nil
	p.text = append(p.text[:start], gap...)
}

// saveTable writes the call that makes t. Cells of words and formulas become strings.
func saveTable(p *Printer, t *Table) {
	cell := func(v any) {
		switch v.(type) {
		case nil, Phrase, Formula, Math:
			text, err := CellText(p.ctx, v)
			p.Fail(err)
			v = text
		}
		p.Value(v)
	}
	row := func(cells []any) {
		p.Write("[")
		p.Each(len(cells), func(j int) { cell(cells[j]) })
		p.Write("]")
	}
	p.Write("table([")
	p.Each(len(t.Rows), func(i int) { row(t.Rows[i]) })
	if p.Write("]"); len(t.Header) > 0 {
		p.Write(", header=")
		row(t.Header)
	}
	if t.Title != nil {
		p.Write(", title=")
		cell(Phrase{t.Title})
	}
	if len(t.Notes) > 0 {
		p.Write(", notes=")
		row(t.Notes)
	}
	p.Write(")")
}

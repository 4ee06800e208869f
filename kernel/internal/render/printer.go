// Package render writes values as plain text, LaTeX and HTML.
//
// Each type of value registers one form, in the file of its topic. A form writes
// both notations through a [Printer], so that they cannot drift apart. Its HTML
// is made from its LaTeX, by package typeset.
package render

import (
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"reflect"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A Form says how the values of type T are shown.
type Form[T any] struct {
	Noun   string            // "an ideal"
	Write  func(*Printer, T) // plain text, or LaTeX for math mode
	Pastes bool              // the plain text evaluates to the value, so save can write it
	Number bool              // a column of such values is set flush right

	// The rest may be nil.
	Source func(*Printer, T)                                   // what save writes, where the text does not paste
	Size   func(T) string                                      // "12 generators", said when a value is cut
	Bundle func(context.Context, T) (map[string]string, error) // replaces text/latex in a notebook
	Table  func(context.Context, T) (*Table, error)            // the value as a table, for notebooks, saved pages and CSV
	Small  func(T) bool                                        // it may be an entry when a list of rows is set as a matrix
}

var forms = map[reflect.Type]Form[any]{}

// Register gives a type its form. Call it once for each type, from an init function.
func Register[T any](f Form[T]) {
	if _, taken := forms[reflect.TypeFor[T]()]; taken {
		panic("render: " + reflect.TypeFor[T]().String() + " has a form already")
	}
	erased := Form[any]{Noun: f.Noun, Number: f.Number, Write: func(p *Printer, v any) { f.Write(p, v.(T)) }}
	if f.Pastes {
		erased.Source = erased.Write
	} else if f.Source != nil {
		erased.Source = func(p *Printer, v any) { f.Source(p, v.(T)) }
	}
	if f.Size != nil {
		erased.Size = func(v any) string { return f.Size(v.(T)) }
	}
	if f.Small != nil {
		erased.Small = func(v any) bool { return f.Small(v.(T)) }
	}
	if f.Bundle == nil && f.Table != nil {
		f.Bundle = func(ctx context.Context, v T) (map[string]string, error) {
			t, err := f.Table(ctx, v)
			if err != nil {
				return nil, err
			}
			return tableBundle(ctx, t)
		}
	}
	if f.Bundle != nil {
		erased.Bundle = func(ctx context.Context, v any) (map[string]string, error) { return f.Bundle(ctx, v.(T)) }
	}
	if f.Table != nil {
		erased.Table = func(ctx context.Context, v any) (*Table, error) { return f.Table(ctx, v.(T)) }
	}
	forms[reflect.TypeFor[T]()] = erased
}

// Noun names the values of a type, with the article, or is "" if they cannot be shown.
func Noun(t reflect.Type) string { return forms[t].Noun }

// Describe names the kind of a value, with its article.
func Describe(v any) string {
	switch v := v.(type) {
	case interp.Number:
		if v.IsInt() {
			return "an integer"
		}
		return "a fraction"
	case interp.Callable:
		return "a function"
	}
	if noun := Noun(reflect.TypeOf(v)); noun != "" {
		return noun
	}
	return fmt.Sprintf("a value of type %T", v)
}

// A Printer writes values in one notation. After an error, or at its limit, it
// ignores what it is given; long loops ask [Printer.Done].
type Printer struct {
	ctx    context.Context
	latex  bool
	text   []byte
	out    io.Writer // if set, takes the text as it grows
	limit  int       // in bytes; 0 for none
	saver  *saver    // set while writing a program
	fitted bool      // a matrix that is wider than a line is written as a list
	depth  int
	lists  int // open ones
	err    error

	denominators map[big.Word]numeral // some that were written, by a hash
}

var errCut = errors.New("the value is too long")

// Context returns the context that interrupts the printing.
func (p *Printer) Context() context.Context { return p.ctx }

// IsLaTeX reports whether the notation is LaTeX.
func (p *Printer) IsLaTeX() bool { return p.latex }

// Fail stops the printing with err, unless that is nil.
func (p *Printer) Fail(err error) {
	if p.err == nil {
		p.err = err
	}
}

// Done reports whether nothing more will be written.
func (p *Printer) Done() bool {
	const piece = 1 << 16
	switch {
	case p.err != nil:
	case p.limit > 0 && len(p.text) > p.limit:
		p.err = errCut
	case p.out != nil && len(p.text) > piece:
		p.flush()
	case len(p.text) > piece && cap(p.text)-len(p.text) < piece:
		p.text, p.err = work.Grow(p.ctx, p.text, piece)
		p.Fail(p.ctx.Err())
	default:
		p.err = p.ctx.Err()
	}
	return p.err != nil
}

func (p *Printer) flush() {
	_, p.err = p.out.Write(p.text)
	p.text = p.text[:0]
}

// Write writes s as it is.
func (p *Printer) Write(s string) {
	if p.err == nil {
		if p.limit > 0 {
			s = s[:min(len(s), p.limit+4)]
		}
		p.text = append(p.text, s...)
	}
}

// Either writes the string for the printer's notation.
func (p *Printer) Either(text, latex string) {
	if p.latex {
		text = latex
	}
	p.Write(text)
}

// Words writes ordinary text, escaped where the notation needs it.
func (p *Printer) Words(s string) {
	if p.latex {
		s = wordsInMath(s)
	}
	p.Write(s)
}

// Break marks a place where a long formula may be broken, as before a sign.
func (p *Printer) Break() { p.Either("", weakBreak) }

// Value writes a value of the language, or of any registered type.
func (p *Printer) Value(v any) {
	if p.depth > interp.MaxValueDepth {
		p.Fail(interp.ErrTooDeep())
	}
	if p.Done() {
		return
	}
	p.depth++
	if p.saver != nil {
		p.save(v)
	} else if f, ok := forms[reflect.TypeOf(v)]; ok {
		f.Write(p, v)
	} else if function, ok := v.(interp.Callable); ok {
		p.Words(function.Name())
	} else {
		p.Fail(fmt.Errorf("%s cannot be shown", Describe(v)))
	}
	p.depth--
}

// named writes v by its form, or by its name if its type has none.
func (p *Printer) named(v fmt.Stringer) {
	if _, ok := forms[reflect.TypeOf(v)]; ok {
		p.Value(v)
	} else {
		p.Words(v.String())
	}
}

// Each calls write for 0, …, n - 1, with commas between.
func (p *Printer) Each(n int, write func(i int)) {
	p.lists++
	for i := 0; i < n && !p.Done(); i++ {
		switch {
		case i == 0:
		case p.lists == 1:
			p.Either(", ", `,\;`+strongBreak)
		default:
			p.Either(", ", `, `+weakBreak)
		}
		write(i)
	}
	p.lists--
}

// List writes values with commas between.
func List[T any](p *Printer, values []T) {
	p.Each(len(values), func(i int) { p.Value(values[i]) })
}

// WriteText writes the whole plain text of v.
func WriteText(ctx context.Context, w io.Writer, v any) error {
	p := &Printer{ctx: ctx, out: w}
	if p.Value(v); p.err == nil {
		p.flush()
	}
	return p.err
}

// Text returns the whole plain text of v.
func Text(ctx context.Context, v any) (string, error) {
	p := &Printer{ctx: ctx}
	if p.Value(v); p.err != nil {
		return "", p.err
	}
	return string(p.text), nil
}

// LaTeX returns all of v as LaTeX for math mode, on one line.
func LaTeX(ctx context.Context, v any) (string, error) {
	p := &Printer{ctx: ctx, latex: true}
	if p.Value(v); p.err != nil {
		return "", p.err
	}
	return withoutBreaks(string(p.text)), nil
}

// limited writes at most about limit bytes of v, and reports whether that is all of it.
func limited(ctx context.Context, v any, latex bool, limit int) (text string, whole bool, err error) {
	p := &Printer{ctx: ctx, latex: latex, limit: limit, fitted: true}
	if p.Value(v); p.Done() && !errors.Is(p.err, errCut) {
		return "", false, p.err
	}
	return string(p.text), p.err == nil, nil
}

package interp

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// texts is what a thread remembers so that loops over long strings take linear time.
type texts struct {
	growing []*strings.Builder // hold the last long results of +, the latest first, with room behind them
	spelled [4]spelling        // the last strings that were indexed
	next    int
}

type spelling struct {
	text    string
	letters Sequence
}

const (
	// longText is the size in bytes below which copying a string costs less than remembering it.
	longText = 256
	// mostGrowing is the number of strings that one loop can build in linear time.
	mostGrowing = 16
)

// Concatenate returns a + b. If a was itself made here, b is written behind it, and a is not copied.
func (t *Thread) Concatenate(a, b string) (string, error) {
	size := len(a) + len(b)
	if size < longText {
		return a + b, nil
	}
	recent := t.texts.growing
	i := 0
	for i < len(recent) && recent[i].String() != a { // no letter is read if the two are one
		i++
	}
	if i == len(recent) || size > min(recent[i].Cap(), work.MaxList) {
		if err := reserveString(t, float64(size)); err != nil {
			return "", err
		}
	}
	if i == len(recent) {
		i = min(i, mostGrowing-1)
		recent = append(recent[:i], &strings.Builder{})
		recent[i].Grow(size)
		recent[i].WriteString(a)
	}
	text := recent[i]
	copy(recent[1:], recent[:i])
	recent[0], t.texts.growing = text, recent
	text.WriteString(b)
	return text.String(), nil
}

func reserveString(t *Thread, bytes float64) error {
	if bytes > work.MaxList {
		return work.Limit("the string", "%d bytes", work.MaxList)
	}
	return work.Reserve(t, "the string", bytes)
}

// letters is a string as the sequence of its code points, and ascii one in which each is a byte.
type (
	letters []rune
	ascii   string
)

func (s letters) Len() int       { return len(s) }
func (s letters) At(i int) Value { return string(s[i]) }
func (s ascii) Len() int         { return len(s) }
func (s ascii) At(i int) Value   { return string(s[i : i+1]) }

// AsSequence returns the entries of a sequence, or the letters of a string.
func AsSequence(v Value) (Sequence, bool) {
	if s, ok := v.(string); ok {
		return spell(s), true
	}
	s, ok := v.(Sequence)
	return s, ok
}

func spell(s string) Sequence {
	if isASCII(s) {
		return ascii(s)
	}
	return letters(s)
}

func isASCII(s string) bool { return utf8.RuneCountInString(s) == len(s) }

// sequence is [AsSequence], without reading the same long string again and again.
func (t *Thread) sequence(v Value) (Sequence, bool) {
	s, ok := v.(string)
	if !ok || len(s) < longText {
		return AsSequence(v)
	}
	for i, known := range t.texts.spelled {
		if known.text == s {
			return known.letters, true
		}
		if _, ok := known.letters.(ascii); ok && strings.HasPrefix(s, known.text) && isASCII(s[len(known.text):]) {
			t.texts.spelled[i] = spelling{s, ascii(s)} // it has grown
			return ascii(s), true
		}
	}
	t.texts.next = (t.texts.next + 1) % len(t.texts.spelled)
	t.texts.spelled[t.texts.next] = spelling{s, spell(s)}
	return t.texts.spelled[t.texts.next].letters, true
}

// Text is the plain text of a value, and a string itself.
func (t *Thread) Text(v Value) (string, error) {
	if s, ok := v.(string); ok {
		return s, nil
	}
	if n, ok := Word(v); ok {
		return strconv.FormatInt(n, 10), nil
	}
	text, err := t.Library.Operate(t, "text", v)
	s, _ := text.(string)
	return s, err
}

func (c *compiler) template(e *syntax.Template) expr {
	fields := make([]expr, len(e.Parts))
	for i, part := range e.Parts {
		if part.Value != nil {
			fields[i] = c.field(part)
		}
	}
	return func(f *frame) (_ Value, err error) {
		text := ""
		for i := 0; i < len(fields) && err == nil; i++ {
			if text, err = f.Concatenate(text, e.Parts[i].Text); err == nil && fields[i] != nil {
				var field Value
				if field, err = fields[i](f); err == nil {
					text, err = f.Concatenate(text, field.(string))
				}
			}
		}
		return text, f.locate(err, e.Span)
	}
}

func (c *compiler) field(e syntax.Field) expr {
	value, format := c.expr(e.Value), constant("")
	if e.Format != nil {
		format = c.expr(e.Format)
	}
	return func(f *frame) (Value, error) {
		v, spec, err := f.both(value, format)
		if err != nil {
			return nil, err
		}
		if spec == "" {
			v, err = f.Text(v)
		} else {
			v, err = f.Library.Operate(f.Thread, "format", v, spec)
		}
		return v, f.locate(err, e.Value.Where())
	}
}

package render

import (
	"context"
	"html"
	"regexp"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render/typeset"
)

func withoutTags(page string) string {
	return html.UnescapeString(regexp.MustCompile(`<[^>]*>|\n`).ReplaceAllString(page, ""))
}

func cellHTML(t *testing.T, cells ...any) string {
	return must(Bundle(t.Context(), &Table{Rows: [][]any{cells}}))["text/html"]
}

func TestALongCellBreaksBetweenItsTerms(t *testing.T) {
	r := must(poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Lex()))
	long := r.MustParse("(x - 2*y/3 + 1)^4")
	page := cellHTML(t, long, long, long)
	if want := strings.Repeat(withoutTags(must(typeset.HTML(t.Context(), must(LaTeX(t.Context(), long))))), 3); withoutTags(page) != want {
		t.Errorf("the pieces add up to\n%s, not\n%s", withoutTags(page), want)
	}
	if breaks := strings.Count(page, `</span> <span style="white-space:nowrap">`); breaks < 3*4 {
		t.Errorf("only %d breaks in %s", breaks, page)
	}
}

func TestPagesAreTypeset(t *testing.T) {
	r := must(poly.NewRing(field.QQ(), []string{"x1", "alpha"}, poly.Lex()))
	one := interp.Int(1)
	for want, v := range map[string]any{
		"−x12α + 1/2\u00a0":  r.MustParse("-x1^2*alpha + 1/2"),
		"[1, 1; 1, 1]":       list(list(one, one), list(one, one)),
		`[1, “a-b {<^\} $”]`: list(one, `a-b {<^\} $`),
	} {
		_, body, _ := strings.Cut(must(HTMLDocument(t.Context(), v)), "<body>")
		if withoutTags(body) != want {
			t.Errorf("want %s in %s", want, body)
		}
	}
}

func TestEveryCharacterOfAStringCanBeSet(t *testing.T) {
	for c := range rune(0x2800) {
		got, err := typeset.HTML(t.Context(), wordsInMath("a"+string(c)+"b"))
		_, symbol := mathSymbols[c]
		if err != nil || symbol && c != '~' && c != 'ο' && withoutTags(got) != "a"+string(c)+"b" {
			t.Errorf("%q gave %s, %v", c, got, err)
		}
	}
}

func TestAnUnknownCommandFallsBackToText(t *testing.T) {
	if page := cellHTML(t, Math{Text: "a < b", LaTeX: `a \nosuch b`}); !strings.Contains(page, untypeset+"a &lt; b</span>") || strings.Contains(page, "nosuch") {
		t.Error(page)
	}
}

// root is a kind of value that only this file knows. It serves as an element of an extension too.
type root struct{}

func (root) Equal(v field.Value) bool { return v == root{} }
func (root) BitLen() int              { return 1 }
func (root) String() string           { return "root" }

type rootField struct{ field.Extension }

func (rootField) String() string          { return "QQ(root)" }
func (rootField) PrimeField() field.Field { return field.QQ() }

type tally struct{}

func init() {
	Register(Form[root]{Noun: "a root", Pastes: true, Number: true, Small: always[root], Write: func(p *Printer, _ root) { p.Either("sqrt(2)", `\sqrt{2}`) }})
	Register(Form[tally]{Noun: "a tally", Write: func(p *Printer, _ tally) { p.Words("tally") }, Table: func(context.Context, tally) (*Table, error) {
		return &Table{Rows: [][]any{{root{}}}}, nil
	}})
}

func TestAFormIsAllThatANewValueNeeds(t *testing.T) {
	ctx, k := t.Context(), field.Extend(rootField{})
	term := &Printer{ctx: ctx}
	term.Coefficient(k.Wrap(root{}), false, false)
	for _, c := range [][2]string{
		{Describe(root{}), "a root"},
		{must(Text(ctx, list(k, root{}))), "[QQ(root), sqrt(2)]"},
		{must(LaTeX(ctx, k)), `\text{QQ(root)}`},
		{string(term.text), " + (sqrt(2))*"},
		{must(Bundle(ctx, list(list(root{}))))["text/latex"], `\begin{array}{r} \sqrt{2}`},
		{must(Bundle(ctx, tally{}))["text/html"], `text-align:right">√`},
		{must(HTMLDocument(ctx, root{})), "√"},
		{must(Program(ctx, list(root{}))), "[sqrt(2)]"},
	} {
		if !strings.Contains(c[0], c[1]) {
			t.Errorf("want %s in %s", c[1], c[0])
		}
	}
}

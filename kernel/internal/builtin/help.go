package builtin

import (
	"cmp"
	"context"
	"fmt"
	"maps"
	"reflect"
	"slices"
	"strings"
	"unicode/utf8"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	general.declare(builtin{
		call:    `help(name=None)`,
		help:    `Shows the help of a function or a topic, as does name?. With no argument it shows a map of the topics.`,
		example: `help(len)`, shows: "len(list)",
		run: func(c *call, subject interp.Value) (interp.Value, error) {
			if subject == nil {
				return topicMap(), nil
			}
			return c.helpOn(subject)
		},
	})
}

// topics lists the topics in order, each with its forms by name.
func topics() ([]*topic, map[*topic][]*form) {
	forms := map[*topic][]*form{}
	for _, name := range slices.Sorted(maps.Keys(functions)) {
		for _, form := range functions[name].forms() {
			forms[form.topic] = append(forms[form.topic], form)
		}
	}
	return slices.SortedFunc(maps.Keys(forms), func(a, b *topic) int { return cmp.Compare(a.rank, b.rank) }), forms
}

func (f *form) name() string {
	name, _, _ := strings.Cut(f.call, "(")
	return name
}

// heading is the call, marked if it can be explained.
func (f *form) heading() string {
	if f.explain != nil {
		return f.call + " †"
	}
	return f.call
}

// summary is the first sentence of the help.
func (f *form) summary() string {
	sentence, _, _ := strings.Cut(f.help, ". ")
	return strings.TrimSuffix(sentence, ".")
}

func topicMap() *render.Table {
	table := &render.Table{
		Title: "The topics of gbkernel", Header: []any{"type", "for", "functions"},
		Notes: []any{`help(groebner) or groebner? explains one function. Tab completes a name, and explain(call) shows the steps.`},
	}
	list, forms := topics()
	for _, t := range list {
		var names []string
		for _, f := range forms[t] {
			names = appendNew(names, f.name())
		}
		table.Rows = append(table.Rows, []any{fmt.Sprintf("help(%q)", t.name), t.title, strings.Join(names, ", ")})
	}
	return table
}

func (c *call) helpOn(subject interp.Value) (interp.Value, error) {
	name, ok := subject.(string)
	if !ok {
		return Help(c, subject)
	}
	if f := functions[name]; f != nil {
		return Help(c, f)
	}
	if _, constant := constants[name]; constant || name == "ring" || name == "order" {
		name = rings.name
	}
	list, forms := topics()
	names := c.library.Names()
	for _, t := range list {
		if names = append(names, t.name); t.name == name {
			table := &render.Table{Title: t.title, Header: []any{"call", "gives"}, Notes: []any{t.intro, "† marks what explain(…) shows step by step."}}
			for _, f := range forms[t] {
				table.Rows = append(table.Rows, []any{f.heading(), f.summary()})
			}
			return table, nil
		}
	}
	hint := cmp.Or(peerHint(name), "help() lists the topics")
	if near := interp.Nearest(name, names); near != "" {
		hint = "did you mean " + near + "?"
	}
	return nil, interp.Errorf(interp.NameError, "there is no help on %.40q; %s", name, hint)
}

// Help describes a function, or any other value.
func Help(ctx context.Context, v interp.Value) (render.Prose, error) {
	switch v := v.(type) {
	case *function:
		var pages []string
		for _, f := range v.forms() {
			pages = append(pages, f.page())
		}
		return render.Prose(strings.Join(pages, "\n\n")), nil
	case *interp.Function:
		return render.Prose(fmt.Sprintf("%s(%s)\n\n%s", v.Name(), strings.Join(v.Params(), ", "), cmp.Or(v.Doc(), "A function of your own."))), nil
	}
	text, err := render.Brief(ctx, v, 400)
	kind := render.Describe(v)
	if inRing, ok := v.(hasRing); ok {
		kind += " of " + inRing.Ring().String()
	}
	return render.Prose(kind + "\n\n" + text), err
}

func (f *form) page() string {
	help := f.help
	if f.explain != nil {
		help += " explain(…) shows its steps."
	}
	const indent = "    "
	lines := []string{f.call, ""}
	lines = append(lines, wrapWords(help, 76, indent)...)
	lines = append(lines, "")
	for line := range strings.SplitSeq(f.example, "\n") {
		lines = append(lines, indent+"> "+line)
	}
	if f.shows != "" {
		lines = append(lines, indent+strings.ReplaceAll(f.shows, "\n", "\n"+indent))
	}
	return strings.Join(lines, "\n")
}

func wrapWords(text string, width int, indent string) (lines []string) {
	for _, word := range strings.Fields(text) {
		if last := len(lines) - 1; last >= 0 && utf8.RuneCountInString(lines[last]+word) < width {
			lines[last] += " " + word
		} else {
			lines = append(lines, indent+word)
		}
	}
	return lines
}

// Keywords lists the names of a function's parameters.
func Keywords(v interp.Value) (names []string) {
	switch v := v.(type) {
	case *function:
		for _, f := range v.forms() {
			for _, p := range f.params {
				if p.optional {
					names = appendNew(names, p.name)
				}
			}
		}
	case *interp.Function:
		return v.Params()
	}
	return names
}

// Choices lists the strings that a function's parameter takes, if they are few.
func Choices(v interp.Value, keyword string) (choices []string) {
	if f, ok := v.(*function); ok {
		for _, form := range f.forms() {
			for _, p := range form.params {
				if p.name == keyword && p.goType == reflect.TypeFor[*poly.Order]() {
					return []string{"grevlex", "grlex", "lex"}
				} else if p.name == keyword {
					choices = append(choices, p.choices...)
				}
			}
		}
	}
	slices.Sort(choices)
	return slices.Compact(choices)
}

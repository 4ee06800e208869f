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

// Forms lists the forms of all functions, by name.
func Forms() (forms []*Declared) {
	for _, name := range slices.Sorted(maps.Keys(functions)) {
		forms = append(forms, functions[name].forms()...)
	}
	return forms
}

// Topics lists the topics in order, each with its forms by name.
func Topics() ([]*Topic, map[*Topic][]*Declared) {
	forms := map[*Topic][]*Declared{}
	for _, form := range Forms() {
		forms[form.Topic] = append(forms[form.Topic], form)
	}
	return slices.SortedFunc(maps.Keys(forms), byRank), forms
}

// Name is that of the function.
func (f *Declared) Name() string {
	name, _, _ := strings.Cut(f.Call, "(")
	return name
}

// Heading is the call, marked if it can be explained.
func (f *Declared) Heading() string {
	if f.Explain != nil {
		return f.Call + " †"
	}
	return f.Call
}

// summary is the first sentence of the help.
func (f *Declared) summary() string {
	sentence, _, _ := strings.Cut(f.Help, ". ")
	return strings.TrimSuffix(sentence, ".")
}

// TopicMap is the table of all topics, with their functions.
func TopicMap() *render.Table {
	table := &render.Table{
		Title: "The topics of gbkernel", Header: []any{"type", "for", "functions"},
		Notes: []any{`help(groebner) or groebner? explains one function. Tab completes a name, and explain(call) shows the steps.`},
	}
	list, forms := Topics()
	for _, t := range list {
		var names []string
		for _, f := range forms[t] {
			names = appendNew(names, f.Name())
		}
		table.Rows = append(table.Rows, []any{fmt.Sprintf("help(%q)", t.Name), t.Title, strings.Join(names, ", ")})
	}
	return table
}

// HelpOn is the help of a value, or of the function or topic that a string names.
func (c *Call) HelpOn(subject interp.Value) (interp.Value, error) {
	name, ok := subject.(string)
	if !ok {
		return Help(c, subject)
	}
	if f := functions[name]; f != nil {
		return Help(c, f)
	}
	list, forms := Topics()
	names := c.library.Names()
	for _, t := range list {
		if names = append(names, t.Name); t.Name == name || slices.Contains(t.Aliases, name) {
			table := &render.Table{Title: t.Title, Header: []any{"call", "gives"}, Notes: []any{t.Intro, "† marks what explain(…) shows step by step."}}
			for _, f := range forms[t] {
				table.Rows = append(table.Rows, []any{f.Heading(), f.summary()})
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
	if r := RingIn(v, 0); r != nil {
		kind += " of " + r.String()
	}
	return render.Prose(kind + "\n\n" + text), err
}

func (f *Declared) page() string {
	help := f.Help
	if f.Explain != nil {
		help += " explain(…) shows its steps."
	}
	const indent = "    "
	lines := []string{f.Call, ""}
	lines = append(lines, wrapWords(help, 76, indent)...)
	lines = append(lines, "")
	for line := range strings.SplitSeq(f.Example, "\n") {
		lines = append(lines, indent+"> "+line)
	}
	if f.Shows != "" {
		lines = append(lines, indent+strings.ReplaceAll(f.Shows, "\n", "\n"+indent))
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
			for _, p := range f.Params {
				if p.Optional {
					names = appendNew(names, p.Name)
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
			for _, p := range form.Params {
				if p.Name == keyword && p.goType == reflect.TypeFor[*poly.Order]() {
					return []string{"grevlex", "grlex", "lex"}
				} else if p.Name == keyword {
					choices = append(choices, p.Choices...)
				}
			}
		}
	}
	slices.Sort(choices)
	return slices.Compact(choices)
}

package builtin

import (
	"cmp"
	"context"
	"fmt"
	"reflect"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A topic is a chapter of the reference.
type topic struct {
	rank  int    // its place in the reference, and among the forms of a name
	name  string // one word: the argument of help, and the name of its page
	title string
	intro string // a sentence or two
}

// A builtin declares one form of a function; the package comment gives the rules.
type builtin struct {
	call    string
	help    string // one paragraph
	example string // a whole program
	shows   string // its output; of a table or a figure, only the first lines need be given
	run     any
	explain any              // like run, and shows the steps; may be nil
	when    func(*call) bool // a further condition for this form; may be nil
	lazy    bool             // arguments arrive as *interp.Thunk
}

// A form is a declaration with its parameters worked out.
type form struct {
	builtin
	topic  *topic
	params []param
}

type param struct {
	name     string
	stars    int // 1 for *values, 2 for **values
	optional bool
	fallback interp.Value // nil for the zero value
	choices  []string
	goType   reflect.Type
}

// A function is all the forms of one name, or of one operator.
type function struct {
	name     string
	declared []*form
	prepare  sync.Once // so that start-up reads no declaration
}

var (
	functions = map[string]*function{}
	operators = map[string]*function{}
	constants = map[string]interp.Value{}
)

func (t *topic) declare(builtins ...builtin) {
	for _, b := range builtins {
		name, _, _ := strings.Cut(b.call, "(")
		t.add(functions, name, b)
	}
}

// operator declares a form of + - * / ^ == <= in, of "[]" (an index) or of "⟨⟩".
// The last takes a slice of its entries; "in" takes the element first. The other
// comparisons follow from == and <=.
func (t *topic) operator(op string, run any) { t.operatorWhen(op, nil, run) }

func (t *topic) operatorWhen(op string, when func(*call) bool, run any) {
	call := op + "(a, b)"
	if op == "⟨⟩" {
		call = op + "(*entries)"
	}
	t.add(operators, op, builtin{call: call, run: run, when: when})
}

func (t *topic) add(table map[string]*function, name string, b builtin) {
	if table[name] == nil {
		table[name] = &function{name: name}
	}
	table[name].declared = append(table[name].declared, &form{builtin: b, topic: t})
}

// forms returns the forms by the rank of their topics.
func (f *function) forms() []*form {
	f.prepare.Do(func() {
		slices.SortStableFunc(f.declared, func(a, b *form) int { return cmp.Compare(a.topic.rank, b.topic.rank) })
		for _, form := range f.declared {
			form.params = parseParams(form.call, form.run)
		}
	})
	return f.declared
}

func isContext(t reflect.Type) bool {
	return t == reflect.TypeFor[*call]() || t == reflect.TypeFor[context.Context]()
}

// valueTypes lists the parameters of a Go function that arguments fill.
func valueTypes(run any) []reflect.Type {
	return slices.DeleteFunc(slices.Collect(reflect.TypeOf(run).Ins()), isContext)
}

// parseParams panics on a faulty declaration, which the tests then find.
func parseParams(call string, run any) (params []param) {
	_, list, _ := strings.Cut(strings.TrimSuffix(call, ")"), "(")
	texts, types := strings.Split(list, ", "), valueTypes(run)
	if list == "" {
		texts = nil
	}
	if len(texts) != len(types) {
		panic(fmt.Sprintf("%s is declared with %d parameters, but runs with %d", call, len(texts), len(types)))
	}
	for i, text := range texts {
		name, fallback, optional := strings.Cut(text, "=")
		p := param{name: strings.TrimLeft(name, "*"), stars: strings.Count(name, "*"), optional: optional, goType: types[i]}
		if strings.Contains(fallback, "|") || name == "method" && fallback != "None" {
			for choice := range strings.SplitSeq(fallback, "|") {
				p.choices = append(p.choices, strings.Trim(choice, ` "`))
			}
		} else if optional {
			p.fallback = parseDefault(call, fallback)
		}
		params = append(params, p)
	}
	return params
}

func parseDefault(call, text string) interp.Value {
	if n, err := strconv.Atoi(text); err == nil {
		return interp.Int(n)
	}
	if s, err := strconv.Unquote(text); err == nil {
		return s
	}
	switch text {
	case "True", "False":
		return text == "True"
	case "None":
		return nil
	}
	panic(fmt.Sprintf("%s has the unreadable default %q", call, text))
}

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

// A Topic is a chapter of the reference.
type Topic struct {
	Rank  int    // its place in the reference, and among the forms of a name
	Name  string // one word: the argument of help, and the name of its page
	Title string
	Intro string // a sentence or two
	// Aliases are further words for which help shows the topic. Its constants join them.
	Aliases []string
}

func byRank(a, b *Topic) int { return cmp.Or(cmp.Compare(a.Rank, b.Rank), cmp.Compare(a.Name, b.Name)) }

// A Form declares one form of a function; the package comment gives the rules.
type Form struct {
	Call    string
	Help    string // one paragraph
	Example string // a whole program
	Shows   string // its output; of a table or a figure, only the first lines need be given
	Run     any
	Explain any              // like Run, and shows the steps; may be nil
	When    func(*Call) bool // a further condition for this form; may be nil
	Lazy    bool             // arguments arrive as *interp.Thunk

	// The rest serve the first form of a name that loops call millions of times.
	Streams bool // a sole comprehension arrives as an interp.Walk, so its list is never stored
	// Quick gives what Run would for the commonest arguments, without reflection, and else nil. It keeps no hold on the slice.
	Quick func(t *interp.Thread, args []interp.Value) (interp.Value, error)
	// Direct is like Quick, but costs a whole Call, so it may run the cell's code and warn. No argument is named.
	Direct func(*Call) (interp.Value, error)
}

// Declared is a form with its topic, and its parameters worked out.
type Declared struct {
	Form
	Topic  *Topic
	Params []Param
}

// A Param is one parameter of a form.
type Param struct {
	Name     string
	Stars    int // 1 for *values, 2 for **values
	Optional bool
	fallback interp.Value // nil for the zero value
	Choices  []string
	goType   reflect.Type
}

// A function is all the forms of one name, or of one operator.
type function struct {
	name     string
	declared []*Declared
	prepare  sync.Once // so that start-up reads no declaration
}

var (
	functions = map[string]*function{}
	operators = map[string]*function{}
	constants = map[string]interp.Value{}
)

// Constant gives a name a value in every session.
func (t *Topic) Constant(name string, v interp.Value) {
	if constants[name] != nil {
		panic("the constant " + name + " is declared twice")
	}
	constants[name], t.Aliases = v, append(t.Aliases, name)
}

// Declare adds forms of functions.
func (t *Topic) Declare(builtins ...Form) {
	for _, b := range builtins {
		name, _, _ := strings.Cut(b.Call, "(")
		t.add(functions, name, b)
	}
}

// Operator declares a form of + - * / // % ^ | & @ == <= in, of "[]" (an index) or of "⟨⟩".
// The last takes a slice of its entries; "in" takes the element first. The other
// comparisons follow from == and <=, as do ⊆, min, max and sorted; ∪ and ∩ are | and &.
func (t *Topic) Operator(op string, run any) { t.OperatorWhen(op, nil, run) }

// OperatorWhen is [Topic.Operator] with a condition, like that of a [Form].
func (t *Topic) OperatorWhen(op string, when func(*Call) bool, run any) {
	call := op + "(a, b)"
	if op == "⟨⟩" {
		call = op + "(*entries)"
	}
	t.add(operators, op, Form{Call: call, Run: run, When: when})
}

func (t *Topic) add(table map[string]*function, name string, b Form) {
	if table[name] == nil {
		table[name] = &function{name: name}
	}
	table[name].declared = append(table[name].declared, &Declared{Form: b, Topic: t})
}

// forms returns the forms by the rank of their topics.
func (f *function) forms() []*Declared {
	f.prepare.Do(func() {
		slices.SortStableFunc(f.declared, func(a, b *Declared) int { return byRank(a.Topic, b.Topic) })
		for _, form := range f.declared {
			form.Params = parseParams(form.Call, form.Run)
		}
	})
	return f.declared
}

func isContext(t reflect.Type) bool {
	return t == reflect.TypeFor[*Call]() || t == reflect.TypeFor[context.Context]()
}

// valueTypes lists the parameters of a Go function that arguments fill.
func valueTypes(run any) []reflect.Type {
	return slices.DeleteFunc(slices.Collect(reflect.TypeOf(run).Ins()), isContext)
}

// parseParams panics on a faulty declaration, which the tests then find.
func parseParams(call string, run any) (params []Param) {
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
		p := Param{Name: strings.TrimLeft(name, "*"), Stars: strings.Count(name, "*"), Optional: optional, goType: types[i]}
		if strings.Contains(fallback, "|") || name == "method" && fallback != "None" {
			for choice := range strings.SplitSeq(fallback, "|") {
				p.Choices = append(p.Choices, strings.Trim(choice, ` "`))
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

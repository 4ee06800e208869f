package interp

import (
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// MaxCalls is the deepest recursion.
const MaxCalls = 10_000

// maxDepth bounds calls and the expressions within them together, well below
// the size at which Go's stack would end the process.
const maxDepth = 200_000

// A Callable is a function.
type Callable interface {
	Name() string
	Call(t *Thread, args Args) (Value, error)
}

// Args are the arguments of a call.
type Args struct {
	Positional []Value
	Keywords   []Keyword
}

// A Keyword is a named argument.
type Keyword struct {
	Name  string
	Value Value
}

// callee evaluates an expression that should be a function.
func (f *frame) callee(e syntax.Expr) (Value, error) {
	if name, ok := e.(*syntax.Name); ok {
		return f.lookupCallee(name)
	}
	return f.eval(e)
}

func (f *frame) evalArgs(callee, receiver Value, e *syntax.Call) (args Args, err error) {
	lazy, _ := callee.(Lazy)
	if receiver != nil {
		args.Positional = []Value{receiver}
	}
	for _, arg := range e.Args {
		if arg.Spread {
			entries, err := f.evalEntries(arg.Value)
			if err != nil {
				return args, err
			}
			items, err := Collect(f, entries)
			if err != nil {
				return args, err
			}
			args.Positional = append(args.Positional, items...)
			continue
		}
		var v Value
		if lazy != nil && lazy.IsLazy() {
			v = &Thunk{f, arg.Value}
		} else if v, err = f.eval(arg.Value); err != nil {
			return args, err
		}
		if arg.Keyword == "" {
			args.Positional = append(args.Positional, v)
		} else {
			args.Keywords = append(args.Keywords, Keyword{arg.Keyword, v})
		}
	}
	return args, nil
}

func (t *Thread) enterCall() error {
	if t.calls >= MaxCalls || t.depth > maxDepth {
		return Errorf(RecursionError, "the recursion passes the limit of %d calls, or fewer that are deeply nested; does it have a base case?", MaxCalls)
	}
	t.calls++
	return nil
}

func (t *Thread) leaveCall() { t.calls-- }

// A Function is a def or a lambda, with the scope it was made in.
type Function struct {
	tree     *syntax.Function
	source   *syntax.Source
	outer    *scope
	defaults []Value // nil where there is none
}

func (f *frame) closure(e *syntax.Function) (Value, error) {
	defaults, err := Generate(f, len(e.Params), func(i int) (Value, error) {
		if e.Params[i].Default == nil {
			return nil, nil
		}
		return f.eval(e.Params[i].Default)
	})
	return &Function{e, f.source, f.scope, defaults}, err
}

// Name is the name after def, or "lambda".
func (g *Function) Name() string { return g.tree.Name }

// Params lists the names of the parameters.
func (g *Function) Params() []string { return slices.Clone(g.tree.Locals[:len(g.tree.Params)]) }

// Doc returns the string that opens the body, if one does.
func (g *Function) Doc() string {
	if show, ok := g.tree.Body[0].(*syntax.Show); ok {
		if doc, ok := show.Value.(*syntax.String); ok {
			return doc.Value
		}
	}
	return ""
}

// Call runs the function.
func (g *Function) Call(t *Thread, args Args) (Value, error) {
	f := &frame{t, g.source, newScope(g.tree.Locals, g.tree.Globals, g.outer), None{}}
	if err := g.bindArgs(f.scope.values[:len(g.defaults)], args); err != nil {
		return nil, err
	}
	if err := t.enterCall(); err != nil {
		return nil, err
	}
	defer t.leaveCall()
	if _, err := f.executeAll(g.tree.Body); err != nil {
		return nil, calledFrom{err}
	}
	return f.result, nil
}

func (g *Function) bindArgs(values []Value, args Args) error {
	if len(args.Positional) > len(values) {
		return Errorf(TypeError, "%s takes %s, but was given %d", g.Name(), Count(len(values), "argument"), len(args.Positional))
	}
	copy(values, args.Positional)
	for _, keyword := range args.Keywords {
		i := slices.Index(g.Params(), keyword.Name)
		if i < 0 {
			return UnknownKeyword(g.Name(), keyword.Name, g.Params())
		}
		if values[i] != nil {
			return Errorf(TypeError, "%s was given %s twice", g.Name(), keyword.Name)
		}
		values[i] = keyword.Value
	}
	for i := range values {
		if values[i] == nil {
			if values[i] = g.defaults[i]; values[i] == nil {
				return Errorf(TypeError, "%s needs its argument %s", g.Name(), g.tree.Params[i].Name)
			}
		}
	}
	return nil
}

// UnknownKeyword is the error for a named argument that a function does not have.
func UnknownKeyword(function, keyword string, params []string) error {
	if near := Nearest(keyword, params); near != "" {
		return Errorf(TypeError, "%s has no argument %s; did you mean %s?", function, keyword, near)
	}
	return Errorf(TypeError, "%s has no argument %s", function, keyword)
}

// Count writes "1 row" or "2 rows".
func Count(n int, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return strconv.Itoa(n) + " " + noun + "s"
}

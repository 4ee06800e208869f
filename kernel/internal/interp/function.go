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

// enterCall counts a call, which must be left even if it may not be made.
func (t *Thread) enterCall() error {
	if t.calls++; t.calls > MaxCalls || t.depth > maxDepth {
		return Errorf(RecursionError, "the recursion passes the limit of %d calls, or fewer that are deeply nested; does it have a base case?", MaxCalls)
	}
	return t.tick()
}

func (t *Thread) leaveCall() { t.calls-- }

// A Function is a def or a lambda, with the frame it was made in.
type Function struct {
	tree     *syntax.Function
	scope    *scope
	body     stmt
	outer    *frame
	defaults []Value // nil where there is none
}

func (c *compiler) function(e *syntax.Function) expr {
	inner := c.within(e.Locals, e.Globals)
	body, defaults := inner.block(e.Body), make([]expr, len(e.Params))
	for i, param := range e.Params {
		if defaults[i] = constant(nil); param.Default != nil {
			defaults[i] = c.expr(param.Default)
		}
	}
	return func(f *frame) (_ Value, err error) {
		g := &Function{e, inner.scope, body, f, make([]Value, len(defaults))}
		for i := 0; i < len(defaults) && err == nil; i++ {
			g.defaults[i], err = defaults[i](f)
		}
		for ; f != nil && !f.kept; f = f.outer {
			f.kept = true
		}
		return g, err
	}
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
	f := t.enter(g.scope, g.outer)
	if err := g.bindArgs(f.slots[:len(g.defaults)], args); err != nil {
		return nil, err
	}
	return g.run(f)
}

// run runs the body in a new frame that holds the arguments.
func (g *Function) run(f *frame) (Value, error) {
	if err := f.enterCall(); err != nil {
		f.leaveCall()
		return nil, err
	}
	_, err := g.body(f)
	f.leaveCall()
	result := f.result
	switch f.leave(); {
	case err != nil:
		return nil, calledFrom{err}
	case result == nil:
		return None{}, nil
	}
	return result, nil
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

const explainHint = "to see the steps, write explain(%[1]s(…))"

var keywordHints = map[string]string{
	"steps": explainHint, "show_steps": explainHint, "verbose": explainHint, "trace": explainHint, "explain": explainHint, "pasos": explainHint,
	"repeat": "the tuples of k entries are cartesian_product(L, repeat=k)",
}

// UnknownKeyword is the error for a named argument that a function does not have.
func UnknownKeyword(function, keyword string, params []string) error {
	if near := Nearest(keyword, params); near != "" {
		return Errorf(TypeError, "%s has no argument %s; did you mean %s?", function, keyword, near)
	}
	if hint := keywordHints[keyword]; hint != "" {
		return Errorf(TypeError, "%[1]s has no argument %[2]s; "+hint, function, keyword)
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

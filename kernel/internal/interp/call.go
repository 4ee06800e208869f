package interp

import (
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A Callable is a function.
type Callable interface {
	Name() string
	Call(t *Thread, args Args) (Value, error)
}

// A Builtin is a function of the library.
type Builtin interface {
	Callable
	// IsLazy reports whether it takes its arguments unevaluated, each as a [*Thunk].
	IsLazy() bool
	// Streams reports whether it takes a sole comprehension as a [Walk], in place of its list.
	Streams() bool
	// Quick answers a common call, with no named argument, or returns nil to leave it to Call.
	// It keeps no hold on the slice.
	Quick(t *Thread, args []Value) (Value, error)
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

// A call is the compiled form of a(b), which may turn out to be a product.
type call struct {
	*syntax.Call
	at       *Place
	depth    int
	receiver expr // may be nil
	callee   expr
	name     *variable // of the callee, or nil
	args     []argument
	plain    bool // no argument is named, spread or a comprehension
}

type argument struct {
	value         expr
	spread        func(*frame, []Value) ([]Value, error)
	comprehension *comprehension // if it is that of a list
}

func (c *compiler) call(e *syntax.Call) *call {
	k := &call{Call: e, at: c.place(e.Span), depth: c.depth + 1, args: make([]argument, len(e.Args)), plain: true}
	if e.Receiver != nil {
		k.receiver = c.factors(e.Receiver)
	}
	if name, ok := e.Callee.(*syntax.Name); ok {
		k.name = c.variable(name)
		k.callee = c.namedCallee(k.name, !k.mayBeProduct())
	} else {
		k.callee = c.factors(e.Callee)
	}
	for i, arg := range e.Args {
		switch list, ok := arg.Value.(*syntax.Comprehension); {
		case arg.Spread:
			k.args[i].spread = c.spread(arg.Value)
		case ok && !list.Braces:
			k.args[i].comprehension = c.comprehension(list)
			k.args[i].value = k.args[i].comprehension.value
		default:
			k.args[i].value = c.expr(arg.Value)
		}
		k.plain = k.plain && arg.Keyword == "" && !arg.Spread && k.args[i].comprehension == nil
	}
	return k
}

func (k *call) mayBeProduct() bool {
	return k.Receiver == nil && len(k.Args) > 0 && !k.Args[0].Spread && k.Args[len(k.Args)-1].Keyword == ""
}

// callee compiles an expression that should be a function.
func (c *compiler) callee(e syntax.Expr) expr {
	if name, ok := e.(*syntax.Name); ok {
		return c.namedCallee(c.variable(name), true)
	}
	return c.expr(e)
}

// namedCallee prefers a built-in to a variable that is no function, so that after degree = 3 the call
// degree(f) does not turn into the product 3*f. One that the library does not reserve is preferred only
// where no product could be meant, so that a new built-in changes no older program.
func (c *compiler) namedCallee(v *variable, onlyCall bool) expr {
	builtin, ok := v.builtin.(Callable)
	if !ok {
		return v.getter()
	}
	var fallback Value = builtin
	onlyCall = onlyCall || c.thread.Library.Reserves(v.Name.Name)
	return func(f *frame) (Value, error) {
		held := v.held(f)
		if held == nil {
			return fallback, nil
		}
		if _, callable := held.(Callable); !callable && onlyCall {
			return fallback, nil
		}
		return v.get(f)
	}
}

// run evaluates the call as a run of factors.
func (k *call) run(f *frame) (v Value, err error) {
	var receiver, callee Value
	if k.receiver != nil {
		if receiver, err = k.receiver(f); err != nil {
			return nil, err
		}
	}
	base := len(f.factors)
	if callee, err = k.callee(f); err != nil {
		return nil, err
	}
	if g, ok := callee.(*Function); ok && k.plain && receiver == nil && len(k.args) == len(g.defaults) {
		return k.runFunction(f, g)
	}
	if b, ok := callee.(Builtin); ok && k.plain && !b.IsLazy() {
		return k.runBuiltin(f, b, receiver)
	}
	k.descend(f)
	v, err = k.runAny(f, callee, receiver, len(f.factors) > base)
	f.depth -= k.depth
	return v, f.locate(err, k.Span)
}

// orDirectly returns code that makes the commonest calls by the shortest way, and leaves the rest to the usual code.
//
//go:noinline
func (k *call) orDirectly(usual expr) expr {
	if !k.plain || k.name == nil || k.name.global == nil || k.Receiver != nil && mayBeFactors(k.Receiver) {
		return usual
	}
	named := k.name.global
	builtin, _ := k.name.builtin.(Builtin)
	if builtin != nil && builtin.IsLazy() {
		builtin = nil
	}
	return func(f *frame) (receiver Value, err error) {
		if g, ok := named.value.(*Function); ok && named.caveats == nil && k.receiver == nil && len(k.args) == len(g.defaults) {
			return k.runFunction(f, g)
		}
		if named.value != nil || builtin == nil {
			return usual(f)
		}
		if k.receiver != nil {
			if receiver, err = k.receiver(f); err != nil {
				return nil, err
			}
		}
		return k.runBuiltin(f, builtin, receiver)
	}
}

func (k *call) descend(f *frame) {
	syntax.Pace(f.depth, f.depth+k.depth)
	f.depth += k.depth
}

func (k *call) runFunction(f *frame, g *Function) (v Value, err error) {
	inner := f.enter(g.scope, g.outer)
	for i := range k.args {
		if inner.slots[i], err = k.args[i].value(f); err != nil {
			return nil, err
		}
	}
	k.descend(f)
	v, err = g.run(inner)
	if f.depth -= k.depth; err != nil {
		return nil, f.locate(err, k.Span)
	}
	return v, nil
}

func (k *call) runBuiltin(f *frame, b Builtin, receiver Value) (v Value, err error) {
	t := f.Thread
	base := len(t.arguments)
	if receiver != nil {
		t.arguments = append(t.arguments, receiver)
	}
	for i := 0; i < len(k.args) && err == nil; i++ {
		v, err = k.args[i].value(f)
		t.arguments = append(t.arguments, v)
	}
	if err == nil {
		if v, err = b.Quick(t, t.arguments[base:]); v == nil && err == nil {
			k.descend(f)
			v, err = k.invoke(t, b, Args{Positional: slices.Clone(t.arguments[base:])})
			t.depth -= k.depth
		}
	}
	for i := base; i < len(t.arguments); i++ {
		t.arguments[i] = nil
	}
	if t.arguments = t.arguments[:base]; err != nil {
		return nil, f.locate(err, k.Span)
	}
	return v, nil
}

func (k *call) invoke(t *Thread, callee Callable, args Args) (Value, error) {
	if err := t.Err(); err != nil {
		return nil, err
	}
	t.warnings.place = k.at
	return callee.Call(t, args)
}

func (k *call) evalArgs(f *frame, callee, receiver Value) (args Args, err error) {
	builtin, _ := callee.(Builtin)
	if receiver != nil {
		args.Positional = []Value{receiver}
	}
	for i := 0; i < len(k.args) && err == nil; i++ {
		var v Value
		arg, keyword := &k.args[i], k.Args[i].Keyword
		sole := i == 0 && receiver == nil && keyword == "" && (len(k.args) == 1 || k.Args[1].Keyword != "")
		switch {
		case arg.spread != nil:
			args.Positional, err = arg.spread(f, args.Positional)
			continue
		case builtin != nil && builtin.IsLazy():
			v = &Thunk{f, k.Args[i].Value, arg}
		case builtin != nil && arg.comprehension != nil && sole && builtin.Streams():
			v = arg.comprehension.walk(f)
		default:
			v, err = arg.value(f)
		}
		if keyword == "" {
			args.Positional = append(args.Positional, v)
		} else {
			args.Keywords = append(args.Keywords, Keyword{keyword, v})
		}
	}
	return args, err
}

// runAny makes any call, or leaves the factors of a product. The callee may be the last factor of another.
func (k *call) runAny(f *frame, callee, receiver Value, inProduct bool) (Value, error) {
	args, err := k.evalArgs(f, callee, receiver)
	if err != nil {
		return nil, err
	}
	if function, ok := callee.(Callable); ok {
		return k.invoke(f.Thread, function, args)
	}
	f.warnings.place = k.at
	_, scalar := callee.(Number)
	vector := len(args.Positional) > 1 || k.TrailingComma
	product := k.mayBeProduct() && (scalar || !vector)
	var hidden Callable
	if k.name != nil {
		hidden, _ = k.name.builtin.(Callable)
	}
	switch {
	case hidden != nil && (!product || slices.ContainsFunc(args.Positional, func(v Value) bool { return !f.mayMultiply(callee, v, vector) })):
		return k.invoke(f.Thread, hidden, args)
	case !product:
		return k.evaluate(f, callee, args)
	case hidden != nil:
		f.Advise("%s(…) is read as a product, since %[1]s is your variable; to call the built-in, rename the variable, or del %[1]s", hidden.Name())
	case !inProduct && !isCore(callee):
		k.checkProduct(f, callee, args.Positional[0])
	}
	if f.factors = append(f.factors, callee); vector {
		return Tuple(args.Positional), nil
	}
	return args.Positional[0], nil
}

// mayMultiply reports whether a*b had a meaning in the first release, as far as their kinds tell. b may be an entry of a vector.
func (f *frame) mayMultiply(a, b Value, inVector bool) bool {
	isFactor := func(v Value) bool {
		switch v.(type) {
		case *Dict, Callable, None:
			return false
		}
		return isCore(v) || f.Library.InRing(v)
	}
	return isFactor(a) && isFactor(b) && (!isList(b) || !isList(a) && !inVector)
}

// evaluate reads f(1, 2) and f(x=1) as values of a polynomial.
func (k *call) evaluate(f *frame, callee Value, args Args) (v Value, err error) {
	if k.Receiver == nil && !isCore(callee) {
		named := &Dict{}
		for i := 0; i < len(args.Keywords) && err == nil; i++ {
			err = named.Set(f.Thread, args.Keywords[i].Name, args.Keywords[i].Value)
		}
		if err == nil {
			v, err = f.Library.Operate(f.Thread, "()", callee, Tuple(args.Positional), named)
		}
	}
	if v == nil && err == nil {
		err = f.locate(Errorf(TypeError, "expected a function, found %s", f.Library.Describe(callee)), k.Callee.Where())
	}
	return v, err
}

package builtin

import (
	"context"
	"errors"
	"reflect"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// A Call is one use of a built-in. It is also the context of the computation.
type Call struct {
	*interp.Thread
	library  *Library
	Name     string
	Args     interp.Args
	tables   []*StepTable // filled while explaining
	counting bool

	policy       context.Context // the thread with the level of proof=, if that was given
	argumentRing *poly.Ring      // see Ring
}

func newCall(t *interp.Thread, name string, args interp.Args) *Call {
	return &Call{Thread: t, library: t.Library.(*Library), Name: name, Args: args}
}

// Apply calls the built-in of that name, whichever topic declares the form that fits.
func (c *Call) Apply(name string, arguments ...interp.Value) (interp.Value, error) {
	inner := newCall(c.Thread, name, interp.Args{Positional: arguments})
	inner.policy = c.policy
	return functions[name].run(inner)
}

func (f *function) Name() string { return f.name }

func (f *function) IsLazy() bool { return f.forms()[0].Lazy }

func (f *function) Streams() bool { return f.forms()[0].Streams }

func (f *function) Quick(t *interp.Thread, args []interp.Value) (interp.Value, error) {
	if quick := f.forms()[0].Quick; quick != nil {
		return quick(t, args)
	}
	return nil, nil
}

// IsOperator reports whether the call is that of an operator.
func (c *Call) IsOperator() bool { return operators[c.Name] != nil }

func (f *function) Call(t *interp.Thread, args interp.Args) (interp.Value, error) {
	c, forms := newCall(t, f.name, args), f.forms()
	claims := func(form *Declared) bool { return form.When != nil && form.When(c) }
	if forms[0].Direct != nil && len(args.Keywords) == 0 && !slices.ContainsFunc(forms, claims) {
		if v, err := forms[0].Direct(c); v != nil || err != nil {
			return v, err
		}
	}
	return f.run(c)
}

func (f *function) run(c *Call) (interp.Value, error) {
	form, values, err := f.choose(c)
	if err != nil {
		return nil, err
	}
	return c.perform(form, form.Run, values)
}

// A refusal is a form's reason for not taking some arguments.
type refusal struct {
	form     *Declared
	accepted int   // how many arguments it had taken
	param    int   // the one that it refused, or -1
	err      error // a [*Mismatch] if the argument is of another kind
}

// choose finds the form that takes the call's arguments, and converts them.
func (f *function) choose(c *Call) (*Declared, []reflect.Value, error) {
	if err := c.takeProof(f); err != nil {
		return nil, nil, err
	}
	var refusals []refusal
	for _, conditional := range [...]bool{true, false} {
		for _, form := range f.forms() {
			if conditional != (form.When != nil) || conditional && !form.When(c) {
				continue
			}
			values, refused := form.bind(c)
			if refused.err == nil {
				return form, values, nil
			}
			if err := c.Err(); err != nil {
				return nil, nil, err
			}
			refusals = append(refusals, refused)
		}
	}
	return nil, nil, noForm{f, refusals}
}

// noForm is the error when no form takes the arguments. It speaks for the forms that came closest.
type noForm struct {
	function *function
	refusals []refusal
}

func (r refusal) mismatch() (m *Mismatch) {
	errors.As(r.err, &m)
	return m
}

// closest prefers the form that took most arguments, and then a fault in a value to one in
// its kind, and that to a form without a parameter for the argument.
func (e noForm) closest() (best refusal) {
	score := func(r refusal) int {
		switch {
		case r.param < 0:
			return 3 * r.accepted
		case r.mismatch() != nil:
			return 3*r.accepted + 1
		}
		return 3*r.accepted + 2
	}
	for i, r := range e.refusals {
		if i == 0 || score(r) > score(best) {
			best = r
		}
	}
	return best
}

func (e noForm) Error() string { return e.Unwrap().Error() }

func (e noForm) Unwrap() error {
	best := e.closest()
	if best.form == nil {
		return interp.Errorf(interp.TypeError, "%s has no meaning for these values in this ring; see help(%[1]s)", e.function.name)
	}
	m := best.mismatch()
	if m == nil {
		return best.err
	}
	var expected, calls []string
	for _, r := range e.refusals {
		if other := r.mismatch(); other != nil && r.accepted == best.accepted {
			expected, calls = appendNew(expected, other.expected), appendNew(calls, r.form.Call)
		}
	}
	if slices.Contains(expected, "a semigroup") {
		expected = slices.DeleteFunc(expected, func(noun string) bool { return noun == "a numerical semigroup" })
	}
	const mostListed = 4 // forms; more make a line that nobody reads
	advice := "call it as " + strings.Join(calls, " or ")
	if len(calls) > mostListed {
		advice = "see help(" + e.function.name + ")"
	}
	if m.found == "an ideal" && e.function.name == "dimension" {
		advice = "krull_dimension(I) is that of its variety, and quotient_dimension(I) that of R/I as a vector space"
	}
	if m.found == "an ideal" && (m.expected == "a list" || strings.HasSuffix(m.expected, "polynomials") || best.form.Params[best.param].Name == "generators") {
		advice = "generators(I) lists the generators of an ideal"
	}
	if strings.HasSuffix(m.found, "a truth value") && (slices.Contains(expected, "an ideal") || slices.Contains(expected, "a polynomial")) {
		advice = "== only compares, and equations stand in angle brackets, as in <x^2 = 1, y = x>"
	}
	if m.found == "a numerical semigroup" && slices.Contains(expected, "an ideal") {
		advice = "numbers in angle brackets make a semigroup, and the unit ideal is ideal(1)"
	}
	if len(expected) > mostListed {
		return interp.Errorf(interp.TypeError, "%s does not take %s here; %s", e.function.name, m.found, advice)
	}
	return interp.Errorf(interp.TypeError, "%s expects %s for %s, found %s; %s",
		e.function.name, either(expected), best.form.Params[best.param].Name, m.found, advice)
}

func appendNew(list []string, s string) []string {
	if slices.Contains(list, s) {
		return list
	}
	return append(list, s)
}

// either writes "a, b or c".
func either(words []string) string {
	last := len(words) - 1
	if last == 0 {
		return words[0]
	}
	return strings.Join(words[:last], ", ") + " or " + words[last]
}

// fewParams is the number of parameters that a call keeps on the stack.
const fewParams = 6

// bind converts the arguments. A wrong kind of argument is reported before a
// wrong number of them, since it tells which form was meant.
func (f *Declared) bind(c *Call) ([]reflect.Value, refusal) {
	var room [fewParams]interp.Value
	given, others, arity := f.arrange(c, room[:0])
	values := make([]reflect.Value, len(f.Params))
	accepted := 0
	for i, p := range f.Params {
		var err error
		switch {
		case p.Stars == 2:
			values[i] = reflect.ValueOf(others)
		case given[i] == nil && !p.Optional:
			if arity == nil {
				arity = interp.Errorf(interp.TypeError, "%s needs its argument %s; call it as %s", c.Name, p.Name, f.Call)
			}
		default:
			if values[i], err = p.convert(c, given[i]); err != nil {
				return nil, refusal{f, accepted, i, err}
			}
			if given[i] != nil {
				accepted++
			}
		}
	}
	return values, refusal{f, accepted, -1, arity}
}

// arrange gives each parameter its argument, or nil.
func (f *Declared) arrange(c *Call, room []interp.Value) (given []interp.Value, others []interp.Keyword, err error) {
	given = append(room, make([]interp.Value, len(f.Params))...)
	rest := c.Args.Positional
	for i, p := range f.Params {
		if p.Stars == 1 {
			given[i], rest = interp.Tuple(rest), nil
		} else if p.Stars == 0 && len(rest) > 0 {
			given[i], rest = rest[0], rest[1:]
		}
	}
	if len(rest) > 0 {
		err = interp.Errorf(interp.TypeError, "%s was given %s, which is too many; call it as %s",
			c.Name, interp.Count(len(c.Args.Positional), "argument"), f.Call)
	}
	for _, keyword := range c.Args.Keywords {
		switch i := slices.IndexFunc(f.Params, func(p Param) bool { return p.Name == keyword.Name && p.Stars == 0 }); {
		case f.takesAnyName():
			others = append(others, keyword)
		case i < 0:
			err = interp.Errorf(interp.TypeError, "%v; call it as %s", interp.UnknownKeyword(c.Name, keyword.Name, f.keywords()), f.Call)
		case given[i] != nil:
			err = interp.Errorf(interp.TypeError, "%s was given %s twice; call it as %s", c.Name, keyword.Name, f.Call)
		default:
			given[i] = keyword.Value
		}
	}
	return given, others, err
}

func (f *Declared) keywords() (names []string) {
	for _, p := range f.Params {
		if p.Stars == 0 {
			names = append(names, p.Name)
		}
	}
	return names
}

func (p Param) convert(c *Call, v interp.Value) (reflect.Value, error) {
	if _, none := v.(interp.None); v == nil || none && p.Optional && p.fallback == nil && p.goType != valueType {
		if v = p.fallback; v == nil {
			return reflect.Zero(p.goType), nil
		}
	}
	if p.Choices != nil {
		if s, _ := v.(string); !slices.Contains(p.Choices, s) {
			return reflect.Value{}, p.badChoice(c, v)
		}
	}
	converted, err := convert(c, v, p.goType)
	if rest, _ := v.(interp.Tuple); p.Stars == 1 && err != nil && len(rest) == 1 {
		if _, spread := rest[0].(interp.Sequence); spread {
			return convert(c, rest[0], p.goType)
		}
	}
	if m, ok := errors.AsType[*Mismatch](err); ok && p.Stars == 1 && m.entry != nil {
		err = m.entry // the user wrote no list
	}
	return converted, err
}

func (p Param) badChoice(c *Call, v interp.Value) error {
	quoted := make([]string, len(p.Choices))
	for i, choice := range p.Choices {
		quoted[i] = strconv.Quote(choice)
	}
	found, err := render.Brief(c, v, 40)
	if err != nil {
		return err
	}
	return interp.Errorf(interp.ValueError, "%s expects %s for %s, found %s", c.Name, either(quoted), p.Name, found)
}

// invoke calls a Go function with the converted arguments, and converts what it returns.
func (c *Call) invoke(run any, values []reflect.Value) (interp.Value, error) {
	function := reflect.ValueOf(run)
	in := append(make([]reflect.Value, 0, fewParams), make([]reflect.Value, function.Type().NumIn())...)
	for i := range in {
		switch function.Type().In(i) {
		case reflect.TypeFor[*Call]():
			in[i] = reflect.ValueOf(c)
		case reflect.TypeFor[context.Context]():
			var ctx context.Context = c // or Call would check its methods each time
			in[i] = reflect.ValueOf(&ctx).Elem()
		default:
			in[i], values = values[0], values[1:]
		}
	}
	out := function.Call(in)
	if n := len(out) - 1; n >= 0 && function.Type().Out(n) == reflect.TypeFor[error]() {
		if err, failed := out[n].Interface().(error); failed {
			return nil, err
		}
		out = out[:n]
	}
	if len(out) == 1 {
		return c.ToValue(out[0].Interface())
	}
	results, err := interp.Generate(c, len(out), func(i int) (interp.Value, error) { return c.ToValue(out[i].Interface()) })
	switch {
	case err != nil:
		return nil, err
	case len(results) == 0:
		return interp.None{}, nil
	}
	return interp.Tuple(results), nil
}

// Str is the plain text of a value, and a string itself.
func (c *Call) Str(v interp.Value) (string, error) {
	if s, ok := v.(string); ok {
		return s, nil
	}
	return render.Text(c, v)
}

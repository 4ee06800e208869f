package builtin

import (
	"context"
	"errors"
	"maps"
	"reflect"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/filesystem"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// A Library is the built-ins, with the state that they keep for one session.
// It implements [interp.Library].
type Library struct {
	files  filesystem.FS
	ring   *poly.Ring // the current one, or nil
	states map[reflect.Type]any
}

// NewLibrary returns the library of a new session, whose built-ins read and write the given files.
func NewLibrary(files filesystem.FS) *Library {
	return &Library{files: files, states: map[reflect.Type]any{}}
}

// Files is the session's file system. No built-in touches any other.
func (c *Call) Files() filesystem.FS { return c.library.files }

// State returns the session's one T, which starts as the zero value. A topic keeps there what
// must last from call to call. If *T has a method Forget, that is called when memory runs short.
func State[T any](c *Call) *T {
	state, ok := c.library.states[reflect.TypeFor[T]()].(*T)
	if !ok {
		state = new(T)
		c.library.states[reflect.TypeFor[T]()] = state
	}
	return state
}

// Forget drops what the topics remember only to save time.
func (l *Library) Forget() {
	for _, state := range l.states {
		if cache, ok := state.(interface{ Forget() }); ok {
			cache.Forget()
		}
	}
}

// Polynomials are the parts of the language that the topic of polynomials supplies.
var Polynomials struct {
	// DeclareRing runs the ring statement.
	DeclareRing func(c *Call, coefficients, variables interp.Value, series bool, order interp.Value) (interp.Value, error)
	// Operate applies an operator to operands of which none [IsStructure], or returns nil.
	Operate func(ctx context.Context, op string, operands []interp.Value) (interp.Value, error)
}

// InRing reports whether v belongs to a ring.
func (*Library) InRing(v interp.Value) bool { return RingIn(v, 0) != nil }

// Zero returns the zero of the ring of a long polynomial, and else nil.
func (*Library) Zero(v interp.Value) interp.Value {
	const long = 32 // terms; a shorter one is copied in the time that waiting would take
	if f, ok := v.(*poly.Poly); ok && f.Len() > long {
		return f.Ring().Zero()
	}
	return nil
}

// Lookup returns the built-in function or constant of that name.
func (*Library) Lookup(name string) (interp.Value, bool) {
	if f, ok := functions[name]; ok {
		return f, true
	}
	v, ok := constants[name]
	return v, ok
}

// Names lists the built-in functions and constants.
func (*Library) Names() []string {
	return slices.AppendSeq(slices.Collect(maps.Keys(functions)), maps.Keys(constants))
}

// Describe names the kind of a value.
func (*Library) Describe(v interp.Value) string { return render.Describe(v) }

// Operate applies an operator to values of the algebra, or returns nil if it has no meaning for them.
func (*Library) Operate(t *interp.Thread, op string, operands ...interp.Value) (interp.Value, error) {
	switch op {
	case "?":
		return newCall(t, "help", interp.Args{}).HelpOn(operands[0])
	case "text":
		return newCall(t, "str", interp.Args{}).Str(operands[0])
	case "format":
		return newCall(t, op, interp.Args{}).Apply(op, operands...)
	case "beside":
		if !standsForIdeal(operands[1]) {
			return nil, nil
		}
	case "()":
		operands = []interp.Value{operands[0], interp.Tuple(operands[1:])}
	case "ring":
		return Polynomials.DeclareRing(newCall(t, "ring", interp.Args{}), operands[0], operands[1], operands[2].(bool), operands[3])
	}
	if op != "⟨⟩" && op != "@" && op != "beside" && op != "()" && !slices.ContainsFunc(operands, IsStructure) {
		if v, err := Polynomials.Operate(t, op, operands); v != nil || err != nil || op != "^" { // else it may be a root
			return v, err
		}
	}
	if len(operands) == 1 && op != "⟨⟩" { // a sign
		op, operands = "*", []interp.Value{interp.Int(map[string]int{"+": 1, "-": -1}[op]), operands[0]}
	}
	f := operators[op]
	if f == nil {
		return nil, nil
	}
	c := newCall(t, op, interp.Args{Positional: operands})
	form, values, err := f.choose(c)
	var none noForm
	if errors.As(err, &none) {
		if closest := none.closest(); closest.form == nil || closest.mismatch() != nil {
			return nil, nil
		}
	}
	if err != nil {
		return nil, err
	}
	return c.perform(form, form.Run, values)
}

// standsForIdeal reports whether v is in a ring, or is a list of polynomials. A list of ideals is searched, and may hold semigroups too.
func standsForIdeal(v interp.Value) bool {
	if list, ok := v.(*interp.List); ok && slices.ContainsFunc(list.Items(), IsStructure) {
		return false
	}
	return RingIn(v, 1) != nil
}

// IsStructure reports whether v is an object such as an ideal or a semigroup.
// Only beside one of those can a list or a polynomial stand for an ideal.
func IsStructure(v interp.Value) bool {
	switch v.(type) {
	case *poly.Poly, interp.Number, interp.Sequence, bool, string, interp.None, interp.Infinity, interp.Callable, *interp.Dict, *interp.Error:
		return false
	}
	return true
}

package builtin

import (
	"errors"
	"maps"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// A Library is the built-ins, with the state that they keep for one session.
// It implements [interp.Library], and its zero value is ready.
type Library struct {
	ring   *poly.Ring // the current one, or nil
	random rand.PCG
	// ideals were lately made from lists, so that a list used again keeps its basis.
	ideals []*groebner.Ideal
	basis  []*poly.Poly // the last that groebner returned
}

// Forget drops the remembered bases, which no variable may hold any longer.
func (l *Library) Forget() { l.ideals, l.basis = nil, nil }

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
		return newCall(t, "help", interp.Args{}).helpOn(operands[0])
	case "text":
		return newCall(t, "str", interp.Args{}).str(operands[0])
	case "ring":
		return newCall(t, "ring", interp.Args{}).declareRing(operands[0], operands[1], operands[2].(bool), operands[3])
	}
	if op != "⟨⟩" && !slices.ContainsFunc(operands, isStructure) {
		return polynomialOperator(t, op, operands)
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
	return c.invoke(form.run, values)
}

// isStructure reports whether v is an object such as an ideal or a semigroup.
// Only beside one of those can a list or a polynomial stand for an ideal.
func isStructure(v interp.Value) bool {
	switch v.(type) {
	case *poly.Poly, interp.Number, interp.Sequence, bool, string, interp.None, interp.Infinity, interp.Callable:
		return false
	}
	return true
}

package interp

import (
	"cmp"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// An Extension is the field of a ring statement that adjoins generators to a base.
type Extension struct {
	Base       Value
	Generators []Generator
}

// A Generator is a parameter, or else a root of what Modulus gives for the named generators.
type Generator struct {
	Name      string
	Modulus   Callable
	Arguments []string
}

// Fields says which fields there are.
const Fields = "a field: QQ, GF(p), GF(9, a), QQ(a, b) with parameters, or QQ(a: a^2 - 5) with a root"

func (f *frame) executeRing(s *syntax.Ring) error {
	coefficients, err := f.field(s)
	if err != nil {
		return err
	}
	var order Value = None{}
	if s.Order != nil {
		if order, err = f.ringPart(s.Order, "an order: lex, grlex, grevlex, weights([…]), elimination(k) or matrix_order([[…], …])"); err != nil {
			return err
		}
	}
	names := make(Tuple, len(s.Variables))
	for i, name := range s.Variables {
		names[i] = name
	}
	ring, err := f.Library.Operate(f.Thread, "ring", coefficients, names, s.Series, order)
	if err != nil {
		return err
	}
	// Inside a function, a parameter or local of the same name must not hide a variable.
	for _, name := range f.Globals.Variables {
		if local := f.local(name); local != nil {
			*local = f.Globals.Get(name)
		}
	}
	if s.Name != nil {
		f.bind(s.Name.Name, ring)
	}
	return nil
}

func (f *frame) field(s *syntax.Ring) (_ Value, err error) {
	e, base := &Extension{}, s.Field
	if call, ok := base.(*syntax.Call); ok {
		callee, err := f.ringPart(call.Callee, Fields)
		if err != nil {
			return nil, err
		}
		if _, function := callee.(Callable); !function {
			for _, name := range s.BareArguments() {
				base, e.Generators = call.Callee, append(e.Generators, Generator{Name: name})
			}
		}
	}
	if e.Base, err = f.ringPart(base, Fields); err != nil {
		return nil, err
	}
	for _, g := range s.Adjoined {
		generator := Generator{Name: g.Name}
		if g.Modulus != nil {
			modulus, err := f.eval(g.Modulus)
			if err != nil {
				return nil, err
			}
			generator.Modulus = modulus.(Callable)
			for _, param := range g.Modulus.Params {
				generator.Arguments = append(generator.Arguments, param.Name)
			}
		}
		e.Generators = append(e.Generators, generator)
	}
	return e, nil
}

// lacking says what to do about rings of coefficients that other systems have.
var lacking = map[string]string{
	"ZZ": "There are no rings over the integers; compute over QQ, or modulo a prime",
	"RR": "There are no rings over the reals; compute exactly over QQ, where solve(I, real=True) gives the real solutions",
	"CC": "There are no rings over the complex numbers; compute exactly over QQ, where solve(I) gives the complex solutions, or over QQ(i: i^2 + 1)",
}

// ringPart evaluates the field or the order, where a built-in's name wins over a variable's.
func (f *frame) ringPart(e syntax.Expr, expected string) (Value, error) {
	if name, ok := e.(*syntax.Name); ok {
		v, _ := f.Library.Lookup(name.Name)
		if _, callable := v.(Callable); v != nil && !callable {
			return v, nil
		}
		if _, err := f.lookup(name.Name); err != nil {
			message := name.Name + " is not defined; expected " + expected
			if why := cmp.Or(lacking[name.Name], lacking[name.Name+name.Name]); why != "" && expected == Fields {
				message += ". " + why
			}
			return nil, f.locate(Errorf(NameError, "%s", message), name.Span)
		}
	}
	return f.eval(e)
}

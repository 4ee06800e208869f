package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

func (f *frame) executeRing(s *syntax.Ring) error {
	coefficients, err := f.ringPart(s.Field, "a field: QQ or GF(p)")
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
	for _, name := range s.Variables {
		if local := f.local(name); local != nil {
			*local = f.Globals.Values[name]
		}
	}
	if s.Name != nil {
		f.bind(s.Name.Name, ring)
	}
	return nil
}

// ringPart evaluates the field or the order, where a built-in's name wins over a variable's.
func (f *frame) ringPart(e syntax.Expr, expected string) (Value, error) {
	if name, ok := e.(*syntax.Name); ok {
		v, _ := f.Library.Lookup(name.Name)
		if _, callable := v.(Callable); v != nil && !callable {
			return v, nil
		}
		if _, err := f.lookup(name.Name); err != nil {
			return nil, f.locate(Errorf(NameError, "%s is not defined; expected %s", name.Name, expected), name.Span)
		}
	}
	return f.eval(e)
}

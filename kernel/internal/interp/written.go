package interp

import "github.com/gbkernel/gbkernel/kernel/internal/syntax"

// writtenSum has the library make a polynomial at once. Where that declines, for whatever reason,
// the terms are compiled and added, which gives every other value and every error.
func (c *compiler) writtenSum(s *syntax.WrittenSum) expr {
	variables := make([]*variable, len(s.Names))
	for i, name := range s.Names {
		variables[i] = c.variable(name)
	}
	var byTerms expr
	later := *c
	return func(f *frame) (Value, error) {
		if len(variables) > 0 && !isCore(variables[0].held(f)) {
			values := make([]Value, len(variables))
			for i, v := range variables {
				values[i] = v.held(f)
			}
			if v := f.Library.Collect(f.Thread, s, values); v != nil {
				return v, nil
			}
		}
		if byTerms == nil {
			chain, err := s.Chain(f.Thread, later.scope.source)
			if err != nil {
				return nil, f.locate(err, s.Span)
			}
			later.thread = f.Thread
			byTerms = later.longSum(chain)
		}
		return byTerms(f)
	}
}

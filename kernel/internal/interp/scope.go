package interp

import (
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A frame is a running function or comprehension, or the top level.
type frame struct {
	*Thread
	source *syntax.Source
	scope  *scope // nil at the top level
	result Value  // of a return statement
}

// A scope holds local variables; nil marks one that has no value yet.
type scope struct {
	names, globals []string
	values         []Value
	outer          *scope
}

func newScope(names, globals []string, outer *scope) *scope {
	return &scope{names, globals, make([]Value, len(names)), outer}
}

// local returns the variable of that name, or nil if the name is global.
func (f *frame) local(name string) *Value {
	for s := f.scope; s != nil && !slices.Contains(s.globals, name); s = s.outer {
		if i := slices.Index(s.names, name); i >= 0 {
			return &s.values[i]
		}
	}
	return nil
}

// changesScopeOf tells of a new value of a local, which a closure may keep.
func (f *frame) changesScopeOf(name string) {
	s := f.scope
	for !slices.Contains(s.names, name) {
		s = s.outer
	}
	if s != f.scope { // the running scope is new, and no older name reaches it
		f.Changes(s)
	}
}

func (f *frame) lookup(name string) (Value, error) {
	if v := f.local(name); v != nil {
		if *v == nil {
			return nil, Errorf(NameError, "%s has no value yet: this function assigns to it, which makes it local; to mean the outer one, write global %[1]s", name)
		}
		return *v, nil
	}
	if v, ok := f.Globals.Values[name]; ok {
		f.read(name)
		return v, nil
	}
	if v, ok := f.Library.Lookup(name); ok {
		return v, nil
	}
	return nil, f.unknown(name)
}

// lookupCallee prefers a built-in to a variable that is no function, so that
// after degree = 3 the call degree(f) does not turn into the product 3*f.
func (f *frame) lookupCallee(name *syntax.Name) (Value, error) {
	v, err := f.eval(name)
	if _, callable := v.(Callable); !callable {
		builtin, _ := f.Library.Lookup(name.Name)
		if _, callable := builtin.(Callable); callable {
			return builtin, nil
		}
	}
	return v, err
}

func (f *frame) unknown(name string) error {
	hint := f.Library.Suggest(f.Thread, name)
	if hint == "" {
		candidates := f.Names()
		for s := f.scope; s != nil; s = s.outer {
			candidates = append(candidates, s.names...)
		}
		if near := Nearest(name, append(candidates, syntax.Keywords...)); near != "" {
			hint = "did you mean " + near + "?"
		}
	}
	if hint == "" {
		return Errorf(NameError, "%s is not defined", name)
	}
	return Errorf(NameError, "%s is not defined; %s", name, hint)
}

func (f *frame) bind(name string, v Value) {
	if local := f.local(name); local != nil {
		*local = v
		if f.doubts.any.Load() {
			f.changesScopeOf(name)
		}
		return
	}
	if slices.Contains(f.Globals.Variables, name) {
		f.Warn("warning: " + name + " was a variable of the current ring, and now names this value; use(R) or a ring statement restores it")
	}
	f.Globals.Set(name, v, f.Caveats())
}

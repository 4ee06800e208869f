package interp

import (
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A scope lists the local names of a function or a comprehension. That of the top level has none.
type scope struct {
	source         *syntax.Source
	names, globals []string
	outer          *scope
}

// A frame is a running function or comprehension, or the top level.
type frame struct {
	*Thread
	scope  *scope
	slots  []Value // one for each name of the scope; nil marks one that has no value yet
	outer  *frame
	result Value // of a return statement
	kept   bool  // by a function that was made in it
}

// enter returns a frame with empty slots.
func (t *Thread) enter(s *scope, outer *frame) (f *frame) {
	if last := len(t.spare) - 1; last >= 0 {
		f, t.spare = t.spare[last], t.spare[:last]
	} else {
		f = &frame{Thread: t}
	}
	if cap(f.slots) < len(s.names) {
		f.slots = make([]Value, len(s.names))
	}
	f.scope, f.outer, f.slots = s, outer, f.slots[:len(s.names)]
	return f
}

// leave lets a later call use the frame, unless a function still does.
func (f *frame) leave() {
	if f.kept {
		return
	}
	for i := 0; i < len(f.slots); i++ { // too few for clear to pay
		f.slots[i] = nil
	}
	f.result = nil
	f.spare = append(f.spare, f)
}

// A variable is a name, resolved to a slot of the frame that is some hops outwards, or to a global.
type variable struct {
	*syntax.Name
	hops, slot int
	global     *global
	builtin    Value // of the same name, or nil
}

func (c *compiler) variable(name *syntax.Name) *variable {
	v := &variable{Name: name}
	v.builtin, _ = c.thread.Library.Lookup(name.Name)
	for s := c.scope; s != nil && !slices.Contains(s.globals, name.Name); s = s.outer {
		if v.slot = slices.Index(s.names, name.Name); v.slot >= 0 {
			return v
		}
		v.hops++
	}
	v.global = c.thread.Globals.place(name.Name)
	return v
}

func (v *variable) home(f *frame) *frame {
	for range v.hops {
		f = f.outer
	}
	return f
}

// held returns what the variable holds: nil, a value, or a sum that is still growing.
func (v *variable) held(f *frame) Value {
	if v.global != nil {
		return f.read(v.global)
	}
	return v.home(f).slots[v.slot]
}

func (v *variable) place(f *frame) *Value {
	if v.global != nil {
		return &v.global.value
	}
	return &v.home(f).slots[v.slot]
}

func isValue(held Value) bool {
	_, growing := held.(*growingSum)
	return held != nil && !growing
}

func (v *variable) get(f *frame) (_ Value, err error) {
	held := v.held(f)
	switch sum, growing := held.(*growingSum); {
	case growing:
		if held, err = sum.total(f.Thread); err == nil {
			*v.place(f) = held
		}
	case held != nil:
	case v.global == nil:
		err = Errorf(NameError, "%s has no value yet: this function assigns to it, which makes it local; to mean the outer one, write global %[1]s", v.Name.Name)
	case v.builtin != nil:
		held = v.builtin
	default:
		err = f.unknown(v.Name.Name)
	}
	return held, f.locate(err, v.Span)
}

//go:noinline
func (v *variable) getter() expr {
	slot, g := v.slot, v.global
	switch {
	case g != nil:
		return func(f *frame) (Value, error) {
			if isValue(g.value) && g.caveats == nil {
				return g.value, nil
			}
			return v.get(f)
		}
	case v.hops == 0:
		return func(f *frame) (Value, error) {
			if held := f.slots[slot]; isValue(held) {
				return held, nil
			}
			return v.get(f)
		}
	}
	return func(f *frame) (Value, error) {
		if held := v.home(f).slots[slot]; isValue(held) {
			return held, nil
		}
		return v.get(f)
	}
}

func (v *variable) set(f *frame, value Value) {
	if v.hops == 0 && v.global == nil {
		f.slots[v.slot] = value // the running frame is new, and no older name reaches it
	} else {
		v.setOutside(f, value)
	}
}

func (v *variable) setOutside(f *frame, value Value) {
	g := v.global
	if g == nil {
		home := v.home(f)
		home.slots[v.slot] = value
		f.Changes(home) // a function may keep it
		return
	}
	if _, replaced := g.value.(Number); !replaced && slices.Contains(f.Globals.Variables, v.Name.Name) {
		f.Warn("warning: " + v.Name.Name + " was a variable of the current ring, and now names this value; use(R) or a ring statement restores it")
	}
	if g.value = value; g.caveats != nil || f.doubts.any.Load() {
		g.caveats = f.Caveats()
	}
}

// The next four serve code that runs too seldom to be compiled ahead.

func (f *frame) eval(e syntax.Expr) (Value, error) { return f.compiler().expr(e)(f) }

func (f *frame) lookup(name string) (Value, error) { return f.variable(name).get(f) }

func (f *frame) bind(name string, v Value) { f.variable(name).set(f, v) }

// local returns the variable of that name, or nil if the name is global.
func (f *frame) local(name string) *Value {
	if v := f.variable(name); v.global == nil {
		return v.place(f)
	}
	return nil
}

func (f *frame) variable(name string) *variable {
	return f.compiler().variable(&syntax.Name{Name: name})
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

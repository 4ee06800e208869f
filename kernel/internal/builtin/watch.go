package builtin

import (
	"reflect"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A watcher sees what a program does, and may warn by [interp.Thread.Advise] that something else was meant.

var (
	callWatchers  = map[string][]func(*Call, interp.Value){}
	tupleWatchers = map[reflect.Type]func(*Call, interp.Tuple){}
	eventWatchers = map[interp.Event]func(*Call){}
)

// Watch shows a watcher each call of the named functions and operators that succeeds, with its result.
// The name "ring" stands for a ring's becoming current.
func Watch(watcher func(c *Call, result interp.Value), names ...string) {
	for _, name := range names {
		callWatchers[name] = append(callWatchers[name], watcher)
	}
}

// WatchTuples shows a watcher each tuple that is given, by position, for a parameter of type T.
func WatchTuples[T any](watcher func(*Call, interp.Tuple)) {
	tupleWatchers[reflect.TypeFor[T]()] = watcher
}

// WatchEvent shows a watcher each event of a kind, as a call whose arguments are its operands.
func WatchEvent(event interp.Event, watcher func(*Call)) { eventWatchers[event] = watcher }

// Notice tells the watcher of an event.
func (*Library) Notice(t *interp.Thread, event interp.Event, operands ...interp.Value) {
	if watcher := eventWatchers[event]; watcher != nil {
		watcher(newCall(t, "", interp.Args{Positional: operands}))
	}
}

// perform runs a form, or its steps, before its watchers.
func (c *Call) perform(form *Declared, run any, values []reflect.Value) (interp.Value, error) {
	for i, v := range c.Args.Positional {
		if tuple, ok := v.(interp.Tuple); ok && i < len(form.Params) && tupleWatchers[form.Params[i].goType] != nil {
			tupleWatchers[form.Params[i].goType](c, tuple)
		}
	}
	result, err := c.invoke(run, values)
	if err == nil {
		c.tell(c.Name, result)
	}
	return result, err
}

func (c *Call) tell(name string, result interp.Value) {
	for _, watcher := range callWatchers[name] {
		watcher(c, result)
	}
}

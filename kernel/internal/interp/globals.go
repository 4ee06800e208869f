package interp

import (
	"context"
	"slices"
)

// Globals are the names of a session, which last from cell to cell. The zero Globals has none.
type Globals struct {
	// Variables are the names of the current ring's variables.
	Variables []string

	variables map[string]*global
}

// A global is the place of a name. Compiled code points to it, even while it has no value.
type global struct {
	value   Value
	caveats []string // if the value is not proved
}

func (g *Globals) place(name string) *global {
	if g.variables[name] == nil {
		if g.variables == nil {
			g.variables = map[string]*global{}
		}
		g.variables[name] = &global{}
	}
	return g.variables[name]
}

// Get returns the value of a name, or nil.
func (g *Globals) Get(name string) Value {
	place := g.variables[name]
	if place == nil {
		return nil
	}
	if sum, ok := place.value.(*growingSum); ok {
		// Its terms are known to add, so nothing but an interrupt or a limit could fail this.
		place.value, _ = sum.total(&Thread{Context: context.Background(), Library: sum.library, Globals: g})
	}
	return place.value
}

// Set binds a name to a value that rests on the given caveats.
func (g *Globals) Set(name string, v Value, caveats []string) { *g.place(name) = global{v, caveats} }

// Names lists the names that have a value, sorted.
func (g *Globals) Names() (names []string) {
	for name, place := range g.variables {
		if place.value != nil {
			names = append(names, name)
		}
	}
	slices.Sort(names)
	return names
}

// read returns the value of a global name, and passes on its caveats.
func (t *Thread) read(g *global) Value {
	for _, caveat := range g.caveats {
		t.doubts.hear(caveat)
	}
	return g.value
}

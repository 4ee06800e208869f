package interp

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"sync"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/internal/work"
)

// A number or a list cannot carry a mark as a polynomial does, so certainty is
// followed by top-level statements. Once a statement has met a caveat, every
// name that it binds, and every name of a list or dictionary that it changes, keeps that
// caveat, and passes it on to whichever statement reads the name. This errs on
// the side of doubt, and covers results that depend on an unproved condition.

// doubts are the caveats of a running cell.
type doubts struct {
	any     atomic.Bool // whether the present statement has met one
	mu      sync.Mutex
	present []string // those of the present statement
	changed map[Value]bool
	order   []string         // all of the cell's, as they came
	lines   map[string][]int // where each came
}

// hear notes a caveat. Any goroutine may call it.
func (d *doubts) hear(caveat string) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if !slices.Contains(d.present, caveat) {
		d.present = append(d.present, caveat)
		d.any.Store(true)
	}
}

// swap replaces the caveats of the present statement, and returns the old ones.
func (d *doubts) swap(caveats []string) []string {
	d.mu.Lock()
	defer d.mu.Unlock()
	caveats, d.present = d.present, slices.Clip(caveats)
	d.any.Store(len(d.present) > 0)
	return caveats
}

// Caveats returns those that the present statement has met so far.
func (t *Thread) Caveats() []string {
	if !t.doubts.any.Load() {
		return nil
	}
	t.doubts.mu.Lock()
	defer t.doubts.mu.Unlock()
	return slices.Clip(t.doubts.present)
}

// Apart runs f, and returns the caveats that it meets instead of passing them on.
func (t *Thread) Apart(f func() error) (caveats []string, err error) {
	before := t.doubts.swap(nil)
	defer func() { caveats = t.doubts.swap(before) }()
	return nil, f()
}

// Changes must be told of each mutable value that is changed in place.
func (t *Thread) Changes(container Value) {
	if d := &t.doubts; d.any.Load() {
		if d.changed == nil {
			d.changed = map[Value]bool{}
		}
		d.changed[container] = true
	}
}

// markChanged gives the present caveats to each name that reaches a changed value.
func (t *Thread) markChanged() {
	if len(t.doubts.changed) == 0 {
		return
	}
	caveats := t.Caveats()
	for _, g := range t.Globals.variables {
		if reaches(g.value, t.doubts.changed) {
			all := slices.Concat(g.caveats, caveats)
			slices.Sort(all)
			g.caveats = slices.Compact(all)
		}
	}
	t.doubts.changed = nil
}

// reaches reports whether v holds one of the targets, however deep.
func reaches(v Value, targets map[Value]bool) bool {
	seen := map[Value]bool{}
	for stack := []Value{v}; len(stack) > 0; {
		var key Value
		var parts []Value
		switch v := stack[len(stack)-1].(type) {
		case *List:
			key, parts = v, v.items
		case *Dict:
			key = v
			for _, e := range v.entries {
				parts = append(parts, e.value)
			}
		case Tuple:
			if len(v) > 0 {
				key, parts = [2]any{&v[0], len(v)}, v
			}
		case *Function:
			key, parts = v, append(slices.Clip(v.defaults), v.outer)
		case *frame:
			if v != nil {
				key, parts = v, append(slices.Clip(v.slots), v.outer)
			}
		}
		if stack = stack[:len(stack)-1]; key == nil || seen[key] {
			continue
		}
		if seen[key] = true; targets[key] {
			return true
		}
		stack = append(stack, parts...)
	}
	return false
}

// endStatement files the caveats of a cell's statement under its line.
func (t *Thread) endStatement(line func() int) {
	d := &t.doubts
	for _, caveat := range d.swap(nil) {
		if d.lines == nil {
			d.lines = map[string][]int{}
		}
		if d.lines[caveat] == nil {
			d.order = append(d.order, caveat)
		}
		d.lines[caveat] = append(d.lines[caveat], line())
	}
}

// sayCaveats writes each caveat of the cell once, with its lines if the cell has several statements.
func (t *Thread) sayCaveats(listener context.Context, several bool) {
	for _, caveat := range t.doubts.order {
		work.Caveat(listener, caveat)
		if several {
			caveat = lineList(slices.Compact(t.doubts.lines[caveat])) + ": " + caveat
		}
		_, _ = fmt.Fprintln(t.Stderr, caveat) // a lost line must not cost the result
	}
	t.doubts.order, t.doubts.lines = nil, nil
}

// lineList writes "Line 2" or "Lines 2, 4-6".
func lineList(lines []int) string {
	var runs []string
	for i := 0; i < len(lines); i++ {
		run, first := strconv.Itoa(lines[i]), i
		for i+1 < len(lines) && lines[i+1] == lines[i]+1 {
			i++
		}
		if i > first {
			run += "-" + strconv.Itoa(lines[i])
		}
		runs = append(runs, run)
	}
	if len(lines) == 1 {
		return "Line " + runs[0]
	}
	return "Lines " + strings.Join(runs, ", ")
}

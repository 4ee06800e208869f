package interp

import (
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// A comprehension is the compiled form of one. It runs in a frame of its own.
type comprehension struct {
	*syntax.Comprehension
	scope   *scope
	clauses []clause
	item    expr
}

// A clause binds its target to each of the entries, or else tests its condition.
type clause struct {
	target    target
	entries   expr
	condition test
}

func (c *compiler) comprehension(e *syntax.Comprehension) *comprehension {
	inner := c.within(e.Locals, nil)
	k := &comprehension{Comprehension: e, scope: inner.scope, clauses: make([]clause, len(e.Clauses))}
	for i, part := range e.Clauses {
		inner.depth++
		switch {
		case part.Target == nil:
			k.clauses[i].condition = inner.test(part.Expr)
		case i == 0: // the first list is read in the outer scope, so [x for x in x] works
			k.clauses[i] = clause{target: inner.target(part.Target), entries: c.expr(part.Expr)}
		default:
			k.clauses[i] = clause{target: inner.target(part.Target), entries: inner.expr(part.Expr)}
		}
	}
	k.item = inner.expr(e.Item)
	return k
}

// run yields the items for as long as more are wanted. first is the value of the first list.
func (k *comprehension) run(outer *frame, first Value, yield func(Value) (bool, error)) error {
	f := outer.enter(k.scope, outer)
	_, err := k.loop(f, 0, first, yield)
	f.leave()
	return outer.locate(err, k.Span)
}

func (k *comprehension) loop(f *frame, i int, entries Value, yield func(Value) (bool, error)) (more bool, err error) {
	syntax.Pace(i-1, i)
	more = true
	err = f.walk(entries, k.Clauses[i].Expr.Where(), func(v Value) (_ bool, err error) {
		if err := k.clauses[i].target(f, v); err != nil {
			return false, err
		}
		next := i + 1
		for ; next < len(k.clauses) && k.clauses[next].condition != nil; next++ {
			if holds, err := k.clauses[next].condition(f); !holds {
				return true, err
			}
		}
		if next < len(k.clauses) {
			if v, err = k.clauses[next].entries(f); err == nil {
				more, err = k.loop(f, next, v, yield)
			}
		} else if v, err = k.item(f); err == nil {
			more, err = yield(v)
		}
		return more, err
	})
	return more, err
}

func (k *comprehension) walk(f *frame) Walk {
	return func(yield func(Value) (bool, error)) error {
		first, err := k.clauses[0].entries(f)
		if err != nil {
			return err
		}
		return k.run(f, first, yield)
	}
}

func (k *comprehension) value(f *frame) (v Value, err error) {
	if k.Braces {
		_, pairs := k.Item.(*syntax.Pair)
		v, err = f.inBraces(k.walk(f), pairs)
		return v, f.locate(err, k.Span)
	}
	first, err := k.clauses[0].entries(f)
	if err != nil {
		return nil, err
	}
	list := &List{}
	if s, ok := first.(Sequence); ok && len(k.clauses) == 1 {
		if err = reserveList(f, float64(s.Len())); err == nil {
			list.items, err = work.Make[Value](f, s.Len())
		}
		if err != nil {
			return nil, f.locate(err, k.Span)
		}
		list.items = list.items[:0]
	}
	return list, k.run(f, first, func(v Value) (bool, error) { return true, list.push(f, v) })
}

// inBraces returns the set of the entries, or the dictionary if they are pairs.
func (t *Thread) inBraces(entries Walk, pairs bool) (Value, error) {
	if !pairs {
		return t.NewSet(entries)
	}
	d := &Dict{}
	return d, entries(func(pair Value) (bool, error) { return true, d.Set(t, pair.(Tuple)[0], pair.(Tuple)[1]) })
}

func reserveList(f *frame, entries float64) error {
	return work.ReserveList(f, "the list", entries, entryBytes)
}

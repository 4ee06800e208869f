package interp

import (
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// The checks here warn of values that are used as another kind would be. None changes a value.

// Holds is [Truth] for a condition, which warns if that is a function.
func (t *Thread) Holds(v Value) bool {
	if function, ok := v.(Callable); ok {
		t.Advise("%s is a function, and so always true; to call it, write %[1]s(…)", function.Name())
	}
	return Truth(v)
}

// checkLogic returns the check of a link of "and" or "or", which gets its operands. The right one is nil if it was not needed.
func (c *compiler) checkLogic(link syntax.Link, left syntax.Expr) func(f *frame, a, b Value) {
	at := c.place(syntax.Span{Start: left.Where().Start, End: link.Operand.Where().End})
	comparison, compares := left.(*syntax.Chain)
	compares = compares && comparison.Level == syntax.Comparison
	peek := c.peek(link.Operand)
	return func(f *frame, a, b Value) {
		f.warnings.place = at
		if b == nil {
			b = peek(f, a)
		}
		switch {
		case b == nil:
		case isSet(a) && isSet(b):
			f.Advise("'%s' gives one of the two sets; to intersect them write A & B, and for their union A | B", link.Op)
		case !isCore(b) && (!isCore(a) || compares && comparison.Links[0].Op == "in"):
			f.Library.Notice(f.Thread, Chosen, link.Op, a, b)
		}
	}
}

// peek returns what tells the value of e without running anything: that of a name, or else a
// neighbour of the kind that e plainly has. It gives nil where that is not known.
func (c *compiler) peek(e syntax.Expr) func(f *frame, neighbour Value) Value {
	maker := ""
	switch e := e.(type) {
	case *syntax.Name:
		v := c.variable(e)
		return func(f *frame, _ Value) Value {
			if held := *v.place(f); isValue(held) {
				return held
			}
			return nil
		}
	case *syntax.Sequence:
		maker = e.Bracket
	case *syntax.Call:
		if name, ok := e.Callee.(*syntax.Name); ok {
			maker = name.Name
		}
	}
	return func(_ *frame, neighbour Value) Value {
		if isSet(neighbour) && (maker == "{" || maker == "set") || !isCore(neighbour) && (maker == "⟨" || maker == "ideal" || maker == "semigroup") {
			return neighbour
		}
		return nil
	}
}

func (t *Thread) checkComparison(op string, a, b Value, holds bool) error {
	switch op {
	case "==", "!=":
		if holds == (op == "!=") {
			t.checkUnequal(a, b)
		}
	case "in", "not in":
		if _, searched := b.(Sequence); searched && holds == (op == "not in") {
			t.checkMissed(a, b)
		}
	case "<", "<=", ">", ">=":
		if isList(a) && isList(b) && !isSet(a) && !isSet(b) {
			return t.checkListOrder(op, a, b, holds)
		}
		if isCore(a) != isCore(b) {
			t.Library.Notice(t, Ordered, a, b)
		}
	}
	return nil
}

func (t *Thread) checkUnequal(a, b Value) {
	for _, pair := range [...][2]Value{{a, b}, {b, a}} {
		_, isNumber := asNumber(pair[1])
		if function, ok := pair[0].(Callable); ok && isNumber {
			t.Advise("%s is a function, and equals no number; to call it, write %[1]s(…)", function.Name())
		}
	}
	switch {
	case t.otherBrackets && t.sameEntries(a, b, 0):
		t.Advise("a list never equals a tuple, even with the same entries; write tuple(L) or list(v)")
	case isSet(a) != isSet(b) && isList(a) && isList(b) && a.(Sequence).Len() == b.(Sequence).Len():
		if same, _ := t.isSubset(a, b); same {
			if same, _ = t.isSubset(b, a); same {
				t.Advise("a set equals only a list in its own order; write set(…) on both sides")
			}
		}
	case !sameType(a, b) && (!isCore(a) || !isCore(b)):
		t.Library.Notice(t, Unequal, a, b)
	}
}

// sameEntries is == if lists and tuples were one.
func (t *Thread) sameEntries(a, b Value, depth int) bool {
	const deepest = 4
	u, aOK := a.(Sequence)
	v, bOK := b.(Sequence)
	if !aOK || !bOK || depth == deepest {
		same, _ := t.equal(a, b, 0)
		return same
	}
	for i := 0; i < u.Len() && u.Len() == v.Len(); i++ {
		if t.tick() != nil || !t.sameEntries(u.At(i), v.At(i), depth+1) {
			return false
		}
	}
	return u.Len() == v.Len()
}

func (t *Thread) checkMissed(item, container Value) {
	entries, _ := container.(Tuple)
	if l, ok := container.(*List); ok {
		entries = l.items
	}
	_, isTuple := item.(Tuple)
	switch {
	case len(entries) == 0:
	case isTuple && isList(entries[0]):
		t.Advise("this looks for a tuple among lists, which it never equals; write [1, 2] or list(v)")
	case isList(item) && sameType(entries[0], Tuple{}):
		t.Advise("this looks for a list among tuples, which it never equals; write (1, 2) or tuple(L)")
	case isList(item) && sameType(entries[0], Number{}) && sameType(entries[len(entries)-1], Number{}):
		t.Advise("this looks for a list among numbers; for inclusion, write A ⊆ B or set(A) <= set(B)")
	case !isCore(item):
		t.Library.Notice(t, Missed, item, container)
	}
}

// checkListOrder warns where two plain lists look like sets, and inclusion would answer otherwise.
func (t *Thread) checkListOrder(op string, a, b Value, holds bool) error {
	for _, list := range [...]Sequence{a.(Sequence), b.(Sequence)} {
		if r, ok := list.(Range); ok {
			if r.Count > 1 && r.Step.Sign() < 0 {
				return nil
			}
			continue
		}
		for i := 1; i < list.Len(); i++ {
			if order, err := t.totalOrder(list.At(i-1), list.At(i)); err != nil || order >= 0 {
				return t.Err()
			}
		}
	}
	if included, err := t.compareSets(op, a, b); err == nil && included != holds {
		t.Advise("%s compares lists as words in a dictionary; for inclusion, write set(A) %[1]s set(B)", op)
	}
	return t.Err()
}

// checkListArithmetic warns where + or * joined lists that look like matrices or a vector.
func (t *Thread) checkListArithmetic(op string, a, b Value) {
	rows, columns := shape(a)
	otherRows, otherColumns := shape(b)
	_, scaled := a.(Number)
	switch vector, _ := b.(*List); {
	case op == "*" && (isSet(a) || isSet(b)):
		t.Advise("* repeats the entries of a set; braces make sets, only round brackets group, and {2*a for a in A} scales")
	case op == "*" && scaled && vector != nil && vector.Len() == 1 && !isCore(vector.items[0]):
		t.Advise("* repeats a list; square brackets make lists, and only round ones group")
	case op == "*" && max(rows, otherRows) > 1:
		t.Advise("* repeats the rows of a list; to scale a matrix, write [[2*a for a in row] for row in A]")
	case op == "*" && scaled && vector != nil && vector.Len() > 1 && !slices.ContainsFunc(vector.items, isNoScalar):
		t.Advise("* repeats a list; to scale a vector, write it as a tuple, as in 2*(1, 2), and to repeat it, write L*2")
	case op == "+" && rows > 1 && columns == rows && rows == otherRows && columns == otherColumns:
		t.Advise("+ joins the rows of two lists; to add matrices, write [[a + b for a, b in zip(r, s)] for r, s in zip(A, B)]")
	}
}

func isNoScalar(v Value) bool { return !isScalar(v) }

// shape returns the size of a matrix, and zeros for anything else.
func shape(v Value) (rows, columns int) {
	matrix, ok := v.(*List)
	if !ok {
		return 0, 0
	}
	for i, item := range matrix.items {
		row, ok := item.(*List)
		if !ok || row.IsSet() || row.Len() == 0 || i > 0 && row.Len() != columns || !isScalar(row.items[0]) {
			return 0, 0
		}
		columns = row.Len()
	}
	return matrix.Len(), columns
}

// checkReassigned warns of L = L.sort(), which loses the list.
func (c *compiler) checkReassigned(v *variable, e syntax.Expr, code expr) expr {
	call, ok := e.(*syntax.Call)
	if !ok {
		return code
	}
	if receiver, ok := call.Receiver.(*syntax.Name); !ok || receiver.Name != v.Name.Name {
		return code
	}
	at := c.place(call.Span)
	return func(f *frame) (Value, error) {
		result, err := code(f)
		if _, none := result.(None); none && isCore(v.held(f)) {
			f.warnings.place = at
			f.Advise("this call changes %s in place and gives None, which now replaces it; leave out %[1]s =", v.Name.Name)
		}
		return result, err
	}
}

package interp

import "strings"

// shortSet is the size up to which searching a set is quicker than indexing it.
const shortSet = 8

func (t *Thread) contains(container, item Value) (found bool, err error) {
	switch c := container.(type) {
	case string:
		if part, ok := item.(string); ok {
			return strings.Contains(c, part), t.Err()
		}
		return false, t.undefined("in", item, container)
	case *Dict:
		i, _, err := c.find(t, item)
		return i >= 0 && err == nil, err
	case *List:
		if c.set != nil && c.Len() > shortSet {
			index, err := t.indexOf(c)
			if err != nil {
				return false, err
			}
			return t.contains(index, item)
		}
		return t.search(c.items, item)
	case Tuple:
		return t.search(c, item)
	case Range:
		if isCore(item) {
			return c.contains(item), nil
		}
	default:
		if v, err := t.Library.Operate(t, "in", item, container); v != nil || err != nil {
			return err == nil && Truth(v), err
		}
	}
	walk := t.Walker(container)
	if walk == nil {
		return false, t.undefined("in", item, container)
	}
	err = walk(func(entry Value) (_ bool, err error) {
		found, err = t.equal(item, entry, 0)
		return !found, err
	})
	return found && err == nil, err
}

func (t *Thread) search(entries []Value, item Value) (bool, error) {
	m, isSmall := small(item)
	for _, entry := range entries {
		if n, ok := small(entry); ok && isSmall {
			if m == n {
				return true, nil
			}
		} else if same, err := t.equal(item, entry, 0); same || err != nil {
			return err == nil, err
		}
	}
	if len(entries) < ticksPerPoll {
		return false, nil
	}
	return false, t.Err()
}

func (r Range) contains(v Value) bool {
	n, ok := asNumber(v)
	i, err := qq.Div(qq.Sub(n.Element(), r.Start.Element()), r.Step.Element())
	return ok && err == nil && i.IsInt() && i.Sign() >= 0 && i.Cmp(Int(r.Count).Element()) < 0
}

package general

import (
	"slices"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `set(list=None)`,
		Help: `The entries without repeats, as a list: ascending, or if they have no such order, as they first occur. {1, 2} is the same. ` +
			`Sets have A | B, A & B and A - B, and A <= B is inclusion.`,
		Example: `set([3, 1, 3, 2])`, Shows: "[1, 2, 3]",
		Streams: true,
		Direct:  onWalk((*builtin.Call).NewSet),
		Run: func(c *builtin.Call, entries interp.Walk) (*interp.List, error) {
			if entries == nil {
				entries = c.Walker(interp.Tuple{})
			}
			return c.NewSet(entries)
		},
	}, builtin.Form{
		Call:    `add(set, value)`,
		Help:    `Puts a value into a set, in place, unless it is there.`,
		Example: "A = {1, 3}\nA.add(2)\nA", Shows: "[1, 2, 3]",
		Quick: quickOn(2, func(t *interp.Thread, set *interp.List, args []interp.Value) (interp.Value, error) {
			return interp.None{}, t.Add(set, args[1])
		}),
		Run: func(c *builtin.Call, set changeableSet, v interp.Value) error { return c.Add(set.List, v) },
	}, builtin.Form{
		Call:    `discard(set, value)`,
		Help:    `Takes a value out of a set, in place, if it is there.`,
		Example: "A = {1, 3}\nA.discard(3)\nA", Shows: "[1]",
		Run: func(c *builtin.Call, set changeableSet, v interp.Value) error {
			_, err := c.Discard(set.List, v)
			return err
		},
	}, builtin.Form{
		Call:    `union(*sets)`,
		Help:    `The set of all entries of some sets or lists, or of one list of them. A | B and A ∪ B are the same.`,
		Example: `union({1, 3}, {2, 3})`, Shows: "[1, 2, 3]",
		Run: func(c *builtin.Call, sets []entries) (*interp.List, error) {
			if len(sets) == 1 {
				if inner, err := builtin.As[[]*interp.List](c, sets[0]); err == nil {
					sets = nil
					for _, set := range inner {
						sets = append(sets, set)
					}
				}
			}
			return c.NewSet(func(yield func(interp.Value) (bool, error)) (err error) {
				for i := 0; i < len(sets) && err == nil; i++ {
					err = c.Walker(sets[i])(yield)
				}
				return err
			})
		},
	}, builtin.Form{
		Call:    `intersect(*sets)`,
		Help:    `The intersection of sets, or of one list of them. A & B and A ∩ B are the same, and also take plain lists.`,
		Example: `intersect({1, 3}, {2, 3})`, Shows: "[3]",
		When: areSets,
		Run: func(c *builtin.Call, sets []*interp.List) (interp.Value, error) {
			if len(sets) == 1 {
				return c.Fold("&", c.Walker(sets[0]))
			}
			return c.Fold("&", c.Walker(interp.Tuple(c.Args.Positional)))
		},
	})
	builtin.Accept("a set", func(c *builtin.Call, v interp.Value) (changeableSet, error) {
		if d, ok := v.(*interp.Dict); ok && d.Len() == 0 {
			return changeableSet{}, interp.Errorf(interp.TypeError, "{} is an empty dictionary; the empty set is set()")
		}
		list, err := builtin.As[*interp.List](c, v)
		return changeableSet{list}, err
	})
}

type changeableSet struct{ *interp.List }

// areSets leaves sets of polynomials alone, which stand for ideals.
func areSets(c *builtin.Call) bool {
	sets := c.Args.Positional
	if len(sets) == 1 {
		list, ok := sets[0].(*interp.List)
		if !ok {
			return false
		}
		sets = list.Items()
	}
	return len(sets) > 0 && !slices.ContainsFunc(sets, func(v interp.Value) bool {
		set, ok := v.(*interp.List)
		return !ok || !set.IsSet() || builtin.RingIn(set, 1) != nil
	})
}

package general

import (
	"errors"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `dict(pairs=None, **values)`,
		Help:    `A new dictionary, from pairs of key and value or from another dictionary. {k: v} is the same. Keys are found by ==, and keep the order in which they came.`,
		Example: `dict(zip([1, 2], [10, 20]))`, Shows: "{1: 10, 2: 20}",
		Run: func(c *builtin.Call, pairs interp.Value, named []interp.Keyword) (*interp.Dict, error) {
			d := &interp.Dict{}
			var err error
			if pairs != nil {
				err = update(c, d, pairs)
			}
			for i := 0; i < len(named) && err == nil; i++ {
				err = d.Set(c.Thread, named[i].Name, named[i].Value)
			}
			return d, err
		},
	}, builtin.Form{
		Call:    `get(dictionary, key, default=None)`,
		Help:    `The value of a key, or the default if the dictionary lacks it.`,
		Example: `{1: 10}.get(2, 0)`, Shows: "0",
		Quick: quickOn(3, func(t *interp.Thread, d *interp.Dict, args []interp.Value) (interp.Value, error) {
			return get(t, d, args[1], args[2])
		}),
		Run: func(c *builtin.Call, d *interp.Dict, key, fallback interp.Value) (interp.Value, error) {
			return get(c.Thread, d, key, fallback)
		},
	}, builtin.Form{
		Call:    `setdefault(dictionary, key, default)`,
		Help:    `The value of a key, which is first set to the default if the dictionary lacks it.`,
		Example: "d = {}\nd.setdefault(1, []).append(5)\nd", Shows: "{1: [5]}",
		Quick: quickOn(3, func(t *interp.Thread, d *interp.Dict, args []interp.Value) (interp.Value, error) {
			return setDefault(t, d, args[1], args[2])
		}),
		Run: func(c *builtin.Call, d *interp.Dict, key, fallback interp.Value) (interp.Value, error) {
			return setDefault(c.Thread, d, key, fallback)
		},
	}, builtin.Form{
		Call:    `keys(dictionary)`,
		Help:    `The keys, as a list. A loop over a dictionary takes the same.`,
		Example: `{2: 5, 1: 7}.keys()`, Shows: "[2, 1]",
		Run: listing(func(key, _ interp.Value) interp.Value { return key }),
	}, builtin.Form{
		Call:    `values(dictionary)`,
		Help:    `The values, as a list.`,
		Example: `{2: 5, 1: 7}.values()`, Shows: "[5, 7]",
		Run: listing(func(_, v interp.Value) interp.Value { return v }),
	}, builtin.Form{
		Call:    `items(dictionary)`,
		Help:    `The pairs of key and value, as a list.`,
		Example: `{2: 5, 1: 7}.items()`, Shows: "[(2, 5), (1, 7)]",
		Run: listing(pair),
	}, builtin.Form{
		Call:    `update(dictionary, pairs)`,
		Help:    `Sets the keys of another dictionary, or of some pairs, in place.`,
		Example: "d = {1: 10}\nd.update({2: 20})\nd", Shows: "{1: 10, 2: 20}",
		Run: update,
	}, builtin.Form{
		Call:    `update(set, list)`,
		Help:    `Adds the entries of a list to a set, in place, as |= does.`,
		Example: "A = {1}\nA.update([3, 2])\nA", Shows: "[1, 2, 3]",
		Run: func(c *builtin.Call, set changeableSet, entries interp.Sequence) error {
			return c.Walker(entries)(func(v interp.Value) (bool, error) { return true, c.Add(set.List, v) })
		},
	}, builtin.Form{
		Call:    `tally(list)`,
		Help:    `A dictionary of how often each entry occurs, with the keys in the order of set.`,
		Example: `tally([3, 1, 3])`, Shows: "{1: 1, 3: 2}",
		Streams: true,
		Run:     tally,
	})
	exchange.Register(func(e *exchange.Exporter, d *interp.Dict) string {
		var rows []interp.Value
		for key, v := range d.All() {
			rows = append(rows, interp.NewList([]interp.Value{key, v}))
		}
		return e.Comment("Each row is a key and its value.") + e.Define(interp.NewList(rows))
	})
}

// declareForDictionaries adds the forms that follow those for lists.
func declareForDictionaries() {
	topic.Declare(builtin.Form{
		Call:    `pop(dictionary, key, default=None)`,
		Help:    `Removes a key from a dictionary, and returns its value. Without a default, it is an error if there is none.`,
		Example: `{1: 10}.pop(1)`, Shows: "10",
		Run: func(c *builtin.Call, d *interp.Dict, key, fallback interp.Value) (interp.Value, error) {
			v, err := d.Delete(c.Thread, key)
			switch {
			case v != nil || err != nil:
				return v, err
			case fallback == nil:
				return nil, c.MissingKey(key)
			}
			return fallback, nil
		},
	}, builtin.Form{
		Call:    `copy(dictionary)`,
		Help:    `A new dictionary with the same keys and values.`,
		Example: `{1: 10}.copy()`, Shows: "{1: 10}",
		Run: func(c *builtin.Call, d *interp.Dict) (*interp.Dict, error) {
			copied := &interp.Dict{}
			return copied, copied.Update(c.Thread, d)
		},
	})
}

func pair(key, v interp.Value) interp.Value { return interp.Tuple{key, v} }

func listing(item func(key, v interp.Value) interp.Value) any {
	return func(c *builtin.Call, d *interp.Dict) (*interp.List, error) { return d.List(c.Thread, item) }
}

func get(t *interp.Thread, d *interp.Dict, key, fallback interp.Value) (interp.Value, error) {
	v, err := d.Get(t, key)
	if v == nil {
		v = fallback
	}
	return v, err
}

func setDefault(t *interp.Thread, d *interp.Dict, key, fallback interp.Value) (interp.Value, error) {
	if v, err := d.Get(t, key); v != nil || err != nil {
		return v, err
	}
	return fallback, d.Set(t, key, fallback)
}

func update(c *builtin.Call, d *interp.Dict, pairs interp.Value) error {
	if other, ok := pairs.(*interp.Dict); ok {
		return d.Update(c.Thread, other)
	}
	var list [][2]interp.Value
	listed, err := builtin.As[interp.Sequence](c, pairs)
	if err == nil {
		list, err = builtin.As[[][2]interp.Value](c, listed)
	}
	if _, wrong := errors.AsType[*builtin.Mismatch](err); wrong {
		return interp.Errorf(interp.TypeError, "%s expects a dictionary, or a list of pairs such as [(1, 10), (2, 20)]", c.Name)
	}
	for i := 0; i < len(list) && err == nil; i++ {
		err = d.Set(c.Thread, list[i][0], list[i][1])
	}
	return err
}

func tally(c *builtin.Call, entries interp.Walk) (*interp.Dict, error) {
	var places interp.Dict // of the keys in counts
	var counts []int
	err := entries(func(v interp.Value) (bool, error) {
		place, err := setDefault(c.Thread, &places, v, interp.Int(len(counts)))
		i, _ := interp.Word(place)
		if int(i) == len(counts) {
			counts = append(counts, 0)
		}
		counts[i]++
		return true, err
	})
	if err != nil {
		return nil, err
	}
	keys, err := c.NewSet(c.Walker(&places))
	ordered := &interp.Dict{}
	for i := 0; err == nil && i < keys.Len(); i++ {
		var place interp.Value
		if place, err = places.Get(c.Thread, keys.At(i)); err == nil {
			j, _ := interp.Word(place)
			err = ordered.Set(c.Thread, keys.At(i), interp.Int(counts[j]))
		}
	}
	return ordered, err
}

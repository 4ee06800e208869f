// Package plots declares the built-ins that draw plane curves and data.
package plots

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

var topic = &builtin.Topic{
	Rank: 95, Name: "plots", Title: "Curves and charts",
	Intro: "Data are a dictionary, a list of pairs, or a list of numbers, which stand at 0, 1, 2 and so on.",
}

const (
	chartOptions = `title=None, x_label=None, y_label=None, log=False`
	longestLabel = 40
	// An irrational number is placed to this many bits.
	placedBits = 200
	// Whole keys get a place for each number between them, if that makes no more bars than this.
	mostSlots = 100
)

// data are keys with their values.
type data struct {
	keys   []interp.Value
	values []*big.Rat
}

func init() {
	builtin.Accept("a dictionary, or a list of numbers or of pairs", toData)
	topic.Declare(builtin.Form{
		Call:    `plot(points, joined=False, ` + chartOptions + `)`,
		Help:    `Points with axes. joined=True draws the line through them, and log=True gives the heights a logarithmic scale.`,
		Example: "plot([(n, frobenius(<n, n + 1, n + 5>)) for n in range(2, 40)])", Shows: "[figure: A plot of 38 points.]",
		Run: func(c *builtin.Call, d data, joined bool, title, x, y string, log bool) (*figure.Figure, error) {
			xs := make([]*big.Rat, len(d.keys))
			for i, key := range d.keys {
				if xs[i] = place(c, key); xs[i] == nil {
					return nil, interp.Errorf(interp.TypeError, "plot needs real numbers as coordinates, and found %s; bar_chart takes any labels", render.Describe(key))
				}
			}
			return figure.Scatter(c, xs, d.values, joined, chart(title, x, y, log))
		},
	}, builtin.Form{
		Call:    `bar_chart(data, ` + chartOptions + `)`,
		Help:    `A bar for each key, in their order. Whole numbers that ascend keep their distances.`,
		Example: "bar_chart(tally([type(S) for S in semigroups_of_genus(8)]))", Shows: "[figure: A chart of 8 bars.]",
		Run: func(c *builtin.Call, d data, title, x, y string, log bool) (*figure.Figure, error) {
			keys := d.numbers()
			numbered := keys != nil && keys[len(keys)-1]-keys[0] < max(mostSlots, int64(len(keys)))
			if numbered {
				d = d.spaced(keys)
			}
			labels := make([]figure.Text, len(d.keys))
			for i, key := range d.keys {
				text, isString := key.(string)
				if !isString {
					var err error
					if text, err = render.Brief(c, key, longestLabel); err != nil {
						return nil, err
					}
				}
				labels[i] = figure.Plain(text)
				if n, ok := key.(interp.Number); ok {
					labels[i] = figure.Number(n)
				}
			}
			return figure.Bars(labels, d.values, numbered, chart(title, x, y, log))
		},
	})
	builtin.Hints(map[string]string{
		"histogram": "write bar_chart(tally(L))", "hist": "write bar_chart(tally(L))", "bar": "write bar_chart(d)",
		"scatter": "write plot(points)", "list_plot": "write plot(points)", "implicit_plot": "write plot(f)", "plot_implicit": "write plot(f)",
	})
}

func chart(title, x, y string, log bool) figure.Chart {
	return figure.Chart{Title: figure.Plain(title), XName: figure.Plain(x), YName: figure.Plain(y), Log: log}
}

// place returns a real number, or a fraction very near it; and nil for anything else.
func place(c *builtin.Call, v interp.Value) *big.Rat {
	switch v := v.(type) {
	case interp.Number:
		return v.Rat()
	case *algebraic.Number:
		if low, _, err := v.Bounds(c, placedBits); err == nil {
			return low
		}
	}
	return nil
}

func toData(c *builtin.Call, v interp.Value) (d data, _ error) {
	if dictionary, ok := v.(*interp.Dict); ok {
		var pairs interp.Tuple
		for key, value := range dictionary.All() {
			pairs = append(pairs, interp.Tuple{key, value})
		}
		v = pairs
	}
	entries, err := builtin.As[[]interp.Value](c, v)
	for i, entry := range entries {
		key := interp.Value(interp.Int(i))
		if pair, ok := entry.(interp.Sequence); ok && pair.Len() == 2 {
			key, entry = pair.At(0), pair.At(1)
		}
		value := place(c, entry)
		if value == nil {
			return d, interp.Errorf(interp.TypeError, "data are real numbers, or pairs that end in one, and entry %d has %s", i, render.Describe(entry))
		}
		d.keys, d.values = append(d.keys, key), append(d.values, value)
	}
	return d, err
}

// numbers returns the keys if they are small whole numbers in ascending order.
func (d data) numbers() (keys []int64) {
	for i, key := range d.keys {
		n, ok := key.(interp.Number)
		if !ok || !n.IsInt() || n.BitLen() > 32 {
			return nil
		}
		k, _ := n.Int64()
		if keys = append(keys, k); i > 0 && k <= keys[i-1] {
			return nil
		}
	}
	return keys
}

// spaced puts an empty place, with no value, at each number between the keys.
func (d data) spaced(keys []int64) (all data) {
	for k := keys[0]; k <= keys[len(keys)-1]; k++ {
		all.keys, all.values = append(all.keys, interp.Int(k)), append(all.values, nil)
	}
	for i, k := range keys {
		all.values[k-keys[0]] = d.values[i]
	}
	return all
}

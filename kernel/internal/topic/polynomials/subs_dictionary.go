package polynomials

import (
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `subs(f, dictionary)`,
		Help:    `Replaces the variables that are the keys of a dictionary, all at once.`,
		Example: InXY + "subs(x^2 + y, {v: v + 1 for v in variables()})", Shows: "x^2 + 2*x + y + 2",
		When: func(c *builtin.Call) bool {
			if len(c.Args.Positional) != 2 {
				return false
			}
			_, ok := c.Args.Positional[1].(*interp.Dict)
			return ok
		},
		Run: func(c *builtin.Call, f interp.Value, d *interp.Dict) (interp.Value, error) {
			var values []interp.Keyword
			for key, v := range d.All() {
				name, err := c.Str(key)
				if err != nil {
					return nil, err
				}
				values = append(values, interp.Keyword{Name: name, Value: v})
			}
			return substitute(c, f, values)
		},
	})
}

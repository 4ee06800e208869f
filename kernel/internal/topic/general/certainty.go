package general

import (
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `is_proved(value)`,
		Help: `Whether a value rests on nothing that was only checked modulo primes, or is only probably prime. ` +
			`Every built-in takes proof=True, which leaves nothing to chance.`,
		Example: "ring QQ[x, y]\nis_proved(groebner(<x^2 - y, x y - 1>))", Shows: "True",
		Lazy: true,
		Run: func(c *builtin.Call, value *interp.Thunk) (bool, error) {
			caveats, err := c.Apart(func() error { _, err := value.Eval(); return err })
			return len(caveats) == 0, err
		},
	}, builtin.Form{
		Call:    `mark_unproved()`,
		Help:    `Marks what the present statement computes as not proved, or in a file, what load returns. save writes it before such a value.`,
		Example: "is_proved(mark_unproved())", Shows: "False",
		Run: func(c *builtin.Call) { work.Caveat(c, work.Unproved) },
	})
}

package general

import (
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	topic.Declare(builtin.Form{
		Call:    `help(name=None)`,
		Help:    `Shows the help of a function or a topic, as does name?. With no argument it shows a map of the topics.`,
		Example: `help(len)`, Shows: "len(list)",
		Run: func(c *builtin.Call, subject interp.Value) (interp.Value, error) {
			if subject == nil {
				return builtin.TopicMap(), nil
			}
			return c.HelpOn(subject)
		},
	})
}

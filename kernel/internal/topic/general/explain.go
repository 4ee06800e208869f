package general

import "github.com/gbkernel/gbkernel/kernel/internal/builtin"

func init() {
	topic.Declare(builtin.Form{
		Call: `explain(call)`,
		Help: `Runs the textbook algorithm of a call, displays its steps with the reason for each, and returns the call's value. ` +
			`A long table is folded, and stops at 500 rows. The functions marked † can be explained.`,
		Example: "ring QQ[x, y] order lex\nexplain(divide(x*y, [x + 1]));", Shows: "Division of x*y by f1 = x + 1",
		Lazy: true,
		Run:  builtin.Explain,
	}, builtin.Form{
		Call:    `count_steps(call)`,
		Help:    `The number of rows that explain would display for a call if it never stopped. Unlike a time, it is the same on every machine.`,
		Example: "ring QQ[x, y] order lex\ncount_steps(divide(x*y, [x + 1]))", Shows: "2",
		Lazy: true,
		Run:  builtin.CountSteps,
	})
}

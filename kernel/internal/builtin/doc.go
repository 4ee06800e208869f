// Package builtin binds the algebra to the cell language, one file for each topic.
//
// A built-in is declared once, by a [builtin] passed to its [topic]'s declare in
// an init function. Argument checks, help, completion, the pages under
// docs/reference and a test of the example all come from that declaration:
//
//	polynomials.declare(builtin{
//		call:    `normal_form(f, I)`,
//		help:    `The remainder of f on division by a Gröbner basis of I.`,
//		example: "ring QQ[x, y]\nnormal_form(x^2, <x - y>)", shows: "y^2",
//		run: func(c *call, f *poly.Poly, i *groebner.Ideal) (*poly.Poly, error) { return i.NormalForm(c, f) },
//	})
//
// # Parameters
//
// The call names the parameters, and the types of run's parameters say what each
// accepts. A *call or context.Context may stand anywhere among those, so a method
// expression such as (*groebner.Ideal).Initial serves as run. In the call,
//
//	m=None              is optional, and the zero value if left out or None; use a pointer to tell
//	i=0, sep=" "        have a default: an integer, a string, True or False
//	method="a" | "b"    is one of the strings, and "" if left out
//	*values             takes the other arguments as a slice; a sole list is spread unless it is one value
//	**values            takes the other named arguments as a []interp.Keyword
//
// A parameter may have any type that render can show, any type given to [accept]
// (see convert.go), interp.Value for anything, or a slice, array or pointer of those.
//
// # Results
//
// Go integers and *big.Int become numbers; slices become lists; a lattice.Vector,
// an array, or several results become a tuple; a nil pointer or nil Vector, or no
// result, becomes None. A last result of type error is the failure of the call.
//
// # Several forms of one name
//
// A name may be declared many times. The first form whose parameters accept the
// arguments runs: those with a when condition first, then by the rank of their
// topics. [topic.operator] declares forms of an operator in the same way.
//
// # Steps
//
// A declaration with an explain function can stand inside explain(…). That
// function has run's parameters and result, and fills tables from [call.steps].
//
// After a change, "go test ./kernel/internal/builtin -update" rewrites docs/reference.
package builtin

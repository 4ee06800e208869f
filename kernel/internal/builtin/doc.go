// Package builtin is the machinery that binds the algebra to the cell language. The built-ins
// themselves are declared by the packages under kernel/internal/topic.
//
// A built-in is declared once, by a [Form] passed to [Topic.Declare] in an init
// function. Argument checks, help, completion, the pages under docs/reference and
// tests of the example all come from that declaration:
//
//	topic.Declare(builtin.Form{
//		Call:    `normal_form(f, I)`,
//		Help:    `The remainder of f on division by a Gröbner basis of I.`,
//		Example: "ring QQ[x, y]\nnormal_form(x^2, <x - y>)", Shows: "y^2",
//		Run: func(c *builtin.Call, f *poly.Poly, i *groebner.Ideal) (*poly.Poly, error) { return i.NormalForm(c, f) },
//	})
//
// # Parameters
//
// Call names the parameters, and the types of Run's parameters say what each
// accepts. A [*Call] or context.Context may stand anywhere among those, so a method
// expression such as (*groebner.Ideal).Initial serves as Run. In the call,
//
//	m=None              is optional, and the zero value if left out or None; use a pointer to tell
//	i=0, sep=" "        have a default: an integer, a string, True or False
//	method="a" | "b"    is one of the strings, and "" if left out
//	*values             takes the other arguments as a slice; a sole list is spread unless it is one value
//	**values            takes the other named arguments as a []interp.Keyword
//
// Every built-in also takes proof=, which sets the level of proof of its context.
//
// A parameter may have any type that render can show, any type given to [Accept],
// interp.Value for anything, or a slice, array or pointer of those.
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
// arguments runs: those with a When condition first, then by the rank of their
// topics. [Topic.Operator] declares forms of an operator in the same way.
//
// # Steps
//
// A declaration with an Explain function can stand inside explain(…). That
// function has Run's parameters and result, and fills tables from [Call.Steps].
//
// # A new topic
//
// It takes new files alone: a package topic/NAME with a [Topic], and topic/NAME.go to import it.
// A name that another topic has may be declared again, for other kinds of arguments. The rest is registered too:
//
//	[Topic.Constant]            a name for a value
//	[Accept], [AcceptAlso]      what a parameter of a new type takes; a new value where an old type is taken
//	[Topic.Synonyms], [Hints]   what to write for a name of another system
//	[ListedBy]                  the call that lists what a new value holds
//	[Walk], [Key]               the entries of a new value, for a loop; its key, for dictionaries and sets
//	[Watch]                     a warning that a call may not mean what was intended
//	[State]                     what a session keeps from call to call
//
// A new kind of value gives its text, LaTeX and saved form to [render.Register], and its export and
// figure to exchange.Register and exchange.RegisterFigure. A built-in reaches files only through
// [Call.Files]. Package builtintest runs programs for a topic's own tests, and its test is a whole small topic.
//
// After a change, "go test ./kernel/internal/builtin -update" rewrites docs/reference.
package builtin

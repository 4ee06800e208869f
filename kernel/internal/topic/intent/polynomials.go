package intent

import (
	"slices"
	"weak"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func init() {
	builtin.WatchEvent(interp.Multiplied, checkProduct)
	builtin.Watch(checkCoset, "+")
	builtin.WatchEvent(interp.Ordered, checkSign)

	builtin.Watch(markBasis, "groebner", "standard_basis")
	builtin.WatchEvent(interp.Missed, checkSearch)

	builtin.WatchEvent(interp.AddedTuples, noteSum)
	builtin.WatchTuples[*groebner.Ideal](checkSum)
	builtin.WatchTuples[*series.Ideal](checkSum)
	builtin.Watch(func(c *builtin.Call, _ interp.Value) {
		if len(c.Args.Positional) == 1 {
			tuple, _ := c.Args.Positional[0].(interp.Tuple)
			checkSum(c, tuple)
		}
	}, "ideal")

	builtin.Watch(noteRing, "ring")
	builtin.Watch(noteConversion, "convert")
	builtin.Watch(checkOrder, "groebner", "is_groebner", "leading_term", "leading_monomial", "leading_coefficient", "multidegree", "terms",
		"divide", "s_polynomial", "normal_form", "initial_ideal", "standard_monomials", "standard_basis", "is_standard_basis")
}

// checkProduct warns of f(g), unless f is a constant, or a variable that is written as itself or by its index.
func checkProduct(c *builtin.Call) {
	callee, factor, text := c.Args.Positional[0], c.Args.Positional[1], c.Args.Positional[2].(string)
	if _, ideal := callee.(polynomials.Generated); ideal || builtin.RingIn(callee, 0) == nil {
		return
	}
	r := builtin.RingIn(callee, 0)
	if f, ok := callee.(*poly.Poly); ok {
		_, number := factor.(interp.Number)
		if f.IsConstant() || f.Variable() >= 0 && !number && (r.Index(text) >= 0 || text[len(text)-1] == ']') {
			return
		}
	}
	c.Advise("%s(…) is read as a product; to evaluate it, write subs(%[1]s, %s=…), and to multiply, write %[1]s*(…)", text, r.Name(0))
}

func checkCoset(c *builtin.Call, _ interp.Value) {
	_, leftIsIdeal := c.Args.Positional[0].(polynomials.Generated)
	_, leftIsList := c.Args.Positional[0].(interp.Sequence)
	if _, ok := c.Args.Positional[1].(polynomials.Generated); ok && !leftIsIdeal && !leftIsList {
		c.Advise("f + I is the sum of the ideals <f> and I, and no coset; a coset has the normal form f %% I, and the sum is written I + f")
	}
}

// checkSign warns of f > 0, which reads as a question about the values of f.
func checkSign(c *builtin.Call) {
	for _, v := range c.Args.Positional {
		if f, ok := v.(*poly.Poly); ok && !f.IsConstant() {
			c.Advise("this compares by the monomial order, in which a polynomial exceeds every number; for its value, write subs(f, %s=…)", f.Ring().Name(0))
			return
		}
	}
}

func markBasis(c *builtin.Call, result interp.Value) {
	if list, ok := result.(*interp.List); ok {
		list.Origin = c.Name
	}
}

func checkSearch(c *builtin.Call) {
	f, ok := c.Args.Positional[0].(*poly.Poly)
	if !ok {
		return
	}
	switch searched := c.Args.Positional[1].(type) {
	case *interp.List:
		if searched.Origin != "" {
			c.Advise("f in G searches the list G; for membership in its ideal, write f in ideal(G)")
		}
	case interp.Tuple:
		if _, ok := searched[0].(*poly.Poly); ok && f.Variable() < 0 && !f.IsConstant() {
			c.Advise("this searches a tuple; an ideal has angle brackets, as in f in <x, y>")
		}
	}
}

// remembered is how many sums of tuples, and how many rings, a session keeps an eye on.
const remembered = 32

func remember[T any](latest []T, v T) []T {
	return append(latest[max(0, len(latest)-remembered+1):], v)
}

// sums are the last tuples of polynomials that came from +, each known by its first entry's place.
type sums []weak.Pointer[interp.Value]

func noteSum(c *builtin.Call) {
	latest := builtin.State[sums](c)
	*latest = remember(*latest, weak.Make(&c.Args.Positional[0].(interp.Tuple)[0]))
}

func checkSum(c *builtin.Call, tuple interp.Tuple) {
	if len(tuple) > 0 && slices.ContainsFunc(*builtin.State[sums](c), func(sum weak.Pointer[interp.Value]) bool { return sum.Value() == &tuple[0] }) {
		c.Advise("these tuples were added as vectors, entry by entry; ideals have angle brackets, as in <x, y> + <x^2, y^2>")
	}
}

// rings are the last that were current, but for those that a program has since asked for by name.
type rings struct {
	current *poly.Ring
	former  []*poly.Ring
}

func noteRing(c *builtin.Call, r interp.Value) {
	known := builtin.State[rings](c)
	if known.current != nil {
		known.former = remember(known.former, known.current)
	}
	known.current = r.(*poly.Ring)
}

func noteConversion(c *builtin.Call, result interp.Value) {
	if r := builtin.RingIn(result, 2); r != nil {
		known := builtin.State[rings](c)
		known.former = slices.DeleteFunc(known.former, r.Equal)
	}
}

// checkOrder warns when a value keeps the order of a ring that was since declared again with another.
func checkOrder(c *builtin.Call, result interp.Value) {
	known := builtin.State[rings](c)
	if len(known.former) == 0 {
		return
	}
	if c.Name == "groebner" && (len(c.Args.Positional) > 1 || slices.ContainsFunc(c.Args.Keywords, func(k interp.Keyword) bool { return k.Name == "order" })) {
		noteConversion(c, result)
		return
	}
	r, current := c.Ring(), known.current
	if !slices.Contains(known.former, r) || r.Equal(current) {
		return
	}
	if reordered, err := r.WithOrder(current.Order()); err == nil && reordered.Equal(current) {
		c.Advise("this value keeps the order %s of the ring that it was made in; for %s, write convert(I, %s) or groebner(I, order=%[2]s), or enter it again",
			r.Order(), current.Order(), current.Name(0))
	}
}

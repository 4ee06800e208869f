package intent

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

func init() {
	builtin.Watch(noteRedundant, "⟨⟩", "semigroup")
	builtin.Watch(checkRedundant, "denumerant", "factorizations", "factorization", "lengths")
	builtin.WatchEvent(interp.Chosen, checkChoice)
	builtin.WatchEvent(interp.Unequal, checkUnequal)
}

// given holds the generators that a semigroup was written with, if some were redundant.
var given work.Attached[semigroup.Numerical, struct{}, []interp.Value]

func noteRedundant(c *builtin.Call, result interp.Value) {
	s, ok := result.(*semigroup.Numerical)
	if !ok || len(c.Args.Positional) == 0 {
		return
	}
	generators, ok := c.Args.Positional[0].(interp.Sequence)
	if !ok {
		generators = interp.Tuple(c.Args.Positional)
	}
	// A long list is one of elements, and not of coins.
	const mostCoins = 30
	if n := generators.Len(); n > s.EmbeddingDimension() && n <= mostCoins {
		given.To(s, struct{}{}).Set(slices.Collect(interp.Entries(generators)))
	}
}

func checkRedundant(c *builtin.Call, _ interp.Value) {
	if len(c.Args.Positional) == 0 {
		return
	}
	s, ok := c.Args.Positional[0].(*semigroup.Numerical)
	if !ok {
		return
	}
	generators, ok := given.To(s, struct{}{}).Peek(c)
	if !ok {
		return
	}
	var dropped []interp.Value
	minimal := s.Generators()
	for _, v := range generators {
		n, _ := v.(interp.Number)
		if i := slices.IndexFunc(minimal, func(m *big.Int) bool { return m.Cmp(n.Num()) == 0 }); i >= 0 {
			minimal = slices.Delete(minimal, i, i+1)
		} else if !n.IsZero() {
			dropped = append(dropped, v)
		}
	}
	if len(dropped) > 0 {
		c.Advise("%s uses the minimal generators, and %s dropped as redundant; to count with all of them, write count_solutions([%s], [n])",
			c.Name, listing(c, dropped), brief(c, interp.NewList(generators)))
	}
}

func listing(c *builtin.Call, values []interp.Value) string {
	text := brief(c, interp.NewList(values))
	if len(values) == 1 {
		return text[1:len(text)-1] + " was"
	}
	return text + " were"
}

func brief(c *builtin.Call, v interp.Value) string {
	const letters = 200
	text, err := render.Brief(c, v, letters)
	if err != nil {
		return "[…]"
	}
	return text
}

// checkChoice warns of S and T, and of n in S or T.
func checkChoice(c *builtin.Call) {
	word, a, b := c.Args.Positional[0], c.Args.Positional[1], c.Args.Positional[2]
	_, isIdeal := b.(polynomials.Generated)
	if _, isSemigroup := b.(*semigroup.Numerical); !isIdeal && !isSemigroup && render.Describe(b) != "an affine semigroup" {
		return
	}
	if _, afterTest := a.(bool); afterTest {
		c.Advise("%s after '%s' is a condition of its own, and always true; write v in A %[2]s v in B", render.Describe(b), word)
	} else if builtin.IsStructure(a) {
		c.Advise("'%s' gives one of its two sides; to intersect them write A & B or intersect(A, B), and for their sum A + B", word)
	}
}

// checkUnequal warns of a semigroup that is compared with a list, which might be its generators or its elements.
func checkUnequal(c *builtin.Call) {
	for i, v := range c.Args.Positional {
		_, isSemigroup := v.(*semigroup.Numerical)
		if _, isList := c.Args.Positional[1-i].(interp.Sequence); isSemigroup && isList {
			c.Advise("a semigroup never equals a list or a tuple; write S == <3, 5>, or S == semigroup(L)")
		}
	}
}

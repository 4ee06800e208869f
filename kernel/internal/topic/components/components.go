// Package components declares the built-ins that decompose ideals, make new varieties and compute in R/I.
package components

import (
	"github.com/gbkernel/gbkernel/algebra/decomposition"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 36, Name: "decomposition", Title: "Radicals, components and quotient rings",
	Intro: "Ideals are decomposed over their own field, in any dimension and characteristic. " +
		"Lists of components have the largest dimension first, and are empty for the unit ideal.",
}

const inXY = polynomials.InXY

func init() {
	topic.Declare(builtin.Form{
		Call:    `radical(I)`,
		Help:    `The ideal of the polynomials that have a power in I: those that vanish on its variety. The test f in radical(I) does not wait for its generators.`,
		Example: inXY + "radical(<x^2, x y^3 - x y^2 + y^2>), x + y in radical(<x^2, y^2>)", Shows: "(ideal(y, x), True)",
		Run: radicalOf,
	}, builtin.Form{
		Call:    `minimal_primes(I)`,
		Help:    `The minimal ones among the prime ideals that contain I. They are the ideals of the irreducible components of its variety.`,
		Example: "ring QQ[x, y, z]\nminimal_primes(<x z, y z>)", Shows: "[ideal(z), ideal(y, x)]",
		Run: decomposition.MinimalPrimes,
	}, builtin.Form{
		Call:    `primary_decomposition(I)`,
		Help:    `Primary ideals whose intersection is I, none of which can be left out, in the order of associated_primes(I). Those of embedded primes are one choice among many.`,
		Example: inXY + "primary_decomposition(<x^2, x y>)", Shows: "[ideal(x), ideal(y, x^2)]",
		Run: eachComponent(func(c decomposition.Component) *groebner.Ideal { return c.Primary }),
	}, builtin.Form{
		Call:    `associated_primes(I)`,
		Help:    `The radicals of the primary components of I: the minimal primes, and the embedded ones.`,
		Example: inXY + "associated_primes(<x^2, x y>)", Shows: "[ideal(x), ideal(y, x)]",
		Run: eachComponent(func(c decomposition.Component) *groebner.Ideal { return c.Prime }),
	}, builtin.Form{
		Call:    `is_radical(I)`,
		Help:    `Whether I holds every polynomial of which it holds a power.`,
		Example: inXY + "is_radical(<x y>), is_radical(<y - x^2, y>)", Shows: "(True, False)",
		Run: decomposition.IsRadical,
	}, builtin.Form{
		Call:    `is_prime(I)`,
		Help:    `Whether I is a proper ideal that holds a factor of each product in it. Over a larger field it may split.`,
		Example: inXY + "is_prime(<x^2 + y^2>), is_prime(<x^2 - 2, y^2 - 2>)", Shows: "(True, False)",
		Run: decomposition.IsPrime,
	}, builtin.Form{
		Call:    `is_primary(I)`,
		Help:    `Whether I is a proper ideal, modulo which every zero divisor has a power that is zero.`,
		Example: inXY + "is_primary(<x^2, y>), is_primary(<x^2, x y>)", Shows: "(True, False)",
		Run: decomposition.IsPrimary,
	}, builtin.Form{
		Call:    `is_maximal(I)`,
		Help:    `Whether R/I is a field.`,
		Example: inXY + "is_maximal(<x^2 - 2, y^2 - 3>), is_maximal(<x>)", Shows: "(True, False)",
		Run: decomposition.IsMaximal,
	})
	topic.Synonyms([]builtin.Synonym{
		{Ours: "radical(I)", Singular: "radical", Macaulay2: "radical", Sage: "radical"},
		{Ours: "minimal_primes(I)", Singular: "minAssGTZ minAssChar", Macaulay2: "minimalPrimes decompose", Sage: "minimal_associated_primes"},
		{Ours: "primary_decomposition(I)", Singular: "primdecGTZ primdecSY", Macaulay2: "primaryDecomposition", Sage: "primary_decomposition"},
		{Ours: "associated_primes(I)", Macaulay2: "associatedPrimes ass", Sage: "associated_primes"},
		{Ours: "is_primary(I)", Macaulay2: "isPrimary", Sage: "is_primary"},
		{Ours: "singular_locus(I)", Singular: "slocus", Macaulay2: "singularLocus"},
		{Ours: "implicitize(F)", Singular: "preimage"},
	})
}

func eachComponent(part func(decomposition.Component) *groebner.Ideal) any {
	return func(c *builtin.Call, i *groebner.Ideal) (parts []*groebner.Ideal, err error) {
		components, err := decomposition.Primary(c, i)
		for _, component := range components {
			parts = append(parts, part(component))
		}
		return parts, err
	}
}

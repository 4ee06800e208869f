package render

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[*polyhedra.Cone]{Noun: "a cone", Pastes: true, Write: writeCone})
	Register(Form[*polyhedra.Polyhedron]{Noun: "a polytope", Pastes: true, Write: writePolyhedron})
	Register(Form[polyhedra.Series]{
		Noun:  "a Hilbert series",
		Write: func(p *Printer, s polyhedra.Series) { p.overBinomials(s.Numerator(), s.Denominator()) },
		Source: func(p *Printer, s polyhedra.Series) {
			p.Write("hilbert_series([")
			List(p, s.Numerator())
			p.Write("], denominator=[")
			degrees := s.Denominator()
			p.Each(len(degrees), func(i int) { p.Write(strconv.Itoa(degrees[i])) })
			p.Write("])")
		},
	})
	Register(Form[polyhedra.QuasiPolynomial]{
		Noun: "a quasi-polynomial", Write: writeQuasiPolynomial,
		Size: func(q polyhedra.QuasiPolynomial) string { return interp.Count(q.Period(), "constituent") },
		Source: func(p *Printer, q polyhedra.QuasiPolynomial) {
			p.Write("quasi_polynomial([")
			constituents := q.Constituents()
			p.Each(len(constituents), func(r int) { p.Value(Fractions(constituents[r])) })
			p.Write("])")
		},
	})
}

// Fractions returns a point as a tuple.
func Fractions(numbers []*big.Rat) interp.Tuple {
	tuple := make(interp.Tuple, len(numbers))
	for i, x := range numbers {
		tuple[i] = interp.Rat(x)
	}
	return tuple
}

// addend writes some vectors as a further argument, or as a further part of a formula, unless there are none.
func (p *Printer) addend(keyword, latex string, vectors []lattice.Vector) {
	if len(vectors) > 0 {
		p.Break()
		p.Either(", "+keyword+"=[", latex+`\{`)
		List(p, vectors)
		p.Either("]", `\}`)
	}
}

const plusSpan = ` + \operatorname{span}`

func writeCone(p *Printer, c *polyhedra.Cone) {
	rays, err := c.Rays(p.Context())
	p.Fail(err)
	lineality, err := c.Lineality(p.Context())
	p.Fail(err)
	if len(rays)+len(lineality) == 0 {
		rays = []lattice.Vector{lattice.Zero(c.AmbientDimension())} // to keep the dimension
	}
	p.Either("cone([", `\operatorname{cone}\{`)
	List(p, rays)
	p.Either("]", `\}`)
	p.addend("lineality", plusSpan, lineality)
	p.addend("lattice", `\text{, in the lattice }\mathbb{Z}`, c.Lattice())
	if grading := c.Grading(); grading != nil {
		p.Break()
		p.Either(", grading=", `\text{, graded by }`)
		p.Value(grading)
	}
	p.Either(")", "")
}

func writePolyhedron(p *Printer, q *polyhedra.Polyhedron) {
	vertices, err := q.Vertices(p.Context())
	p.Fail(err)
	recession, err := q.RecessionCone(p.Context())
	if p.Fail(err); p.Done() {
		return
	}
	if len(vertices) == 0 {
		p.Either("polytope([], dimension="+strconv.Itoa(q.AmbientDimension())+")", `\emptyset`)
		return
	}
	rays, err := recession.Rays(p.Context())
	p.Fail(err)
	lineality, err := recession.Lineality(p.Context())
	p.Fail(err)
	p.Either("polytope([", `\operatorname{conv}\{`)
	p.Each(len(vertices), func(i int) { p.Value(Fractions(vertices[i])) })
	p.Either("]", `\}`)
	p.addend("rays", ` + \operatorname{cone}`, rays)
	p.addend("lineality", plusSpan, lineality)
	p.addend("lattice", `\text{, at height 1 in the lattice }\mathbb{Z}`, q.Cone().Lattice())
	p.Either(")", "")
}

// overBinomials writes a polynomial in t over the product of 1 - t^d, for ascending d.
func (p *Printer) overBinomials(numerator []*big.Int, degrees []int) {
	terms := 0
	for _, c := range numerator {
		terms += min(c.BitLen(), 1)
	}
	// A long numerator must stay outside a fraction, where it can be broken.
	fraction := p.latex && len(degrees) > 0 && terms <= 8
	bracket := len(degrees) > 0 && terms > 1 && !fraction
	start := len(p.text)
	if fraction {
		p.Write(`\frac{`)
	} else if bracket {
		p.Write("(")
	}
	p.inPowersOfT(numerator)
	if fraction {
		p.Write("}{")
		p.text = append(p.text[:start], withoutBreaks(string(p.text[start:]))...)
	} else if bracket {
		p.Write(")/")
	} else if len(degrees) > 0 {
		p.Write("/")
	}
	p.binomials(degrees, !fraction)
	if fraction {
		p.Write("}")
	}
}

// binomials writes the product of 1 - t^d. After a slash, several factors take brackets.
func (p *Printer) binomials(degrees []int, afterSlash bool) {
	distinct := slices.Compact(slices.Clone(degrees))
	if afterSlash && len(distinct) > 1 {
		p.Write("(")
		defer p.Write(")")
	}
	for i, d := range distinct {
		if i > 0 {
			p.Either("*", "")
		}
		from, _ := slices.BinarySearch(degrees, d)
		to, _ := slices.BinarySearch(degrees, d+1)
		p.Write("(1 - ")
		p.Power("t", d)
		p.Power(")", to-from)
	}
}

func writeQuasiPolynomial(p *Printer, q polyhedra.QuasiPolynomial) {
	p.Either("quasi_polynomial([", `\begin{cases}`)
	for r, f := range q.Constituents() {
		if p.Done() {
			break
		}
		if r > 0 {
			p.Either(", ", `\\[2pt]`)
		}
		start := len(p.text)
		if len(f) == 0 {
			p.Write("0")
		}
		for degree, c := range slices.Backward(f) {
			if c.Sign() == 0 {
				continue
			}
			coefficient, _ := field.QQ().Rat(c)
			if p.Coefficient(coefficient, degree == len(f)-1, degree == 0); degree > 0 {
				p.Power("t", degree)
			}
		}
		p.text = append(p.text[:start], withoutBreaks(string(p.text[start:]))...)
		p.Either("", ` & t \equiv `+strconv.Itoa(r)+` \pmod{`+strconv.Itoa(q.Period())+"}")
	}
	p.Either("])", `\end{cases}`)
}

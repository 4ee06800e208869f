package render

import (
	"math/big"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

// A LinearSystem is a Diophantine problem with a cost, which may be nil.
type LinearSystem struct {
	diophantine.Problem
	Cost []*big.Rat
}

// Relations are the signs of the relations, in a cell.
var Relations = [...]string{polyhedra.Equal: "=", polyhedra.AtLeast: ">=", polyhedra.AtMost: "<="}

func init() {
	Register(Form[*LinearSystem]{Noun: "a linear system", Pastes: true, Write: func(p *Printer, s *LinearSystem) {
		if p.IsLaTeX() {
			s.typeset(p)
		} else {
			s.write(p)
		}
	}})
}

func (s *LinearSystem) write(p *Printer) {
	list := func(before string, count int, entry func(i int)) {
		p.Write(before + "[")
		p.Each(count, entry)
		p.Write("]")
	}
	list("linear_system(", len(s.A), func(i int) { list("", len(s.A[i]), func(j int) { p.Integer(s.A[i][j]) }) })
	if s.B != nil {
		list(", ", len(s.B), func(i int) { p.Integer(s.B[i]) })
	}
	if s.Mod != nil {
		list(", mod=", len(s.Mod), func(i int) { p.Integer(s.Mod[i]) })
	}
	if s.Relations != nil {
		list(", relations=", len(s.Relations), func(i int) { p.Write(strconv.Quote(Relations[s.Relations[i]])) })
	}
	if s.Bounds != nil {
		list(", bounds=", len(s.Bounds), func(j int) { writeRange(p, s.Bounds[j]) })
	}
	if s.Cost != nil {
		p.Write(", cost=")
		p.Value(Fractions(s.Cost))
	}
	p.Write(")")
}

func writeRange(p *Printer, r diophantine.Range) {
	if r.Signed && r.Low == nil && r.High == nil {
		p.Either(`"signed"`, `\pm\mathbb{N}`)
		return
	}
	end := func(x *big.Int, infinite string) {
		if x == nil {
			p.Either("None", infinite)
		} else {
			p.Integer(x)
		}
	}
	p.Either("(", map[bool]string{true: "(", false: "["}[r.Low == nil])
	end(r.Low, `-\infty`)
	p.Write(", ")
	end(r.High, `\infty`)
	p.Either(")", map[bool]string{true: ")", false: "]"}[r.High == nil])
}

// typeset writes the augmented matrix, with the relations in a column of their own.
func (s *LinearSystem) typeset(p *Printer) {
	n := s.A.Width()
	p.Write(`\left(\begin{array}{` + string(slices.Repeat([]byte{'r'}, n)) + `|crl}`)
	for i := 0; i < len(s.A) && !p.Done(); i++ {
		if i > 0 {
			p.Write(`\\`)
		}
		for _, x := range s.A[i] {
			p.Integer(x)
			p.Write(" & ")
		}
		modular, sign, side := s.Mod != nil && s.Mod[i].Sign() != 0, "=", new(big.Int)
		if modular {
			sign = `\equiv`
		} else if s.Relations != nil {
			sign = [...]string{polyhedra.Equal: "=", polyhedra.AtLeast: `\geq`, polyhedra.AtMost: `\leq`}[s.Relations[i]]
		}
		if s.B != nil {
			side = s.B[i]
		}
		p.Write(sign + " & " + side.String() + " & ")
		if modular {
			p.Write(`\pmod{` + s.Mod[i].String() + "}")
		}
	}
	p.Write(`\end{array}\right)`)
	for j := 0; j < len(s.Bounds) && !p.Done(); j++ {
		p.Break()
		if j == 0 {
			p.Write(`,\quad x \in `)
		} else {
			p.Write(` \times `)
		}
		writeRange(p, s.Bounds[j])
	}
	if s.Cost != nil {
		p.Break()
		p.Write(`\text{, with the cost }`)
		p.Value(Fractions(s.Cost))
	}
}

package decomposition

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A binomialLattice is spanned by the differences of the exponents of binomials.
type binomialLattice struct {
	binomials []*poly.Poly
	basis     []lattice.Vector
}

func (e *engine) latticeOf(binomials []*poly.Poly) binomialLattice {
	if len(binomials) == 0 {
		return binomialLattice{}
	}
	differences := mapped(binomials, func(f *poly.Poly) lattice.Vector {
		_, tail := f.Term(1)
		v := make(lattice.Vector, len(tail))
		for n, x := range f.LeadingMonomial() {
			v[n] = big.NewInt(int64(x) - int64(tail[n]))
		}
		return v
	})
	return binomialLattice{binomials, halt.Must(lattice.Basis(e.ctx, differences))}
}

// latticeIdeal returns generators for the saturation of the binomials by all variables.
func (e *engine) latticeIdeal(l binomialLattice) []*poly.Poly {
	if len(l.binomials) == 0 {
		return nil
	}
	isDifference := func(f *poly.Poly) bool { return f.Tail().Neg().LeadingCoefficient().Equal(f.LeadingCoefficient()) }
	if every(l.binomials, isDifference) {
		return halt.Must(toric.LatticeIdeal(e.ctx, l.basis, toric.Options{Ring: e.ring})).Generators()
	}
	variables := e.product(append(e.occurring(l.binomials), e.ring.One()))
	return halt.Must(halt.Must(groebner.NewIdeal(e.ring, l.binomials...)).Saturate(e.ctx, e.principal(variables))).Generators()
}

// occurring lists the variables of fs.
func (e *engine) occurring(fs []*poly.Poly) []*poly.Poly {
	degrees := make(poly.Monomial, e.ring.NumVars())
	for _, f := range fs {
		degrees = degrees.LCM(f.Degrees())
	}
	return mapped(variablesOf(degrees), e.ring.Var)
}

// splitCell splits the closure of a cell. Over an algebraically closed field its
// components answer to the torsion of Zⁿ/L. So it is prime if there is none, and
// radical if the characteristic does not divide the torsion's order.
func (s *search) splitCell(cell *ideal, l binomialLattice) {
	var torsion lattice.Vector
	if len(l.basis) > 0 {
		torsion = halt.Must(lattice.Torsion(s.ctx, l.basis))
	}
	p := new(big.Int).SetUint64(s.ring.Field().Characteristic())
	if len(torsion) == 0 || s.coarse && (p.Sign() == 0 || new(big.Int).Mod(torsion[len(torsion)-1], p).Sign() != 0) {
		s.emit(cell)
		return
	}
	// Row n of u·L is d[n][n] times a vector w, and (x^w)^d is constant on the cell.
	d, u, _, err := lattice.SmithTransform(s.ctx, l.basis)
	halt.On(err)
	rows, variables := u.Mul(l.basis), s.occurring(l.binomials)
	for n := len(rows) - len(torsion); n < len(rows); n++ {
		w := halt.Must(lattice.Shorten(s.ctx, []lattice.Vector{rows[n].Primitive()}, l.basis))[0]
		if fs := s.rootEquations(cell, w, d[n][n]); fs != nil {
			for _, f := range fs {
				s.split(branch{with(cell.basis, f), variables, cell.dimension})
			}
			return
		}
	}
	if len(torsion) == 1 {
		s.emit(cell)
		return
	}
	s.splitGenerically(cell, cell.dimension, true)
}

// rootEquations returns the factors of the equation t^d = c that t = x^w satisfies
// on a cell, without denominators. It returns nil if that equation is irreducible.
func (e *engine) rootEquations(cell *ideal, w lattice.Vector, d *big.Int) []*poly.Poly {
	plus, minus := w.Parts()
	a := e.reduce(e.monomial(plus.Scale(d)), cell).LeadingCoefficient()
	b := e.reduce(e.monomial(minus.Scale(d)), cell).LeadingCoefficient()
	r := halt.Must(poly.NewRing(e.ring.Field(), []string{e.ring.FreshName("t")}, poly.Grevlex()))
	roots := e.factorize(e.sub(r.Term(b, poly.Monomial{uint32(d.Uint64())}), r.Constant(a)))
	if roots.irreducible() {
		return nil
	}
	return mapped(roots.distinct, func(f *poly.Poly) *poly.Poly {
		sum := e.ring.NewBuilder(f.Len())
		for c, m := range f.Terms() {
			exponents := plus.Scale(big.NewInt(int64(m[0]))).AddMultiple(big.NewInt(f.Degree()-int64(m[0])), minus)
			sum.Add(c, e.monomial(exponents).LeadingMonomial())
		}
		return halt.Must(sum.Poly(e.ctx))
	})
}

func (e *engine) monomial(exponents lattice.Vector) *poly.Poly {
	if slices.ContainsFunc(exponents, func(x *big.Int) bool { return x.BitLen() > 32 }) {
		halt.On(work.Limit("an exponent", "2^32 - 1"))
	}
	return e.ring.Monomial(mapped(exponents, func(x *big.Int) uint32 { return uint32(x.Uint64()) }))
}

package fglm

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Table says how the variables multiply the standard monomials of a reduced basis.
// It knows no coefficient, so it serves for every prime.
type Table struct {
	// products[v][i] is variable v times monomial i: a coordinate, or ^b for border b.
	products [][]int32
	// The borders are the products that are not standard. The first lead the basis, and
	// have tails; each other is a variable times a smaller one.
	borders []border
	tails   [][]int32
}

type border struct{ variable, parent int32 }

// NewTable returns the table of a reduced basis that is [ZeroDimensional], and is not 1.
func NewTable(ctx context.Context, basis []*poly.Poly) (*Table, error) {
	n := basis[0].Ring().NumVars()
	s, err := newStaircase(ctx, n, basis)
	if err != nil {
		return nil, err
	}
	t := &Table{products: make([][]int32, n), borders: make([]border, len(basis)), tails: make([][]int32, len(basis))}
	spend, numbers := effort.Of(ctx), map[string]int32{}
	for b, g := range basis {
		numbers[key(g.LeadingMonomial())] = int32(b)
		for _, m := range g.Tail().Terms() {
			t.tails[b] = append(t.tails[b], int32(s.index[key(m)]))
		}
		if err := spend(int64(termEffort * g.Len())); err != nil {
			return nil, err
		}
	}
	for v := range t.products {
		t.products[v] = make([]int32, len(s.monomials))
		for i, m := range s.monomials {
			product := key(times(m, v))
			if j, standard := s.index[product]; standard {
				t.products[v][i] = int32(j)
				continue
			}
			if _, known := numbers[product]; !known {
				numbers[product] = int32(len(t.borders))
				t.borders = append(t.borders, t.divide(s, m, v))
			}
			t.products[v][i] = ^numbers[product]
		}
		if err := spend(int64(len(s.monomials) * meetEffort(n))); err != nil {
			return nil, err
		}
	}
	return t, nil
}

// divide finds a smaller border within variable v times m. The last variable has the
// fewest borders of its own, so it is tried first.
func (t *Table) divide(s *staircase, m poly.Monomial, v int) border {
	for w := len(m) - 1; ; w-- {
		if m[w] > 0 {
			m[w]--
			smaller := t.products[v][s.index[key(m)]]
			if m[w]++; smaller < 0 {
				return border{int32(w), ^smaller}
			}
		}
	}
}

// Dimension is the number of standard monomials.
func (t *Table) Dimension() int { return len(t.products[0]) }

// An Algebra is the quotient ring modulo a prime. It is for one goroutine, and its
// methods stop through package halt.
type Algebra[C lanes.Residue] struct {
	*Table
	quotient[C]
	ctx          context.Context
	spend        effort.Meter
	coefficients [][]C
	forms        []*vector[C] // the normal forms of the borders, as far as they were needed
	kept         int
}

// NewAlgebra returns the quotient by the basis with the given coefficients, term for
// term as the table saw them.
func NewAlgebra[C lanes.Residue](ctx context.Context, t *Table, m modular.Modulus, coefficients [][]C) *Algebra[C] {
	q := quotient[C]{Field: lanes.New[C](m), sums: make([]uint64, t.Dimension())}
	return &Algebra[C]{t, q, ctx, effort.Of(ctx), coefficients, make([]*vector[C], len(t.borders)), 0}
}

// Coefficients returns those of polynomials over GF(p).
func Coefficients[C lanes.Residue](fs []*poly.Poly) [][]C {
	all := make([][]C, len(fs))
	for i, f := range fs {
		all[i] = make([]C, 0, f.Len())
		for c := range f.Terms() {
			residue, _ := c.Int64()
			all[i] = append(all[i], C(residue))
		}
	}
	return all
}

func (a *Algebra[C]) pay() {
	halt.On(a.spend(int64(a.cost)))
	a.cost = 0
}

// form returns the normal form of a border.
func (a *Algebra[C]) form(b int32) *vector[C] {
	if a.forms[b] != nil {
		return a.forms[b]
	}
	if int(b) < len(a.tails) {
		for j, coordinate := range a.tails[b] {
			a.sums[coordinate] = a.Neg(uint64(a.coefficients[b][1+j]))
		}
	} else {
		x, products := a.form(a.borders[b].parent), a.Table.products[a.borders[b].variable]
		for _, use := range []func(product int32, c uint64){a.require, a.addProduct} {
			for i, c := range x.values {
				if c != 0 {
					use(products[x.start+i], uint64(c))
				}
			}
		}
	}
	a.forms[b] = a.keep()
	return a.forms[b]
}

// keep takes the sums, within the limits on memory and effort.
func (a *Algebra[C]) keep() *vector[C] {
	v := a.take()
	if a.kept++; a.kept%reportEntries == 0 {
		halt.On(work.Reserve(a.ctx, "the matrices of the FGLM algorithm", reportEntries*entryBytes*float64(len(a.sums))))
	}
	a.pay()
	return &v
}

// require finds the normal form of a product, which uses the sums.
func (a *Algebra[C]) require(product int32, _ uint64) {
	if product < 0 {
		a.form(^product)
	}
}

// addProduct adds c times a required product to the sums.
func (a *Algebra[C]) addProduct(product int32, c uint64) {
	if product < 0 {
		a.add(c, a.forms[^product])
	} else {
		a.sums[product] = lanes.AddProduct(a.sums[product], a.Factor(1), C(c), a.P)
	}
}

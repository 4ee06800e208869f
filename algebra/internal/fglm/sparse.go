package fglm

import (
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/work"
)

// The sparse algorithm of Faugère and Mou eliminates nothing. For a linear form t and a
// random functional λ, the series Σ λ(x·t^k)/T^(k+1) is a fraction whose denominator is
// the minimal polynomial of t. If t generates the algebra, then x is the quotient of its
// numerator by that of 1. All it takes is products of the matrix of t with a vector, and
// for the last variable of a degree order most rows of that matrix hold a single 1.

// A matrix multiplies by a linear form. Row i is the form times monomial i.
type matrix[C lanes.Residue] struct {
	*lanes.Field[C]
	ones []int32 // the column of a row that is a single 1, or ^k for dense row k
	rows []*vector[C]
	cost int
}

func (a *Algebra[C]) matrix(form []int64) *matrix[C] {
	m := &matrix[C]{Field: a.Field, ones: make([]int32, a.Dimension())}
	var used []int
	for v, c := range form {
		if c != 0 {
			used = append(used, v)
		}
	}
	for i := range m.ones {
		var row *vector[C]
		switch product := a.Table.products[used[0]][i]; {
		case len(used) > 1 || form[used[0]] != 1:
			for _, use := range []func(product int32, c uint64){a.require, a.addProduct} {
				for _, v := range used {
					use(a.Table.products[v][i], a.Int64(form[v]))
				}
			}
			row = a.keep()
		case product < 0:
			row = a.form(^product)
		default:
			m.ones[i] = product
			continue
		}
		m.ones[i], m.rows, m.cost = ^int32(len(m.rows)), append(m.rows, row), m.cost+addEffort(len(row.values))
	}
	m.cost += len(m.ones)
	return m
}

// apply turns the values of a functional at the monomials into those at their multiples.
func (m *matrix[C]) apply(to, from []C) {
	for i, one := range m.ones {
		if one >= 0 {
			to[i] = from[one]
		} else {
			row := m.rows[^one]
			to[i] = C(m.Dot(row.values, from[row.start:]))
		}
	}
}

// Series are the fractions of one linear form.
type Series struct {
	Minimal   []uint64   // monic; with bad luck, only a factor of the minimal polynomial
	Unit      []uint64   // the numerator of 1, which is coprime to it
	Variables [][]uint64 // the numerators of the variables
}

const (
	// A recurrence that has held for confirmingTerms more than determine it is believed.
	confirmingTerms = 24
	// Recurrences are looked for at lengths that grow by this factor, which adds a fifteenth to the last.
	lengthFactor = 4
)

// Series returns those of the non-zero linear form with the given coefficients. The
// degree of its minimal polynomial may be given, or else 0.
func (a *Algebra[C]) Series(form []int64, degree int, random *rand.Rand) Series {
	m, r, d := a.matrix(form), univariate.Modulo(a.ctx, a.Modulus), a.Dimension()
	u, next := make([]C, d), make([]C, d)
	for i := range u {
		u[i] = C(random.Uint64N(a.P))
	}
	length, most := min(2*degree+confirmingTerms, 2*d), degree // a wrong degree then shows
	if degree == 0 {
		for length, most = 2*d, d; length > 2*lengthFactor*confirmingTerms; {
			length = (length + lengthFactor - 1) / lengthFactor
		}
	}
	var s Series
	values := make([][]uint64, len(form))
	for s.Unit = make([]uint64, 0, 2*most); ; length = min(length*lengthFactor, 2*d) {
		for ; len(s.Unit) < length; u, next = next, u {
			for v := 0; v < len(form) && len(s.Unit) < most; v++ {
				values[v] = append(values[v], a.valueAt(u, a.Table.products[v][0]))
			}
			s.Unit = append(s.Unit, uint64(u[0]))
			m.apply(next, u)
			a.cost += m.cost + length/4
			if a.pay(); len(s.Unit)%(4*reportEntries) == 0 {
				work.Progress(a.ctx, "sparse FGLM: %d of %d products", len(s.Unit), 2*most)
			}
		}
		if s.Minimal = r.Recurrence(s.Unit); length >= 2*most || 2*len(s.Minimal)+confirmingTerms <= length {
			break
		}
	}
	s.Unit = r.Numerator(s.Unit, s.Minimal)
	for _, sequence := range values {
		s.Variables = append(s.Variables, r.Numerator(sequence, s.Minimal))
		a.cost += len(s.Minimal) * len(s.Minimal)
		a.pay()
	}
	return s
}

func (a *Algebra[C]) valueAt(functional []C, product int32) uint64 {
	if product >= 0 {
		return uint64(functional[product])
	}
	x := a.form(^product)
	return a.Dot(x.values, functional[x.start:])
}

// Coordinates returns factor times each variable, as polynomials in the linear form
// modulo f, which divides its minimal polynomial.
func (s Series) Coordinates(r univariate.Ring[uint64], factor, f []uint64) (coordinates [][]uint64) {
	inverse, _ := r.Inverse(s.Unit, f)
	divisor := r.Divisor(f)
	factor = divisor.Mul(factor, inverse)
	for _, numerator := range s.Variables {
		coordinates = append(coordinates, divisor.Mul(divisor.Rem(numerator), factor))
	}
	return coordinates
}

// Characteristic returns the characteristic polynomial of a linear form. It is the
// product of those of a chain of cyclic subquotients, and owes nothing to chance.
func (a *Algebra[C]) Characteristic(form []int64) []uint64 {
	m, r, d := a.matrix(form), univariate.Modulo(a.ctx, a.Modulus), a.Dimension()
	type pivot struct {
		vector[C]
		polynomial []uint64 // that makes it from the start of its chain
	}
	var pivots []pivot
	var factors [][]uint64
	from, to := make([]C, d), make([]C, d)
	for i := 0; len(pivots) < d; i++ {
		a.sums[i] = 1
		for chain, f := len(pivots), r.One(); ; {
			for j, p := range pivots {
				if c := a.Neg(a.Reduce(a.sums[p.start])); c != 0 {
					if a.add(c, &p.vector); j >= chain {
						r.K.AddMultiple(f, c, p.polynomial)
					}
				}
			}
			rest := a.keep()
			if len(rest.values) == 0 {
				factors = append(factors, r.Monic(f))
				break
			}
			inverse := a.Inv(uint64(rest.values[0]))
			a.add(inverse, rest)
			p := pivot{a.take(), r.Scale(f, inverse)}
			pivots, f = append(pivots, p), slices.Concat([]uint64{0}, p.polynomial)
			clear(from)
			copy(from[p.start:], p.values)
			m.apply(to, from)
			a.add(1, &vector[C]{0, to})
		}
	}
	return r.Product(factors)
}

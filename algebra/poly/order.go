package poly

import (
	"cmp"
	"errors"
	"fmt"
	"math/bits"
	"slices"
	"strings"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/field"
)

type orderKind uint8

const (
	grevlex orderKind = iota
	grlex
	lex
	weighted
	elimination
	matrix
)

// An Order is a monomial order in which the first variable is the largest,
// unless weights say otherwise. The zero Order is [Grevlex]. An order is checked
// when a ring is made with it.
type Order struct {
	kind  orderKind
	block int
	rows  [][]int64
}

// Lex is the lexicographic order.
func Lex() Order { return Order{kind: lex} }

// Grlex compares degrees, and breaks ties by [Lex].
func Grlex() Order { return Order{kind: grlex} }

// Grevlex compares degrees; in a tie, the monomial with the smaller exponent in
// the last variable that differs is the larger.
func Grevlex() Order { return Order{} }

// Weights compares non-negative weights, and breaks ties by [Grevlex].
func Weights(w []int64) Order { return Order{kind: weighted, rows: [][]int64{slices.Clone(w)}} }

// Elimination is the block order that compares the first k variables by
// [Grevlex], and in a tie the others.
func Elimination(k int) Order { return Order{kind: elimination, block: k} }

// MatrixOrder compares the weights in each row in turn. The matrix must have
// full column rank, and the first non-zero entry of each column must be positive.
func MatrixOrder(rows [][]int64) Order { return Order{kind: matrix, rows: cloneRows(rows)} }

func cloneRows(rows [][]int64) [][]int64 {
	clone := make([][]int64, len(rows))
	for i, row := range rows {
		clone[i] = slices.Clone(row)
	}
	return clone
}

// Equal reports whether o and p were made in the same way.
func (o Order) Equal(p Order) bool {
	return o.kind == p.kind && o.block == p.block && slices.EqualFunc(o.rows, p.rows, slices.Equal)
}

// String writes o as the cell language does.
func (o Order) String() string {
	list := func(v any) string { return strings.ReplaceAll(fmt.Sprint(v), " ", ", ") }
	switch o.kind {
	case weighted:
		return "weights(" + list(o.rows[0]) + ")"
	case elimination:
		return fmt.Sprintf("elimination(%d)", o.block)
	case matrix:
		return "matrix_order(" + list(o.rows) + ")"
	}
	return [...]string{grevlex: "grevlex", grlex: "grlex", lex: "lex"}[o.kind]
}

// Compare is positive when a is larger than b, zero when they are equal.
func (o Order) Compare(a, b Monomial) int {
	switch o.kind {
	case grevlex:
		return compareGrevlex(a, b)
	case grlex:
		if c := cmp.Compare(a.Degree(), b.Degree()); c != 0 {
			return c
		}
		return slices.Compare(a, b)
	case lex:
		return slices.Compare(a, b)
	case elimination:
		if c := compareGrevlex(a[:o.block], b[:o.block]); c != 0 {
			return c
		}
		return compareGrevlex(a[o.block:], b[o.block:])
	}
	for _, w := range o.rows {
		if c := compareWeight(w, a, b); c != 0 {
			return c
		}
	}
	return compareGrevlex(a, b)
}

func compareGrevlex(a, b Monomial) int {
	var degree, last int64
	for i, e := range a {
		d := int64(e) - int64(b[i])
		degree += d
		if d != 0 {
			last = d
		}
	}
	if degree != 0 {
		return cmp.Compare(degree, 0)
	}
	return cmp.Compare(0, last)
}

// compareWeight gives the sign of w·(a - b), summed in 128 bits so that it cannot wrap.
func compareWeight(w []int64, a, b Monomial) int {
	var high, low, carry uint64
	for i, weight := range w {
		if d := int64(a[i]) - int64(b[i]); d != 0 && weight != 0 {
			h, l := bits.Mul64(uint64(weight), uint64(d))
			h -= uint64(weight>>63&d) + uint64(d>>63&weight) // from the unsigned product to the signed
			low, carry = bits.Add64(low, l, 0)
			high += h + carry
		}
	}
	if high != 0 {
		return cmp.Compare(int64(high), 0)
	}
	return cmp.Compare(low, 0)
}

// Matrix returns rows of weights that define o on n variables, as [MatrixOrder]
// takes them. There may be more than n.
func (o Order) Matrix(n int) [][]int64 {
	rows := cloneRows(o.rows)
	add := func(from, to int, weight int64) {
		row := make([]int64, n)
		for i := from; i < to; i++ {
			row[i] = weight
		}
		rows = append(rows, row)
	}
	addGrevlex := func(from, to int) {
		if from < to {
			add(from, to, 1)
		}
		for i := to - 1; i > from; i-- {
			add(i, i+1, -1)
		}
	}
	switch o.kind {
	case grevlex, weighted:
		addGrevlex(0, n)
	case elimination:
		addGrevlex(0, o.block)
		addGrevlex(o.block, n)
	case grlex:
		add(0, n, 1)
		for i := range n - 1 {
			add(i, i+1, 1)
		}
	case lex:
		for i := range n {
			add(i, i+1, 1)
		}
	}
	return rows
}

// check reports why o is no monomial order on the named variables.
func (o Order) check(names []string) error {
	n := len(names)
	for _, row := range o.rows {
		if len(row) != n {
			return fmt.Errorf("the order needs one weight for each of the %d variables, but has %d in a row", n, len(row))
		}
	}
	switch o.kind {
	case elimination:
		if o.block < 0 || o.block > n {
			return fmt.Errorf("the order elimination(%d) needs a number from 0 to %d, the number of variables", o.block, n)
		}
	case weighted:
		if i := slices.IndexFunc(o.rows[0], func(w int64) bool { return w < 0 }); i >= 0 {
			return fmt.Errorf("the weights of an order cannot be negative, and that of %s is %d", names[i], o.rows[0][i])
		}
	case matrix:
		for j, name := range names {
			if i := slices.IndexFunc(o.rows, func(row []int64) bool { return row[j] != 0 }); i >= 0 && o.rows[i][j] < 0 {
				return fmt.Errorf("this matrix gives no monomial order: it makes %s smaller than 1; the first non-zero entry of each column must be positive", name)
			}
		}
		// Full rank modulo a prime is full rank, and is much cheaper to see.
		if !independentColumns(rankField(), o.rows, n) && !independentColumns(field.QQ(), o.rows, n) {
			return errors.New("this matrix gives no monomial order: its columns are dependent, so different monomials tie")
		}
	}
	return nil
}

var rankField = sync.OnceValue(func() field.Field {
	k, _ := field.GF(1<<31 - 1)
	return k
})

func independentColumns(k field.Field, rows [][]int64, n int) bool {
	a := make([][]field.Element, len(rows))
	for i, row := range rows {
		a[i] = make([]field.Element, n)
		for j, x := range row {
			a[i][j] = k.Int(x)
		}
	}
	for j := range n {
		i := slices.IndexFunc(a, func(row []field.Element) bool { return !row[j].IsZero() })
		if i < 0 {
			return false
		}
		pivot := a[i]
		a = slices.Delete(a, i, i+1)
		inverse, _ := k.Inv(pivot[j])
		for _, row := range a {
			if c := k.Mul(row[j], inverse); !c.IsZero() {
				for l := j; l < n; l++ {
					row[l] = k.Sub(row[l], k.Mul(c, pivot[l]))
				}
			}
		}
	}
	return true
}

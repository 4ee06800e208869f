package mora

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// elements is arithmetic in any field, by its own operations. Rows are monic.
type elements struct {
	*meter
	field  field.Field
	values []field.Element
}

func (e *elements) grow(n int) {
	e.values = append(e.values, make([]field.Element, n-len(e.values))...)
}

func (e *elements) isZero(a id) bool { return e.values[a].IsZero() }

// charge accounts for a product, as if of two fractions of these sizes.
func (e *elements) charge(a, b field.Element) bool {
	return e.spend(gcdProducts * (bigCallCost + (a.BitLen()/64+1)*(b.BitLen()/64+1)/wordsPerUnit))
}

func (e *elements) load(row []id, coefficients []field.Element) {
	for i, a := range row {
		e.values[a] = coefficients[i]
	}
}

func (e *elements) cancel(row []id, coefficients []field.Element, _ []id, _ *queue) {
	c := e.values[row[0]]
	e.values[row[0]] = field.Element{}
	for i := 1; i < len(row) && e.charge(c, coefficients[i]); i++ {
		if row[i] != sink { // its sum would only swell
			e.values[row[i]] = e.field.Sub(e.values[row[i]], e.field.Mul(c, coefficients[i]))
		}
	}
}

func (e *elements) take(row []id) []field.Element {
	coefficients := make([]field.Element, len(row))
	inverse, err := e.field.Inv(e.values[row[0]])
	e.fail(err)
	for i, a := range row {
		if e.charge(inverse, e.values[a]) {
			coefficients[i] = e.field.Mul(inverse, e.values[a])
		}
		e.values[a] = field.Element{}
	}
	return coefficients
}

func (e *elements) read(f *poly.Poly) []field.Element {
	coefficients := make([]field.Element, 0, f.Len())
	for c := range f.Terms() {
		coefficients = append(coefficients, c)
	}
	return coefficients
}

func (e *elements) write(coefficients []field.Element) []field.Element {
	return slices.Clone(coefficients)
}

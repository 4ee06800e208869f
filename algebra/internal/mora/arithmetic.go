package mora

import (
	"math/big"
	"math/bits"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// An arithmetic holds the coefficients of the polynomial under reduction, one
// for each monomial of the table. Polynomials count only up to a constant factor.
type arithmetic[C any] interface {
	grow(monomials int)
	isZero(a id) bool
	// load sets coefficients that are zero so far.
	load(row []id, coefficients []C)
	// cancel subtracts the multiple of a row that clears its first monomial.
	// All non-zero coefficients are among done and waiting.
	cancel(row []id, coefficients []C, done []id, waiting *queue)
	// take clears the given coefficients, and returns them normalised.
	take(row []id) []C
	// read returns the coefficients of a multiple of f, and write those of a monic polynomial.
	read(f *poly.Poly) []C
	write(coefficients []C) []field.Element
}

// residues is arithmetic in a prime field, where rows are monic.
type residues struct {
	*meter
	field  field.Field
	p      modular.Modulus
	values []uint64
}

func (r *residues) grow(n int)       { r.values = append(r.values, make([]uint64, n-len(r.values))...) }
func (r *residues) isZero(a id) bool { return r.values[a] == 0 }

func (r *residues) load(row []id, coefficients []uint64) {
	for i, a := range row {
		r.values[a] = coefficients[i]
	}
}

// cancel multiplies by Shoup's method, with one division for the whole row.
func (r *residues) cancel(row []id, coefficients []uint64, _ []id, _ *queue) {
	p, values := r.p.P, r.values
	c := p - values[row[0]]
	scaled, _ := bits.Div64(c, 0, p)
	coefficients = coefficients[:len(row)]
	for i, a := range row {
		q, _ := bits.Mul64(coefficients[i], scaled)
		v := coefficients[i]*c - q*p
		v = min(v, v-p) + values[a]
		values[a] = min(v, v-p)
	}
	r.spent += int64(len(row))
}

func (r *residues) take(row []id) []uint64 {
	coefficients, inverse := make([]uint64, len(row)), r.p.Inv(r.values[row[0]])
	for i, a := range row {
		coefficients[i], r.values[a] = r.p.Mul(r.values[a], inverse), 0
	}
	return coefficients
}

func (r *residues) read(f *poly.Poly) []uint64 {
	coefficients := make([]uint64, 0, f.Len())
	for c := range f.Terms() {
		residue, _ := c.Int64()
		coefficients = append(coefficients, uint64(residue))
	}
	return coefficients
}

func (r *residues) write(coefficients []uint64) []field.Element {
	elements := make([]field.Element, len(coefficients))
	for i, c := range coefficients {
		elements[i] = r.field.Int(int64(c))
	}
	return elements
}

// integers is fraction-free arithmetic over QQ, where rows are primitive.
type integers struct {
	*meter
	values           []big.Int
	factor, c, spare big.Int
}

func (z *integers) grow(n int)       { z.values = append(z.values, make([]big.Int, n-len(z.values))...) }
func (z *integers) isZero(a id) bool { return z.values[a].Sign() == 0 }

// charge accounts for some multiplications of a by b.
func (z *integers) charge(times int, a, b *big.Int) bool {
	return z.spend(times * (bigCallCost + (len(a.Bits())+1)*(len(b.Bits())+1)/wordsPerUnit))
}

func (z *integers) load(row []id, coefficients []*big.Int) {
	for i, a := range row {
		z.values[a].Set(coefficients[i])
	}
}

func (z *integers) cancel(row []id, coefficients []*big.Int, done []id, waiting *queue) {
	head, lead := &z.values[row[0]], coefficients[0]
	z.charge(gcdProducts, head, lead)
	z.spare.GCD(nil, nil, head, lead)
	z.factor.Quo(lead, &z.spare)
	z.c.Quo(head, &z.spare)
	head.SetInt64(0)
	if z.factor.BitLen() > 1 {
		for _, a := range done {
			z.scale(&z.values[a])
		}
		for _, w := range waiting.Entries {
			z.scale(&z.values[w.Value])
		}
	}
	for i := 1; i < len(row) && z.charge(1, &z.c, coefficients[i]); i++ {
		v := &z.values[row[i]]
		v.Sub(v, z.spare.Mul(&z.c, coefficients[i]))
	}
}

func (z *integers) scale(v *big.Int) {
	if v.Sign() != 0 && z.charge(1, v, &z.factor) {
		v.Set(z.spare.Mul(v, &z.factor))
	}
}

func (z *integers) take(row []id) []*big.Int {
	content := new(big.Int).Abs(&z.values[row[0]])
	for _, a := range row {
		if content.BitLen() > 1 && z.charge(contentProducts, content, &z.values[a]) {
			content.GCD(nil, nil, content, &z.values[a])
		}
	}
	if z.values[row[0]].Sign() < 0 {
		content.Neg(content)
	}
	coefficients := make([]*big.Int, len(row))
	for i, a := range row {
		if coefficients[i] = big.NewInt(1); z.charge(quoProducts, content, &z.values[a]) {
			coefficients[i].Quo(&z.values[a], content)
		}
		z.values[a].SetInt64(0)
	}
	return coefficients
}

func (z *integers) read(f *poly.Poly) []*big.Int {
	common := big.NewInt(1)
	for c := range f.Terms() {
		if c.IsInt() {
			continue
		}
		if denominator := c.Denom(); z.charge(contentProducts, common, denominator) {
			z.spare.GCD(nil, nil, common, denominator)
			common.Mul(common, z.c.Quo(denominator, &z.spare))
		}
	}
	coefficients := make([]*big.Int, 0, f.Len())
	for c := range f.Terms() {
		v := c.Num()
		if z.charge(quoProducts, common, v) {
			v.Mul(v, z.spare.Quo(common, c.Denom()))
		}
		coefficients = append(coefficients, v)
	}
	return coefficients
}

func (z *integers) write(coefficients []*big.Int) []field.Element {
	elements := make([]field.Element, len(coefficients))
	for i, c := range coefficients {
		q, err := bignum.Fraction(z.ctx, c, coefficients[0])
		if z.fail(err); !z.charge(gcdProducts, c, coefficients[0]) {
			break
		}
		elements[i] = field.Adopt(q)
	}
	return elements
}

package matrix

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fractions"
	"github.com/gbkernel/gbkernel/algebra/internal/gauss"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/linear"
)

// numbers is a matrix of constants over QQ or GF(p), with each row multiplied by its denominator.
type numbers struct {
	ring         *poly.Ring
	rows         [][]*big.Int
	denominators []*big.Int
}

// numbersOf returns nil unless a is such a matrix, and suits package gauss.
func numbersOf(ctx context.Context, a [][]*poly.Poly) *numbers {
	if len(a) < gauss.SuitsFrom || len(a[0]) == 0 || a[0][0].Ring().Field().Extension() != nil {
		return nil
	}
	n := &numbers{ring: a[0][0].Ring()}
	for _, row := range a {
		constants := make([]field.Element, len(row))
		for j, f := range row {
			if !f.IsConstant() {
				return nil
			}
			constants[j] = f.LeadingCoefficient()
		}
		numerators, denominator, err := fractions.Cleared(ctx, constants, math.MaxInt)
		halt.On(err)
		n.rows, n.denominators = append(n.rows, numerators), append(n.denominators, denominator)
	}
	if !gauss.Suits(n.rows) {
		return nil
	}
	return n
}

// eliminated works over GF(p), on rows that may go on beyond those of the matrix.
func (n *numbers) eliminated(ctx context.Context, rows [][]*big.Int) (gauss.Echelon, [][]uint64) {
	residues := make([][]uint64, len(rows))
	for i, row := range rows {
		for _, x := range row {
			residues[i] = append(residues[i], x.Uint64())
		}
	}
	return halt.Must(gauss.Modulo(ctx, modular.New(n.ring.Field().Characteristic()), residues, len(n.rows[0]))), residues
}

func (n *numbers) residue(c uint64) *poly.Poly { return n.ring.Constant(n.ring.Field().Int(int64(c))) }

func (n *numbers) rank(ctx context.Context) int {
	if n.ring.Field().IsRational() {
		return len(halt.Must(gauss.Pivots(ctx, n.rows)))
	}
	e, _ := n.eliminated(ctx, n.rows)
	return len(e.Pivots)
}

func (n *numbers) determinant(ctx context.Context) *poly.Poly {
	if !n.ring.Field().IsRational() {
		e, _ := n.eliminated(ctx, n.rows)
		return n.residue(e.Determinant)
	}
	product := big.NewInt(1)
	for _, d := range n.denominators {
		product = halt.Must(bignum.Mul(ctx, product, d))
	}
	return n.ring.Constant(field.Adopt(halt.Must(bignum.Fraction(ctx, halt.Must(gauss.Determinant(ctx, n.rows)), product))))
}

func (n *numbers) inverse(ctx context.Context) [][]*poly.Poly {
	size := len(n.rows)
	halt.On(linear.Regular(size, n.rank(ctx)))
	system, inverse := make([][]*big.Int, size), make([][]*poly.Poly, size)
	zeros := slices.Repeat([]*big.Int{new(big.Int)}, size)
	for i, row := range n.rows {
		system[i] = slices.Concat(row, zeros)
		system[i][size+i] = n.denominators[i]
	}
	if n.ring.Field().IsRational() {
		for _, column := range halt.Must(gauss.Solve(ctx, system)) {
			for i, q := range column {
				inverse[i] = append(inverse[i], n.ring.Constant(q))
			}
			halt.Poll(ctx)
		}
		return inverse
	}
	_, residues := n.eliminated(ctx, system)
	for i, row := range residues {
		for _, c := range row[size:] {
			inverse[i] = append(inverse[i], n.residue(c))
		}
		halt.Poll(ctx)
	}
	return inverse
}

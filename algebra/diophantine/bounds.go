package diophantine

import (
	"cmp"
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Bounds limit the sum of the coordinates of every element of a Hilbert basis, for a
// matrix with m independent rows and r columns.
type Bounds struct {
	Minors  *big.Int // (m+1)(r−m) times the largest m×m minor: Sturmfels, II-B.2
	Power   *big.Int // (1 + the largest 1-norm of a row)^m: Pottier, II-B.3
	Product *big.Int // the product of 1 + the 1-norm of each row: Pottier, II-B.4
}

// least returns the best of the bounds.
func (b Bounds) least() *big.Int {
	return slices.MinFunc([]*big.Int{b.Minors, b.Power, b.Product}, (*big.Int).Cmp)
}

// SolutionBounds bounds the Hilbert basis of s, or if B is not zero, its minimal
// solutions: then −B counts as a column, and so does the modulus of each congruence.
// Rows that depend on earlier ones are left out.
func SolutionBounds(ctx context.Context, s System) (Bounds, error) {
	s, err := s.checked()
	if err != nil {
		return Bounds{}, err
	}
	if !s.homogeneous() {
		s = s.withColumn(s.unknowns(), s.B.Neg())
	}
	return bounds(ctx, s.absorbed().A)
}

func bounds(ctx context.Context, a lattice.Matrix) (Bounds, error) {
	independent, err := lattice.Pivots(ctx, a.Transpose())
	if err != nil {
		return Bounds{}, err
	}
	m, r := int64(len(independent)), int64(a.Width())
	b := Bounds{Power: big.NewInt(1), Product: big.NewInt(1)}
	var rows lattice.Matrix
	for _, i := range independent {
		rows = append(rows, a[i])
		norm := big.NewInt(1)
		for _, c := range a[i] {
			norm.Add(norm, new(big.Int).Abs(c))
		}
		if b.Product.Mul(b.Product, norm); norm.Cmp(b.Power) > 0 {
			b.Power = norm
		}
	}
	b.Power.Exp(b.Power, big.NewInt(m), nil)
	if b.Minors, err = largestMinor(ctx, rows); err != nil {
		return Bounds{}, err
	}
	b.Minors.Mul(b.Minors, big.NewInt((m+1)*(r-m)))
	return b, nil
}

// largestMinor runs through the choices of as many columns as there are rows.
func largestMinor(ctx context.Context, a lattice.Matrix) (*big.Int, error) {
	m, r, largest := len(a), a.Width(), big.NewInt(1)
	if count := new(big.Int).Binomial(int64(r), int64(m)); count.Cmp(big.NewInt(work.MaxList)) > 0 {
		return nil, work.Limit("the bound II-B.2, with its "+count.String()+" minors,", "%d minors", work.MaxList)
	}
	columns := make([]int, m)
	for k := range columns {
		columns[k] = k
	}
	for k := m - 1; k >= 0; {
		minor, err := lattice.Determinant(ctx, fiber.Columns(a, columns))
		if err != nil {
			return nil, err
		}
		if minor.CmpAbs(largest) > 0 {
			largest.Abs(minor)
		}
		for k = m - 1; k >= 0 && columns[k] == r-m+k; k-- {
		}
		for i := m - 1; i >= k && k >= 0; i-- {
			columns[i] = columns[k] + 1 + i - k
		}
	}
	return largest, ctx.Err()
}

// exhaustive lists all solutions by ascending sum of coordinates, up to the bound, and
// keeps those above no earlier one.
func exhaustive(ctx context.Context, e equations, trace tracer) ([]lattice.Vector, error) {
	b, err := bounds(ctx, e.a)
	if err != nil {
		return nil, err
	}
	trace.emit(Bounded{b})
	m, ones := len(e.a), slices.Repeat(lattice.NewVector(1), e.a.Width())
	a := append(slices.Clip(e.a), ones)
	if e.unit >= 0 {
		a = append(a, lattice.Unit(len(ones), e.unit))
	}
	solver, err := fiber.New(ctx, a, lattice.Zero(len(a)))
	if err != nil {
		return nil, err
	}
	// Where an unknown must be 1, the last row says so.
	target := lattice.Unit(len(a), len(a)-1)
	var basis []lattice.Vector
	for target[m].SetInt64(1); target[m].Cmp(b.least()) <= 0; target[m].Add(target[m], ones[0]) {
		work.Progress(ctx, "norm %v of %v: %d minimal solutions", target[m], b.least(), len(basis))
		err := solver.Each(ctx, target, func(x lattice.Vector) error {
			below := firstBelow(basis, x)
			if below == nil {
				basis = append(basis, x)
			}
			if trace != nil {
				trace(Examined{X: x, Image: lattice.Zero(m), Above: below})
			}
			return nil
		})
		if err := cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
	}
	return basis, nil
}

package monomial

import (
	"context"
	"maps"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Numerator is N(t) in the Hilbert series N(t)/(1 - t)^n of the quotient by a
// monomial ideal. It maps degrees to non-zero coefficients, since degrees can be huge.
type Numerator map[int64]*big.Int

func (p Numerator) add(degree int64, c *big.Int) {
	if p[degree] == nil {
		p[degree] = new(big.Int)
	}
	if p[degree].Add(p[degree], c).Sign() == 0 {
		delete(p, degree)
	}
}

// timesOneMinus returns p·(1 - t^d).
func (p Numerator) timesOneMinus(d int64) Numerator {
	q := make(Numerator, 2*len(p))
	for degree, c := range p {
		q.add(degree, c)
		q.add(degree+d, new(big.Int).Neg(c))
	}
	return q
}

// HilbertNumerator uses Bigatti's pivots: for a monomial p,
// N(I) = N(I + p) + t^deg(p)·N(I : p), until the generators are coprime.
func HilbertNumerator(ctx context.Context, generators []poly.Monomial) (Numerator, error) {
	type part struct {
		generators []poly.Monomial
		shift      int64
	}
	sum := Numerator{}
	for stack := []part{{generators, 0}}; len(stack) > 0; {
		top := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		minimal, err := Minimal(ctx, top.generators)
		if err != nil {
			return nil, err
		}
		if p := pivot(minimal); p != nil {
			colon := make([]poly.Monomial, len(minimal))
			for i, m := range minimal {
				colon[i] = m.Colon(p)
			}
			stack = append(stack, part{append(minimal, p), top.shift}, part{colon, top.shift + p.Degree()})
			continue
		}
		product := Numerator{top.shift: big.NewInt(1)}
		for _, m := range minimal {
			if product = product.timesOneMinus(m.Degree()); ctx.Err() != nil {
				return nil, ctx.Err()
			}
		}
		for degree, c := range product {
			sum.add(degree, c)
		}
	}
	return sum, nil
}

// pivot returns a median power of the commonest variable that lies outside the
// ideal, or nil if the minimal generators are pairwise coprime.
func pivot(minimal []poly.Monomial) poly.Monomial {
	if len(minimal) < 2 {
		return nil
	}
	counts := make([]int, len(minimal[0]))
	for _, m := range minimal {
		for i, e := range m {
			counts[i] += int(min(e, 1))
		}
	}
	v := slices.Index(counts, slices.Max(counts))
	if counts[v] < 2 {
		return nil
	}
	var exponents []uint32
	for _, m := range minimal {
		if m[v] != 0 && int64(m[v]) != m.Degree() {
			exponents = append(exponents, m[v])
		}
	}
	slices.Sort(exponents)
	p := make(poly.Monomial, len(counts))
	p[v] = exponents[len(exponents)/2]
	return p
}

// Expand returns the codimension c and the multiplicity e of a non-zero
// numerator: N(t) = (1 - t)^c·Q(t) with Q(1) = e ≠ 0.
func (p Numerator) Expand() (codimension int, multiplicity *big.Int) {
	// After j rounds the terms are c·C(degree, j), which sum to N^(j)(1)/j!.
	terms := maps.Clone(p)
	for j := int64(0); ; j++ {
		sum := new(big.Int)
		for degree, c := range terms {
			sum.Add(sum, c)
			next := new(big.Int).Mul(c, big.NewInt(degree-j))
			terms[degree] = next.Quo(next, big.NewInt(j+1))
		}
		if sum.Sign() != 0 || len(terms) == 0 {
			return int(j), sum.Abs(sum)
		}
	}
}

// Coefficient is the coefficient of t^d in N(t)/(1 - t)^n, for n ≥ 1.
func (p Numerator) Coefficient(ctx context.Context, n int, d *big.Int) (*big.Int, error) {
	sum := new(big.Int)
	for degree, c := range p {
		rest := new(big.Int).Sub(d, big.NewInt(degree))
		if rest.Sign() < 0 {
			continue
		}
		term := new(big.Int).Set(c) // times C(rest + n - 1, n - 1)
		for i := int64(1); i < int64(n); i++ {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			term.Mul(term, rest.Add(rest, big.NewInt(1))).Quo(term, big.NewInt(i))
		}
		sum.Add(sum, term)
	}
	return sum, nil
}

// Dimension is the Krull dimension of the quotient of the ring in n variables,
// and -1 for the unit ideal.
func Dimension(ctx context.Context, n int, generators []poly.Monomial) (int, error) {
	radical := make([]poly.Monomial, len(generators))
	for i, m := range generators {
		radical[i] = make(poly.Monomial, n)
		for j, e := range m {
			radical[i][j] = min(e, 1)
		}
	}
	numerator, err := HilbertNumerator(ctx, radical)
	if err != nil || len(numerator) == 0 {
		return -1, err
	}
	codimension, _ := numerator.Expand()
	return n - codimension, nil
}

// Count is the number of monomials outside the ideal, found without listing
// them, or nil if there are infinitely many.
func Count(ctx context.Context, n int, generators []poly.Monomial) (*big.Int, error) {
	if !IsArtinian(n, generators) {
		return nil, nil
	}
	numerator, err := HilbertNumerator(ctx, generators)
	if err != nil {
		return nil, err
	}
	_, count := numerator.Expand()
	return count, nil
}

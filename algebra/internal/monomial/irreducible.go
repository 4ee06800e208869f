package monomial

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Radical returns the minimal generators of the radical.
func Radical(ctx context.Context, generators []poly.Monomial) ([]poly.Monomial, error) {
	supports := make([]poly.Monomial, len(generators))
	for i, m := range generators {
		supports[i] = Support(m)
	}
	return Minimal(ctx, supports)
}

// Support returns the product of the variables of m.
func Support(m poly.Monomial) poly.Monomial {
	support := make(poly.Monomial, len(m))
	for v, e := range m {
		support[v] = min(e, 1)
	}
	return support
}

// Irreducible returns the irredundant irreducible components of the ideal in n
// variables. A component b stands for the ideal of the powers x_v^b[v] with b[v] > 0.
//
// The generators join one by one. A component that lacks the new one gives way to
// its sums with each power in it, of which those stay that no larger one can replace.
func Irreducible(ctx context.Context, n int, generators []poly.Monomial) ([]poly.Monomial, error) {
	components, spend := []poly.Monomial{make(poly.Monomial, n)}, effort.Of(ctx)
	for i, m := range generators {
		var next []poly.Monomial
		for _, b := range components {
			var err error
			if next, err = work.Grow(ctx, next, n); err != nil {
				return nil, err
			}
			if count, _ := reached(b, m); count > 0 {
				next = append(next, b)
				continue
			}
			if err := spend(int64(n * n * i)); err != nil {
				return nil, err
			}
			for v, e := range m {
				if e == 0 {
					continue
				}
				c := slices.Clone(b)
				if c[v] = e; isTight(c, generators[:i+1]) {
					next = append(next, c)
				}
			}
		}
		components = next
	}
	return components, nil
}

// reached counts, up to 2, the powers of the component b that divide m, and names one.
func reached(b, m poly.Monomial) (count, variable int) {
	for v, e := range m {
		if b[v] > 0 && e >= b[v] {
			if count, variable = count+1, v; count == 2 {
				break
			}
		}
	}
	return count, variable
}

// isTight reports whether raising any one power of b would lose a generator.
func isTight(b poly.Monomial, generators []poly.Monomial) bool {
	loose := slices.Clone(b)
	for _, m := range generators {
		if count, v := reached(b, m); count == 1 && m[v] == b[v] {
			loose[v] = 0
		}
	}
	return loose.Degree() == 0
}

// Intersect returns the minimal generators of the intersection of two ideals.
func Intersect(ctx context.Context, a, b []poly.Monomial) ([]poly.Monomial, error) {
	var multiples []poly.Monomial
	for _, m := range a {
		if Contains(b, m) {
			multiples = append(multiples, m)
			continue
		}
		for _, n := range b {
			multiples = append(multiples, m.LCM(n))
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return Minimal(ctx, multiples)
}

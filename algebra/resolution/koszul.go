package resolution

import (
	"context"
	"math"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/koszul"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// cells is the size of the Koszul complex on the Apéry set.
func (c *classes) cells() float64 { return math.Ldexp(float64(c.size), len(c.others)) }

// koszulNumbers returns the Betti numbers, or nil if they are not those of a
// Koszul complex on an Apéry set that fits in machine words.
func (c *classes) koszulNumbers(ctx context.Context, k field.Field) ([][]Number, error) {
	if err := c.search(ctx); err != nil || !c.cohenMacaulay {
		return nil, err
	}
	a, err := c.artinian(ctx)
	if a == nil {
		return nil, err
	}
	cells, err := koszul.BettiNumbers(ctx, a, k)
	if err != nil {
		return nil, err
	}
	numbers := make([][]Number, len(c.others)+1)
	for _, b := range cells {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		numbers[b.Level] = append(numbers[b.Level], Number{c.cellDegree(b), b.Count})
	}
	return numbers, nil
}

// artinian returns the multiplication table of k[S] modulo its rays.
func (c *classes) artinian(ctx context.Context) (*koszul.Algebra, error) {
	key := c.keys()
	if key == nil {
		return nil, nil
	}
	n := len(c.others)
	a := &koszul.Algebra{Elements: make([]int64, c.size), Before: make([]int32, c.size*n), Nonzero: make([]uint32, c.size)}
	for _, shift := range c.shifts {
		a.Generators = append(a.Generators, key(shift))
	}
	for w := range int32(c.size) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		a.Elements[w] = key(c.element(w))
		for j := range n {
			a.Before[int(c.after[int(w)*n+j])*n+j] = w
			if _, equal := c.compareStep(w, j); equal {
				a.Nonzero[w] |= 1 << j
			}
		}
	}
	return a, nil
}

// keys returns an additive map to words that separates the degrees of the cells
// in one class, or nil if they are too many. Two such degrees differ by whole
// rays, so each ray takes one digit; the keys may wrap, their differences not.
func (c *classes) keys() func([]int64) int64 {
	units := make([]int64, len(c.rays))
	unit := int64(1)
	for k := range units {
		var most int64
		for w := range int32(c.size) {
			most = max(most, c.element(w)[k])
		}
		for _, shift := range c.shifts {
			most += shift[k]
		}
		radix := most/int64(c.size) + 1
		if radix > math.MaxInt64/int64(c.size)/unit {
			return nil
		}
		units[k], unit = unit, unit*radix
	}
	return func(v []int64) (key int64) {
		for k, x := range v {
			key += x * units[k]
		}
		return key
	}
}

// cellDegree returns w + n_F, where w is factored by the path that found it.
func (c *classes) cellDegree(b koszul.Betti) lattice.Vector {
	exponents := make([]int64, len(c.others))
	for j := range exponents {
		exponents[j] = int64(b.Face >> j & 1)
	}
	for w := int32(b.Element); w != 0; w = c.paths[w].class {
		exponents[c.paths[w].generator] += int64(c.paths[w].times)
	}
	return c.degree(c.others, exponents)
}

// socle counts the maximal elements of the Apéry set: the last Betti number.
func (c *classes) socle(ctx context.Context) (int, error) {
	count := 0
	for w := range int32(c.size) {
		maximal := true
		for j := range c.others {
			_, equal := c.compareStep(w, j)
			maximal = maximal && !equal
		}
		if maximal {
			count++
		}
		if err := ctx.Err(); err != nil {
			return 0, err
		}
	}
	return count, nil
}

// height is the largest number of rays, in fractions, in an Apéry element: its
// degree, if the semigroup is projective.
func (c *classes) height() int64 {
	var most int64
	for w := range int32(c.size) {
		most = max(most, total(c.element(w)))
	}
	return most / int64(c.size)
}

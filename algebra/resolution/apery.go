package resolution

import (
	"context"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/heap"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxClassSteps bounds the table of steps between classes. Past it, a Gröbner
// basis is the smaller description.
const maxClassSteps = 1 << 23

// The classes of a simplicial semigroup are the finite group of its elements
// modulo its rays. Its algebra is Cohen–Macaulay exactly when each class has one
// element from which the rays reach all others; those form the Apéry set.
type classes struct {
	*graded
	rays, others []int
	size         int
	moduli       []int64   // the group is a product of cyclic ones
	steps        [][]int64 // each other generator, in that product
	shifts       [][]int64 // each other generator in the basis of the rays, times size

	// Filled by search.
	after         []int32 // at w·n + j, the class of w + n_j
	least         []int64 // the lightest element of each class, written as shifts are
	paths         []path
	cohenMacaulay bool
}

// A path reaches the lightest element of a class from that of another, by a
// multiple of one generator.
type path struct{ class, generator, times int32 }

// classes returns nil unless the semigroup is simplicial and its classes are few
// enough, and small enough, to search in machine words.
func (g *graded) classes(ctx context.Context) (*classes, error) {
	if g.codimension() == 0 {
		return nil, nil
	}
	rays, others, err := g.splitRays(ctx)
	if err != nil || len(rays) != g.dimension() {
		return nil, err
	}
	c := &classes{graded: g, rays: rays, others: others}
	if ok, err := c.findGroup(ctx); !ok {
		return nil, err
	}
	if ok, err := c.findShifts(ctx); !ok {
		return nil, err
	}
	return c, nil
}

func (c *classes) findGroup(ctx context.Context) (bool, error) {
	var relations lattice.Matrix
	for _, relation := range c.relations {
		relations = append(relations, pick(relation, c.others))
	}
	d, _, v, err := lattice.SmithTransform(ctx, relations)
	if err != nil {
		return false, err
	}
	size := big.NewInt(1)
	c.steps = make([][]int64, len(c.others))
	for k := range d {
		if size.Mul(size, d[k][k]); size.Cmp(big.NewInt(int64(maxClassSteps/(len(c.others)+len(c.rays))))) > 0 {
			return false, nil
		}
		if modulus := d[k][k].Int64(); modulus > 1 {
			c.moduli = append(c.moduli, modulus)
			for j := range c.steps {
				c.steps[j] = append(c.steps[j], new(big.Int).Mod(v[j][k], d[k][k]).Int64())
			}
		}
	}
	c.size = int(size.Int64())
	return true, nil
}

func (c *classes) findShifts(ctx context.Context) (bool, error) {
	basis := lattice.Matrix(pick(c.generators, c.rays)).Transpose()[:c.free]
	// An Apéry element and a face add fewer than size + n shifts.
	bound := big.NewInt(math.MaxInt64 / int64(len(c.rays)*(c.size+len(c.others))))
	for _, j := range c.others {
		x, ok, err := lattice.Solve(ctx, basis, c.generators[j][:c.free].Scale(big.NewInt(int64(c.size))), nil)
		if !ok || slices.MaxFunc(x, (*big.Int).Cmp).Cmp(bound) > 0 {
			return false, err
		}
		shift, _ := x.Int64s()
		c.shifts = append(c.shifts, shift)
	}
	return true, nil
}

func pick[S ~[]T, T any](list S, indices []int) S {
	picked := make(S, len(indices))
	for k, j := range indices {
		picked[k] = list[j]
	}
	return picked
}

func (c *classes) element(class int32) []int64 {
	return c.least[int(class)*len(c.rays):][:len(c.rays)]
}

// step returns the class of w + n_j; a class is a number in mixed radix.
func (c *classes) step(class int32, j int) int32 {
	rest, next, unit := int64(class), int64(0), int64(1)
	for k, modulus := range c.moduli {
		next += (rest + c.steps[j][k]) % modulus * unit
		rest, unit = rest/modulus, unit*modulus
	}
	return int32(next)
}

// search finds the lightest element of each class by Dijkstra's algorithm.
func (c *classes) search(ctx context.Context) error {
	n := len(c.others)
	if err := work.Reserve(ctx, "the Apéry set", float64(c.size)*float64(48+8*n+8*len(c.rays))); err != nil {
		return err
	}
	c.after, c.least = make([]int32, c.size*n), make([]int64, c.size*len(c.rays))
	c.paths = make([]path, c.size)
	weights := slices.Repeat([]int64{math.MaxInt64}, c.size)
	weights[0] = 0
	var queue heap.Heap[int32]
	for queue.Push(0, 0); queue.Len() > 0; {
		if err := ctx.Err(); err != nil {
			return err
		}
		weight := queue.Entries[0].Key
		class := queue.Pop()
		if weight > weights[class] {
			continue
		}
		for j, shift := range c.shifts {
			next, heavier := c.step(class, j), weight+total(shift)
			c.after[int(class)*n+j] = next
			if heavier < weights[next] {
				weights[next] = heavier
				for k, x := range c.element(class) {
					c.element(next)[k] = x + shift[k]
				}
				c.paths[next] = path{class, int32(j), 1}
				if p := c.paths[class]; p.generator == int32(j) {
					c.paths[next] = path{p.class, p.generator, p.times + 1}
				}
				queue.Push(heavier, next)
			}
		}
	}
	c.cohenMacaulay = true
	for w := 0; w < c.size && c.cohenMacaulay; w++ {
		for j := range n {
			reached, _ := c.compareStep(int32(w), j)
			c.cohenMacaulay = c.cohenMacaulay && reached
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// compareStep tells whether the rays reach w + n_j from the lightest element of
// its class, and whether it is that element.
func (c *classes) compareStep(w int32, j int) (reached, equal bool) {
	from, to := c.element(w), c.element(c.after[int(w)*len(c.others)+j])
	reached, equal = true, true
	for k, x := range c.shifts[j] {
		reached, equal = reached && from[k]+x >= to[k], equal && from[k]+x == to[k]
	}
	return reached, equal
}

func total(v []int64) (sum int64) {
	for _, x := range v {
		sum += x
	}
	return sum
}

package lifting

import (
	"context"
	"math"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Integers returns the vector with the given image modulo each of some distinct
// primes, at least one, whose entries lie in (-M/2, M/2] for their product M.
func Integers[C lanes.Residue](ctx context.Context, primes []modular.Modulus, images [][]C) ([]*big.Int, error) {
	tree, err := newRemainderTree(ctx, primes)
	if err != nil {
		return nil, err
	}
	c, modulus := newCombiner[C](tree), tree.root.product
	copy(c.weights, c.inverses)
	half, vector := new(big.Int).Rsh(modulus, 1), make([]*big.Int, len(images[0]))
	for j := range vector {
		x := new(big.Int)
		if c.combine(x, images, j); x.Sign() < 0 {
			x.Add(x, modulus)
		}
		if vector[j] = x; x.Cmp(half) > 0 {
			x.Sub(x, modulus)
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	return vector, nil
}

// A remainderTree applies the Chinese remainder theorem for a list of primes
// with product M, as x = Σ yᵢ·M/pᵢ where yᵢ ≡ x·pᵢ/M modulo pᵢ.
type remainderTree struct {
	primes   []modular.Modulus
	inverses []uint64 // of M/pᵢ modulo pᵢ
	root     *node
}

// A node is a run of primes; a leaf has one, or two narrow ones.
type node struct {
	from, to    int
	product     *big.Int
	left, right *node
}

func newRemainderTree(ctx context.Context, primes []modular.Modulus) (*remainderTree, error) {
	t := &remainderTree{primes: primes, inverses: make([]uint64, len(primes))}
	var err error
	if t.root, err = t.build(ctx, 0, len(primes)); err != nil {
		return nil, err
	}
	return t, t.invert(ctx, t.root, big.NewInt(1))
}

func (t *remainderTree) build(ctx context.Context, from, to int) (n *node, err error) {
	n = &node{from: from, to: to}
	if to-from == 1 || to-from == 2 && max(t.primes[from].P, t.primes[from+1].P) < lanes.NarrowBelow {
		product := uint64(1)
		for _, m := range t.primes[from:to] {
			product *= m.P
		}
		n.product = new(big.Int).SetUint64(product)
		return n, nil
	}
	middle := min(from+(to-from+2)/4*2, to-1) // even, so that primes pair up
	if n.left, err = t.build(ctx, from, middle); err != nil {
		return nil, err
	}
	if n.right, err = t.build(ctx, middle, to); err != nil {
		return nil, err
	}
	n.product, err = bignum.Mul(ctx, n.left.product, n.right.product)
	return n, err
}

// invert fills in the inverses under n, given the product of the other primes
// modulo its own.
func (t *remainderTree) invert(ctx context.Context, n *node, others *big.Int) error {
	if n.left == nil {
		for i := n.from; i < n.to; i++ {
			m := t.primes[i]
			t.inverses[i] = m.Inv(m.Mul(m.Int(others), m.Reduce(n.product.Uint64()/m.P)))
		}
		return ctx.Err()
	}
	for _, pair := range [][2]*node{{n.left, n.right}, {n.right, n.left}} {
		rest, err := bignum.Mul(ctx, others, pair[1].product)
		if err == nil {
			_, rest, err = bignum.DivMod(ctx, rest, pair[0].product)
		}
		if err == nil {
			err = t.invert(ctx, pair[0], rest)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// A combiner lifts residues times a fixed factor. It is for one goroutine.
type combiner[C lanes.Residue] struct {
	*remainderTree
	weights, y []uint64
	room       [32][2]big.Int // by depth
}

func newCombiner[C lanes.Residue](t *remainderTree) *combiner[C] {
	return &combiner[C]{remainderTree: t, weights: make([]uint64, len(t.primes)), y: make([]uint64, len(t.primes))}
}

func (c *combiner[C]) setFactor(ctx context.Context, factor *big.Int) error {
	for i, m := range c.primes {
		c.weights[i] = m.Mul(m.Int(factor), c.inverses[i])
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// combine sets x to the factor times entry j of the images, modulo M, and not
// much beyond M/2 in size.
func (c *combiner[C]) combine(x *big.Int, images [][]C, j int) {
	var turns float64
	for i := range c.primes {
		m := &c.primes[i]
		c.y[i] = uint64(images[i][j])
		if m.P < lanes.NarrowBelow { // the usual case, without a call
			c.y[i] = m.Reduce(c.y[i] * c.weights[i])
		} else {
			c.y[i] = m.Mul(c.y[i], c.weights[i])
		}
		turns += float64(int64(c.y[i])) / float64(int64(m.P))
	}
	c.sum(x, c.root, 0)
	t := &c.room[0]
	x.Sub(x, t[1].Mul(t[0].SetInt64(int64(math.Round(turns))), c.root.product))
}

func (c *combiner[C]) sum(x *big.Int, n *node, depth int) {
	switch i := n.from; {
	case n.to-i == 1:
		x.SetUint64(c.y[i])
	case n.left == nil:
		x.SetUint64(c.y[i]*c.primes[i+1].P + c.y[i+1]*c.primes[i].P)
	default:
		part, product := &c.room[depth][0], &c.room[depth][1]
		c.sum(part, n.left, depth+1)
		x.Mul(part, n.right.product)
		c.sum(part, n.right, depth+1)
		x.Add(x, product.Mul(part, n.left.product))
	}
}

// Package lifting is the way back from residues to integers and fractions. It
// knows vectors only: what their entries mean, which primes are unlucky, and how
// a result is proved are the caller's business.
//
//	primes := lifting.NewPrimes(ctx, seedOfTheInput)
//	var vectors lifting.Vectors[uint32]
//	for {
//		m := primes.Narrow()
//		vectors.Add(m, solveModulo(m))
//		if result, done, err := vectors.Rationals(ctx); done || err != nil {
//			return result, err
//		}
//	}
//
// Each call of Rationals sets the Chinese remainder theorem up anew, so with many
// primes add them in batches. [Integers] lifts without denominators, and
// [Fraction] works for any modulus, such as a prime power.
package lifting

import (
	"context"
	"errors"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrFirstImage says that the later images agree on a fraction that the first denies.
var ErrFirstImage = errors.New("the image modulo the first prime disagrees with the others")

const (
	// parallelResidues is the number of residues of a vector that repays a goroutine.
	parallelResidues = 300
	// vectorsPerCore bounds how many vectors are tried at once. More would even
	// out the load, but work from an older hint, and in vain if primes are lacking.
	vectorsPerCore = 4
)

// Vectors gathers the images of some vectors over QQ, and lifts each as soon as
// it can. The zero Vectors has seen no image.
//
// Entries tend to have much the same denominators, within a vector and from one
// to the next. Times a known denominator an entry is an integer, which needs no
// Euclidean algorithm and only half the primes.
type Vectors[C lanes.Residue] struct {
	primes  []modular.Modulus
	parts   []part[C]
	pending int      // the first vector that is not finished
	hint    *big.Int // the common denominator of the one before it
}

// A part is one vector. Its entries are found from the last, where the largest
// numbers of a polynomial tend to be.
type part[C lanes.Residue] struct {
	length      int
	images      [][]C // by prime
	found       []quotient
	denominator *big.Int        // common to those found
	entries     []field.Element // nil until it is finished
	cost        int64
}

type quotient struct{ numerator, denominator *big.Int }

// Add takes over the vectors modulo one more prime. All images have one shape.
func (v *Vectors[C]) Add(m modular.Modulus, image [][]C) {
	if len(v.primes) == 0 {
		v.parts, v.hint = make([]part[C], len(image)), big.NewInt(1)
	}
	v.primes = append(v.primes, m)
	for i := range v.parts {
		if p := &v.parts[i]; p.entries == nil {
			p.length, p.images = len(image[i]), append(p.images, image[i])
		}
	}
}

// Primes is the number of images so far.
func (v *Vectors[C]) Primes() int { return len(v.primes) }

// Finished is the number of vectors, from the first on, that need no more images.
func (v *Vectors[C]) Finished() int { return v.pending }

// Rationals returns the vectors over QQ, or false if they need more primes.
//
// An entry is a guess, as [Fraction] is, and is never revised. This much is
// certain: the result reduces to the first image. Some false images among the
// later ones only cost more primes; a false first one is [ErrFirstImage].
func (v *Vectors[C]) Rationals(ctx context.Context) (vectors [][]field.Element, done bool, err error) {
	if len(v.primes) == 0 {
		return nil, false, nil
	}
	if err := v.advance(ctx); err != nil || v.pending < len(v.parts) {
		return nil, false, err
	}
	for i := range v.parts {
		vectors = append(vectors, v.parts[i].entries)
	}
	return vectors, true, nil
}

// advance finishes vectors until one needs more primes.
func (v *Vectors[C]) advance(ctx context.Context) error {
	tree, err := newRemainderTree(ctx, v.primes)
	if err != nil {
		return err
	}
	spend := effort.Of(ctx)
	for size := 1; v.pending < len(v.parts); size = min(2*size, vectorsPerCore*work.Cores()) {
		first, end := v.pending, min(v.pending+size, len(v.parts))
		large := v.parts[first].length*len(v.primes) > parallelResidues
		err := effort.For(ctx, end-first, large, func(ctx context.Context, _, i int) error {
			return v.parts[first+i].lift(ctx, tree, v.hint)
		})
		for i := first; i < end && err == nil; i++ {
			err, v.parts[i].cost = spend(v.parts[i].cost), 0
		}
		for ; v.pending < end && v.parts[v.pending].entries != nil; v.pending++ {
			v.hint = v.parts[v.pending].denominator
		}
		if err != nil || v.pending < end {
			return err
		}
	}
	return nil
}

// lift finishes the vector, unless it needs more primes.
func (p *part[C]) lift(ctx context.Context, tree *remainderTree, hint *big.Int) error {
	if p.entries != nil {
		return nil
	}
	c := newCombiner[C](tree)
	starts := []*big.Int{p.denominator}
	if len(p.found) == 0 {
		starts[0] = hint
	}
	if starts[0].BitLen() > 1 {
		starts = append(starts, big.NewInt(1)) // a foreign denominator can hinder too
	}
	for _, start := range starts {
		if err := p.extend(ctx, c, start); err != nil {
			return err
		}
		if len(p.found) == p.length {
			return p.finish(ctx)
		}
	}
	return nil
}

// The effort of combining residues and of finding a fraction, for a modulus of k half words.
func combineEffort(k int64) int64  { return k * (100 + k) }
func fractionEffort(k int64) int64 { return k * (300 + 2*k) }

// extend finds what further entries it can, starting from a likely denominator.
func (p *part[C]) extend(ctx context.Context, c *combiner[C], denominator *big.Int) error {
	modulus := c.root.product
	k := int64(modulus.BitLen()+30) / 31
	if err := c.setFactor(ctx, denominator); err != nil {
		return err
	}
	var x big.Int
	for j := p.length - 1 - len(p.found); j >= 0; j-- {
		c.combine(&x, p.images, j)
		p.cost += combineEffort(k)
		numerator := new(big.Int).Set(&x)
		if x.BitLen()+Margin > modulus.BitLen() {
			n, d, err := Fraction(ctx, &x, modulus)
			if p.cost += fractionEffort(k); d == nil {
				return err
			}
			if c.primes[0].Int(d) == 0 {
				return ErrFirstImage
			}
			numerator, denominator = n, d.Mul(d, denominator)
			if err := c.setFactor(ctx, denominator); err != nil {
				return err
			}
		}
		p.found, p.denominator = append(p.found, quotient{numerator, denominator}), denominator
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

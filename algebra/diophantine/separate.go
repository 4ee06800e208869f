package diophantine

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Separate is the algorithm of Farkas (II-C.2). It returns a vector w whose product
// is positive with the first of the vectors and negative with none, or nil if there
// is none. The options give only a trace.
func Separate(ctx context.Context, vectors [][]*big.Rat, o Options) ([]*big.Rat, error) {
	if len(vectors) == 0 {
		return nil, errors.New("Farkas's algorithm needs at least one vector")
	}
	for _, v := range vectors {
		if len(v) != len(vectors[0]) || slices.Contains(v, nil) {
			return nil, errors.New("the vectors must be lists of numbers of one length")
		}
	}
	return separate(ctx, vectors, copies.Steps(o.Trace), nil)
}

// A separation is II-C.2 under way. Each vector has, past its own q coordinates,
// its coefficients in the vectors of the input, from which the μ of a failure come.
type separation struct {
	q     int
	trace tracer
	// taken, if not nil, hears of each vector of the input once w is settled for it.
	taken func(i int, w []*big.Rat)
}

func separate(ctx context.Context, vectors [][]*big.Rat, trace tracer, taken func(int, []*big.Rat)) ([]*big.Rat, error) {
	s := separation{len(vectors[0]), trace, taken}
	if trace != nil {
		trace(Posed{Vectors: vectors})
		vectors = slices.Clone(vectors)
		for i, v := range vectors {
			vectors[i] = slices.Concat(v, rationals(lattice.Unit(len(vectors), i)))
		}
	}
	return s.solve(ctx, vectors, 0)
}

// solve takes the vectors in one at a time, which unrolls the recursion of step 2.
func (s separation) solve(ctx context.Context, v [][]*big.Rat, depth int) (w []*big.Rat, err error) {
	if k := slices.IndexFunc(v[0][:s.q], func(c *big.Rat) bool { return c.Sign() != 0 }); k >= 0 {
		w = rationals(lattice.Unit(s.q, k).Scale(big.NewInt(int64(v[0][k].Sign()))))
	}
	s.settle(Tested{Depth: depth, W: w})
	if w == nil && s.trace != nil {
		s.trace(Refuted{Mu: v[0][s.q+1:]})
	}
	for i := 1; i < len(v) && w != nil; i++ {
		step := Tested{Depth: depth, Index: i, P: w, Product: dot(w, v[i])}
		if step.Product.Sign() < 0 {
			if w, err = s.project(ctx, v[:i], v[i], step); err != nil {
				return nil, err
			}
		}
		step.W = w
		s.settle(step)
	}
	return w, ctx.Err()
}

// project is steps 5 and 6. It projects the earlier vectors along the last onto the
// hyperplane of p. A solution for them, moved along p, vanishes on the last.
func (s separation) project(ctx context.Context, earlier [][]*big.Rat, last []*big.Rat, step Tested) ([]*big.Rat, error) {
	projected, shown := make([][]*big.Rat, len(earlier)), make([][]*big.Rat, len(earlier))
	for k, v := range earlier {
		projected[k] = lessMultiple(v, dot(step.P, v), step.Product, last)
		shown[k] = projected[k][:s.q]
	}
	s.trace.emit(Projected{Depth: step.Depth, Index: step.Index, P: step.P, Product: step.Product, Vectors: shown})
	p, err := s.solve(ctx, projected, step.Depth+1)
	if p == nil || err != nil {
		return nil, err
	}
	return lessMultiple(p, dot(p, last), step.Product, step.P), nil
}

func (s separation) settle(step Tested) {
	if s.trace.emit(step); step.Depth == 0 && s.taken != nil {
		s.taken(step.Index, step.W)
	}
}

// dot is the product of w with as many coordinates of v.
func dot(w, v []*big.Rat) *big.Rat {
	sum, term := new(big.Rat), new(big.Rat)
	for k, c := range w {
		if c.Sign() != 0 && v[k].Sign() != 0 {
			sum.Add(sum, term.Mul(c, v[k]))
		}
	}
	return sum
}

// lessMultiple is u − (a/b)·v.
func lessMultiple(u []*big.Rat, a, b *big.Rat, v []*big.Rat) []*big.Rat {
	factor, difference := new(big.Rat).Quo(a, b), make([]*big.Rat, len(u))
	for k := range u {
		difference[k] = new(big.Rat).Mul(factor, v[k])
		difference[k].Sub(u[k], difference[k])
	}
	return difference
}

func rationals(v lattice.Vector) []*big.Rat {
	q := make([]*big.Rat, len(v))
	for k, c := range v {
		q[k] = new(big.Rat).SetInt(c)
	}
	return q
}

// primitive is the shortest integer vector in the direction of v.
func primitive(v []*big.Rat) lattice.Vector {
	common := big.NewInt(1)
	for _, c := range v {
		common.Mul(common, c.Denom())
	}
	u := make(lattice.Vector, len(v))
	for k, c := range v {
		u[k] = new(big.Int).Quo(common, c.Denom())
		u[k].Mul(u[k], c.Num())
	}
	return u.Primitive()
}

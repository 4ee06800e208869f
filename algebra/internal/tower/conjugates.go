package tower

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Splitting is a prime at which the modulus of a number field has all its roots.
// Each maps the field to GF(p), and together they determine an element modulo p.
type Splitting struct {
	modular.Modulus
	Roots []uint64
}

const (
	// One prime in |G| splits, for the Galois group G. So many tries find one
	// for the groups up to S_5 and most cyclotomic fields, and rarely go in vain.
	splitTries = 1500
	// tryEffort is that of one try, for each coefficient of the modulus.
	tryEffort = 1500
)

// Split returns the next splitting of a number field. It halts with [effort.ErrRetired] if they are too rare.
func (l Level) Split(ctx context.Context, primes *lifting.Primes) Splitting {
	relation := univariate.OverIntegers(ctx).FromRationals(dense(ctx, l.Modulus, 0))
	for range splitTries {
		halt.On(effort.Of(ctx)(tryEffort * int64(len(relation))))
		m := primes.Narrow()
		r := univariate.Modulo(ctx, m)
		image := r.Trim(univariate.OverIntegers(ctx).Image(relation, m))
		if len(image) == len(relation) && (&univariate.Prime{Modulus: m}).Splits(image) {
			return Splitting{m, r.Roots(image, seed.Seed{}.Stream(m.P, 0))}
		}
	}
	halt.On(effort.ErrRetired)
	return Splitting{}
}

// Images returns the coefficients of the fs at each root, or nil if one is lost there.
func (s Splitting) Images(ctx context.Context, fs []*poly.Poly) [][][]uint32 {
	r, images := univariate.Modulo(ctx, s.Modulus), make([][][]uint32, len(s.Roots))
	for i, f := range fs {
		halt.Poll(ctx)
		for j := range images {
			images[j] = append(images[j], make([]uint32, 0, f.Len()))
		}
		for c := range f.Terms() {
			var residues []uint64
			for _, q := range coordinates(c) {
				residue, ok := s.Rat(q.Rat())
				if !ok {
					return nil
				}
				residues = append(residues, residue)
			}
			for j, root := range s.Roots {
				value := r.Evaluate(residues, root)
				if value == 0 {
					return nil
				}
				images[j][i] = append(images[j][i], uint32(value))
			}
		}
	}
	return images
}

// WithResidues returns the fs with the given coefficients, in their ring over GF(p).
func WithResidues(ctx context.Context, fs []*poly.Poly, p uint64, residues [][]uint32) []*poly.Poly {
	k, r := halt.Must(field.GF(p)), fs[0].Ring()
	r = halt.Must(poly.NewRing(k, r.Names(), r.Order()))
	images := make([]*poly.Poly, len(fs))
	for i, f := range fs {
		images[i] = WithCoefficients(ctx, r, f, func(j int) field.Element { return k.Int(int64(residues[i][j])) })
	}
	return images
}

// WithCoefficients returns the polynomial of r with the monomials of shape.
func WithCoefficients(ctx context.Context, r *poly.Ring, shape *poly.Poly, coefficient func(term int) field.Element) *poly.Poly {
	b := r.NewBuilder(shape.Len())
	for j := range shape.Len() {
		_, m := shape.Term(j)
		b.Add(coefficient(j), m)
	}
	return halt.Must(b.Poly(ctx))
}

// Residues returns the coefficients of polynomials over GF(p), or nil unless they have the monomials of the shapes.
func Residues(fs, shapes []*poly.Poly) [][]uint32 {
	if !slices.EqualFunc(fs, shapes, func(f, g *poly.Poly) bool { return f.Len() == g.Len() }) {
		return nil
	}
	residues := make([][]uint32, len(fs))
	for i, f := range fs {
		for j := range f.Len() {
			c, m := f.Term(j)
			if _, want := shapes[i].Term(j); !m.Equal(want) {
				return nil
			}
			n, _ := c.Int64()
			residues[i] = append(residues[i], uint32(n))
		}
	}
	return residues
}

// A Replay maps the coefficients of an input modulo a prime to those of a result, or to nil after bad luck.
type Replay func(ctx context.Context, m modular.Modulus, input [][]uint32) [][]uint32

// A Learner solves a problem over GF(p), and says how to solve others with the same monomials.
type Learner func(ctx context.Context, input []*poly.Poly) ([]*poly.Poly, Replay)

// batchDivisor makes a batch of primes a quarter of those at hand, so that few reconstructions are tried.
const batchDivisor = 4

// FromConjugates guesses the result of a problem over a number field from its results
// at the roots modulo primes. It reports false after bad luck.
func FromConjugates(ctx context.Context, input []*poly.Poly, primes *lifting.Primes, learn Learner) ([]*poly.Poly, bool) {
	l, _ := Of(input[0].Ring().Field())
	var shapes []*poly.Poly
	var replay Replay
	var vectors lifting.Vectors[uint32]
	for next, failures := 1, 0; failures <= vectors.Primes()+1; {
		s := l.Split(ctx, primes)
		images := s.Images(ctx, input)
		if images != nil && replay == nil {
			shapes, replay = learn(ctx, WithResidues(ctx, input, s.P, images[0]))
		}
		for j := range images {
			images[j] = replay(ctx, s.Modulus, images[j])
		}
		if images == nil || slices.ContainsFunc(images, func(image [][]uint32) bool { return image == nil }) {
			failures++
			continue
		}
		if vectors.Add(s.Modulus, s.interpolate(ctx, images)); vectors.Primes() < next {
			continue
		}
		next += next/batchDivisor + 1
		work.Progress(ctx, "lifting to %s: %d primes, %d of %d polynomials", l.Field, vectors.Primes(), vectors.Finished(), len(shapes))
		rationals, done, err := vectors.Rationals(ctx)
		if errors.Is(err, lifting.ErrFirstImage) {
			break
		}
		if halt.On(err); done {
			result, n := make([]*poly.Poly, len(shapes)), len(s.Roots)
			for i, shape := range shapes {
				result[i] = WithCoefficients(ctx, input[0].Ring(), shape, func(j int) field.Element {
					return l.Element(ctx, sparse(ctx, l.Ring, rationals[i][j*n:(j+1)*n], 0))
				})
			}
			return result, true
		}
	}
	return nil, false
}

// interpolate lists, for each polynomial, the coordinates of one coefficient after another.
func (s Splitting) interpolate(ctx context.Context, images [][][]uint32) [][]uint32 {
	n, sums := len(s.Roots), make([][]uint32, len(images[0]))
	for i := range sums {
		sums[i] = make([]uint32, n*len(images[0][i]))
	}
	univariate.Modulo(ctx, s.Modulus).Lagrange(s.Roots, func(root int, basis []uint64) {
		for i, values := range images[root] {
			for j, value := range values {
				for power, c := range basis {
					sum := &sums[i][j*n+power]
					*sum = uint32(s.Reduce(uint64(*sum) + c*uint64(value)))
				}
			}
		}
	})
	return sums
}

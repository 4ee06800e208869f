package specialize

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/blackbox"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A family is generators whose coefficients are polynomials in the parameters.
type family struct {
	tower.Level
	generators   []*poly.Poly
	coefficients [][]*poly.Poly
	primes       *lifting.Primes
	source       *rand.Rand
}

func newFamily(ctx context.Context, l tower.Level, generators []*poly.Poly, primes *lifting.Primes, source *rand.Rand) *family {
	f := &family{Level: l, generators: generators, primes: primes, source: source}
	for _, g := range generators {
		numerators, _ := l.Cleared(ctx, g)
		f.coefficients = append(f.coefficients, numerators)
	}
	return f
}

func (f *family) prime() modular.Modulus {
	if p, finite := f.Base().Prime(); finite {
		return modular.New(p)
	}
	return f.primes.Narrow()
}

func (f *family) point(m modular.Modulus) []uint64 {
	point := make([]uint64, f.Ring.NumVars())
	for i := range point {
		point[i] = 1 + f.source.Uint64N(m.P-1)
	}
	return point
}

// evaluator returns the map from a point to the values of some polynomials. Where m divides
// a denominator they are wrong, as at any other unlucky prime.
func evaluator(m modular.Modulus, lists [][]*poly.Poly) func(point []uint64) [][]uint32 {
	var residues []uint64
	for _, f := range slices.Concat(lists...) {
		for c := range f.Terms() {
			n, small := c.Int64()
			residue := m.Int64(n)
			if !small {
				residue, _ = m.Rat(c.Rat())
			}
			residues = append(residues, residue)
		}
	}
	return func(point []uint64) [][]uint32 {
		values, rest := make([][]uint32, len(lists)), residues
		for i, list := range lists {
			values[i] = make([]uint32, len(list))
			for j, f := range list {
				var sum uint64
				for t, term := range rest[:f.Len()] {
					_, monomial := f.Term(t)
					for v, e := range monomial {
						if e > 0 {
							term = m.Mul(term, m.Pow(point[v], uint64(e)))
						}
					}
					sum = m.Add(sum, term)
				}
				values[i][j], rest = uint32(sum), rest[f.Len():]
			}
		}
		return values
	}
}

// termEffort is that of evaluating a term.
const termEffort = 40

// basis returns a checked candidate, or nil after bad luck.
func (f *family) basis(ctx context.Context, p *pilot) []*poly.Poly {
	m := f.prime()
	first := evaluator(m, f.coefficients)(f.point(m))
	if slices.Contains(slices.Concat(first...), 0) {
		return nil
	}
	shapes := p.learn(ctx, tower.WithResidues(ctx, f.generators, m.P, first))
	box := blackbox.Box{Variables: f.Ring.NumVars(), Cost: p.cost}
	for _, g := range shapes {
		box.Lengths = append(box.Lengths, g.Len())
	}
	for _, c := range slices.Concat(f.coefficients...) {
		box.Cost += termEffort * int64(c.Len())
	}
	var supports []blackbox.Vector
	var lifted lifting.Vectors[uint32]
	for failures := 0; failures <= lifted.Primes(); m = f.prime() {
		input := evaluator(m, f.coefficients)
		box.Modulus, box.At = m, func(ctx context.Context, point []uint64) [][]uint32 { return p.replay(ctx, m, input(point)) }
		vectors := box.Interpolate(ctx, f.source)
		if supports == nil {
			supports = vectors
		}
		if vectors == nil || !slices.EqualFunc(vectors, supports, func(a, b blackbox.Vector) bool {
			return slices.EqualFunc(a.Monomials, b.Monomials, poly.Monomial.Equal)
		}) {
			failures++
			continue
		}
		image := scaled(m, vectors)
		if lifted.Primes() == 0 {
			if basis := f.accept(ctx, shapes, supports, f.guess(m, image)); basis != nil || !f.Base().IsRational() {
				return basis
			}
		}
		lifted.Add(m, image)
		work.Progress(ctx, "lifting to %s: %d primes", f.Field, lifted.Primes())
		rationals, done, err := lifted.Rationals(ctx)
		if errors.Is(err, lifting.ErrFirstImage) {
			break
		}
		if halt.On(err); done {
			return f.accept(ctx, shapes, supports, rationals)
		}
	}
	return nil
}

// scaled lists the coefficients of each vector, an entry after another, with 1 as the first that is not 0.
func scaled(m modular.Modulus, vectors []blackbox.Vector) [][]uint32 {
	image := make([][]uint32, len(vectors))
	for i, v := range vectors {
		var unit uint64
		for _, c := range slices.Concat(v.Entries...) {
			if unit == 0 {
				unit = m.Inv(c)
			}
			image[i] = append(image[i], uint32(m.Mul(c, unit)))
		}
	}
	return image
}

// guess returns multiples of the vectors from one prime, or nil if over QQ they are not short.
// A prime costs a whole interpolation, and the check of a guess next to nothing.
func (f *family) guess(m modular.Modulus, image [][]uint32) [][]field.Element {
	vectors := make([][]field.Element, len(image))
	for i, residues := range image {
		scale := uint64(1)
		if f.Base().IsRational() {
			if scale = lifting.Shortening(m, residues); scale == 0 {
				return nil
			}
		}
		for _, c := range residues {
			vectors[i] = append(vectors[i], f.Base().Int(m.Symmetric(m.Mul(scale, uint64(c)))))
		}
	}
	return vectors
}

// checksInSmallField is how many points must agree where no fresh prime can be drawn.
const checksInSmallField = 6

// accept returns the basis with the given coefficients, if it is that at a fresh point.
func (f *family) accept(ctx context.Context, shapes []*poly.Poly, supports []blackbox.Vector, values [][]field.Element) []*poly.Poly {
	if values == nil {
		return nil
	}
	numerators := make([][]*poly.Poly, len(shapes))
	for i, v := range supports {
		for entry := range slices.Chunk(values[i], len(v.Monomials)) {
			b := f.Ring.NewBuilder(len(entry))
			for j, c := range entry {
				b.Add(c, v.Monomials[j])
			}
			numerators[i] = append(numerators[i], halt.Must(b.Poly(ctx)))
		}
	}
	checks := checksInSmallField
	if f.Base().IsRational() {
		checks = 1
	}
	for range checks {
		m := f.prime()
		image := evaluator(m, slices.Concat(f.coefficients, numerators))(f.point(m))
		if !agrees(ctx, tower.WithResidues(ctx, slices.Concat(f.generators, shapes), m.P, image), len(f.generators)) {
			return nil
		}
	}
	basis := make([]*poly.Poly, len(shapes))
	for i, shape := range shapes {
		quotients := make([]field.Element, shape.Len())
		halt.On(effort.For(effort.Unmetered(ctx), len(quotients), len(values[i]) > parallelTerms, func(ctx context.Context, _, j int) (err error) {
			defer halt.Catch(&err)
			quotients[j] = f.Quotient(ctx, numerators[i][j], numerators[i][0])
			return nil
		}))
		basis[i] = tower.WithCoefficients(ctx, f.generators[0].Ring(), shape, func(j int) field.Element { return quotients[j] })
	}
	return basis
}

// parallelTerms is the size of a polynomial whose fractions are cancelled on all cores.
const parallelTerms = 200

package decomposition

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// An unmixed variety of degree d meets a linear space of the complementary dimension in
// at most d isolated points. If it does in d distinct ones, then its ideal is radical,
// and each component takes as many of them as its degree, in whole Galois orbits. So the
// degree of a component is a sum of the sizes of orbits, and a few sections leave no such
// sum but d. The same holds modulo a prime that divides no denominator of the reduced
// basis, since the family is flat there; and for the fibres of a projection over points
// where no leading coefficient vanishes. All this costs little, and proves most primes.

const (
	// largestSection is a degree beyond which the sections cost more than they are likely to save.
	largestSection = 2000
	// After so many sections in a row that rule out no degree, the variety is likely to be reducible.
	// Points are cheap to split, and get fewer.
	idleSections, idleSectionsOfPoints = 5, 2
	// A section fails if the ideal is not radical, and by chance in a field of fewer than smallField elements.
	smallField, failuresInSmallField = 100, 12
)

// sectionsProve reports whether sections show an unmixed ideal to be prime, or radical if that is enough.
func (s *search) sectionsProve(i *ideal) bool {
	proved, _ := s.pointsProve(i.basis, i.degree, i.dimension, func(r *poly.Ring) (hyperplanes []*poly.Poly) {
		for range i.dimension {
			hyperplanes = append(hyperplanes, s.add(s.randomElement(r, s.allBound(), 0), r.Constant(s.randomNumber(r.Field(), 1))))
		}
		return hyperplanes
	})
	return proved
}

// fibresProve is the same for the contraction of a generic fibre.
func (s *search) fibresProve(f fibre) bool {
	if len(f.free) == 0 {
		return false // sectionsProve has tried
	}
	cut := func(r *poly.Ring) (hyperplanes []*poly.Poly) {
		point := map[int]*poly.Poly{}
		for _, v := range f.free {
			point[v] = r.Constant(s.randomNumber(r.Field(), 2))
			hyperplanes = append(hyperplanes, s.sub(r.Var(v), point[v]))
		}
		if hs, err := poly.ConvertAll(s.ctx, f.denominators, r); err != nil || slices.ContainsFunc(s.substitute(hs, point), (*poly.Poly).IsZero) {
			return []*poly.Poly{r.One()}
		}
		return hyperplanes
	}
	proved, reduced := s.pointsProve(f.basis, f.length, len(f.free), cut)
	// No prime shows that some Galois groups are transitive. Over QQ most fibres do, by Hilbert's theorem.
	return proved || reduced && s.ring.Field().IsRational() && len(s.orbits(f.basis, s.ring, int(f.length.Int64()), cut, 1)) == 1
}

func (e *engine) allBound() projection {
	return newProjection(slices.Repeat([]assumption{zero}, e.ring.NumVars()))
}

// pointsProve cuts the variety of the generators down to points, again and again.
func (s *search) pointsProve(generators []*poly.Poly, degree *big.Int, dimension int, cut func(*poly.Ring) []*poly.Poly) (proved, reduced bool) {
	k := s.ring.Field()
	switch {
	case degree.Cmp(big.NewInt(1)) == 0:
		return true, true
	case degree.Cmp(big.NewInt(largestSection)) > 0 || dimension == 0 && !k.IsRational():
		return false, false
	}
	d, allowed := int(degree.Int64()), 1
	if p := k.Characteristic(); p > 0 && p < smallField {
		allowed = failuresInSmallField
	}
	// Bit n is set while n may be the degree of a component.
	possible := new(big.Int).Lsh(big.NewInt(1), uint(d))
	possible.Sub(possible, big.NewInt(2))
	patience := idleSections
	if dimension == 0 {
		patience = idleSectionsOfPoints
	}
	for idle, failures := 0, 0; idle < patience; idle++ {
		over := k
		if k.IsRational() {
			over = halt.Must(field.GF(s.moduli.Narrow().P))
		}
		orbits := s.orbits(generators, halt.Must(poly.NewRing(over, s.ring.Names(), poly.Grevlex())), d, cut, failures)
		if orbits == nil {
			if failures, idle = failures+1, idle-1; failures >= allowed {
				return false, false
			}
			continue
		}
		sums := big.NewInt(1)
		for _, size := range orbits {
			sums.Or(sums, new(big.Int).Lsh(sums, uint(size)))
		}
		if sums.And(sums, possible).Sign() == 0 || s.coarse {
			return true, true
		}
		if sums.Cmp(possible) != 0 {
			possible, idle = sums, -1
		}
	}
	return false, true
}

// orbits returns the sizes of the orbits in a section over the field of r, or nil
// unless a random element tells d points apart.
func (s *search) orbits(generators []*poly.Poly, r *poly.Ring, d int, cut func(*poly.Ring) []*poly.Poly, attempt int) []int64 {
	images, err := poly.ConvertAll(s.ctx, generators, r)
	if halt.Poll(s.ctx); err != nil { // the prime divides a denominator
		return nil
	}
	section := halt.Must(groebner.NewIdeal(r, with(images, cut(r)...)...))
	if length := halt.Must(section.QuotientDimension(s.ctx)); length == nil || length.Cmp(big.NewInt(int64(d))) != 0 {
		return nil
	}
	all := s.allBound()
	minimal := halt.Must(relation(s.ctx, s.graph(halt.Must(section.Basis(s.ctx)), s.randomElement(r, all, attempt)), all.bound))
	if minimal.Degree() < int64(d) {
		return nil
	}
	m := s.factorize(minimal)
	if m.repeated || slices.ContainsFunc(m.distinct, func(g *poly.Poly) bool { return inseparableDegree(g) > 1 }) {
		return nil
	}
	return mapped(m.distinct, (*poly.Poly).Degree)
}

package mora

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	primeCost   = 30_000 // the work of finding a prime
	residueCost = 30     // comparing a term with the pilot's, and storing it
	// Primes come in even batches, to fill the cores. A batch is about an eighth of
	// the primes so far, which bounds both the primes wasted and the failed tries
	// at fractions, but all of its images are held at once.
	batchPart, largestBatch = 8, 32
)

// liftGraded finds the reduced basis of an ideal I of finite codimension over QQ
// from its images modulo primes, and proves it.
//
// A candidate G has the leading monomials of I modulo a prime, so it leaves the
// same codimension d. Ranks only drop modulo a prime, so I has codimension at
// most d. If the leads of G are checked over QQ to generate the initial ideal of
// I + (G), that ideal has codimension d too. It contains I, so it is I.
func (p problem) liftGraded(m *meter) (*result, error) {
	p.enough = nil
	if p.axisDegree() == unlimited {
		return nil, effort.ErrRetired
	}
	pilot := func(m *meter, q problem) (*result, error) {
		// F4 leaves no plan to follow, but it is the quickest to find the codimension infinite.
		scout := q.byMatrices(outsiderShare)
		run := scout.Run
		scout.Run = func(ctx context.Context) (*result, error) {
			found, err := run(ctx)
			if err == nil && found.power != unlimited {
				return nil, effort.ErrRetired
			}
			return found, err
		}
		found, err := effort.ParallelRace(m.ctx, append(q.direct(), scout)...)
		if err != nil {
			return nil, err
		}
		if found.power == unlimited {
			return nil, errInfinite
		}
		found.reduced = true
		found.basis, err = found.asBasis().reduced(m)
		return found, err
	}
	found, err := p.lift(m, pilot, func(basis []*poly.Poly) (bool, error) {
		return problem{ring: p.ring, seeds: basis, generators: p.generators}.keepsLeads(m)
	})
	if errors.Is(err, errInfinite) { // this entrant's share is the largest
		return p.matrices(m)
	}
	return found, err
}

var errInfinite = errors.New("the codimension is infinite modulo a prime")

// modulo returns the image of p, or false if the prime divides a denominator.
func (p problem) modulo(ctx context.Context, prime uint64) (problem, bool) {
	k, err := field.GF(prime)
	if err == nil {
		p.ring, err = poly.NewSeriesRing(k, p.ring.Names(), p.ring.Order())
	}
	if err == nil {
		p.generators, err = poly.ConvertAll(ctx, p.generators, p.ring)
	}
	return p, err == nil
}

// lift runs the pilot modulo one prime, and repeats its useful steps modulo others
// until fractions emerge. If the others do not follow, or the fractions fail the
// proof, some prime was unlucky, and it starts anew.
func (p problem) lift(m *meter, pilot func(*meter, problem) (*result, error), prove func([]*poly.Poly) (bool, error)) (*result, error) {
	s, err := seed.Of(m.ctx, p.ring, p.generators)
	if err != nil {
		return nil, err
	}
	for primes := lifting.NewPrimes(m.ctx, s); m.spend(primeCost); {
		prime := primes.Wide()
		q, ok := p.modulo(m.ctx, prime.P)
		if !ok {
			continue
		}
		first, err := pilot(m, q)
		if err != nil {
			return nil, err
		}
		l := lifter{problem: p, first: first, primes: primes}
		l.add(m, prime, first)
		basis := l.converge(m)
		if basis == nil {
			continue
		}
		work.Progress(m.ctx, "standard basis: proving the lifted basis over QQ")
		proved, err := prove(basis)
		if m.fail(err); proved {
			return &result{ring: p.ring, leads: first.leads, basis: basis, power: first.power}, nil
		}
	}
	return nil, m.err
}

// A lifter gathers the images of one reduced basis.
type lifter struct {
	problem
	first        *result
	primes       *lifting.Primes
	coefficients lifting.Vectors[uint64]
}

// add takes in an image, if it has the same monomials as the first.
func (l *lifter) add(m *meter, prime modular.Modulus, image *result) bool {
	if image == nil || !slices.EqualFunc(image.basis, l.first.basis, sameSupport) {
		return false
	}
	rows := make([][]uint64, len(image.basis))
	for i, f := range image.basis {
		rows[i] = new(residues).read(f)
		m.spend(residueCost * f.Len())
	}
	l.coefficients.Add(prime, rows)
	return true
}

func sameSupport(f, g *poly.Poly) bool {
	for i := range min(f.Len(), g.Len()) {
		_, a := f.Term(i)
		if _, b := g.Term(i); !a.Equal(b) {
			return false
		}
	}
	return f.Len() == g.Len()
}

// converge adds primes until all coefficients are fractions. It returns nil if
// the later primes disagree with the first.
func (l *lifter) converge(m *meter) []*poly.Poly {
	for more := true; more; more = l.addBatch(m) {
		rows, done, err := l.coefficients.Rationals(m.ctx)
		if errors.Is(err, lifting.ErrFirstImage) {
			break
		}
		if m.fail(err); done {
			return l.assemble(m, rows)
		}
	}
	return nil
}

// addBatch takes in some more primes, and reports whether any agreed with the first.
func (l *lifter) addBatch(m *meter) (agreed bool) {
	known := l.coefficients.Primes()
	work.Progress(m.ctx, "standard basis: lifting from %d primes", known)
	primes := make([]modular.Modulus, min(largestBatch, (2+known/batchPart)&^1))
	if !m.spend(primeCost * len(primes)) {
		return false
	}
	for i := range primes {
		primes[i] = l.primes.Wide()
	}
	images, meters := make([]*result, len(primes)), make([]meter, len(primes))
	m.fail(work.For(m.ctx, len(primes), func(ctx context.Context, _, i int) (err error) {
		if q, ok := l.modulo(ctx, primes[i].P); ok {
			meters[i].ctx = effort.Unmetered(work.WithProgress(ctx, nil))
			images[i], err = q.run(&meters[i], l.first.plan)
		}
		return err
	}))
	for i, image := range images {
		agreed = m.spend(int(meters[i].spent)) && l.add(m, primes[i], image) || agreed
	}
	return agreed && m.err == nil
}

// assemble puts coefficients over QQ on the monomials of the first image.
func (l *lifter) assemble(m *meter, rows [][]field.Element) []*poly.Poly {
	basis := make([]*poly.Poly, len(rows))
	for i, row := range rows {
		b := l.ring.NewBuilder(len(row))
		for j, c := range row {
			_, monomial := l.first.basis[i].Term(j)
			b.Add(c, monomial)
		}
		var err error
		if basis[i], err = b.Poly(m.ctx); err != nil {
			m.fail(err)
			return nil
		}
	}
	return basis
}

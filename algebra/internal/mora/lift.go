package mora

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// primeBound is far from any round number, which would look small modulo the primes near it.
	primeBound = 0x7d3c_91e5_4b6f_a827
	primeCost  = 30_000 // the work of finding a prime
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
		found, err := effort.ParallelRace(m.ctx, q.direct()...)
		if err != nil {
			return nil, err
		}
		if found.power == unlimited {
			return nil, effort.ErrRetired
		}
		found.reduced = true
		found.basis, err = found.asBasis().reduced(m)
		return found, err
	}
	return p.lift(m, pilot, func(basis []*poly.Poly) (bool, error) {
		return problem{ring: p.ring, seeds: basis, generators: p.generators}.keepsLeads(m)
	})
}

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
// until the coefficients are known well enough to pass the proof. If the others
// do not follow, the pilot's prime was unlucky, and it starts anew.
func (p problem) lift(m *meter, pilot func(*meter, problem) (*result, error), prove func([]*poly.Poly) (bool, error)) (*result, error) {
	for prime := modular.PrimeBelow(primeBound); m.spend(primeCost); prime = modular.PrimeBelow(prime) {
		q, ok := p.modulo(m.ctx, prime)
		if !ok {
			continue
		}
		first, err := pilot(m, q)
		if err != nil {
			return nil, err
		}
		l := lifting{problem: p, first: first, prime: prime}
		l.add(m, first)
		if basis := l.converge(m, prove); basis != nil {
			return &result{ring: p.ring, leads: first.leads, basis: basis, power: first.power}, nil
		}
		prime = l.prime
	}
	return nil, m.err
}

// A lifting gathers the images of one reduced basis.
type lifting struct {
	problem
	first  *result
	prime  uint64 // the last one used
	primes int
	crt    modular.CRT
}

// add takes in an image, if it has the same monomials as the first.
func (l *lifting) add(m *meter, image *result) bool {
	if image == nil || !slices.EqualFunc(image.basis, l.first.basis, sameSupport) {
		return false
	}
	var residues []uint64
	for _, f := range image.basis {
		for c := range f.Terms() {
			residue, _ := c.Int64()
			residues = append(residues, uint64(residue))
		}
	}
	l.crt.Add(modular.New(image.basis[0].Ring().Field().Characteristic()), residues)
	l.primes++
	m.spend(len(residues) * (30 + 2*l.primes))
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

// converge adds primes until fractions emerge that pass the proof. It returns nil
// if a batch disagrees with the first prime, or a refuted basis comes up again.
func (l *lifting) converge(m *meter, prove func([]*poly.Poly) (bool, error)) []*poly.Poly {
	var refuted []*poly.Poly
	for more := true; more; more = l.addBatch(m) {
		basis := l.reconstruct(m)
		if basis == nil {
			continue
		}
		if slices.EqualFunc(basis, refuted, (*poly.Poly).Equal) {
			break
		}
		work.Progress(m.ctx, "standard basis: proving the lifted basis over QQ")
		proved, err := prove(basis)
		if m.fail(err); proved {
			return basis
		}
		refuted = basis
	}
	return nil
}

// addBatch takes in some more primes, and reports whether any agreed with the first.
func (l *lifting) addBatch(m *meter) (agreed bool) {
	work.Progress(m.ctx, "standard basis: lifting from %d primes", l.primes)
	primes := make([]uint64, min(32, 2+l.primes/16*2))
	if !m.spend(primeCost * len(primes)) {
		return false
	}
	for i := range primes {
		l.prime = modular.PrimeBelow(l.prime)
		primes[i] = l.prime
	}
	images, meters := make([]*result, len(primes)), make([]meter, len(primes))
	m.fail(work.For(m.ctx, len(primes), func(ctx context.Context, _, i int) (err error) {
		if q, ok := l.modulo(ctx, primes[i]); ok {
			meters[i].ctx = effort.Unmetered(work.WithProgress(ctx, nil))
			images[i], err = q.run(&meters[i], l.first.plan)
		}
		return err
	}))
	for i, image := range images {
		agreed = m.spend(int(meters[i].spent)) && l.add(m, image) || agreed
	}
	return agreed && m.err == nil
}

// reconstruct returns the basis over QQ, or nil if the modulus is too small yet.
// The coefficients of one polynomial share most of their denominator.
func (l *lifting) reconstruct(m *meter) []*poly.Poly {
	const slack = 24 // bits to spare, so that a chance fraction is rare
	modulus, values := &l.crt.Modulus, l.crt.Values
	var basis []*poly.Poly
	for _, f := range l.first.basis {
		b, denominator := l.ring.NewBuilder(f.Len()), big.NewInt(1)
		for _, monomial := range f.Terms() {
			v := new(big.Int).Mul(&values[0], denominator)
			q, ok := modular.Reconstruct(v.Mod(v, modulus), modulus)
			if !m.spend(500+40*l.primes*l.primes) || !ok || q.Num().BitLen()+q.Denom().BitLen()+slack > modulus.BitLen() {
				return nil
			}
			denominator.Mul(denominator, q.Denom())
			b.Add(field.Adopt(new(big.Rat).SetFrac(q.Num(), denominator)), monomial)
			values = values[1:]
		}
		g, err := b.Poly(m.ctx)
		if m.fail(err); err != nil {
			return nil
		}
		basis = append(basis, g)
	}
	return basis
}

package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Intersect returns i ∩ j.
func (i *Ideal) Intersect(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	if one := i.ring.One(); i.annihilates(2, j.generators) {
		return annihilator(ctx, []*Ideal{i, j}, []*poly.Poly{one, one})
	}
	return i.intersectByElimination(ctx, j)
}

// annihilates reports whether the engine for so many cosets suits i and fs.
func (i *Ideal) annihilates(cosets int, fs []*poly.Poly) bool {
	return hasMatrices(i.ring) && strategy.FitsAnnihilator(i.ring, cosets, slices.Concat(i.generators, fs))
}

// annihilator returns the polynomials that multiply each of fs into its ideal. There is one at least.
func annihilator(ctx context.Context, ideals []*Ideal, fs []*poly.Poly) (*Ideal, error) {
	ctx, certainty := work.Track(ctx)
	work.Rely(ctx, fs...)
	cosets := make([]strategy.Coset, len(fs))
	for n, i := range ideals {
		graded, f, err := i.inGrevlex(ctx, fs[n])
		if err != nil {
			return nil, err
		}
		cosets[n].Of = f
		if cosets[n].Basis, err = graded.Basis(ctx); err != nil {
			return nil, err
		}
	}
	basis, err := strategy.Annihilator(ctx, cosets[0].Of.Ring(), cosets)
	if err != nil {
		return nil, err
	}
	return fromBasis(ctx, ideals[0].ring, poly.Grevlex(), basis, certainty)
}

// intersectByElimination eliminates t from t·i + (1 - t)·j.
func (i *Ideal) intersectByElimination(ctx context.Context, j *Ideal) (*Ideal, error) {
	var pairs [][2]*poly.Poly
	for _, f := range i.generators {
		pairs = append(pairs, [2]*poly.Poly{i.ring.Zero(), f})
	}
	for _, g := range j.generators {
		pairs = append(pairs, [2]*poly.Poly{g, g.Neg()})
	}
	ctx, certainty := work.Track(ctx, i, j)
	meet, err := eliminateParameter(ctx, i.ring, pairs)
	return meet.RestingOn(certainty), err
}

// Quotient returns i : j, the polynomials f with f·j inside i. If j has one generator g,
// those of the result are the generators of i ∩ ⟨g⟩, divided by g.
func (i *Ideal) Quotient(ctx context.Context, j *Ideal) (*Ideal, error) {
	ctx, certainty := work.Track(ctx)
	quotient, err := i.quotient(ctx, j)
	fs := slices.DeleteFunc(j.Generators(), (*poly.Poly).IsZero)
	if err != nil || len(fs) != 1 || !i.annihilates(1, fs) {
		return quotient, err
	}
	graded, g, err := quotient.inGrevlex(ctx, fs[0])
	if err != nil {
		return nil, err
	}
	basis, err := graded.Basis(ctx)
	for n := 0; n < len(basis) && err == nil; n++ {
		if basis[n], err = basis[n].Mul(ctx, g); err == nil {
			basis[n], err = basis[n].Monic(ctx)
		}
	}
	if err == nil {
		basis, err = f4.Interreduce(ctx, graded.ring, basis)
	}
	if err != nil {
		return nil, err
	}
	multiples, err := fromBasis(ctx, i.ring, poly.Grevlex(), basis, certainty)
	if err != nil {
		return nil, err
	}
	divided, err := multiples.dividedBy(ctx, fs[0])
	if divided = divided.RestingOn(certainty); err == nil {
		divided.easy.Set(graded)
	}
	return divided, err
}

func (i *Ideal) quotient(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	fs := slices.DeleteFunc(j.Generators(), (*poly.Poly).IsZero)
	if len(fs) == 0 || !i.annihilates(len(fs), fs) {
		return i.intersectOver(ctx, j, i.quotientByElimination)
	}
	ctx, certainty := work.Track(ctx, j)
	graded, basis, err := i.grevlexBasis(ctx)
	if err != nil {
		return nil, err
	}
	var quotient *Ideal
	if len(fs) > 2 && len(fs)*len(basis) > mostMarkedElements {
		quotient, err = i.quotientInTurn(ctx, graded.ring, basis, fs)
	} else {
		quotient, err = annihilator(ctx, slices.Repeat([]*Ideal{i}, len(fs)), fs)
	}
	return quotient.RestingOn(certainty), err
}

// All cosets at once take a copy of the basis for each, and their pairs cost the square of this number.
const mostMarkedElements = 400

// quotientInTurn divides by one of fs after another, and skips those that change nothing. The basis is that of i in r.
func (i *Ideal) quotientInTurn(ctx context.Context, r *poly.Ring, basis, fs []*poly.Poly) (_ *Ideal, err error) {
	defer halt.Catch(&err)
	quotient, leads := halt.Must(annihilator(ctx, []*Ideal{i}, fs[:1])), poly.LeadingMonomials(basis)
	for _, f := range fs[1:] {
		graded, g, err := quotient.inGrevlex(ctx, f)
		halt.On(err)
		var products []*poly.Poly
		for _, q := range halt.Must(graded.Basis(ctx)) {
			if !monomial.Contains(leads, q.LeadingMonomial()) { // these generate it modulo i
				products = append(products, halt.Must(q.Mul(ctx, g)))
			}
		}
		if len(products) > 0 && !halt.Must(f4.Contains(ctx, r, basis, products)) {
			quotient = halt.Must(annihilator(ctx, []*Ideal{quotient, i}, []*poly.Poly{i.ring.One(), f}))
		}
	}
	return quotient, nil
}

// quotientByElimination divides i ∩ ⟨g⟩ by g.
func (i *Ideal) quotientByElimination(ctx context.Context, g *poly.Poly) (*Ideal, error) {
	multiples, err := i.Intersect(ctx, newIdeal(i.ring, []*poly.Poly{g}))
	if err != nil {
		return nil, err
	}
	return multiples.dividedBy(ctx, g)
}

func (i *Ideal) dividedBy(ctx context.Context, g *poly.Poly) (*Ideal, error) {
	generators := i.Generators()
	for n, f := range generators {
		quotients, _, err := Divide(ctx, f, []*poly.Poly{g}, nil)
		if err != nil {
			return nil, err
		}
		if generators[n], err = quotients[0].Monic(ctx); err != nil {
			return nil, err
		}
	}
	return newIdeal(i.ring, generators), nil
}

// Saturate returns i : j^∞, the polynomials f with f·j^k inside i for some k.
func (i *Ideal) Saturate(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	byElimination := func(ctx context.Context) (*Ideal, error) { return i.intersectOver(ctx, j, i.saturateByElimination) }
	byQuotients := func(ctx context.Context) (*Ideal, error) { return i.saturateByQuotients(ctx, j) }
	// Elimination is blind to the power that is needed, and quotients to the number of generators.
	shares := [2]int64{favouredShare, 1}
	switch {
	case !hasMatrices(i.ring):
		shares = [2]int64{1, favouredShare}
		byQuotients = func(ctx context.Context) (*Ideal, error) { return i.intersectOver(ctx, j, i.saturateByWalks) }
	case !i.annihilates(len(j.generators), j.generators):
		return byElimination(ctx)
	case len(j.generators) > 1:
		shares = [2]int64{1, favouredShare}
	}
	saturation, err := effort.Race(work.WithCaveats(ctx, nil), // only the winner's count
		effort.Entrant[*Ideal]{Handicap: effort.Share(shares[0], saturationHeadStart), Run: byElimination},
		effort.Entrant[*Ideal]{Handicap: effort.Share(shares[1], 0), Run: byQuotients})
	if err == nil {
		work.Rely(ctx, saturation)
	}
	return saturation, err
}

const (
	saturationHeadStart = 1e6 // enough for an exercise, which then sets up no rival
	favouredShare       = 4   // turns of the likelier way to a saturation, for one of the other
)

// saturateByElimination eliminates t from i + ⟨1 - t·g⟩.
func (i *Ideal) saturateByElimination(ctx context.Context, g *poly.Poly) (*Ideal, error) {
	pairs := [][2]*poly.Poly{{i.ring.One(), g.Neg()}}
	for _, f := range i.generators {
		pairs = append(pairs, [2]*poly.Poly{f, i.ring.Zero()})
	}
	return eliminateParameter(ctx, i.ring, pairs)
}

// saturateByQuotients divides by j until that changes nothing.
func (i *Ideal) saturateByQuotients(ctx context.Context, j *Ideal) (*Ideal, error) {
	for {
		larger, err := i.quotient(ctx, j)
		if err != nil {
			return nil, err
		}
		if same, err := sameLeads(ctx, i, larger); same || err != nil {
			return larger, err
		}
		i = larger
	}
}

// sameLeads reports whether two ideals, of which one holds the other, are equal.
func sameLeads(ctx context.Context, i, j *Ideal) (bool, error) {
	var leads [2][]poly.Monomial
	for n, ideal := range []*Ideal{i, j} {
		_, basis, err := ideal.grevlexBasis(ctx)
		if err != nil {
			return false, err
		}
		leads[n] = poly.LeadingMonomials(basis)
	}
	return slices.EqualFunc(leads[0], leads[1], poly.Monomial.Equal), nil
}

// intersectOver intersects part(g) over the non-zero generators g of j.
func (i *Ideal) intersectOver(ctx context.Context, j *Ideal, part func(ctx context.Context, g *poly.Poly) (*Ideal, error)) (*Ideal, error) {
	ctx, certainty := work.Track(ctx, i, j)
	var meet *Ideal
	for _, g := range j.generators {
		if g.IsZero() {
			continue
		}
		next, err := part(ctx, g)
		if err == nil && meet != nil {
			next, err = meet.Intersect(ctx, next)
		}
		if err != nil {
			return nil, err
		}
		meet = next
	}
	if meet == nil {
		meet = newIdeal(i.ring, []*poly.Poly{i.ring.One()})
	}
	return meet.RestingOn(certainty), nil
}

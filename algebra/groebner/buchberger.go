package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A StepKind says what a [Step] of Buchberger's algorithm did.
type StepKind int

// The kinds of step. Elements of the growing basis are numbered from 0 as they join it.
const (
	Generator   StepKind = iota // a non-zero generator, Result, is element K
	Reduced                     // S, the S-polynomial of I and J, left the remainder Result, which made monic is element K unless it is 0
	Coprime                     // the pair I, J was passed over: its leading monomials are coprime
	Chain                       // the pair I, J was passed over: the leading monomial of K divides its lcm
	Redundant                   // element I left the basis: the leading monomial of K divides its own
	TailReduced                 // element I, made monic and divided by the others, became Result
)

// A Step is one event of Buchberger's algorithm; its Kind says which fields are set.
type Step struct {
	Kind      StepKind
	I, J, K   int
	LCM       poly.Monomial // of a pair's leading monomials
	S, Result *poly.Poly
}

// A completion is Buchberger's algorithm under way.
type completion struct {
	ring     *poly.Ring
	elements []*poly.Poly
	pairs    pairSet
	trace    func(Step)
	// onQuotient hears each term c·m·element that a reduction subtracts.
	onQuotient func(element int, c field.Element, m poly.Monomial)
}

// buchberger returns the reduced basis, with the Gebauer–Möller criteria unless the options forbid them.
func buchberger(ctx context.Context, r *poly.Ring, generators []*poly.Poly, options Options) ([]*poly.Poly, error) {
	b := &completion{ring: r, trace: options.Trace, pairs: pairSet{every: options.NoCriteria}}
	err := b.start(ctx, generators)
	for err == nil && len(b.pairs.waiting) > 0 {
		_, err = b.reducePair(ctx, b.pairs.next(r.Order()))
	}
	if err != nil {
		return nil, err
	}
	return b.reducedBasis(ctx)
}

func newCompletion(ctx context.Context, r *poly.Ring, generators []*poly.Poly, trace func(Step)) (*completion, error) {
	b := &completion{ring: r, trace: trace}
	return b, b.start(ctx, generators)
}

func (b *completion) start(ctx context.Context, generators []*poly.Poly) error {
	if b.trace == nil {
		b.trace = func(Step) {}
	}
	trace := b.trace
	b.pairs.leastLCM = !suitsSugar(b.ring, generators)
	b.pairs.onSkip = func(p pair, why StepKind, witness int) {
		trace(Step{Kind: why, I: p.i, J: p.j, K: witness, LCM: p.lcm})
	}
	b.elements = slices.DeleteFunc(slices.Clone(generators), (*poly.Poly).IsZero)
	for i, f := range b.elements {
		trace(Step{Kind: Generator, K: i, Result: f})
	}
	for _, f := range b.elements {
		if b.pairs.insert(f.LeadingMonomial(), f.Degree()); ctx.Err() != nil {
			break
		}
	}
	return ctx.Err()
}

func (b *completion) divisors(elements []int) []divisor {
	divisors := make([]divisor, len(elements))
	for i, number := range elements {
		divisors[i] = newDivisor(number, b.elements[number])
	}
	return divisors
}

// reducePair divides the pair's S-polynomial by the basis, and returns the
// remainder. Unless that is 0, it joins the basis, made monic.
func (b *completion) reducePair(ctx context.Context, p pair) (*poly.Poly, error) {
	work.Progress(ctx, "Buchberger: degree %d, %d pairs left, %d in the basis", p.sugar, len(b.pairs.waiting), len(b.pairs.active))
	if err := b.payForScaling(ctx, b.elements[p.i], b.elements[p.j]); err != nil {
		return nil, err
	}
	s, err := SPolynomial(ctx, b.elements[p.i], b.elements[p.j])
	if err != nil {
		return nil, err
	}
	sugar := p.sugar
	d := division{divisors: b.divisors(b.pairs.active), spend: b.meter(ctx), onQuotient: func(i int, c field.Element, m poly.Monomial) {
		sugar = max(sugar, m.Degree()+b.pairs.leads[i].Degree()+b.pairs.excess[i])
		if b.onQuotient != nil {
			b.onQuotient(i, c, m)
		}
	}}
	remainder, err := d.remainder(ctx, s)
	if err != nil {
		return nil, err
	}
	b.trace(Step{Kind: Reduced, I: p.i, J: p.j, K: len(b.elements), LCM: p.lcm, S: s, Result: remainder})
	if remainder.IsZero() {
		return remainder, nil
	}
	if err := b.payForScaling(ctx, remainder); err != nil {
		return nil, err
	}
	monic, err := remainder.Monic(ctx)
	if err != nil {
		return nil, err
	}
	b.elements = append(b.elements, monic)
	b.pairs.insert(monic.LeadingMonomial(), sugar)
	return remainder, nil
}

// reducedBasis drops the redundant elements, and divides each of the rest by the others.
func (b *completion) reducedBasis(ctx context.Context) ([]*poly.Poly, error) {
	var minimal []int
	for i, lead := range b.pairs.leads {
		k := slices.IndexFunc(b.pairs.active, func(j int) bool {
			// Of equal leads the last stays, as it is the only one that the criteria leave active.
			return b.pairs.leads[j].Divides(lead) && (j > i || !b.pairs.leads[j].Equal(lead))
		})
		if k < 0 {
			minimal = append(minimal, i)
		} else {
			b.trace(Step{Kind: Redundant, I: i, K: b.pairs.active[k]})
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	slices.SortFunc(minimal, func(i, j int) int { return b.ring.Compare(b.pairs.leads[i], b.pairs.leads[j]) })
	// Only a smaller lead can divide a term, so one ascending pass is enough.
	d := division{spend: b.meter(ctx)}
	basis := make([]*poly.Poly, len(minimal))
	for n, i := range minimal {
		g, err := d.remainder(ctx, b.elements[i])
		if err != nil {
			return nil, err
		}
		if err := b.payForScaling(ctx, g); err != nil {
			return nil, err
		}
		if basis[n], err = g.Monic(ctx); err != nil {
			return nil, err
		}
		b.trace(Step{Kind: TailReduced, I: i, Result: basis[n]})
		d.divisors = append(d.divisors, newDivisor(i, basis[n]))
	}
	return basis, nil
}

package groebner

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/specialize"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Over a field of package extension, several ways to a basis are raced: Buchberger's
// algorithm and a change of order in the field itself; a basis over the field below, with the
// generators of the field as last variables; and interpolation from images over prime fields.
// Only the last keeps coefficients from swelling, but it proves nothing.

// Budgets of effort, in units of about a nanosecond.
const (
	exactHeadStart = 2e6  // for each exact way, before images are tried
	handicapStep   = 1e6  // then its share shrinks after each so many units,
	lastHandicap   = 24   // down to this part of the time
	cheapImages    = 5e6  // a basis that came at once from images
	cheapProof     = 80e6 // still comes at once with this much more
)

type entrant = effort.Entrant[[]*poly.Poly]

func shrinking(units int64) int64 {
	return (units - exactHeadStart) * min(1+units/handicapStep, lastHandicap)
}

func even(units int64) int64 { return units }

// overExtension is [Ideal.compute] over a level of a tower, by any method but the textbook's.
func (i *Ideal) overExtension(ctx context.Context, method Method, way strategy.Options) ([]*poly.Poly, error) {
	generators := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero)
	if len(generators) == 0 {
		return nil, nil
	}
	entrants, retired := i.exactWays(method), false
	var cost int64
	if work.ProofOf(ctx) != AlwaysProve {
		for n := range entrants {
			entrants[n].Handicap = shrinking
		}
		entrants = append(entrants, entrant{Handicap: even, Run: func(ctx context.Context) ([]*poly.Poly, error) {
			basis, err := specialize.Basis(effort.Count(ctx, &cost), generators, way)
			retired = errors.Is(err, effort.ErrRetired)
			return poly.AllRestingOn(basis, byChance{}), err
		}})
	}
	quiet := work.WithCaveats(ctx, nil) // only the winner's count
	basis, err := effort.Race(quiet, entrants...)
	if errors.Is(err, effort.ErrRetired) {
		return nil, fmt.Errorf(`the method %q cannot give this basis over %s; leave the method out`, method, i.ring.Field())
	}
	if err == nil && !retired && !work.Proved(basis...) && i.Proved() && cost < cheapImages && work.ProofOf(ctx) == ProveIfSmall {
		if proved, err := effort.Race(effort.Within(work.WithProof(quiet, AlwaysProve), cheapProof), i.exactWays(Automatic)...); err == nil {
			basis = proved
		}
	}
	work.Rely(ctx, basis...)
	return basis, errors.Join(err, ctx.Err())
}

// exactWays are those that a method allows, and that can prove their basis.
func (i *Ideal) exactWays(method Method) (ways []entrant) {
	if method == Automatic && !i.ring.Order().Equal(poly.Grevlex()) {
		ways = append(ways, entrant{Handicap: even, Run: i.reordered})
	}
	if method == Automatic {
		ways = append(ways, entrant{Handicap: even, Run: func(ctx context.Context) ([]*poly.Poly, error) {
			return buchberger(ctx, i.ring, i.generators, Options{})
		}})
	}
	// With parameters as variables there are infinitely many zeros.
	if _, parameters := tower.Parameters(i.ring.Field()); method != FGLM || !parameters {
		ways = append(ways, entrant{Handicap: even, Run: func(ctx context.Context) ([]*poly.Poly, error) { return i.fromBelow(ctx, method) }})
	}
	return ways
}

type byChance struct{}

func (byChance) Proved() bool { return false }

// below returns the ideal over the field below, under the order of i on its own variables.
func (i *Ideal) below(ctx context.Context) (tower.Descent, *Ideal) {
	d := tower.Descend(i.ring, true)
	return d, newIdeal(d.Lower, d.Generators(ctx, i.generators))
}

// fromBelow uses that a basis for a block order stays one when the last block joins the field.
func (i *Ideal) fromBelow(ctx context.Context, method Method) (basis []*poly.Poly, err error) {
	defer halt.Catch(&err)
	d, j := i.below(ctx)
	var leads []poly.Monomial
	for _, g := range halt.Must(j.BasisWith(ctx, Options{Method: method})) {
		lead := g.LeadingMonomial()[:i.ring.NumVars()]
		if monomial.Contains(leads, lead) {
			continue
		}
		if g = d.Up(ctx, g); !g.IsZero() { // as the modulus is
			basis, leads = append(basis, g), append(leads, lead)
		}
	}
	if d.Modulus != nil {
		return basis, nil
	}
	ctx, certainty := work.Track(ctx)
	work.Rely(ctx, basis...)
	reduced := halt.Must(halt.Must(newCompletion(ctx, i.ring, basis, nil)).reducedBasis(ctx))
	return poly.AllRestingOn(reduced, certainty), nil
}

// Estimates of the effort of a product and a sum in an extension.
const (
	residueEffort, residueBitEffort   = 2000, 15
	fractionEffort, fractionBitEffort = 15_000, 60 // most of it goes into gcds
	bitPairsPerEffort                 = 100
)

// extendedEffort is [stepEffort] over an extension, where the sizes of all coefficients count.
func extendedEffort(c field.Element, f *poly.Poly) int64 {
	each, perBit := int64(residueEffort), int64(residueBitEffort)
	if _, parameters := tower.Parameters(f.Ring().Field()); parameters {
		each, perBit = fractionEffort, fractionBitEffort
	}
	total, a := each, int64(c.BitLen())
	for d := range f.Terms() {
		if b := int64(d.BitLen()); c.Value() == nil && d.Value() == nil {
			total += fractionTermEffort + bitEffort*(a+b)
		} else {
			total += each + perBit*(a+b) + min(a, 1<<24)*min(b, 1<<24)/bitPairsPerEffort
		}
	}
	return total
}

// meter counts the work of Buchberger's algorithm where it has rivals: over an extension.
func (b *completion) meter(ctx context.Context) effort.Meter {
	if hasMatrices(b.ring) {
		return nil
	}
	return effort.Of(ctx)
}

func (b *completion) payForScaling(ctx context.Context, fs ...*poly.Poly) error {
	spend := b.meter(ctx)
	if spend == nil {
		return nil
	}
	var total int64
	for _, f := range fs {
		total += extendedEffort(f.LeadingCoefficient(), f)
	}
	return spend(total)
}

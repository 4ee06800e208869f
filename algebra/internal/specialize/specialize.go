// Package specialize computes a basis over a number field or a field of rational
// functions from its images over prime fields, where no coefficient can swell.
//
// One run of F4 fixes the monomials of the basis, and is replayed at other roots,
// points and primes. The result is compared with a whole new run at a fresh one.
// That is no proof. The functions stop through package halt.
package specialize

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const (
	// attempts is more than bad luck can account for, unless the field is small.
	attempts = 4
	// leastPrime has enough points that most of them are of use.
	leastPrime = 1 << 13
)

// Basis returns the reduced basis of non-zero generators, ascending. It fails with
// [effort.ErrRetired] over a field that it does not serve.
func Basis(ctx context.Context, generators []*poly.Poly, way strategy.Options) (_ []*poly.Poly, err error) {
	defer halt.Catch(&err)
	r := generators[0].Ring()
	l, _ := tower.Of(r.Field())
	p, _ := l.Base().Prime()
	if !l.Base().IsRational() && (l.Modulus != nil || p < leastPrime || p >= lanes.NarrowBelow) || strategy.HugeDegree(generators) {
		return nil, effort.ErrRetired
	}
	s := halt.Must(seed.Of(ctx, r, generators))
	primes := lifting.NewPrimes(ctx, s)
	for attempt := range uint64(attempts) {
		var basis []*poly.Poly
		if pilot := (&pilot{way: way}); l.Modulus != nil {
			basis = overNumbers(ctx, l, generators, primes, pilot)
		} else {
			basis = newFamily(ctx, l, generators, primes, s.Stream(1, attempt)).basis(ctx, pilot)
		}
		if basis != nil {
			return basis, nil
		}
	}
	return nil, effort.ErrRetired
}

func overNumbers(ctx context.Context, l tower.Level, generators []*poly.Poly, primes *lifting.Primes, p *pilot) []*poly.Poly {
	basis, ok := tower.FromConjugates(ctx, generators, primes, func(ctx context.Context, input []*poly.Poly) ([]*poly.Poly, tower.Replay) {
		shapes := p.learn(ctx, input)
		return shapes, func(ctx context.Context, m modular.Modulus, input [][]uint32) [][]uint32 {
			halt.On(effort.Of(ctx)(p.cost))
			return p.replay(effort.Unmetered(ctx), m, input)
		}
	})
	if !ok {
		return nil
	}
	s := l.Split(ctx, primes)
	images := s.Images(ctx, slices.Concat(generators, basis))
	if images == nil || !agrees(ctx, tower.WithResidues(ctx, slices.Concat(generators, basis), s.P, images[0]), len(generators)) {
		return nil
	}
	return basis
}

// agrees reports whether the first n of fs have multiples of the others as their basis.
func agrees(ctx context.Context, fs []*poly.Poly, n int) bool {
	basis := halt.Must(strategy.Basis(ctx, fs[0].Ring(), fs[:n], strategy.Options{}))
	return slices.EqualFunc(basis, fs[n:], func(f, g *poly.Poly) bool { return f.Equal(halt.Must(g.Monic(ctx))) })
}

// A pilot finds a way to the basis over one prime field, and repeats it over others.
type pilot struct {
	way  strategy.Options
	legs []leg
	cost int64 // of a replay
}

// A leg maps the coefficients of one basis to those of the next, or fails with [f4.ErrDiverged].
type leg func(ctx context.Context, m modular.Modulus, input [][]uint32) ([][]uint32, error)

type route struct {
	basis []*poly.Poly
	legs  []leg
	cost  int64
}

const (
	// A replay costs so many times less than its run, and so much to set up.
	replaySpeedup, replayEffort = 4, 5000
	// The direct way to an order that refines no degree is quick or hopeless, and gets a small share.
	directHandicap = 8
)

func (p *pilot) learn(ctx context.Context, input []*poly.Poly) []*poly.Poly {
	r := input[0].Ring()
	direct := func(ctx context.Context) (found route, err error) {
		err = found.runF4(ctx, r, input, f4.Options{})
		return found, err
	}
	converted := func(ctx context.Context) (found route, err error) {
		defer halt.Catch(&err)
		halt.On(found.runF4(ctx, halt.Must(r.WithOrder(poly.Grevlex())), input, f4.Options{}))
		err = found.convert(ctx, r, p.way.FGLM)
		return found, err
	}
	var found route
	switch order := r.Order(); {
	case p.way.FGLM == strategy.Always:
		found = halt.Must(converted(ctx))
	case order.Equal(poly.Grevlex()) || order.Equal(poly.Grlex()) || f4.Homogeneous(input):
		found = halt.Must(direct(ctx))
	default:
		found = halt.Must(effort.Race(ctx,
			effort.Entrant[route]{Run: direct, Handicap: func(units int64) int64 { return directHandicap * units }},
			effort.Entrant[route]{Run: converted, Handicap: func(units int64) int64 { return units }}))
	}
	p.legs, p.cost = found.legs, found.cost/replaySpeedup+replayEffort
	return found.basis
}

func (t *route) runF4(ctx context.Context, r *poly.Ring, input []*poly.Poly, options f4.Options) error {
	basis, trace, err := f4.Learn(effort.Count(ctx, &t.cost), r, input, options)
	t.basis, t.legs = basis, append(t.legs, trace.Replay)
	return err
}

// convert goes on from the basis for grevlex to that of r.
func (t *route) convert(ctx context.Context, r *poly.Ring, choice strategy.Choice) error {
	old := t.basis
	if finite := fglm.ZeroDimensional(r, old); !finite && choice == strategy.Always {
		return errors.New(`the FGLM algorithm needs finitely many zeros; use method="f4"`)
	} else if !finite || choice == strategy.Never {
		return t.runF4(ctx, r, old, f4.Options{Homogenize: true})
	}
	basis, trace, err := fglm.Learn(effort.Count(ctx, &t.cost), r, old)
	if t.basis = basis; trace != nil {
		t.legs = append(t.legs, trace.Replay)
		return err
	}
	t.legs = append(t.legs, func(ctx context.Context, m modular.Modulus, input [][]uint32) ([][]uint32, error) {
		image := tower.WithResidues(ctx, old, m.P, input)
		converted, err := fglm.Convert(ctx, halt.Must(image[0].Ring().WithOrder(r.Order())), image)
		return tower.Residues(converted, basis), err
	})
	return err
}

// replay returns the coefficients of the basis, or nil if the run goes differently.
func (p *pilot) replay(ctx context.Context, m modular.Modulus, residues [][]uint32) [][]uint32 {
	for _, leg := range p.legs {
		var err error
		if residues, err = leg(ctx, m, residues); errors.Is(err, f4.ErrDiverged) {
			return nil
		}
		halt.On(err)
	}
	return residues
}

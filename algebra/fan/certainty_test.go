package fan_test

import (
	"context"
	"sync/atomic"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

type verdict bool

func (v verdict) Proved() bool { return bool(v) }

func TestWhatWeightsGiveInheritsCertainty(t *testing.T) {
	ctx, w := t.Context(), lattice.Zero(2)
	for _, proved := range []bool{true, false} {
		i := polytest.Must(groebner.Parse(ctx, "QQ[x, y]", "x^2 - y + 1")).RestingOn(verdict(proved))
		f := polytest.Must(fan.GroebnerFan(ctx, i, fan.Max))
		for name, result := range map[string]algebra.Certainty{
			"fan": f, "cone's ideal": polytest.Must(f.InitialIdeal(ctx, 0)),
			"tropical fan":    polytest.Must(fan.Tropical(i, fan.Min).Fan(ctx)),
			"initial form":    polytest.Must(fan.InitialForm(ctx, i.Generators()[0], w, fan.Max)),
			"initial ideal":   polytest.Must(fan.InitialIdeal(ctx, i, w, fan.Max)),
			"degeneration":    polytest.Must(fan.Degeneration(ctx, i, w, fan.Max, nil)),
			"universal basis": polytest.Must(fan.UniversalBasis(ctx, i))[0],
			"polytope":        polytest.Must(fan.NewtonPolytope(ctx, i.Generators()[0])),
		} {
			if result.Proved() != proved {
				t.Errorf("the %s of an ideal with Proved() = %v differs", name, proved)
			}
		}
		var heard atomic.Bool
		polytest.Must(f.FVector(algebra.WithCaveats(context.Background(), func(string) { heard.Store(true) })))
		if heard.Load() == proved {
			t.Errorf("the f-vector of a fan with Proved() = %v has a caveat: %v", proved, heard.Load())
		}
	}
}

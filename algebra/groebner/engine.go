package groebner

import (
	"context"
	"errors"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Method names an algorithm for Gröbner bases. All give the same basis.
type Method string

// The methods.
const (
	Automatic  Method = ""           // the fastest for the input
	Buchberger Method = "buchberger" // the textbook algorithm
	F4         Method = "f4"         // Faugère's algorithm, by sparse linear algebra
	FGLM       Method = "fglm"       // F4 for grevlex, then a change of order; for zero-dimensional ideals
)

// A Proof says how far a basis that was found with the help of chance is verified.
type Proof = algebra.Proof

// The levels of proof. Any but the default overrides that of [algebra.WithProof].
const (
	ProveIfSmall = algebra.ProveIfSmall
	AlwaysProve  = algebra.AlwaysProve
	NeverProve   = algebra.NeverProve
)

// Options choose how a basis is computed. The zero Options are the default.
type Options struct {
	Method Method
	Proof  Proof
	Trace  func(Step) // hears the steps of Buchberger's algorithm, which it selects
	// NoCriteria selects Buchberger's algorithm in its first form, which reduces every pair.
	NoCriteria bool
}

func (o Options) isTextbook() bool { return o.Method == Buchberger || o.Trace != nil || o.NoCriteria }

// hasMatrices reports whether F4's linear algebra works over the field of r.
func hasMatrices(r *poly.Ring) bool { return r.Field().Extension() == nil }

// compute returns the reduced basis of i, ascending by leading monomial.
func (i *Ideal) compute(ctx context.Context, options Options) ([]*poly.Poly, error) {
	if level := work.ProofOf(ctx); level != ProveIfSmall && level != AlwaysProve && level != NeverProve {
		return nil, fmt.Errorf("there is no level of proof %d", level)
	}
	var way strategy.Options
	switch options.Method {
	case Automatic, Buchberger:
		if options.isTextbook() {
			return buchberger(work.Textbook(ctx, string(Buchberger)), i.ring, i.generators, options)
		}
		if _, level := tower.Of(i.ring.Field()); !level && !hasMatrices(i.ring) {
			return buchberger(ctx, i.ring, i.generators, options)
		}
	case F4:
		way.FGLM, way.Binomials = strategy.Never, strategy.Never
	case FGLM:
		way.FGLM, way.Binomials = strategy.Always, strategy.Never
	default:
		return nil, fmt.Errorf("there is no method %q for Gröbner bases; the methods are %q, %q and %q", options.Method, Buchberger, F4, FGLM)
	}
	if options.isTextbook() {
		return nil, fmt.Errorf("only the method %q shows its steps or does without criteria, not %q", Buchberger, options.Method)
	}
	if _, level := tower.Of(i.ring.Field()); level {
		return i.overExtension(ctx, options.Method, way)
	}
	basis, err := strategy.Basis(ctx, i.ring, i.generators, way)
	// Lowering a huge exponent takes F4 a row for each step, and division no memory.
	if _, limited := errors.AsType[*work.LimitError](err); limited && options.Method == Automatic && strategy.HugeDegree(i.generators) {
		return buchberger(ctx, i.ring, i.generators, options)
	}
	return basis, err
}

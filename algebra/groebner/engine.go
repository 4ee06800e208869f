package groebner

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Method names an algorithm for Gröbner bases. All give the same basis.
type Method string

// The methods.
const (
	Automatic  Method = ""           // the fastest for the input
	Buchberger Method = "buchberger" // the textbook algorithm
)

// A Proof says how far a basis over QQ that was found modulo primes is verified.
type Proof int

// The levels of proof.
const (
	ProveIfSmall Proof = iota // prove it if that is cheap, else as NeverProve
	AlwaysProve               // prove it, whatever that costs
	NeverProve                // check it modulo a fresh prime, and report a caveat
)

// Options choose how a basis is computed. The zero Options are the default.
type Options struct {
	Method Method
	Proof  Proof
	Trace  func(Step) // hears the steps of Buchberger's algorithm, which it selects
}

// compute returns the reduced basis of i, ascending by leading monomial.
func (i *Ideal) compute(ctx context.Context, options Options) ([]*poly.Poly, error) {
	switch options.Method {
	case Automatic, Buchberger:
		return buchberger(ctx, i.ring, i.generators, options.Trace)
	}
	return nil, fmt.Errorf("there is no method %q for Gröbner bases", options.Method)
}

// Package resolution computes syzygies, Betti numbers and minimal free
// resolutions of semigroup algebras.
//
// A pointed semigroup S with generators n_1, …, n_r grades R = k[x1, …, xr], and
// its algebra is k[S] = R/I for the toric ideal I. In the minimal resolution
//
//	0 ← k[S] ← F_0 ← F_1 ← … ← F_p ← 0
//
// F_0 is R, and F_1 has one generator for each minimal generator of I. The
// number of generators of F_i in degree m is the dimension of the reduced
// homology, in dimension i - 1, of the complex Δ_m of [Complex].
//
// The [Simplicial] method follows A. Vigneron Tenorio, Álgebras de semigrupos y
// aplicaciones (2004), whose numbering the comments use. Every result is exact
// over the chosen field; nothing over QQ is inferred from primes.
package resolution

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// A Method is a way to find syzygies. All give the same Betti numbers.
type Method int

const (
	// Automatic is [Schreyer] or, for Betti numbers alone when it is
	// cheaper, Koszul homology on an Apéry set.
	Automatic Method = iota
	// Simplicial takes the degrees from [CheckSetWith], and builds each syzygy from
	// a cycle of Δ_m (III-C). Its cost is exponential.
	Simplicial
	// Schreyer resolves a Gröbner basis of the ideal, and cancels what is not minimal.
	Schreyer
)

// Fastest is another name for [Automatic].
//
// Deprecated: Use [Automatic], as in the other packages.
const Fastest = Automatic

// String returns the name of m in a cell, which is empty for [Automatic].
func (m Method) String() string {
	switch m {
	case Automatic:
		return ""
	case Simplicial:
		return "simplicial"
	case Schreyer:
		return "schreyer"
	}
	return fmt.Sprintf("Method(%d)", int(m))
}

// Options choose how to resolve. The zero Options are the fastest method over QQ.
type Options struct {
	Field  field.Field
	Method Method
	// Trace, if not nil, receives the steps of the Simplicial method.
	Trace func(Step)
}

func (o Options) check() error {
	if o.Method < Automatic || o.Method > Schreyer {
		return fmt.Errorf("there is no method number %d for syzygies", o.Method)
	}
	return nil
}

func checkLevel(i, least int) error {
	if i < least {
		return fmt.Errorf("the homological degree must be at least %d, not %d", least, i)
	}
	return nil
}

// Package toric computes the ideals of lattices and of finitely generated
// semigroups, with or without torsion, and their Markov and Graver bases.
//
// A semigroup is given by a matrix whose columns are its generators, and by one
// modulus for each row: 0 for a coordinate in Z, or nil for all of them. Its
// ideal is that of the lattice of relations among the columns: the ideal of all
// x^u − x^v with u − v in the lattice.
package toric

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Method names an algorithm for the ideal of a lattice. All give the same
// generators. The numbers are those of A. Vigneron Tenorio, Álgebras de
// semigrupos y aplicaciones (2004).
type Method string

// The methods. All but Automatic and Geometric deal with torsion as Algebraic does.
const (
	Automatic       Method = ""                 // project-and-lift, the fastest
	Elimination     Method = "elimination"      // saturates with one more variable (I-C.3)
	HostenSturmfels Method = "hosten-sturmfels" // saturates variable by variable (I-C.6, I-C.7)
	DiBiaseUrbanke  Method = "dibiase-urbanke"  // changes signs back one by one (I-C.12)
	Algebraic       Method = "algebraic"        // removes torsion from the lattice, then as DiBiaseUrbanke (I-D.2)
	Geometric       Method = "geometric"        // removes torsion from the ideal (I-D.4)
)

// String returns the name of m in a cell, which is empty for [Automatic].
func (m Method) String() string { return string(m) }

// Options choose how an ideal is computed. The zero Options are the default.
type Options struct {
	Method Method
	Ring   *poly.Ring // one variable for each coordinate; nil is QQ[x1, …] under grevlex
	Trace  func(Step) // hears the steps of the method; Automatic then means DiBiaseUrbanke
	// Order breaks the ties in each basis that eliminates a variable, and KeepBasis leaves
	// out the reduction by LLL (step 1 of I-C.12). They change the steps and not the
	// answer, and with either Automatic means DiBiaseUrbanke.
	Order     poly.Order
	KeepBasis bool
}

// Ideal returns the ideal of the semigroup that the columns of a generate. Its
// generators are the binomials of [MarkovBasis], so there are as few as possible.
func Ideal(ctx context.Context, a lattice.Matrix, mod lattice.Vector, o Options) (*groebner.Ideal, error) {
	if err := a.CheckModuli(mod); err != nil {
		return nil, err
	}
	r, err := newRun(a.Width(), "the semigroup has %d generators", o)
	if err != nil {
		return nil, err
	}
	moves, err := r.ofSemigroup(r.announce(ctx), a, mod)
	if err != nil {
		return nil, err
	}
	return r.ideal(ctx, moves)
}

// LatticeIdeal returns the ideal of the lattice that the vectors generate, with
// as few generators as possible. The vectors may be dependent. If there are
// none, the options must give the ring.
func LatticeIdeal(ctx context.Context, generators []lattice.Vector, o Options) (*groebner.Ideal, error) {
	if err := lattice.CheckVectors(generators); err != nil {
		return nil, err
	}
	if len(generators) == 0 {
		if o.Ring == nil {
			return nil, errors.New("an empty basis does not say how many variables there are: give a ring, or one zero vector")
		}
		generators = []lattice.Vector{lattice.Zero(o.Ring.NumVars())}
	}
	r, err := newRun(len(generators[0]), "the vectors have %d coordinates", o)
	if err != nil {
		return nil, err
	}
	moves, err := r.ofLattice(r.announce(ctx), generators)
	if err != nil {
		return nil, err
	}
	return r.ideal(ctx, moves)
}

// MarkovBasis returns a Markov basis of least size: relations u among the
// columns of a whose binomials x^(u⁺) − x^(u⁻) generate the ideal. It depends only
// on the lattice of relations. The vectors are in lexicographic order, and their
// first non-zero coordinates are positive.
func MarkovBasis(ctx context.Context, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
	basis, err := lattice.Kernel(ctx, a, mod)
	if err != nil {
		return nil, err
	}
	moves, err := binomial.Markov(ctx, basis)
	return copies.Separate(ctx, moves, err)
}

// GraverBasis returns the non-zero relations among the columns of a that are
// minimal in their orthant, in lexicographic order. Of each opposite pair it has
// the one whose first non-zero coordinate is positive.
func GraverBasis(ctx context.Context, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
	basis, err := lattice.Kernel(ctx, a, mod)
	if err != nil {
		return nil, err
	}
	moves, err := binomial.Graver(ctx, basis)
	return copies.Separate(ctx, moves, err)
}

// A run is one computation of an ideal, in a ring that may have extra variables.
type run struct{ Options }

func newRun(n int, count string, o Options) (r run, err error) {
	switch o.Method {
	case Automatic:
		if o.Trace != nil || o.KeepBasis || !o.Order.Equal(poly.Grevlex()) {
			o.Method = DiBiaseUrbanke
		}
	case Elimination, HostenSturmfels, DiBiaseUrbanke, Algebraic, Geometric:
	default:
		return r, fmt.Errorf("there is no method %q for toric ideals: choose %q, %q, %q, %q or %q",
			o.Method, Elimination, HostenSturmfels, DiBiaseUrbanke, Algebraic, Geometric)
	}
	switch {
	case o.Method == HostenSturmfels && !o.Order.Equal(poly.Grevlex()):
		err = fmt.Errorf("the method %q needs reverse lexicographic orders, and takes no other", o.Method)
	case n == 0:
		err = fmt.Errorf(count+", and a ring needs at least one variable", n)
	case o.Ring == nil:
		o.Ring, err = standardRing(n)
	case o.Ring.IsSeries():
		err = fmt.Errorf("a toric ideal needs a polynomial ring, not the power series ring %s", o.Ring)
	case o.Ring.NumVars() != n:
		err = fmt.Errorf(count+", so the ring needs as many variables, but %s has %d", n, o.Ring, o.Ring.NumVars())
	}
	o.Trace = copies.Steps(o.Trace)
	return run{o}, err
}

func (r run) ofSemigroup(ctx context.Context, a lattice.Matrix, mod lattice.Vector) ([]lattice.Vector, error) {
	switch r.Method {
	case Automatic:
		basis, err := lattice.Kernel(ctx, a, mod)
		if err != nil {
			return nil, err
		}
		return r.ofLattice(ctx, basis)
	case Geometric:
		generators, err := r.geometric(ctx, a, mod)
		if err != nil {
			return nil, err
		}
		return r.minimize(ctx, generators)
	}
	basis, err := r.algebraic(ctx, a, mod)
	if err != nil {
		return nil, err
	}
	return r.ofLattice(ctx, basis)
}

func (r run) ofLattice(ctx context.Context, generators []lattice.Vector) ([]lattice.Vector, error) {
	switch r.Method {
	case Automatic:
		return binomial.Markov(ctx, generators)
	case Geometric:
		a, mod, err := r.quotient(ctx, generators)
		if err != nil {
			return nil, err
		}
		return r.ofSemigroup(ctx, a, mod)
	}
	basis, err := r.basis(ctx, generators)
	if err != nil {
		return nil, err
	}
	method := r.diBiaseUrbanke
	switch r.Method {
	case Elimination:
		method = r.eliminate
	case HostenSturmfels:
		method = r.hostenSturmfels
	}
	moves, err := method(ctx, basis)
	if err != nil {
		return nil, err
	}
	return r.minimize(ctx, moves)
}

// basis is where a textbook method starts.
func (r run) basis(ctx context.Context, generators []lattice.Vector) ([]lattice.Vector, error) {
	if r.KeepBasis {
		return slices.DeleteFunc(slices.Clone(generators), lattice.Vector.IsZero), nil
	}
	basis, err := lattice.LLL(ctx, generators)
	if err == nil {
		r.report(Step{Kind: Reduced, Vectors: basis})
	}
	return basis, err
}

func (r run) announce(ctx context.Context) context.Context {
	if r.Method == Automatic {
		return ctx
	}
	return work.Textbook(ctx, r.Method.String())
}

// minimize ends every textbook method.
func (r run) minimize(ctx context.Context, moves []lattice.Vector) ([]lattice.Vector, error) {
	// The lattice is pointed unless some generator is a monomial minus 1 (I-B.4).
	var units []lattice.Vector
	for _, u := range moves {
		if u.Oriented().IsNonNegative() {
			units = append(units, u.Oriented())
		}
	}
	if err := r.reportMoves(ctx, NakayamaTest, units); err != nil {
		return nil, err
	}
	return binomial.Minimize(ctx, moves)
}

func (r run) ideal(ctx context.Context, moves []lattice.Vector) (*groebner.Ideal, error) {
	generators := make([]*poly.Poly, len(moves))
	for i, u := range moves {
		head, tail := u.Parts()
		f, err := polynomial(ctx, r.Ring, binomial.Binomial{Head: head, Tail: tail})
		if err != nil {
			return nil, err
		}
		generators[i] = f
	}
	err := work.Sort(ctx, generators, func(f, g *poly.Poly) int {
		_, a := f.Term(1)
		_, b := g.Term(1)
		return cmp.Or(r.Ring.Compare(f.LeadingMonomial(), g.LeadingMonomial()), r.Ring.Compare(a, b))
	})
	if err != nil {
		return nil, err
	}
	r.report(Step{Kind: Minimal, Binomials: generators})
	return groebner.NewIdeal(r.Ring, generators...)
}

package toric

import (
	"context"
	"fmt"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Step is one event of a textbook method; its Kind says which fields are set.
type Step struct {
	Kind      StepKind
	Variables []*poly.Poly
	Vectors   []lattice.Vector
	Moduli    lattice.Vector
	Binomials []*poly.Poly // monic; their ring may have extra variables, or another order
}

// A StepKind says what a [Step] did.
type StepKind int

// The kinds of step.
const (
	Quotient      StepKind = iota // Vectors, with one of Moduli for each coordinate, generate the semigroup of the lattice
	TorsionFree                   // Vectors generate S′: the generators, and one more for each modulus
	Relations                     // Vectors are a basis of the relations among the generators
	Projected                     // Vectors are the relations of S′ without the extra coordinates
	Reduced                       // Vectors are an LLL-reduced basis
	BasisIdeal                    // Binomials are those of the basis
	Inverted                      // Binomials has the one by which the new variable in Variables inverts the others
	GroebnerBasis                 // Binomials are the reduced basis for an order that eliminates the one of Variables
	Eliminated                    // Binomials are those of that basis without the one of Variables
	Lawrence                      // Vectors are a basis of the Lawrence lifting, in Variables, of a lattice that is not pointed
	Graded                        // Vectors has positive weights under which the lattice is homogeneous
	Chosen                        // Variables are the ones that must be saturated
	RevlexBasis                   // Binomials are the reduced basis for the graded reverse order with the one of Variables last
	Divided                       // Binomials are those of that basis, divided by the one of Variables while possible
	SameOrthant                   // Vectors are a basis within one orthant
	SignsChanged                  // Binomials are those of that basis, made non-negative in Variables
	SignRestored                  // Binomials have the one of Variables moved to the other term
	SetToOne                      // Binomials are the generators with 1 for the extra Variables
	NakayamaTest                  // Binomials are the generators of the form m − 1: none just if the lattice is pointed
	Minimal                       // Binomials are the answer
)

func (r run) report(s Step) {
	if r.Trace != nil {
		r.Trace(s)
	}
}

// reportBinomials reports a step with binomials and numbered variables.
func (r run) reportBinomials(ctx context.Context, kind StepKind, binomials []binomial.Binomial, variables ...int) error {
	if r.Trace == nil {
		return nil
	}
	s := Step{Kind: kind}
	for _, b := range binomials {
		f, err := polynomial(ctx, r.Ring, b)
		if err != nil {
			return err
		}
		s.Binomials = append(s.Binomials, f)
	}
	for _, j := range variables {
		s.Variables = append(s.Variables, r.Ring.Var(j))
	}
	r.Trace(s)
	return nil
}

// reportMoves is reportBinomials for the binomials of vectors.
func (r run) reportMoves(ctx context.Context, kind StepKind, moves []lattice.Vector, variables ...int) error {
	if r.Trace == nil {
		return nil
	}
	return r.reportBinomials(ctx, kind, binomial.FromVectors(moves), variables...)
}

// under returns the run in a ring with the order of a Gröbner basis, so that its
// leading terms are reported first. Weights too large for a ring change nothing.
func (r run) under(o binomial.Order) run {
	if r.Trace == nil {
		return r
	}
	rows, _ := o.Matrix(r.Ring.NumVars())
	if ring, err := r.Ring.WithOrder(poly.MatrixOrder(rows)); err == nil {
		r.Ring = ring
	}
	return r
}

// extended returns the run in a ring with more variables, and their numbers.
func (r run) extended(names []string) (_ run, extra []int, err error) {
	all := r.Ring.Names()
	for _, name := range names {
		extra, all = append(extra, len(all)), append(slices.Clip(all), r.Ring.FreshName(name))
	}
	r.Ring, err = poly.NewRing(r.Ring.Field(), all, poly.Grevlex())
	return r, extra, err
}

func numbered(name string, n int) []string {
	names := make([]string, n)
	for i := range names {
		names[i] = name + strconv.Itoa(i+1)
	}
	return names
}

func standardRing(n int) (*poly.Ring, error) {
	return poly.NewRing(field.QQ(), numbered("x", n), poly.Grevlex())
}

// polynomial returns ±b, monic.
func polynomial(ctx context.Context, r *poly.Ring, b binomial.Binomial) (*poly.Poly, error) {
	if err := ctx.Err(); err != nil {
		return nil, err
	}
	terms, m := r.NewBuilder(2), make(poly.Monomial, r.NumVars())
	for i, exponents := range []lattice.Vector{b.Head, b.Tail} {
		for j, e := range exponents {
			if !e.IsUint64() || e.Uint64() > poly.MaxExponent {
				what := fmt.Sprintf("the exponent %v of %s", e, r.Name(j))
				return nil, work.Limit(what, "%d in a polynomial; a Markov basis has the same generators as vectors, of any size", uint64(poly.MaxExponent))
			}
			m[j] = uint32(e.Uint64())
		}
		terms.Add(r.Field().Int(int64(1-2*i)), m)
	}
	f, err := terms.Poly(ctx)
	if err != nil {
		return nil, err
	}
	return f.Monic(ctx)
}

// vectors returns head − tail on the first n coordinates.
func vectors(binomials []binomial.Binomial, n int) (moves []lattice.Vector) {
	for _, b := range binomials {
		moves = append(moves, b.Head[:n].Sub(b.Tail[:n]))
	}
	return moves
}

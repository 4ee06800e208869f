// Package f4 computes Gröbner bases by Faugère's algorithm F4, over GF(p) and,
// without fractions, over QQ.
//
// Each round takes all pairs of least degree (pairs.go), gathers their halves
// and every reducer that they need into one sparse matrix (symbolic.go), and
// brings that to echelon form (echelon.go, integers.go). Rows with new leading
// monomials join the basis. A trace (trace.go) repeats the useful part of a run
// modulo another prime.
//
// Over GF(p), dense matrices are reduced by random combinations of their rows
// (random.go), unless the context demands a proof.
//
// The functions here take non-zero polynomials over the field and variables of
// the given ring. Generators may come from a ring with another order.
package f4

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Options vary the way to a basis, and how much of it is wanted.
type Options struct {
	// Homogenize works degree by degree on the homogenised generators. It suits
	// generators that are a Gröbner basis for a degree order.
	Homogenize bool
	// Weights, if set, are the positive degrees of the variables.
	Weights []int64
	// Driven says that the generators are a Gröbner basis for the order of their own
	// ring, and that their leading terms have their full degree. They are then homogenised
	// if need be, and their Hilbert series drives the work.
	Driven bool
	// Eliminate leaves out the elements that hold any of so many first variables.
	Eliminate int
	// Principal says that the element of least degree generates what is left. A driven run ends with it.
	Principal bool
	// UpTo, if not 0, is the degree at which the basis of homogeneous generators is cut off. None of them passes it.
	UpTo int64
	// Swollen, if not nil, is set once exact arithmetic over QQ has found an element with long coefficients.
	Swollen *bool
}

func (o Options) homogenizes(generators []*poly.Poly) bool {
	return o.Homogenize || o.Driven && !Graded(generators, o.Weights)
}

// Basis returns the reduced Gröbner basis in ring, ascending.
func Basis(ctx context.Context, ring *poly.Ring, generators []*poly.Poly, options Options) ([]*poly.Poly, error) {
	return withEngine(ctx, ring, generators, options, func(c computation) ([]*poly.Poly, error) {
		return c.reducedBasis(ctx, generators, options)
	})
}

// Interreduce returns the reduced basis, given a monic Gröbner basis in ring.
func Interreduce(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) ([]*poly.Poly, error) {
	return withEngine(ctx, ring, basis, Options{}, func(c computation) ([]*poly.Poly, error) {
		return c.reduceBasis(ctx, basis)
	})
}

// NormalForms returns the remainders of fs by a monic Gröbner basis in ring.
func NormalForms(ctx context.Context, ring *poly.Ring, basis, fs []*poly.Poly) ([]*poly.Poly, error) {
	return withEngine(ctx, ring, basis, Options{}, func(c computation) ([]*poly.Poly, error) {
		return c.normalForms(ctx, basis, fs)
	})
}

// CheckField refuses a ring over any field but QQ and GF(p).
func CheckField(ring *poly.Ring) error {
	k := ring.Field()
	if _, prime := k.Prime(); prime || k.IsRational() {
		return nil
	}
	return fmt.Errorf(`the F4 and FGLM algorithms work over QQ and GF(p), not over %s; use method="buchberger"`, k)
}

// A computation is an engine for any type of coefficient.
type computation interface {
	reducedBasis(ctx context.Context, generators []*poly.Poly, options Options) ([]*poly.Poly, error)
	reduceBasis(ctx context.Context, basis []*poly.Poly) ([]*poly.Poly, error)
	normalForms(ctx context.Context, basis, fs []*poly.Poly) ([]*poly.Poly, error)
	verify(ctx context.Context, basis, fs []*poly.Poly, upTo int64) (bool, error)
	contains(ctx context.Context, basis, fs []*poly.Poly) (bool, error)
}

func withEngine[T any](ctx context.Context, ring *poly.Ring, fs []*poly.Poly, options Options, run func(computation) (T, error)) (T, error) {
	homogenize := options.homogenizes(fs)
	return widening(ring, fs, func(bits uint) (none T, err error) {
		var c computation
		switch p, prime := ring.Field().Prime(); {
		case ring.Field().IsRational():
			c, err = newEngine[big.Int](ctx, ring, newIntegers(ctx, options.Swollen), bits, homogenize)
		case !prime:
			err = CheckField(ring)
		case p < lanes.NarrowBelow:
			c, err = newEngine[uint32](ctx, ring, newResidues[uint32](ctx, ring, modular.New(p)), bits, homogenize)
		default:
			c, err = newEngine[uint64](ctx, ring, newResidues[uint64](ctx, ring, modular.New(p)), bits, homogenize)
		}
		if err != nil {
			return none, err
		}
		return run(c)
	})
}

func (e *engine[C]) reducedBasis(ctx context.Context, generators []*poly.Poly, options Options) ([]*poly.Poly, error) {
	homogenized := e.Variables() > e.ring.NumVars()
	if options.Weights != nil || options.Driven {
		e.degrees = slices.Repeat([]int64{1}, e.Variables())
		copy(e.degrees, options.Weights)
	}
	if !homogenized {
		e.chooseStrategy(generators)
	}
	e.grade(generators)
	e.upTo = options.UpTo
	err := e.loadGenerators(ctx, generators)
	if err == nil && options.Driven {
		err = e.drive(ctx, poly.LeadingMonomials(generators), options)
	} else if err == nil {
		err = e.run(ctx)
	}
	e.eliminate(options.Eliminate)
	if err == nil && homogenized {
		err = e.dehomogenize()
	}
	if err == nil {
		err = e.interreduce(ctx)
	}
	if err != nil {
		return nil, err
	}
	basis := e.ascending()
	if e.trace != nil {
		e.trace.conclude(basis, any(e.values).([][]uint32))
		e.trace.prune(len(e.elements))
	}
	return e.export(ctx, basis, true)
}

// grade lets the matrices be split by the gradings of fs, which are sought when first needed.
func (e *engine[C]) grade(fs []*poly.Poly) {
	e.grading = sync.OnceValue(func() []uint64 { return finestGrading(fs, e.ring.NumVars()) })
}

// MaxWeight keeps weighted degrees within a word.
const MaxWeight = 1 << 12

// chooseStrategy selects pairs by the degree of their lcm where the order
// refines a degree, and by sugar otherwise.
func (e *engine[C]) chooseStrategy(generators []*poly.Poly) {
	if Graded(generators, e.degrees) {
		return
	}
	if e.sugar = e.Grading() == nil || slices.Min(e.Grading()) <= 0 || slices.Max(e.Grading()) > MaxWeight; !e.sugar {
		e.degrees = e.Grading()
	}
}

// Graded reports whether all of fs are homogeneous for the weights, which are 1 if nil.
func Graded(fs []*poly.Poly, weights []int64) bool {
	for _, f := range fs {
		for _, m := range f.Terms() {
			if Degree(m, weights) != Degree(f.LeadingMonomial(), weights) {
				return false
			}
		}
	}
	return true
}

// Degree is that of m for weights up to [MaxWeight], which are 1 if nil.
func Degree(m poly.Monomial, weights []int64) (degree int64) {
	if weights == nil {
		return m.Degree()
	}
	for v, e := range m {
		degree += weights[v] * int64(e)
	}
	return degree
}

// Homogeneous reports whether all of fs are.
func Homogeneous(fs []*poly.Poly) bool { return Graded(fs, nil) }

func (e *engine[C]) reduceBasis(ctx context.Context, basis []*poly.Poly) ([]*poly.Poly, error) {
	if err := e.loadBasis(ctx, basis); err != nil {
		return nil, err
	}
	if err := e.interreduce(ctx); err != nil {
		return nil, err
	}
	return e.export(ctx, e.ascending(), true)
}

func (e *engine[C]) normalForms(ctx context.Context, basis, fs []*poly.Poly) ([]*poly.Poly, error) {
	if err := e.loadBasis(ctx, basis); err != nil {
		return nil, err
	}
	e.beginMatrix()
	for _, f := range fs {
		element, _, err := e.load(ctx, f)
		if err == nil {
			err = e.addLower(ctx, element)
		}
		if err != nil {
			return nil, err
		}
	}
	first, err := e.reduceTails(ctx)
	if err != nil {
		return nil, err
	}
	elements := make([]int32, len(fs))
	for i := range elements {
		elements[i] = first + int32(i)
	}
	return e.export(ctx, elements, false)
}

package semigroup

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Method names an algorithm. All give the same answer.
type Method string

// The named methods work in QQ[t, x1, …, xe] with the ideal of the xi - t^ai, for the
// minimal generators ai. Up to three, the variables after t are x, y and z.
const (
	Automatic  Method = ""            // the fastest
	Groebner   Method = "groebner"    // Padrón's algorithms, under lex
	AperyOrder Method = "apery-order" // Márquez-Campos's, under orders that favour one generator
)

// String returns the name of m in a cell, which is empty for [Automatic].
func (m Method) String() string { return string(m) }

// Options choose an algorithm. The zero Options are the default.
type Options struct {
	Method Method
	Trace  func(Step) // hears the steps of a named method, and makes Automatic choose one
	// Order, if not nil, chooses the Apéry order of [Numerical.AperyWith]. It is an order on
	// the variables of the generators that breaks the ties, or a whole Apéry order with t first.
	Order *poly.Order
}

// choose returns the method to run, which is Automatic or among the known ones.
func (o Options) choose(what string, known ...Method) (Method, error) {
	for _, method := range known {
		if o.Method == method || o.Method == Automatic && o.Trace != nil {
			return method, nil
		}
	}
	if o.Method != Automatic {
		return "", fmt.Errorf("there is no method %q for %s; choose from %q", o.Method, what, known)
	}
	return Automatic, nil
}

// A Step is one event of a Gröbner method; its Kind says which fields are set.
type Step struct {
	Kind     StepKind
	Polys    []*poly.Poly
	Numbers  []*big.Int
	Variable int // an index among the variables of the polynomials' ring, where t is 0
}

// A StepKind says what a [Step] did.
type StepKind int

// The kinds of step.
const (
	IdealFormed   StepKind = iota // Polys are the xi - t^ai, in a ring with the order in use
	BasisFound                    // Polys are their reduced Gröbner basis
	Reduced                       // the monomial Polys[0], divided Numbers[0] times by Polys[1], became Polys[2]; at most 10,000 are told
	NormalForm                    // Polys[0], a power of t, has the normal form Polys[1]
	Eliminated                    // Polys are the elements of the basis without t
	MonomialAdded                 // Polys are the reduced basis of those and the normal form together
	Standard                      // the standard monomial Polys[0] has the degree Numbers[0] in the semigroup
	Extremal                      // Numbers are the extremal elements under the order that favours Variable
	Intersected                   // Numbers are extremal under all orders so far
)

// A tracer turns exponents into polynomials for a trace, if there is one.
type tracer struct {
	ctx   context.Context
	trace func(Step)
	ring  *poly.Ring
	err   error // the first
}

func (s *Numerical) newTracer(ctx context.Context, trace func(Step), order poly.Order) *tracer {
	t := &tracer{ctx: ctx, trace: copies.Steps(trace)}
	if trace == nil {
		return t
	}
	names := []string{"t"}
	for i := range s.gens {
		if len(s.gens) <= 3 {
			names = append(names, "xyz"[i:i+1])
		} else {
			names = append(names, fmt.Sprint("x", i+1))
		}
	}
	t.ring, t.err = poly.NewRing(field.QQ(), names, order)
	return t
}

func (t *tracer) on() bool { return t.trace != nil && t.err == nil }

// emit reports a step whose polynomials are the binomials. One with no tail stands
// for its head.
func (t *tracer) emit(step Step, binomials ...binomial.Binomial) {
	for _, b := range binomials {
		if !t.on() {
			return
		}
		f := t.monomial(b.Head)
		if b.Tail != nil {
			if tail := t.monomial(b.Tail); t.err == nil {
				f, t.err = f.Sub(t.ctx, tail)
			}
		}
		step.Polys = append(step.Polys, f)
	}
	if t.on() {
		t.trace(step)
	}
}

func (t *tracer) monomial(exponents lattice.Vector) *poly.Poly {
	for _, k := range exponents {
		if less(num(int64(poly.MaxExponent)), k) {
			t.err = work.Limit("showing the exponent "+brief(k), "%d", uint32(poly.MaxExponent))
		}
	}
	return t.ring.Monomial(clamp(exponents))
}

// clamp lowers the exponents that a monomial cannot hold.
func clamp(exponents lattice.Vector) poly.Monomial {
	m := make(poly.Monomial, len(exponents))
	for i, k := range exponents {
		m[i] = uint32(smaller(k, num(int64(poly.MaxExponent))).Int64())
	}
	return m
}

func term(exponents lattice.Vector) binomial.Binomial { return binomial.Binomial{Head: exponents} }

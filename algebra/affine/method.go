package affine

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
)

// A Method names an algorithm. All give the same answer.
type Method string

const (
	// Automatic is the fastest. It has no steps.
	Automatic Method = ""
	// Groebner decides membership by an elimination basis. It reads an Apéry set from the
	// standard monomials of an Apéry order, as in G. Márquez-Campos, On the computation
	// of the Apéry set (2014).
	Groebner Method = "groebner"
	// Nakayama finds a semigroup pointed unless a monomial minus 1 is among the
	// generators of its ideal (Vigneron, I-B.4).
	Nakayama Method = "nakayama"
)

// String returns the name of m in a cell, which is empty for [Automatic].
func (m Method) String() string { return string(m) }

// Options choose an algorithm. The zero Options are the default.
type Options struct {
	Method Method
	// Trace, if not nil, receives the steps of a named method.
	Trace func(Step)
}

func (o Options) check(what string, known Method) error {
	if o.Method != Automatic && o.Method != known {
		return fmt.Errorf("%q is not a method for %s an affine semigroup; choose %q", o.Method, what, known)
	}
	return nil
}

func (o Options) systemTrace() func(diophantine.Step) {
	if o.Trace == nil {
		return nil
	}
	return func(step diophantine.Step) { o.Trace(SystemStep{step}) }
}

// A Step is an [AperyBasis], an [AperyMonomial] or a [SystemStep].
type Step interface{ affineStep() }

// A SystemStep is a step on the linear system whose columns are the generators.
type SystemStep struct{ Step diophantine.Step }

func (AperyBasis) affineStep()    {}
func (AperyMonomial) affineStep() {}
func (SystemStep) affineStep()    {}

// AperyOptions is another name for [Options].
//
// Deprecated: Use [Options], which serves every method.
type AperyOptions = Options

// AperyStep is another name for [Step].
//
// Deprecated: Use [Step].
type AperyStep = Step

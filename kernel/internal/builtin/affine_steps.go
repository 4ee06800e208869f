package builtin

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func explainNakayama(c *call, s *affine.Semigroup) (bool, error) {
	t := c.steps(render.Phrase{"The Nakayama test: generators of the ideal of ", s}, "binomial", "degree", "so")
	generators := lattice.Matrix(s.Generators())
	pointed, err := s.NakayamaTest(c, func(step diophantine.Step) {
		ideal := step.(diophantine.Generated)
		for _, b := range ideal.Binomials {
			verdict := "neither term is 1"
			if b.Tail.IsZero() {
				verdict = "a monomial minus 1: these generators add up to zero"
			}
			degree, _ := s.Degree(b.Head) // it has one entry for each generator
			t.add(powerDifference(ideal.Variables, b), degree, verdict)
		}
	})
	if len(t.Rows) == 0 && len(generators) > 0 && err == nil {
		t.note("The non-zero generators satisfy no relation.")
	}
	if pointed {
		t.note("No generator of the ideal is a monomial minus 1, so the semigroup is pointed.")
	} else if err == nil {
		t.note("The opposite of a non-zero generator is in the semigroup, so it is not pointed.")
	}
	return pointed, err
}

func explainAffineMembership(c *call, s *affine.Semigroup, m affineElement, _ affine.Method) (bool, error) {
	steps := &systemSteps{call: c, system: diophantine.System{A: s.Matrix()}, method: diophantine.ContiTraverso}
	in, err := s.ContainsByGroebner(c, lattice.Vector(m), steps.show)
	switch {
	case err != nil:
	case steps.table == nil:
		c.steps("Membership").note("The sum of no generators is zero, and there is nothing else to try.")
	case in:
		steps.table.note("So ", lattice.Vector(m), " is in the semigroup.")
	default:
		steps.table.note("So ", lattice.Vector(m), " is not in the semigroup.")
	}
	return in, err
}

func explainAffineApery(c *call, s *affine.Semigroup, rays []affineElement, _ affine.Method) (interp.Value, error) {
	var basis affine.AperyBasis
	var monomials *stepTable
	set, err := s.Apery(c, affineVectors(rays), affine.AperyOptions{Method: affine.Groebner, Trace: func(step affine.AperyStep) {
		switch step := step.(type) {
		case affine.AperyBasis:
			basis = step
			showAperyBasis(c, step)
			monomials = c.steps("The standard monomials that are free of the x and of the rays", "monomial", "degree")
		case affine.AperyMonomial:
			monomials.add(powerProduct(basis.Variables, step.Exponents), step.Element)
		}
	}})
	if err == nil && monomials != nil {
		monomials.note("The order prefers a factorization with a ray, so these degrees have none: they are the Apéry set.")
	} else if err == nil {
		c.steps("The Apéry set").note("The semigroup has no element but zero.")
	}
	return c.affineElements(set, err)
}

func showAperyBasis(c *call, step affine.AperyBasis) {
	helpers, firstRay := len(step.Variables)-len(step.Generators), len(step.Variables)-step.Rays
	variables := c.steps("A variable for each generator, with the rays last", "variable", "generator", "role")
	for j, g := range step.Generators {
		var role any
		if helpers+j >= firstRay {
			role = "ray"
		}
		variables.add(powerProduct(step.Variables[helpers+j:], lattice.NewVector(1)), g, role)
	}
	variables.note("The ideal sets each y to the monomial of its generator in auxiliary variables x. ",
		"The Apéry order eliminates the x, then compares weights, and breaks ties in reverse.")
	basis := c.steps("The reduced Gröbner basis", "binomial", "its leading monomial")
	for _, b := range step.Binomials {
		verdict := "bounds the Apéry set"
		if !b.Head[:helpers].IsZero() {
			verdict = "holds an x"
		} else if !b.Head[firstRay:].IsZero() {
			verdict = "holds a ray"
		}
		basis.add(powerDifference(step.Variables, b), verdict)
	}
}

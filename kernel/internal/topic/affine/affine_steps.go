package affine

import (
	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	systems "github.com/gbkernel/gbkernel/kernel/internal/topic/diophantine"
)

func explainNakayama(c *builtin.Call, s *affine.Semigroup) (bool, error) {
	t := c.Steps(render.Phrase{"The Nakayama test: generators of the ideal of ", s}, "binomial", "degree", "so")
	generators := lattice.Matrix(s.Generators())
	pointed, err := s.IsPointedWith(c, affine.Options{Method: affine.Nakayama, Trace: func(step affine.Step) {
		ideal := step.(affine.SystemStep).Step.(diophantine.Generated)
		for _, b := range ideal.Binomials {
			verdict := "neither term is 1"
			if b.Tail.IsZero() {
				verdict = "a monomial minus 1: these generators add up to zero"
			}
			degree, _ := s.Degree(b.Head) // it has one entry for each generator
			t.Add(systems.PowerDifference(ideal.Variables, b), degree, verdict)
		}
	}})
	if len(t.Rows) == 0 && len(generators) > 0 && err == nil {
		t.Note("The non-zero generators satisfy no relation.")
	}
	if pointed {
		t.Note("No generator of the ideal is a monomial minus 1, so the semigroup is pointed.")
	} else if err == nil {
		t.Note("The opposite of a non-zero generator is in the semigroup, so it is not pointed.")
	}
	return pointed, err
}

func explainAffineMembership(c *builtin.Call, s *affine.Semigroup, m Element, _ affine.Method) (bool, error) {
	show := systems.ContiTraversoSteps(c, s.Matrix())
	trace := func(step affine.Step) { show(step.(affine.SystemStep).Step) }
	in, err := s.ContainsWith(c, lattice.Vector(m), affine.Options{Method: affine.Groebner, Trace: trace})
	switch {
	case err != nil:
	case c.LastSteps() == nil:
		c.Steps("Membership").Note("The sum of no generators is zero, and there is nothing else to try.")
	case in:
		c.LastSteps().Note("So ", lattice.Vector(m), " is in the semigroup.")
	default:
		c.LastSteps().Note("So ", lattice.Vector(m), " is not in the semigroup.")
	}
	return in, err
}

func explainAffineApery(c *builtin.Call, s *affine.Semigroup, rays []Element, _ affine.Method) (interp.Value, error) {
	var basis affine.AperyBasis
	var monomials *builtin.StepTable
	set, err := s.Apery(c, affineVectors(rays), affine.Options{Method: affine.Groebner, Trace: func(step affine.Step) {
		switch step := step.(type) {
		case affine.AperyBasis:
			basis = step
			showAperyBasis(c, step)
			monomials = c.Steps("The standard monomials that are free of the x and of the rays", "monomial", "degree")
		case affine.AperyMonomial:
			monomials.Add(systems.PowerProduct(basis.Variables, step.Exponents), step.Element)
		}
	}})
	if err == nil && monomials != nil {
		monomials.Note("The order prefers a factorization with a ray, so these degrees have none: they are the Apéry set.")
	} else if err == nil {
		c.Steps("The Apéry set").Note("The semigroup has no element but zero.")
	}
	return answer{c}.elements(set, err)
}

func showAperyBasis(c *builtin.Call, step affine.AperyBasis) {
	helpers, firstRay := len(step.Variables)-len(step.Generators), len(step.Variables)-step.Rays
	variables := c.Steps("A variable for each generator, with the rays last", "variable", "generator", "role")
	for j, g := range step.Generators {
		var role any
		if helpers+j >= firstRay {
			role = "ray"
		}
		variables.Add(systems.PowerProduct(step.Variables[helpers+j:], lattice.NewVector(1)), g, role)
	}
	variables.Note("The ideal sets each y to the monomial of its generator in auxiliary variables x. ",
		"The Apéry order eliminates the x, then compares weights, and breaks ties in reverse.")
	basis := c.Steps("The reduced Gröbner basis", "binomial", "its leading monomial")
	for _, b := range step.Binomials {
		verdict := "bounds the Apéry set"
		if !b.Head[:helpers].IsZero() {
			verdict = "holds an x"
		} else if !b.Head[firstRay:].IsZero() {
			verdict = "holds a ray"
		}
		basis.Add(systems.PowerDifference(step.Variables, b), verdict)
	}
}

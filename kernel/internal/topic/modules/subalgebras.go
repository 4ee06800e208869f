package modules

import (
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/algebra/series"
	"github.com/gbkernel/gbkernel/algebra/subalgebra"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `subalgebra_basis(F, degree=None)`,
		Help: `A Khovanskii (SAGBI) basis of the algebra that the polynomials generate: a list whose leading monomials generate those of all its elements. ` +
			`It may be infinite, so the search stops, with a warning, at an element above the degree: by default six times that of F, and at least 20.`,
		Example: inXY + "subalgebra_basis([x + y, x^2 + y^2])", Shows: "[x + y, x*y]",
		Run: func(c *builtin.Call, fs []*poly.Poly, degree *int64) ([]*poly.Poly, error) {
			b, err := completeBasis(c, fs, degree, nil)
			return warnIfPartial(c, b, err)
		},
		Explain: explainSubalgebraBasis,
	}, builtin.Form{
		Call: `toric_degeneration(F, degree=None)`,
		Help: `The ideal I of the relations among subalgebra_basis(F), in variables p1, p2, …, and a weight w. ` +
			`Then initial_ideal(I, w) is the toric ideal of the leading monomials, and degeneration(I, w) is the flat family. A partial basis is an error.`,
		Example: "ring QQ[t]\ntoric_degeneration([t^2, t^3 + t])", Shows: "(ideal(p1^3 + 2*p1^2 - p2^2 + p1), (2, 3))",
		Run: func(c *builtin.Call, fs []*poly.Poly, degree *int64) (*groebner.Ideal, lattice.Vector, error) {
			b, err := completeBasis(c, fs, degree, nil)
			if err != nil {
				return nil, nil, err
			}
			return b.Degeneration(c)
		},
	}, builtin.Form{
		Call: `value_semigroup(F)`,
		Help: `The numerical semigroup of a branch: the orders of all power series in the given ones, which have one variable. ` +
			`Truncated series are refused unless they are known up to its conductor.`,
		Example: "ring QQ[[t]]\nvalue_semigroup([t^4, t^6 + t^7])", Shows: "semigroup(4, 6, 13)",
		When: builtin.InSeriesRing,
		Run:  subalgebra.ValueSemigroup,
	}, builtin.Form{
		Call:    `value_semigroup(F)`,
		Help:    `The same for polynomials in one variable, which give the branch at 0.`,
		Example: "ring GF(2)[t]\nvalue_semigroup([t^4, t^6 + t^7])", Shows: "semigroup(4, 6, 15)",
		Run: polynomialBranch,
	})
}

func completeBasis(c *builtin.Call, fs []*poly.Poly, degree *int64, trace func(subalgebra.Step)) (subalgebra.Basis, error) {
	o := subalgebra.Options{Trace: trace}
	if degree != nil {
		if o.Degree = *degree; o.Degree < 1 {
			return subalgebra.Basis{}, fmt.Errorf("the degree must be at least 1, not %d", o.Degree)
		}
	}
	return subalgebra.Complete(c, fs, o)
}

func warnIfPartial(c *builtin.Call, b subalgebra.Basis, err error) ([]*poly.Poly, error) {
	if err == nil && !b.Complete {
		c.Warn(fmt.Sprintf("this subalgebra basis is partial: it needs an element above degree %d, and may be infinite; degree= raises the bound", b.Degree))
	}
	return b.Elements, err
}

func polynomialBranch(c *builtin.Call, fs []*poly.Poly) (*semigroup.Numerical, error) {
	branch := make([]series.Series, len(fs))
	for j, f := range fs {
		if err := c.Ring().Check(f); err != nil {
			return nil, err
		}
		local, err := poly.NewSeriesRing(f.Ring().Field(), f.Ring().Names(), poly.Grlex())
		if err == nil {
			f, err = f.Convert(c, local)
		}
		if err == nil {
			branch[j], err = series.New(f, series.Exact)
		}
		if err != nil {
			return nil, err
		}
	}
	return subalgebra.ValueSemigroup(c, branch)
}

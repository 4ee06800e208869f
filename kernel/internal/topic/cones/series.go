package cones

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/normal"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

const (
	graded  = "H = hilbert_series(cone([(1, 0), (1, 2)]), grading=(1, 1))\n"
	halves  = "q = ehrhart_polynomial(polytope([(0, 0), (1, 0), (0, 1/2)]))\n"
	holed   = "S = <(4, 0), (3, 1), (1, 3), (0, 4)>\n"
	inPlane = "ring QQ[x, y]\n"
)

// A constituent is a polynomial in one variable, as its coefficients from the constant up.
type constituent []*big.Rat

func init() {
	builtin.AcceptAlso(func(c *builtin.Call, h groebner.HilbertSeries) (polyhedra.Series, error) {
		return polyhedra.NewSeries(c, h.Numerator, slices.Repeat([]int{1}, h.Dimension))
	})
	builtin.Accept("a polynomial over QQ in one variable", toConstituent)
	builtin.ListedBy[polyhedra.QuasiPolynomial]("constituents(q)")
	topic.Operator("==", polyhedra.Series.Equal)
	topic.Operator("==", polyhedra.QuasiPolynomial.Equal)
	declareSeries()
	declareQuasiPolynomials()
	declareClosures()
}

func declareSeries() {
	topic.Declare(builtin.Form{
		Call: `hilbert_series(C, grading=None)`,
		Help: `The generating function of the lattice points of a pointed cone, where the degree of x is grading·x. ` +
			`Without a grading, the first lattice point on every ray has degree 1, if that can be.`,
		Example: graded + "H", Shows: "(1 + t^2)/((1 - t)*(1 - t^3))",
		Run: func(c *builtin.Call, cone *polyhedra.Cone, grading lattice.Vector) (interp.Value, error) {
			cone, err := regraded(cone, grading)
			if err != nil {
				return nil, err
			}
			return seriesValue(cone.HilbertSeries(c))
		},
	}, builtin.Form{
		Call: `hilbert_series(S, grading=None)`,
		Help: `The generating function of the elements of an affine semigroup, normal or not, where the degree of m is grading·m. ` +
			`Without a grading, every minimal generator has degree 1, if that can be.`,
		Example: holed + "hilbert_series(S)", Shows: "(1 + 2*t + 2*t^2 - t^3)/(1 - t)^2",
		Run: func(c *builtin.Call, s *affine.Semigroup, grading lattice.Vector) (interp.Value, error) {
			return seriesValue(normal.HilbertSeries(c, s, grading))
		},
	}, builtin.Form{
		Call:    `hilbert_series(numerator, denominator)`,
		Help:    `The series Q(t)/∏(1 - t^d), given the coefficients of Q from the constant up, and the list of the d.`,
		Example: "hilbert_series([1, 1], [2, 3])", Shows: "1/((1 - t)*(1 - t^3))",
		Run: func(c *builtin.Call, numerator []*big.Int, denominator []int) (interp.Value, error) {
			return seriesValue(polyhedra.NewSeries(c, numerator, denominator))
		},
	}, builtin.Form{
		Call:    `ehrhart_series(P)`,
		Help:    `The generating function of the numbers of lattice points in the multiples of a polytope. For a lattice polytope its numerator is the h*-vector.`,
		Example: triangle + "ehrhart_series(P)", Shows: "(1 + 4*t + t^2)/(1 - t)^3",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) (interp.Value, error) {
			return seriesValue(p.EhrhartSeries(c))
		},
	}, builtin.Form{
		Call:    `numerator(H)`,
		Help:    `The same for a series whose denominator has other factors than 1 - t.`,
		Example: graded + "numerator(H)", Shows: "[1, 0, 1]",
		Run: polyhedra.Series.Numerator,
	}, builtin.Form{
		Call:    `denominator(H)`,
		Help:    `The d of each factor 1 - t^d in the denominator of a Hilbert series.`,
		Example: graded + "denominator(H)", Shows: "[1, 3]",
		Run: polyhedra.Series.Denominator,
	}, builtin.Form{
		Call:    `hilbert_function(H, n)`,
		Help:    `The coefficient of t^n in a Hilbert series. n may be huge.`,
		Example: graded + "hilbert_function(H, 10^20)", Shows: "66666666666666666667",
		Run: polyhedra.Series.Coefficient,
	}, builtin.Form{
		Call:    `hilbert_polynomial(H)`,
		Help:    `The polynomial or quasi-polynomial in t that gives the coefficients of a Hilbert series: all of them for a cone, and otherwise all but the first few.`,
		Example: graded + "hilbert_polynomial(H)", Shows: "quasi_polynomial([2/3*t + 1, 2/3*t + 1/3, 2/3*t + 2/3])",
		Run: func(c *builtin.Call, h polyhedra.Series) (interp.Value, error) { return polynomialOf(c, h, nil) },
	})
}

func declareQuasiPolynomials() {
	topic.Declare(builtin.Form{
		Call: `ehrhart_polynomial(P)`,
		Help: `The number of lattice points of t*P, as a polynomial in t. If a vertex is not integral it may be a quasi-polynomial, ` +
			`which has a polynomial for each residue of t. subs(f, t=5) evaluates either.`,
		Example: triangle + "ehrhart_polynomial(P)\n" + halves + "q", Shows: "3*t^2 + 3*t + 1\nquasi_polynomial([1/4*t^2 + t + 1, 1/4*t^2 + t + 3/4])",
		Run: func(c *builtin.Call, p *polyhedra.Polyhedron) (interp.Value, error) {
			h, err := p.EhrhartSeries(c)
			return polynomialOf(c, h, err)
		},
	}, builtin.Form{
		Call:    `quasi_polynomial(constituents)`,
		Help:    `The function that is the r-th of some polynomials on the integers with residue r modulo their number. Each may also be a list of coefficients, from the constant up.`,
		Example: "ring QQ[t]\nquasi_polynomial([t/2, [-1/2, 1/2]])", Shows: "quasi_polynomial([1/2*t, 1/2*t - 1/2])",
		Run: func(c *builtin.Call, constituents []constituent) (interp.Value, error) {
			var lists [][]*big.Rat
			for _, f := range constituents {
				lists = append(lists, f)
			}
			q, err := polyhedra.NewQuasiPolynomial(lists)
			return quasiValue(c, q, err)
		},
	}, builtin.Form{
		Call:    `subs(q, t)`,
		Help:    `The value of a quasi-polynomial at an integer.`,
		Example: halves + "subs(q, t=5)", Shows: "12",
		When: func(c *builtin.Call) bool {
			return slices.ContainsFunc(c.Args.Positional, func(v interp.Value) bool { _, ok := v.(polyhedra.QuasiPolynomial); return ok })
		},
		Run: polyhedra.QuasiPolynomial.At,
	}, builtin.Form{
		Call:    `period(q)`,
		Help:    `The least period of a quasi-polynomial, which is 1 for a polynomial.`,
		Example: halves + "period(q)", Shows: "2",
		Run: polyhedra.QuasiPolynomial.Period,
	}, builtin.Form{
		Call:    `constituents(q)`,
		Help:    `The polynomials of a quasi-polynomial, for the residues 0, 1, … of t.`,
		Example: halves + "constituents(q)[1]", Shows: "1/4*t^2 + t + 3/4",
		Run: constituents,
	})
	builtin.AcceptAlso(func(c *builtin.Call, f *poly.Poly) (polyhedra.QuasiPolynomial, error) {
		coefficients, err := toConstituent(c, f)
		if err != nil {
			return polyhedra.QuasiPolynomial{}, builtin.ErrKind
		}
		return polyhedra.NewQuasiPolynomial([][]*big.Rat{coefficients})
	})
}

func declareClosures() {
	topic.Declare(builtin.Form{
		Call:    `normalization(S)`,
		Help:    `The normalization of a numerical semigroup: all multiples of its gcd.`,
		Example: "generators(normalization(<4, 6>))", Shows: "[2]",
		Run: func(c *builtin.Call, s *semigroup.Numerical) (*semigroup.Numerical, error) {
			return semigroup.New(c, []*big.Int{s.GCD()})
		},
	}, builtin.Form{
		Call:    `normalization(S)`,
		Help:    `The semigroup of the elements of the group of S that have a positive multiple in S. For all the integer points of its cone, take hilbert_basis(cone(S)).`,
		Example: holed + "generators(normalization(S))", Shows: "[(0, 4), (1, 3), (2, 2), (3, 1), (4, 0)]",
		Run: normal.Normalization,
	}, builtin.Form{
		Call:    `is_normal(S)`,
		Help:    `Whether a semigroup is its own normalization, that is, has no holes.`,
		Example: holed + "is_normal(S), is_normal(<(2, 0), (1, 1), (0, 2)>)", Shows: "(False, True)",
		Run: normal.IsNormal,
	}, builtin.Form{
		Call:    `integral_closure(I)`,
		Help:    `The integral closure of a monomial ideal: that of all monomials in the convex hull of its exponents.`,
		Example: inPlane + "integral_closure(<x^3, y^2>)", Shows: "ideal(y^2, x^2*y, x^3)",
		Run: normal.IntegralClosure,
	})
}

// seriesValue gives a series over a power of 1 - t the kind that the series of an ideal has.
func seriesValue(s polyhedra.Series, err error) (interp.Value, error) {
	if degrees := s.Denominator(); !slices.ContainsFunc(degrees, func(d int) bool { return d > 1 }) {
		return groebner.HilbertSeries{Numerator: s.Numerator(), Dimension: len(degrees)}, err
	}
	return s, err
}

func polynomialOf(c *builtin.Call, s polyhedra.Series, err error) (interp.Value, error) {
	if err != nil {
		return nil, err
	}
	q, err := s.QuasiPolynomial(c)
	return quasiValue(c, q, err)
}

// quasiValue is a plain polynomial if the period is 1.
func quasiValue(c *builtin.Call, q polyhedra.QuasiPolynomial, err error) (interp.Value, error) {
	if err != nil || q.Period() > 1 {
		return q, err
	}
	fs, err := constituents(c, q)
	if err != nil {
		return nil, err
	}
	return fs[0], nil
}

func constituents(c *builtin.Call, q polyhedra.QuasiPolynomial) (fs []*poly.Poly, err error) {
	r, err := poly.NewRing(field.QQ(), []string{"t"}, poly.Grevlex())
	if err != nil {
		return nil, err
	}
	for _, coefficients := range q.Constituents() {
		terms := r.NewBuilder(len(coefficients))
		for degree, x := range slices.Backward(coefficients) {
			coefficient, _ := field.QQ().Rat(x)
			terms.Add(coefficient, poly.Monomial{uint32(degree)})
		}
		f, err := terms.Poly(c)
		if err != nil {
			return nil, err
		}
		fs = append(fs, f)
	}
	return fs, nil
}

func toConstituent(c *builtin.Call, v interp.Value) (constituent, error) {
	if x, err := builtin.As[*big.Rat](c, v); err == nil {
		return constituent{x}, nil
	}
	f, ok := v.(*poly.Poly)
	if !ok {
		return builtin.As[[]*big.Rat](c, v)
	}
	if !f.Ring().Field().IsRational() {
		return nil, errors.New("a quasi-polynomial has rational coefficients")
	}
	if degrees := f.Degrees(); f.Degree() > 0 && degrees.Degree() != int64(slices.Max(degrees)) {
		return nil, fmt.Errorf("a quasi-polynomial has one variable, and %.80s has more", f)
	}
	if err := work.ReserveList(c, "the list of coefficients", float64(f.Degree()), 100); err != nil {
		return nil, err
	}
	coefficients := slices.Repeat(constituent{new(big.Rat)}, int(f.Degree()+1))
	for coefficient, m := range f.Terms() {
		coefficients[m.Degree()] = coefficient.Rat()
	}
	return coefficients, nil
}

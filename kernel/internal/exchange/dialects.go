package exchange

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// A dialect is the language of one system. Its patterns take the text of the
// value, and name it as the manual of export says.
type dialect struct {
	title, comment string
	takes          string // the kinds of value that it holds
	// define writes the values whose type is not registered.
	define func(*Exporter, interp.Value) string
	// ring declares R; names are the variables as the system will know them.
	ring func(r *poly.Ring, names []string, k coefficients) (string, error)
	// unusable lists the one-letter names that the system, or the export, has a use for.
	unusable                                             string
	constant                                             string // makes a number an element of R
	polynomial, ideal, number, vector, semigroup, affine string
	emptyVector                                          string // where vector does not serve
	matrix                                               func(rows [][]string, inRing bool) string
	maxExponent                                          uint32
	// degrees gives the weights of the sums that the system keeps with a monomial, if maxDegree bounds them.
	degrees         func(*poly.Ring) [][]int64
	maxDegree       int64
	roundsFractions bool // outside a ring
}

const anyValue = "a ring, a polynomial, an ideal, a semigroup, a number, or a vector or matrix of those"

var dialects = map[string]dialect{
	"4ti2": {title: "4ti2", takes: "a matrix, a vector or a semigroup", define: define4ti2, matrix: matrix4ti2},
	"msolve": {
		title: "msolve", takes: "an ideal or a list of polynomials", define: defineMsolve,
		ring: msolveRing, constant: "%s", maxExponent: math.MaxUint16, maxDegree: math.MaxUint16,
		// A higher degree wraps there without a word, and the terms are put in a wrong order.
		degrees: func(r *poly.Ring) [][]int64 { return [][]int64{slices.Repeat([]int64{1}, r.NumVars())} },
	},
	"singular": {
		title: "Singular", takes: anyValue, define: defineInProgram,
		comment: "//", ring: singularRing, unusable: "R I f A", constant: "poly(%s)",
		polynomial: "poly f = %s;", ideal: "ideal I = %s;", number: "bigint n = %s;", vector: "list L = %s;", semigroup: "list S = %s;",
		emptyVector: "list L;", maxExponent: 32767, roundsFractions: true,
		matrix: func(rows [][]string, inRing bool) string {
			kind := map[bool]string{false: "bigintmat", true: "matrix"}[inRing]
			if len(rows[0]) == 0 {
				return fmt.Sprintf("bigintmat A[%d][0];", len(rows))
			}
			return fmt.Sprintf("%s A[%d][%d] = %s;", kind, len(rows), len(rows[0]), nested(rows, "", ""))
		},
	},
	"macaulay2": {
		title: "Macaulay2", takes: anyValue, define: defineInProgram,
		comment: "--", ring: macaulay2Ring, unusable: "R I f A o", constant: "promote(%s, R)",
		polynomial: "f = %s;", ideal: "I = ideal(%s);", number: "n = %s;", vector: "L = {%s};", semigroup: "S = {%s};",
		maxExponent: math.MaxInt32, maxDegree: math.MaxInt32,
		degrees: func(r *poly.Ring) [][]int64 { return r.Order().Matrix(r.NumVars()) },
		matrix:  func(rows [][]string, _ bool) string { return "A = matrix " + nested(rows, "{", "}") + ";" },
	},
	"gap": {
		title: "GAP", takes: anyValue, define: defineInProgram,
		comment: "#", ring: gapRing, unusable: "R I f A E X Z", constant: "(%s)*One(R)",
		polynomial: "f := %s;;", ideal: "I := Ideal(R, [%s]);;", number: "n := %s;;", vector: "L := [%s];;",
		semigroup:   "LoadPackage(\"numericalsgps\");;\nS := NumericalSemigroup(%s);;",
		affine:      "LoadPackage(\"numericalsgps\");;\nS := AffineSemigroup(%s);;",
		maxExponent: poly.MaxExponent,
		matrix:      func(rows [][]string, _ bool) string { return "A := " + nested(rows, "[", "]") + ";;" },
	},
	"sage": {
		title: "Sage", takes: anyValue, define: defineInProgram,
		comment: "#", ring: sageRing, unusable: "R I f A", constant: "R(%s)",
		polynomial: "f = %s", ideal: "I = R.ideal([%s])", number: "n = %s", vector: "L = [%s]", semigroup: "S = [%s]",
		maxExponent: 32767,
		matrix:      func(rows [][]string, _ bool) string { return "A = matrix(" + nested(rows, "[", "]") + ")" },
	},
}

func nested(rows [][]string, open, closing string) string {
	lines := make([]string, len(rows))
	for i, row := range rows {
		lines[i] = open + strings.Join(row, ", ") + closing
	}
	return open + strings.Join(lines, ",\n  ") + closing
}

// weightRows returns a square matrix under which the leading monomial of r is
// the largest, in series rings too. The systems keep weights in 32 bits.
func weightRows(r *poly.Ring) (rows [][]string, err error) {
	var independent []lattice.Vector
	for _, row := range r.Order().Matrix(r.NumVars()) {
		if slices.Max(row) > math.MaxInt32 || slices.Min(row) < -math.MaxInt32 {
			return nil, errors.New("other systems cannot hold the order's weights, which pass 2^31 - 1")
		}
		weights := lattice.NewVector(row...)
		if r.IsSeries() {
			weights = weights.Neg()
		}
		// A row that depends on the earlier ones never breaks a tie.
		if rank, err := lattice.Rank(context.Background(), append(independent, weights)); err != nil {
			return nil, err
		} else if rank > len(independent) {
			independent = append(independent, weights)
		}
	}
	return vectorTexts(independent), nil
}

// namedOrder returns the system's name for lex, grlex or grevlex, or else "".
func namedOrder(r *poly.Ring, names ...string) string {
	if i := slices.IndexFunc([]poly.Order{poly.Lex(), poly.Grlex(), poly.Grevlex()}, r.Order().Equal); i >= 0 && !r.IsSeries() {
		return names[i]
	}
	return ""
}

// orderText returns the system's name for the order, or else what fromWeights makes of its matrix.
func orderText(r *poly.Ring, fromWeights func(rows [][]string) string, names ...string) (string, error) {
	if name := namedOrder(r, names...); name != "" {
		return name, nil
	}
	rows, err := weightRows(r)
	return fromWeights(rows), err
}

func singularRing(r *poly.Ring, names []string, k coefficients) (string, error) {
	order, err := orderText(r, func(rows [][]string) string { return "M(" + nested(rows, "", "") + ")" }, "lp", "Dp", "dp")
	name, after, lacking := k.singular()
	return fmt.Sprintf("ring R = %s, (%s), %s;%s", name, strings.Join(names, ", "), order, after), cmp.Or(err, lacking)
}

func macaulay2Ring(r *poly.Ring, names []string, k coefficients) (string, error) {
	order, err := orderText(r, func(rows [][]string) string {
		weights := make([]string, len(rows))
		for i, row := range rows {
			weights[i] = "Weights => {" + strings.Join(row, ", ") + "}"
		}
		return "{" + strings.Join(weights, ", ") + "}"
	}, "Lex", "GLex", "GRevLex")
	if r.IsSeries() {
		order += ", Global => false"
	}
	before, name, lacking := k.macaulay2()
	return fmt.Sprintf("%sR = %s[symbol %s, MonomialOrder => %s];", before, name, strings.Join(names, ", symbol "), order), cmp.Or(err, lacking)
}

func gapRing(r *poly.Ring, names []string, k coefficients) (string, error) {
	if r.IsSeries() {
		return "", errors.New("GAP has no power series rings; export to Singular instead")
	}
	before, name, err := k.gap()
	lines := []string{
		"# GAP's rings have no order; here it was " + r.Order().String() + ".",
		fmt.Sprintf(`%sR := PolynomialRing(%s, ["%s"]);;`, before, name, strings.Join(names, `", "`)),
	}
	for i, name := range names {
		lines = append(lines, fmt.Sprintf("%s := R.%d;;", name, i+1))
	}
	return strings.Join(lines, "\n"), err
}

func sageRing(r *poly.Ring, names []string, k coefficients) (string, error) {
	order, err := orderText(r, func(rows [][]string) string { return "TermOrder(matrix(" + nested(rows, "[", "]") + "))" }, `"lex"`, `"deglex"`, `"degrevlex"`)
	before, name, lacking := k.sage()
	// The count keeps a ring of one variable multivariate, with Gröbner bases.
	return fmt.Sprintf("%sR = PolynomialRing(%s, %d, names=[\"%s\"], order=%s)\n[%s] = R.gens()",
		before, name, len(names), strings.Join(names, `", "`), order, strings.Join(names, ", ")), cmp.Or(err, lacking)
}

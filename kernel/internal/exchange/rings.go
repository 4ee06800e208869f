package exchange

import (
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// Entry writes a number or a polynomial as an expression.
func (e *Exporter) Entry(v interp.Value) string {
	if n, ok := v.(interp.Number); ok && e.from != nil {
		c, err := e.from.Field().Reduce(n.Element())
		if err != nil {
			return e.Fail(err)
		}
		v = e.from.Constant(c)
	}
	pattern := "%s"
	switch f := v.(type) {
	case interp.Number:
		if !f.IsInt() && e.roundsFractions {
			return e.Fail(fmt.Errorf("%s has fractions only inside a ring; export polynomials instead", e.title))
		}
	case *poly.Poly:
		e.enter(f.Ring())
		if e.Fail(e.from.Check(f)); e.err != nil {
			return ""
		}
		if slices.Max(f.Degrees()) > e.maxExponent {
			return e.Fail(fmt.Errorf("%s cannot hold exponents above %d", e.title, e.maxExponent))
		}
		if !e.degreesFit(f) {
			return e.Fail(fmt.Errorf("%s cannot hold a monomial whose degree, or weight in the order, passes %d", e.title, e.maxDegree))
		}
		if f.IsConstant() {
			pattern = e.constant
		}
		v = e.rename(f)
	default:
		return e.Fail(interp.Errorf(interp.TypeError, "cannot export a list that holds %s; expected numbers or polynomials in it", render.Describe(v)))
	}
	text, err := render.Text(e.ctx, v)
	e.Fail(err)
	return fmt.Sprintf(pattern, e.overField(text))
}

// degreesFit reports whether each row of weights keeps every term of f within the system's bound.
func (e *Exporter) degreesFit(f *poly.Poly) bool {
	// Floats are exact as far as the bound, and cannot wrap beyond it.
	fits := func(row []int64, m poly.Monomial) bool {
		weight := 0.0
		for i, exponent := range m {
			weight += math.Abs(float64(row[i])) * float64(exponent)
		}
		return weight <= float64(e.maxDegree)
	}
	degrees := f.Degrees()
	for _, row := range e.weights {
		if fits(row, degrees) {
			continue
		}
		for _, m := range f.Terms() {
			if !fits(row, m) {
				return false
			}
		}
	}
	return true
}

// usableNames names the variables, and then the generators of the field.
// It keeps the names that are one letter and an index. Any other may
// be a keyword or a function of the system, or no name at all, so it is replaced.
func usableNames(r *poly.Ring, unusable string) (names, changes []string) {
	simple := regexp.MustCompile(`^[A-Za-z][0-9]*$`)
	names = append(r.Names(), r.Field().Names()...)
	for i, name := range names {
		// Macaulay2 calls its outputs o1, o2, ….
		if simple.MatchString(name) && !strings.Contains(unusable, name) && (name[0] != 'o' || !strings.Contains(unusable, "o")) {
			continue
		}
		candidate := strings.ReplaceAll(name, "_", "")
		for n := i + 1; len(candidate) == 1 || candidate == name || !simple.MatchString(candidate) || candidate[0] == 'o' || slices.Contains(names, candidate); n++ {
			candidate = fmt.Sprintf("v%d", n)
		}
		names[i], changes = candidate, append(changes, candidate+" stands for "+strings.Trim(strconv.QuoteToASCII(name), `"`))
	}
	return names, changes
}

// enter declares the ring, on meeting its first value.
func (e *Exporter) enter(r *poly.Ring) {
	if e.from != nil {
		return
	}
	e.from = r
	if e.degrees != nil {
		e.weights = e.degrees(r)
	}
	names, changes := usableNames(r, e.unusable)
	for _, change := range changes {
		e.preamble += e.Comment(change)
	}
	e.generators = map[string]string{}
	for i, name := range r.Field().Names() {
		if usable := names[r.NumVars()+i]; usable != name {
			e.generators[name] = usable
		}
	}
	names = names[:r.NumVars()]
	declaration, err := e.ring(r, names, e.coefficientsOf(r.Field()))
	e.Fail(err)
	e.preamble += declaration + "\n"
	newRing := poly.NewRing
	if r.IsSeries() {
		newRing = poly.NewSeriesRing
	}
	e.to, err = newRing(r.Field(), names, r.Order())
	e.Fail(err)
}

func (e *Exporter) enterRingOf(values []interp.Value) {
	for _, v := range values {
		if f, ok := v.(*poly.Poly); ok {
			e.enter(f.Ring())
		}
	}
}

func (e *Exporter) rename(f *poly.Poly) *poly.Poly {
	b := e.to.NewBuilder(f.Len())
	for c, m := range f.Terms() {
		b.Add(c, m)
	}
	renamed, err := b.Poly(e.ctx)
	if e.Fail(err); err != nil {
		return f
	}
	return renamed
}

// Package exchange writes values for other computer algebra systems, and reads their input files.
package exchange

import (
	"context"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// An Ideal is one of a polynomial or of a power series ring.
type Ideal interface {
	Ring() *poly.Ring
	Generators() []*poly.Poly
}

// A dialect is the language of one system. Its patterns take the text of the
// value, and name it as the manual of export says.
type dialect struct {
	title, comment string
	// ring declares R; names are the variables as the system will know them.
	ring func(r *poly.Ring, names []string) (string, error)
	// unusable lists the one-letter names that the system, or the export, has a use for.
	unusable                                             string
	constant                                             string // makes a number an element of R
	polynomial, ideal, number, vector, semigroup, affine string
	matrix                                               func(rows [][]string, inRing bool) string
	maxExponent                                          uint32
	roundsFractions                                      bool // outside a ring
}

// Export returns a program, or an input file, that defines v in the named system.
func Export(ctx context.Context, v interp.Value, system string) (string, error) {
	switch system {
	case "4ti2":
		return export4ti2(ctx, v)
	case "msolve":
		return exportMsolve(ctx, v)
	}
	d, ok := dialects[system]
	if !ok {
		return "", fmt.Errorf("there is no export to %q", system)
	}
	e := &exporter{ctx: ctx, dialect: d}
	definition := e.define(v)
	return e.preamble + definition + "\n", e.err
}

// An exporter writes one value. After an error its text has no meaning.
type exporter struct {
	ctx context.Context
	dialect
	from, to *poly.Ring // the value's ring, and the same with usable names
	preamble string
	err      error
}

func (e *exporter) fail(err error) string {
	if e.err == nil {
		e.err = err
	}
	return ""
}

func (e *exporter) refuse(v interp.Value) string {
	return e.fail(interp.Errorf(interp.TypeError,
		"cannot export %s to %s; expected a ring, a polynomial, an ideal, a semigroup, a number, or a vector or matrix of those", render.Describe(v), e.title))
}

func (e *exporter) define(v interp.Value) string {
	switch v := v.(type) {
	case *poly.Ring:
		e.enter(v)
		e.preamble = strings.TrimSuffix(e.preamble, "\n")
		return ""
	case *poly.Poly:
		return fmt.Sprintf(e.polynomial, e.entry(v))
	case Ideal:
		return e.defineIdeal(v.Ring(), v.Generators())
	case *semigroup.Numerical:
		return fmt.Sprintf(e.semigroup, strings.Join(texts(v.Generators()), ", "))
	case *affine.Semigroup:
		if len(v.Torsion()) > 0 {
			return e.fail(fmt.Errorf("%s has no semigroups with torsion; export toric_ideal(S) instead", e.title))
		}
		return e.defineAffine(v)
	case interp.Number:
		return fmt.Sprintf(e.number, e.entry(v))
	case interp.Sequence:
		return e.defineList(v)
	}
	return e.refuse(v)
}

func texts[T fmt.Stringer](values []T) []string {
	list := make([]string, len(values))
	for i, v := range values {
		list[i] = v.String()
	}
	return list
}

func vectorTexts(vectors []lattice.Vector) [][]string {
	rows := make([][]string, len(vectors))
	for i, v := range vectors {
		rows[i] = texts(v)
	}
	return rows
}

func (e *exporter) defineAffine(s *affine.Semigroup) string {
	if e.affine == "" || slices.ContainsFunc(s.Generators(), func(v lattice.Vector) bool { return !v.IsNonNegative() }) {
		return e.comment + " The generators of the semigroup are the columns.\n" + e.matrix(vectorTexts(s.Matrix()), false)
	}
	return fmt.Sprintf(e.affine, nested(vectorTexts(s.Generators()), "[", "]"))
}

func (e *exporter) defineIdeal(r *poly.Ring, generators []*poly.Poly) string {
	if len(generators) == 0 {
		generators = []*poly.Poly{r.Zero()}
	}
	entries := make([]string, len(generators))
	for i, f := range generators {
		entries[i] = e.entry(f)
	}
	return fmt.Sprintf(e.ideal, strings.Join(entries, ",\n  "))
}

// defineList writes polynomials as an ideal, numbers as a vector, and rows as a matrix.
func (e *exporter) defineList(list interp.Sequence) string {
	rows, flat, err := grid(e.ctx, list)
	if err != nil {
		return e.fail(err)
	}
	for _, v := range slices.Concat(rows...) {
		if f, ok := v.(*poly.Poly); ok && e.from == nil {
			e.enter(f.Ring())
		}
	}
	cells := make([][]string, len(rows))
	for i, row := range rows {
		for _, v := range row {
			cells[i] = append(cells[i], e.entry(v))
		}
	}
	switch {
	case !flat:
		return e.matrix(cells, e.from != nil)
	case e.from != nil:
		return fmt.Sprintf(e.ideal, strings.Join(cells[0], ",\n  "))
	}
	return fmt.Sprintf(e.vector, strings.Join(cells[0], ", "))
}

// grid returns the rows of a matrix, or a flat list as one row.
func grid(ctx context.Context, list interp.Sequence) (rows [][]interp.Value, flat bool, err error) {
	items, err := interp.Collect(ctx, list)
	if err != nil {
		return nil, false, err
	}
	for i, item := range items {
		row, ok := item.(interp.Sequence)
		if !ok && i == 0 {
			break
		}
		if !ok || i > 0 && row.Len() != len(rows[0]) {
			return nil, false, fmt.Errorf("the matrix is ragged: entry %d is no row as long as the first", i+1)
		}
		entries, err := interp.Collect(ctx, row)
		if err != nil {
			return nil, false, err
		}
		rows = append(rows, entries)
	}
	if rows == nil {
		return [][]interp.Value{items}, true, nil
	}
	return rows, false, nil
}

// entry writes a number or a polynomial.
func (e *exporter) entry(v interp.Value) string {
	if n, ok := v.(interp.Number); ok && e.from != nil {
		c, err := e.from.Field().Reduce(n)
		if err != nil {
			return e.fail(err)
		}
		v = e.from.Constant(c)
	}
	pattern := "%s"
	switch f := v.(type) {
	case interp.Number:
		if !f.IsInt() && e.roundsFractions {
			return e.fail(fmt.Errorf("%s has fractions only inside a ring; export polynomials instead", e.title))
		}
	case *poly.Poly:
		if e.from == nil {
			e.enter(f.Ring())
		}
		if e.fail(e.from.Check(f)); e.err != nil {
			return ""
		}
		if slices.Max(f.Degrees()) > e.maxExponent {
			return e.fail(fmt.Errorf("%s cannot hold exponents above %d", e.title, e.maxExponent))
		}
		if f.IsConstant() {
			pattern = e.constant
		}
		v = e.rename(f)
	default:
		return e.fail(interp.Errorf(interp.TypeError, "cannot export a list that holds %s; expected numbers or polynomials in it", render.Describe(v)))
	}
	text, err := render.Text(e.ctx, v)
	e.fail(err)
	return fmt.Sprintf(pattern, text)
}

// usableNames keeps the names that are one letter and an index. Any other may
// be a keyword or a function of the system, or no name at all, so it is replaced.
func usableNames(r *poly.Ring, unusable string) (names, changes []string) {
	simple := regexp.MustCompile(`^[A-Za-z][0-9]*$`)
	names = r.Names()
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
func (e *exporter) enter(r *poly.Ring) {
	names, changes := usableNames(r, e.unusable)
	for _, change := range changes {
		e.preamble += e.comment + " " + change + "\n"
	}
	declaration, err := e.ring(r, names)
	e.fail(err)
	e.preamble += declaration + "\n"
	e.from = r
	newRing := poly.NewRing
	if r.IsSeries() {
		newRing = poly.NewSeriesRing
	}
	e.to, err = newRing(r.Field(), names, r.Order())
	e.fail(err)
}

func (e *exporter) rename(f *poly.Poly) *poly.Poly {
	b := e.to.NewBuilder(f.Len())
	for c, m := range f.Terms() {
		b.Add(c, m)
	}
	renamed, err := b.Poly(e.ctx)
	if e.fail(err); err != nil {
		return f
	}
	return renamed
}

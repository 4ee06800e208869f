package exchange

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// exportMsolve writes the variables, the characteristic, and the polynomials between commas.
func exportMsolve(ctx context.Context, v interp.Value) (string, error) {
	e := &exporter{ctx: ctx, dialect: dialect{
		title: "msolve", ring: msolveRing, constant: "%s", polynomial: "%s", ideal: "%s", maxExponent: math.MaxUint16,
		matrix: func([][]string, bool) string { return "" },
	}}
	var text string
	switch v.(type) {
	case Ideal, *poly.Poly, interp.Sequence:
		text = strings.ReplaceAll(e.define(v), " ", "")
	}
	if e.err == nil && (e.from == nil || text == "") {
		return "", interp.Errorf(interp.TypeError, "cannot export %s to msolve; expected an ideal or a list of polynomials", render.Describe(v))
	}
	// The format has no comments, which are the lines that start with a space.
	lines := slices.DeleteFunc(strings.SplitAfter(e.preamble, "\n"), func(line string) bool { return strings.HasPrefix(line, " ") })
	return strings.Join(lines, "") + text + "\n", e.err
}

func msolveRing(r *poly.Ring, names []string) (string, error) {
	if r.IsSeries() || r.Field().Characteristic() > math.MaxInt32 {
		return "", fmt.Errorf("msolve works in polynomial rings over QQ or GF(p) with p below 2^31, and not in %s", r)
	}
	return fmt.Sprintf("%s\n%d", strings.Join(names, ","), r.Field().Characteristic()), nil
}

// ReadMsolve reads an input file of msolve, into a ring with the order grevlex.
func ReadMsolve(ctx context.Context, text string) (*poly.Ring, []*poly.Poly, error) {
	lines := strings.Split(plainSigns(text), "\n")
	var head []int // the lines of the variables and of the characteristic
	for i, line := range lines {
		if lines[i], _, _ = strings.Cut(line, "#"); strings.TrimSpace(lines[i]) != "" && len(head) < 2 {
			head = append(head, i)
		}
	}
	if len(head) < 2 {
		return nil, nil, errors.New("expected a line of variables, a line with the characteristic, and then polynomials between commas")
	}
	k := field.QQ()
	p, err := strconv.ParseUint(strings.TrimSpace(lines[head[1]]), 10, 64)
	if err != nil {
		return nil, nil, fmt.Errorf("line %d: expected the characteristic, 0 or a prime below 2^63, found %.30q", head[1]+1, lines[head[1]])
	}
	if p != 0 {
		if k, err = field.GF(p); err != nil {
			return nil, nil, fmt.Errorf("line %d: %w", head[1]+1, err)
		}
	}
	names := strings.FieldsFunc(lines[head[0]], func(c rune) bool { return c == ',' || unicode.IsSpace(c) })
	for _, name := range names {
		if slices.Contains(syntax.Keywords, name) || syntax.CanonicalName(name) != name {
			return nil, nil, fmt.Errorf("line %d: a variable cannot be called %s here; rename it in the file", head[0]+1, name)
		}
	}
	r, err := poly.NewRing(k, names, poly.Grevlex())
	if err != nil {
		return nil, nil, fmt.Errorf("line %d: %w", head[0]+1, err)
	}
	fs, err := readPolynomials(ctx, r, strings.Join(lines[head[1]+1:], "\n"), head[1]+2)
	return r, fs, err
}

func readPolynomials(ctx context.Context, r *poly.Ring, text string, line int) (fs []*poly.Poly, err error) {
	for part := range strings.SplitSeq(strings.TrimRight(text, ",;: \t\n"), ",") {
		start := line + strings.Count(part[:len(part)-len(strings.TrimLeft(part, " \t\n"))], "\n")
		f, err := r.Parse(ctx, strings.ReplaceAll(part, "**", "^"))
		if err != nil {
			return nil, fmt.Errorf("in the polynomial that starts on line %d: %w", start, err)
		}
		fs, line = append(fs, f), line+strings.Count(part, "\n")
	}
	return fs, nil
}

// plainSigns replaces the minus signs and spaces of typeset text, and drops its invisible marks.
func plainSigns(text string) string {
	return strings.Map(func(c rune) rune {
		switch {
		case c <= unicode.MaxASCII:
			return c
		case c == '−' || c == '–' || c == '‐' || c == '‑':
			return '-'
		case unicode.IsSpace(c):
			return ' '
		case unicode.Is(unicode.Cf, c):
			return -1
		}
		return c
	}, text)
}

package exchange

import (
	"context"
	"errors"
	"fmt"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

// defineMsolve writes polynomials between commas. The format has no zero polynomial.
func defineMsolve(e *Exporter, v interp.Value) string {
	var generators []interp.Value
	switch v := v.(type) {
	case *poly.Poly:
		generators = append(generators, v)
	case Ideal:
		e.enter(v.Ring())
		for _, f := range v.Generators() {
			generators = append(generators, f)
		}
	case interp.Sequence:
		rows, flat, err := grid(e.ctx, v)
		if e.Fail(err); flat {
			generators = rows[0]
		}
	}
	if e.enterRingOf(generators); e.from == nil {
		return e.Refuse(v)
	}
	var entries []string
	for _, f := range generators {
		if text := e.Entry(f); text != "0" {
			entries = append(entries, strings.ReplaceAll(text, " ", ""))
		}
	}
	if entries == nil {
		return e.Fail(errors.New("msolve cannot hold the zero ideal; it needs a polynomial that is not zero"))
	}
	return strings.Join(entries, ",\n")
}

func msolveRing(r *poly.Ring, names []string, k coefficients) (string, error) {
	p, _ := k.Prime()
	if r.IsSeries() || k.Extension() != nil || p > math.MaxInt32 {
		return "", fmt.Errorf("msolve works in polynomial rings over QQ or GF(p) with p below 2^31, and not in %s", r)
	}
	return fmt.Sprintf("%s\n%d", strings.Join(names, ","), p), nil
}

// ReadMsolve reads an input file of msolve, into a ring with the order grevlex.
// It tells warn of the variables that it renames.
func ReadMsolve(ctx context.Context, text string, warn func(string)) (*poly.Ring, []*poly.Poly, error) {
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
	names, body := renameVariables(listedName().FindAllString(lines[head[0]], -1), strings.Join(lines[head[1]+1:], "\n"), warn)
	r, err := poly.NewRing(k, names, poly.Grevlex())
	if err != nil {
		return nil, nil, fmt.Errorf("line %d: %w", head[0]+1, err)
	}
	fs, err := readPolynomials(ctx, r, body, head[1]+2)
	return r, fs, err
}

var (
	listedName = lazy.Regexp(`(\[[^\[\]]*\]|\([^()]*\)|[^,\s])+`)
	// foreignName is a name with indices or primes, such as _u[1], x(2, 3), a.b or y'.
	foreignName = lazy.Regexp(`^[\pL_][^-+*/^]*$`)
	notInName   = lazy.Regexp(`[^\pL\pM0-9_]+`)
)

// renameVariables gives the variables names that a cell can spell, in the polynomials too.
func renameVariables(names []string, body string, warn func(string)) ([]string, string) {
	renamed := map[string]string{}
	var words, changes []string
	for i, name := range names {
		plain := notInName().ReplaceAllString(syntax.CanonicalName(strings.TrimRight(name, "])}")), "_")
		if !foreignName().MatchString(name) || plain == name && !slices.Contains(syntax.Keywords, name) {
			continue
		}
		if renamed[name] == "" {
			for slices.Contains(syntax.Keywords, plain) || slices.Contains(names, plain) {
				plain += "_"
			}
			renamed[name] = plain
			words, changes = append(words, regexp.QuoteMeta(name)), append(changes, name+" is called "+plain)
		}
		names[i] = renamed[name]
	}
	if changes == nil {
		return names, body
	}
	const shown = 3 // a ring of indexed variables would fill the screen
	if len(changes) > shown {
		changes = append(changes[:shown], fmt.Sprintf("and likewise %d more", len(changes)-shown))
	}
	warn("read_msolve renamed variables: " + strings.Join(changes, ", "))
	word := regexp.MustCompile(strings.Join(words, "|") + `|[\pL_][\pL\pM\pN_]*`)
	word.Longest()
	return names, word.ReplaceAllStringFunc(body, func(name string) string {
		if plain, ok := renamed[name]; ok {
			return plain + " "
		}
		return name
	})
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

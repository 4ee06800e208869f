package exchange

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

// ProjectFiles are the extensions of the files that state a problem for 4ti2.
var ProjectFiles = []string{".mat", ".lat", ".rel", ".sign", ".rhs", ".lb", ".ub", ".cost", ".zsol"}

// A project reads the texts of those files, by extension. After an error it gives nil.
type project struct {
	texts map[string]string
	err   error
}

// Read4ti2 returns the system that some of the [ProjectFiles] state.
func Read4ti2(ctx context.Context, texts map[string]string) (*render.LinearSystem, error) {
	p, s := &project{texts: texts}, &render.LinearSystem{}
	a, n := p.matrix(".mat")
	generators, width := p.matrix(".lat")
	switch {
	case p.err != nil:
		return nil, p.err
	case a == nil && generators == nil:
		return nil, errors.New("there is neither a .mat nor a .lat file")
	case a == nil:
		n = width
	case generators != nil && width != n:
		return nil, fmt.Errorf("the .mat file has %d columns, and the .lat file has %d", n, width)
	}
	s.A = a
	for _, word := range p.row(".rel", len(a), "row of the matrix") {
		relation, ok := map[string]polyhedra.Relation{
			"=": polyhedra.Equal, "0": polyhedra.Equal, "3": polyhedra.Equal,
			"<": polyhedra.AtMost, "<=": polyhedra.AtMost, "-1": polyhedra.AtMost,
			">": polyhedra.AtLeast, ">=": polyhedra.AtLeast, "1": polyhedra.AtLeast,
		}[word]
		if !ok {
			p.fail(".rel", "has %.20q where <, > or = belongs", word)
		}
		s.Relations = append(s.Relations, relation)
	}
	s.B, s.Bounds = p.integers(".rhs", p.row(".rhs", len(a), "row of the matrix")), p.bounds(n)
	for _, c := range p.integers(".cost", p.row(".cost", n, "unknown")) {
		s.Cost = append(s.Cost, new(big.Rat).SetInt(c))
	}
	start := p.integers(".zsol", p.row(".zsol", n, "unknown"))
	if p.err != nil {
		return nil, p.err
	}
	if s.B == nil && start != nil {
		s.B = a.Apply(start)
	}
	if generators != nil {
		if err := confine(ctx, &s.Problem, generators, n, start); err != nil {
			return nil, err
		}
	}
	if len(s.A) == 0 {
		s.Problem = diophantine.Problem{A: lattice.Matrix{lattice.Zero(n)}, Bounds: s.Bounds}
	}
	return s, s.Check()
}

// confine adds the rows that keep x − start in a lattice. In the coordinates of Smith's form
// they are congruences, each on one coordinate.
func confine(ctx context.Context, p *diophantine.Problem, generators lattice.Matrix, n int, start lattice.Vector) error {
	if start == nil && !p.B.IsZero() {
		return errors.New("a .lat file cannot be joined with a .rhs file that is not zero")
	}
	d, _, v, err := lattice.SmithTransform(ctx, append(generators, lattice.Zero(n)))
	if err != nil {
		return err
	}
	if p.Mod = lattice.Zero(len(p.A)); p.B == nil {
		p.B = lattice.Zero(len(p.A))
	}
	if start == nil {
		start = lattice.Zero(n)
	}
	for j, form := range v.Transpose() {
		modulus := new(big.Int)
		if j < len(d) {
			modulus = d[j][j]
		}
		if modulus.BitLen() == 1 {
			continue
		}
		if p.A, p.B, p.Mod = append(p.A, form), append(p.B, form.Dot(start)), append(p.Mod, modulus); p.Relations != nil {
			p.Relations = append(p.Relations, polyhedra.Equal)
		}
	}
	return nil
}

func (p *project) fail(file, format string, arguments ...any) {
	if p.err == nil {
		p.err = fmt.Errorf("the %s file %s", file, fmt.Sprintf(format, arguments...))
	}
}

// maxSide bounds the rows and the columns of a matrix that has no entries to vouch for them.
const maxSide = 1 << 20

// words returns the entries of a file after its numbers of rows and columns, or nil if it is missing.
func (p *project) words(file string) (entries []string, height, width int) {
	text, ok := p.texts[file]
	if !ok || p.err != nil {
		return nil, 0, 0
	}
	words := append(strings.Fields(text), "", "")
	height, errHeight := strconv.Atoi(words[0])
	width, errWidth := strconv.Atoi(words[1])
	if errHeight != nil || errWidth != nil || min(height, width) < 0 || max(height, width) > maxSide {
		p.fail(file, "must begin with its numbers of rows and columns")
		return nil, 0, 0
	}
	if entries = words[2 : len(words)-2]; len(entries) != height*width {
		p.fail(file, "announces %d rows and %d columns, but %d entries follow", height, width, len(entries))
		return nil, 0, 0
	}
	return entries, height, width
}

func (p *project) matrix(file string) (a lattice.Matrix, width int) {
	words, height, width := p.words(file)
	entries := p.integers(file, words)
	if words == nil || p.err != nil {
		return nil, 0
	}
	a = make(lattice.Matrix, height)
	for i := range a {
		a[i] = slices.Clip(entries[i*width:][:width])
	}
	return a, width
}

func (p *project) row(file string, length int, each string) []string {
	words, height, width := p.words(file)
	if words != nil && (len(words) != length || min(height, width) > 1) {
		p.fail(file, "has %d rows and %d columns, but can hold only one row, with an entry for each %s, which makes %d", height, width, each, length)
		return nil
	}
	return words
}

// integers leaves nil for the * of a bound.
func (p *project) integers(file string, words []string) (v lattice.Vector) {
	for _, word := range words {
		x, ok := new(big.Int).SetString(word, 10)
		if !ok && (word != "*" || file != ".lb" && file != ".ub") {
			p.fail(file, "has %.20q where an integer belongs", word)
			return nil
		}
		v = append(v, x)
	}
	return v
}

// bounds joins the signs with the lower and upper bounds. With only upper ones, the unknowns are natural.
func (p *project) bounds(n int) []diophantine.Range {
	signs, lower, upper := p.row(".sign", n, "unknown"), p.integers(".lb", p.row(".lb", n, "unknown")), p.integers(".ub", p.row(".ub", n, "unknown"))
	if signs == nil && lower == nil && upper == nil {
		return nil
	}
	if signs == nil {
		signs = slices.Repeat([]string{map[bool]string{true: "1", false: "0"}[lower == nil]}, n)
	}
	ranges := make([]diophantine.Range, n)
	for j := range ranges {
		r := &ranges[j]
		if lower != nil {
			r.Low = lower[j]
		}
		if upper != nil {
			r.High = upper[j]
		}
		switch signs[j] {
		case "0", "f", "free":
		case "1", "+", "h", "hil":
			if r.Low == nil || r.Low.Sign() < 0 {
				r.Low = new(big.Int)
			}
		case "-1", "-", "-h", "-hil":
			if r.High == nil || r.High.Sign() > 0 {
				r.High = new(big.Int)
			}
		case "2", "g", "graver", "+-", "+/-":
			r.Signed = r.Low == nil && r.High == nil
		default:
			p.fail(".sign", "has %.20q where 1, -1, 0 or 2 belongs", signs[j])
		}
	}
	return ranges
}

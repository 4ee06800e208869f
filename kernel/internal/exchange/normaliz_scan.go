package exchange

import (
	"context"
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/lazy"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A row is a vector of a Normaliz file.
type row = []*big.Rat

func zeros(n int) row { return slices.Repeat(row{new(big.Rat)}, n) }

func unitRow(n, i int, value int64) row {
	r := zeros(n)
	r[i] = big.NewRat(value, 1)
	return r
}

// A scanner reads the words, numbers and matrices of a Normaliz file. After an error it is at the end.
type scanner struct {
	ctx     context.Context
	text    string
	at      int
	keyword string // of the item being read
	err     error
}

var (
	scannedToken  = lazy.Regexp(`^(?:[A-Za-z_]\w*|[+-]?(?:\d+/\d+|(?:\d+\.\d+|\.\d+|\d+)(?:[eE][+-]?\d+)?)|[<>]=|\.\.|(?s:.))`)
	plainInteger  = lazy.Regexp(`^\d+$`)
	largeExponent = lazy.Regexp(`[eE][+-]?0*[1-9]\d{4}`)
)

func (s *scanner) fail(format string, arguments ...any) {
	if s.err == nil {
		s.err = fmt.Errorf("line %d: %s", 1+strings.Count(s.text[:s.at], "\n"), fmt.Sprintf(format, arguments...))
	}
}

// peek returns the next token, or "" at the end.
func (s *scanner) peek() string {
	for s.err == nil {
		rest := strings.TrimLeft(s.text[s.at:], " \t\r\n\f\v\u00a0")
		if rest != "" {
			s.at = len(s.text) - len(rest)
		}
		if !strings.HasPrefix(rest, "/*") {
			// Nearly all tokens are integers before a space, and are spared the pattern.
			if end := strings.IndexFunc(rest, func(r rune) bool { return r != '-' && (r < '0' || r > '9') }); end > 0 && rest[end] <= ' ' && strings.LastIndex(rest[:end], "-") <= 0 {
				return rest[:end]
			}
			return scannedToken().FindString(rest)
		}
		if end := strings.Index(rest[2:], "*/"); end < 0 {
			s.fail("a comment is not closed by */")
		} else {
			s.at += end + 4
		}
	}
	return ""
}

func (s *scanner) next() string {
	token := s.peek()
	s.at += len(token)
	return token
}

func (s *scanner) take(tokens ...string) bool {
	found := slices.Contains(tokens, s.peek())
	if found {
		s.next()
	}
	return found
}

func (s *scanner) unexpected(wanted string) {
	found := "the end of the file"
	if token := s.peek(); token != "" {
		found = fmt.Sprintf("%.30q", token)
	}
	s.fail("%s needs %s here, not %s", s.keyword, wanted, found)
}

func (s *scanner) expect(token string) {
	if !s.take(token) {
		s.unexpected(token)
	}
}

func (s *scanner) atNumber() bool {
	token := strings.TrimLeft(s.peek(), "+-.")
	return token != "" && token[0] >= '0' && token[0] <= '9'
}

func (s *scanner) number() *big.Rat {
	if token := s.peek(); s.atNumber() && (!strings.ContainsAny(token, "eE") || !largeExponent().MatchString(token)) {
		// The two parts of a fraction are decimal even after a leading zero.
		above, below, isFraction := strings.Cut(token, "/")
		x, ok := new(big.Rat).SetString(above)
		if y, _ := new(big.Rat).SetString(below); ok && isFraction && y.Sign() != 0 {
			x.Quo(x, y)
		} else if isFraction {
			ok = false
		}
		if ok {
			if s.at += len(token); plainInteger().MatchString(strings.TrimLeft(token, "+-")) && strings.HasPrefix(s.text[s.at:], ".") {
				s.at++ // as in "1."
			}
			return x
		}
	}
	s.unexpected("a number")
	return new(big.Rat)
}

// count reads a natural number, which must be from least to most.
func (s *scanner) count(least, most int) int {
	n, err := strconv.Atoi(s.peek())
	if err != nil || n < least || n > most {
		s.unexpected(fmt.Sprintf("an integer from %d to %d", least, most))
		return least
	}
	s.next()
	return n
}

// vector reads one of length n in any of the formats. Only a vector in brackets may have n < 0, for any length.
func (s *scanner) vector(n int, sparse bool) (r row) {
	if s.err == nil {
		s.err = s.ctx.Err()
	}
	switch {
	case s.take("["):
		for s.err == nil && !s.take("]") {
			r = append(r, s.number())
			s.take(",", ";")
		}
		if n >= 0 && len(r) != n {
			s.fail("a vector of %s has %d entries, and needs %d", s.keyword, len(r), n)
		}
	case n < 0:
		s.fail("after amb_space auto, the first vectors must stand in brackets")
	case s.take("unit_vector"):
		if i := s.count(1, n); s.err == nil {
			r = unitRow(n, i-1, 1)
		}
	case sparse || s.take("sparse"):
		for r = zeros(n); s.err == nil && !s.take(";"); {
			from := s.count(1, n)
			to := from
			if s.take("..") {
				to = s.count(from, n)
			}
			s.expect(":")
			for x := s.number(); from <= to && s.err == nil; from++ {
				r[from-1] = x
			}
		}
	default:
		for len(r) < n && s.err == nil {
			r = append(r, s.number())
		}
	}
	return r
}

// matrix reads rows of length n, in any of the formats.
func (s *scanner) matrix(n int) (rows []row) {
	transposed := s.take("transpose")
	if s.take("[") {
		width := n
		if transposed {
			width = -1
		}
		for s.err == nil && !s.take("]") {
			if s.peek() != "[" {
				s.unexpected("[ or ]")
			}
			rows = append(rows, s.vector(width, false))
			width = len(rows[0])
			s.take(",", ";")
		}
	} else {
		if s.take("unit_matrix") && s.reserve(n, n) {
			for i := range n {
				rows = append(rows, unitRow(n, i, 1))
			}
			return rows
		}
		height, width := s.count(0, work.MaxList), n
		if transposed {
			height, width = n, height
		}
		sparse := s.take("sparse")
		for s.reserve(height, width); len(rows) < height && s.err == nil; {
			rows = append(rows, s.vector(width, sparse))
		}
	}
	if !transposed || s.err != nil || len(rows) == 0 {
		return rows
	}
	if n >= 0 && len(rows) != n {
		s.fail("the transposed matrix of %s has %d rows, and needs %d", s.keyword, len(rows), n)
	}
	columns := make([]row, len(rows[0]))
	for _, r := range rows {
		for j, x := range r {
			columns[j] = append(columns[j], x)
		}
	}
	return columns
}

func (s *scanner) reserve(height, width int) bool {
	const bytesPerEntry = 120
	if height < 0 {
		s.fail("after amb_space auto, the first vectors must stand in brackets")
	}
	if s.err == nil {
		s.err = work.Reserve(s.ctx, "the matrix of "+s.keyword, bytesPerEntry*float64(height)*float64(width+1))
	}
	return s.err == nil
}

// constraint reads one on n unknowns as the affine form left − right, a relation, and a modulus for "~".
func (s *scanner) constraint(n int, symbolic bool) (form row, relation string, modulus *big.Rat) {
	form = zeros(n + 1)
	if symbolic {
		s.addTerms(form, 1)
	} else {
		copy(form, s.vector(n, false))
	}
	if relation = s.peek(); !s.take("=", "<=", ">=", "<", ">", "~") {
		s.unexpected("one of = <= >= < > ~")
	}
	if symbolic {
		s.addTerms(form, -1)
	} else {
		form[n] = new(big.Rat).Neg(s.number())
	}
	if relation == "~" {
		s.expect("(")
		modulus = s.number()
		s.expect(")")
	}
	if !s.take(";") && symbolic {
		s.unexpected(";")
	}
	return form, relation, modulus
}

// addTerms reads a sum such as 2x[1] - x[3] + 1/2, and adds a multiple of it to an affine form.
func (s *scanner) addTerms(form row, multiple int64) {
	for first := true; s.err == nil; first = false {
		if token := s.peek(); !first && !strings.HasPrefix(token, "+") && !strings.HasPrefix(token, "-") {
			return
		}
		c, j := big.NewRat(multiple, 1), len(form)-1
		if !s.take("+") && s.take("-") {
			c.Neg(c)
		}
		if s.peek() != "x" {
			c.Mul(c, s.number())
			if s.take("*") && s.peek() != "x" {
				s.unexpected("x[…]")
			}
		}
		if s.take("x") {
			s.expect("[")
			j = s.count(1, len(form)-1) - 1
			s.expect("]")
		}
		form[j] = c.Add(c, form[j])
	}
}

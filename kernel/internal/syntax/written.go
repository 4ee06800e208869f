package syntax

import (
	"context"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// ShortSum is the number of links up to which a sum is always a [Chain].
const ShortSum = 16

// A WrittenSum is a long sum of numerals times powers of names, as a polynomial is written out.
// It is read straight from the text, with no token and no node for a term.
type WrittenSum struct {
	Span
	Names        []*Name         // distinct
	Coefficients []field.Element // rational
	Ends         []int           // of each term, among the factors
	Factors      []Factor
}

// A Factor is a power of one of the names of a sum, by its number.
type Factor struct{ Name, Exponent uint32 }

// Chain reads the sum again as any other.
func (s *WrittenSum) Chain(ctx context.Context, source *Source) (chain *Chain, err error) {
	defer catch(&err)
	p := &parser{ctx: ctx, plain: true, scanner: scanner{
		source: &Source{Text: source.Text[:s.End]}, offset: s.Start, midLine: true, fragment: true,
	}}
	p.advance()
	return p.chain(Sum).(*Chain), nil
}

// A sumReader takes a narrow form of sums in ASCII, and gives up at anything else.
type sumReader struct {
	*parser
	text           string
	at, end        int // the next character, and the end of the last factor
	terms, factors int

	sum   *WrittenSum // nil while it only counts
	known map[string]uint32
}

// writtenSum reads a whole sum from the next token on, or nothing.
func (p *parser) writtenSum() *WrittenSum {
	if p.plain || p.scanner.templates > 0 || p.token.kind != name && p.token.kind != number && !p.token.is("-") {
		return nil
	}
	start := p.token.Start
	count := sumReader{parser: p, text: p.scanner.source.Text, at: start}
	if !count.read() || count.terms <= 1+ShortSum {
		return nil
	}
	s := &WrittenSum{
		Span:         Span{start, count.end},
		Coefficients: make([]field.Element, 0, count.terms), Ends: make([]int, 0, count.terms), Factors: make([]Factor, 0, count.factors),
	}
	(&sumReader{parser: p, text: count.text, at: start, sum: s, known: map[string]uint32{}}).read()
	p.token = token{Span{s.End - 1, s.End}, number, ""} // stands for the last factor
	p.scanner.offset, p.scanner.last, p.scanner.queue = s.End, p.token, p.scanner.queue[:0]
	p.advance()
	return s
}

// peek passes over spaces, and returns the next character, or 0 at the end.
func (r *sumReader) peek() byte {
	for ; r.at < len(r.text); r.at++ {
		if c := r.text[r.at]; c != ' ' && c != '\t' && c != '\r' && (c != '\n' || len(r.scanner.brackets) == 0) {
			return c
		}
	}
	return 0
}

func (r *sumReader) take(c byte) bool {
	found := r.peek() == c
	if found {
		r.at++
	}
	return found
}

func isLetter(c byte) bool { return 'a' <= c|0x20 && c|0x20 <= 'z' }

// word takes the digits that come next, or with letters the name.
func (r *sumReader) word(letters bool) string {
	r.peek()
	start := r.at
	for r.at < len(r.text) && (isDigit(rune(r.text[r.at])) || letters && (isLetter(r.text[r.at]) || r.text[r.at] == '_')) {
		r.at++
	}
	r.end = r.at
	return r.text[start:r.at]
}

func (r *sumReader) read() bool {
	const termsPerPoll = 256
	for negated := r.take('-'); r.term(negated); {
		if r.terms++; r.terms%termsPerPoll == 0 {
			r.check(r.ctx.Err())
		}
		if negated = r.take('-'); negated || r.take('+') {
			continue
		}
		switch r.peek() {
		case ',', ')', ']', '}', '>', '=', ';', '\n', '#':
			// After a comment within brackets, the sum may go on.
			return r.text[r.at] != '#' || len(r.scanner.brackets) == 0
		}
		return r.at == len(r.text)
	}
	return false
}

// quickFractionDigits keeps the gcd of a fraction too short to need an interrupt.
const quickFractionDigits = 1 << 12

func (r *sumReader) term(negated bool) bool {
	c, more := field.One(), true
	if isDigit(rune(r.peek())) {
		above, below := r.word(false), ""
		if r.take('/') {
			if below = r.word(false); below == "" || below[0] == '0' || len(above)+len(below) > quickFractionDigits {
				return false
			}
		}
		if r.sum != nil {
			if c = r.numeral(above); below != "" {
				c, _ = field.QQ().Div(c, r.numeral(below))
			}
		}
		more = r.take('*') || isLetter(r.peek())
	}
	for ; more; more = r.take('*') || isLetter(r.peek()) {
		if !r.factor() {
			return false
		}
	}
	if r.sum != nil {
		if negated {
			c = field.QQ().Neg(c)
		}
		r.sum.Coefficients, r.sum.Ends = append(r.sum.Coefficients, c), append(r.sum.Ends, len(r.sum.Factors))
	}
	return true
}

func (r *sumReader) factor() bool {
	if !isLetter(r.peek()) {
		return false
	}
	word, exponent := r.word(true), uint64(1)
	span := Span{r.end - len(word), r.end}
	if r.take('^') {
		var err error
		if exponent, err = strconv.ParseUint(r.word(false), 10, 32); err != nil {
			return false
		}
	}
	if r.factors++; r.sum == nil {
		return !isKeyword(word)
	}
	number, seen := r.known[word]
	if !seen {
		number = uint32(len(r.sum.Names))
		r.known[word], r.sum.Names = number, append(r.sum.Names, &Name{span, word})
	}
	r.sum.Factors = append(r.sum.Factors, Factor{number, uint32(exponent)})
	return true
}

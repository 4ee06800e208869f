package render

import (
	"fmt"
	"math"
	"math/big"
	"reflect"
	"strconv"
	"strings"
	"unicode"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	Register(Form[interp.Number]{Noun: "a number", Pastes: true, Number: true, Small: always[interp.Number], Write: (*Printer).Number, Size: func(n interp.Number) string {
		return fmt.Sprintf("about %.0f digits", math.Ceil((bignum.Log2(n.Num())+bignum.Log2(n.Denom()))*math.Log10(2)))
	}})
	Register(Form[*big.Int]{Noun: "an integer", Pastes: true, Number: true, Write: (*Printer).Integer})
	Register(Form[int]{Noun: "an integer", Pastes: true, Number: true, Write: func(p *Printer, n int) { p.Write(strconv.Itoa(n)) }})
	Register(Form[interp.Infinity]{Noun: "infinity", Pastes: true, Number: true, Write: func(p *Printer, v interp.Infinity) {
		if v.Negative {
			p.Write("-")
		}
		p.Either("infinity", `\infty`)
	}})
	Register(Form[bool]{Noun: "a truth value", Pastes: true, Bundle: TextOnly[bool], Write: func(p *Printer, b bool) {
		if b {
			p.Words("True")
		} else {
			p.Words("False")
		}
	}})
	Register(Form[interp.None]{Noun: "None", Pastes: true, Bundle: TextOnly[interp.None], Write: func(p *Printer, _ interp.None) { p.Words("None") }})
	Register(Form[string]{Noun: "a string", Pastes: true, Bundle: TextOnly[string], Write: writeString, Size: func(s string) string { return interp.Count(len(s), "byte") }})
	Register(Form[*interp.List]{Noun: "a list", Pastes: true, Size: entries[*interp.List], Write: func(p *Printer, l *interp.List) {
		if p.saver != nil && l.IsSet() {
			saveSet(p, l)
		} else if p.latex && p.lists <= 1 && !l.IsSet() && isMatrix(l) {
			p.Matrix(l.Len(), l.At(0).(*interp.List).Len(), func(i, j int) any { return l.At(i).(*interp.List).At(j) })
		} else {
			writeList(p, l)
		}
	}})
	Register(Form[interp.Range]{Noun: "a range", Pastes: true, Size: entries[interp.Range], Write: func(p *Printer, r interp.Range) {
		if p.limit == 0 {
			p.Fail(work.ReserveList(p.ctx, "this range, as a list,", float64(r.Len()), 0))
		}
		writeList(p, r)
	}})
	Register(Form[interp.Tuple]{Noun: "a tuple", Pastes: true, Size: entries[interp.Tuple], Write: func(p *Printer, t interp.Tuple) { writeTuple(p, t) }})
	Register(Form[lattice.Vector]{Noun: "a vector", Pastes: true, Write: func(p *Printer, v lattice.Vector) { writeTuple(p, v) }})
}

func always[T any](T) bool { return true }

func entries[S interp.Sequence](s S) string { return fmt.Sprintf("%d entries", s.Len()) }

func writeList(p *Printer, s interp.Sequence) {
	p.Write("[")
	p.Each(s.Len(), func(i int) { p.Value(s.At(i)) })
	if s.Len() == 0 {
		p.Either("", `\,`)
	}
	p.Write("]")
}

func writeTuple[T any](p *Printer, items []T) {
	p.Write("(")
	if List(p, items); len(items) == 1 {
		p.Either(",", "")
	}
	p.Write(")")
}

// isMatrix reports whether l is rows of small values, few enough to set as a matrix.
func isMatrix(l *interp.List) bool {
	const most = 30
	if l.Len() == 0 || l.Len() > most {
		return false
	}
	first, _ := l.At(0).(*interp.List)
	for _, item := range l.Items() {
		row, ok := item.(*interp.List)
		if !ok || row.Len() != first.Len() || row.Len() == 0 || row.Len() > most {
			return false
		}
		for _, entry := range row.Items() {
			if small := forms[reflect.TypeOf(entry)].Small; small == nil || !small(entry) {
				return false
			}
		}
	}
	return true
}

// Matrix writes a list of rows, which LaTeX sets as a matrix.
func (p *Printer) Matrix(rows, columns int, entry func(i, j int) any) {
	if start := len(p.text); p.latex && rows > 0 && columns > 0 {
		p.array(rows, columns, entry)
		array := withoutBreaks(string(p.text[start:]))
		if p.text = p.text[:start]; p.err != nil || !p.fitted || visibleWidth(array) <= lineWidth {
			p.text = append(p.text, array...)
			return
		}
	}
	p.Write("[")
	p.Each(rows, func(i int) {
		p.Write("[")
		p.Each(columns, func(j int) { p.Value(entry(i, j)) })
		p.Write("]")
	})
	p.Write("]")
}

func (p *Printer) array(rows, columns int, entry func(i, j int) any) {
	p.Write(`\left[\begin{array}{` + strings.Repeat("r", columns) + "} ")
	for k := 0; k < rows*columns && !p.Done(); k++ {
		if k%columns != 0 {
			p.Write(" & ")
		} else if k > 0 {
			p.Write(` \\ `)
		}
		p.Value(entry(k/columns, k%columns))
	}
	p.Write(` \end{array}\right]`)
}

func writeString(p *Printer, s string) {
	if p.limit > 0 {
		s = s[:min(len(s), p.limit+4)]
	}
	if p.latex {
		if p.lists > 0 {
			s = "“" + s + "”"
		}
		p.Words(s)
		return
	}
	p.Write(`"`)
	for _, c := range s {
		switch i := strings.IndexRune("\n\t\r\\\"", c); {
		case p.Done():
			return
		case i >= 0:
			p.Write(`\` + `ntr\"`[i:i+1])
		case unicode.IsControl(c):
			p.Write(fmt.Sprintf(`\u%04x`, c))
		default:
			p.Write(string(c))
		}
	}
	p.Write(`"`)
}

// Number writes an integer or a fraction.
func (p *Printer) Number(n interp.Number) {
	if small, ok := n.Int64(); ok {
		if p.err == nil {
			p.text = strconv.AppendInt(p.text, small, 10)
		}
		return
	}
	switch {
	case n.IsDecimal():
		p.decimal(n)
	case n.IsInt():
		p.Integer(n.Num())
	case p.latex:
		if n.Sign() < 0 {
			p.Write("-")
		}
		p.Write(`\frac{`)
		p.Integer(new(big.Int).Abs(n.Num()))
		p.Write("}{")
		p.Integer(n.Denom())
		p.Write("}")
	default:
		p.fraction(n.Num(), n.Denom())
	}
}

func (p *Printer) fraction(numerator, denominator *big.Int) {
	p.Integer(numerator)
	p.Write("/")
	p.denominator(denominator)
}

// A numeral is an integer with its digits.
type numeral struct {
	value  *big.Int
	digits string
}

// denominator writes d. Those of a polynomial repeat, and their digits are half of the work.
func (p *Printer) denominator(d *big.Int) {
	const leastWords, mostKept = 3, 256 // shorter ones are written as quickly as found
	if len(d.Bits()) < leastWords || p.limit > 0 || p.err != nil {
		p.Integer(d)
		return
	}
	key := d.Bits()[len(d.Bits())-1] ^ d.Bits()[len(d.Bits())/2]
	if known := p.denominators[key]; known.value != nil && known.value.Cmp(d) == 0 {
		p.text = append(p.text, known.digits...)
		return
	}
	if p.denominators == nil || len(p.denominators) == mostKept {
		p.denominators = map[big.Word]numeral{}
	}
	start := len(p.text)
	if p.Integer(d); p.err == nil {
		p.denominators[key] = numeral{d, string(p.text[start:])}
	}
}

// Integer writes n.
func (p *Printer) Integer(n *big.Int) {
	const slowBits = 1 << 20
	switch {
	case p.err != nil:
	case p.limit > 0 && n.BitLen() > slowBits:
		// Even the first digits would be slow to find exactly.
		exponent, fraction := math.Modf(bignum.Log2(n) * math.Log10(2))
		p.Write(fmt.Sprintf("≈ %.3f·10^%.0f", float64(n.Sign())*math.Pow(10, fraction), exponent))
		p.Fail(errCut)
	default:
		p.text, p.err = bignum.Append(p.ctx, p.text, n)
	}
}

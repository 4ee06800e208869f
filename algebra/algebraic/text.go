package algebraic

import (
	"context"
	"math"
	"math/big"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// shownDigits is the number of significant digits that are written.
const shownDigits = 10

// A notation is the signs that plain text and LaTeX write differently.
type notation struct {
	fraction, root, power [3]string // before, between and after two parts
	times, dots, unit     string
}

var (
	plain = notation{[3]string{"", "/", ""}, [3]string{"sqrt(", "", ")"}, [3]string{"*10^", "", ""}, "*", "…", "sqrt(-1)"}
	latex = notation{[3]string{`\frac{`, "}{", "}"}, [3]string{`\sqrt{`, "", "}"}, [3]string{`\cdot 10^{`, "", "}"}, `\,`, `\ldots `, "i"}
)

// Text writes a rational or quadratic number exactly, as "1/2 + 1/2*sqrt(5)". Of any
// other it writes ten significant digits, cut and not rounded: "1.259921049…", or
// "-0.6299605249… + 1.091123635…*sqrt(-1)".
func (a *Number) Text(ctx context.Context) (string, error) {
	return guarded(func() string { return plain.write(ctx, a) })
}

// LaTeX is [Number.Text] for math mode.
func (a *Number) LaTeX(ctx context.Context) (string, error) {
	return guarded(func() string { return latex.write(ctx, a) })
}

// String is [Number.Text], or its error.
func (a *Number) String() string {
	text, err := a.Text(context.Background())
	if err != nil {
		return err.Error()
	}
	return text
}

func (n notation) write(ctx context.Context, a *Number) string {
	if x := asQuadratic(ctx, a); x != nil {
		if x.form == rational {
			return n.rational(ctx, x.a)
		}
		return n.join(n.rational(ctx, x.a), n.rational(ctx, x.b), n.root[0]+integer(ctx, x.d)+n.root[2])
	}
	b := a.accurate(ctx, firstBits)
	re := n.decimal(ctx, b.Real(), func() *Number { return realPart(ctx, a) })
	if isReal(ctx, a) {
		return re
	}
	return n.join(re, n.decimal(ctx, b.Imaginary(), func() *Number { return imaginaryPart(ctx, a) }), n.unit)
}

// join writes a + b·symbol, given the texts of a and b ≠ 0.
func (n notation) join(a, b, symbol string) string {
	size, negative := strings.CutPrefix(b, "-")
	if size != "1" {
		symbol = size + n.times + symbol
	}
	switch {
	case a == "0" && negative:
		return "-" + symbol
	case a == "0":
		return symbol
	case negative:
		return a + " - " + symbol
	}
	return a + " + " + symbol
}

func integer(ctx context.Context, n *big.Int) string {
	return string(halt.Must(bignum.Append(ctx, nil, n)))
}

func (n notation) rational(ctx context.Context, q *big.Rat) string {
	num := integer(ctx, q.Num())
	if q.IsInt() {
		return num
	}
	size := strings.TrimPrefix(num, "-")
	return num[:len(num)-len(size)] + n.fraction[0] + size + n.fraction[1] + integer(ctx, q.Denom()) + n.fraction[2]
}

// A cut is the leading digits of a positive number, the first of which counts 10^exponent.
type cut struct{ digits, exponent int64 }

// cutOf cuts x·2^exp.
func cutOf(ctx context.Context, x *big.Int, exp int) cut {
	q := fractions{ctx}
	// The estimate may be one too high.
	c := cut{exponent: int64(math.Floor((bignum.Log2(x)+float64(exp))*math.Log10(2) + 0.01))}
	for ; ; c.exponent-- {
		scale := c.lastPlace(ctx)
		num, den := q.times(x, scale.Denom()), new(big.Int).Lsh(scale.Num(), uint(max(0, -exp)))
		digits, _, err := bignum.DivMod(ctx, num.Lsh(num, uint(max(0, exp))), den)
		if halt.On(err); len(digits.String()) == shownDigits {
			c.digits = digits.Int64()
			return c
		}
	}
}

// lastPlace is what the last digit counts.
func (c cut) lastPlace(ctx context.Context) *big.Rat {
	e := c.exponent + 1 - shownDigits
	scale := whole(halt.Must(bignum.Pow(ctx, big.NewInt(10), uint64(max(e, -e)))))
	if e < 0 {
		scale.Inv(scale)
	}
	return scale
}

// decimal writes the real number in b. Only if that leaves the digits in doubt is
// the number itself needed.
func (n notation) decimal(ctx context.Context, b ball.Ball, exact func() *Number) string {
	var x *Number
	if b.Accuracy() < 4*shownDigits || !b.ExcludesZero() {
		if x = exact(); x.form == rational {
			return n.rational(ctx, x.a)
		}
		b = x.accurate(ctx, firstBits)
	}
	size, sign := new(big.Int).Abs(b.Re), b.Sign()
	low, c := cutOf(ctx, new(big.Int).Sub(size, b.Rad), b.Exp), cutOf(ctx, size.Add(size, b.Rad), b.Exp)
	if low != c || b.Rad.Sign() == 0 {
		if x == nil {
			x = exact()
		}
		if x.form == rational {
			return n.rational(ctx, x.a)
		}
		if edge := (fractions{ctx}).mul(c.lastPlace(ctx), big.NewRat(int64(sign)*c.digits, 1)); compare(ctx, x, fromRat(edge)) == -sign {
			c = low
		}
	}
	const mostZeros = 4
	text, digits, e := map[int]string{-1: "-"}[sign], strconv.FormatInt(c.digits, 10), int(c.exponent)
	switch {
	case e >= 0 && e < shownDigits-1:
		return text + digits[:e+1] + "." + digits[e+1:] + n.dots
	case e < 0 && e >= -mostZeros:
		return text + "0." + strings.Repeat("0", -e-1) + digits + n.dots
	}
	return text + digits[:1] + "." + digits[1:] + n.dots + n.power[0] + strconv.Itoa(e) + n.power[2]
}

package render

import (
	"math/big"
	"strconv"
	"strings"

	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

// decimal writes a number whose denominator divides a power of ten, with no more digits than it needs.
func (p *Printer) decimal(n interp.Number) {
	places := n.Denom().BitLen() // at least the exponents of 2 and of 5
	digits, err := bignum.Pow(p.ctx, big.NewInt(10), uint64(places))
	if err == nil {
		digits, _, err = bignum.DivMod(p.ctx, digits, n.Denom())
	}
	if err == nil {
		digits, err = bignum.Mul(p.ctx, digits, n.Num())
	}
	var text []byte
	if err == nil {
		text, err = bignum.Append(p.ctx, nil, digits.Abs(digits))
	}
	if p.Fail(err); err != nil {
		return
	}
	written := strings.TrimRight(PointAt(string(text), places), "0")
	if n.Sign() < 0 {
		written = "-" + written
	}
	if p.saver != nil {
		written = "round(" + written + ", " + strconv.Itoa(len(written)-strings.Index(written, ".")-1) + ")"
	}
	p.Write(written)
}

// PointAt puts a decimal point before the last few of some digits, with the zeros that this needs.
func PointAt(digits string, places int) string {
	if places <= 0 {
		return digits
	}
	digits = strings.Repeat("0", max(0, places+1-len(digits))) + digits
	return digits[:len(digits)-places] + "." + digits[len(digits)-places:]
}

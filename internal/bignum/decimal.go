package bignum

import (
	"context"
	"fmt"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// pieceDigits is the length of the numerals that are left to math/big.
const pieceDigits = 20_000

// powersOfTen returns 10^(pieceDigits·2^i) for every exponent below digits.
func powersOfTen(ctx context.Context, digits int) ([]*big.Int, error) {
	var powers []*big.Int
	for n := pieceDigits; n < digits; n *= 2 {
		var power *big.Int
		var err error
		if len(powers) == 0 {
			power, err = Pow(ctx, big.NewInt(10), pieceDigits)
		} else {
			power, err = Mul(ctx, powers[len(powers)-1], powers[len(powers)-1])
		}
		if err != nil {
			return nil, err
		}
		powers = append(powers, power)
	}
	return powers, nil
}

// Append appends x in decimal.
func Append(ctx context.Context, text []byte, x *big.Int) ([]byte, error) {
	if bits.UintSize == 64 && len(x.Bits()) <= shortNumeralWords {
		return appendShort(text, x), ctx.Err()
	}
	digits := int(float64(x.BitLen())*math.Log10(2)) + 1
	if digits <= pieceDigits {
		return x.Append(text, 10), ctx.Err()
	}
	powers, err := powersOfTen(ctx, digits)
	if err != nil {
		return nil, err
	}
	if x.Sign() < 0 {
		text = append(text, '-')
	}
	return appendDigits(ctx, text, new(big.Int).Abs(x), powers, false)
}

// Up to so many words, math/big spends most of a numeral on its temporaries.
const shortNumeralWords = 32

// appendShort takes 19 digits at a time, and divides by Möller and Granlund's reciprocal.
func appendShort(text []byte, x *big.Int) []byte {
	const radix, zeros = 10_000_000_000_000_000_000, "0000000000000000000"
	const reciprocal = (1<<128-1)/radix - 1<<64
	var room [shortNumeralWords]big.Word
	var groups [shortNumeralWords + 1]uint64
	n := 0
	for words := room[:copy(room[:], x.Bits())]; len(words) > 0; words, n = trim(words), n+1 {
		var rest uint64
		for i := len(words) - 1; i >= 0; i-- {
			q, low := bits.Mul64(reciprocal, rest)
			low, carry := bits.Add64(low, uint64(words[i]), 0)
			q += rest + carry + 1
			if rest = uint64(words[i]) - q*radix; rest > low {
				q, rest = q-1, rest+radix
			}
			if rest >= radix {
				q, rest = q+1, rest-radix
			}
			words[i] = big.Word(q)
		}
		groups[n] = rest
	}
	if x.Sign() < 0 {
		text = append(text, '-')
	}
	text = strconv.AppendUint(text, groups[max(n-1, 0)], 10)
	for i := n - 2; i >= 0; i-- {
		var room [len(zeros)]byte
		digits := strconv.AppendUint(room[:0], groups[i], 10)
		text = append(append(text, zeros[len(digits):]...), digits...)
	}
	return text
}

// appendDigits writes x, which is below the square of the last power, with all
// its leading zeros if pad is set.
func appendDigits(ctx context.Context, text []byte, x *big.Int, powers []*big.Int, pad bool) ([]byte, error) {
	if len(powers) == 0 {
		if pad {
			return fmt.Appendf(text, "%0*d", pieceDigits, x), nil
		}
		return x.Append(text, 10), nil
	}
	last := len(powers) - 1
	high, low, err := divide(ctx, x, powers[last])
	if err != nil {
		return nil, err
	}
	if pad || high.Sign() != 0 {
		if text, err = appendDigits(ctx, text, high, powers[:last], pad); err != nil {
			return nil, err
		}
		pad = true
	}
	return appendDigits(ctx, text, low, powers[:last], pad)
}

// Parse reads a string of decimal digits.
func Parse(ctx context.Context, digits string) (*big.Int, error) {
	if err := CheckBits(ctx, float64(len(digits))*math.Log2(10)); err != nil {
		return nil, err
	}
	powers, err := powersOfTen(ctx, len(digits))
	if err != nil {
		return nil, err
	}
	return parseDigits(ctx, digits, powers)
}

func parseDigits(ctx context.Context, digits string, powers []*big.Int) (*big.Int, error) {
	if len(powers) == 0 {
		x, ok := new(big.Int).SetString(digits, 10)
		if !ok {
			return nil, fmt.Errorf("%.20q is not a number", digits)
		}
		return x, nil
	}
	last := len(powers) - 1
	cut := len(digits) - pieceDigits<<last
	low, err := parseDigits(ctx, digits[max(cut, 0):], powers[:last])
	if err != nil || cut <= 0 {
		return low, err
	}
	high, err := parseDigits(ctx, digits[:cut], powers[:last])
	if err != nil {
		return nil, err
	}
	if high, err = Mul(ctx, high, powers[last]); err != nil {
		return nil, err
	}
	return high.Add(high, low), nil
}

package knapsack

import (
	"context"
	"math"
	"math/bits"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
)

const (
	// fractionBits is the precision of the multipliers that nearly orthogonalize the rows.
	fractionBits = 32
	// roundingMargin exceeds all rounding in needed. Each cosine is off by less than
	// (coordinates + 8)·2^-52, and rows·coordinates is far below 2^32.
	roundingMargin = 1.0 / (1 << 16)
)

// needed returns a number of leading rows that generate every vector of the lattice
// within the bound. A last row can go if its Gram–Schmidt vector is longer than that.
//
// The floating-point coordinates only suggest a unit triangular matrix. Applying it
// in exact arithmetic keeps the Gram–Schmidt vectors and gives nearly orthogonal
// rows w. If the cosines between any one and the others sum to at most δ, then by
// Gershgorin's theorem each Gram–Schmidt vector has a square of at least (1 - δ)·|w|².
func needed(ctx context.Context, rows []row, squaredBound float64) int {
	n := len(rows)
	if last := rows[n-1].along[n-1]; last*last <= squaredBound {
		return n
	}
	units, lengths, cosines := make([][]float64, n), make([]float64, n), make([]float64, n)
	for i := range rows {
		halt.Poll(ctx)
		if units[i] = nearlyOrthogonal(rows[:i+1]); units[i] == nil {
			return n
		}
		lengths[i] = normalize(units[i])
		for j := range i {
			c := math.Abs(dot(units[i], units[j]))
			cosines[i], cosines[j] = cosines[i]+c, cosines[j]+c
		}
	}
	var delta float64
	for _, c := range cosines {
		delta = max(delta, c)
	}
	for n > 1 && (1-delta-roundingMargin)*lengths[n-1]*lengths[n-1] > squaredBound {
		n--
	}
	return n
}

// nearlyOrthogonal returns the last row plus a combination of the others, computed
// exactly and then rounded, or nil if that could overflow.
func nearlyOrthogonal(rows []row) []float64 {
	last := len(rows) - 1
	rest := append([]float64(nil), rows[last].along[:last]...)
	high, low := make([]uint64, len(rows[0].exact)), make([]uint64, len(rows[0].exact))
	for j := last; j >= 0; j-- {
		t := 1.0
		if j < last {
			t = -rest[j] / rows[j].along[j]
			addMultiple(rest, t, rows[j].along[:j])
		}
		if t *= 1 << fractionBits; !(math.Abs(t)*heightLimit*float64(len(rows)) < 0x1p126 && math.Abs(t) < 0x1p62) {
			return nil
		}
		c := int64(t)
		for i, x := range rows[j].exact {
			h, l := bits.Mul64(uint64(c), uint64(x))
			h -= uint64(c>>63&x) + uint64(x>>63&c) // the signed product
			var carry uint64
			low[i], carry = bits.Add64(low[i], l, 0)
			high[i] += h + carry
		}
	}
	w := make([]float64, len(low))
	for i, l := range low { // with the low word read as signed, the two cannot cancel
		w[i] = (float64(int64(high[i]+l>>63))*0x1p64 + float64(int64(l))) / (1 << fractionBits)
	}
	return w
}

package cyclotomic

import (
	"cmp"
	"context"
	"maps"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Reduced returns the form that depends only on the value of f. It is in lowest terms, but for
// the cyclotomic factors that complete its denominator to binomials, whose degrees ascend.
func (f Fraction) Reduced(ctx context.Context) (Fraction, error) {
	numerator, left := trim(f.Numerator), polesOf(f.Degrees)
	if len(numerator) == 0 {
		return Fraction{}, nil
	}
	for _, order := range left.descending() {
		for ; left[order] > 0; left[order]-- {
			quotient, err := terms(ctx, numerator, len(numerator))
			if err != nil {
				return Fraction{}, err
			}
			if quotient = trim(scaleByCyclotomic(quotient, order, -1)); len(quotient) != len(numerator)-totient(order) {
				break
			}
			numerator = quotient
		}
	}
	degrees := left.cover()
	for order, multiplicity := range polesOf(degrees) {
		extra := multiplicity - left[order]
		longer, err := terms(ctx, numerator, len(numerator)+extra*totient(order))
		if err != nil {
			return Fraction{}, err
		}
		numerator = scaleByCyclotomic(longer, order, extra)
	}
	return Fraction{numerator, degrees}, nil
}

// scaleByCyclotomic multiplies by a power of Φ_n, which is ∏ (1 − t^(n/e))^μ(e) up to its sign.
func scaleByCyclotomic(f []exact.Int, n, power int) []exact.Int {
	eachSquarefree(n, func(e, moebius int) { scale(f, n/e, moebius*power) })
	return f
}

func totient(n int) (count int) {
	eachSquarefree(n, func(e, moebius int) { count += moebius * n / e })
	return count
}

func eachSquarefree(n int, visit func(divisor, moebius int)) {
	signed := []int{1}
	for p := 2; n > 1; p++ {
		if p*p > n {
			p = n
		}
		if n%p == 0 {
			for _, e := range signed {
				signed = append(signed, -e*p)
			}
		}
		for n%p == 0 {
			n /= p
		}
	}
	for _, e := range signed {
		visit(max(e, -e), cmp.Compare(e, 0))
	}
}

// poles give, for each order of roots of unity, their multiplicity in a denominator.
type poles map[int]int

func polesOf(degrees []int) poles {
	p := poles{}
	for _, d := range degrees {
		for e := 1; e*e <= d; e++ {
			if d%e == 0 {
				if p[e]++; e*e < d {
					p[d/e]++
				}
			}
		}
	}
	return p
}

func (p poles) descending() []int {
	return slices.SortedFunc(maps.Keys(p), func(a, b int) int { return b - a })
}

// cover returns the degrees of binomials whose product has all the poles. Of two ways it takes
// the one of less degree: as few binomials as can be, or each for the highest order that is left.
func (p poles) cover() []int {
	var few, low []int
	left := maps.Clone(p)
	for _, order := range p.descending() {
		for i := range p[order] {
			if i == len(few) {
				few = append(few, 1)
			}
			few[i] = Period(few[i], order)
		}
		for left[order] > 0 {
			low = append(low, order)
			for divisor := range polesOf([]int{order}) {
				left[divisor]--
			}
		}
	}
	if total(low) < total(few) || slices.Contains(few, work.MaxList+1) {
		few = low
	}
	slices.Sort(few)
	return few
}

// Period is the least common multiple of positive numbers, or work.MaxList + 1 if it is larger than that.
func Period(numbers ...int) int {
	multiple := 1
	for _, n := range numbers {
		common, rest := multiple, n
		for rest != 0 {
			common, rest = rest, common%rest
		}
		if n > work.MaxList || multiple/common*n > work.MaxList {
			return work.MaxList + 1
		}
		multiple = multiple / common * n
	}
	return multiple
}

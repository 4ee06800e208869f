package multivariate

import (
	"math"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A frame is an invertible change of monomials. The exponent of one variable, the
// pivot, gives way to a weighted degree: the exponent of the main variable t.
//
// The weights are chosen so that one term of a polynomial outweighs the others.
// Then the same holds for each factor, so all can be made monic in t by allowing
// negative exponents. No content or leading coefficient is left to be found.
type frame struct {
	variables []int   // those that occur, the pivot first
	weights   []int64 // of these; the first is 1 or -1
}

func (fr frame) weight(m poly.Monomial) (sum int64) {
	for i, w := range fr.weights {
		sum += w * int64(m[fr.variables[i]])
	}
	return sum
}

// span returns the least and greatest weight in f, and whether only one term has the greatest.
func (fr frame) span(f *poly.Poly) (low, high int64, regular bool) {
	low, high = math.MaxInt64, math.MinInt64
	for _, m := range f.Terms() {
		w := fr.weight(m)
		if w >= high {
			high, regular = w, w > high
		}
		low = min(low, w)
	}
	return low, high, regular
}

// frameTries is how many random frames are compared before the weights grow.
const frameTries = 24

// chooseFrame returns a frame of low cost. A negative cost refuses a frame.
func (e engine) chooseFrame(variables []int, cost func(frame) int64) (best frame) {
	least := int64(math.MaxInt64)
	try := func(pivot int, weights []int64) {
		halt.Poll(e.ctx)
		fr := frame{slices.Clone(variables), weights}
		fr.variables[0], fr.variables[pivot] = fr.variables[pivot], fr.variables[0]
		if c := cost(fr); c >= 0 && c < least {
			best, least = fr, c
		}
	}
	for pivot := range variables {
		try(pivot, []int64{1})
		try(pivot, []int64{-1})
	}
	source := rand.New(rand.NewPCG(0, 0)) // a frame decides only the time taken
	for reach := int64(1); best.weights == nil; reach += reach/2 + 1 {
		for i := range frameTries {
			weights := make([]int64, len(variables))
			for j := range weights {
				if source.IntN(4) <= i%4 {
					weights[j] = source.Int64N(2*reach+1) - reach
				}
			}
			weights[0] = 1 - 2*source.Int64N(2)
			try(source.IntN(len(variables)), weights)
		}
	}
	return best
}

// occurring lists the variables of the fs.
func occurring(fs ...*poly.Poly) (variables []int) {
	degrees := fs[0].Degrees()
	for _, f := range fs[1:] {
		degrees = degrees.LCM(f.Degrees())
	}
	for v, d := range degrees {
		if d > 0 {
			variables = append(variables, v)
		}
	}
	return variables
}

// enter writes f, which no variable divides, in the frame. A last variable is
// added that does not occur: interpolating it checks the result.
func (e engine) enter(fr frame, f *poly.Poly) sparse[field.Element] {
	n := len(fr.variables) + 1
	halt.On(work.Reserve(e.ctx, "the terms of this polynomial", 32*float64(n+4)*float64(f.Len())))
	low, high, _ := fr.span(f)
	halt.On(work.ReserveList(e.ctx, "a dense polynomial of this degree", float64(max(high-low, f.Degree())), 64))
	s := sparse[field.Element]{make([][]int32, 0, f.Len()), make([]field.Element, 0, f.Len())}
	room := make([]int32, n*f.Len())
	for _, m := range f.Terms() {
		row := room[:n:n]
		for j, v := range fr.variables {
			row[j] = int32(m[v])
		}
		row[0] = int32(fr.weight(m) - low)
		s.exponents, room = append(s.exponents, row), room[n:]
	}
	for c := range f.Terms() {
		s.coefficients = append(s.coefficients, c)
	}
	return sorted(e.ctx, s)
}

// leave undoes enter, up to a monomial.
func (e engine) leave(fr frame, exponents [][]int32, coefficient func(i int) field.Element) *poly.Poly {
	exponent := func(row []int32, j int) int64 {
		x := int64(row[j])
		if j > 0 {
			return x
		}
		for i, w := range fr.weights[1:] {
			x -= w * int64(row[i+1])
		}
		return x * fr.weights[0]
	}
	lows := slices.Repeat([]int64{math.MaxInt64}, len(fr.variables))
	for _, row := range exponents {
		for j := range lows {
			lows[j] = min(lows[j], exponent(row, j))
		}
	}
	b, m := e.ring.NewBuilder(len(exponents)), e.monomial()
	for i, row := range exponents {
		for j, v := range fr.variables {
			m[v] = uint32(exponent(row, j) - lows[j])
		}
		b.Add(coefficient(i), m)
	}
	return e.normal(halt.Must(b.Poly(e.ctx)))
}

package knapsack

import (
	"context"
	"math"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
)

// A row is a vector of the basis.
type row struct {
	exact  []int64
	along  []float64 // its coordinates in the orthonormal basis of Gram and Schmidt
	height float64   // at least the largest exact coordinate
}

const (
	// lovasz is near 1: a weak reduction leaves the last rows too short to drop.
	lovasz = 0.97
	// sizeSlack keeps rounding from undoing a step for ever.
	sizeSlack = 0.51
	// heightLimit keeps coordinates exact as floats, and the certificate within 128 bits.
	heightLimit = 1 << 52
	// mostPasses bounds the passes that only correct the rounding of the one before.
	mostPasses = 8
	// driftLimit is how far the running lengths may be from the true ones, as a ratio.
	driftLimit = 0.01
)

func (r *row) measure() {
	var height int64
	for _, x := range r.exact {
		height = max(height, x, -x)
	}
	r.height = float64(height)
}

// reduce is the LLL algorithm. It reports false if a coordinate would grow too large.
func reduce(ctx context.Context, rows []row) bool {
	for i := range rows {
		rows[i].measure()
	}
	for range mostPasses {
		for k, steps := 1, 0; k < len(rows); steps++ {
			if steps%64 == 0 {
				halt.Poll(ctx)
			}
			if !shorten(rows, k, k-1) {
				return false
			}
			if a, b, c := rows[k].along[k-1], rows[k].along[k], rows[k-1].along[k-1]; a*a+b*b < lovasz*c*c {
				swap(rows, k)
				k = max(k-1, 1)
				continue
			}
			for j := k - 2; j >= 0; j-- {
				if !shorten(rows, k, j) {
					return false
				}
			}
			k++
		}
		if orthogonalize(ctx, rows) < driftLimit {
			return true
		}
	}
	return false
}

// shorten takes the nearest multiple of row j from row k.
func shorten(rows []row, k, j int) bool {
	a, b := &rows[k], &rows[j]
	if math.Abs(a.along[j]) <= sizeSlack*math.Abs(b.along[j]) {
		return true
	}
	q := math.RoundToEven(a.along[j] / b.along[j])
	if !(a.height+math.Abs(q)*b.height < heightLimit) {
		a.measure()
		if b.measure(); !(a.height+math.Abs(q)*b.height < heightLimit) {
			return false
		}
	}
	a.height += math.Abs(q) * b.height
	addMultiple(a.exact, -int64(q), b.exact)
	addMultiple(a.along, -q, b.along[:j+1])
	return true
}

// swap exchanges rows k-1 and k, and rotates the coordinates to stay triangular.
func swap(rows []row, k int) {
	rows[k-1], rows[k] = rows[k], rows[k-1]
	a, b := rows[k-1].along[k-1], rows[k-1].along[k]
	length := math.Sqrt(a*a + b*b)
	cos, sin := a/length, b/length
	for i := k - 1; i < len(rows); i++ {
		v := rows[i].along[k-1 : k+1]
		v[0], v[1] = cos*v[0]+sin*v[1], cos*v[1]-sin*v[0]
	}
	rows[k-1].along[k] = 0
}

// orthogonalize computes the coordinates anew, and returns how far the lengths had drifted.
func orthogonalize(ctx context.Context, rows []row) (drift float64) {
	units := make([][]float64, len(rows))
	for i, r := range rows {
		halt.Poll(ctx)
		v := make([]float64, len(r.exact))
		for j, x := range r.exact {
			v[j] = float64(x)
		}
		for j, u := range units[:i] {
			r.along[j] = dot(v, u)
			addMultiple(v, -r.along[j], u)
		}
		length := normalize(v)
		drift = max(drift, math.Abs(math.Abs(r.along[i])/length-1))
		r.along[i], units[i] = length, v
	}
	return drift
}

// normalize makes v a unit vector, and returns the length that it had.
func normalize(v []float64) float64 {
	length := math.Sqrt(dot(v, v))
	for j := range v {
		v[j] /= length
	}
	return length
}

func addMultiple[T int64 | float64](sums []T, c T, v []T) {
	sums = sums[:len(v)]
	i := 0
	for ; i+4 <= len(v); i += 4 {
		s, x := sums[i:i+4:i+4], v[i:i+4:i+4]
		s[0], s[1], s[2], s[3] = s[0]+c*x[0], s[1]+c*x[1], s[2]+c*x[2], s[3]+c*x[3]
	}
	for ; i < len(v); i++ {
		sums[i] += c * v[i]
	}
}

func dot(u, v []float64) float64 {
	v = v[:len(u)]
	var a, b, c, d float64
	i := 0
	for ; i+4 <= len(u); i += 4 {
		x, y := u[i:i+4:i+4], v[i:i+4:i+4]
		a, b, c, d = a+x[0]*y[0], b+x[1]*y[1], c+x[2]*y[2], d+x[3]*y[3]
	}
	for ; i < len(u); i++ {
		a += u[i] * v[i]
	}
	return a + b + c + d
}

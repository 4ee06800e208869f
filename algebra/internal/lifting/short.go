package lifting

import "github.com/gbkernel/gbkernel/algebra/internal/modular"

// shortBits is how far below the prime an integer must be to count as short.
const shortBits = 6

// Shortening returns a factor that makes all residues of one prime short integers, or 0.
// It has far less margin than [Fraction], and suits a guess that is cheap to check.
func Shortening(m modular.Modulus, residues []uint32) uint64 {
	bound, factor := int64(m.P>>shortBits), int64(1)
	for i := 0; i < len(residues); i++ {
		r := m.Symmetric(m.Mul(uint64(factor), uint64(residues[i])))
		if r = max(r, -r); r <= bound {
			continue
		}
		// The denominator stands before the largest quotient of Euclid's algorithm.
		var best, denominator int64
		for r0, t0, t1 := int64(m.P), int64(0), int64(1); r > 0; {
			q := r0 / r
			if q > best {
				best, denominator = q, t1
			}
			r0, r, t0, t1 = r, r0-q*r, t1, t0+q*t1
		}
		if denominator == 1 || denominator > bound/factor {
			return 0
		}
		factor, i = factor*denominator, -1
	}
	return uint64(factor)
}

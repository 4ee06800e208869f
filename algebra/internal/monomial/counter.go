package monomial

import "slices"

// A Series is a sparse numerator of a Hilbert series, with coefficients modulo 2^64. That
// is exact for a caller that reads only coefficients which it knows to count things at hand.
type Series map[int64]int64

func (s Series) add(degree, c int64) {
	if s[degree] += c; s[degree] == 0 {
		delete(s, degree)
	}
}

// A Counter is [HilbertNumerator] for inner loops: it has weights, and reuses its room.
// An ideal is the exponents of its minimal generators, one after another.
type Counter struct {
	weights []int64
	spend   func(units int64) error
	stack   []uint32
	counts  []int
	powers  []uint32
}

// NewCounter takes the positive degrees of the variables, and a meter of effort.
func NewCounter(weights []int64, spend func(units int64) error) *Counter {
	return &Counter{weights: weights, spend: spend, counts: make([]int, len(weights))}
}

type term struct{ degree, c int64 }

// Subtract subtracts t^shift times the numerator of an ideal from s. It reorders the ideal.
func (c *Counter) Subtract(s Series, shift int64, ideal []uint32) error {
	c.stack = c.stack[:0]
	return c.add(s, []term{{shift, -1}}, ideal)
}

// add adds factor times the numerator. With a pivot p, N(I) = N(I + p) + t^deg(p)·N(I : p).
func (c *Counter) add(s Series, factor []term, ideal []uint32) error {
	n := len(c.weights)
	for {
		if err := c.spend(int64(100 + len(ideal)*(4+len(ideal)/(8*n)) + 20*len(factor))); err != nil {
			return err
		}
		if factor, ideal = c.splitCoprime(factor, ideal); len(ideal) == 0 {
			for _, t := range factor {
				s.add(t.degree, t.c)
			}
			return nil
		}
		v, e := c.pivot(ideal)
		top := len(c.stack)
		if err := c.add(s, shifted(factor, int64(e)*c.weights[v]), c.colon(ideal, v, e)); err != nil {
			return err
		}
		c.stack = c.stack[:top]
		// Some generator is a multiple of the pivot, so that there is room for it.
		kept := ideal[:0]
		for m := range slices.Chunk(ideal, n) {
			if m[v] < e {
				kept = append(kept, m...)
			}
		}
		ideal = ideal[:len(kept)+n]
		clear(ideal[len(kept):])
		ideal[len(kept)+v] = e
	}
}

// splitCoprime moves into the factor each generator that shares no variable with another.
func (c *Counter) splitCoprime(factor []term, ideal []uint32) ([]term, []uint32) {
	clear(c.counts)
	for m := range slices.Chunk(ideal, len(c.counts)) {
		for v, e := range m {
			c.counts[v] += int(min(e, 1))
		}
	}
	kept := ideal[:0]
	for m := range slices.Chunk(ideal, len(c.counts)) {
		degree, shares := int64(0), false
		for v := 0; v < len(m) && !shares; v++ {
			degree, shares = degree+int64(m[v])*c.weights[v], m[v] > 0 && c.counts[v] > 1
		}
		if shares {
			kept = append(kept, m...)
		} else {
			factor = timesOneMinus(factor, degree)
		}
	}
	return factor, kept
}

// pivot is a median power of the commonest variable, among the generators that are no pure powers.
func (c *Counter) pivot(ideal []uint32) (v int, e uint32) {
	v, c.powers = slices.Index(c.counts, slices.Max(c.counts)), c.powers[:0]
	for i := v; i < len(ideal); i += len(c.counts) {
		if ideal[i] > 0 {
			c.powers = append(c.powers, ideal[i])
		}
	}
	slices.Sort(c.powers) // a pure power is the largest, and alone in that
	return v, c.powers[(len(c.powers)-1)/2]
}

// colon pushes the minimal generators of the quotient by the e-th power of v.
func (c *Counter) colon(ideal []uint32, v int, e uint32) []uint32 {
	n, top := len(c.counts), len(c.stack)
	// Generators with a higher power stay minimal. Another is redundant only through one that had more of v.
	for m := range slices.Chunk(ideal, n) {
		redundant := false
		for i := 0; i < len(ideal) && m[v] < e && !redundant; i += n {
			d := ideal[i : i+n]
			redundant = m[v] < d[v] && d[v] <= e && dividesApartFrom(v, d, m)
		}
		if !redundant {
			c.stack = append(c.stack, m...)
			c.stack[len(c.stack)-n+v] -= min(e, m[v])
		}
	}
	return c.stack[top:len(c.stack):len(c.stack)]
}

func dividesApartFrom(v int, a, b []uint32) bool {
	for i, e := range a {
		if e > b[i] && i != v {
			return false
		}
	}
	return true
}

func shifted(p []term, by int64) []term {
	q := slices.Clone(p)
	for i := range q {
		q[i].degree += by
	}
	return q
}

// timesOneMinus returns p·(1 - t^d), for terms by ascending degree.
func timesOneMinus(p []term, d int64) []term {
	q, i := make([]term, 0, 2*len(p)), 0
	for _, t := range p {
		t = term{t.degree + d, -t.c}
		for ; i < len(p) && p[i].degree < t.degree; i++ {
			q = append(q, p[i])
		}
		if i < len(p) && p[i].degree == t.degree {
			t.c += p[i].c
			i++
		}
		if t.c != 0 {
			q = append(q, t)
		}
	}
	return q
}

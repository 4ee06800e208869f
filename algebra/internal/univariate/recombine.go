package univariate

import (
	"cmp"
	"math"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/knapsack"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

const (
	// With up to fewFactors modular factors, recombining costs less than another prime.
	fewFactors = 16
	mostPrimes = 3
	// The first lift leaves the best column spareBits, and bitsPerFactor for each
	// modular factor. That is usually enough, and otherwise it is doubled.
	spareBits, bitsPerFactor = 48, 2
)

// Factor returns the irreducible factors of f ≠ 0 over QQ, primitive and with
// positive leads, by ascending degree. They are proved.
func (z Integers) Factor(f []*big.Int) (factors []Part[*big.Int]) {
	if low := slices.IndexFunc(f, func(c *big.Int) bool { return c.Sign() != 0 }); low > 0 {
		factors, f = append(factors, Part[*big.Int]{[]*big.Int{zero, one}, low}), f[low:]
	}
	for _, part := range z.Squarefree(f) {
		for _, g := range z.deflated(part.Factor) {
			factors = append(factors, Part[*big.Int]{g, part.Exponent})
		}
	}
	slices.SortStableFunc(factors, func(a, b Part[*big.Int]) int { return cmp.Compare(len(a.Factor), len(b.Factor)) })
	return factors
}

// deflated factors f = g(x^k) by way of g, which splits the work into smaller lattices.
func (z Integers) deflated(f []*big.Int) (factors [][]*big.Int) {
	for k := 2; k < len(f); k++ {
		sparse := (len(f)-1)%k == 0
		for i := 0; sparse && i < len(f); i++ {
			sparse = i%k == 0 || f[i].Sign() == 0
		}
		if !sparse {
			continue
		}
		g := make([]*big.Int, len(f)/k+1)
		for i := range g {
			g[i] = f[i*k]
		}
		for _, h := range z.deflated(g) {
			inflated := fresh((len(h)-1)*k + 1)
			for i, c := range h {
				inflated[i*k] = c
			}
			factors = append(factors, z.split(inflated)...)
		}
		return factors
	}
	return z.split(f)
}

// split factors a primitive square-free f with f(0) ≠ 0.
func (z Integers) split(f []*big.Int) [][]*big.Int {
	if len(f) == 2 {
		return [][]*big.Int{f}
	}
	s := seedOf(f)
	primes := lifting.NewPrimes(z.ctx, s)
	var prime modular.Modulus
	var best []layer[uint64]
	fewest := len(f) + fewFactors
	for tried := 0; tried < mostPrimes && fewest > fewFactors; {
		m := primes.Narrow()
		r, image := Modulo(z.ctx, m), z.Image(f, m)
		if len(image) < len(f) || !r.IsSeparable(image) {
			continue
		}
		layers, count := r.distinctDegrees(r.Monic(image)), 0
		for _, l := range layers {
			count += (len(l.product) - 1) / l.degree
		}
		if tried++; count < fewest {
			prime, best, fewest = m, layers, count
		}
	}
	if fewest == 1 {
		return [][]*big.Int{f}
	}
	return z.recombine(z.newHensel(f, prime, Modulo(z.ctx, prime).splitAll(best, s.Stream(1, 0))))
}

// recombine finds which modular factors g belong together (van Hoeij). The
// polynomials f·g'/g add up as the g multiply, and are small for a true factor.
func (z Integers) recombine(h *hensel) [][]*big.Int {
	bounds := z.derivativeBounds(h.f)
	order := make([]int, len(bounds))
	for j := range order {
		order[j] = j
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(bounds[i], bounds[j]) })
	lattice, column := knapsack.New(z.ctx, len(h.leaves)), make([]*big.Int, len(h.leaves))
	first := float64(bounds[order[0]]+spareBits+bitsPerFactor*len(h.leaves)) / bignum.Log2(h.p)
	for exponent := max(2, int(first)+1); ; exponent *= 2 {
		h.liftTo(exponent)
		if factors := z.assemble(h, lattice); factors != nil {
			return factors
		}
		derivatives, f := make([][]*big.Int, len(h.leaves)), z.reduce(h.f, h.modulus)
		for i, leaf := range h.leaves {
			cofactor, _ := z.divModulo(f, leaf.product, h.modulus)
			derivatives[i] = z.Mul(cofactor, z.Derivative(leaf.product))
		}
		for _, j := range order {
			for i, d := range derivatives {
				column[i] = d[j]
			}
			if !lattice.Feed(z.ctx, column, h.modulus, bounds[j]) {
				continue
			}
			work.Progress(z.ctx, "recombining %d modular factors: at most %d are left", len(h.leaves), min(len(h.leaves), lattice.Dimension()))
			if factors := z.assemble(h, lattice); factors != nil {
				return factors
			}
		}
	}
}

// assemble returns the factors if the classes of the lattice are they. No true
// factor splits a class, so a class that divides f is irreducible.
func (z Integers) assemble(h *hensel, lattice *knapsack.Lattice) (factors [][]*big.Int) {
	if lattice.Dimension() == 1 {
		return [][]*big.Int{h.f}
	}
	classes := lattice.Classes()
	if len(classes) > lattice.Dimension() {
		return nil
	}
	slices.SortStableFunc(classes, func(a, b []int) int { return cmp.Compare(len(a), len(b)) })
	rest := h.f
	for _, class := range classes[:len(classes)-1] {
		g := h.candidate(class)
		if g[0].Sign() == 0 || z.residue(new(big.Int), rest[0], g[0]).Sign() != 0 {
			return nil
		}
		var ok bool
		if rest, ok = z.Divide(rest, g); !ok {
			return nil
		}
		factors = append(factors, g)
	}
	return append(factors, rest)
}

// derivativeBounds returns, for each j below the degree less one, bits that bound
// the coefficient of x^j in f·g'/g for every factor g.
//
// That is a sum, over roots α, of the coefficient in f/(x - α), which is both
// Σ f[i]·α^(i-j-1) over i > j and minus that sum over i ≤ j. For any radius, the
// first is bounded by its value there for the roots inside, and the second for
// those outside (Hart, van Hoeij and Novocin).
func (z Integers) derivativeBounds(f []*big.Int) []int {
	sizes := make([]float64, len(f))
	for i, c := range f {
		if sizes[i] = bignum.Log2(c); c.Sign() == 0 {
			sizes[i] = math.Inf(-1)
		}
	}
	bounds, reach := make([]int, len(f)-2), float64(Height(f)+1)
	for j := range bounds {
		halt.Poll(z.ctx)
		best := math.Inf(1)
		for low, high := -reach, reach; (high-low)*float64(len(f)) > 1; {
			radius, outer, inner := (low+high)/2, math.Inf(-1), math.Inf(-1)
			for i, size := range sizes {
				if term := size + float64(i-j-1)*radius; i <= j && term > outer {
					outer = term
				} else if i > j && term > inner {
					inner = term
				}
			}
			if best = min(best, max(outer, inner)); outer > inner {
				low = radius
			} else {
				high = radius
			}
		}
		bounds[j] = max(0, int(math.Ceil(best+2*math.Log2(float64(len(f)))))+1)
	}
	return bounds
}

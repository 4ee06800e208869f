package univariate

import (
	"crypto/sha256"
	"encoding/binary"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

func seedOf(fs ...[]*big.Int) seed.Seed {
	hash := sha256.New()
	for _, f := range fs {
		hash.Write(binary.AppendUvarint(nil, uint64(len(f))))
		for _, c := range f {
			hash.Write(append(binary.AppendVarint(nil, int64(c.Sign()*c.BitLen())), c.Bytes()...))
		}
	}
	return seed.Seed(hash.Sum(nil))
}

// images returns f and g modulo the next prime that keeps their degrees.
func (z Integers) images(primes *lifting.Primes, f, g []*big.Int) (m modular.Modulus, a, b []uint64) {
	for {
		m = primes.Wide()
		if a, b = z.Image(f, m), z.Image(g, m); len(a) == len(f) && len(b) == len(g) {
			return m, a, b
		}
	}
}

// GCD returns the primitive greatest common divisor over QQ, with a positive lead.
// It is found modulo primes, and proved by division.
func (z Integers) GCD(f, g []*big.Int) []*big.Int {
	if len(f) == 0 || len(g) == 0 {
		return z.Primitive(z.Add(f, g))
	}
	f, g = z.Primitive(f), z.Primitive(g)
	lead := halt.Must(bignum.GCD(z.ctx, f[len(f)-1], g[len(g)-1]))
	primes := lifting.NewPrimes(z.ctx, seedOf(f, g))
	var moduli []modular.Modulus
	var images [][]uint64
	for next := 1; ; {
		m, a, b := z.images(primes, f, g)
		r := Modulo(z.ctx, m)
		image := r.Scale(r.GCD(a, b), m.Int(lead))
		switch {
		case len(image) == 1:
			return []*big.Int{one}
		case len(images) > 0 && len(image) > len(images[0]):
			continue
		case len(images) > 0 && len(image) < len(images[0]):
			moduli, images, next = nil, nil, 1
		}
		if moduli, images = append(moduli, m), append(images, image); len(images) < next {
			continue
		}
		next += next/2 + 1
		h := z.Primitive(halt.Must(lifting.Integers(z.ctx, moduli, images)))
		if _, ok := z.Divide(g, h); ok {
			if _, ok := z.Divide(f, h); ok {
				return h
			}
		}
	}
}

// Squarefree returns primitive, coprime, square-free parts with positive leads,
// whose product is f ≠ 0 up to a constant (Yun).
func (z Integers) Squarefree(f []*big.Int) (parts []Part[*big.Int]) {
	f = z.Primitive(f)
	d := z.Derivative(f)
	for e := 0; len(f) > 1; e++ {
		g := z.GCD(f, d)
		if len(g) == 1 && e == 0 {
			return []Part[*big.Int]{{f, 1}}
		}
		if len(g) > 1 && e > 0 {
			parts = append(parts, Part[*big.Int]{g, e})
		}
		f, _ = z.Divide(f, g)
		d, _ = z.Divide(d, g)
		d = z.Sub(d, z.Derivative(f))
	}
	return parts
}

// Resultant returns the determinant of Sylvester's matrix, and 0 if f or g is 0.
// It takes as many primes as Hadamard's bound asks.
func (z Integers) Resultant(f, g []*big.Int) *big.Int {
	if len(f) == 0 || len(g) == 0 {
		return new(big.Int)
	}
	primes := lifting.NewPrimes(z.ctx, seedOf(f, g))
	var moduli []modular.Modulus
	var images [][]uint64
	for need := float64(len(g)-1)*float64(normBits(f)) + float64(len(f)-1)*float64(normBits(g)) + 2; need > 0; {
		m, a, b := z.images(primes, f, g)
		moduli, images = append(moduli, m), append(images, []uint64{Modulo(z.ctx, m).Resultant(a, b)})
		need -= bignum.Log2(new(big.Int).SetUint64(m.P))
	}
	return halt.Must(lifting.Integers(z.ctx, moduli, images))[0]
}

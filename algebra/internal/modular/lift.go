package modular

import "math/big"

// A CRT lifts a vector from its images modulo distinct primes, by the Chinese
// remainder theorem. The zero CRT has seen no image.
type CRT struct {
	Modulus big.Int   // the product of the primes so far
	Values  []big.Int // the vector, with entries in [0, Modulus)
}

// Add takes in the image modulo one more prime. All images have one length.
func (c *CRT) Add(m Modulus, image []uint64) {
	if c.Modulus.Sign() == 0 {
		c.Modulus.SetInt64(1)
		c.Values = make([]big.Int, len(image))
	}
	inverse := m.Inv(m.Int(&c.Modulus))
	var digit, step big.Int
	for i, r := range image {
		v := &c.Values[i]
		digit.SetUint64(m.Mul(m.Sub(r, m.Int(v)), inverse))
		v.Add(v, step.Mul(&c.Modulus, &digit))
	}
	c.Modulus.Mul(&c.Modulus, digit.SetUint64(m.P))
}

// Symmetric returns the representative of entry i that is least in size.
func (c *CRT) Symmetric(i int) *big.Int {
	v := new(big.Int).Sub(&c.Values[i], &c.Modulus)
	if v.CmpAbs(&c.Values[i]) >= 0 {
		v.Set(&c.Values[i])
	}
	return v
}

// Reconstruct returns the only fraction n/d with n ≡ a·d modulo m and both |n|
// and d at most √(m/2), or false if there is none. It needs 0 <= a < m.
func Reconstruct(a, m *big.Int) (*big.Rat, bool) {
	bound := new(big.Int).Rsh(m, 1)
	bound.Sqrt(bound)
	r0, r1 := new(big.Int).Set(m), new(big.Int).Set(a)
	t0, t1 := new(big.Int), big.NewInt(1)
	var q big.Int
	for r1.Cmp(bound) > 0 {
		q.QuoRem(r0, r1, r0)
		t0.Sub(t0, q.Mul(&q, t1))
		r0, r1, t0, t1 = r1, r0, t1, t0
	}
	if t1.CmpAbs(bound) > 0 {
		return nil, false
	}
	fraction := new(big.Rat).SetFrac(r1, t1)
	return fraction, fraction.Denom().CmpAbs(t1) == 0
}

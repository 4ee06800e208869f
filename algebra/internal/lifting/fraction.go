package lifting

import (
	"context"
	"math/big"
)

// Margin is by how many bits a fraction must be shorter than the modulus to be
// believed. A residue passes by chance with odds of about 2^-Margin for each bit
// of the modulus, so what is lifted still needs a check or a proof.
const Margin = 40

// Fraction returns n and d > 0 with n ≡ a·d modulo m and |n|·d below about
// m/2^Margin, or a nil d. That is where Euclid's algorithm meets a huge quotient
// (Monagan); unlike a bound of √m it also finds lopsided fractions. Any m > 0 will do.
func Fraction(ctx context.Context, a, m *big.Int) (n, d *big.Int, err error) {
	r0, r1 := new(big.Int).Set(m), new(big.Int).Mod(a, m)
	t0, t1 := new(big.Int), big.NewInt(1)
	var s euclidSteps
	for r0.BitLen()-r1.BitLen() <= Margin {
		if r1.Sign() == 0 || ctx.Err() != nil {
			return nil, nil, ctx.Err()
		}
		if s.guess(r0, r1) {
			s.apply(r0, r1)
			s.apply(t0, t1)
			continue
		}
		q, _ := s.x.QuoRem(r0, r1, r0)
		t0.Sub(t0, s.y.Mul(q, t1))
		r0, r1, t0, t1 = r1, r0, t1, t0
	}
	if t1.Sign() < 0 {
		return r1.Neg(r1), t1.Neg(t1), nil
	}
	return r1, t1, nil
}

// euclidSteps are the steps of Euclid's algorithm that the leading words
// determine, as a matrix (Lehmer). Their quotients are below 2^32.
type euclidSteps struct {
	a, b, c, d int64
	x, y, z, w big.Int
}

func (s *euclidSteps) guess(r0, r1 *big.Int) bool {
	shift := uint(max(0, r0.BitLen()-61))
	u, v := s.x.Rsh(r0, shift).Int64(), s.y.Rsh(r1, shift).Int64()
	s.a, s.b, s.c, s.d = 1, 0, 0, 1
	for v+s.c > 0 && v+s.d > 0 {
		q := (u + s.a) / (v + s.c)
		if q != (u+s.b)/(v+s.d) {
			break
		}
		s.a, s.b, s.c, s.d = s.c, s.d, s.a-q*s.c, s.b-q*s.d
		u, v = v, u-q*v
	}
	return s.b != 0
}

func (s *euclidSteps) apply(u, v *big.Int) {
	s.x.Mul(u, s.w.SetInt64(s.a))
	s.y.Mul(v, s.w.SetInt64(s.b))
	s.z.Mul(u, s.w.SetInt64(s.c))
	u.Add(&s.x, &s.y)
	v.Add(&s.z, s.y.Mul(v, s.w.SetInt64(s.d)))
}

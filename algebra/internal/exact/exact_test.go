package exact

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"testing"
)

// randomBig is small, or close to a power of two at which some loop must widen.
func randomBig(random *rand.Rand, bits int) *big.Int {
	x := big.NewInt(random.Int64N(7) - 3)
	if bits > 0 && random.IntN(4) > 0 {
		x.Add(x, new(big.Int).Lsh(big.NewInt(1), uint(bits)))
	}
	if random.IntN(3) == 0 {
		x.Neg(x)
	}
	return x
}

func randomBits(random *rand.Rand) int {
	return []int{0, 0, 1, 29, 30, 31, 32, 33, 60, 61, 62, 63, 64, 90}[random.IntN(14)]
}

func randomBigs(random *rand.Rand, n int) []*big.Int {
	v, bits := make([]*big.Int, n), randomBits(random)
	for i := range v {
		v[i] = randomBig(random, bits)
	}
	return v
}

// holds reports whether a is want, in the one form that the package allows for it.
func holds(a Int, want *big.Int) bool {
	_, isWord := a.Int64()
	return a.Big().Cmp(want) == 0 && isWord == (want.BitLen() <= wordBits)
}

func holdsAll(v Vector, want []*big.Int) bool {
	size := 0
	for i, x := range want {
		if size = max(size, x.BitLen()); !holds(v.At(i), x) {
			return false
		}
	}
	return v.Len() == len(want) && v.Size() == size && (v.wide != nil) == (size > wordBits)
}

func TestIntsAgreeWithBigIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for range 20000 {
		x, y := randomBig(random, randomBits(random)), randomBig(random, randomBits(random))
		a, b := Wide(x), Wide(y)
		if !holds(a.Add(b), new(big.Int).Add(x, y)) || !holds(a.Mul(b), new(big.Int).Mul(x, y)) || !holds(a.Neg(), new(big.Int).Neg(x)) {
			t.Fatalf("wrong arithmetic on %v and %v", x, y)
		}
		if a.Cmp(b) != x.Cmp(y) || a.Sign() != x.Sign() || a.Clamp() < b.Clamp() && x.Cmp(y) >= 0 || x.IsInt64() && !holds(Word(x.Int64()), x) {
			t.Fatalf("wrong comparison of %v and %v", x, y)
		}
	}
}

func TestVectorsAgreeWithBigIntegers(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 5000 {
		n := 1 + random.IntN(9)
		x, y, c := randomBigs(random, n), randomBigs(random, n), randomBigs(random, 2)
		v, u := FromBig(x), Tabulate(n, func(i int) Int { return Wide(y[i]) })
		dot, content := new(big.Int), new(big.Int)
		var combination, sum, primitive []*big.Int
		for i := range n {
			dot.Add(dot, new(big.Int).Mul(x[i], y[i]))
			term := new(big.Int).Mul(c[0], x[i])
			combination = append(combination, term.Add(term, new(big.Int).Mul(c[1], y[i])))
			term = new(big.Int).Lsh(x[i], 2)
			sum = append(sum, term.Add(term, y[i]))
			content.GCD(nil, nil, content, combination[i])
		}
		for _, z := range combination {
			if z.Sign() != 0 {
				z = new(big.Int).Quo(z, content)
			}
			primitive = append(primitive, z)
		}
		w, order := Combine(Wide(c[0]), v, Wide(c[1]), u), slices.CompareFunc(x, y, (*big.Int).Cmp)
		for name, right := range map[string]bool{
			"Dot": holds(v.Dot(u), dot), "Combine": holdsAll(w, combination), "Primitive": holdsAll(w.Primitive(), primitive),
			"Sum": holdsAll(Sum(n, []Vector{v, v, u, v, v}), sum), "Sub": holdsAll(v.Add(u).Sub(u), x),
			"Compare": Compare(v, u) == order, "Key": (v.Key() == u.Key()) == (order == 0) && v.Neg().Neg().Key() == v.Key(),
		} {
			if !right {
				t.Fatalf("%s is wrong on %v and %v, with the factors %v", name, x, y, c)
			}
		}
	}
}

// The spaces are made with a known dimension: the first vectors are triangular, and the others mix them.
func TestSpacesDependOnlyOnTheirSpan(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	same := func(v, u Vector) bool { return Compare(v, u) == 0 }
	for range 500 {
		n := 1 + random.IntN(5)
		pivots := random.Perm(n)[:random.IntN(n+1)]
		var basis, mixed []Vector
		for i, pivot := range pivots {
			x := randomBigs(random, n)
			for _, earlier := range pivots[:i] {
				x[earlier].SetInt64(0)
			}
			x[pivot].SetInt64(2)
			basis = append(basis, FromBig(x))
			mixed = append(mixed, Combine(Word(-3), basis[i], Word(random.Int64N(3)), basis[random.IntN(i+1)]))
		}
		slices.Reverse(mixed)
		inside := Sum(n, basis)
		s, _ := Span(t.Context(), n, basis)
		other, _ := Span(t.Context(), n, append(mixed, inside))
		if s.Dimension() != len(basis) || !slices.EqualFunc(s.Basis(), other.Basis(), same) || !slices.IsSorted(s.Pivots()) {
			t.Fatalf("%v spans %v, and also %v", basis, s, other)
		}
		v := FromBig(randomBigs(random, n))
		project, _ := s.Projection(t.Context())
		p := project(v)
		if !s.Reduce(inside).IsZero() || !same(s.Reduce(v.Add(inside)), s.Reduce(v)) || !same(s.Reduce(p), s.Reduce(v)) ||
			slices.ContainsFunc(basis, func(u Vector) bool { return u.Dot(p).Sign() != 0 }) {
			t.Fatalf("modulo %v, %v reduces to %v and projects to %v", basis, v, s.Reduce(v), p)
		}
	}
}

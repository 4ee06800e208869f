package exact

import (
	"context"
	"encoding/binary"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Vector has integer coordinates of any size. It knows the size of its largest
// coordinate, so one comparison shows that a whole loop cannot overflow.
type Vector struct {
	words []int64
	wide  []*big.Int // nil exactly when size is at most wordBits
	size  int
}

// Words returns the vector with the given coordinates, and keeps the slice.
func Words(words []int64) Vector {
	var all uint64
	for _, x := range words {
		all |= abs(x)
	}
	v := Vector{words: words, size: bits.Len64(all)}
	if v.size > wordBits {
		return Vector{wide: v.Big(), size: v.size}
	}
	return v
}

// FromBig returns the vector with the given coordinates, which must not change.
func FromBig(coordinates []*big.Int) Vector {
	size := 0
	for _, x := range coordinates {
		size = max(size, x.BitLen())
	}
	if size > wordBits {
		return Vector{wide: coordinates, size: size}
	}
	words := make([]int64, len(coordinates))
	for i, x := range coordinates {
		words[i] = x.Int64()
	}
	return Vector{words: words, size: size}
}

// Tabulate returns the vector (f(0), …, f(n-1)). It may call f twice.
func Tabulate(n int, f func(i int) Int) Vector {
	words := make([]int64, n)
	for i := range words {
		x := f(i)
		if x.wide != nil {
			wide := make([]*big.Int, n)
			for j := range wide {
				wide[j] = f(j).Big()
			}
			return FromBig(wide)
		}
		words[i] = x.word
	}
	return Words(words)
}

// Zero returns the zero vector of length n.
func Zero(n int) Vector { return Vector{words: make([]int64, n)} }

// Unit returns the i-th unit vector of length n.
func Unit(n, i int) Vector {
	words := make([]int64, n)
	words[i] = 1
	return Vector{words: words, size: 1}
}

// Len is the number of coordinates.
func (v Vector) Len() int { return len(v.words) + len(v.wide) }

// Size is the bit length of the largest coordinate.
func (v Vector) Size() int { return v.size }

// IsZero reports whether every coordinate is 0.
func (v Vector) IsZero() bool { return v.size == 0 }

// At returns a coordinate.
func (v Vector) At(i int) Int {
	if v.wide != nil {
		return Wide(v.wide[i])
	}
	return Int{word: v.words[i]}
}

// Int64s returns the coordinates, which must not be changed, or nil if they are wide.
func (v Vector) Int64s() []int64 { return v.words }

// Big returns the coordinates, which must not be changed.
func (v Vector) Big() []*big.Int {
	if v.wide != nil {
		return v.wide
	}
	wide := make([]*big.Int, len(v.words))
	for i, x := range v.words {
		wide[i] = big.NewInt(x)
	}
	return wide
}

// Dot returns the scalar product.
func (v Vector) Dot(u Vector) Int {
	if v.size+u.size+bits.Len(uint(len(v.words))) <= wordBits {
		var sum int64
		other := u.words[:len(v.words)]
		for i, x := range v.words {
			sum += x * other[i]
		}
		return Int{word: sum}
	}
	var sum Int
	var total, x, y, term big.Int
	for i := range v.Len() {
		if a, b := v.At(i), u.At(i); a.size()+b.size() <= wordBits {
			sum = sum.Add(Int{word: a.word * b.word})
		} else {
			total.Add(&total, term.Mul(a.in(&x), b.in(&y)))
		}
	}
	if total.Sign() == 0 {
		return sum
	}
	return Wide(new(big.Int).Add(&total, sum.in(&x)))
}

// in is [Int.Big] with room for a word.
func (a Int) in(room *big.Int) *big.Int {
	if a.wide != nil {
		return a.wide
	}
	return room.SetInt64(a.word)
}

// Combine returns a·v + b·u.
func Combine(a Int, v Vector, b Int, u Vector) Vector {
	if max(a.size()+v.size, b.size()+u.size) <= wordBits {
		words := make([]int64, len(v.words))
		other := u.words[:len(words)]
		for i, x := range v.words {
			words[i] = a.word*x + b.word*other[i]
		}
		return Words(words)
	}
	x, y, vs, us := a.Big(), b.Big(), v.Big(), u.Big()
	wide := make([]*big.Int, len(vs))
	var term big.Int
	for i := range wide {
		wide[i] = new(big.Int).Mul(x, vs[i])
		wide[i].Add(wide[i], term.Mul(y, us[i]))
	}
	return FromBig(wide)
}

// Add returns v + u.
func (v Vector) Add(u Vector) Vector { return Combine(Int{word: 1}, v, Int{word: 1}, u) }

// Sub returns v - u.
func (v Vector) Sub(u Vector) Vector { return Combine(Int{word: 1}, v, Int{word: -1}, u) }

// Neg returns -v.
func (v Vector) Neg() Vector { return Combine(Int{word: -1}, v, Int{}, v) }

// Sum adds vectors of length n.
func Sum(n int, vectors []Vector) Vector {
	sum := Zero(n)
	room := wordBits - bits.Len(uint(len(vectors)))
	if slices.ContainsFunc(vectors, func(v Vector) bool { return v.size > room }) {
		for _, v := range vectors {
			sum = sum.Add(v)
		}
		return sum
	}
	for _, v := range vectors {
		for i, x := range v.words {
			sum.words[i] += x
		}
	}
	return Words(sum.words)
}

// Primitive divides v by the greatest common divisor of its coordinates.
func (v Vector) Primitive() Vector {
	if v.wide != nil {
		return v.primitiveWide()
	}
	var content uint64
	for _, x := range v.words {
		if content = bignum.WordGCD(abs(x), content); content == 1 {
			return v
		}
	}
	if content == 0 {
		return v
	}
	words := make([]int64, len(v.words))
	for i, x := range v.words {
		words[i] = x / int64(content)
	}
	return Words(words)
}

func (v Vector) primitiveWide() Vector {
	var content big.Int
	for _, x := range v.wide {
		if content.GCD(nil, nil, &content, x).BitLen() == 1 {
			return v
		}
	}
	wide := make([]*big.Int, len(v.wide))
	for i, x := range v.wide {
		wide[i] = new(big.Int).Quo(x, &content)
	}
	return FromBig(wide)
}

// Compare orders vectors of one length lexicographically.
func Compare(v, u Vector) int {
	if v.wide == nil && u.wide == nil {
		return slices.Compare(v.words, u.words)
	}
	return slices.CompareFunc(v.Big(), u.Big(), (*big.Int).Cmp)
}

// Distinct sorts vectors in place and drops repeats and zeros.
func Distinct(ctx context.Context, vectors []Vector) ([]Vector, error) {
	vectors = slices.DeleteFunc(vectors, Vector.IsZero)
	if err := work.Sort(ctx, vectors, Compare); err != nil {
		return nil, err
	}
	return slices.CompactFunc(vectors, func(v, u Vector) bool { return Compare(v, u) == 0 }), nil
}

// Key is a string that two vectors of one length share only if they are equal.
func (v Vector) Key() string {
	key := make([]byte, 1, 2*v.Len()+1)
	for _, x := range v.words {
		key = binary.AppendVarint(key, x)
	}
	for _, x := range v.wide {
		key[0] = 1
		key = append(x.Append(key, 16), ',')
	}
	return string(key)
}

// FromBigAll applies [FromBig] to each vector.
func FromBigAll[V ~[]*big.Int](vectors []V) []Vector {
	out := make([]Vector, len(vectors))
	for i, v := range vectors {
		out[i] = FromBig(v)
	}
	return out
}

// BigAll applies [Vector.Big] to each vector.
func BigAll[V ~[]*big.Int](vectors []Vector) []V {
	out := make([]V, len(vectors))
	for i, v := range vectors {
		out[i] = v.Big()
	}
	return out
}

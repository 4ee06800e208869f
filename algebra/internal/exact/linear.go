package exact

import (
	"math/big"
	"slices"
)

// divide overwrites a new vector by its exact quotient.
func (v Vector) divide(d Int) Vector {
	switch {
	case d.word == 1 || v.IsZero():
		return v
	case v.wide == nil:
		for i, x := range v.words {
			v.words[i] = x / d.word
		}
		return Words(v.words)
	}
	divisor := d.Big()
	for _, x := range v.wide {
		x.Quo(x, divisor)
	}
	return FromBig(v.wide)
}

// Combination returns Σ c[i]·vectors[i], for at least one vector.
func Combination(c Vector, vectors []Vector) Vector {
	sum, room := Zero(vectors[0].Len()), wordBits-c.size-Word(int64(len(vectors))).size()
	if slices.ContainsFunc(vectors, func(v Vector) bool { return v.size > room }) {
		for i, v := range vectors {
			sum = Combine(Word(1), sum, c.At(i), v)
		}
		return sum
	}
	// Four at a time spare most loads and stores of the sum.
	var factors [4]int64
	var terms [4][]int64
	n := 0
	for i, k := range c.words {
		if k != 0 {
			factors[n], terms[n] = k, vectors[i].words
			if n++; n == len(terms) {
				addFour(sum.words, &factors, &terms)
				n = 0
			}
		}
	}
	for i, k := range factors[:n] {
		for j, x := range terms[i][:len(sum.words)] {
			sum.words[j] += k * x
		}
	}
	return Words(sum.words)
}

func addFour(sum []int64, k *[4]int64, terms *[4][]int64) {
	a, b, c, d := terms[0][:len(sum)], terms[1][:len(sum)], terms[2][:len(sum)], terms[3][:len(sum)]
	p, q, r, s := k[0], k[1], k[2], k[3]
	for j := range sum {
		sum[j] += p*a[j] + q*b[j] + r*c[j] + s*d[j]
	}
}

// Effort estimates the nanoseconds of the scalar product of two vectors like v and u.
func Effort(v, u Vector) int64 {
	const call, wideEntry = 10, 150
	if v.size+u.size > wordBits {
		return int64(v.Len()) * wideEntry
	}
	return call + int64(v.Len())
}

// Apply returns the scalar products of v with the forms.
func Apply(forms []Vector, v Vector) Vector {
	return Tabulate(len(forms), func(i int) Int { return forms[i].Dot(v) })
}

// Transpose returns the columns of some rows of length n.
func Transpose(n int, rows []Vector) []Vector {
	columns := make([]Vector, n)
	for j := range columns {
		columns[j] = Tabulate(len(rows), func(i int) Int { return rows[i].At(j) })
	}
	return columns
}

// Select returns the coordinates of v at the given places.
func (v Vector) Select(places []int) Vector {
	return Tabulate(len(places), func(i int) Int { return v.At(places[i]) })
}

// Slice returns the coordinates of v from one place up to another.
func (v Vector) Slice(from, to int) Vector {
	if v.wide != nil {
		return FromBig(v.wide[from:to:to])
	}
	return Words(v.words[from:to:to])
}

// Append returns v with one more coordinate.
func (v Vector) Append(last Int) Vector {
	return Tabulate(v.Len()+1, func(i int) Int {
		if i == v.Len() {
			return last
		}
		return v.At(i)
	})
}

// Floor returns ⌊a/b⌋ for positive b.
func (a Int) Floor(b Int) Int {
	if a.wide == nil && b.wide == nil {
		return Int{word: a.word/b.word + (a.word%b.word)>>63}
	}
	return Wide(new(big.Int).Div(a.Big(), b.Big()))
}

// Ceiling returns ⌈a/b⌉ for positive b.
func (a Int) Ceiling(b Int) Int { return a.Neg().Floor(b).Neg() }

// Mod returns the residue of a in [0, m), for positive m.
func (a Int) Mod(m Int) Int { return a.Add(a.Floor(m).Mul(m).Neg()) }

// Map returns the images of the vectors.
func Map(vectors []Vector, f func(Vector) Vector) []Vector {
	images := make([]Vector, len(vectors))
	for i, v := range vectors {
		images[i] = f(v)
	}
	return images
}

package sparse

import (
	"math/bits"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// A matrix is a complex with two levels, so both eliminations must find one rank.
// Its entries are often not ±1, and its columns often dependent.
func TestHomologyMatchesEchelon(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	three, _ := field.GF(3)
	for trial := range 300 {
		k := []field.Field{field.QQ(), three}[trial%2]
		rows, columns := 1+random.IntN(9), 1+random.IntN(9)
		echelon, boundaries := NewEchelon(k), make([]Vector, rows)
		for range columns {
			var v Vector
			for row := range rows {
				if a := k.Int(random.Int64N(7) - 3); !a.IsZero() && random.IntN(3) == 0 {
					v = append(v, Entry{row, a})
				}
			}
			if _, err := echelon.Insert(t.Context(), v); err != nil {
				t.Fatal(err)
			}
			boundaries = append(boundaries, v)
		}
		left, err := Homology(t.Context(), k, boundaries)
		low, _ := slices.BinarySearch(left, rows)
		if rank := echelon.Rank(); err != nil || low != rows-rank || len(left)-low != columns-rank {
			t.Fatalf("a %d by %d matrix of rank %d leaves the cells %v (%v)", rows, columns, rank, left, err)
		}
	}
}

// The tags of a reduced vector tell which combination of the inserted ones it is.
func TestTagsRecordTheCombination(t *testing.T) {
	random, k := rand.New(rand.NewPCG(5, 6)), field.QQ()
	for range 200 {
		n, echelon := 1+random.IntN(6), NewEchelon(k)
		var inserted [][]field.Element
		for i := range n + 2 {
			dense, v := make([]field.Element, n), Vector{Tag(i)}
			for _, j := range random.Perm(n)[:random.IntN(n+1)] {
				dense[j] = k.Int(1 + random.Int64N(3))
				v = append(v, Entry{j, dense[j]})
			}
			inserted = append(inserted, dense)
			v.Sort()
			v, err := echelon.Insert(t.Context(), v)
			rest := make([]field.Element, n)
			for _, e := range v {
				if e.Index >= 0 {
					rest[e.Index] = k.Sub(rest[e.Index], e.Value)
					continue
				}
				for j, c := range inserted[^e.Index] {
					rest[j] = k.Add(rest[j], k.Mul(e.Value, c))
				}
			}
			if err != nil || v[0].Index != ^i || echelon.Has(v.Pivot()) != (v.Pivot() >= 0) ||
				slices.ContainsFunc(rest, func(c field.Element) bool { return !c.IsZero() }) {
				t.Fatalf("the last of %v reduces to %v (%v)", inserted, v, err)
			}
		}
	}
}

// In a simplicial complex a cancelled cell is a face of others, and the ranks of the levels give the homology.
func TestHomologyOfSimplicialComplexes(t *testing.T) {
	const n = 7
	random := rand.New(rand.NewPCG(7, 8))
	two, _ := field.GF(2)
	for trial := range 100 {
		k, facets := []field.Field{field.QQ(), two}[trial%2], random.Perm(1 << n)[:40]
		facets = slices.DeleteFunc(facets, func(f int) bool { return bits.OnesCount(uint(f)) > 3+trial%3 })
		var faces []int
		var boundaries []Vector
		var want, got [n + 1]int
		echelon := NewEchelon(k)
		for face := range 1 << n {
			if !slices.ContainsFunc(facets, func(f int) bool { return face&^f == 0 }) {
				continue
			}
			var v Vector
			for rest, sign := face, int64(1); rest != 0; rest, sign = rest&(rest-1), -sign {
				v = append(v, Entry{slices.Index(faces, face^rest&-rest), k.Int(sign)})
			}
			v.Sort()
			faces, boundaries = append(faces, face), append(boundaries, v)
			if reduced, _ := echelon.Insert(t.Context(), v); len(reduced) == 0 {
				want[len(v)]++
			} else {
				want[len(v)-1]--
			}
		}
		left, err := Homology(t.Context(), k, boundaries)
		for _, cell := range left {
			got[bits.OnesCount(uint(faces[cell]))]++
		}
		if err != nil || got != want {
			t.Fatalf("%b over %s: got %v (%v), want %v", facets, k, got, err, want)
		}
	}
}

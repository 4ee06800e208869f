package sparse

import (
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

package f4

import (
	"fmt"
	"math/big"
	"math/bits"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	monomials "github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/choice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// These matrices are large enough for bundles and for products that wait. One wrong entry would lose solutions.
func TestLargeMatricesKeepAllSolutions(t *testing.T) {
	for _, p := range []uint64{32003, 1<<31 - 1} {
		for _, level := range []work.Proof{work.NeverProve, work.AlwaysProve} {
			r := polytest.Numbered(p, 10, poly.Grevlex())
			basis := polytest.Must(Basis(work.WithProof(t.Context(), level), r, polytest.Katsura(r), Options{}))
			if count := polytest.Must(monomials.Count(t.Context(), 10, poly.LeadingMonomials(basis))); count.String() != "512" {
				t.Errorf("katsura-9 modulo %d has %s solutions", p, count)
			}
		}
	}
}

// A row that was neither bundled nor left over would be missing from the random combinations.
func TestABundlerLosesNoRow(t *testing.T) {
	random, columns := rand.New(rand.NewPCG(1, 1)), make([]uint32, 2*bundleFromLength)
	var b bundler[uint32]
	b.reset(20)
	values, seen := make([][]uint32, 300), make([]int, 300)
	var rows []row
	for i := range values {
		rows = append(rows, row{element: int32(i), tail: columns[random.IntN(bundleFromLength+9):], product: random.Int32N(21)})
		values[i] = make([]uint32, 1+len(rows[i].tail))
	}
	rows = b.addAll(rows, values)
	for _, full := range b.bundles {
		rows = append(rows, full.rows[:]...)
	}
	for _, r := range rows {
		seen[r.element]++
	}
	if slices.Min(seen) != 1 || slices.Max(seen) != 1 || len(b.bundles) == 0 {
		t.Errorf("%d bundles, and the rows were met %v times", len(b.bundles), seen)
	}
}

func TestShortIntegersDoNotWrap(t *testing.T) {
	r := polytest.Ring(0, "x y z", poly.Lex())
	for _, c := range []int64{1<<31 - 1, 1 << 31, 1<<32 - 1, 1 << 39} {
		got := polytest.Must(Basis(t.Context(), r, polytest.Parse(r, fmt.Sprintf("x - %d*y, y - %[1]d*z", c)), Options{}))
		if want := r.MustParse(fmt.Sprintf("x - %d*z", new(big.Int).Mul(big.NewInt(c), big.NewInt(c)))); !got[1].Equal(want) {
			t.Errorf("got %s, want %s", got[1], want)
		}
	}
}

// threeByThree returns the minors of a matrix of variables, each kept with the given chance.
func threeByThree(r *poly.Ring, random *rand.Rand, columns int, chance float64) (fs []*poly.Poly) {
	places := []int{0, 1, 2, 3, 4, 5, 6}
	for rows := range choice.Subsets(places[:r.NumVars()/columns], 3) {
		for c := range choice.Subsets(places[:columns], 3) {
			var text strings.Builder
			for k := range 6 {
				sign, step := "+", 1
				if k >= 3 {
					sign, step = "-", 2
				}
				text.WriteString(sign + "1")
				for i, row := range rows {
					fmt.Fprintf(&text, "*x%d", row*columns+c[(k+i*step)%3])
				}
			}
			if random.Float64() < chance {
				fs = append(fs, r.MustParse(text.String()))
			}
		}
	}
	return fs
}

// With a few minors missing, most multidegrees give nothing and some do.
func TestSplitMatricesGiveTheSameBasis(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for trial := range 6 {
		r := polytest.Numbered([]uint64{0, 32003}[trial%2], 24, poly.Grevlex())
		fs := threeByThree(r, random, 6, []float64{1, 0.97, 0.94}[trial/2])
		whole := polytest.Must(withEngine(t.Context(), r, fs, Options{}, func(c computation) ([]*poly.Poly, error) {
			// Adding one generator to the others keeps the ideal, and hides its gradings.
			mixed := slices.Clone(fs)
			for i := 1; i < len(fs); i++ {
				mixed[i] = polytest.Must(fs[i].Add(t.Context(), fs[0]))
			}
			if finestGrading(mixed, r.NumVars()) != nil {
				t.Fatal("the mixed generators have gradings")
			}
			return c.reducedBasis(t.Context(), mixed, Options{})
		}))
		if split := polytest.Must(Basis(t.Context(), r, fs, Options{})); !slices.EqualFunc(split, whole, (*poly.Poly).Equal) {
			t.Errorf("over %s: %d elements, and %d from whole matrices", r.Field(), len(split), len(whole))
		}
		var monic []*poly.Poly
		for _, f := range fs {
			monic = append(monic, polytest.Must(f.Monic(t.Context())))
		}
		if got := polytest.Must(Verify(t.Context(), r, monic, nil)); got != (len(whole) == len(fs)) {
			t.Errorf("over %s: %d minors with a basis of %d are verified: %t", r.Field(), len(fs), len(whole), got)
		}
	}
}

func TestGatherKeepsTheBitsInOrder(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 3))
	for range 500 {
		word, mask, key := random.Uint64(), random.Uint64()>>random.IntN(64)&random.Uint64(), []uint64{0}
		var want uint64
		for rest, to := mask, 0; rest != 0; rest, to = rest&(rest-1), to+1 {
			want |= word >> bits.TrailingZeros64(rest) & 1 << to
		}
		if gather(key, 0, []uint64{word}, 1, 0, mask); key[0] != want {
			t.Fatalf("%x under %x gives %x, not %x", word, mask, key[0], want)
		}
	}
}

package poly

import (
	"context"
	"math/rand/v2"
	"strconv"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// randomRing has up to 40 variables, so that the numbers of a box need not fit a word.
func randomRing(t *testing.T, random *rand.Rand) *Ring {
	names := make([]string, []int{2, 3, 40}[random.IntN(3)])
	for v := range names {
		names[v] = "x" + strconv.Itoa(v)
	}
	k, _ := field.GF([]uint64{2, 32003}[random.IntN(2)])
	r, err := []func(field.Field, []string, Order) (*Ring, error){NewRing, NewSeriesRing}[random.IntN(2)](
		k, names, []Order{Lex(), Grevlex(), Grlex(), Elimination(1)}[random.IntN(4)])
	if err != nil {
		t.Fatal(err)
	}
	return r
}

// sparse has terms in up to three variables, many of them the last ones.
func sparse(t *testing.T, random *rand.Rand, r *Ring, terms int, side uint32) *Poly {
	b, n := r.NewBuilder(terms), r.NumVars()
	for range terms {
		m, among := make(Monomial, n), []int{2, n}[random.IntN(2)]
		for range 3 {
			m[n-1-random.IntN(among)] = random.Uint32N(side)
		}
		b.Add(r.field.Int(1+random.Int64N(3)), m)
	}
	f, err := b.Poly(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func TestAProductAddsUpItsRows(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(7, 8)), t.Context()
	for range 200 {
		r, side := randomRing(t, random), []uint32{14, 1 << 30}[random.IntN(2)]
		f, g, want := sparse(t, random, r, 9, side), sparse(t, random, r, 3*digitsFrom, side), r.Zero()
		for c, m := range f.Terms() {
			row, _ := g.MulTerm(ctx, c, m)
			want, _ = want.Add(ctx, row)
		}
		for _, multiply := range []func(context.Context, *Poly, *Poly) (*Poly, error){heapProduct, product} {
			if got, err := multiply(ctx, f, g); err != nil || !got.Equal(want) {
				t.Fatalf("in %s, (%s)·(%s) = %s, %v; want %s", r, f, g, got, err, want)
			}
		}
	}
}

func TestSubstitutionGoesTermByTerm(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(8, 9)), t.Context()
	for range 100 {
		r, values := randomRing(t, random), map[int]*Poly{}
		for v := range r.NumVars() {
			if random.IntN(3) > 0 {
				values[v] = sparse(t, random, r, random.IntN(3), 2)
			}
		}
		f, want := sparse(t, random, r, random.IntN(25), 4), r.Zero()
		for c, m := range f.Terms() {
			image := r.Constant(c)
			for v, e := range m {
				value := values[v]
				if value == nil {
					value = r.Var(v)
				}
				power, _ := value.Pow(ctx, uint64(e))
				image, _ = image.Mul(ctx, power)
			}
			want, _ = want.Add(ctx, image)
		}
		if got, err := f.Substitute(ctx, values); err != nil || !got.Equal(want) {
			t.Fatalf("in %s, %s at %v is %s, %v; want %s", r, f, values, got, err, want)
		}
	}
}

package lattice

import (
	"context"
	"errors"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
)

func randomMatrix(r *rand.Rand, rows, columns int, bound int64) Matrix {
	a := make(Matrix, rows)
	for i := range a {
		a[i] = Zero(columns)
		for _, c := range a[i] {
			if r.IntN(4) > 0 {
				c.SetInt64(r.Int64N(2*bound+1) - bound)
			}
		}
	}
	if rows > 2 && r.IntN(3) == 0 {
		a[0] = a[1].Add(a[2])
	}
	return a
}

func eachMatrix(f func(r *rand.Rand, a Matrix)) {
	r := rand.New(rand.NewPCG(1, 2))
	for i := range 300 {
		f(r, randomMatrix(r, 1+r.IntN(5), 1+r.IntN(5), []int64{1, 6, 1 << 61}[i%3]))
	}
}

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func equal(a, b []Vector) bool { return slices.EqualFunc(a, b, Vector.Equal) }

func unimodular(u Matrix) bool { return must(Determinant(context.Background(), u)).BitLen() == 1 }

func TestHermite(t *testing.T) {
	eachMatrix(func(_ *rand.Rand, a Matrix) {
		h, u, err := HermiteTransform(t.Context(), a)
		if err != nil || !equal(u.Mul(a), h) || !unimodular(u) || !equal(h, must(Hermite(t.Context(), a))) {
			t.Fatalf("%v: h = %v, u = %v, %v", a, h, u, err)
		}
		pivots := must(Pivots(t.Context(), a))
		for i, row := range h {
			if i >= len(pivots) {
				if !row.IsZero() {
					t.Fatalf("%v has more rows than the rank", h)
				}
				continue
			}
			for k, c := range h.Column(pivots[i])[:i+1] {
				if row.pivot() != pivots[i] || c.Sign() < 0 || k < i && c.Cmp(row[pivots[i]]) >= 0 {
					t.Fatalf("%v is not in Hermite form", h)
				}
			}
		}
	})
}

func TestSmith(t *testing.T) {
	eachMatrix(func(_ *rand.Rand, a Matrix) {
		d, u, v, err := SmithTransform(t.Context(), a)
		if err != nil || !equal(u.Mul(a).Mul(v), d) || !unimodular(u) || !unimodular(v) || !isDiagonal(d) {
			t.Fatalf("%v: d = %v, u = %v, v = %v, %v", a, d, u, v, err)
		}
		if !equal(d, must(Smith(t.Context(), a))) {
			t.Fatalf("%v has two Smith forms", a)
		}
		for i := 1; i < min(len(d), d.Width()); i++ {
			if (Vector{d[i-1][i-1], d[i][i]}).Content().Cmp(d[i-1][i-1]) != 0 || d[i][i].Sign() < 0 {
				t.Fatalf("%v is no chain of divisors", d)
			}
		}
	})
}

func TestDeterminantIsMultiplicative(t *testing.T) {
	if d := must(Determinant(t.Context(), NewMatrix([][]int64{{0, 2}, {3, 1}}))); d.Int64() != -6 {
		t.Fatalf("got %v, want -6", d)
	}
	r := rand.New(rand.NewPCG(3, 4))
	for range 100 {
		a, b := randomMatrix(r, 4, 4, 3), randomMatrix(r, 4, 4, 3)
		want := new(big.Int).Mul(must(Determinant(t.Context(), a)), must(Determinant(t.Context(), b)))
		if got := must(Determinant(t.Context(), a.Mul(b))); got.Cmp(want) != 0 {
			t.Fatalf("%v times %v: got %v, want %v", a, b, got, want)
		}
	}
}

func TestLLL(t *testing.T) {
	eachMatrix(func(_ *rand.Rand, a Matrix) {
		basis := must(LLL(t.Context(), a))
		if want := must(Basis(t.Context(), a)); len(basis) != len(want) || !equal(must(Basis(t.Context(), basis)), want) {
			t.Fatalf("%v is no basis of %v", basis, a)
		}
		g := newGram(basis)
		for k := range basis {
			if g.extend(t.Context()) != nil || k > 0 && !g.lovasz(k) {
				t.Fatalf("%v fails Lovász's condition", basis)
			}
			for j, l := range g.lambda[k] {
				if new(big.Int).Lsh(l, 1).CmpAbs(g.d[j+1]) > 0 {
					t.Fatalf("%v is not size-reduced", basis)
				}
			}
		}
	})
}

// kernelByHermite reads the kernel off the transform of (a | diag(mod)) transposed.
func kernelByHermite(ctx context.Context, a Matrix, mod Vector) (basis []Vector) {
	columns := a.Transpose()
	for i, m := range mod {
		columns = append(columns, Unit(len(a), i).Scale(m))
	}
	h, u, _ := HermiteTransform(ctx, columns)
	for i, row := range h {
		if row.IsZero() {
			basis = append(basis, u[i][:a.Width()])
		}
	}
	return must(Basis(ctx, basis))
}

func TestKernelAndSolve(t *testing.T) {
	eachMatrix(func(r *rand.Rand, a Matrix) {
		mod := Zero(len(a))
		for _, m := range mod {
			m.SetInt64(max(0, r.Int64N(14)-6))
		}
		basis, want := must(Kernel(t.Context(), a, mod)), kernelByHermite(t.Context(), a, mod)
		if len(basis) != len(want) || !equal(must(Basis(t.Context(), basis)), want) {
			t.Fatalf("%v mod %v: got %v, want %v", a, mod, basis, want)
		}
		b := randomMatrix(r, 1, len(a), 3)[0]
		if r.IntN(2) == 0 {
			b = a.Apply(randomMatrix(r, 1, a.Width(), 9)[0])
		}
		var multiples []Vector
		for i, m := range mod {
			multiples = append(multiples, Unit(len(a), i).Scale(m))
		}
		spans := func(vectors []Vector, v Vector) bool {
			return equal(must(Basis(t.Context(), vectors)), must(Basis(t.Context(), append(slices.Clip(vectors), v))))
		}
		x, ok, err := Solve(t.Context(), a, b, mod)
		if err != nil || ok != spans(append(a.Transpose(), multiples...), b) || ok && !spans(multiples, a.Apply(x).Sub(b)) {
			t.Fatalf("%v x = %v mod %v: got %v, %v, %v", a, b, mod, x, ok, err)
		}
	})
}

func TestErrors(t *testing.T) {
	square, ragged := Identity(2), NewMatrix([][]int64{{1, 2}, {3}})
	second := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		"ragged: row 1 has length 2, but row 2 has length 1": second(Smith(t.Context(), ragged)),
		"vector 2 has length 1":                              second(LLL(t.Context(), ragged)),
		"mod has length 1, but the matrix has 2 rows":        second(Kernel(t.Context(), square, NewVector(3))),
		"row 2 is -3":                  second(Kernel(t.Context(), square, NewVector(0, -3))),
		"square":                       second(Determinant(t.Context(), square[:1])),
		"right-hand side has length 1": square.CheckSystem(NewVector(1), nil),
		"missing":                      Matrix{{nil}}.Check(),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := Kernel(ctx, square, nil); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v after cancelling", err)
	}
}

func BenchmarkKernel(b *testing.B) {
	a := randomMatrix(rand.New(rand.NewPCG(5, 6)), 20, 50, 100)
	for b.Loop() {
		must(Kernel(b.Context(), a, nil))
	}
}

func BenchmarkSmith(b *testing.B) {
	a := randomMatrix(rand.New(rand.NewPCG(5, 6)), 60, 60, 100)
	for b.Loop() {
		must(Smith(b.Context(), a))
	}
}

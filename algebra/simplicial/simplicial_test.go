package simplicial

import (
	"context"
	"errors"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
)

func must[T any](value T, err error) T { return polytest.Must(value, err) }

func interval(n int) Face {
	f := make(Face, n)
	for i := range f {
		f[i] = i + 1
	}
	return f
}

func sphere(vertices int) []Face {
	var faces []Face
	for i := range vertices {
		faces = append(faces, interval(vertices).without(i))
	}
	return faces
}

func TestKnownSpaces(t *testing.T) {
	plane := []Face{{1, 2, 3}, {1, 3, 4}, {1, 4, 5}, {1, 5, 6}, {1, 2, 6}, {2, 3, 5}, {3, 4, 6}, {2, 4, 5}, {3, 5, 6}, {2, 4, 6}}
	torus := []Face{
		{1, 3, 4}, {3, 4, 6}, {3, 6, 2}, {2, 6, 8}, {2, 8, 1}, {1, 8, 4}, {4, 6, 5}, {6, 5, 7}, {6, 7, 8},
		{7, 8, 9}, {8, 9, 4}, {9, 4, 5}, {5, 1, 7}, {1, 7, 3}, {7, 3, 9}, {3, 9, 2}, {9, 2, 5}, {2, 5, 1},
	}
	for name, c := range map[string]struct {
		faces []Face
		k     field.Field
		want  []int // from dimension -1 on
	}{
		"void":             {nil, field.QQ(), []int{0, 0}},
		"empty face":       {[]Face{{}}, field.QQ(), []int{1, 0}},
		"three points":     {[]Face{{1}, {5}, {9}}, field.QQ(), []int{0, 2, 0}},
		"sphere":           {sphere(5), field.QQ(), []int{0, 0, 0, 0, 1, 0}},
		"torus":            {torus, field.QQ(), []int{0, 0, 2, 1}},
		"plane over QQ":    {plane, field.QQ(), []int{0, 0, 0, 0}},
		"plane over GF(2)": {plane, must(field.GF(2)), []int{0, 0, 1, 1}},
		"large simplex":    {[]Face{interval(200)}, field.QQ(), make([]int, 100)},
	} {
		complex := must(New(t.Context(), c.faces))
		for i, want := range c.want {
			if got := must(complex.Homology(t.Context(), i-1, c.k)); got != want {
				t.Errorf("%s: homology %d has dimension %d, want %d", name, i-1, got, want)
			}
		}
	}
}

// The cycles are checked against the whole chain complex, with no retraction.
func TestCyclesAreABasis(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		k := []field.Field{field.QQ(), must(field.GF(2)), must(field.GF(7))}[trial%3]
		faces := make([]Face, 1+random.IntN(14))
		for j := range faces {
			faces[j] = random.Perm(8)[:1+random.IntN(4)]
		}
		c := must(New(ctx, faces))
		if got, want := must(c.Homology(ctx, 0, k)), len(c.Components())-1; got != want {
			t.Fatalf("%v: homology 0 has dimension %d, want %d", c, got, want)
		}
		for i := range 4 {
			below, level := must(c.Faces(ctx, i-1)), must(c.Faces(ctx, i))
			span, images := sparse.NewEchelon(k), sparse.NewEchelon(k)
			for _, f := range must(c.Faces(ctx, i+1)) {
				must(span.Insert(ctx, boundary(nil, f, level, k)))
			}
			for _, f := range level {
				must(images.Insert(ctx, boundary(nil, f, below, k)))
			}
			for _, cycle := range must(c.Cycles(ctx, i, k)) {
				var v sparse.Vector
				sum := make([]field.Element, len(below))
				for _, term := range cycle.Terms {
					index, _ := slices.BinarySearchFunc(level, term.Face, compareFaces)
					v = append(v, sparse.Entry{Index: index, Value: term.Coefficient})
					for _, e := range boundary(nil, term.Face, below, k) {
						sum[e.Index] = k.Add(sum[e.Index], k.Mul(e.Value, term.Coefficient))
					}
				}
				if slices.ContainsFunc(sum, func(a field.Element) bool { return !a.IsZero() }) || must(span.Insert(ctx, v)).Pivot() < 0 {
					t.Fatalf("%v: %v is not a new class", c, cycle)
				}
			}
			if span.Rank()+images.Rank() != len(level) {
				t.Fatalf("%v: the cycles of dimension %d do not span", c, i)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	if _, err := New(t.Context(), []Face{{1, 2, 1}}); err == nil {
		t.Error("a repeated vertex was accepted")
	}
	c := must(New(t.Context(), sphere(60)))
	var limit *algebra.LimitError
	if _, err := c.Faces(t.Context(), 30); !errors.As(err, &limit) {
		t.Errorf("listing 10^17 faces gave %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := c.Homology(ctx, 3, field.QQ()); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled context gave %v", err)
	}
}

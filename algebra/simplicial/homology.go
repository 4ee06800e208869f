package simplicial

import (
	"context"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
)

// A Term is a face with a non-zero coefficient.
type Term struct {
	Coefficient field.Element
	Face        Face
}

// A Chain is a linear combination of faces of one dimension, which it lists in
// lexicographic order.
type Chain struct {
	Field field.Field
	Terms []Term
}

// String writes c as "{1, 2} - {1, 3} + {2, 3}". Over GF(p) the coefficients
// are the residues nearest zero.
func (c Chain) String() string {
	var text strings.Builder
	for i, t := range c.Terms {
		coefficient, negative := strings.CutPrefix(c.Field.Lift(t.Coefficient).String(), "-")
		switch {
		case negative && i == 0:
			text.WriteString("-")
		case negative:
			text.WriteString(" - ")
		case i > 0:
			text.WriteString(" + ")
		}
		if coefficient != "1" {
			text.WriteString(coefficient + "*")
		}
		text.WriteString("{" + t.Face.join() + "}")
	}
	if text.Len() == 0 {
		return "0"
	}
	return text.String()
}

// Homology returns the dimension over k of the i-th reduced homology.
func (c *Complex) Homology(ctx context.Context, i int, k field.Field) (int, error) {
	cycles, _, err := c.homology(ctx, i, k, false)
	return len(cycles), err
}

// Cycles returns i-cycles whose classes are a basis over k of the i-th reduced
// homology. The first coefficient of each is 1.
func (c *Complex) Cycles(ctx context.Context, i int, k field.Field) ([]Chain, error) {
	cycles, faces, err := c.homology(ctx, i, k, true)
	if err != nil {
		return nil, err
	}
	chains := make([]Chain, len(cycles))
	for j, cycle := range cycles {
		chains[j].Field = k
		for _, tag := range slices.Backward(cycle) {
			coefficient, err := k.Div(tag.Value, cycle[len(cycle)-1].Value)
			if err != nil {
				return nil, err
			}
			chains[j].Terms = append(chains[j].Terms, Term{coefficient, slices.Clone(faces[^tag.Index])})
		}
	}
	return chains, nil
}

// homology returns one vector for each class of a basis. If tagged, that is a
// cycle, written as tags of the returned faces.
func (c *Complex) homology(ctx context.Context, i int, k field.Field, tagged bool) ([]sparse.Vector, []Face, error) {
	if i < -1 || i > c.Dimension() {
		return nil, nil, nil
	}
	core, err := c.core(ctx)
	if err != nil {
		return nil, nil, err
	}
	var faces [3][]Face // of dimensions i-1, i and i+1
	for d := range faces {
		if faces[d], err = core.Faces(ctx, i-1+d); err != nil {
			return nil, nil, err
		}
	}
	boundaries := sparse.NewEchelon(k)
	for _, f := range faces[2] {
		if _, err := boundaries.Insert(ctx, boundary(nil, f, faces[1], k)); err != nil {
			return nil, nil, err
		}
	}
	// The cycles that avoid the pivots of the boundaries complement the boundaries.
	var cycles []sparse.Vector
	images := sparse.NewEchelon(k)
	for j, f := range faces[1] {
		if boundaries.Has(j) {
			continue
		}
		var v sparse.Vector
		if tagged {
			v = append(v, sparse.Tag(j))
		}
		if v, err = images.Insert(ctx, boundary(v, f, faces[0], k)); err != nil {
			return nil, nil, err
		}
		if v.Pivot() < 0 {
			cycles = append(cycles, v)
		}
	}
	return cycles, faces[1], nil
}

// boundary appends the boundary of f to v, in the basis of the sorted sides.
func boundary(v sparse.Vector, f Face, sides []Face, k field.Field) sparse.Vector {
	for i := range slices.Backward(f) {
		index, _ := slices.BinarySearchFunc(sides, f.without(i), compareFaces)
		v = append(v, sparse.Entry{Index: index, Value: k.Int(int64(1 - i%2*2))})
	}
	return v
}

// core returns a subcomplex onto which c retracts, so that it has the same
// homology with the same cycles. A vertex can go if another lies in all of its
// facets; a simplex of any size thus shrinks to a point.
func (c *Complex) core(ctx context.Context) (*Complex, error) {
	for {
		gone := map[int]bool{}
		for _, v := range slices.Backward(c.Vertices()) {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			star := c.stars[v]
			if slices.ContainsFunc(star[0], func(w int) bool {
				return w != v && !gone[w] && !slices.ContainsFunc(star, func(f Face) bool { return !f.has(w) })
			}) {
				gone[v] = true
			}
		}
		if len(gone) == 0 {
			return c, nil
		}
		faces := make([]Face, len(c.facets))
		for i, f := range c.facets {
			faces[i] = slices.DeleteFunc(slices.Clone(f), func(v int) bool { return gone[v] })
		}
		var err error
		if c, err = New(ctx, faces); err != nil {
			return nil, err
		}
	}
}

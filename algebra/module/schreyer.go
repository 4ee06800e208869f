package module

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Step of Schreyer's algorithm divides the S-vector of elements I and J by the
// elements so far. Those are numbered from 0, and the generators come first.
type Step struct {
	I, J      int
	S         Vector
	Quotients []*poly.Poly // one for each element so far
	Remainder Vector       // the next element, unless it is zero
	// Relation writes the remainder in the generators. If that is zero, it is a syzygy.
	Relation Vector
}

// textbookBasis completes the first few positions of the rows to a Gröbner basis. The
// other positions follow along, and by Schreyer's theorem those of the S-vectors that
// reduce to zero generate all relations. It returns their reduced basis in the coding c.
func textbookBasis(ctx context.Context, c *coding, rows []Vector, first int, trace func(Step)) ([]*poly.Poly, error) {
	ordered, err := orderedCoding(c.base, first)
	if err != nil {
		return nil, err
	}
	s := &completion{coding: ordered}
	for _, row := range rows {
		f, err := ordered.encode(ctx, row[:first])
		if err != nil {
			return nil, err
		}
		s.elements, s.tags = append(s.elements, f), append(s.tags, row[first:])
		if f.IsZero() {
			s.relations = append(s.relations, row[first:])
		}
	}
	for j := 1; j < len(s.elements); j++ {
		for i := range j {
			if s.isRedundant(i, j) {
				continue
			}
			step, err := s.reducePair(ctx, i, j)
			if err != nil {
				return nil, err
			}
			trace(step)
		}
		work.Progress(ctx, "Schreyer: element %d of %d", j+1, len(s.elements))
		if err := ctx.Err(); err != nil {
			return nil, err
		}
	}
	i, err := c.ideal(ctx, s.relations)
	if err != nil {
		return nil, err
	}
	return i.basis(ctx)
}

// A completion holds coded elements, and how each is made of the generators.
type completion struct {
	*coding
	elements  []*poly.Poly
	tags      []Vector
	relations []Vector
}

// multiplier is the monomial of element j in its pair with i, or nil if they form none.
func (s *completion) multiplier(i, j int) poly.Monomial {
	a, b := s.elements[i].LeadingMonomial(), s.elements[j].LeadingMonomial()
	if a == nil || b == nil || s.position(a) != s.position(b) {
		return nil
	}
	return a.Colon(b)
}

// isRedundant reports whether the relation of the pair i < j has a leading term,
// in Schreyer's order, that is a multiple of another's.
func (s *completion) isRedundant(i, j int) bool {
	m := s.multiplier(i, j)
	for k := 0; k < j && m != nil; k++ {
		if n := s.multiplier(k, j); n != nil && n.Divides(m) && (k < i || !n.Equal(m)) {
			return true
		}
	}
	return m == nil
}

func (s *completion) reducePair(ctx context.Context, i, j int) (step Step, err error) {
	pair, err := groebner.SPolynomial(ctx, s.elements[i], s.elements[j])
	if err != nil {
		return step, err
	}
	divisors := slices.DeleteFunc(slices.Clone(s.elements), (*poly.Poly).IsZero)
	quotients, remainder, err := groebner.Divide(ctx, pair, divisors, nil)
	if err != nil {
		return step, err
	}
	step = Step{I: i, J: j, Quotients: zeroVector(s.base, len(s.elements)), Relation: zeroVector(s.base, len(s.tags[0]))}
	for k, f := range s.elements {
		if f.IsZero() {
			continue
		}
		if step.Quotients[k], err = s.scalar(ctx, quotients[0]); err != nil {
			return step, err
		}
		if err := addMultiple(ctx, step.Relation, step.Quotients[k].Neg(), s.tags[k]); err != nil {
			return step, err
		}
		quotients = quotients[1:]
	}
	half := func(own, other int) *poly.Poly {
		inverse, _ := s.base.Field().Inv(s.elements[own].LeadingCoefficient()) // which is not zero
		return s.base.Term(inverse, s.multiplier(other, own)[s.width:])
	}
	if err = addMultiple(ctx, step.Relation, half(i, j), s.tags[i]); err == nil {
		err = addMultiple(ctx, step.Relation, half(j, i).Neg(), s.tags[j])
	}
	if err != nil {
		return step, err
	}
	if remainder.IsZero() {
		s.relations = append(s.relations, slices.Clone(step.Relation))
	} else {
		s.elements, s.tags = append(s.elements, remainder), append(s.tags, slices.Clone(step.Relation))
	}
	if step.S, err = s.decode(ctx, pair); err == nil {
		step.Remainder, err = s.decode(ctx, remainder)
	}
	return step, err
}

// addMultiple adds f·v to sum, in place.
func addMultiple(ctx context.Context, sum Vector, f *poly.Poly, v Vector) error {
	for i, g := range v {
		product, err := f.Mul(ctx, g)
		if err == nil {
			sum[i], err = sum[i].Add(ctx, product)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

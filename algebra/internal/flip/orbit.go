package flip

import (
	"context"

	"github.com/gbkernel/gbkernel/internal/work"
)

// An Image is a cone in the orbit of one that was computed.
type Image struct {
	Leads []int // its initial ideal, by the names of the marked monomials
	// It is the image under permutation number By of image number Of, where 0 is
	// the computed cone and the first Image is 1.
	Of, By int
}

// claimOrbit records the other ideals in the orbit of a new one. The atlas must be locked.
func (t *traversal) claimOrbit(ctx context.Context, leads []int) (images []Image, _ error) {
	for of := 0; of <= len(images); of++ {
		if of > 0 {
			leads = images[of-1].Leads
		}
		for by := range t.group {
			moved := make([]int, len(leads))
			for k, name := range leads {
				moved[k] = t.image(by, name)
			}
			if t.record(moved) {
				images = append(images, Image{moved, of, by})
			}
		}
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if of%conesPerReport == conesPerReport-1 {
			if err := work.ReserveList(ctx, "the Gröbner fan", float64(len(t.ideals)), bytesPerCone); err != nil {
				return nil, err
			}
		}
	}
	return images, nil
}

// image is the name of a monomial after a permutation.
func (t *traversal) image(by, name int) int {
	for len(t.images[by]) <= name {
		t.images[by] = append(t.images[by], 0)
	}
	if t.images[by][name] == 0 {
		m := make(monomial, len(t.group[by]))
		for v, e := range t.leads[name] {
			m[t.group[by][v]] = int64(e)
		}
		t.images[by][name] = t.name(m)
	}
	return t.images[by][name]
}

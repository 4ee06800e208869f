// Package ideals does with lists of generators what is the same in polynomial
// and in power series rings.
package ideals

import (
	"context"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// bytesEach is the least that a generator takes, with its place in the map of leads.
const bytesEach = 256

// Product returns the distinct non-zero products of one of fs and one of gs.
func Product(ctx context.Context, fs, gs []*poly.Poly) ([]*poly.Poly, error) {
	if err := work.ReserveList(ctx, "the generators of this product", float64(len(fs))*float64(len(gs)), bytesEach); err != nil {
		return nil, err
	}
	var list []*poly.Poly
	byLead := map[string][]*poly.Poly{}
	for _, f := range fs {
		for _, g := range gs {
			h, err := f.Mul(ctx, g)
			if err != nil {
				return nil, err
			}
			key := string(h.Ring().AppendMonomial(nil, h.LeadingMonomial()))
			if !h.IsZero() && !slices.ContainsFunc(byLead[key], h.Equal) {
				list, byLead[key] = append(list, h), append(byLead[key], h)
			}
			if err := ctx.Err(); err != nil {
				return nil, err
			}
		}
	}
	return list, nil
}

// Power returns the distinct non-zero products of k of fs.
func Power(ctx context.Context, r *poly.Ring, fs []*poly.Poly, k uint64) ([]*poly.Poly, error) {
	power := []*poly.Poly{r.One()}
	fs, err := Product(ctx, power, fs)
	switch {
	case err != nil || k == 0:
		return power, err
	case len(fs) == 0:
		return nil, nil
	case len(fs) == 1:
		power[0], err = fs[0].Pow(ctx, k)
		return power, err
	}
	choices := 1.0
	for n := 1; n < len(fs); n++ {
		choices *= (float64(k) + float64(n)) / float64(n)
	}
	// Products of monomials coincide, and cannot outnumber the box they lie in.
	if !slices.ContainsFunc(fs, func(f *poly.Poly) bool { return f.Len() > 1 || !f.LeadingCoefficient().IsOne() }) {
		corner, box := fs[0].Degrees(), 1.0
		for _, f := range fs {
			corner = corner.LCM(f.Degrees())
		}
		for _, e := range corner {
			box *= float64(e)*float64(k) + 1
		}
		choices = min(choices, box)
	}
	err = work.ReserveList(ctx, "the generators of this power", choices, bytesEach)
	for n := uint64(0); n < k && err == nil; n++ {
		work.Progress(ctx, "power %d of %d, %d generators", n, k, len(power))
		power, err = Product(ctx, fs, power)
	}
	return power, err
}

// String writes the ideal of fs as "ideal(x^2, y)".
func String(fs []*poly.Poly) string {
	if len(fs) == 0 {
		return "ideal(0)"
	}
	texts := make([]string, len(fs))
	for n, f := range fs {
		texts[n] = f.String()
	}
	return "ideal(" + strings.Join(texts, ", ") + ")"
}

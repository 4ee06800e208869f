package motzkin

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/incidence"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Hull is a pointed cone of full dimension, given by generators on distinct rays.
type Hull struct {
	Generators []exact.Vector
	Degrees    exact.Vector // their values under a positive linear form
}

// A Description tells the extremal generators, by ascending position, and the inner normals.
type Description struct {
	Rays   []int
	Facets []exact.Vector // nil if they were neither needed nor found on the way
}

const (
	// With more generators for each dimension, most are likely to be redundant.
	manyPerDimension = 16
	// The favourite works alone for some milliseconds, and then takes most of the time.
	headStart, favouriteShare = 3_000_000, 4
)

// Describe races three algorithms, each of which can take exponentially longer than the others.
func (h Hull) Describe(ctx context.Context, needFacets bool) (Description, error) {
	inside, outside := effort.Share(favouriteShare*favouriteShare, headStart), effort.Share(1, 0)
	if h.isCrowded() {
		inside, outside = effort.Share(1, 0), effort.Share(1, 0)
	}
	if !needFacets && !h.isCrowded() {
		return h.byMembership(ctx)
	}
	entrants := []effort.Entrant[Description]{{Run: h.fromInside, Handicap: inside}, {Run: h.fromOutside, Handicap: outside}}
	if !needFacets {
		entrants = append(entrants, effort.Entrant[Description]{Run: h.byMembership, Handicap: effort.Share(1, headStart)})
	}
	return effort.Race(ctx, entrants...)
}

func (h Hull) dimension() int                 { return h.Generators[0].Len() }
func (h Hull) effort(form exact.Vector) int64 { return exact.Effort(form, h.Generators[0]) }
func (h Hull) isCrowded() bool                { return len(h.Generators) > manyPerDimension*h.dimension() }

// fromInside adds one generator at a time, and keeps the facets of the cone so far. It takes
// few generators in their order, which suits regular shapes. Of many it takes only extremal ones.
func (h Hull) fromInside(ctx context.Context) (Description, error) {
	dual, spend := Whole(h.dimension()), effort.Of(ctx)
	var taken []int
	for i := 0; i < len(h.Generators); {
		form, ok := dual.violated(h.Generators[i])
		if err := spend(int64(len(dual.Rays)) * h.effort(form)); err != nil {
			return Description{}, err
		}
		if !ok {
			i++
			continue
		}
		next := i
		if h.isCrowded() {
			next = h.farthest(form, i)
		}
		if err := spend(int64(len(h.Generators)-i+len(dual.Rays)*2) * h.effort(form)); err != nil {
			return Description{}, err
		}
		if err := dual.Cut(ctx, h.Generators[next]); err != nil {
			return Description{}, err
		}
		if taken = append(taken, next); len(dual.Rays) > raysPerBatch {
			work.Progress(ctx, "convex hull: %d facets on %d of %d vectors", len(dual.Rays), len(taken), len(h.Generators))
		}
	}
	if !h.isCrowded() {
		taken = dual.irredundant(taken)
	}
	slices.Sort(taken)
	return Description{taken, dual.Rays}, nil
}

// violated returns a vector of c that is negative on v, or else any one.
func (c *Cone) violated(v exact.Vector) (form exact.Vector, ok bool) {
	for _, form = range c.Lineality {
		switch form.Dot(v).Sign() {
		case 1:
			return form.Neg(), true
		case -1:
			return form, true
		}
	}
	for _, form = range c.Rays {
		if form.Dot(v).Sign() < 0 {
			return form, true
		}
	}
	return form, false
}

// irredundant keeps the labels of the cuts that are facets of c, which has full dimension.
func (c *Cone) irredundant(labels []int) (kept []int) {
	with := make([]set, len(c.cuts)) // the cuts that vanish on all rays of this one
	for cut := range with {
		with[cut] = full(64 * c.words)
	}
	var cuts []int
	for _, s := range c.tight {
		cuts = incidence.Members(cuts[:0], s)
		for _, cut := range cuts {
			with[cut].meet(with[cut], s)
		}
	}
	for cut, s := range with {
		if incidence.Common(s, s) == 1 || len(with) == 1 {
			kept = append(kept, labels[cut])
		}
	}
	return kept
}

// fromOutside keeps the rays of the cone that some facets bound. A ray that is no generator lies
// outside, and a further facet cuts it off (Bremner, Fukuda and Marzetta). Its time depends
// on the facets and the extremal rays, and hardly on the redundant generators.
func (h Hull) fromOutside(ctx context.Context) (Description, error) {
	w, err := newWalker(ctx, h)
	if err != nil {
		return Description{}, err
	}
	position := make(map[string]int, len(h.Generators))
	for i, g := range h.Generators {
		position[g.Primitive().Key()] = i
	}
	outer, spend := Whole(h.dimension()), effort.Of(ctx)
	for {
		var rays []int
		strays := slices.Clone(outer.Lineality[:min(1, len(outer.Lineality))])
		if len(strays) > 0 {
			strays = append(strays, strays[0].Neg())
		}
		for k := 0; k < len(outer.Rays) && len(strays) == 0; k++ {
			if i, ok := position[outer.Rays[k].Key()]; ok {
				rays = append(rays, i)
			} else {
				strays = outer.Rays[k : k+1]
			}
		}
		if len(strays) == 0 {
			slices.Sort(rays)
			return Description{rays, outer.cuts}, nil
		}
		facet, outside, err := w.separate(strays[0], h)
		if err == nil && !outside {
			facet, _, err = w.separate(strays[1], h)
		}
		if err == nil {
			err = spend(int64(len(rays)*costOfRay) + int64(2*len(outer.Rays))*h.effort(facet))
		}
		if err == nil {
			err = outer.Cut(ctx, facet.Primitive())
		}
		if err != nil {
			return Description{}, err
		}
	}
}

// byMembership finds only the rays. It follows Clarkson: each generator is tested against the
// rays found so far, so no linear program is larger than the answer.
func (h Hull) byMembership(ctx context.Context) (Description, error) {
	w, err := newWalker(ctx, h)
	if err != nil {
		return Description{}, err
	}
	var known Hull
	var rays []int
	isRay := make([]bool, len(h.Generators))
	take := func(i int) {
		rays, isRay[i] = append(rays, i), true
		known.Generators, known.Degrees = append(known.Generators, h.Generators[i]), known.Degrees.Append(h.Degrees.At(i))
	}
	for slot, i := range w.places {
		take(i)
		w.places[slot] = slot
	}
	for i := 0; i < len(h.Generators); {
		if isRay[i] {
			i++
			continue
		}
		form, outside, err := w.separate(h.Generators[i], known)
		switch {
		case err != nil:
			return Description{}, err
		case outside:
			take(h.farthest(form, i))
			if err := w.spend(int64(len(h.Generators)-i) * h.effort(form)); err != nil {
				return Description{}, err
			}
		default:
			i++
		}
		if i%raysPerBatch == raysPerBatch-1 {
			work.Progress(ctx, "extremal rays: %d found, %d vectors to go", len(rays), len(h.Generators)-i)
		}
	}
	slices.Sort(rays)
	return Description{Rays: rays}, nil
}

// farthest finds a vertex where form is least, in the polytope of the generators from some place
// on, scaled to degree one. Ties are broken by coordinates, which keeps the winner a vertex.
// It needs that form is negative on one of them.
func (h Hull) farthest(form exact.Vector, from int) int {
	best, least := -1, exact.Int{}
	for i := from; i < len(h.Generators); i++ {
		v := h.Generators[i]
		value := form.Dot(v)
		if value.Sign() >= 0 {
			continue
		}
		sign := -1
		if best >= 0 {
			ours, theirs := h.Degrees.At(i), h.Degrees.At(best)
			sign = value.Mul(theirs).Cmp(least.Mul(ours))
			for j := 0; sign == 0 && j < v.Len(); j++ {
				sign = v.At(j).Mul(theirs).Cmp(h.Generators[best].At(j).Mul(ours))
			}
		}
		if sign < 0 {
			best, least = i, value
		}
	}
	return best
}

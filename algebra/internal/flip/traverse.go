package flip

import (
	"context"
	"encoding/binary"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An atlas records what the workers have met.
type atlas struct {
	sync.Mutex
	names  map[string]int  // marked monomials, numbered from 1
	leads  []poly.Monomial // by their names
	ideals map[string]bool // initial ideals, by the names of their generators
	key    []byte
	sorted []int
}

func (a *atlas) name(m monomial) int {
	a.key = m.appendKey(a.key[:0])
	name, ok := a.names[string(a.key)]
	if !ok {
		name = len(a.leads)
		a.names[string(a.key)], a.leads = name, append(a.leads, m.export())
	}
	return name
}

// record reports whether the ideal of the named monomials is new, and records it. It sorts the names.
func (a *atlas) record(names []int) bool {
	slices.Sort(names)
	a.key = a.key[:0]
	for _, name := range names {
		a.key = binary.AppendUvarint(a.key, uint64(name))
	}
	if a.ideals[string(a.key)] {
		return false
	}
	a.ideals[string(a.key)] = true
	return true
}

// claim reports whether the ideal of the marked monomials is new, and records it with its orbit.
func (t *traversal) claim(ctx context.Context, kept, fresh []*Rule) (isNew bool, images []Image, err error) {
	t.Lock()
	defer t.Unlock()
	t.sorted = t.sorted[:0]
	for _, r := range kept {
		t.sorted = append(t.sorted, r.name)
	}
	for _, r := range fresh {
		t.sorted = append(t.sorted, t.name(r.lead))
	}
	if isNew = t.record(t.sorted); isNew && len(t.group) > 0 {
		images, err = t.claimOrbit(ctx, t.sorted)
	}
	return isNew, images, err
}

// label names the marked monomials of the new rules of a reduced basis.
func (a *atlas) label(basis []*Rule) {
	a.Lock()
	defer a.Unlock()
	for _, r := range basis {
		if r.name == 0 {
			r.name = a.name(r.lead)
		}
	}
}

const (
	conesPerReport = 256 // some milliseconds
	bytesPerCone   = 64  // its key in the atlas
)

// A traversal is the state of [Traverse].
type traversal struct {
	atlas
	region *motzkin.Cone
	group  [][]int
	images [][]int // for each permutation, the names that it gives by name; 0 if not known
	visit  Visitor
	next   []orbit
}

// An orbit is a reduced basis, and the other cones that a symmetry makes of its own.
type orbit struct {
	basis  []*Rule
	images []Image
}

// A Visitor takes a reduced basis, the rays of its cone, and the rest of that cone's orbit.
type Visitor func(basis []*Rule, rays []exact.Vector, images []Image)

// Traverse calls visit, one call at a time, with the reduced bases of an ideal in n variables
// and their cones within region: one for each orbit under the group, which lists
// permutations that keep the fan. It starts from the grevlex
// basis. The region is the positive orthant or, if the ideal has a positive
// grading, the orthogonal complement of its gradings. It returns the marked
// monomials, indexed by [Rule.Name].
func Traverse(ctx context.Context, k field.Field, n int, grevlex []*Rule, region *motzkin.Cone, group [][]int, visit Visitor) ([]poly.Monomial, error) {
	t := &traversal{region: region, group: group, images: make([][]int, len(group)), visit: visit}
	t.names, t.leads, t.ideals = map[string]int{}, []poly.Monomial{nil}, map[string]bool{}
	t.label(grevlex)
	_, images, err := t.claim(ctx, grevlex, nil)
	if err != nil {
		return nil, err
	}
	t.next = []orbit{{grevlex, images}}
	flippers := make([]*flipper, work.Cores())
	for i := range flippers {
		flippers[i] = &flipper{sum: newSum(k, n), lcm: make(monomial, n)}
	}
	for done := 0; len(t.next) > 0; {
		level := t.next
		t.next = nil
		err := work.For(ctx, len(level), func(ctx context.Context, worker, i int) error {
			if i%conesPerReport == 0 {
				work.Progress(ctx, "Gröbner fan: %d cones done, at least %d to go", done+i, len(level)-i)
				if err := work.ReserveList(ctx, "the Gröbner fan", float64(done+i), bytesPerCone); err != nil {
					return err
				}
			}
			o := level[i]
			level[i] = orbit{}
			return t.expand(ctx, flippers[worker], o.basis, o.images)
		})
		if err != nil {
			return nil, err
		}
		done += len(level)
	}
	return t.leads, nil
}

// expand visits a cone, and queues the neighbours that nobody has claimed.
func (t *traversal) expand(ctx context.Context, f *flipper, basis []*Rule, images []Image) error {
	cone := t.region.Clone()
	for _, r := range basis {
		if err := cone.Cut(ctx, r.drops...); err != nil {
			return err
		}
	}
	var found []orbit
	for _, facet := range cone.Facets() {
		// The way from grevlex to an orbit may lead through images that are never expanded.
		if normal := facet.Normal.Int64s(); !leadsAway(normal) && (len(t.group) == 0 || slices.Min(normal) >= 0) {
			continue
		}
		kept, fresh, err := f.cross(ctx, basis, cone.Centre(f.n, facet.Rays), facet.Normal)
		if err != nil {
			return err
		}
		isNew, others, err := t.claim(ctx, kept, fresh)
		if err != nil {
			return err
		}
		if !isNew {
			continue
		}
		neighbour, err := f.lift(ctx, basis, kept, fresh)
		if err != nil {
			return err
		}
		t.label(neighbour)
		found = append(found, orbit{neighbour, others})
	}
	t.Lock()
	defer t.Unlock()
	t.next = append(t.next, found...)
	t.visit(basis, cone.Rays, images)
	return nil
}

// leadsAway reports whether the wall with this inner normal cuts the positive
// orthant and has grevlex on its inner side. A straight line from the grevlex cone
// to any other crosses only such walls, so no wall is crossed twice.
func leadsAway(normal monomial) bool {
	if slices.Min(normal) >= 0 {
		return false
	}
	if degree := normal.degree(); degree != 0 {
		return degree > 0
	}
	last := len(normal) - 1
	for normal[last] == 0 {
		last--
	}
	return normal[last] < 0
}

package f4

import (
	"context"
	"math"
	"runtime"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An arithmetic does the linear algebra on coefficients of type C. It finds
// those of a row in values, by element.
type arithmetic[C any] interface {
	// encode returns a scale followed by the coefficients of f times that scale.
	encode(ctx context.Context, f *poly.Poly) ([]C, error)
	// decode returns c over a leading coefficient.
	decode(ctx context.Context, c, lead *C) (field.Element, error)
	// fork returns the same arithmetic for one more goroutine, with nothing random.
	fork(ctx context.Context, spend effort.Meter) arithmetic[C]
	// release drops the room that the last matrix needed.
	release()
	// echelon returns the reduced echelon form of the lower rows modulo the
	// upper ones, by ascending leading column.
	echelon(ctx context.Context, m *matrix, values [][]C) ([]vector[C], error)
	// vanishes reports whether the upper rows reduce every lower row to zero.
	vanishes(ctx context.Context, m *matrix, values [][]C, degree int64) (bool, error)
	// remainders reduces the tail of each lower row by the upper rows.
	remainders(ctx context.Context, m *matrix, values [][]C) ([]vector[C], error)
}

// An engine is one computation with exponents of one width.
type engine[C any] struct {
	skeleton
	ring       *poly.Ring
	arithmetic arithmetic[C]
	values     [][]C // by element
	sugar      bool
	testers    []*tester[C]
	trace      *Trace // being learnt, or nil
}

func newEngine[C any](ctx context.Context, ring *poly.Ring, a arithmetic[C], bits uint, homogenize bool) (*engine[C], error) {
	l, err := packed.New(ctx, ring, bits, homogenize)
	if err != nil {
		return nil, err
	}
	return &engine[C]{skeleton: newSkeleton(ctx, l), ring: ring, arithmetic: a}, nil
}

// load makes an element whose tail is all of f, with terms in any order. Its
// leading term only carries the scale of f.
func (e *engine[C]) load(ctx context.Context, f *poly.Poly) (int32, int64, error) {
	ids, degree, err := e.number(f)
	if err != nil {
		return 0, 0, err
	}
	values, err := e.arithmetic.encode(ctx, f)
	e.values = append(e.values, values)
	return e.addElement(element{lead: ids[0], support: e.addSupport(ids, false)}), degree, err
}

// loadGenerators puts non-zero polynomials in line to be reduced.
func (e *engine[C]) loadGenerators(ctx context.Context, fs []*poly.Poly) error {
	for _, f := range fs {
		element, degree, err := e.load(ctx, f)
		if err != nil {
			return err
		}
		var zero C
		e.values[element][0] = zero
		e.generators = append(e.generators, pair{first: element, degree: degree})
	}
	return nil
}

// loadBasis makes monic polynomials of the engine's ring its minimal basis.
func (e *engine[C]) loadBasis(ctx context.Context, basis []*poly.Poly) error {
	for _, g := range basis {
		element, _, err := e.load(ctx, g)
		if err != nil {
			return err
		}
		e.elements[element].from, e.values[element] = 1, e.values[element][1:]
		e.basis = append(e.basis, element)
	}
	return e.minimize()
}

func (s *skeleton) waiting() int { return len(s.pairs) + len(s.generators) + len(s.deferred) }

// nextMatrix builds a matrix of pairs and generators of least degree.
func (s *skeleton) nextMatrix(ctx context.Context) (_ *matrix, degree int64, err error) {
	var pairs, generators []pair
	if len(s.deferred) > 0 {
		degree = s.deferred[0].degree
		pairs = pairsOf(s.takeDeferred())
	} else if pairs, generators, degree, err = s.takeLowest(ctx); err != nil {
		return nil, 0, err
	} else if s.split(pairs) {
		pairs = pairsOf(s.takeDeferred())
	}
	m, err := s.matrixOf(ctx, pairs, generators)
	if err == nil && m.entries > progressEntries {
		work.Progress(ctx, "F4: degree %d, %d pairs left, matrix %d × %d", degree, s.waiting(), len(m.upper)+len(m.lower), m.width)
	}
	return m, degree, err
}

func (s *skeleton) matrixOf(ctx context.Context, pairs, generators []pair) (*matrix, error) {
	s.beginMatrix()
	if err := s.addPairs(ctx, pairs); err != nil {
		return nil, err
	}
	for _, g := range generators {
		if err := s.addLower(ctx, g.first); err != nil {
			return nil, err
		}
	}
	return s.complete(ctx)
}

// run makes the basis a Gröbner basis.
func (e *engine[C]) run(ctx context.Context) error {
	for e.waiting() > 0 {
		if _, err := e.advance(ctx); err != nil {
			return err
		}
	}
	return nil
}

// advance reduces what waits in the least degree, and returns that degree.
func (e *engine[C]) advance(ctx context.Context) (int64, error) {
	for {
		degree, err := e.reduceNext(ctx)
		if e.census != nil {
			if lacking, _ := e.census.next(); lacking > degree {
				e.deferred = nil
			}
		}
		if err != nil || len(e.deferred) == 0 {
			return degree, err
		}
	}
}

func (e *engine[C]) reduceNext(ctx context.Context) (int64, error) {
	m, degree, err := e.nextMatrix(ctx)
	if err != nil {
		return 0, err
	}
	if e.census != nil {
		_, m.rank = e.census.next()
	}
	vectors, err := e.arithmetic.echelon(ctx, m, e.values)
	if err != nil {
		return 0, err
	}
	if len(vectors) == 0 {
		return degree, e.dropVanishing(ctx)
	}
	first, err := e.keep(ctx, vectors, false)
	if err != nil {
		return 0, err
	}
	return degree, e.admit(first, degree)
}

// admit updates the basis and the pairs with the elements from first on, which descend
// and come from a matrix of the given degree.
func (e *engine[C]) admit(first int32, degree int64) error {
	type arrival struct {
		element int32
		degree  int64
		mask    uint64
	}
	var minimal []arrival // ascending
	lowest := int64(math.MaxInt64)
	for element := int32(len(e.elements)) - 1; element >= first; element-- {
		lead := e.lead(element)
		packed.Unpack(e.Layout, e.exponents, lead)
		a := arrival{element, e.degree(e.exponents), e.Mask(lead)}
		if e.sugar {
			e.elements[element].excess = max(0, degree-a.degree)
		}
		if a.degree == 0 {
			err := e.update(element)
			e.pairs, e.generators, e.deferred = nil, nil, nil
			return err
		}
		// After a fall in degree, many leads are multiples of others. Each needs only its pair with that.
		// Under sugar the other pairs are often the shorter way.
		divisor := -1
		if lowest = min(lowest, a.degree); a.degree > lowest && !e.sugar {
			divisor = slices.IndexFunc(minimal, func(b arrival) bool { return b.mask&^a.mask == 0 && e.Divides(e.lead(b.element), lead) })
			if err := e.spend(int64(searchEffort(len(minimal)))); err != nil {
				return err
			}
		}
		if divisor < 0 {
			minimal = append(minimal, a)
		} else {
			e.addPair(minimal[divisor].element, element, make(monomial, len(lead)))
		}
	}
	for _, a := range slices.Backward(minimal) {
		if err := e.update(a.element); err != nil {
			return err
		}
	}
	return nil
}

// keep makes elements of the result of the last matrix, and returns the first.
func (e *engine[C]) keep(ctx context.Context, vectors []vector[C], tailsOnly bool) (int32, error) {
	rows := make([]row, len(vectors))
	for i, v := range vectors {
		rows[i] = row{lead: v.lead, tail: v.tail}
	}
	first, err := e.adopt(ctx, rows)
	if err != nil {
		return 0, err
	}
	for i, v := range vectors {
		values, _ := v.pad(rows[i].tail)
		e.values, vectors[i] = append(e.values, values), vector[C]{}
		if err := ctx.Err(); err != nil {
			return 0, err
		}
	}
	if e.trace != nil && len(rows) > 0 {
		e.trace.steps = append(e.trace.steps, step{e.matrix, rows, tailsOnly})
		e.matrix, e.arena = matrix{}, arena{}
	}
	return first, nil
}

// interreduce makes a minimal basis reduced.
func (e *engine[C]) interreduce(ctx context.Context) error {
	positions, err := e.unreduced()
	if err != nil || len(positions) == 0 {
		return err
	}
	e.beginMatrix()
	for _, i := range positions {
		if err := e.addLower(ctx, e.basis[i]); err != nil {
			return err
		}
	}
	first, err := e.reduceTails(ctx)
	for j, i := range positions {
		e.basis[i] = first + int32(j)
	}
	return err
}

// unreduced returns the positions in the basis of the elements whose tails can be reduced.
func (s *skeleton) unreduced() (positions []int, err error) {
	standard := make([]bool, s.monomials.count)
	for i, element := range s.basis {
		tail, searches := s.tail(element), 0
		if slices.ContainsFunc(tail, func(id uint32) bool {
			if !standard[id] {
				standard[id] = s.reducer(s.monomials.at(id)) < 0
				searches++
			}
			return !standard[id]
		}) {
			positions = append(positions, i)
		}
		if err := s.spend(int64(len(tail) + searches*searchEffort(len(s.basis)))); err != nil {
			return nil, err
		}
	}
	return positions, nil
}

// reduceTails completes the matrix and makes elements of its reduced lower rows.
func (e *engine[C]) reduceTails(ctx context.Context) (int32, error) {
	m, err := e.complete(ctx)
	if err != nil {
		return 0, err
	}
	vectors, err := e.arithmetic.remainders(ctx, m, e.values)
	if err != nil {
		return 0, err
	}
	return e.keep(ctx, vectors, true)
}

// export turns elements into polynomials, with or without their leading terms.
// It is the engine's last act, and lets go of all else.
func (e *engine[C]) export(ctx context.Context, elements []int32, withLeads bool) ([]*poly.Poly, error) {
	values, terms := make([][]C, len(elements)), 0
	for i, element := range elements {
		values[i] = e.values[element]
		terms += len(values[i])
	}
	a, n := e.arithmetic, e.ring.NumVars()
	e.values, e.builder, e.testers = nil, builder{}, nil
	a.release()
	size := float64(terms) * float64(termBytes(n))
	if size > collectFromBytes && size > float64(work.HeapBytes())/2 {
		runtime.GC() // so that the result reuses the room of the matrices
	}
	if err := work.Reserve(ctx, "the Gröbner basis", size); err != nil {
		return nil, err
	}
	fs := make([]*poly.Poly, len(elements))
	convert := func(ctx context.Context, _, i int) (err error) {
		b, m, lead := e.ring.NewBuilder(len(values[i])), make(poly.Monomial, n), &values[i][0]
		if withLeads {
			packed.Unpack(e.Layout, m, e.lead(elements[i]))
			b.Add(field.One(), m)
		}
		for j, id := range e.tail(elements[i]) {
			c, err := a.decode(ctx, &values[i][1+j], lead)
			if err != nil {
				return err
			}
			if !c.IsZero() {
				packed.Unpack(e.Layout, m, e.monomials.at(id))
				b.Add(c, m)
			}
		}
		values[i] = nil
		fs[i], err = b.Poly(ctx)
		return err
	}
	return fs, effort.For(ctx, len(elements), terms > parallelTerms, convert)
}

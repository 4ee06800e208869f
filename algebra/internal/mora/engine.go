package mora

import (
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

type method int

const (
	tangentCone method = iota
	lazard
	truncation
)

const (
	unlimited = math.MaxInt64
	// The sink is a place in every table for terms that are thrown away. It is never queued.
	sink id = 0
	// Most pairs take microseconds, which is less than a report of progress.
	pairsPerReport = 64
)

// A problem asks for a standard basis of the ideal of its seeds and generators.
type problem struct {
	ring       *poly.Ring
	seeds      []*poly.Poly // join the basis as they are
	closed     bool         // the seeds are a standard basis
	generators []*poly.Poly
	// enough, if given, may end the work early, on seeing the leading monomials so far.
	enough func(m *meter, leads []poly.Monomial) bool
}

// A plan says how to run the engine.
type plan struct {
	method       method
	limit        int64   // terms of this degree and more are dropped
	reduced      bool    // reduce the tails, which needs finite codimension
	ecartWeights []int64 // if given, replace those of the order; there must be no limit
	useful       []bool  // from a run modulo another prime: which pairs gave something
}

// A result is what a run found. All of it is modulo the terms that the plan drops.
type result struct {
	plan
	ring    *poly.Ring
	leads   []poly.Monomial // minimal
	basis   []*poly.Poly    // with those leads; missing if it would be of no use
	stopped bool            // by enough
	// power is a degree from which on all monomials lie in the ideal, or unlimited.
	power int64
}

// An element is a polynomial of the ideal.
type element[C any] struct {
	row          []id
	coefficients []C
	lead         poly.Monomial
	mask         uint64
	ecart        int64 // how far the degree of a term may pass that of the lead
}

// An engine is Buchberger's algorithm for a local order.
type engine[C any] struct {
	table
	problem
	plan
	values arithmetic[C]

	elements []*element[C]
	partners []int // the elements that new ones are paired with
	leads    []poly.Monomial
	pairs    []pair
	sorted   bool
	corner   id // the highest corner, or -1
	stopped  bool

	queue                    queue
	waiting                  []bool // by monomial: whether it is in the queue
	reducers                 []reducer
	buffer                   []id
	cached, stored, reserved int
}

func (p problem) run(m *meter, how plan) (*result, error) {
	k := p.ring.Field()
	if k.IsRational() {
		return newEngine(m, p, how, &integers{meter: m}).run()
	}
	if prime, ok := k.Prime(); ok {
		return newEngine(m, p, how, &residues{meter: m, field: k, p: modular.New(prime)}).run()
	}
	return newEngine(m, p, how, &elements{meter: m, field: k}).run()
}

func newEngine[C any](m *meter, p problem, how plan, values arithmetic[C]) *engine[C] {
	e := &engine[C]{table: newTable(m, p.ring), problem: p, plan: how, values: values, corner: -1}
	e.queue = e.newQueue()
	if how.ecartWeights != nil {
		e.weights = how.ecartWeights
	}
	// The sink has a false hash and an endless degree, so it is never found and always negligible.
	e.find(e.scratch, 1)
	e.degrees[sink] = unlimited
	e.sync()
	e.waiting[sink] = true
	return e
}

func (e *engine[C]) run() (*result, error) {
	e.start()
	var useful []bool
	for len(e.pairs) > 0 && !e.stopped && e.spend(1) {
		p, before := e.nextPair(), len(e.elements)
		if step := len(useful); e.useful == nil || step < len(e.useful) && e.useful[step] {
			e.treat(p)
		}
		if useful = append(useful, len(e.elements) > before); len(useful)%pairsPerReport == 0 {
			work.Progress(e.ctx, "standard basis: %d corners, %d pairs left", len(e.leads), len(e.pairs))
		}
	}
	r := &result{plan: e.plan, ring: e.ring, leads: e.leads, stopped: e.stopped, power: unlimited}
	r.useful = useful
	if e.corner >= 0 && e.graded {
		r.power = dot(newGrading(e.ring).weights, e.monomial(e.corner)) + 1
	}
	if (!e.graded || r.power <= e.limit) && (!e.reduced || e.corner >= 0) {
		r.basis = e.minimalBasis()
	}
	if e.err != nil {
		return nil, e.err
	}
	return r, nil
}

func (e *engine[C]) start() {
	corner := e.corner
	for _, f := range e.seeds {
		e.corner = -1 // a seed keeps its lead, even beyond the corner
		e.load(f)
		e.corner = corner
		if row := e.drain(nil, 0, notAtAll); len(row) > 0 && e.err == nil {
			e.insert(row, e.closed && e.method != lazard)
		}
		corner = e.corner
	}
	for i, f := range e.generators {
		if f.IsZero() {
			continue
		}
		p := pair{i: i, j: -1, lcm: e.intern(f.LeadingMonomial())}
		for _, m := range f.Terms() {
			p.ecart = max(p.ecart, dot(e.weights, m)-e.degrees[p.lcm])
		}
		e.addPair(p)
	}
}

// treat reduces an S-process or a generator, and keeps what remains.
func (e *engine[C]) treat(p pair) {
	sugar, how := e.sugar(p), allTerms
	switch {
	case p.j < 0:
		e.load(e.generators[p.i])
	case e.negligible(p.lcm) && (e.graded || e.degrees[p.lcm] < e.limit):
		return // the other terms come later still
	default:
		f, g := e.elements[p.i], e.elements[p.j]
		row := e.multiple(f, p.lcm)
		e.values.load(row, f.coefficients)
		e.enqueue(row[1:])
		e.subtract(e.multiple(g, p.lcm), g.coefficients, nil)
	}
	switch e.method {
	case truncation:
		sugar = unlimited
	case tangentCone:
		if how = leadOnly; e.corner >= 0 && e.graded {
			sugar = unlimited // only finitely many monomials are left
		}
	case lazard:
	}
	if row := e.drain(nil, sugar, how); len(row) > 0 && e.err == nil {
		e.insert(row, false)
	}
}

// insert makes an element of the terms that a reduction left.
func (e *engine[C]) insert(row []id, settled bool) {
	h := e.newElement(row)
	divisor := e.reducerOf(row[0])
	k := len(e.elements)
	e.elements = append(e.elements, h)
	if divisor != nil && e.method != lazard {
		// Mora's step: h serves as a reducer, while its own reduction goes on at a higher sugar.
		e.addPair(pair{slices.Index(e.elements, divisor), k, row[0], max(divisor.ecart, h.ecart)})
		return
	}
	// Among monomials alone there is nothing to pair.
	if !settled && slices.ContainsFunc(e.elements, func(g *element[C]) bool { return len(g.row) > 1 }) {
		e.pairUp()
	}
	e.partners = append(slices.DeleteFunc(e.partners, func(i int) bool {
		g := e.elements[i]
		return e.height(h.ecart) <= e.height(g.ecart) && h.lead.Divides(g.lead)
	}), k)
	if divisor != nil {
		return
	}
	e.leads = append(slices.DeleteFunc(e.leads, h.lead.Divides), h.lead)
	e.stopped = e.stopped || e.enough != nil && e.enough(e.meter, e.leads)
	if e.degrees[row[0]] == 0 {
		e.pairs, e.corner = nil, row[0]
	} else {
		e.lowerCorner(h.lead)
	}
}

func (e *engine[C]) newElement(row []id) *element[C] {
	h := &element[C]{row: row, coefficients: e.values.take(row), lead: slices.Clone(e.monomial(row[0]))}
	if !slices.ContainsFunc(row, func(a id) bool { return !h.lead.Divides(e.monomial(a)) }) {
		// A monomial times a unit generates the same ideal as the monomial.
		h.row = row[:1]
		e.values.load(h.row, h.coefficients)
		h.coefficients = e.values.take(h.row)
	}
	h.mask = monomial.Mask(h.lead)
	for _, a := range h.row {
		h.ecart = max(h.ecart, e.degrees[a]-e.degrees[row[0]])
	}
	e.reserve(len(h.row))
	return h
}

// minimalBasis returns one element for each of the minimal leading monomials.
func (e *engine[C]) minimalBasis() []*poly.Poly {
	var basis []*poly.Poly
	for _, lead := range e.leads {
		g := e.reducerOf(e.intern(lead))
		row, coefficients := g.row, g.coefficients
		if e.reduced {
			e.values.load(row, coefficients)
			e.enqueue(row[1:])
			row = e.drain([]id{row[0]}, unlimited, allTerms)
			coefficients = e.values.take(row)
		}
		if basis = append(basis, e.export(row, coefficients)); e.err != nil {
			return nil
		}
	}
	poly.SortBasis(basis)
	return basis
}

package algebraic

import (
	"context"
	"math"
	"math/big"
	"sync"
	"sync/atomic"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/isolate"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A numberField is QQ[t]/(f), for a primitive irreducible f with a positive lead.
// Its arithmetic is the same at every root of f, and is remembered, since one tends
// to ask the same of every solution of a system.
type numberField struct {
	f          []*big.Int
	generator  *element
	real, rest work.Cache[[]*place]

	mu      sync.Mutex
	results map[question]*element
}

// A question names an operation on elements.
type question struct {
	operands [2]*element
	detail   any
}

// rememberedResults bounds the memory of a field.
const rememberedResults = 256

func newField(f []*big.Int) *numberField {
	k := &numberField{f: f}
	k.generator = &element{field: k, num: []*big.Int{big.NewInt(0), big.NewInt(1)}, scale: big.NewInt(1), den: unit}
	k.generator.minimal.Set(k)
	if k.degree() > 2 {
		k.generator.low.Set(nil)
	}
	return k
}

func (k *numberField) degree() int { return len(k.f) - 1 }

func (k *numberField) is(l *numberField) bool { return k == l || samePolynomial(k.f, l.f) }

// logNorm bounds the logarithm of the sum of the sizes of the coefficients.
func logNorm(f []*big.Int) float64 {
	terms := 1
	for _, c := range f {
		terms += c.Sign() * c.Sign()
	}
	return float64(univariate.Height(f)) + math.Log2(float64(terms))
}

// height bounds that of a root: Mahler's measure is at most the norm.
func (k *numberField) height() float64 { return logNorm(k.f) / float64(k.degree()) }

func (k *numberField) remember(q question, compute func() *element) *element {
	k.mu.Lock()
	e := k.results[q]
	k.mu.Unlock()
	if e != nil {
		return e
	}
	e = compute()
	k.mu.Lock()
	defer k.mu.Unlock()
	if k.results == nil || len(k.results) >= rememberedResults {
		k.results = map[question]*element{}
	}
	k.results[q] = e
	return e
}

// A place is a root of the polynomial of a field.
type place struct {
	field  *numberField
	index  int // among the real roots, ascending, and then the others
	root   *isolate.Root
	side   int    // the sign of its imaginary part; beneath the real line, root is its mirror image
	mirror *place // nil for a real one
	loss   atomic.Int64
}

// places returns the real roots, or all, of a field of degree above 1.
func (k *numberField) places(ctx context.Context, onlyReal bool) []*place {
	real := cached(ctx, &k.real, func(ctx context.Context) (places []*place) {
		for i, root := range isolate.Real(ctx, k.f) {
			places = append(places, &place{field: k, index: i, root: root})
		}
		return places
	})
	if onlyReal {
		return real
	}
	return cached(ctx, &k.rest, func(ctx context.Context) []*place {
		places := append([]*place(nil), real...)
		for _, root := range isolate.Upper(ctx, k.f, (k.degree()-len(real))/2) {
			below := &place{field: k, index: len(places), root: root, side: -1}
			below.mirror = &place{field: k, index: len(places) + 1, root: root, side: 1, mirror: below}
			places = append(places, below, below.mirror)
		}
		return places
	})
}

func (p *place) is(q *place) bool {
	return p != nil && q != nil && p.index == q.index && p.field.is(q.field)
}

func (p *place) ball(ctx context.Context, accuracy int) ball.Ball {
	b := ball.With(ctx, accuracy+4).Round(p.root.Ball(ctx, accuracy+2))
	if p.side < 0 {
		return b.Conjugate()
	}
	return b
}

// precisionStep rounds precisions up, so that a root is refined seldom.
const precisionStep = 128

// evaluate encloses e ≠ 0 with the given accuracy. The place remembers how many
// bits were lost, which is about the same for all coordinates of a solution.
func (p *place) evaluate(ctx context.Context, e *element, accuracy int) ball.Ball {
	if e == e.field.generator {
		return p.ball(ctx, accuracy)
	}
	for precision := accuracy + int(p.loss.Load()); ; precision += precision / 2 {
		precision = (precision/precisionStep + 1) * precisionStep
		k, z := ball.With(ctx, precision), p.ball(ctx, precision)
		inverse, ok := k.Inv(k.Mul(k.Polynomial(e.den, z), ball.Point(e.scale, 0)))
		if !ok {
			continue
		}
		if b := k.Mul(k.Polynomial(e.num, z), inverse); b.Accuracy() >= accuracy {
			p.loss.Store(int64(max(0, precision-b.Accuracy())))
			return b
		}
	}
}

// at returns the value of e at the place, which may be nil in a field of degree 1.
func (e *element) at(ctx context.Context, p *place) *Number {
	low := e.lowRoots(ctx)
	switch len(low) {
	case 0:
		return &Number{form: member, element: e, place: p, real: p.side == 0, height: e.height()}
	case 1:
		return low[0]
	}
	x := low[only(len(low), func(i, accuracy int) bool {
		return !ball.Apart(low[i].accurate(ctx, accuracy), p.evaluate(ctx, e, accuracy))
	})]
	x = fromSurd(x.a, x.b, x.d)
	if e.field.degree() > 2 {
		x.element, x.place = e, p
	}
	return x
}

// only finds the one of n candidates that remains possible at every accuracy.
func only(n int, possible func(i, accuracy int) bool) int {
	left := make([]int, n)
	for i := range left {
		left[i] = i
	}
	for accuracy := firstBits; len(left) > 1; accuracy *= 2 {
		kept := left[:0]
		for _, i := range left {
			if possible(i, accuracy) {
				kept = append(kept, i)
			}
		}
		left = kept
	}
	return left[0]
}

// roots returns the real roots of the field's polynomial, or all.
func (k *numberField) roots(ctx context.Context, onlyReal bool) (roots []*Number) {
	if k.degree() <= 2 {
		if roots = (fractions{ctx}).rootsOf(k.f); onlyReal && !roots[0].real {
			return nil
		}
		return roots
	}
	for _, p := range k.places(ctx, onlyReal) {
		roots = append(roots, k.generator.at(ctx, p))
	}
	return roots
}

// fieldsOf returns a field for each irreducible factor of f ≠ 0.
func fieldsOf(ctx context.Context, f []*big.Int) (fields []*numberField) {
	for _, part := range univariate.OverIntegers(ctx).Factor(f) {
		fields = append(fields, newField(part.Factor))
	}
	return fields
}

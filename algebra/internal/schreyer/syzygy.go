package schreyer

import (
	"context"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/internal/sparse"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A worker finds images of generators. Workers share what they find; two that
// meet on one generator find the same vector.
type worker struct {
	*Frame
	divisions []division // one for each level, since images are found recursively
	terms     int        // handled since the last look at the limits
}

// A division holds the terms still to be divided, each under the generator
// whose image will divide it, and the quotient so far.
type division struct {
	pending  queue
	quotient vector
	product  monomial
}

func (f *Frame) newWorkers() []*worker {
	workers := make([]*worker, work.Cores())
	for k := range workers {
		w := &worker{Frame: f, divisions: make([]division, len(f.levels))}
		for i := range w.divisions {
			w.divisions[i].pending.init(f.words)
			w.divisions[i].product = make(monomial, f.words)
		}
		workers[k] = w
	}
	return workers
}

// spend accounts for work on some terms of a vector that now has the given size.
func (w *worker) spend(ctx context.Context, terms, size int) error {
	const batch = 1 << 16        // terms between two looks at the memory: a few megabytes
	termBytes := 64 + 16*w.words // in the pending sum and in the quotient
	if w.terms += terms; w.terms < batch {
		return ctx.Err()
	}
	w.terms = 0
	if err := work.ReserveList(ctx, "a syzygy of the resolution", float64(size+batch), float64(termBytes)); err != nil {
		return err
	}
	return ctx.Err()
}

// productEffort estimates the cost of adding a multiple by c of one term to a sum.
func productEffort(c field.Element) int64 {
	const word, fraction = 60, 1000 // a fraction costs allocations and a gcd
	if _, small := c.Int64(); small {
		return word
	}
	return fraction * int64(1+c.BitLen()/64)
}

func (f *Frame) pay(units int64) error {
	if f.spent.Add(units) > f.budget {
		return effort.ErrSpent
	}
	return nil
}

// charge pays for reducing a column, which met about as many others as it has entries.
func (f *Frame) charge(relation sparse.Vector) error {
	if f.budget == 0 {
		return nil
	}
	return f.pay(int64(len(relation)) * int64(len(relation)) * productEffort(relation[len(relation)-1].Value))
}

// image returns the image of generator e of level i, with its terms descending.
// Its leading term maps to something that the images of level i-1 divide
// exactly, and the quotients are the other terms.
func (w *worker) image(ctx context.Context, i int, e int32) (*vector, error) {
	l := w.levels[i]
	if v := l.images[e].Load(); v != nil {
		return v, nil
	}
	if l.batches != nil && l.batches[e] != nil {
		err := w.divideBatch(ctx, i, l.batches[e])
		return l.images[e].Load(), err
	}
	d := &w.divisions[i]
	d.pending.reset()
	d.pending.waiting.Clear()
	d.quotient.reset()
	d.quotient.push(l.parent[e], w.at(l.totals, int(e)), field.One())
	for term := 0; term < d.quotient.size(); term++ {
		if err := w.expand(ctx, i, term); err != nil {
			return nil, err
		}
		for d.pending.waiting.Len() > 0 {
			k := int(d.pending.waiting.Pop())
			if c := d.pending.coefficients[k]; !c.IsZero() {
				d.quotient.push(d.pending.generators[k], w.at(d.pending.totals, k), w.field.Neg(c))
				break
			}
		}
	}
	v := d.quotient.clone()
	l.images[e].Store(v)
	return v, nil
}

// expand adds the image of a term of the quotient to what is pending. A term
// that no leading term divides is bound to cancel, and is dropped at once.
func (w *worker) expand(ctx context.Context, i, term int) error {
	d, below := &w.divisions[i], w.levels[i-1]
	generator, c := d.quotient.generators[term], d.quotient.coefficients[term]
	v, err := w.image(ctx, i-1, generator)
	if err != nil {
		return err
	}
	if w.budget > 0 {
		if err := w.pay(int64(v.size()) * max(productEffort(c), productEffort(v.coefficients[v.size()-1]))); err != nil {
			return err
		}
	}
	times, over := w.at(d.quotient.totals, term), w.at(below.totals, int(generator))
	children, words, product := w.levels[i-2].children, w.words, d.product
	// Later terms of the quotient were chosen so that the leading term cancels.
	for k := min(term, 1); k < v.size(); k++ {
		packed.Shift(product, v.totals[k*words:][:words], times, over)
		divisor := w.divisor(below, children[v.generators[k]:], product)
		if divisor < 0 {
			continue
		}
		at, added := d.pending.find(divisor, product)
		if added {
			d.pending.enqueue(at)
		}
		d.pending.coefficients[at] = w.field.Add(d.pending.coefficients[at], w.field.Mul(c, v.coefficients[k]))
	}
	return w.spend(ctx, v.size(), d.pending.size())
}

// divisor returns the first generator of l, from siblings[0] up to siblings[1], whose total divides m, or -1.
func (f *Frame) divisor(l *level, siblings []int32, m monomial) int32 {
	layout, totals, words := f.Layout, l.totals, f.words
	for e, end := siblings[0], siblings[1]; e < end; e++ {
		if layout.Divides(totals[int(e)*words:], m) {
			return e
		}
	}
	return -1
}

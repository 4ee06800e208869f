package schreyer

import (
	"context"
	"iter"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Map is a differential of the minimal resolution. Its rows and columns are
// in the order of [Pairing.Degrees].
type Map struct {
	packing
	columns []*vector // with rows for generators, and plain monomials for totals
}

// A Term is a term of a column. Its exponents are only lent.
type Term struct {
	Row         int
	Exponents   []int64
	Coefficient field.Element
}

// Column yields the terms of column j.
func (m *Map) Column(j int) iter.Seq[Term] {
	return func(yield func(Term) bool) {
		var exponents []int64
		v := m.columns[j]
		for k, row := range v.generators {
			exponents = m.unpack(exponents, m.at(v.totals, k))
			if !yield(Term{int(row), exponents, v.coefficients[k]}) {
				return
			}
		}
	}
}

// Minimize returns the differentials of the minimal resolution, from F_1 → F_0
// on. That resolution is the quotient of the frame by its sources and their
// images: there a source is zero, and a target is a combination of survivors.
func (p *Pairing) Minimize(ctx context.Context) ([]*Map, error) {
	maps := make([]*Map, max(0, len(p.Degrees())-1))
	workers := p.newWorkers()
	return maps, work.For(ctx, len(maps), func(ctx context.Context, worker, i int) (err error) {
		work.Progress(ctx, "minimizing differential %d of %d", i+1, len(maps))
		q := &quotient{
			Pairing: p, worker: workers[worker], level: i,
			values: make([]*vector, p.levels[i].size()), product: make(monomial, p.words),
		}
		maps[i], err = q.differential(ctx)
		return err
	})
}

// A quotient writes elements of one level in its survivors.
type quotient struct {
	*Pairing
	worker  *worker
	level   int
	values  []*vector // of the targets met so far
	sum     sum
	terms   vector
	product monomial
}

// differential returns the map into this level.
func (q *quotient) differential(ctx context.Context) (*Map, error) {
	rows := make([]int32, len(q.values))
	var row int32
	for e, fate := range q.fates[q.level] {
		if rows[e] = row; fate == survives {
			row++
		}
	}
	m, one := &Map{packing: q.packing}, make(monomial, q.words)
	for e, fate := range q.fates[q.level+1] {
		if fate != survives {
			continue
		}
		v, err := q.worker.image(ctx, q.level+1, int32(e))
		if err != nil {
			return nil, err
		}
		if v, err = q.project(ctx, v); err != nil {
			return nil, err
		}
		for k, g := range v.generators {
			packed.Shift(q.at(v.totals, k), q.at(v.totals, k), one, q.at(q.levels[q.level].totals, int(g)))
			v.generators[k] = rows[g]
		}
		m.columns = append(m.columns, v)
	}
	return m, nil
}

// project writes v in the survivors. The targets in v need their own values
// first; the stack is explicit because such chains can be long.
func (q *quotient) project(ctx context.Context, v *vector) (*vector, error) {
	type task struct {
		target int32
		vector *vector // congruent to the target
		next   int     // the first term not yet looked at
	}
	stack := []task{{vector: v}}
	for {
		top := &stack[len(stack)-1]
		if top.next < top.vector.size() {
			g := top.vector.generators[top.next]
			top.next++
			if q.fates[q.level][g] == target && q.values[g] == nil {
				solved, err := q.solve(ctx, g)
				if err != nil {
					return nil, err
				}
				stack = append(stack, task{target: g, vector: solved})
			}
			continue
		}
		value, err := q.substitute(ctx, top.vector)
		if err != nil || len(stack) == 1 {
			return value, err
		}
		q.values[top.target] = value
		stack = stack[:len(stack)-1]
	}
}

// solve writes a target in generators of lower degree or lower index.
func (q *quotient) solve(ctx context.Context, g int32) (*vector, error) {
	relation := q.relations[q.level][g]
	scale, err := q.field.Div(q.field.Int(-1), relation[len(relation)-1].Value)
	if err != nil {
		return nil, err
	}
	q.sum.reset()
	for _, tag := range relation {
		if tag.Index >= 0 {
			break
		}
		v, err := q.worker.image(ctx, q.level+1, int32(^tag.Index))
		if err != nil {
			return nil, err
		}
		c := q.field.Mul(scale, tag.Value)
		for k, other := range v.generators {
			if other != g {
				q.add(other, q.at(v.totals, k), c, v.coefficients[k])
			}
		}
		if err := q.worker.spend(ctx, v.size(), q.sum.size()); err != nil {
			return nil, err
		}
	}
	return q.collect(), nil
}

// substitute replaces the targets in v by their values, and its sources by zero.
func (q *quotient) substitute(ctx context.Context, v *vector) (*vector, error) {
	q.sum.reset()
	for k, g := range v.generators {
		total, c := q.at(v.totals, k), v.coefficients[k]
		if q.fates[q.level][g] == survives {
			q.add(g, total, c, field.One())
		}
		value := q.values[g]
		if value == nil {
			continue
		}
		over := q.at(q.levels[q.level].totals, int(g))
		for t, survivor := range value.generators {
			packed.Shift(q.product, q.at(value.totals, t), total, over)
			q.add(survivor, q.product, c, value.coefficients[t])
		}
		if err := q.worker.spend(ctx, value.size(), q.sum.size()); err != nil {
			return nil, err
		}
	}
	return q.collect(), ctx.Err()
}

func (q *quotient) add(g int32, total monomial, a, b field.Element) {
	at, _ := q.sum.find(g, total)
	q.sum.coefficients[at] = q.field.Add(q.sum.coefficients[at], q.field.Mul(a, b))
}

// collect returns the terms of the sum that did not cancel.
func (q *quotient) collect() *vector {
	q.terms.reset()
	for k, c := range q.sum.coefficients {
		if !c.IsZero() {
			q.terms.push(q.sum.generators[k], q.at(q.sum.totals, k), c)
		}
	}
	return q.terms.clone()
}

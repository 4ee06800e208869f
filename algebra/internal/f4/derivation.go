package f4

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A Derivation is the rows of a run that led to one polynomial, without their coefficients.
//
// Each row has a column of its own added, its tag, so that the result of a matrix says which
// combination of rows it is. Going backwards, the cofactor of each result is then handed on to the
// elements of those rows. A cofactor is a dense vector over the monomials met in its degree.
type Derivation struct {
	stages []stage
	sizes  []int     // by element: the length of its cofactor, or 0 if it is not used
	terms  [][]int32 // for each generator, the non-zero positions of its cofactor, descending
}

// A stage is a round with tags, cut down to the rows and results that are used.
type stage struct {
	step
	tags     uint32     // the first of their columns
	products [][]uint32 // by row: where each position of the results' cofactors lands in its element's
}

// withTags returns the chosen rows of a matrix, numbered with the upper ones first, with tags.
func withTags(st step, chosen func(i int) bool) stage {
	s := stage{step: step{tailsOnly: st.tailsOnly}, tags: uint32(st.matrix.width)}
	s.matrix.width = st.matrix.width
	for i, r := range slices.Concat(st.matrix.upper, st.matrix.lower) {
		lower := i >= len(st.matrix.upper)
		if !chosen(i) {
			continue
		}
		r.tail = append(slices.Clip(r.tail), uint32(s.matrix.width))
		s.matrix.width++
		if s.matrix.entries += 1 + len(r.tail); lower {
			s.matrix.lower = append(s.matrix.lower, r)
		} else {
			s.matrix.upper = append(s.matrix.upper, r)
		}
	}
	return s
}

// combine returns each result of a stage, and its tags. The values end in the 1 of a tag.
func combine[C any](ctx context.Context, a arithmetic[C], s *stage, values [][]C) (results, tags []vector[C], _ error) {
	reduce := a.echelon
	if s.tailsOnly {
		reduce = a.remainders
	}
	vectors, err := reduce(ctx, &s.matrix, values)
	if err != nil {
		return nil, nil, err
	}
	for _, r := range s.results {
		i, found := slices.BinarySearchFunc(vectors, r.lead, func(v vector[C], lead uint32) int { return int(v.lead) - int(lead) })
		if s.tailsOnly {
			i, found = 0, true
		}
		if !found {
			return nil, nil, ErrDiverged
		}
		v := vectors[i]
		n, _ := slices.BinarySearch(v.tail, s.tags)
		results = append(results, vector[C]{v.lead, v.tail[:n], v.values[:1+n]})
		tags = append(tags, vector[C]{tail: v.tail[n:], values: v.values[1+n:]})
	}
	return results, tags, nil
}

// plan fills d from the last round back, and returns the monomials of the cofactor of each
// generator. The first elements are the inputs: the generators and then the target.
func (e *engine[C]) plan(ctx context.Context, d *Derivation, rounds []round, inputs int) ([]*table, error) {
	values, w := make([][]C, len(e.values)), e.Words()
	one := e.values[len(e.values)-1][0] // the last element is new, so it is monic
	for i, v := range e.values {
		values[i] = append(slices.Clip(v), one)
	}
	byDegree, monomials := map[int64]*table{}, make([]*table, len(values))
	use := func(element int32) *table {
		packed.Unpack(e.Layout, e.exponents, e.lead(element))
		degree := e.degree(e.exponents)
		if byDegree[degree] == nil {
			t := newTable(w)
			byDegree[degree] = &t
		}
		monomials[element] = byDegree[degree]
		return monomials[element]
	}
	unit := newTable(w)
	unit.insert(make(monomial, w))
	monomials[inputs-1] = &unit
	for _, r := range slices.Backward(rounds) {
		results := slices.DeleteFunc(r.results, func(r row) bool { return monomials[r.element] == nil })
		if len(results) == 0 {
			continue
		}
		whole := withTags(r.step, func(int) bool { return true })
		whole.results = results
		_, tags, err := combine(ctx, e.arithmetic, &whole, values)
		if err != nil {
			return nil, err
		}
		rows := slices.Concat(r.matrix.upper, r.matrix.lower)
		used := make([]bool, len(rows))
		for _, v := range tags {
			for _, column := range v.tail {
				used[column-whole.tags] = true
			}
		}
		s := withTags(r.step, func(i int) bool { return used[i] })
		s.results = results
		from := monomials[results[0].element]
		ids, factors := make([]uint32, from.count), newTable(w)
		for id := range ids {
			ids[id] = uint32(id)
		}
		var known [][]uint32 // by factor, whose degree tells that of its element
		for i, row := range rows {
			if !used[i] || row.element == int32(inputs-1) {
				continue
			}
			to, factor := use(row.element), r.factors[i*w:(i+1)*w]
			id := factors.insert(factor)
			if int(id) == len(known) {
				if err := work.Reserve(ctx, "the cofactors", float64(len(ids))*float64(4+16*w)); err != nil {
					return nil, err
				}
				known = append(known, make([]uint32, len(ids)))
				to.insertProducts(known[id], factor, from, ids, e.scratch)
				if slices.ContainsFunc(known[id], func(product uint32) bool { return e.Overflows(to.at(product)) }) {
					return nil, errNarrow
				}
				if err := e.spend(int64(len(ids) * insertEffort)); err != nil {
					return nil, err
				}
			}
			s.products = append(s.products, known[id])
		}
		d.stages = append(d.stages, s)
	}
	slices.Reverse(d.stages)
	d.sizes = make([]int, len(values))
	for element, t := range monomials {
		if t != nil {
			d.sizes[element] = t.count
		}
	}
	return monomials, nil
}

// evaluate returns the dense cofactors of the generators, given the values of the inputs.
func evaluate[C lanes.Residue](ctx context.Context, d *Derivation, r *residues[C], inputs [][]C) ([][]C, error) {
	values, tags := make([][]C, len(d.sizes)), make([][]vector[C], len(d.stages))
	for i, v := range inputs {
		values[i] = append(slices.Clip(v), 1)
	}
	for i := range d.stages {
		s := &d.stages[i]
		var results []vector[C]
		var err error
		if results, tags[i], err = combine[C](ctx, r, s, values); err != nil {
			return nil, err
		}
		for j, v := range results {
			padded, ok := v.pad(s.results[j].tail)
			if !ok {
				return nil, ErrDiverged
			}
			values[s.results[j].element] = append(slices.Clip(padded), 1)
		}
	}
	cofactors, total := make([][]C, len(d.sizes)), 0.0
	for _, size := range d.sizes {
		total += float64(size)
	}
	if err := work.Reserve(ctx, "the cofactors", 8*total); err != nil {
		return nil, err
	}
	for element, size := range d.sizes {
		cofactors[element] = make([]C, size)
	}
	cofactors[len(inputs)-1][0] = C(r.P - 1) // the target plus its tags' rows is zero
	for i := len(d.stages) - 1; i >= 0; i-- {
		if err := handOn(&d.stages[i], r, tags[i], cofactors); err != nil {
			return nil, err
		}
	}
	return cofactors[:len(inputs)-1], nil
}

// handOn adds to the cofactor of each row's element what the results owe to that row.
func handOn[C lanes.Residue](s *stage, r *residues[C], tags []vector[C], cofactors [][]C) error {
	rows := slices.Concat(s.matrix.upper, s.matrix.lower)
	for i, products := range s.products {
		sums, met := make([]uint64, len(products)), 0
		for j := range tags {
			if v := &tags[j]; len(v.tail) > 0 && v.tail[0] == s.tags+uint32(i) {
				r.AddMultiple(sums, uint64(v.values[0]), cofactors[s.results[j].element][:len(sums)])
				v.tail, v.values, met = v.tail[1:], v.values[1:], met+1
			}
		}
		cofactor := cofactors[rows[i].element]
		for j, at := range products {
			cofactor[at] = C(r.Add(uint64(cofactor[at]), r.Reduce(sums[j])))
		}
		if err := r.spend(int64(len(tags) + len(sums)*(extractEffort+met))); err != nil {
			return err
		}
	}
	return nil
}

// Replay maps the coefficients of the inputs modulo another prime below 2^31 to those of the
// cofactors, term for term as [Cofactors] had them, or fails with [ErrDiverged].
func (d *Derivation) Replay(ctx context.Context, m modular.Modulus, inputs [][]uint32) ([][]uint32, error) {
	r := newResidues[uint32](ctx, nil, m)
	r.exact, r.cores = true, 1
	values := make([][]uint32, len(inputs))
	for i, f := range inputs {
		values[i] = append([]uint32{0}, f...)
	}
	cofactors, err := evaluate(ctx, d, r, values)
	if err != nil {
		return nil, err
	}
	for i, dense := range cofactors {
		cofactors[i] = make([]uint32, len(d.terms[i]))
		for j, id := range d.terms[i] {
			cofactors[i][j], dense[id] = dense[id], 0
		}
		if slices.ContainsFunc(dense, func(c uint32) bool { return c != 0 }) {
			return nil, ErrDiverged
		}
	}
	return cofactors, nil
}

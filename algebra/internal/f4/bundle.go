package f4

import "github.com/gbkernel/gbkernel/algebra/internal/lanes"

// A bundle is rows of one product: their tails end in the same columns, over which one pass serves all.
type bundle[C any] struct {
	rows   [lanes.BundleSize]row
	tail   []uint32              // the shortest of theirs
	values [lanes.BundleSize][]C // there
}

// A bundler gathers rows into bundles, in the order in which they come.
type bundler[C any] struct {
	bundles []bundle[C]
	open    []openBundle // by product
	rows    [][lanes.BundleSize]row
}

// An openBundle has so many of the rows at a place.
type openBundle struct{ place, count int32 }

func (b *bundler[C]) reset(products int) {
	clear(b.bundles) // so that the rows of the last matrix can be freed
	clear(b.rows)
	b.bundles, b.rows, b.open = b.bundles[:0], b.rows[:0], resize(b.open, products)
	clear(b.open)
}

// add takes a row, unless it has nothing to share.
func (b *bundler[C]) add(r row, values [][]C) bool {
	if r.product == 0 || len(r.tail) < bundleFromLength {
		return false
	}
	o := &b.open[r.product-1]
	if o.place == 0 {
		b.rows = append(b.rows, [lanes.BundleSize]row{})
		o.place = int32(len(b.rows))
	}
	rows := &b.rows[o.place-1]
	rows[o.count] = r
	if o.count++; o.count < lanes.BundleSize {
		return true
	}
	o.count = 0
	full := bundle[C]{rows: *rows, tail: r.tail}
	for _, member := range rows {
		if len(member.tail) < len(full.tail) {
			full.tail = member.tail
		}
	}
	for k, member := range rows {
		full.values[k] = values[member.element][1+len(member.tail)-len(full.tail):]
	}
	b.bundles = append(b.bundles, full)
	return true
}

// addAll returns the rows that filled no bundle.
func (b *bundler[C]) addAll(all []row, values [][]C) (rows []row) {
	for _, r := range all {
		if !b.add(r, values) {
			rows = append(rows, r)
		}
	}
	for _, o := range b.open {
		if o.count > 0 {
			rows = append(rows, b.rows[o.place-1][:o.count]...)
		}
	}
	return rows
}

// bundlePivots bundles the upper rows of m by ascending leads. Each pivot of a bundle keeps the part
// of its tail before the common one. That lies behind all their leads, so it can wait for the last.
func (r *residues[C]) bundlePivots(m *matrix, values [][]C) {
	r.upper.reset(m.products)
	if !r.Bundles() || m.products == 0 {
		return
	}
	r.byLead = resize(r.byLead, m.width)
	clear(r.byLead)
	for i, u := range m.upper {
		r.byLead[u.lead] = int32(i + 1)
	}
	for _, i := range r.byLead {
		if i > 0 {
			r.upper.add(m.upper[i-1], values)
		}
	}
	for i := range r.upper.bundles {
		for _, member := range r.upper.bundles[i].rows {
			r.pivots[member.lead].bundle = int32(i + 1)
		}
	}
}

// subtractBundled is the step of a sweep at a pivot that is in a bundle. The entries at the
// leads stay, as its factors, until the last is known.
func (r *residues[C]) subtractBundled(b *blockRows[C], column uint32, p *pivot[C]) {
	shared, entries := &r.upper.bundles[p.bundle-1], &b.rows[column]
	if own := len(p.tail) - len(shared.tail); r.Normalize(entries) {
		r.Subtract(b.rows, entries, p.tail[:own], p.values)
		b.cost += blockRowEffort + len(p.tail)
	}
	if column != shared.rows[lanes.BundleSize-1].lead {
		return
	}
	var factors [lanes.BundleSize]lanes.Block
	count, last := 0, 0
	for k := range factors {
		if entries := &b.rows[shared.rows[k].lead]; *entries != (lanes.Block{}) {
			factors[k], *entries = *entries, lanes.Block{}
			count, last = count+1, k
		}
	}
	if count == 1 {
		r.Subtract(b.rows, &factors[last], shared.tail, shared.values[last])
	} else if count > 1 {
		r.SubtractBundle(b.rows, &factors, shared.tail, &shared.values)
	}
}

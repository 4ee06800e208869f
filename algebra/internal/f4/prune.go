package f4

import "slices"

// prune drops from the trace what the basis does not depend on: upper rows that no useful
// row meets, and matrices that gave nothing which is used later. There are so many elements in all.
func (t *Trace) prune(elements int) {
	needed := make([]bool, elements)
	for _, element := range t.basis {
		needed[element] = true
	}
	for i := len(t.steps) - 1; i >= 0; i-- {
		s := &t.steps[i]
		end := elements
		if elements -= len(s.results); !slices.Contains(needed[elements:end], true) {
			*s = step{results: make([]row, len(s.results))}
			continue
		}
		s.compact(s.matrix.dropUnmet())
		for _, r := range slices.Concat(s.matrix.upper, s.matrix.lower) {
			needed[r.element] = true
		}
	}
}

// dropUnmet drops the upper rows that cannot come up in reducing the lower ones, and
// tells which columns can.
func (m *matrix) dropUnmet() (met []bool) {
	met, m.entries = make([]bool, m.width), 0
	meet := func(r row) {
		met[r.lead], m.entries = true, m.entries+1+len(r.tail)
		for _, column := range r.tail {
			met[column] = true
		}
	}
	for _, l := range m.lower {
		meet(l)
	}
	byLead := make([]int32, m.width)
	for i, u := range m.upper {
		byLead[u.lead] = int32(i + 1)
	}
	var upper []row
	for column, i := range byLead {
		if i > 0 && met[column] {
			upper = append(upper, m.upper[i-1])
			meet(m.upper[i-1])
		}
	}
	m.upper = slices.Clone(upper)
	return met
}

// compact keeps only the columns that are met, since a replay passes over all. The rows
// get new tails, which end alike where the old ones did.
func (s *step) compact(met []bool) {
	ranks, m := make([]uint32, len(met)), &s.matrix
	for _, r := range s.results { // with the columns that pad them
		for _, column := range r.tail {
			met[column] = true
		}
	}
	m.width = 0
	for column, kept := range met {
		if ranks[column] = uint32(m.width); kept {
			m.width++
		}
	}
	lists := [][]row{m.upper, m.lower, s.results}
	longest := map[*uint32][]uint32{} // by its last place
	for _, r := range slices.Concat(lists...) {
		if n := len(r.tail); n > 0 && n > len(longest[&r.tail[n-1]]) {
			longest[&r.tail[n-1]] = r.tail
		}
	}
	for end, tail := range longest {
		renumbered := make([]uint32, len(tail))
		for j, column := range tail {
			renumbered[j] = ranks[column]
		}
		longest[end] = renumbered
	}
	for _, rows := range lists {
		for i := range rows {
			r, n := &rows[i], len(rows[i].tail)
			if r.lead = ranks[r.lead]; n > 0 {
				tail := longest[&r.tail[n-1]]
				r.tail = tail[len(tail)-n:]
			}
		}
	}
}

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
		s.matrix.dropUnmet()
		for _, r := range slices.Concat(s.matrix.upper, s.matrix.lower) {
			needed[r.element] = true
		}
	}
}

// dropUnmet drops the upper rows that cannot come up in reducing the lower ones.
func (m *matrix) dropUnmet() {
	met := make([]bool, m.width)
	meet := func(r row) {
		met[r.lead] = true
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
}

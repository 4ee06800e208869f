package lanes

import "unsafe"

// BundleSize is the number of sparse rows with the same columns that are subtracted in one
// pass. The pass waits for memory, and so takes little longer than for one row.
const BundleSize = 4

// Bundles reports whether [Field.SubtractBundle] is quicker than its rows one by one.
func (f *Field[C]) Bundles() bool { return f.level >= avx2 && narrow[C]() && f.split != bytes }

// SubtractBundle is [Field.Subtract] for each of m and its values, which share the columns.
func (f *Field[C]) SubtractBundle(rows []Block, m *[BundleSize]Block, columns []uint32, values *[BundleSize][]C) {
	n := len(columns)
	if n == 0 || !f.Bundles() {
		for k := range m {
			f.Subtract(rows, &m[k], columns, values[k])
		}
		return
	}
	var starts [BundleSize]*uint32
	for k, v := range values {
		starts[k] = (*uint32)(unsafe.Pointer(&v[:n][0]))
	}
	switch {
	case f.split == halves && f.level == avx512:
		bundleHalves512(&rows[0], m, &columns[0], &starts, n, f.P)
	case f.split == halves:
		bundleHalves256(&rows[0], m, &columns[0], &starts, n, f.P)
	case f.level == avx512:
		bundle512(&rows[0], m, &columns[0], &starts, n, f.P)
	default:
		bundle256(&rows[0], m, &columns[0], &starts, n, f.P)
	}
}

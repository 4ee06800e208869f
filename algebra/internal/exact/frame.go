package exact

import "slices"

// A Frame is a basis of Q^n made of integer vectors, with its adjugate: Dual[i]·Vectors[j]
// is Volume if i = j, and 0 otherwise. So Dual holds the inner normals of the simplicial
// cone on Vectors, and Volume is the index of their lattice.
type Frame struct {
	Vectors, Dual []Vector
	Volume        Int
}

// UnitFrame returns the frame of the unit vectors.
func UnitFrame(n int) Frame {
	units := make([]Vector, n)
	for i := range units {
		units[i] = Unit(n, i)
	}
	return Frame{units, slices.Clone(units), Word(1)}
}

// FrameAmong returns a frame of vectors that span Q^n, with their places.
func FrameAmong(n int, vectors []Vector) (f Frame, places []int) {
	f, places = UnitFrame(n), make([]int, n)
	for slot := range places {
		places[slot] = slices.IndexFunc(vectors, func(v Vector) bool { return f.Dual[slot].Dot(v).Sign() != 0 })
		f.Exchange(slot, vectors[places[slot]])
	}
	return f, places
}

// Solve returns the vector that has the given products with the frame's. It must be integral.
func (f Frame) Solve(products Vector) Vector { return Combination(products, f.Dual).divide(f.Volume) }

// Clone returns a frame that can be changed without changing f.
func (f Frame) Clone() Frame { return Frame{slices.Clone(f.Vectors), slices.Clone(f.Dual), f.Volume} }

// Exchange puts v in place i, where its coordinate must not be zero. As in Bareiss's
// elimination, every division is exact.
func (f *Frame) Exchange(i int, v Vector) {
	pivot, row := f.Dual[i].Dot(v), f.Dual[i]
	if pivot.Sign() < 0 {
		pivot, row = pivot.Neg(), row.Neg()
	}
	rescale := pivot.Cmp(f.Volume) != 0
	for j, other := range f.Dual {
		if j == i {
			continue
		}
		if c := other.Dot(v); rescale || c.Sign() != 0 {
			f.Dual[j] = Combine(pivot, other, c.Neg(), row).divide(f.Volume)
		}
	}
	f.Vectors[i], f.Dual[i], f.Volume = v, row, pivot
}

// Effort estimates the nanoseconds of an exchange.
func (f Frame) Effort() int64 {
	const perRow, perEntry, perWideEntry = 50, 4, 200
	n := int64(len(f.Dual))
	if 2*f.Volume.size() > wordBits {
		return n * n * perWideEntry
	}
	return n * (perRow + n*perEntry)
}

// Hides reports whether a point is beyond facet i. A tie is broken as if the point were moved
// along each unit vector, by ever less.
func (f Frame) Hides(i int, point Vector) bool {
	sign := f.Dual[i].Dot(point).Sign()
	for j := 0; sign == 0; j++ {
		sign = f.Dual[i].At(j).Sign()
	}
	return sign < 0
}

// Point returns the vector with the coordinates c/Volume, which must be integral.
func (f Frame) Point(c Vector) Vector { return Combination(c, f.Vectors).divide(f.Volume) }

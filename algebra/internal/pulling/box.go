package pulling

import (
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
)

// MaxBox is the largest volume of a box, so that two coordinates add within 32 bits.
const MaxBox = 1 << 30

// A Box lists the lattice points of the half-open parallelepiped of a frame. Their coordinates
// in the frame, times its volume D, are a subgroup of order D in (Z/D)^n.
type Box struct {
	volume int64
	rows   [][]int64
	steps  [][]int32 // each point is Σ k[i]·steps[i] for just one k with 0 ≤ k[i] < orders[i]
	orders []int32
	point  []int32
}

// Each visits all points but the origin, for a frame of volume up to MaxBox. The visitor must
// neither keep nor change one, and returns false to stop.
func (b *Box) Each(f exact.Frame, visit func(point []int32) bool) { b.EachOfPart(f, 0, 1, visit) }

// EachOfPart is [Box.Each] for one of so many parts: some cosets of the last subgroup.
func (b *Box) EachOfPart(f exact.Frame, part, parts int, visit func(point []int32) bool) {
	if b.generate(f); len(b.steps) == 0 {
		return
	}
	last := len(b.steps) - 1
	border := func(part int) int64 { return (int64(b.orders[last])*int64(part) + int64(parts) - 1) / int64(parts) }
	from, to := border(part), border(part+1)
	b.orders[last] = int32(to - from)
	volume, counts := int32(b.volume), make([]int32, len(b.steps))
	b.point = slices.Grow(b.point[:0], len(f.Dual))[:len(f.Dual)]
	point := b.point
	for j, x := range b.steps[last] {
		point[j] = int32(from * int64(x) % b.volume)
	}
	if from == to || from > 0 && !visit(point) {
		return
	}
	for i := 0; i < len(counts); {
		if counts[i]++; counts[i] == b.orders[i] {
			// Going on from here walks a translate of the same points, so nothing is taken back.
			counts[i] = 0
			i++
			continue
		}
		for j, x := range b.steps[i][:len(point)] {
			x += point[j] - volume
			point[j] = x + x>>31&volume
		}
		if i = 0; !visit(point) {
			return
		}
	}
}

// generate finds a chain of subgroups, from Howell's form of the generators. Each step
// generates the quotient of its subgroup by the one before.
func (b *Box) generate(f exact.Frame) {
	n := len(f.Dual)
	b.volume, _ = f.Volume.Int64()
	for len(b.rows) < n {
		b.rows = append(b.rows, make([]int64, n))
	}
	b.steps, b.orders = b.steps[:0], b.orders[:0]
	for i, form := range f.Dual {
		for j, row := range b.rows {
			row[i], _ = form.At(j).Mod(f.Volume).Int64()
		}
	}
	for i, missing := 0, b.volume; missing > 1; i++ {
		for j := 1; j < n; j++ {
			for b.rows[j][i] != 0 {
				b.addMultiple(b.rows[0], b.volume-b.rows[0][i]/b.rows[j][i], b.rows[j])
				b.rows[0], b.rows[j] = b.rows[j], b.rows[0]
			}
		}
		pivot := b.rows[0]
		common, rest := b.volume, pivot[i]
		for rest != 0 {
			common, rest = rest, common%rest
		}
		if order := b.volume / common; order > 1 {
			step := make([]int32, n)
			for j, x := range pivot {
				step[j] = int32(x)
			}
			b.steps, b.orders, missing = append(b.steps, step), append(b.orders, int32(order)), missing/order
			b.addMultiple(pivot, order-1, pivot)
		}
	}
	slices.Reverse(b.steps)
	slices.Reverse(b.orders)
}

func (b *Box) addMultiple(row []int64, k int64, other []int64) {
	for j, x := range other {
		if x != 0 {
			row[j] = (row[j] + k*x) % b.volume
		}
	}
}

package figure

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// fanTurn is positive if v lies less than half a turn anticlockwise from u.
func fanTurn(u, v lattice.Vector) int {
	return new(big.Int).Mul(u[0], v[1]).Cmp(new(big.Int).Mul(u[1], v[0]))
}

// fanSectors returns the two walls of each cone, anticlockwise, or nil if some cone holds a line.
func fanSectors(ctx context.Context, s fanSection) (sectors [][]lattice.Vector, err error) {
	for _, cone := range s.cones {
		walls, err := cone.Rays(ctx)
		if err != nil || len(walls) != 2 {
			return nil, err
		}
		if fanTurn(walls[0], walls[1]) < 0 {
			walls = []lattice.Vector{walls[1], walls[0]}
		}
		sectors = append(sectors, walls)
	}
	return sectors, nil
}

// fanCrowded reports whether some sector is too thin for its labels.
func fanCrowded(sectors [][]lattice.Vector, zoom float64) bool {
	const least = 18
	return slices.ContainsFunc(sectors, func(walls []lattice.Vector) bool {
		return fanOnSquare(walls[0]).Sub(fanOnSquare(walls[1])).Len()*zoom < least
	})
}

// fanSpread draws the sectors in their order, with even room for each. The walls end
// on a vertical line, so that their labels cannot meet; a complete fan has two such lines.
func fanSpread(c *Canvas, s fanSection, sectors [][]lattice.Vector) [][]Point {
	spacing := max(30, 300/float64(len(sectors)))
	starting := func(wall lattice.Vector) int {
		return slices.IndexFunc(sectors, func(walls []lattice.Vector) bool { return walls[0].Equal(wall) })
	}
	first := slices.IndexFunc(sectors, func(walls []lattice.Vector) bool {
		return !slices.ContainsFunc(sectors, func(other []lattice.Vector) bool { return other[1].Equal(walls[0]) })
	})
	walls, onRight, reach := len(sectors)+1, len(sectors)+1, 420.0
	if first < 0 {
		first, walls, onRight, reach = 0, len(sectors), (len(sectors)+1)/2, 260
	}
	end := func(i int) Point {
		if i %= walls; i < onRight {
			return Point{reach, spacing * (float64(i) - float64(onRight-1)/2)}
		}
		return Point{-reach, spacing * (float64(walls-onRight-1)/2 - float64(i-onRight))}
	}
	name := func(i int, wall lattice.Vector) {
		side := fanOutward(Point{end(i).X, 0})
		c.Text(Font{Size: 11, Color: Muted}, end(i).Add(side.Scale(5)), side, Tuple(wall))
	}
	regions := make([][]Point, len(sectors))
	for i, k := 0, first; i < len(sectors) && k >= 0; i, k = i+1, starting(sectors[k][1]) {
		regions[k] = []Point{{}, end(i), end(i + 1)}
		if name(i, sectors[k][0]); i+2 == walls && walls > len(sectors) {
			name(i+1, sectors[k][1])
		}
	}
	fanPaint(c, regions)
	c.Caption = "Each region holds the weights with one initial ideal. The angles are not to scale: each wall is labelled with its " +
		s.axisName(0) + " and its " + s.axisName(1) + "." + s.note()
	return regions
}

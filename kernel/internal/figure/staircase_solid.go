package figure

import "context"

// solidView holds the images of the three axes. They are seen from the positive
// octant, from where no outer face of a staircase hides another.
var solidView = [3]Point{{-0.78, -0.46}, {0.94, -0.3}, {0, 0.98}}

// A solid is a staircase in three variables, cut into the blocks of a grid.
type solid struct {
	MonomialIdeal
	axes [3]stairAxis
}

func (s solid) at(index [3]int) Point {
	var p Point
	for i, a := range s.axes {
		p = p.Add(solidView[i].Scale(a.places[index[i]]))
	}
	return p
}

func (s solid) standard(index [3]int) bool {
	return !s.contains(s.axes[0].values[index[0]], s.axes[1].values[index[1]], s.axes[2].values[index[2]])
}

// drawSolidStaircase stacks one cube for each standard monomial, or merges them
// into blocks if they are too many to see.
func drawSolidStaircase(ctx context.Context, c *Canvas, m MonomialIdeal) error {
	const maxCubes, maxBlocks = 36, 48 // along one axis
	s := solid{m, [3]stairAxis{m.axis(0), m.axis(1), m.axis(2)}}
	longest := max(s.axes[0].end(), s.axes[1].end(), s.axes[2].end())
	legend, toScale := Text("standard monomial"), true
	for i := range s.axes {
		switch a := &s.axes[i]; {
		case longest <= maxCubes:
			a.everyStep(min(42, max(15, 400/float64(longest))))
		case len(a.values)-1 > maxBlocks:
			return TooLarge("the staircase", len(a.values)-1, "steps along "+m.Variables[i], maxBlocks, "initial_ideal lists its corners")
		default:
			legend, toScale = "standard monomials", a.fit(320) && toScale
		}
	}
	if !toScale {
		c.Caption += " The steps are not to scale."
	}
	if !m.contains(0, 0, 0) {
		c.LegendArea(solidFace(1), legend)
	}
	if m.Standard == nil {
		c.LegendArea(openFace, "goes on for ever")
	}
	for d := range s.axes {
		if err := s.drawFaces(ctx, c, d); err != nil {
			return err
		}
	}
	s.drawAxes(c)
	m.markCorners(c, func(corner []uint32) (at, side Point) {
		for i, e := range corner {
			at = at.Add(solidView[i].Scale(s.axes[i].at(int64(e))))
			if e == 0 { // the paper is blank behind this wall
				side = side.Sub(solidView[i])
			}
		}
		if side == Centre {
			side = Below
		}
		return at, side
	})
	return nil
}

var openFace = Style{Fill: Paper, Stroke: Blue, Width: 1, Dash: Dotted}

func solidFace(d int) Style {
	return Style{Fill: Blue.Tint([3]float64{0.48, 0.28, 0.1}[d]), Stroke: Blue.Tint(0.85), Width: 0.7}
}

// drawFaces closes each column of blocks along axis d with its outer face.
func (s solid) drawFaces(ctx context.Context, c *Canvas, d int) error {
	u, v := (d+1)%3, (d+2)%3
	last := len(s.axes[d].values) - 1
	for i := range len(s.axes[u].values) - 1 {
		if err := ctx.Err(); err != nil {
			return err
		}
		height := last
		for j := range len(s.axes[v].values) - 1 {
			index := func(k, di, dj int) (n [3]int) {
				n[d], n[u], n[v] = k, i+di, j+dj
				return n
			}
			for height > 0 && !s.standard(index(height-1, 0, 0)) {
				height--
			}
			if height == 0 {
				break
			}
			style := solidFace(d)
			if height == last {
				style = openFace
			}
			c.texture(style, s.at(index(height, 0, 0)), s.at(index(height, 1, 0)), s.at(index(height, 1, 1)), s.at(index(height, 0, 1)))
		}
	}
	return nil
}

// drawAxes draws the part of each axis that the blocks do not hide.
func (s solid) drawAxes(c *Canvas) {
	for d, a := range s.axes {
		var index [3]int
		for index[d] < len(a.values)-1 && s.standard(index) {
			index[d]++
		}
		tip := solidView[d].Scale(a.length() + 16)
		if index[d] == len(a.values)-1 {
			tip = solidView[d].Scale(a.length() + 70)
		}
		c.Arrow(Style{Stroke: Muted, Width: 1}, s.at(index), tip)
		c.Text(Font{Size: 14, Halo: true}, tip.Add(solidView[d].Scale(5)), solidView[d], Variable(s.Variables[d]))
	}
}

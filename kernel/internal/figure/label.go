package figure

import "math"

type label struct {
	font     Font
	at, side Point
	text     Text
}

// Label names the point p. When the figure is finished, t goes near p, on the
// given side if that is free, and clear of other text, markers and lines. If
// it must go far, a thin line leads to it. Earlier labels choose first.
func (c *Canvas) Label(f Font, p, side Point, t Text) {
	if side == Centre {
		side = Point{1, 1}
	}
	c.labels = append(c.labels, label{f, p, side, t})
}

func (c *Canvas) placeLabels() {
	const near = 16 // a label farther than this needs a leader
	for _, l := range c.labels {
		direction, distance := c.freePlace(l)
		end := l.at.Add(direction.Scale(distance))
		if distance > near {
			c.Line(Style{Stroke: Muted, Width: 0.6}, l.at.Add(direction.Scale(5)), end)
		}
		if _, lines := c.obstacles.count(boxBeside(end, direction, l.text.extent(l.font))); lines > 0 {
			l.font.Halo = true
		}
		c.Text(l.font, end, direction, l.text)
	}
	c.labels = nil
}

// freePlace weighs distance and turning against what the label would cover.
func (c *Canvas) freePlace(l label) (direction Point, distance float64) {
	size, wish := l.text.extent(l.font), math.Atan2(l.side.Y, l.side.X)
	best := math.Inf(1)
	for d := 7.0; d < best && d < 400; d += max(3, d/4) {
		for i := range 16 {
			turn := float64((i+1)/2*(2*(i%2)-1)) * math.Pi / 8
			u := Polar(1, wish+turn)
			boxes, lines := c.obstacles.count(boxBeside(l.at.Add(u.Scale(d)), u, size).grow(0.5))
			if cost := d + 4*math.Abs(turn) + 1000*float64(boxes) + 22*float64(min(lines, 3)); cost < best-1e-6 {
				best, direction, distance = cost, u, d
			}
		}
	}
	return direction, distance
}

// obstacles files what labels must avoid under the cells of a coarse grid.
type obstacles struct {
	boxes    map[[2]int][]Box
	segments map[[2]int][][2]Point
}

const obstacleCell = 48

func eachCell(b Box, visit func(cell [2]int)) {
	index := func(x float64) int { return int(math.Floor(x / obstacleCell)) }
	for i := index(b.Min.X); i <= index(b.Max.X); i++ {
		for j := index(b.Min.Y); j <= index(b.Max.Y); j++ {
			visit([2]int{i, j})
		}
	}
}

func (o *obstacles) addBox(b Box) {
	if o.boxes == nil {
		o.boxes = map[[2]int][]Box{}
	}
	eachCell(b, func(cell [2]int) { o.boxes[cell] = append(o.boxes[cell], b) })
}

func (o *obstacles) addSegment(p, q Point) {
	if o.segments == nil {
		o.segments = map[[2]int][][2]Point{}
	}
	pieces := min(math.Ceil(q.Sub(p).Len()/obstacleCell), 1000)
	for i := 0.0; i < pieces; i++ {
		a, b := p.Toward(q, i/pieces), p.Toward(q, (i+1)/pieces)
		eachCell(Box{a, a}.union(Box{b, b}), func(cell [2]int) {
			if s := o.segments[cell]; len(s) == 0 || s[len(s)-1] != [2]Point{p, q} {
				o.segments[cell] = append(s, [2]Point{p, q})
			}
		})
	}
}

// count tells how many boxes and lines meet b. One that spans cells may count twice.
func (o *obstacles) count(b Box) (boxes, lines int) {
	eachCell(b, func(cell [2]int) {
		for _, other := range o.boxes[cell] {
			if b.meets(other) {
				boxes++
			}
		}
		for _, s := range o.segments[cell] {
			if b.cutBy(s[0], s[1]) {
				lines++
			}
		}
	})
	return boxes, lines
}

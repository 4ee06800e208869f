package figure

import (
	"context"
	"math/big"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/curve"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

const (
	curveSide, insetSide = 440, 150 // the longer side of the picture, and of an enlargement
	mostInsets           = 4
	longestEquation      = 340 // in the legend
	// Landmarks of one kind that are nearer than this hide what lies between them.
	crowded = 5
	// A window that is flatter than this is drawn with two scales.
	flattest = 3.2
)

// Curves is a picture of plane curves.
type Curves struct {
	Diagram *curve.Diagram
	Window  curve.Window
	Names   [2]Text
	// Equations name the curves in the legend. One that is "" is not drawn, but is met by the others.
	Equations []Text
	Marked    curve.Kind // Meeting or Common
	Stretch   bool       // the two scales have nothing to do with each other
}

// Polynomial writes f, or nothing if it is too long for a legend.
func Polynomial(f *poly.Poly) (t Text) {
	for c, m := range f.Terms() {
		digits, negative := strings.CutPrefix(c.String(), "-")
		switch {
		case t == "" && negative:
			t = "−"
		case negative:
			t += " − "
		case t != "":
			t += " + "
		}
		switch {
		case m.Degree() == 0:
			t += Plain(digits)
		case !c.IsInt():
			t += Plain("("+digits+")") + Monomial(f.Ring().Names(), m)
		case digits != "1":
			t += Plain(digits)
			fallthrough
		default:
			t += Monomial(f.Ring().Names(), m)
		}
		if t.Width(noteFont) > longestEquation {
			return ""
		}
	}
	return t
}

// A view is one window on the curves.
type view struct {
	Curves
	frame         Frame
	width, height int
	twoScales     bool
	places        []Point // of the landmarks inside
	landmarks     []curve.Landmark
}

func (p Curves) view(ctx context.Context, side int, corner Point) (view, error) {
	w, v := p.Window, view{Curves: p, width: side, height: side * 3 / 4}
	ratio, _ := new(big.Rat).Quo(new(big.Rat).Sub(w[1][1], w[1][0]), new(big.Rat).Sub(w[0][1], w[0][0])).Float64()
	if v.twoScales = p.Stretch || max(ratio, 1/ratio) > flattest; !v.twoScales {
		v.width, v.height = int(float64(side)/max(1, ratio)+0.5), int(float64(side)*min(1, ratio)+0.5)
	}
	v.frame = Frame{Axis{Lo: w[0][0], Hi: w[0][1], Pixels: float64(v.width), Name: p.Names[0]}, Axis{Lo: w[1][0], Hi: w[1][1], Pixels: float64(v.height), Name: p.Names[1]}, corner}
	for _, l := range p.Diagram.Landmarks() {
		at, inside, err := w.Place(ctx, l, v.width, v.height)
		if err != nil {
			return v, err
		}
		if inside {
			v.places, v.landmarks = append(v.places, corner.Add(Point(at))), append(v.landmarks, l)
		}
	}
	return v, nil
}

// pen is thinner for each later curve that may lie on an earlier one.
func (p Curves) pen(k int) Style { return Style{Stroke: Hue(k), Width: max(1.4, 2.2-0.4*float64(k))} }

type curveMark struct {
	kind, unless curve.Kind
	marker       Marker
	one, many    string
}

func (p Curves) marks() []curveMark {
	meeting := curveMark{p.Marked, 0, Marker{Shape: Disc, Size: 3.6}, "intersection", "intersections"}
	if p.Marked == curve.Common {
		meeting.one, meeting.many = "common point", "common points"
	}
	if p.Stretch && len(p.Equations) == 2 {
		meeting.one, meeting.many = "real root", "real roots"
	} else if p.Stretch {
		meeting.one, meeting.many = "root or intersection", "roots and intersections"
	}
	return []curveMark{
		{curve.Singular, curve.Isolated, Marker{Shape: Disc, Hollow: true, Size: 4.2}, "singular point", "singular points"},
		{curve.Isolated, 0, Marker{Shape: Diamond, Color: Purple, Size: 4.6}, "isolated point", "isolated points"},
		meeting,
	}
}

func (m curveMark) count(landmarks []curve.Landmark) (n int) {
	for _, l := range landmarks {
		if l.Kind&m.kind != 0 && l.Kind&m.unless == 0 {
			n++
		}
	}
	return n
}

func (v view) draw(ctx context.Context, c *Canvas) (drawn bool, _ error) {
	c.Frame(v.frame)
	for k, equation := range v.Equations {
		arcs, err := v.Diagram.Arcs(ctx, k, v.Window, v.width, v.height)
		if err != nil {
			return false, err
		}
		for i := 0; i < len(arcs) && equation != ""; i++ {
			points := make([]Point, len(arcs[i]))
			for j, p := range arcs[i] {
				points[j] = v.frame.Corner.Add(Point(p))
			}
			c.Line(v.pen(k), append(straightened(points), points[len(points)-1])...)
			drawn = true
		}
	}
	for _, m := range v.marks() {
		for i, at := range v.places {
			if m.count(v.landmarks[i:i+1]) > 0 {
				marker := m.marker
				if m.kind == curve.Singular { // a ring leaves the branches in sight
					c.Circle(Style{Stroke: Ink, Width: 1}, at, marker.Size+1)
					continue
				}
				if m.kind == v.Marked && v.landmarks[i].Kind&curve.Isolated != 0 {
					marker.Size /= 2
				}
				c.Marker(marker, at)
			}
		}
	}
	return drawn || len(v.places) > 0, nil
}

// straightened leaves out the last point, and those that the eye would not miss (Douglas and Peucker).
func straightened(points []Point) []Point {
	const unseen = 0.08
	along, far, most := points[len(points)-1].Sub(points[0]).Unit(), 0, unseen
	for i, p := range points {
		p = p.Sub(points[0])
		if off := p.X*along.Y - p.Y*along.X; max(off, -off) > most {
			far, most = i, max(off, -off)
		}
	}
	if far == 0 || far == len(points)-1 {
		return []Point{points[0]}
	}
	return append(straightened(points[:far+1]), straightened(points[far:])...)
}

// crowds groups the landmarks that are too near to tell apart, where something may hide.
func (v view) crowds() (crowds [][]int) {
	taken := make([]bool, len(v.places))
	for first := range v.places {
		if taken[first] {
			continue
		}
		crowd, seen, hides := []int{first}, curve.Kind(0), false
		taken[first] = true
		for k := 0; k < len(crowd); k++ {
			kind := v.landmarks[crowd[k]].Kind &^ ((curve.Meeting | curve.Common) &^ v.Marked)
			if v.Stretch {
				kind &^= curve.Upright
			}
			seen, hides = seen|kind, hides || seen&kind != 0
			for i, p := range v.places {
				if !taken[i] && p.Sub(v.places[crowd[k]]).Len() < crowded {
					taken[i], crowd = true, append(crowd, i)
				}
			}
		}
		if hides {
			crowds = append(crowds, crowd)
		}
	}
	return crowds
}

// enlarge boxes each crowd, and draws the first ones again below. Those may have crowds in turn.
func enlarge(ctx context.Context, c *Canvas, whole view) (shown, left int, _ error) {
	const columns, across, down = 2, insetSide + 105, insetSide + 85
	for views := []view{whole}; len(views) > 0; views = views[1:] {
		v := views[0]
		for _, crowd := range v.crowds() {
			box, landmarks := Box{v.places[crowd[0]], v.places[crowd[0]]}, []curve.Landmark{}
			for _, i := range crowd {
				box, landmarks = box.union(Box{v.places[i], v.places[i]}), append(landmarks, v.landmarks[i])
			}
			box = box.grow(8)
			c.Rect(Style{Stroke: Muted, Width: 1}, box.Min, box.Max)
			if shown == mostInsets {
				left++
				continue
			}
			closer, letter := v.Curves, Text(rune('A'+shown))
			var err error
			if closer.Window, err = curve.Around(ctx, landmarks); err != nil {
				return 0, 0, err
			}
			closer.Stretch = false
			inset, err := closer.view(ctx, insetSide, Point{float64(20 + shown%columns*across), float64(-(shown/columns + 1) * down)})
			if err == nil {
				_, err = inset.draw(ctx, c)
			}
			if err != nil {
				return 0, 0, err
			}
			bold := Font{Size: 12, Bold: true, Halo: true}
			c.Text(bold, box.Max, Point{1, 1}, letter)
			c.Text(bold, inset.frame.Corner.Add(Point{float64(inset.width) + 5, float64(inset.height) - 5}), Right, letter)
			shown, views = shown+1, append(views, inset)
		}
	}
	return shown, left, nil
}

// Figure draws the curves with their landmarks, and enlarges what is too small to see.
func (p Curves) Figure(ctx context.Context) (*Figure, error) {
	var c Canvas
	v, err := p.view(ctx, curveSide, Point{})
	if err != nil {
		return nil, err
	}
	drawn, err := v.draw(ctx, &c)
	if err != nil {
		return nil, err
	}
	shown, left, err := enlarge(ctx, &c, v)
	if err != nil {
		return nil, err
	}
	var words, notes []string
	for k, equation := range p.Equations {
		if equation != "" {
			c.LegendLine(p.pen(k), equation)
			words = append(words, equation.Words())
		}
	}
	alt := strings.Join(words, "; ") + "."
	for _, m := range p.marks() {
		all, inside := m.count(p.Diagram.Landmarks()), m.count(v.landmarks)
		if inside > 0 {
			c.LegendMarker(m.marker, Text(Count(inside, m.one, m.many)))
			alt += " " + Count(inside, m.one, m.many) + "."
		}
		if all > inside {
			notes = append(notes, "Outside the window: "+Count(all-inside, m.one, m.many)+".")
		}
	}
	note := func(holds bool, sentence string) {
		if holds {
			notes = append(notes, sentence)
		}
	}
	note(!drawn, "There is no real point in this window.")
	note(drawn && p.Marked != 0 && !slices.Contains(p.Equations, "") && p.marks()[2].count(p.Diagram.Landmarks()) == 0, "Apart from any shared component, there is no real "+p.marks()[2].one+".")
	note(p.Diagram.HasRepeatedFactor(), "A repeated factor counts once.")
	note(v.twoScales && !p.Stretch, "The axes have different scales.")
	note(shown > 0, "The boxes hold detail too fine to see, and are enlarged below.")
	note(left > 0, "Use window= to enlarge the "+Count(left, "box", "boxes")+" without a letter.")
	c.Caption = Text(strings.Join(notes, " "))
	return c.Figure(strings.TrimSpace(alt + " " + string(c.Caption))), nil
}

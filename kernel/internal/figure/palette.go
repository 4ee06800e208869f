package figure

import (
	"fmt"
	"math"
	"strconv"
)

// A Color is written #rrggbb. The empty Color paints nothing.
type Color string

// The palette. Its hues follow Okabe and Ito, so that colour-blind readers can
// tell them apart; figures still pair every colour with a shape or a dash.
const (
	Paper  Color = "#ffffff" // the background
	Ink    Color = "#1f2430" // text and outlines
	Muted  Color = "#667085" // axes, captions, lesser marks
	Faint  Color = "#e1e5ea" // grids; labels may cover lines of this colour
	Blue   Color = "#0072b2"
	Red    Color = "#d55e00"
	Green  Color = "#009e73"
	Purple Color = "#b4568f"
	Amber  Color = "#d49200"
	Sky    Color = "#45a5dc"
)

// Tint mixes c with the background: strength 1 is c itself, and 0.15 makes a
// fill on which text reads well.
func (c Color) Tint(strength float64) Color {
	if c == "" {
		return c
	}
	rgb, _ := strconv.ParseUint(string(c[1:]), 16, 32)
	mix := func(shift int) int { return int(math.Round(255 - strength*(255-float64(rgb>>shift&255)))) }
	return Color(fmt.Sprintf("#%02x%02x%02x", mix(16), mix(8), mix(0)))
}

// A Dash is the pattern of a line.
type Dash string

// The patterns.
const (
	Solid    Dash = ""
	Dashed   Dash = "6 4"
	Dotted   Dash = "0.5 3.5"
	DashDot  Dash = "8 4 0.5 4"
	LongDash Dash = "13 4"
)

// A Style says how a shape is painted.
type Style struct {
	Stroke, Fill Color
	Width        float64 // of the stroke; 0 means 1.2
	Dash         Dash
	Opacity      float64 // of the fill; 0 means opaque
}

func (s Style) width() float64 {
	if s.Width == 0 {
		return 1.2
	}
	return s.Width
}

func (s Style) attributes() string {
	a := ""
	if s.Fill != "" {
		a += ` fill="` + string(s.Fill) + `"`
	}
	if s.Opacity != 0 {
		a += fmt.Sprintf(` fill-opacity="%.2f"`, s.Opacity)
	}
	if s.Stroke != "" {
		a += ` stroke="` + string(s.Stroke) + `" stroke-width="` + num(s.width()) + `"`
	}
	if s.Dash != Solid {
		a += ` stroke-dasharray="` + string(s.Dash) + `"`
	}
	return a
}

// A Shape is the outline of a marker.
type Shape int

// The shapes.
const (
	Disc Shape = iota
	Square
	Diamond
	Triangle
	Cross
	Star
)

// A Marker marks a point.
type Marker struct {
	Shape  Shape
	Color  Color
	Hollow bool
	Size   float64 // the radius; 0 means 4
}

// Hue is the colour of the i-th of several kinds of thing.
func Hue(i int) Color { return [...]Color{Blue, Red, Green, Purple, Amber, Sky, Ink}[i%7] }

// Pen is the line of the i-th kind. The first 35 all differ.
func Pen(i int) Style {
	return Style{Stroke: Hue(i), Width: 1.5, Dash: [...]Dash{Solid, Dashed, Dotted, DashDot, LongDash}[i%5]}
}

// Mark is the marker of the i-th kind. The first 42 all differ.
func Mark(i int) Marker { return Marker{Shape: Shape(i % 6), Color: Hue(i)} }

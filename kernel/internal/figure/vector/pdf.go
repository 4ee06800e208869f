package vector

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"
)

// PDF writes a page of the drawing's size. It names only fonts that every reader has, and so is small.
func (d *Drawing) PDF() []byte {
	w := &pdfWriter{}
	fmt.Fprintf(w, "%s 0 0 %[1]s 0 0 cm 1 J 1 j\n", num(pixel))
	for _, s := range d.shapes {
		w.WriteString("q ")
		if w.paint(s.style); s.kind == "text" {
			w.text(s)
		} else {
			w.path(s)
		}
		w.WriteString(" Q\n")
	}
	var content bytes.Buffer
	packer := zlib.NewWriter(&content)
	_, _ = packer.Write([]byte(w.String())) // a buffer takes everything
	_ = packer.Close()
	var fonts, opacities string
	for i, f := range faces {
		fonts += fmt.Sprintf("/F%d<</Type/Font/Subtype/Type1/BaseFont/%s>>", i, f.entry)
	}
	for i, opacity := range w.opacities {
		opacities += fmt.Sprintf("/A%d<</ca %s>>", i, num(opacity))
	}
	return pdfFile("<</Type/Catalog/Pages 2 0 R>>", "<</Type/Pages/Kids[3 0 R]/Count 1>>",
		fmt.Sprintf("<</Type/Page/Parent 2 0 R/MediaBox[0 0 %s %s]/Contents 4 0 R/Resources<</Font<<%s>>/ExtGState<<%s>>>>>>",
			num(pixel*d.size.x), num(pixel*d.size.y), fonts, opacities),
		fmt.Sprintf("<</Length %d/Filter/FlateDecode>>\nstream\n%s\nendstream", content.Len(), &content))
}

// pdfFile numbers the objects from 1, which is the root.
func pdfFile(objects ...string) []byte {
	file := []byte("%PDF-1.4\n")
	index := fmt.Appendf(nil, "xref\n0 %d\n0000000000 65535 f \n", len(objects)+1)
	for i, object := range objects {
		index = fmt.Appendf(index, "%010d 00000 n \n", len(file))
		file = fmt.Appendf(file, "%d 0 obj\n%s\nendobj\n", i+1, object)
	}
	return fmt.Appendf(file, "%strailer\n<</Size %d/Root 1 0 R>>\nstartxref\n%d\n%%%%EOF\n", index, len(objects)+1, len(file))
}

type pdfWriter struct {
	strings.Builder
	opacities []float64
}

// do writes an operator after its operands.
func (w *pdfWriter) do(operator string, operands ...float64) {
	for _, x := range operands {
		w.WriteString(num(x) + " ")
	}
	w.WriteString(operator + " ")
}

func (w *pdfWriter) colour(operator, hex string) {
	if rgb, err := strconv.ParseUint(hex, 16, 24); err == nil {
		w.do(operator, float64(rgb>>16)/255, float64(rgb>>8&255)/255, float64(rgb&255)/255)
	}
}

func (w *pdfWriter) paint(s style) {
	w.colour("rg", s.fill)
	if w.colour("RG", s.stroke); s.stroke != "" {
		w.do("w", s.width)
	}
	if s.dash != nil {
		w.do("[")
		w.do("] 0 d", s.dash...)
	}
	if s.opacity != 1 {
		if !slices.Contains(w.opacities, s.opacity) {
			w.opacities = append(w.opacities, s.opacity)
		}
		fmt.Fprintf(w, "/A%d gs ", slices.Index(w.opacities, s.opacity))
	}
}

func (w *pdfWriter) path(s shape) {
	switch p := s.points[0]; s.kind {
	case "circle": // drawn around the origin, so that equal circles are equal bytes
		w.do("cm", 1, 0, 0, 1, p.x, p.y)
		w.rounded(point{-s.radius, -s.radius}, point{s.radius, s.radius}, s.radius)
	case "rect":
		w.do("cm", 1, 0, 0, 1, p.x, p.y)
		w.rounded(point{}, point{s.points[1].x - p.x, s.points[1].y - p.y}, s.radius)
	default:
		w.do("m", p.x, p.y)
		for _, q := range s.points[1:] {
			w.do("l", q.x, q.y)
		}
	}
	if s.kind != "polyline" {
		w.do("h")
	}
	switch {
	case s.stroke == "":
		w.do("f")
	case s.fill == "":
		w.do("S")
	default:
		w.do("B")
	}
}

// rounded traces the rectangle from p up to q, with quarter circles for corners.
func (w *pdfWriter) rounded(p, q point, r float64) {
	k := r * (1 - 4*(math.Sqrt2-1)/3) // from a corner to the control points of its Bézier curve
	w.do("m", p.x+r, p.y)
	w.do("l", q.x-r, p.y)
	w.do("c", q.x-k, p.y, q.x, p.y+k, q.x, p.y+r)
	w.do("l", q.x, q.y-r)
	w.do("c", q.x, q.y-k, q.x-k, q.y, q.x-r, q.y)
	w.do("l", p.x+r, q.y)
	w.do("c", p.x+k, q.y, p.x, q.y-k, p.x, q.y-r)
	w.do("l", p.x, p.y+r)
	w.do("c", p.x, p.y+k, p.x+k, p.y, p.x+r, p.y)
}

func (w *pdfWriter) text(s shape) {
	var shown strings.Builder
	width := 0.0
	for _, r := range s.runs {
		face := -1
		for _, g := range glyphs(r.text, r.italic, s.bold) {
			if g.face != face {
				if face >= 0 {
					shown.WriteString(">Tj ")
				}
				face = g.face
				fmt.Fprintf(&shown, "/F%d %s Tf %s Ts <", face, num(r.size), num(r.rise))
			}
			fmt.Fprintf(&shown, "%02x", g.code)
			width += g.width * r.size
		}
		if face >= 0 {
			shown.WriteString(">Tj ")
		}
	}
	if s.stroke != "" {
		w.do("2 Tr")
	}
	w.do("BT")
	w.do("Td", s.points[0].x-s.anchor*width, s.points[0].y)
	w.do(shown.String() + "ET")
}

package vector_test

import (
	"bytes"
	"compress/zlib"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/figure/vector"
)

// The corner of this drawing is (-10, 50), and y grows downwards.
const sample = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="-10 -50 200 100"><title>t</title><g fill="none">
<polyline points="-10,50 90,0" stroke="#ff0000" stroke-width="2" stroke-dasharray="5 10"/>
<circle cx="40" cy="-50" r="25" fill="#0000ff" fill-opacity="0.5"/>
<text x="90" y="0" font-size="10" text-anchor="end" fill="#000000"><tspan font-style="italic">x</tspan><tspan font-size="5" dy="-4">2</tspan><tspan dy="4">−</tspan></text>
</g></svg>`

func parsed(t *testing.T, svg string) *vector.Drawing {
	t.Helper()
	d, err := vector.Parse(svg)
	if err != nil {
		t.Fatal(err)
	}
	return d
}

func holds(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("expected %s in\n%s", part, text)
		}
	}
}

func TestTikZ(t *testing.T) {
	holds(t, parsed(t, sample).TikZ(strings.ToUpper), "rectangle (128pt,64pt)",
		`\path[draw=cFF0000,line width=1.28pt,dash pattern=on 3.2pt off 6.4pt] (0pt,0pt) -- (64pt,32pt);`,
		`\path[fill=c0000FF,fill opacity=0.5] (32pt,64pt) circle[radius=16pt];`,
		`\node[anchor=base east,scale=0.64,text=c000000] at (64pt,32pt) {\textit{X}\textsuperscript{2}−};`)
	holds(t, parsed(t, `<svg viewBox="0 0 47000 100"/>`).TikZ(nil), "rectangle (470pt,1pt)")
}

func TestPDF(t *testing.T) {
	file := parsed(t, sample).PDF()
	offsets := regexp.MustCompile(`(\d{10}) 00000 n`).FindAllSubmatch(file, -1)
	for i, offset := range offsets {
		if at, _ := strconv.Atoi(string(offset[1])); !bytes.HasPrefix(file[at:], fmt.Appendf(nil, "%d 0 obj", i+1)) || len(offsets) != 4 {
			t.Errorf("object %d is not at %d", i+1, at)
		}
	}
	_, stream, _ := bytes.Cut(file, []byte("stream\n"))
	r, err := zlib.NewReader(bytes.NewReader(stream))
	if err != nil {
		t.Fatal(err)
	}
	content, _ := io.ReadAll(r)
	// The text is 4.44 + 2.5 + 5.49 wide, and ends at 100.
	holds(t, string(content), "1 0 0 RG 2 w [ 5 10 ] 0 d 0 0 m 100 50 l S", "/A0 gs 1 0 0 1 50 100 cm", "87.57 50 Td /F1 10 Tf 0 Ts <78>Tj /F0 5 Tf 4 Ts <32>Tj /F4 10 Tf 0 Ts <2d>Tj")
}

func TestEveryKindOfFigureIsRead(t *testing.T) {
	names, _ := filepath.Glob("../../../../docs/images/*.svg")
	for _, name := range names {
		svg, _ := os.ReadFile(name)
		if _, err := vector.Parse(string(svg)); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
	if len(names) < 10 {
		t.Errorf("only %d figures were found", len(names))
	}
}

func TestOtherSVGIsRefused(t *testing.T) {
	for _, inside := range []string{`<path/>`, `<script/>`, `<g onload="a"/>`, `<rect fill="url(a)"/>`, `<circle r="NaN"/>`, `<rect x="1e99"/>`, `<g>`, `<?xml-stylesheet href="a"?>`} {
		if _, err := vector.Parse(`<svg viewBox="0 0 9 9">` + inside + "</svg>"); err == nil {
			t.Errorf("%s was read", inside)
		}
	}
}

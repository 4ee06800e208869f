package figure

import (
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
)

// checkFigure fails unless f is well-formed and described, and returns the words
// in it. If FIGURE_DIR is set, it also saves f there under the name, to be looked at.
func checkFigure(t *testing.T, name string, f *Figure) []string {
	t.Helper()
	if dir := os.Getenv("FIGURE_DIR"); dir != "" {
		if err := os.WriteFile(filepath.Join(dir, name+".svg"), []byte(f.SVG), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	if f.Alt == "" || strings.Contains(f.SVG, "NaN") || strings.Contains(f.SVG, "Inf\"") {
		t.Errorf("%s has no description, or a coordinate that is no number", name)
	}
	var words []string
	inText := false
	for decoder := xml.NewDecoder(strings.NewReader(f.SVG)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			return words
		} else if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		switch token := token.(type) {
		case xml.StartElement:
			if token.Name.Local == "text" {
				inText, words = true, append(words, "")
			}
		case xml.EndElement:
			inText = inText && token.Name.Local != "text"
		case xml.CharData:
			if inText {
				words[len(words)-1] += string(token)
			}
		}
	}
}

func sampler() *Canvas {
	c := &Canvas{Title: "Every mark, with $x_1^{12}y^{-2}$ and " + Plain("<a & $b>\x00"), Caption: Text(strings.Repeat("A caption with $a + b$ in it. ", 5))}
	l := NewLattice(-2, 9, -1, 6)
	c.Grid(l)
	c.Axes(l, Variable("x1"), Variable("y"))
	for i := range 6 {
		p := l.At(float64(i+1), float64(i%3+1))
		c.Line(Pen(i), p, l.At(8, 5))
		c.Marker(Mark(i), p)
		c.Label(Font{}, p, Above, Monomial([]string{"x1", "y"}, []int{i, 1}))
		c.LegendMarker(Mark(i), Textf("kind %d", i))
	}
	c.Node(Style{Stroke: Ink, Fill: Blue.Tint(0.15)}, Font{}, l.At(8, 5), Tuple([]int{1, -2}))
	c.LegendLine(Pen(1), "a line")
	return c
}

func TestFigureIsWellFormedAndRepeatable(t *testing.T) {
	f := sampler().Figure("")
	words := checkFigure(t, "sampler", f)
	for _, want := range []string{"Every mark, with x112y−2 and <a & $b> ", "(1, −2)", "x15y", "kind 5"} {
		if !slices.Contains(words, want) {
			t.Errorf("%q is missing from %q", want, words)
		}
	}
	if *f != *sampler().Figure("") {
		t.Error("two drawings differ")
	}
}

func TestMarkup(t *testing.T) {
	for text, want := range map[Text]string{
		Monomial([]string{"x_1", "y", "z"}, []int{12, 0, 1}): "[{x true 0} {1 false -1} {12 false 1} {z true 0}]",
		Monomial([]string{"x"}, []int{0}):                    "[{1 false 0}]",
		Variable("a_b"):                                      "[{a true 0} {_ false 0} {b true 0}]",
		"a^b ${1-2}$":                                        "[{a^b {1−2} false 0}]",
	} {
		if got := fmt.Sprint(text.runs()); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}

func TestCrowdedLabelsDoNotOverlap(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	var c Canvas
	for i := range 60 {
		c.Label(Font{}, Point{150 * random.Float64(), 150 * random.Float64()}, Right, Number(1000+i))
	}
	c.placeLabels()
	for _, boxes := range c.obstacles.boxes {
		for i, b := range boxes {
			if slices.ContainsFunc(boxes[:i], b.meets) || c.bounds.union(b) != c.bounds {
				t.Fatalf("the label at %v overlaps another, or is cut off", b)
			}
		}
	}
}

func TestTicksAreRound(t *testing.T) {
	if got := ticks(-7, 12, 5, 20); !slices.Equal(got, []int64{-5, 0, 5, 10}) {
		t.Errorf("got %v", got)
	}
}

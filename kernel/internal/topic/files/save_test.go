package files_test

import (
	"os"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

func TestDocumentsHoldStepsAndFigures(t *testing.T) {
	t.Chdir(t.TempDir())
	for extension, picture := range map[string]string{".tex": `\begin{tikzpicture}`, ".html": "<img "} {
		for value, want := range map[string]struct {
			figures int
			words   string
		}{
			"explain(groebner(<x^2 - y, x y>))":             {0, "S-polynomial"},
			"[1, explain(divide(x y, [x + 1]))]":            {0, "left to divide"},
			"plot(<3, 5>)":                                  {1, ""},
			"[plot(<3, 5>), plot(<3, 7>)]":                  {2, ""},
			"(1, [plot(<3, 5>)], plot(<3, 7>))":             {2, "Figure 2"},
			`table([(n, plot(<2, n>)) for n in (3, 5, 7)])`: {3, "figure 3"},
			"newton_polytope(x + y + 1)":                    {1, "Newt"},
		} {
			if err := kernel.NewSession().Evaluate(t.Context(), "ring QQ[x, y]\nsave("+value+`, "v`+extension+`")`, kernel.Output{}); err != nil {
				t.Fatal(err)
			}
			data, _ := os.ReadFile("v" + extension)
			if text := string(data); strings.Count(text, picture) != want.figures || !strings.Contains(text, want.words) || strings.Contains(text, "[figure:") {
				t.Errorf("%s as %s should have %v:\n%.1500s", value, extension, want, text)
			}
		}
	}
}

func TestOtherFilesSayWhatTheyLeaveOut(t *testing.T) {
	t.Chdir(t.TempDir())
	for code, want := range map[string]string{
		`save(explain(divide(x, [x])), "v.gb")`: "without the steps",
		`save([plot(<3, 5>)], "v.csv")`:         "description of a figure",
		`save(["[figure: a]"], "v.csv")`:        "",
		`[1].save(path="v.csv")`:                "",
	} {
		var warnings strings.Builder
		err := kernel.NewSession().Evaluate(t.Context(), "ring QQ[x]\n"+code, kernel.Output{Stderr: &warnings})
		if got := warnings.String(); err != nil || !strings.Contains(got, want) || want == "" && got != "" {
			t.Errorf("%s warned %q (error %v), want %q", code, got, err, want)
		}
	}
}

package files_test

import (
	"os"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
)

func TestLoadAlsoLooksBesideItsFile(t *testing.T) {
	t.Chdir(t.TempDir())
	if err := os.MkdirAll("paper/data", 0o755); err != nil {
		t.Fatal(err)
	}
	for path, text := range map[string]string{
		"paper/main.gb": `[load("data/near.gb"), load("both.gb")]`, "paper/data/near.gb": `load("rows.csv")`, "paper/data/rows.csv": "1,2\n",
		"paper/both.gb": `"beside"`, "both.gb": `"here"`,
	} {
		if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
			t.Fatal(err)
		}
	}
	builtintest.CheckShows(t, [2]string{`load("paper/main.gb")`, `[[[1, 2]], "here"]`})
	builtintest.CheckFails(t, [2]string{"load(\"paper/main.gb\")\nload(\"data/near.gb\")", "FileError | data/near.gb"})
}

package kernel_test

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/gbkernel/gbkernel/kernel"
)

func TestTheNotebooksOutputsAreFresh(t *testing.T) {
	t.Chdir("../notebooks")
	names, _ := filepath.Glob("*.ipynb")
	if len(names) == 0 {
		t.Fatal("there are no notebooks")
	}
	for _, name := range names {
		t.Run(name, func(t *testing.T) {
			file, err := os.ReadFile(name)
			if err != nil {
				t.Fatal(err)
			}
			_, changes, err := kernel.NewSession().EvaluateNotebook(t.Context(), file)
			if err != nil {
				t.Error(err)
			}
			for _, change := range changes {
				t.Errorf("%s; `make notebooks` refreshes the outputs", change)
			}
		})
	}
}

package intent_test

import (
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
)

func TestAWarningComesOnceForEachPlaceInACell(t *testing.T) {
	s := builtintest.NewSession()
	for _, cell := range []struct {
		program string
		places  []string
	}{
		{"def coins(n): return denumerant(<1, n>, 9)\n[coins(n) for n in range(2, 9)]\ncoins(5)\ndenumerant(<1, 2>, 9)", []string{"line 1, column 22", "line 4, column 1"}},
		{"coins(3); coins(4)", []string{"line 1, column 22"}},
	} {
		var stderr strings.Builder
		thread := s.Thread(t.Context())
		thread.Stderr, thread.Show = &stderr, func(interp.Value, bool) error { return nil }
		if err := thread.Run(&syntax.Source{Text: cell.program}); err != nil {
			t.Fatal(err)
		}
		lines := strings.Split(strings.TrimSpace(stderr.String()), "\n")
		for i, place := range cell.places {
			if len(lines) != len(cell.places) || !strings.Contains(lines[i], place) {
				t.Fatalf("%s\nwarned\n%s\nwant one line for each of %q", cell.program, &stderr, cell.places)
			}
		}
	}
}

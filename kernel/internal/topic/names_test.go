package topic_test

import (
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin/builtintest"
	"github.com/gbkernel/gbkernel/kernel/internal/topic"
)

func TestAnUnknownNameLeadsToABuiltIn(t *testing.T) {
	known := builtintest.NewSession().Library.Names()
	for name, hint := range topic.UnknownNames() {
		if !slices.Contains(known, name) {
			builtintest.CheckFails(t, [2]string{name + "(1)", hint})
		}
		_, call, _ := strings.Cut(hint, "write ")
		if function, _, isCall := strings.Cut(call, "("); isCall && !slices.Contains(known, function) {
			t.Errorf("%s leads to %s, which is no built-in", name, function)
		}
	}
}

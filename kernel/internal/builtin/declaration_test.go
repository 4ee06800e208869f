package builtin

import (
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func TestDeclarationsAreWhole(t *testing.T) {
	for _, table := range []map[string]*function{functions, operators} {
		for _, f := range table {
			for _, form := range f.forms() {
				for _, p := range form.Params {
					if noun(p.goType) == "" && p.Stars != 2 {
						t.Errorf("%s: nothing converts to %v for %s", form.Call, p.goType, p.Name)
					}
				}
				if form.Explain != nil && !slices.Equal(valueTypes(form.Explain), valueTypes(form.Run)) {
					t.Errorf("%s: explain and run have different parameters", form.Call)
				}
				if functions[f.name] != nil && (!strings.HasSuffix(form.Help, ".") || !strings.Contains(form.Example, f.name+"(")) {
					t.Errorf("%s needs a help in sentences, and an example that calls it", form.Call)
				}
			}
		}
	}
}

// Takes reports whether parameter i of a form takes v as the call's sole argument.
func (f *Declared) Takes(t *interp.Thread, i int, v interp.Value) bool {
	c := newCall(t, f.Name(), interp.Args{Positional: []interp.Value{v}})
	if f.Params[i].Stars == 1 {
		v = interp.Tuple{v}
	}
	_, err := f.Params[i].convert(c, v)
	return err == nil
}

package files

import (
	"errors"
	"fmt"
	"io/fs"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/render"
)

func init() {
	topic.Declare(builtin.Form{
		Call: `read_4ti2(project)`,
		Help: `Reads the files .mat, .lat, .rel, .sign, .rhs, .lb, .ub and .cost of a project of 4ti2 as a linear system. A .zsol file gives the right-hand side if there is no other. ` +
			`If no file gives signs or bounds, each function takes its own: natural numbers for hilbert_basis, either sign for graver_basis.`,
		Example: "export([[1, 1, -2]], \"4ti2\", \"p.mat\")\nhilbert_basis(read_4ti2(\"p\"))", Shows: "[(0, 2, 1), (1, 1, 1), (2, 0, 1)]",
		Run: read4ti2,
	}, builtin.Form{
		Call: `read_normaliz(path)`,
		Help: `Reads an input file of Normaliz as a cone, with its lattice and grading; as a polytope, if it has polytope or inhomogeneous input; or as a semigroup, if it has monoid. ` +
			`The computation goals are passed over. A keyword that these values cannot hold is an error.`,
		Example: "export(cone([(2, 1), (1, 3)]), \"normaliz\", \"c.in\")\nread_normaliz(\"c.in\")", Shows: "cone([(1, 3), (2, 1)])",
		Run: func(c *builtin.Call, path string) (interp.Value, error) {
			if extension(path) == "" && exists(c, path+".in") {
				path += ".in"
			}
			return read(c, path, func(text string) (interp.Value, error) { return exchange.ReadNormaliz(c, text, c.Warn) })
		},
	})
}

func exists(c *builtin.Call, path string) bool {
	_, err := c.Files().ReadFile(c, path)
	return !errors.Is(err, fs.ErrNotExist)
}

func read4ti2(c *builtin.Call, project string) (*render.LinearSystem, error) {
	if suffix := extension(project); slices.Contains(exchange.ProjectFiles, suffix) && !exists(c, project+".mat") {
		project = project[:len(project)-len(suffix)]
	}
	texts := map[string]string{}
	for _, suffix := range exchange.ProjectFiles {
		path := project + suffix
		if !exists(c, path) {
			if path = project + strings.ToUpper(suffix); !exists(c, path) {
				continue
			}
		}
		var err error
		if texts[suffix], err = readText(c, path); err != nil {
			return nil, err
		}
	}
	if len(texts) == 0 {
		return nil, interp.Errorf(interp.FileError, "cannot read the project %s: there is no file %[1]s.mat or %[1]s.lat", project)
	}
	system, err := exchange.Read4ti2(c, texts)
	if err != nil {
		return nil, fmt.Errorf("cannot read the project %s: %w", project, err)
	}
	return system, nil
}

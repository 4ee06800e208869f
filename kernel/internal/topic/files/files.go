// Package files declares the built-ins for files and other systems.
package files

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"path/filepath"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/exchange"
	"github.com/gbkernel/gbkernel/kernel/internal/figure"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
	"github.com/gbkernel/gbkernel/kernel/internal/topic/polynomials"
)

var topic = &builtin.Topic{
	Rank: 100, Name: "files", Title: "Files and other systems",
	Intro: "Paths are relative to the working directory, which in Jupyter is the notebook's. " +
		"Files are read in UTF-8, UTF-16 or Windows-1252, with any line ends.",
}

func init() {
	exchange.RegisterFigure(figure.NewtonPolytope) // a notebook shows a polytope as its figure
	topic.Declare(builtin.Form{
		Call: `save(value, path)`,
		Help: `Writes a value in the format that the path's extension names, replacing the file only once the new one is whole. ` +
			`A .gb file loads again, ring included; .svg takes a figure; .tex is a document that compiles; .html is a page that needs no network; ` +
			`these two also take figures, and the steps of an explain that is written in the call; ` +
			`.csv takes a table, a matrix or a list, and puts an apostrophe before what a spreadsheet would run, round or take for a date.`,
		Example: polynomials.InXY + "save(<x^2, y>, \"I.gb\")\nload(\"I.gb\")", Shows: "ideal(x^2, y)",
		Lazy: true,
		Run:  save,
	}, builtin.Form{
		Call: `load(path)`,
		Help: `Runs a .gb file as if it were typed here, and returns the value of its last line if that is an expression. ` +
			`So a saved value comes back, and its ring becomes current. A .csv file gives its rows, of numbers, truth values and strings. ` +
			`Inside a file, a path that the working directory lacks is also looked for beside that file.`,
		Example: "save([1/2, (3, 4)], \"v.gb\")\nload(\"v.gb\")", Shows: "[1/2, (3, 4)]",
		Run: load,
	}, builtin.Form{
		Call: `export(value, system="singular" | "macaulay2" | "gap" | "sage" | "4ti2" | "normaliz" | "msolve", path=None)`,
		Help: `The text that defines a value in another system, as a string, or written to a path. ` +
			`There a ring is R, an ideal or a list of polynomials is I, a polynomial f, a semigroup S, a cone C, a polytope P, a matrix A, a vector L and a number n. ` +
			`A variable whose name the system might misread is renamed, and a comment says so.`,
		Example: polynomials.InXY + `print(export(<x^2 - y/2>, "singular"), end="")`, Shows: "ring R = 0, (x, y), dp;\nideal I = x^2 - 1/2*y;",
		Run: export,
	}, builtin.Form{
		Call: `read_matrix(path)`,
		Help: `Reads a matrix of 4ti2, or rows of exact numbers between commas, semicolons, tabs or spaces. ` +
			`A title, a header and a column of labels are passed over, and a line says so.`,
		Example: "export([[1, 2], [3, 4]], \"4ti2\", \"A.mat\")\nread_matrix(\"A.mat\")", Shows: "[[1, 2], [3, 4]]",
		Run: func(c *builtin.Call, path string) ([][]interp.Number, error) {
			return read(c, path, func(text string) ([][]interp.Number, error) {
				return exchange.ReadMatrix(c, text, func(what string) { c.Warn("read_matrix passed over " + what) })
			})
		},
	}, builtin.Form{
		Call:    `read_msolve(path)`,
		Help:    `Reads an input file of msolve as an ideal, and makes its ring current, with the order grevlex. A variable such as u[1] is renamed u_1, and a line says so.`,
		Example: polynomials.InXY + "export(<x^2 - y, y^2>, \"msolve\", \"I.ms\")\nread_msolve(\"I.ms\")", Shows: "ideal(x^2 - y, y^2)",
		Run: func(c *builtin.Call, path string) (interp.Value, error) {
			return read(c, path, func(text string) (interp.Value, error) {
				r, generators, err := exchange.ReadMsolve(c, text, c.Warn)
				if err == nil {
					err = c.Use(r)
				}
				if err != nil {
					return nil, err
				}
				return polynomials.IdealOf(c, r, generators)
			})
		},
	})
}

func extension(path string) string { return strings.ToLower(filepath.Ext(path)) }

func writeText(c *builtin.Call, path, text string) error {
	if err := c.Files().WriteFile(path, []byte(text)); err != nil {
		return fileError("write", path, err)
	}
	return nil
}

// beside returns the path as it is, unless only the folder of the running file has such a file.
func beside(c *builtin.Call, path string) string {
	if c.File() == "" || filepath.IsAbs(path) {
		return path
	}
	if _, err := c.Files().ReadFile(c, path); !errors.Is(err, fs.ErrNotExist) {
		return path
	}
	near := filepath.Join(filepath.Dir(c.File()), path)
	if _, err := c.Files().ReadFile(c, near); errors.Is(err, fs.ErrNotExist) {
		return path
	}
	return near
}

func load(c *builtin.Call, path string) (any, error) {
	path = beside(c, path)
	switch extension(path) {
	case ".csv":
		return read(c, path, func(text string) ([][]interp.Value, error) { return exchange.ReadCSV(c, text, c.Warn) })
	case ".svg", ".tex", ".html", ".htm":
		return nil, interp.Errorf(interp.FileError, "cannot load %s: it is for reading, and only .gb and .csv files load again", path)
	case ".ipynb":
		return nil, interp.Errorf(interp.FileError, "cannot load %s: a notebook is run by the command gbkernel run", path)
	}
	text, err := readText(c, path)
	if err != nil {
		return nil, err
	}
	return c.Include(&syntax.Source{Name: path, Text: text})
}

func export(c *builtin.Call, v interp.Value, system string, path *string) (interp.Value, error) {
	if system == "" {
		return nil, interp.Errorf(interp.TypeError, `export needs the system, as in export(I, "singular")`)
	}
	text, err := exchange.Export(c, v, system)
	if err != nil || path == nil {
		return text, err
	}
	return interp.None{}, writeText(c, *path, text)
}

// read parses a text file, and names it in any error.
func read[T any](c *builtin.Call, path string, parse func(text string) (T, error)) (v T, err error) {
	text, err := readText(c, path)
	if err != nil {
		return v, err
	}
	if v, err = parse(text); err != nil {
		err = fmt.Errorf("cannot read %s: %w", path, err)
	}
	return v, err
}

// readText reads a text file in whatever encoding it was saved.
func readText(c *builtin.Call, path string) (string, error) {
	data, err := c.Files().ReadFile(c, path)
	if err != nil {
		return "", fileError("read", path, err)
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return "", fileError("read", path, err)
	}
	if extension(path) == ".csv" && textfile.IsGuessed(data) {
		c.Warn(path + " is not in UTF-8, and was read as Windows-1252; if its letters are wrong, save it again as UTF-8")
	}
	return text, nil
}

func fileError(verb, path string, err error) error {
	if errors.Is(err, context.Canceled) { // a browser waits for the reader to choose a file
		return err
	}
	if errors.As(err, new(*work.LimitError)) {
		return err
	}
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		err = pathError.Err
	}
	return interp.Errorf(interp.FileError, "cannot %s %s: %v", verb, path, err)
}

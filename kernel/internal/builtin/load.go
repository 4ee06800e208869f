package builtin

import (
	"errors"
	"io/fs"
	"os"

	"github.com/gbkernel/gbkernel/internal/work"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
	"github.com/gbkernel/gbkernel/kernel/internal/syntax"
	"github.com/gbkernel/gbkernel/kernel/internal/textfile"
)

var files = &topic{100, "files", "Files and other systems", "Paths are relative to the working directory, which in Jupyter is the notebook's."}

func init() {
	files.declare(builtin{
		call:    `load(path)`,
		help:    `Runs a .gb file as if it were typed here, and returns the value of its last line if that is an expression.`,
		example: "def setup():\n    return load(\"setup.gb\")", shows: "",
		run: func(c *call, path string) (interp.Value, error) {
			text, err := c.readText(path)
			if err != nil {
				return nil, err
			}
			return c.Include(&syntax.Source{Name: path, Text: text})
		},
	})
}

// readText reads a text file in whatever encoding it was saved.
func (c *call) readText(path string) (string, error) {
	info, err := os.Stat(path)
	if err != nil {
		return "", fileError("read", path, err)
	}
	// A pipe or a device could block, or never end.
	if !info.Mode().IsRegular() {
		return "", interp.Errorf(interp.FileError, "cannot read %s: it is not a regular file", path)
	}
	if err := work.Reserve(c, "the file "+path, 4*float64(info.Size())); err != nil {
		return "", err
	}
	data, err := os.ReadFile(path)
	if err != nil {
		return "", fileError("read", path, err)
	}
	text, err := textfile.Decode(data)
	if err != nil {
		return "", fileError("read", path, err)
	}
	return text, nil
}

func fileError(verb, path string, err error) error {
	var pathError *fs.PathError
	if errors.As(err, &pathError) {
		err = pathError.Err
	}
	return interp.Errorf(interp.FileError, "cannot %s %s: %v", verb, path, err)
}

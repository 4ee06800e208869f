package main

import (
	"bytes"
	"cmp"
	"context"
	"crypto/rand"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/gbkernel/gbkernel/internal/atomicfile"
	"github.com/gbkernel/gbkernel/kernel"
)

// runNotebook runs a notebook in its own folder, as Jupyter does. A run that
// fails has no outputs past the failure, so it never overwrites the original.
func runNotebook(name string, data []byte, output string, check bool) error {
	path, err := filepath.Abs(cmp.Or(output, name))
	if err != nil {
		return err
	}
	target := destination{path: path, before: data}
	inPlace := sameFile(name, path)
	if !inPlace {
		target.before = contentOf(path)
	}
	if err := os.Chdir(filepath.Dir(name)); err != nil {
		return err
	}
	return inTerminal(func(ctx context.Context, out kernel.Output) error {
		ran, changes, err := kernel.NewSession().EvaluateNotebook(ctx, data)
		if err != nil {
			err = fmt.Errorf("%s: %w", name, err)
		}
		if check {
			for _, change := range changes {
				fmt.Fprintf(out.Stdout, "%s: %s\n", name, change)
			}
			if err == nil && changes != nil {
				return fmt.Errorf("%s has stale outputs; gbkernel run %[1]s refreshes them", name)
			}
			return err
		}
		if err != nil && (ran == nil || ctx.Err() != nil || inPlace) {
			return err
		}
		return errors.Join(err, target.write(ran))
	})
}

func sameFile(a, b string) bool {
	first, _ := os.Stat(a)
	second, _ := os.Stat(b)
	return os.SameFile(first, second)
}

// contentOf returns nil for what is no readable file. Reading a pipe could block.
func contentOf(path string) []byte {
	if info, err := os.Stat(path); err != nil || !info.Mode().IsRegular() {
		return nil
	}
	data, _ := os.ReadFile(path)
	return data
}

// A destination is the file that a run will replace, and what it held when the run began.
type destination struct {
	path   string
	before []byte
}

// write keeps a file that was changed meanwhile. The run may have taken hours,
// so it is then saved beside that file.
func (d destination) write(ran []byte) error {
	if now := contentOf(d.path); now == nil || bytes.Equal(now, d.before) || bytes.Equal(now, ran) {
		return atomicfile.Write(d.path, ran, 0o666)
	}
	mode := fs.FileMode(0o600)
	if info, err := os.Stat(d.path); err == nil {
		mode = info.Mode().Perm()
	}
	changed := fmt.Errorf("%s was changed during the run, and is left as it is", d.path)
	stem := strings.TrimSuffix(d.path, filepath.Ext(d.path))
	spare := stem + ".ran.ipynb"
	if _, err := os.Lstat(spare); err == nil {
		spare = stem + ".ran-" + rand.Text() + ".ipynb"
	}
	if err := atomicfile.Write(spare, ran, mode); err != nil {
		return errors.Join(changed, err)
	}
	return fmt.Errorf("%w; the run is saved in %s", changed, spare)
}

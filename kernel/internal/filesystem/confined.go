package filesystem

import (
	"context"
	"errors"
	"io/fs"
	"os"
)

// Confined is for code that nobody asked to run. It reads only below the
// working directory, and what it writes stays in memory.
type Confined struct{ Memory }

// ReadFile returns what was written to a path, or else the file there.
func (c *Confined) ReadFile(ctx context.Context, path string) ([]byte, error) {
	if data, err := c.Memory.ReadFile(ctx, path); !errors.Is(err, fs.ErrNotExist) {
		return data, err
	}
	root, err := os.OpenRoot(".")
	if err != nil {
		return nil, err
	}
	_, err = root.Stat(path)
	if err := errors.Join(err, root.Close()); errors.Is(err, fs.ErrNotExist) {
		return nil, &fs.PathError{Op: "read", Path: path, Err: fs.ErrNotExist}
	} else if err != nil {
		return nil, &fs.PathError{Op: "read", Path: path, Err: errors.New("without --run, only files in the notebook's folder are read")}
	}
	return Disk{}.ReadFile(ctx, path)
}

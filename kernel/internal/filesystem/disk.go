package filesystem

import (
	"context"
	"errors"
	"io/fs"
	"os"

	"github.com/gbkernel/gbkernel/internal/atomicfile"
)

// Disk is the file system of the machine. Paths are relative to the working directory.
type Disk struct{}

// ReadFile reads a regular file. A pipe or a device could block, or never end.
func (Disk) ReadFile(ctx context.Context, path string) ([]byte, error) {
	info, err := os.Stat(path)
	if err != nil {
		return nil, err
	}
	if !info.Mode().IsRegular() {
		return nil, &fs.PathError{Op: "read", Path: path, Err: errors.New("it is not a regular file")}
	}
	if err := Reserve(ctx, path, info.Size()); err != nil {
		return nil, err
	}
	return os.ReadFile(path)
}

// WriteFile replaces a file only once the new one is whole.
func (Disk) WriteFile(path string, data []byte) error { return atomicfile.Write(path, data, 0o644) }

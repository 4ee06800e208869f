// Package filesystem is all that a session knows of files: a disk, or a map that stands for one.
package filesystem

import (
	"context"
	"errors"
	"io/fs"
	"strings"

	"github.com/gbkernel/gbkernel/internal/work"
)

// An FS holds the files that a session reads and writes.
type FS interface {
	// ReadFile returns a whole file, which the caller may change. It fails with a
	// [*work.LimitError] if that would pass the context's memory limit, and with
	// [fs.ErrNotExist] if there is no such file.
	ReadFile(ctx context.Context, path string) ([]byte, error)
	// WriteFile writes a file whole, or leaves the old one as it was.
	WriteFile(path string, data []byte) error
}

// Reserve asks for the memory to hold a file and to decode it.
func Reserve(ctx context.Context, path string, size int64) error {
	const copies = 4 // the bytes, the text in UTF-8, and that with its line ends changed
	return work.Reserve(ctx, "the file "+path, copies*float64(size))
}

// CheckName refuses to write to what can only name a folder.
func CheckName(name string) error {
	if last := name[strings.LastIndexByte(name, '/')+1:]; last == "" || last == "." || last == ".." {
		return &fs.PathError{Op: "write", Path: name, Err: errors.New("it is not the name of a file")}
	}
	return nil
}

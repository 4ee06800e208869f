// Package atomicfile writes files so that a failure loses nothing.
package atomicfile

import (
	"bytes"
	"cmp"
	"crypto/rand"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
)

// Write writes a file whole or not at all. An existing file keeps its
// permissions, and a symbolic link keeps pointing to it.
func Write(path string, data []byte, mode fs.FileMode) error {
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	old, err := os.Stat(path)
	exists := err == nil
	if exists {
		if !old.Mode().IsRegular() {
			return os.WriteFile(path, data, mode) // a device or a pipe must not be replaced
		}
		if content, err := os.ReadFile(path); err == nil && bytes.Equal(content, data) {
			return nil
		}
		mode = old.Mode().Perm()
	}
	draft, err := os.OpenFile(filepath.Join(filepath.Dir(path), ".gbkernel-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return &fs.PathError{Op: "cannot write", Path: path, Err: pathErr.Err}
	}
	defer os.Remove(draft.Name())
	_, err = draft.Write(data)
	if exists && err == nil {
		err = draft.Chmod(mode)
	}
	if err = cmp.Or(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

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

// maxLinks is how many symbolic links Linux follows before it suspects a loop.
const maxLinks = 40

var errReadOnly = errors.New("the file is read-only")

// Write writes a file whole or not at all. An existing file keeps its
// permissions, owner and other names, and is refused if it is read-only. A
// symbolic link is followed, also to a file that does not exist yet.
func Write(path string, data []byte, mode fs.FileMode) error {
	err := write(path, data, mode)
	if err == nil {
		return nil
	}
	// The draft's name would mean nothing to the user.
	return &fs.PathError{Op: "cannot write", Path: path, Err: cmp.Or(errors.Unwrap(err), err)}
}

func write(path string, data []byte, mode fs.FileMode) error {
	old, err := os.Stat(path)
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		return err
	}
	if old != nil && !old.Mode().IsRegular() {
		return os.WriteFile(path, data, mode) // a device or a pipe must not be replaced
	}
	if path, err = follow(path); err != nil {
		return err
	}
	if old == nil {
		return replace(path, data, mode, nil)
	}
	if content, err := os.ReadFile(path); err == nil && bytes.Equal(content, data) {
		return nil
	}
	if err := checkWritable(path, old); err != nil {
		return err
	}
	if hasOtherNames(old) {
		return overwrite(path, data)
	}
	err = replace(path, data, old.Mode().Perm(), old)
	if errors.Is(err, fs.ErrPermission) {
		return overwrite(path, data) // the folder is closed, or the file is another's
	}
	return err
}

// follow returns the path at the end of a chain of symbolic links. It never
// cleans one, since ".." after a linked folder is not that link's parent.
func follow(path string) (string, error) {
	for range maxLinks {
		if info, err := os.Lstat(path); err != nil || info.Mode()&fs.ModeSymlink == 0 {
			return path, nil
		}
		target, err := os.Readlink(path)
		if err != nil {
			return "", err
		}
		if !filepath.IsAbs(target) {
			target = beside(path, target)
		}
		path = target
	}
	return "", errors.New("too many levels of symbolic links")
}

func beside(path, name string) string {
	folder, _ := filepath.Split(path)
	return folder + name
}

// checkWritable asks what a rename does not. The mode binds the superuser too.
func checkWritable(path string, info fs.FileInfo) error {
	if info.Mode().Perm()&0o222 == 0 {
		return errReadOnly
	}
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err == nil {
		return file.Close()
	}
	if errors.Is(err, fs.ErrPermission) {
		return errReadOnly
	}
	return nil // a running program cannot be opened, but can be replaced
}

// replace writes a draft that is like the old file, if any, and renames it.
func replace(path string, data []byte, mode fs.FileMode, old fs.FileInfo) error {
	draft, err := os.OpenFile(beside(path, ".gbkernel-"+rand.Text()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	defer os.Remove(draft.Name())
	if old != nil {
		err = cmp.Or(copyOwner(draft, old), draft.Chmod(mode))
	}
	if err == nil {
		_, err = draft.Write(data)
	}
	if err = cmp.Or(err, draft.Sync(), draft.Close()); err != nil {
		return err
	}
	return os.Rename(draft.Name(), path)
}

// overwrite writes in place a file that a new one cannot stand for. It adds the
// end first, so that a full disk shows before any old byte is touched.
func overwrite(path string, data []byte) error {
	file, err := os.OpenFile(path, os.O_WRONLY, 0)
	if err != nil {
		return err
	}
	defer file.Close()
	info, err := file.Stat()
	if err != nil {
		return err
	}
	shared := min(info.Size(), int64(len(data)))
	if _, err := file.WriteAt(data[shared:], shared); err != nil {
		return cmp.Or(err, file.Truncate(info.Size()))
	}
	if _, err := file.WriteAt(data[:shared], 0); err != nil {
		return err
	}
	return cmp.Or(file.Truncate(int64(len(data))), file.Sync())
}

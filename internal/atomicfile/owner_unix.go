//go:build unix

package atomicfile

import (
	"io/fs"
	"os"
	"syscall"
)

// copyOwner gives a draft the owner and group of the old file, or fails with [fs.ErrPermission].
func copyOwner(draft *os.File, old fs.FileInfo) error {
	info, err := draft.Stat()
	if err != nil {
		return err
	}
	is, was := info.Sys().(*syscall.Stat_t), old.Sys().(*syscall.Stat_t)
	if (is.Uid != was.Uid || is.Gid != was.Gid) && draft.Chown(int(was.Uid), int(was.Gid)) != nil {
		return fs.ErrPermission
	}
	return nil
}

func hasOtherNames(info fs.FileInfo) bool { return info.Sys().(*syscall.Stat_t).Nlink > 1 }

//go:build unix

package jupyter

import (
	"errors"
	"os"
	"syscall"
)

func watchProcess(pid int) (ended func() bool) {
	if os.Getppid() == pid {
		// Unlike a signal, this tells a zombie or a reused number from the parent.
		return func() bool { return os.Getppid() != pid }
	}
	missing := func() bool { return errors.Is(syscall.Kill(pid, 0), syscall.ESRCH) }
	if missing() {
		// The number is from outside this container or sandbox, and tells nothing.
		return func() bool { return false }
	}
	return missing
}

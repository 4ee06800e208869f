//go:build unix

package peer

import (
	"os/exec"
	"syscall"
)

// cancelWithChildren makes a cancelled command take its children along: several
// peers are shell scripts.
func cancelWithChildren(cmd *exec.Cmd) {
	cmd.SysProcAttr = &syscall.SysProcAttr{Setpgid: true}
	cmd.Cancel = func() error { return syscall.Kill(-cmd.Process.Pid, syscall.SIGKILL) }
}

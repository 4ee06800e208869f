//go:build unix

package jupyter

import (
	"os"
	"os/exec"
	"strconv"
	"syscall"
	"testing"

	"github.com/gbkernel/gbkernel/kernel/internal/wire/wiretest"
)

func TestTheKernelEndsWithItsLauncher(t *testing.T) {
	launcher := exec.CommandContext(t.Context(), "cat")
	input, err := launcher.StdinPipe()
	wiretest.Must(t, err)
	wiretest.Must(t, launcher.Start())
	pid := strconv.Itoa(launcher.Process.Pid)
	for _, alive := range []string{pid, strconv.Itoa(os.Getppid()), ""} {
		if watchParent(alive)() {
			t.Errorf("process %q is taken for dead", alive)
		}
	}
	t.Setenv("JPY_PARENT_PID", pid)
	k := start(t)
	k.begin("wait")
	input.Close()
	wiretest.Must(t, launcher.Wait())
	k.awaitEnd(t)
	// A launcher in another PID namespace looks like this one does now.
	if watchParent(pid)() {
		t.Error("a process that was never seen is taken for dead")
	}
}

func TestSIGINTInterruptsTheCell(t *testing.T) {
	k := start(t)
	k.begin("wait")
	wiretest.Must(t, syscall.Kill(os.Getpid(), syscall.SIGINT))
	expect(t, k.Shell.Receive().Content["ename"], "'Interrupted'")
}

package jupyter

import (
	"strconv"
	"time"
)

const parentInterval = 500 * time.Millisecond

// watchParent returns a test of whether the process that started the kernel has
// ended, given the value of JPY_PARENT_PID.
func watchParent(variable string) (orphaned func() bool) {
	parent, err := strconv.Atoi(variable)
	if err != nil || parent <= 0 {
		return func() bool { return false }
	}
	return watchProcess(parent)
}
